package verify

import (
	"maps"
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/logic"
)

// This file compares what a condition and its rewrite do when they run: their effects, their traps and their values.

// A step is an atom with the cases in which evaluation comes to it.
type step struct {
	atom    *logic.Atom
	reached signal
}

// steps appends the atoms of n whose evaluation matters, in the order in which it comes to them.
func (c *circuit) steps(steps []step, n *logic.Node, reached signal) []step {
	if a := n.Atom; a != nil && (a.Effect != "" || a.Pinned) {
		steps = append(steps, step{a, reached})
	}
	for _, arg := range n.Operands() {
		steps = c.steps(steps, arg, reached)
		reached = c.goesOn(n, c.value(arg), reached)
	}
	return steps
}

// goesOn returns where evaluation gets past an operand of a gate, given its value and where it is reached.
func (c *circuit) goesOn(gate *logic.Node, operand, reached signal) signal {
	switch gate.Op {
	case logic.And:
		return c.and(reached, operand)
	case logic.Or:
		return c.and(reached, operand.not())
	}
	return reached
}

// disturbedEffect returns an effect that the rewrite does not keep as it was, or "".
func (c *comparison) disturbedEffect(old, now []step) string {
	for _, s := range old {
		if s.atom.Effect != "" && c.canOccur(c.disturbed(s, now)) {
			return s.atom.Effect
		}
	}
	if unsequenced(c.condition.Root) || unsequenced(c.rewrite) {
		return c.condition.Program.Later
	}
	return ""
}

// disturbed returns where the new steps get an old effect wrong. They must run it once if it ran and never if it did
// not, and keep every other step on its side of it.
func (c *circuit) disturbed(effect step, now []step) signal {
	ran := never
	var wrong, belongAfter []signal
	for _, s := range now {
		switch {
		case s.atom.MemoryVersion > effect.atom.MemoryVersion:
			belongAfter = append(belongAfter, s.reached)
		case s.atom.Var == effect.atom.Var:
			wrong = append(wrong, c.and(s.reached, c.or(ran, c.or(belongAfter...))))
			ran = c.or(ran, s.reached)
		case ran != never:
			wrong = append(wrong, c.and(s.reached, ran))
		}
	}
	return c.or(append(wrong, c.xor(ran, effect.reached))...)
}

// unsequenced reports whether n has a pinned atom outside every And and Or, which a compiler may evaluate as late as it
// likes.
func unsequenced(n *logic.Node) bool {
	if n.Atom != nil {
		return n.Atom.Pinned
	}
	return !n.Junction() && slices.ContainsFunc(n.Args, unsequenced)
}

// unguardedAtom returns an atom of the rewrite that may trap where the condition did not, or nil.
func (c *comparison) unguardedAtom(old, now []step) *logic.Atom {
	for _, s := range now {
		if c.canOccur(c.unguarded(s, old)) {
			return s.atom
		}
	}
	return nil
}

// unguarded returns where a new step comes to a trap that no old step came to, and that no guard rules out.
func (c *circuit) unguarded(s step, old []step) signal {
	var risks []signal
	for _, trap := range s.atom.Traps {
		var excuses []signal
		for _, o := range old {
			if slices.ContainsFunc(o.atom.Traps, func(other logic.Trap) bool { return other.Key == trap.Key }) {
				excuses = append(excuses, o.reached)
			}
		}
		for _, guard := range trap.Guards {
			excuses = append(excuses, c.literal(guard))
		}
		risks = append(risks, c.or(excuses...).not())
	}
	return c.and(s.reached, c.or(risks...))
}

// altersValue reports whether the program may get the value of another atom than before. Where && gives an operand,
// `a && b` and `b && a` are equally true, but the first gives b and the second a.
func (c *comparison) altersValue() bool {
	use := c.condition.Program.Use
	if use == logic.Tested {
		return false
	}
	differences := map[int]signal{}
	c.flipYields(differences, use, c.condition.Root, always)
	c.flipYields(differences, use, c.rewrite, always)
	return slices.ContainsFunc(slices.Sorted(maps.Keys(differences)), func(v int) bool {
		return c.canOccur(differences[v])
	})
}

// flipYields flips, for the variable of each raw atom, the cases in which that atom's own value is the value of n.
func (c *circuit) flipYields(yields map[int]signal, use logic.Use, n *logic.Node, where signal) {
	if n.Op == logic.Leaf && n.Atom.Raw {
		if before, ok := yields[n.Atom.Var]; ok {
			where = c.xor(before, where)
		}
		yields[n.Atom.Var] = where
	}
	if !n.Junction() || use != logic.Yielded {
		return
	}
	for i, arg := range n.Args {
		stops := c.value(arg)
		if i == len(n.Args)-1 {
			stops = always
		} else if n.Op == logic.And {
			stops = stops.not()
		}
		c.flipYields(yields, use, arg, c.and(where, stops))
		where = c.and(where, stops.not())
	}
}
