package verify

import (
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/cond"
)

// A compiler that checks that variables are assigned does not do logic. It follows the branches of a condition, minds
// the atom that assigns the variable, and lets every other atom go both ways. So an equal rewrite may not compile.

// outcomes is the set of values that something can have, as such a compiler sees it.
type outcomes uint8

const (
	canFail outcomes = 1 << iota
	canHold
	either = canFail | canHold
)

// lostBinding returns an atom whose variable the compiler could no longer follow through the rewrite, or nil.
func lostBinding(c *cond.Condition, rewrite *cond.Node) *cond.Atom {
	for _, atom := range c.Root.Atoms() {
		if atom.Binds && !keepsBinding(c, rewrite, atom) {
			return atom
		}
	}
	return nil
}

// keepsBinding reports whether the rewrite has the atom once, and no new way around either of its outcomes.
func keepsBinding(c *cond.Condition, rewrite *cond.Node, binder *cond.Atom) bool {
	others := func(a *cond.Atom) bool { return a.Var != binder.Var }
	if len(slices.DeleteFunc(rewrite.Atoms(), others)) != 1 {
		return false
	}
	for _, left := range []outcomes{0, canFail, canHold} {
		outcome := func(a *cond.Atom) outcomes {
			if others(a) {
				return either
			}
			return left
		}
		if goesFurther(c.Root, rewrite, outcome, others) {
			return false
		}
	}
	return true
}

func only(value bool) outcomes {
	if value {
		return canHold
	}
	return canFail
}

// goesFurther reports whether the rewrite can come to an end, or to an atom that matters, that the old tree cannot.
func goesFurther(old, rewrite *cond.Node, outcome func(*cond.Atom) outcomes, matters func(*cond.Atom) bool) (further bool) {
	reached := map[int]bool{}
	before := follow(old, outcome, func(a *cond.Atom) { reached[a.Var] = true })
	after := follow(rewrite, outcome, func(a *cond.Atom) { further = further || !reached[a.Var] && matters(a) })
	return further || after&^before != 0
}

// follow returns the outcomes of n, and visits the atoms that it can come to.
func follow(n *cond.Node, outcome func(*cond.Atom) outcomes, visit func(*cond.Atom)) (ends outcomes) {
	switch n.Op {
	case cond.Leaf:
		visit(n.Atom)
		return outcome(n.Atom)
	case cond.Const:
		return only(n.Value)
	case cond.Not:
		inner := follow(n.Args[0], outcome, visit)
		return inner&canFail<<1 | inner>>1
	}
	onward := only(n.Op == cond.And)
	for _, arg := range n.Args {
		inner := follow(arg, outcome, visit)
		if ends |= inner &^ onward; inner&onward == 0 {
			return ends
		}
	}
	return ends | onward
}
