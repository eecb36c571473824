package rules

import (
	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/rewrite"
	"github.com/boolsp/boolsp/analysis/internal/text"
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
	case rc.InProgram():
		r = checkProgram(rc)
	default:
		r = checkDesign(rc)
	}
	for _, one := range r.All() {
		if one.Context == (text.Span{}) {
			one.Context = rc.Extent
		}
	}
	return r
}

// checkDesign checks a function of a .bool file. What can be said of it in its own form comes first.
func checkDesign(rc *rewrite.RuleContext) *Report {
	if rc.Root.Op != logic.Unit {
		if r := checkAlone(rc); r != nil {
			return r
		}
	}
	return shorterWithXor(rc)
}

// checkProgram checks a condition in code. What its tests show by themselves comes first, then what the values of its
// operands add, then how it is spelled.
func checkProgram(rc *rewrite.RuleContext) *Report {
	r := checkTests(rc)
	if r == nil || r.Rule != finding.Limit && r.Span != rc.Root.Span {
		r = withMistake(r, mistake(rc))
	}
	for _, check := range []func(*rewrite.RuleContext) *Report{
		redundantByValues, eagerLogic, needlessBoolean, mergeable, needlessNegation,
	} {
		if r == nil {
			r = check(rc)
		}
	}
	for _, one := range r.All() {
		if hasSwitch(rc) {
			one.Severity = finding.Hint
			one.Suspect = false
		}
		if rc.Program.Presumption != "" && one.Rule != finding.Limit {
			one.assuming(rc.Program.Presumption)
		}
	}
	return r
}

// checkTests checks a condition with its path, but without the values of its operands.
func checkTests(rc *rewrite.RuleContext) *Report {
	switch {
	case !rc.MayBeRedundant():
		return nil
	case rc.PathConditions() != nil:
		return checkOnPath(rc)
	}
	return checkAlone(rc)
}

// mistake returns the report on a slip, or on a part that the values of its operands make constant, or nil.
func mistake(rc *rewrite.RuleContext) *Report {
	if r := strayConstant(rc); r != nil {
		return r
	}
	if r := constantByValues(rc); r != nil {
		return r
	}
	return wrongGuard(rc)
}

// withMistake joins what the tests alone show with a mistake, either of which may be nil. If the two are of different
// rules both stay, since a baseline or a comment may name the first. That one becomes a hint: to delete a redundant
// part would hide the mistake.
func withMistake(plain, mistake *Report) *Report {
	switch {
	case plain == nil:
		return mistake
	case mistake == nil, mistake.Rule == plain.Rule && mistake.Severity < plain.Severity:
		return plain
	case mistake.Rule == plain.Rule:
		return mistake
	case mistake.Severity >= plain.Severity:
		plain.Severity = finding.Hint
	}
	mistake.Also = plain
	return mistake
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
	if without := rc.With(rc.Under(nil)); without.MayBeRedundant() {
		alone = checkAlone(without)
	}
	if alone != nil && alone.Rule == finding.ConstantCondition {
		return alone
	}
	for _, value := range []bool{false, true} {
		if !rc.Never(rc.Is(rc.Root, !value), rc.Logic.Open) {
			continue
		}
		if rc.Program.Use == logic.Yielded && value && !rc.Root.Literal() {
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
