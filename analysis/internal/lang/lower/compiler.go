package lower

import (
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// An equal rewrite may still change what a compiler makes of a file. This file has the demands that several compilers
// make. A dialect chooses among them in [Dialect.Complete].

// Uses gives atoms with the same key the same required use.
type Uses map[string]*logic.RequiredUse

// Of returns the use for a key, which is the fresh one if the key is new.
func (uses Uses) Of(key string, fresh logic.RequiredUse) *logic.RequiredUse {
	if uses[key] == nil {
		uses[key] = &fresh
	}
	return uses[key]
}

// KeepAlone gives each atom the caveat of a rewrite that leaves nothing else, unless the condition is only tested.
func (c *Condition) KeepAlone(caveat func(Atom) string) {
	if c.To.Kind == Tested {
		return
	}
	for _, a := range c.Atoms {
		a.Compiler.Alone = caveat(a)
	}
}

// KeepUnboxed is for a language in which an object that converts to a truth value picks other overloads than one, and
// is compared in other ways.
func (c *Condition) KeepUnboxed() {
	c.KeepAlone(func(a Atom) string {
		if a.Value.Type.Kind == ir.Boolean || c.To.Type.Kind == ir.Boolean {
			return ""
		}
		return "assumes " + a.Quoted() + " has the primitive Boolean type"
	})
}

// KeepNegations is for a language in which NOT may give a truth value for an operand that cannot be tested itself.
func (c *Condition) KeepNegations() {
	testable := map[int]bool{}
	for _, a := range c.Atoms {
		pureCall := a.Value.Op == ir.Load && strings.HasSuffix(a.Value.Name, pureSuffix)
		if !a.Negated || a.Value.Type.Kind != ir.Object || pureCall {
			testable[a.Var] = true
		}
	}
	for _, a := range c.Atoms {
		if !testable[a.Var] {
			a.Compiler.Unnegated = "assumes " + a.Quoted() + " can be tested without its negation"
		}
	}
}

// KeepVarying makes a rewrite keep an atom that is sure to vary, given what may happen if none is left. If no atom is
// sure to, it is not known which ones do, so each has to stay.
func (c *Condition) KeepVarying(loss string, varies func(Node) bool) {
	varying := &logic.RequiredUse{Loss: loss}
	for _, a := range c.Atoms {
		if varies(a.Node) {
			a.AddUse(varying)
		}
	}
	if varying.Count > 0 {
		return
	}
	each := Uses{}
	for _, a := range c.Atoms {
		a.AddUse(each.Of(Squeezed(a.Node), logic.RequiredUse{Loss: loss}))
	}
}

// KeepReachable is for a compiler that narrows types, which it does not do behind a test that is `true` or `false`.
func (c *Condition) KeepReachable() {
	const loss = "makes the test constant, and the compiler narrows no types in code that it cannot reach"
	c.KeepVarying(loss, func(Node) bool { return true })
}

// Variables returns the names in an expression that stand for a declaration of the file.
func (c *Condition) Variables(expr Node) (names []Node) {
	expr.Walk(func(n Node) bool {
		if c.Resolve(n) != nil {
			names = append(names, n)
		}
		return true
	})
	return names
}

// LeavesUnused is the loss of the last use of a name.
func LeavesUnused(name string) string { return "leaves " + text.Quote(name) + " unused" }

// noteLastUses lets a title say that a variable or an import is left unused, which some projects make an error.
func (c *Condition) noteLastUses() {
	uses := Uses{}
	for _, a := range c.Atoms {
		for _, n := range c.Variables(a.Node) {
			if b := c.Resolve(n); uses[b.Name] != nil || c.onlyUser(b) {
				a.AddUse(uses.Of(b.Name, logic.RequiredUse{Loss: LeavesUnused(b.Name), Optional: true}))
			}
		}
	}
}

// onlyUser reports whether a name stands nowhere but in its declaration and in the condition. It goes by the text,
// since a name in a format string is a use too.
func (c *Condition) onlyUser(b *Binding) bool {
	own, declared := c.Expr.Span(), b.Declared.Span()
	if declared.End > own.Start || !text.Within(text.To(declared, own), b.Reach) {
		return false
	}
	return !hasWord(c.Source[declared.End:own.Start], b.Name) && !hasWord(c.Source[own.End:b.Reach.End], b.Name)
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
		if (from == 0 || !text.InIdentifier(s[from-1])) && (end == len(s) || !text.InIdentifier(s[end])) {
			return true
		}
	}
}
