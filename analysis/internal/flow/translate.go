package flow

import (
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A translator turns the values of one condition and its path into the operands and predicates of logic.
type translator struct {
	*Problem
	function *ir.Function
	operands map[view]logic.Operand
	trust    trust
	// inspections has, for each object, the first comparison that has looked into it.
	inspections map[view]*ir.Value
	effects     int // the number of atoms so far that have one

	// These are the operands about which more trust would tell more.
	annotated       *ir.Value // or nil
	likelyPrimitive []*ir.Value
}

// A view is a value as one family of comparisons sees it, in one version of memory or in all.
type view struct {
	value  *ir.Value
	other  *ir.Value // is set if it stands for a pair of values
	family string
	memory *ir.Value
	trap   bool // it stands for the ways in which computing the value may fail
}

func (r *Result) newTranslator(level trust) *translator {
	return &translator{
		Problem:     &Problem{},
		trust:       level,
		function:    r.function,
		operands:    map[view]logic.Operand{},
		inspections: map[view]*ir.Value{},
	}
}

func (r *Result) translate(c *ir.Condition, tests []*test, source string, level trust) *translator {
	t := r.newTranslator(level)
	var predicates []logic.Predicate
	root := c.Root.Tree(func(term *ir.Term) *logic.Atom {
		predicate := t.own(c, term, source)
		predicates = append(predicates, predicate)
		t.Leaves = append(t.Leaves, t.leaf(term, predicate))
		return predicate.Atom
	})
	next := 0
	for _, negated := range root.Occurrences() {
		t.Leaves[next].Negated = negated
		next++
	}
	t.Condition = &logic.Condition{Source: source, Extent: c.Root.Span, Root: root, Program: &logic.Program{}}
	logic.Relate(t.Condition, predicates, t.path(tests, r.at(c).path.settled))
	return t
}

func (t *translator) leaf(term *ir.Term, predicate logic.Predicate) Leaf {
	leaf := Leaf{Term: term, Atom: predicate.Atom}
	leaf.Assigns = slices.ContainsFunc(t.function.Code(term), func(v *ir.Value) bool {
		return v.HasEffect() && v.Variable != nil
	})
	if v := t.function.Canonical(term.Value); v.Op == ir.Compare {
		leaf.Domain = t.domain(v)
	}
	return leaf
}

// path translates tests, given how many of the path's first are not adjacent to the condition.
func (t *translator) path(tests []*test, settled int) (path logic.Path) {
	for _, earlier := range tests {
		tree := earlier.Term.Tree(func(term *ir.Term) *logic.Atom {
			// Even an atom with an effect has a value that lasts: `(n = next()) < 0` tells of n.
			predicate := t.predicate(&logic.Atom{}, term.Value)
			path.Predicates = append(path.Predicates, predicate)
			t.PathLeaves = append(t.PathLeaves, t.leaf(term, predicate))
			return predicate.Atom
		})
		// A literal `true` or `false` is a switch that someone will flip, so nothing may follow from it.
		root := logic.Implied(withoutConstants(tree), earlier.Value, func(a *logic.Atom) bool { return a != anySwitch })
		if root != nil {
			path.Conditions = append(path.Conditions, logic.PathCondition{
				Root:     root,
				Span:     earlier.Term.Span,
				Outcome:  earlier.Value,
				Case:     earlier.Condition.Case,
				Adjacent: earlier.count > settled,
			})
		}
	}
	return path
}

// anySwitch stands for a constant in an earlier test.
var anySwitch = &logic.Atom{}

func withoutConstants(tree *logic.Node) *logic.Node {
	for n := range tree.All() {
		if n.Op == logic.Const {
			n.Op, n.Atom = logic.Leaf, anySwitch
		}
	}
	return tree
}

// own translates an atom of the condition itself, for which it also matters what evaluating it does.
func (t *translator) own(c *ir.Condition, term *ir.Term, source string) logic.Predicate {
	atom := &logic.Atom{Text: text.Of(source, term.Span), MemoryVersion: t.effects, Constant: term.Constant}
	code := t.function.Code(term)
	if at, found := outermostEffect(code, term.Span); found {
		// It is like no other atom, and whatever has an effect may fail too.
		t.effects++
		atom.Effect, atom.Pinned = text.Of(source, at), true
		atom.Traps = []logic.Trap{{Key: t.operand(view{value: code[len(code)-1], trap: true})}}
		return logic.Predicate{Atom: atom}
	}

	predicate := t.predicate(atom, term.Value)
	if v := term.Value; v.Op == ir.Compare && v.Span == term.Span {
		left, right := t.function.Canonical(v.Args[0]), t.function.Canonical(v.Args[1])
		if left.ID > right.ID {
			left, right = right, left
		}
		atom.Pair = t.operand(view{value: left, other: right, family: v.Name, memory: t.memory(v)})
	}
	for _, v := range code {
		switch {
		case v.Op == ir.Check && term.Branches:
			// To have got past the atom says nothing of a part that it may have skipped.
			atom.Traps = []logic.Trap{{Key: t.operand(view{value: t.function.Canonical(term.Value), trap: true})}}
		case v.Op == ir.Check:
			atom.Traps = append(atom.Traps, logic.Trap{Key: t.operand(view{value: t.function.Canonical(v)})})
			predicate.Guards = append(predicate.Guards, t.comparison(v.Guard()))
		case v.Op == ir.Read:
			atom.Pinned = atom.Pinned || t.function.Assigns(c, v.Variable)
		}
		atom.Pinned = atom.Pinned || v.Op == ir.Check || t.memory(v) != nil
	}
	return predicate
}

// outermostEffect returns the place of the first effect in some code, as a reader would name it: `f(g())` and not
// `g()`. It falls back on the whole for an effect that has no place of its own.
func outermostEffect(code []*ir.Value, whole text.Span) (at text.Span, found bool) {
	at = whole
	placed := false
	for _, v := range code {
		if !v.HasEffect() {
			continue
		}
		found = true
		earlier := v.Span.Start < at.Start || v.Span.Start == at.Start && v.Span.End > at.End
		if v.Span != (text.Span{}) && (!placed || earlier) {
			at, placed = v.Span, true
		}
	}
	return at, found
}

func (t *translator) predicate(atom *logic.Atom, v *ir.Value) logic.Predicate {
	v = t.function.Canonical(v)
	return logic.Predicate{Atom: atom, Value: t.operand(view{value: v}), Comparison: t.comparison(v)}
}

// comparison returns what a value compares, or nil if it is no comparison of two different operands.
func (t *translator) comparison(v *ir.Value) *logic.Comparison {
	if v == nil || v.Op != ir.Compare {
		return nil
	}
	left, right := t.function.Canonical(v.Args[0]), t.function.Canonical(v.Args[1])
	if left == right {
		return nil
	}
	c := &logic.Comparison{Left: t.side(v, left), Relation: v.Comparison.Relation, Domain: t.domain(v)}
	c.Constant = v.Constant
	if v.Constant == nil || v.Comparison.Named {
		c.Right = t.side(v, right)
	}
	return c
}

// side returns the operand for one side of a comparison.
//
// An object may compare otherwise in each version of memory, so each version gives another operand. A comparison that
// does not look into the object holds in all versions, and joins the first: `x === 3` contradicts `x > 5`.
func (t *translator) side(comparison, side *ir.Value) logic.Operand {
	seen := view{value: side, family: comparison.Name}
	memory := t.memory(comparison)
	if memory == nil || side.Op == ir.Const {
		return t.operand(seen)
	}
	first := t.inspections[seen]
	switch {
	case first == nil:
		t.inspections[seen] = comparison
	case first.Memory == memory:
	case first.Comparison.WithLiteral && comparison.Comparison.WithLiteral &&
		!t.function.Handles(side, first, comparison):
		t.likelyPrimitive = append(t.likelyPrimitive, side)
		if t.trust < primitives {
			seen.memory = memory
		}
	default:
		seen.memory = memory
	}
	return t.operand(seen)
}

// memory returns the version that a value depends on, or nil.
func (t *translator) memory(v *ir.Value) *ir.Value {
	if v.Op == ir.Compare && t.trust >= annotations && typed(v.Args[0]) && typed(v.Args[1]) {
		return nil
	}
	return v.Memory
}

func typed(v *ir.Value) bool { return v.Op == ir.Const || v.Type.Kind != ir.Object }

func (t *translator) domain(comparison *ir.Value) logic.Domain {
	for _, side := range comparison.Args {
		if side.Type.Presumed && t.trust == proof {
			if t.annotated == nil {
				t.annotated = side
			}
			return logic.Loose
		}
	}
	return comparison.Comparison.Domain
}

func (t *translator) operand(v view) logic.Operand {
	if t.operands[v] == 0 {
		t.operands[v] = logic.Operand(len(t.operands) + 1)
	}
	return t.operands[v]
}
