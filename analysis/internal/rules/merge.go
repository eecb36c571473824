package rules

import (
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/rewrite"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// mergeable reports two neighbours that compare the same operands and are one comparison, as `x < y || x == y` are.
func mergeable(rc *rewrite.RuleContext) *Report {
	for _, gate := range rc.Mergeable() {
		for i := 1; i < len(gate.Args); i++ {
			if r := merged(rc, gate, i); r != nil {
				return r
			}
		}
	}
	return nil
}

// merged returns the report on the operands i-1 and i of a gate, or nil.
func merged(rc *rewrite.RuleContext, gate *logic.Node, i int) *Report {
	first, second := gate.Args[i-1].Atom, gate.Args[i].Atom
	if first == nil || second == nil || first.Pair == 0 || first.Pair != second.Pair {
		return nil
	}
	one, other := first.Sides, second.Sides
	if one == nil || other == nil || min(one.Domain, other.Domain) < logic.Partial {
		return nil
	}
	relations := [2]logic.Relation{one.Relation, other.Relation}
	if other.Left != one.Left {
		relations[1] = relations[1].Mirror()
	}
	outcomes := logic.Less | logic.Equal | logic.Greater
	if min(one.Domain, other.Domain) == logic.Partial {
		outcomes |= logic.Unordered
	}
	wanted := relations[0] | relations[1]
	if gate.Op == logic.And {
		wanted = relations[0] & relations[1]
	}
	operators := []string{"==", "!=", "<", "<=", ">", ">="}
	found := slices.IndexFunc(operators, func(s string) bool { return logic.RelationOf(s)&outcomes == wanted&outcomes })
	if found < 0 || other.Left != one.Left && other.Left != one.Right {
		return nil
	}
	operator := operators[found]
	relation := logic.RelationOf(operator)
	if !relation.Ordering() {
		operator += rc.Style.Strict
	}

	both := *first
	both.Text, both.Opposite = one.Left+" "+operator+" "+one.Right, ""
	both.Literal = logic.Literal{Var: len(rc.Inputs), Value: true}
	// The new atom is one more input. Its number may be that of an atom of the path, so the path is left out.
	extended := rc.Under(nil)
	extended.Inputs = append(slices.Clip(rc.Inputs), &both)
	extended.Constraints = slices.Concat(rc.Constraints, definition(
		[3]*logic.Atom{first, second, &both}, [3]logic.Relation{relations[0], relations[1], relation}, outcomes))
	args := slices.Replace(slices.Clone(gate.Args), i-1, i+1, &logic.Node{Op: logic.Leaf, Atom: &both})
	v := rc.With(extended).Replace(gate, logic.Gate(gate.Op, args...))
	if v == nil || v.Grade > rewrite.Presuming {
		return nil
	}
	span := text.To(gate.Args[i-1].Outer, gate.Args[i].Outer)
	r := &Report{Finding: finding.Finding{
		Span: span, Rule: finding.NotMinimal, Severity: finding.Info,
		Message: text.Quote(text.OneLine(text.Of(rc.Source, span))) + " is one comparison: " + text.Quote(both.Text),
	}}
	r.addFix(v, "Simplify to "+text.Quote(both.Text))
	return r
}

// definition returns the constraints among three comparisons of the same operands: every combination of their values
// that no outcome gives.
func definition(atoms [3]*logic.Atom, relations [3]logic.Relation, outcomes logic.Relation) (all []logic.Constraint) {
	for values := range 1 << len(atoms) {
		var cube []logic.Literal
		left := outcomes
		for i, atom := range atoms {
			if values>>i&1 == 1 {
				cube, left = append(cube, atom.Literal), left&relations[i]
			} else {
				cube, left = append(cube, atom.Not()), left&^relations[i]
			}
		}
		if left == 0 {
			all = append(all, logic.Constraint{Cube: cube})
		}
	}
	return all
}
