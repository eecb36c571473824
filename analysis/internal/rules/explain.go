package rules

import (
	"fmt"
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/rewrite"
	"github.com/boolsp/boolsp/analysis/internal/rewrite/printer"
	"github.com/boolsp/boolsp/engine"
)

// A finding says why. Every explanation is found in the same way: some formula is never 1, and the search is for the
// fewest operands, path conditions or constraints that suffice to keep it so.

// A counterexample builds the formula that is 1 where a finding would be wrong. It takes the rule context, since each
// has formulas of its own.
type counterexample func(*rewrite.RuleContext) engine.Expr

// impossibleIn reports whether there is no counterexample, given just what a condition knows.
func (e counterexample) impossibleIn(rc *rewrite.RuleContext) bool {
	return rc.Never(e(rc), rc.Logic.Open)
}

// ancestry returns the operands that lead from n down to part, the innermost first.
func ancestry(n, part *logic.Node) []rewrite.Operand {
	for i, arg := range n.Operands() {
		if arg == part {
			return []rewrite.Operand{{Gate: n, Index: i}}
		}
		if inner := ancestry(arg, part); inner != nil {
			return append(inner, rewrite.Operand{Gate: n, Index: i})
		}
	}
	return nil
}

// rivals returns the operands that can take the decision away from part: its siblings, then those of its parents.
func rivals(root, part *logic.Node) []rewrite.Operand {
	var operands []rewrite.Operand
	for _, step := range ancestry(root, part) {
		for i := range step.Gate.Args {
			if _, decides := step.Gate.Neutral(i); decides && i != step.Index {
				operands = append(operands, rewrite.Operand{Gate: step.Gate, Index: i})
			}
		}
	}
	return operands
}

// culprits explains why the formula given and the operands' neutral values never meet. It returns the fewest of the
// operands that suffice for that.
func culprits(rc *rewrite.RuleContext, given engine.Expr, operands []rewrite.Operand) []rewrite.Operand {
	return logic.Fewest(operands, func(chosen []rewrite.Operand) bool {
		return rc.Never(undecided(rc, given, chosen), rc.Logic.Open)
	})
}

// undecided returns where the formula given is 1 and the operands have their neutral values.
func undecided(rc *rewrite.RuleContext, given engine.Expr, operands []rewrite.Operand) engine.Expr {
	factors := []engine.Expr{given}
	for _, o := range operands {
		neutral, _ := o.Gate.Neutral(o.Index)
		factors = append(factors, rc.Is(o.Node(), neutral))
	}
	return engine.And(factors...)
}

// nodesOf returns the operands' nodes in the order of the text.
func nodesOf(operands []rewrite.Operand) []*logic.Node {
	nodes := make([]*logic.Node, len(operands))
	for i, o := range operands {
		nodes[i] = o.Node()
	}
	slices.SortFunc(nodes, func(a, b *logic.Node) int { return a.Span.Start - b.Span.Start })
	return nodes
}

// A proviso is the words that limit a finding to the points that matter, or is empty if it holds everywhere.
type proviso string

const (
	outsideDontCares proviso = "outside the don't-cares"
	underAssumptions proviso = "under the assumptions"
)

// provisoFor says why a formula that is never 1 where it matters may be 1 elsewhere.
func provisoFor(rc *rewrite.RuleContext, never engine.Expr) proviso {
	switch {
	case rc.DontCare == nil && rc.Design.Assumed == nil, rc.Never(never, rc.Logic.Impossible):
		return ""
	case rc.Design.Assumed == nil, rc.DontCare != nil && rc.Never(never, rc.Logic.Expr(rc.DontCare)):
		return outsideDontCares
	}
	return underAssumptions
}

// citeAssumptions points at the assumptions that bear on the condition, if the finding needs them.
func (r *Report) citeAssumptions(rc *rewrite.RuleContext, needed proviso) {
	if needed != underAssumptions {
		return
	}
	for _, assumption := range rc.Design.Assumed.Stated {
		r.Related = append(r.Related, finding.Note{Span: assumption.Span, Message: "this is assumed"})
	}
}

// decidingTests returns path conditions that leave no counterexample, none of them needless, in the order of the text.
func decidingTests(rc *rewrite.RuleContext, wrong counterexample) []logic.PathCondition {
	needed := logic.Fewest(rc.PathConditions(), func(some []logic.PathCondition) bool {
		return wrong.impossibleIn(rc.With(rc.Under(some)))
	})
	slices.SortFunc(needed, func(p, q logic.PathCondition) int { return p.Span.Start - q.Span.Start })
	return needed
}

// citeTests goes on with how some tests came out, as in "`a` was false on line 3", and points at them with the given
// words. The report must have no other notes yet.
func (r *Report) citeTests(rc *rewrite.RuleContext, tests []logic.PathCondition, note string) {
	for _, p := range tests {
		r.Related = append(r.Related, finding.Note{Span: p.Span, Message: note})
	}
	writeList(len(tests), func(s string) { r.Message += s }, func(i int) {
		r.Message += outcome(rc, tests[i]) + " on line "
		r.CiteLine()
	})
}

func outcome(rc *rewrite.RuleContext, p logic.PathCondition) string {
	test := printer.Quote(rc.Condition, &logic.Node{Span: p.Span})
	if !p.Case {
		return fmt.Sprintf("%s was %v", test, p.Outcome)
	}
	return logic.CaseOutcome(test, p.Outcome)
}
