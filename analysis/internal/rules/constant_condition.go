package rules

import (
	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/rewrite"
	"github.com/boolsp/boolsp/analysis/internal/rewrite/printer"
	"github.com/boolsp/boolsp/engine"
)

var constantConditionRule = finding.Rule{
	Name:     finding.ConstantCondition,
	Severity: finding.Warning,
	Summary:  "A condition, or a part of it, has only one value",
	Reason: "Nobody tests on purpose what cannot vary, so this is mostly a wrong operator. The fix keeps what " +
		"the code does now, which may be the bug.",
	Extension: "js",
	Example:   "if (kind !== 1 || kind !== 2) reject();",
	Mended:    "if (kind !== 1 && kind !== 2) reject();",
}

// constantCondition reports a condition, or a part of one, that has only one value, such as `x != 1 || x != 2`.
// Nobody writes that on purpose, so it is a suspect.
func constantCondition(rc *rewrite.RuleContext) *Report {
	part, value := constantPart(rc)
	if part == nil {
		return nil
	}
	r := &Report{Finding: finding.Finding{
		Span: part.Span, Rule: finding.ConstantCondition, Severity: finding.Warning, Suspect: true,
		Message: printer.Quote(rc.Condition, part) + " is always " + rc.Style.Word(value),
	}}
	needed := provisoFor(rc, rc.Is(part, !value))
	if needed != "" {
		r.Message += " " + string(needed)
	}
	r.citeClash(rc, part, value)
	r.citeAssumptions(rc, needed)
	r.guessMeant(rc, part)
	r.admitPresumptions(part)
	r.fixConstant(rc, part, value)
	return r
}

// constantPart returns the first of the largest parts that are constant, or nil.
func constantPart(rc *rewrite.RuleContext) (part *logic.Node, value bool) {
	for n := range rc.Root.All() {
		ignored := rc.Logic.Open
		if n != rc.Root {
			if n.Literal() || !rc.HasRelatedAtoms(n) {
				continue
			}
			// A part that lies within the don't-cares is merely redundant.
			ignored = rc.Logic.ImpossibleWithin(n)
		}
		for _, value := range []bool{false, true} {
			if rc.Never(rc.Is(n, !value), ignored) {
				return n, value
			}
		}
	}
	return nil, false
}

// clashIn returns the operands that make an And false or an Or true between them.
func clashIn(rc *rewrite.RuleContext, part *logic.Node, value bool) []*logic.Node {
	if neutral, _ := part.Neutral(0); !part.Junction() || neutral == value {
		return nil
	}
	operands := make([]rewrite.Operand, len(part.Args))
	for i := range operands {
		operands[i] = rewrite.Operand{Gate: part, Index: i}
	}
	return nodesOf(culprits(rc, engine.Const(true), operands))
}

// citeClash names those operands.
func (r *Report) citeClash(rc *rewrite.RuleContext, part *logic.Node, value bool) {
	clash := clashIn(rc, part, value)
	switch {
	case len(clash) == 0:
		return
	case len(clash) == 1:
		r.Message += " because of " + names(rc.Condition, clash)
	case value:
		r.Message += ": one of " + names(rc.Condition, clash) + " always holds"
	default:
		r.Message += ": " + names(rc.Condition, clash) + " cannot hold together"
	}
	r.addNotes(clash, "this makes it constant")
}

// admitPresumptions lowers a finding to a hint, and says why, if the formula that it rests on has an atom that is only
// presumed to be free of effects. `NEXT == 1 && NEXT == 2` is fine if NEXT is a macro that reads input.
func (r *Report) admitPresumptions(formula *logic.Node) {
	for _, atom := range formula.Atoms() {
		if atom.Presumes != "" {
			r.Severity = finding.Hint
			r.assuming(atom.Presumes)
		}
	}
}

// fixConstant deletes a constant operand of an And or an Or, and puts a constant in the place of any other part.
func (r *Report) fixConstant(rc *rewrite.RuleContext, part *logic.Node, value bool) {
	if above := ancestry(rc.Root, part); above != nil && above[0].Gate.Junction() {
		if cut := rc.Cut(above[0]); cut != nil && cut.Grade != rewrite.Unguarded {
			r.Unnecessary = true
			r.addFix(cut, "Remove "+printer.Quote(rc.Condition, part))
		}
		return
	}
	if v := rc.Replace(part, &logic.Node{Op: logic.Const, Value: value}); v != nil && v.Grade != rewrite.Unguarded {
		r.addFix(v, "Replace with `"+rc.Style.Word(value)+"`")
	}
}
