package rules

import (
	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/rewrite"
)

// maxAtoms is the size of the largest formula that is searched for findings.
const maxAtoms = 50_000

// Check returns the finding for a condition, or nil.
func Check(rc *rewrite.RuleContext) *Report {
	var r *Report
	switch {
	case rc.Design.Sides != nil:
		r = failedAssertion(rc)
	case rc.Root.Size() > maxAtoms:
		r = tooLarge(rc)
	case rc.PathConditions() != nil:
		r = checkOnPath(rc)
	default:
		r = checkAlone(rc)
	}
	if r == nil {
		return nil
	}
	r.Context = rc.Extent
	if !rc.InProgram() {
		return r
	}
	if hasSwitch(rc.Root) {
		r.Severity = finding.Hint
		r.Suspect = false
	}
	if rc.Program.Presumption != "" && r.Rule != finding.Limit {
		r.assuming(rc.Program.Presumption)
	}
	return r
}

// checkAlone checks a condition that has no path conditions.
func checkAlone(rc *rewrite.RuleContext) *Report {
	if r := constantCondition(rc); r != nil {
		return r
	}
	var shortest *rewrite.Shortening
	if len(rc.Design.Shared) == 0 {
		shortest = rc.Shortest()
	}
	operands, err := rc.Redundant()
	if r := redundantPart(rc, operands, shortest); r != nil {
		return r
	}
	if r := hazard(rc, shortest); r != nil {
		return r
	}
	if shortest == nil && err != nil {
		return tooComplex(rc, "redundant parts", err)
	}
	return notMinimal(rc, shortest)
}

// checkOnPath checks a condition that has path conditions. What is wrong with it wherever it stands comes first, unless
// the path shows something graver. The path never yields a shorter form but by deletion: a form that is right only
// because of a test twenty lines up would be no help to a reader.
func checkOnPath(rc *rewrite.RuleContext) *Report {
	var alone *Report
	if without := rc.With(rc.Under(nil)); without.MayHaveFinding() {
		alone = checkAlone(without)
	}
	if alone != nil && alone.Rule == finding.ConstantCondition {
		return alone
	}
	for _, value := range []bool{false, true} {
		if !rc.Never(rc.Is(rc.Root, !value), rc.Logic.Open) {
			continue
		}
		if rc.Program.Use == logic.Yielded && value {
			return alone // `count || limit` is there for its value
		}
		if r := decidedByPath(rc, value); alone == nil || r.Severity >= alone.Severity {
			return r
		}
	}
	if alone != nil {
		return alone
	}
	operands, err := rc.Redundant()
	if err != nil {
		return tooComplex(rc, "redundant parts", err)
	}
	return gravest(operands, func(operand rewrite.Operand) *Report { return redundantOnPath(rc, operand) })
}
