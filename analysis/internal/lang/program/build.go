package program

import (
	"fmt"
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/branch"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A builder makes the condition of one site.
type builder struct {
	*names
	site    *site
	way     []step
	leaves  []leaf
	claims  []branch.Predicate
	epoch   int      // the number of effects so far
	written []string // the names that the condition assigns
	spills  bool     // a macro in it may not bind as one operand

	destination destination
}

// build returns the condition of a site. Unless it is wanted anyway, it returns nil if its context shows nothing.
func (f *File) build(s *site, way []step, wanted bool) *logic.Condition {
	b := &builder{names: f.names(), site: s, way: way}
	known := b.known(way)
	if len(known.Conditions) == 0 && !wanted {
		return nil
	}
	f.operands(s.expr, func(atom node, _ int) bool {
		a := b.access(atom)
		b.written = append(b.written, a.writes...)
		b.spills = b.spills || slices.ContainsFunc(a.reads, func(name string) bool { return b.spilling[name] })
		return true
	})
	c := &logic.Condition{
		Reparser: &host{f, s}, Source: f.source, Extent: s.expr.Span(), Comments: f.tree.Comments, Program: &logic.Program{Role: s.role},
		Root: f.treeOf(s.expr, b.leaf), Style: f.styleOf(s.expr),
	}
	if c.Style.BracketTerms = c.Root.BracketsTerms(); !s.tested {
		c.Program.Use = f.use
	}
	if b.notes[overloaded] {
		c.Caveat = "assumes the operators are not the overloaded ones"
	}
	branch.Relate(c, b.claims, known)
	if b.spills || !wanted && !c.MayHaveFindingOnPath() {
		return nil
	}
	if f.has(semicolonsOptional) && followsOpenStatement(f.reader, s.expr) {
		c.Program.Separator = ";"
	}
	b.meetCompiler(c)
	return c
}

// overloaded is the note that a file defines its own AND or OR.
const overloaded = "overloaded"

func (f *File) styleOf(expr node) logic.Style {
	switch {
	case f.wordStyle.And != "" && text.Listed("and or", f.unnegated(expr).Operator().Kind()):
		return f.wordStyle
	case f.cHeader:
		return C.style
	}
	return f.style
}

// leaf describes an atom. Its text is that of written, which may have brackets around it.
func (b *builder) leaf(written node) *logic.Atom {
	e := b.unbracket(written)
	a, r, c := b.access(e), b.role(written), b.comparison(e)
	stamp := ""
	if a.shared = a.shared || slices.ContainsFunc(a.reads, func(name string) bool { return slices.Contains(b.written, name) }); a.shared && b.epoch > 0 {
		stamp = fmt.Sprint(" @", b.epoch)
	}
	relational := c.relation != 0 || b.role(e) == binary && (text.Listed("in instanceof", c.operator) || e.First().Next() != e.Last())
	typ := b.typeOf(e)
	atom := &logic.Atom{
		Text: written.Text(), MemoryVersion: b.epoch, Raw: !relational && typ != boolean,
	}
	atom.Compiler.Binds = a.writes != nil && r != macro || suspends(e) || b.has(moves) && a.effect.Exists()
	// `return x` and the like take in whatever follows them.
	if r == binary && !relational && b.bracketed(e) != e || r == exit || r == function {
		atom.Precedence = logic.BelowOr
	} else if r > bracket && r != unary && r != member && r != index && r != call && r != macro || r == unknown {
		atom.Precedence = logic.BelowNot
	}
	if b.has(narrows) {
		atom.Compiler.Narrows, atom.Compiler.ReliesOn = b.narrowedBy(e)
		atom.Compiler.Intersects = b.intersects(e)
	}
	if r == binary {
		atom.Opposite = b.opposite(e, c)
	}
	claim := branch.Predicate{Atom: atom}
	if a.effect.Exists() {
		// Whatever has an effect may fail too.
		atom.Effect, atom.Traps = a.effect.Text(), []logic.Trap{{Key: branch.TrapKey(fmt.Sprint("effect ", b.epoch))}}
		b.epoch++
	} else {
		claim = b.claim(atom, e, stamp)
		for _, key := range b.hazards(e, a, claim) {
			atom.Traps = append(atom.Traps, logic.Trap{Key: branch.TrapKey(key + stamp)})
		}
	}
	atom.Pinned = a.shared || atom.Traps != nil
	negated := b.connective(b.bracketed(e).Parent()) == logic.Not
	b.leaves = append(b.leaves, leaf{operand{e, a, relational, typ}, atom, negated})
	b.claims = append(b.claims, claim)
	return atom
}

// suspends reports whether an atom may be what makes its function a generator or a coroutine.
func suspends(atom node) bool {
	return strings.Contains(atom.Text(), "yield") || strings.Contains(atom.Text(), "await")
}

// hazards names the ways in which an atom may fail.
func (b *builder) hazards(e node, a access, claim branch.Predicate) (keys []string) {
	for _, part := range a.failures {
		keys = append(keys, normal(part.Text()))
	}
	c, x := b.comparison(e), claim.Comparison
	switch numbers := x != nil && x.Right == ""; {
	case c.relation == 0:
		if b.has(unboxes) && b.typeOf(e) != boolean {
			keys = append(keys, "the truth of "+claim.Key)
		}
	case b.typeOf(c.left) != anyType && b.typeOf(c.right) != anyType && !b.has(hoisted):
	case numbers && (b.has(unboxes) || b.has(orderFails) && c.relation.Ordering()):
		keys = append(keys, "the number in "+x.Left)
	case b.has(orderFails) && c.relation.Ordering() || b.has(unboxes) && c.right.Text() != "null" && c.left.Text() != "null":
		keys = append(keys, fmt.Sprint(c.relation.Ordering(), " ", normal(c.left.Text()), " against ", normal(c.right.Text())))
	}
	return keys
}
