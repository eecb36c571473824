package rules

import (
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/rewrite"
)

// Programmers write some redundancy on purpose. The patterns here lower a finding to a hint.

// hasSwitch reports whether a literal true or false stands among the operands of an And or an Or, as in `false && a`.
// One that overrides a value, as in `shown = wanted || true`, is no switch but a slip.
func hasSwitch(rc *rewrite.RuleContext) bool {
	for n := range rc.Root.All() {
		if hasLiteral(n) && !overridesValue(rc, n) {
			return true
		}
	}
	return false
}

func hasLiteral(gate *logic.Node) bool {
	return gate.Junction() && slices.ContainsFunc(gate.Args, func(arg *logic.Node) bool { return arg.Size() == 0 })
}

// overridesValue reports whether a gate is all of a condition whose value is used, and ends in `|| true` or `&& false`.
func overridesValue(rc *rewrite.RuleContext, gate *logic.Node) bool {
	if !rc.From(logic.SourceCode) || rc.Program.Role != logic.Value || gate != rc.Root || !gate.Junction() {
		return false
	}
	last := gate.Args[len(gate.Args)-1]
	return last.Op == logic.Const && last.Value == (gate.Op == logic.Or) && gate.Args[0].Size() > 0
}

// deliberate reports whether the grounds on which a condition is constant show that to be meant. Dead is the value that
// it never has.
func deliberate(rc *rewrite.RuleContext, g grounds, dead bool) bool {
	raises := rc.Program.Raises[0]
	if dead {
		raises = rc.Program.Raises[1]
	}
	switch {
	case g.has(logic.Tunable), g.has(logic.Assured), g.has(logic.Initial), rc.Program.Debugging:
		return true
	case restated(rc) && !g.local():
		return true
	case g.has(logic.Mismatched), g.has(logic.Guessed), g.has(logic.Unchanged) && g.steps() == 1:
		return false
	case g.has(logic.SomePath), g.steps() > maxPlainSteps:
		// What takes that much reasoning is tested so that nobody has to reason.
		return true
	}
	// It is a defensive check, or the last arm of a chain that spells out the one case left.
	return raises || !dead && (g.has(logic.EarlierArm) || remainingCase(g.tests))
}

// restated reports whether a condition is one test that is passed on, as in `draw(kind == ROUND)`. That tells a reader
// what the argument means, even where its value is known.
func restated(rc *rewrite.RuleContext) bool { return rc.Program.Passed && rc.Root.Literal() }

// maxPlainSteps is the most places in the code that an author can be expected to have had in mind.
const maxPlainSteps = 2

// mistaken reports whether the grounds on which an operand is constant point at a slip. A test that another implies, or
// that a type does, is mostly there to be plain or to be safe.
func mistaken(g grounds) bool {
	if g.has(logic.Tunable) || g.has(logic.Assured) || g.steps() > 1 || g.Program.Debugging {
		return false
	}
	return g.has(logic.Mismatched) || g.has(logic.Followed) || g.has(logic.Unchanged)
}

// fastPath reports whether the operand is a cheap test that spares a longer one, as in
// `c <= ' ' && (c == ' ' || c == '\t')`.
func fastPath(operand rewrite.Operand, reasons []rewrite.Operand) bool {
	size := 0
	for _, reason := range reasons {
		laterSibling := reason.Gate == operand.Gate && reason.Index > operand.Index
		if !laterSibling || sharesVariable(reason.Node(), operand.Node()) {
			return false
		}
		size += reason.Node().Size()
	}
	return size > operand.Node().Size()
}

// spelledOut reports whether the operand names the case that another branch of the condition leaves, as `a` does in
// `!a || (a && b)`. That is no excuse if the cases all end alike, as in `a && b || a && !b`.
func spelledOut(operand rewrite.Operand, reasons []rewrite.Operand, shortest *rewrite.Shortening) bool {
	if !fromOtherBranch(operand, reasons) {
		return false
	}
	repeated := slices.ContainsFunc(reasons, func(o rewrite.Operand) bool {
		return o.Gate != operand.Gate && !o.Node().Literal() && sharesVariable(o.Node(), operand.Node())
	})
	return !repeated || shortest == nil || sharesVariable(shortest.Tree, operand.Node())
}

// consensus reports whether it takes several of its siblings to cover a term, as it does for `b & c` in
// `a & b | ~a & c | b & c`. Such a term holds the output steady while one of them hands over to another.
func consensus(operand rewrite.Operand, reasons []rewrite.Operand) bool {
	return len(reasons) > 1 && !fromOtherBranch(operand, reasons)
}

// doubtful reports whether a rewrite assumes something that this very condition may not meet. In a circuit all do.
func doubtful(rc *rewrite.RuleContext, v *rewrite.Verified) bool {
	return v.Grade == rewrite.Assuming && !rc.From(logic.Circuit)
}

// tabulated reports whether a rewrite saves less than a quarter of the atoms, or none that is written twice in a list
// of terms. What repeats so little is a table of cases or of ranges, which reads better with each in full.
func tabulated(s *rewrite.Shortening) bool {
	written := map[string]bool{}
	for _, atom := range s.Old.Atoms() {
		written[atom.Text] = true
	}
	return 4*s.New.Size() > 3*s.Old.Size() || len(written) == s.Old.Size() && s.Old.Op == logic.Or
}

func sharesVariable(a, b *logic.Node) bool {
	return slices.ContainsFunc(a.Atoms(), func(atom *logic.Atom) bool { return mentions(b, atom) })
}

// mentions reports whether n has an atom with the same variable as the given one.
func mentions(n *logic.Node, atom *logic.Atom) bool {
	for part := range n.All() {
		if part.Atom != nil && part.Atom.Var == atom.Var {
			return true
		}
	}
	return false
}

// remainingCase reports whether one of the path conditions is an earlier arm of a chain, so that what follows from them
// only spells out the case that it leaves, as in `if x < 0 {…} else if x >= 0 && x < 9`.
func remainingCase(tests []logic.PathCondition) bool {
	return slices.ContainsFunc(tests, func(p logic.PathCondition) bool { return !p.Outcome && p.Adjacent })
}

// bound reports whether the operand is one end of a range, as in `c >= '0' && c <= '9'`, which reads best with both.
func bound(operand rewrite.Operand) bool {
	part := operand.Node()
	if part.Op != logic.Leaf || part.Atom.Subject == 0 {
		return false
	}
	return slices.ContainsFunc(operand.Gate.Args, func(other *logic.Node) bool {
		return other != part && other.Op == logic.Leaf && other.Atom.Subject == part.Atom.Subject
	})
}

// settled reports whether the path conditions alone give the operand its value. If it takes the other operands too, it
// spells out one of the cases that the path conditions leave, as `b` does in `if a || b { if !a && b {…} }`.
func settled(rc *rewrite.RuleContext, operand rewrite.Operand) bool {
	neutral, _ := operand.Gate.Neutral(operand.Index)
	return rc.Never(rc.Is(operand.Node(), !neutral), rc.Logic.Open)
}
