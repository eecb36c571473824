// Package verify compares a condition with a rewrite of it, as a program would evaluate the two. It trusts the facts
// that the front end gives, and nothing that the minimizer says.
package verify

import (
	"context"
	"maps"
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/logic"
)

// A Verdict says how a rewrite differs from its condition. It is safe if it is Equal and has nothing else set.
type Verdict struct {
	// Equal is set if the two have the same value wherever the facts hold and the value matters.
	Equal bool
	// Effect is an operation that the rewrite would run in other cases, or in another order with what it may change.
	Effect string
	// Unguarded is an atom that may fail, which the rewrite would evaluate in a case where the condition did not.
	Unguarded *logic.Atom
	// Altered is set if the rewrite may give another value of the same truth, and the program would see that.
	Altered bool
	// Unproven is an atom from which a compiler would learn less than before.
	Unproven *logic.Atom
	// Narrowed is a name whose type a compiler would narrow otherwise than before, at a place where that matters.
	Narrowed string
	// Retyped is set if a compiler may give the rewrite another type, and that matters.
	Retyped bool
}

// A step is an atom with the cases in which evaluation comes to it.
type step struct {
	atom    *logic.Atom
	reached signal
}

// Compare returns the verdict on a rewrite of c, or an error if it could not reach one.
func Compare(ctx context.Context, c *logic.Condition, rewrite *logic.Node) (verdict Verdict, err error) {
	k := newCircuit()
	feasible, before, after := k.feasible(c), k.value(c.Root), k.value(rewrite)
	// can reports whether a signal can hold. After an error it assumes the worst.
	can := func(x signal) (possible bool) {
		if err == nil && x != never {
			possible, err = k.possible(ctx, x, feasible)
		}
		return possible || err != nil
	}
	verdict.Equal = !can(k.and(before, after.not())) && !can(k.and(before.not(), after))
	if !verdict.Equal || !c.InProgram() {
		return verdict, err
	}
	old, now := k.steps(nil, c.Root, always), k.steps(nil, rewrite, always)
	if i := slices.IndexFunc(now, func(s step) bool { return can(k.unguarded(s, old)) }); i >= 0 {
		verdict.Unguarded = now[i].atom
	}
	if i := slices.IndexFunc(old, func(s step) bool { return s.atom.Effect != "" && can(k.disturbed(s, now)) }); i >= 0 {
		verdict.Effect = old[i].atom.Effect
	} else if unsequenced(c.Root) || unsequenced(rewrite) {
		verdict.Effect = c.Program.Later
	}
	if c.Program.Use != logic.Tested {
		differences := map[int]signal{}
		k.addYields(differences, c.Program.Use, c.Root, always)
		k.addYields(differences, c.Program.Use, rewrite, always)
		verdict.Altered = slices.ContainsFunc(slices.Sorted(maps.Keys(differences)), func(v int) bool { return can(differences[v]) })
	}
	verdict.Unproven = k.lostBinding(c.Root, rewrite)
	if c.Program.Typing != nil {
		verdict.Narrowed = k.narrowedOtherwise(ctx, c, rewrite)
		verdict.Retyped = retyped(c, rewrite)
	}
	return verdict, err
}

// addYields flips, for the variable of each raw atom, the cases in which that atom's own value is the value of n.
func (c *circuit) addYields(yields map[int]signal, use logic.Use, n *logic.Node, where signal) {
	if n.Op == logic.Leaf && n.Atom.Raw {
		if before, ok := yields[n.Atom.Var]; ok {
			where = c.xor(before, where)
		}
		yields[n.Atom.Var] = where
	}
	for i := 0; i < len(n.Args) && n.Junction() && use == logic.Yielded; i++ {
		stops := c.value(n.Args[i])
		if i == len(n.Args)-1 {
			stops = always
		} else if n.Op == logic.And {
			stops = stops.not()
		}
		c.addYields(yields, use, n.Args[i], c.and(where, stops))
		where = c.and(where, stops.not())
	}
}

// steps appends the atoms of n whose evaluation matters, in the order in which it comes to them.
func (c *circuit) steps(steps []step, n *logic.Node, reached signal) []step {
	if a := n.Atom; a != nil && (a.Effect != "" || a.Pinned) {
		steps = append(steps, step{a, reached})
	}
	for _, arg := range n.Operands() {
		steps = c.steps(steps, arg, reached)
		switch n.Op {
		case logic.And:
			reached = c.and(reached, c.value(arg))
		case logic.Or:
			reached = c.and(reached, c.value(arg).not())
		}
	}
	return steps
}

// disturbed returns where the new steps do not run an old effect just once if it ran and never if it did not, or run it on
// the wrong side of another step.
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

// unguarded returns where a new step runs into a hazard that no old step ran into, and that no guard rules out.
func (c *circuit) unguarded(s step, old []step) signal {
	var risks []signal
	for _, hazard := range s.atom.Traps {
		var excuses []signal
		for _, o := range old {
			if slices.ContainsFunc(o.atom.Traps, func(h logic.Trap) bool { return h.Key == hazard.Key }) {
				excuses = append(excuses, o.reached)
			}
		}
		for _, guard := range hazard.Guards {
			excuses = append(excuses, c.literal(guard))
		}
		risks = append(risks, c.or(excuses...).not())
	}
	return c.and(s.reached, c.or(risks...))
}

// unsequenced reports whether n has a pinned atom outside every And and Or, which a compiler may evaluate as late as it
// likes.
func unsequenced(n *logic.Node) bool {
	if n.Atom != nil {
		return n.Atom.Pinned
	}
	for _, arg := range n.Args {
		if !n.Junction() && unsequenced(arg) {
			return true
		}
	}
	return false
}

// Equal reports whether a tree is shown to have the value of c.
func Equal(ctx context.Context, c *logic.Condition, other *logic.Node) bool {
	verdict, err := Compare(ctx, c, other)
	return err == nil && verdict.Equal
}
