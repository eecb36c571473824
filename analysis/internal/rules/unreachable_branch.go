package rules

import (
	"fmt"

	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/rewrite"
	"github.com/boolsp/boolsp/analysis/internal/rewrite/printer"
	"github.com/boolsp/boolsp/engine"
)

var unreachableBranchRule = finding.Rule{
	Name:     finding.UnreachableBranch,
	Severity: finding.Warning,
	Summary:  "Earlier tests or assignments decide a condition, so one of its branches never runs",
	Reason: "Either the condition is not what was meant, or the tests are in the wrong order, or the branch " +
		"should go. Only the author knows which, so there is no fix.",
	Extension: "py",
	Example:   "def size(n):\n    if n > 10:\n        return \"large\"\n    elif n > 100:\n        return \"huge\"",
	Mended:    "def size(n):\n    if n > 100:\n        return \"huge\"\n    elif n > 10:\n        return \"large\"",
}

// decided starts the report on a condition that has only one value where it stands. If no branch dies of that, the
// finding is a constant-condition. It has no fix: either the condition is not what was meant, or a branch should go.
func decided(rc *rewrite.RuleContext, value bool) *Report {
	r := &Report{Finding: finding.Finding{
		Span: rc.Root.Span, Rule: finding.UnreachableBranch, Severity: finding.Warning, Suspect: true,
		Message: fmt.Sprintf("%s is always %v here", printer.Quote(rc.Condition, rc.Root), value),
	}}
	switch {
	case rc.Program.Role != logic.Value && !value:
		r.Message += ", so its branch never runs"
	case rc.Program.Role == logic.Fork:
		r.Message += ", so the other branch never runs"
	default:
		r.Rule = finding.ConstantCondition
	}
	return r
}

// decidedByPath reports a condition to which earlier tests leave only one value.
func decidedByPath(rc *rewrite.RuleContext, value bool) *Report {
	r := decided(rc, value)
	otherValue := func(rc *rewrite.RuleContext) engine.Expr { return rc.Is(rc.Root, !value) }
	tests := decidingTests(rc, otherValue)
	r.Message += ": "
	r.citeTests(rc, tests, "this decides it")
	if value && remainingCase(tests) {
		r.Severity = finding.Hint
	}
	if restated(rc) {
		r.Severity, r.Suspect = finding.Hint, false
	}
	r.admitPresumptions(rc.Root)
	for _, test := range tests {
		r.admitPresumptions(test.Root)
	}
	return r
}
