package program

import (
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// An equal rewrite may still change what the compiler makes of a file. This file notes on the atoms of a condition
// what the compiler needs of them.

// A leaf is an atom with its syntax.
type leaf struct {
	operand
	atom    *logic.Atom
	negated bool // it stands directly under a NOT
}

// meetCompiler adds all that the compiler needs to a condition whose atoms have their variables.
func (b *builder) meetCompiler(c *logic.Condition) {
	b.destination = b.destinationOf(b.site)
	for _, l := range b.leaves {
		if b.alone != nil && b.destination.kind != tests {
			l.atom.Compiler.Alone = b.alone(b, l.operand)
		}
	}
	if b.has(narrows) {
		c.Program.Typing = b.typing()
	}
	if b.has(exactNarrowing) && b.inDeadLoop(b.site.expr) {
		c.Program.Fragile = "may change what the compiler objects to in this loop, which never gets here"
	}
	if b.has(negatesObjects) {
		b.keepNegations()
	}
	if b.has(checkedThrows) {
		b.keepThrows()
	}
	if b.needs != nil {
		b.needs(b, c)
	}
	b.keepVarying()
	b.noteLastUses()
}

// needsByKey gives atoms with the same key the same need.
type needsByKey map[string]*logic.RequiredUse

func (needs needsByKey) of(key string, fresh logic.RequiredUse) *logic.RequiredUse {
	if needs[key] == nil {
		needs[key] = &fresh
	}
	return needs[key]
}

// keepNegations marks the atoms that are only known to give a truth value under a NOT.
func (b *builder) keepNegations() {
	plain := map[int]bool{}
	for _, l := range b.leaves {
		if !l.negated || l.relational || l.typ != anyType || b.role(l.node) == call && b.pure(l.node) {
			plain[l.atom.Var] = true
		}
	}
	for _, l := range b.leaves {
		if !plain[l.atom.Var] {
			l.atom.Compiler.Unnegated = "assumes " + l.quoted() + " can be tested without its negation"
		}
	}
}

// keepThrows keeps each effect in the body of a `try`, since the compiler refuses to catch what nothing throws.
func (b *builder) keepThrows() {
	caught := false
	for n := b.site.expr; n.Exists() && b.role(n) != function; n = n.Parent() {
		caught = caught || n.Slot() == "body" && n.Parent().Child("catch_clause").Exists()
	}
	for _, l := range b.leaves {
		if caught && l.access.effect.Exists() {
			l.atom.AddUse(&logic.RequiredUse{Loss: "may leave a catch clause with nothing to catch"})
		}
	}
}

// noteLastUses lets a title say that a variable or an import is left unused, which some projects make an error.
func (b *builder) noteLastUses() {
	needs := needsByKey{}
	for _, l := range b.leaves {
		for _, n := range b.variablesIn(l.node) {
			switch declared := b.resolve(n); {
			case declared == nil:
			case b.has(exactNarrowing) && imported(declared):
				l.atom.Compiler.RequiredUses = append(l.atom.Compiler.RequiredUses, b.importNeed(declared))
			case needs[n.Text()] != nil || b.usedOnlyHere(declared):
				l.atom.AddUse(needs.of(n.Text(), logic.RequiredUse{Loss: leavesUnused(declared), Optional: true}))
			}
		}
	}
}

func leavesUnused(declared *binding) string {
	return "leaves " + text.Quote(declared.name.Text()) + " unused"
}

// importNeed counts the uses of an import in the whole file, so that several fixes cannot take them all between them.
// TypeScript drops an import that nothing uses, and with it the effects of loading the module.
func (x *names) importNeed(declared *binding) *logic.RequiredUse {
	if declared.need == nil {
		declared.need = &logic.RequiredUse{Loss: leavesUnused(declared)}
		for _, n := range x.mentionsOf(declared.name.Text()) {
			if n != declared.name && x.resolve(n) == declared {
				declared.need.Count++
			}
		}
	}
	return declared.need
}

func imported(declared *binding) bool {
	kind := declared.name.Parent().Kind()
	return strings.Contains(kind, "import") || strings.HasPrefix(kind, "use_") ||
		strings.HasPrefix(declared.name.Parent().Parent().Kind(), "import")
}

// usedOnlyHere reports whether a local variable or an import stands nowhere but in its declaration and in the
// condition. It goes by the text, since a name in a format string is a use too.
func (b *builder) usedOnlyHere(declared *binding) bool {
	var scope text.Span
	switch {
	case imported(declared):
		scope = b.tree.Root().Span()
	case declared.function.Exists():
		scope = declared.function.Span()
	}
	own, at := b.site.expr.Span(), declared.name.Span()
	if !text.Within(text.To(at, own), scope) || at.End > own.Start {
		return false
	}
	name := declared.name.Text()
	return !hasWord(b.source[at.End:own.Start], name) && !hasWord(b.source[own.End:scope.End], name)
}

// hasWord reports whether a word stands in a text, other than as a part of a longer one.
func hasWord(s, word string) bool {
	for from := 0; ; from++ {
		i := strings.Index(s[from:], word)
		if i < 0 {
			return false
		}
		from += i
		end := from + len(word)
		if (from == 0 || !inWord(s[from-1])) && (end == len(s) || !inWord(s[end])) {
			return true
		}
	}
}
