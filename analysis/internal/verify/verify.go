// Package verify compares a condition with a rewrite of it, as a program would evaluate the two. It trusts the facts
// that the front end gives, and nothing that the minimizer says.
package verify

import (
	"context"

	"github.com/boolsp/boolsp/analysis/internal/cond"
)

// A Verdict says how a rewrite differs from its condition. It is safe if it is Equal and has no Effect or Unguarded.
type Verdict struct {
	// Equal is set if the two have the same value wherever the facts hold and the value matters.
	Equal bool
	// Effect is an operation that the rewrite would run in other cases, or in another order with what it may change.
	Effect string
	// Unguarded is an atom that may fail, which the rewrite would evaluate in a case where the condition did not.
	Unguarded *cond.Atom
}

// A step is an atom with the cases in which evaluation comes to it.
type step struct {
	atom    *cond.Atom
	reached signal
}

// A doubt is a signal that must never hold, with what to note if it can.
type doubt struct {
	when signal
	note func(*Verdict)
}

// Compare returns the verdict on a rewrite of c, or an error if it could not reach one.
func Compare(ctx context.Context, c *cond.Condition, rewrite *cond.Node) (Verdict, error) {
	k := newCircuit()
	feasible, before, after := k.feasible(c), k.value(c.Root), k.value(rewrite)
	unequal := func(v *Verdict) { v.Equal = false }
	doubts := []doubt{{k.and(before, after.not()), unequal}, {k.and(before.not(), after), unequal}}
	verdict := Verdict{Equal: true}
	if c.Code {
		old, now := k.steps(nil, c.Root, always), k.steps(nil, rewrite, always)
		doubts = append(doubts, k.effectDoubts(old, now)...)
		doubts = append(doubts, k.guardDoubts(old, now)...)
		if unsequenced(c.Root) || unsequenced(rewrite) {
			verdict.Effect = c.Later
		}
	}
	for _, d := range doubts {
		possible, err := k.possible(ctx, d.when, feasible)
		if err != nil {
			return Verdict{}, err
		}
		if possible {
			d.note(&verdict)
		}
		if !verdict.Equal || verdict.Unguarded != nil {
			break
		}
	}
	return verdict, nil
}

// steps appends the atoms of n whose evaluation matters, in the order in which it comes to them.
func (c *circuit) steps(steps []step, n *cond.Node, reached signal) []step {
	if a := n.Atom; a != nil && (a.Effect != "" || a.Pinned) {
		steps = append(steps, step{a, reached})
	}
	for _, arg := range n.Operands() {
		steps = c.steps(steps, arg, reached)
		switch n.Op {
		case cond.And:
			reached = c.and(reached, c.value(arg))
		case cond.Or:
			reached = c.and(reached, c.value(arg).not())
		}
	}
	return steps
}

// effectDoubts asks that each effect runs once, in the same cases as before, and on the same side of every other step.
func (c *circuit) effectDoubts(old, now []step) (doubts []doubt) {
	for _, effect := range old {
		if effect.atom.Effect == "" {
			continue
		}
		// ran is where the effect has run so far, and passed is where a step that belongs after it has.
		ran, passed := never, never
		var wrong []signal
		for _, s := range now {
			switch {
			case s.atom.Epoch > effect.atom.Epoch:
				passed = c.or(passed, s.reached)
			case s.atom.Var == effect.atom.Var:
				wrong = append(wrong, c.and(s.reached, c.or(ran, passed)))
				ran = c.or(ran, s.reached)
			default:
				wrong = append(wrong, c.and(s.reached, ran))
			}
		}
		doubts = append(doubts, doubt{c.or(append(wrong, c.xor(ran, effect.reached))...), func(v *Verdict) {
			if v.Effect == "" {
				v.Effect = effect.atom.Effect
			}
		}})
	}
	return doubts
}

// guardDoubts asks that each hazard is run into only where it was before, or where a guard rules it out.
func (c *circuit) guardDoubts(old, now []step) (doubts []doubt) {
	risked := map[string][]signal{}
	for _, s := range old {
		for _, hazard := range s.atom.Hazards {
			risked[hazard.Key] = append(risked[hazard.Key], s.reached)
		}
	}
	for _, s := range now {
		for _, hazard := range s.atom.Hazards {
			excused := c.or(risked[hazard.Key]...)
			for _, guard := range hazard.Guards {
				excused = c.or(excused, c.literal(guard))
			}
			doubts = append(doubts, doubt{c.and(s.reached, excused.not()), func(v *Verdict) { v.Unguarded = s.atom }})
		}
	}
	return doubts
}

// unsequenced reports whether n has a pinned atom outside every And and Or, which a compiler may evaluate as late as it
// likes.
func unsequenced(n *cond.Node) bool {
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
