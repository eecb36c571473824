package rules

import (
	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/rewrite"
	"github.com/boolsp/boolsp/analysis/internal/rewrite/printer"
)

var needlessNegationRule = finding.Rule{
	Name:     finding.NeedlessNegation,
	Severity: finding.Hint,
	Summary:  "Pushing a NOT inward leaves fewer of them",
	Reason: "`!(x == y)` is `x != y`, and `!(!a && !b)` is `a || b`. `!(a && b)` is fine as it is. So is `!(x < y)` " +
		"unless both are known to be ordered, since it differs from `x >= y` for NaN.",
	Extension: "js",
	Example:   "if (!(kind === 1)) skip();",
	Mended:    "if (kind !== 1) skip();",
}

// needlessNegation reports the first NOT that can be pushed inward with gain.
func needlessNegation(rc *rewrite.RuleContext) *Report {
	if !rc.Program.Overnegated {
		return nil
	}
	for n := range rc.Root.All() {
		if n.Op != logic.Not || readsAsWhole(n.Args[0]) {
			continue
		}
		plainer := fewerNegations(printer.Unwritten(n))
		if negations(plainer) < negations(n) {
			return restyled(rc, finding.NeedlessNegation, n, plainer)
		}
	}
	return nil
}

// maxTurned is the most comparisons that are worth turning round to save one NOT.
const maxTurned = 3

// readsAsWhole reports whether a gate under a NOT is best left in one piece: a long list, or one that has a range, as
// in `!('a' <= c && c <= 'z')`.
func readsAsWhole(gate *logic.Node) bool {
	for n := range gate.All() {
		for i := range n.Args {
			if bound(rewrite.Operand{Gate: n, Index: i}) {
				return true
			}
		}
	}
	return gate.Size() > maxTurned && negations(gate) == 0
}

func negations(tree *logic.Node) (count int) {
	for n := range tree.All() {
		if n.Op == logic.Not {
			count++
		}
	}
	return count
}

// fewerNegations returns a tree with each NOT pushed inward where that leaves fewer.
func fewerNegations(n *logic.Node) *logic.Node {
	holds, _ := polarities(n)
	return holds
}

// polarities returns the best trees for n and for its negation.
func polarities(n *logic.Node) (holds, fails *logic.Node) {
	switch {
	case n.Op == logic.Not:
		fails, holds = polarities(n.Args[0])
		return holds, fails
	case n.Op == logic.Leaf && n.Atom.Opposite != "":
		opposite := *n.Atom
		opposite.Literal, opposite.Text, opposite.Opposite = n.Atom.Not(), n.Atom.Opposite, n.Atom.Text
		return n, &logic.Node{Op: logic.Leaf, Atom: &opposite}
	case !n.Junction():
		return n, logic.Gate(logic.Not, n)
	}
	holds, fails = &logic.Node{Op: n.Op}, &logic.Node{Op: flipped(n).Op}
	for _, arg := range n.Args {
		argHolds, argFails := polarities(arg)
		holds.Args, fails.Args = append(holds.Args, argHolds), append(fails.Args, argFails)
	}
	if negations(fails) > negations(holds) {
		fails = logic.Gate(logic.Not, holds)
	}
	return holds, fails
}
