package rules

import (
	"fmt"

	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/rewrite"
)

var limitRule = finding.Rule{
	Name:      finding.Limit,
	Severity:  finding.Hint,
	Summary:   "Something is past a limit, or too complex for the work budget of a check",
	Reason:    "The message names the limit. It is an error if that keeps a statement or a file from being read.",
	Extension: "bool",
	Example:   "f = m(99999999999999999999)",
	Mended:    "f = m(99)",
}

// tooLarge reports a formula that is not looked at.
func tooLarge(rc *rewrite.RuleContext) *Report {
	return &Report{Finding: finding.Unchecked(rc.Root.Span, fmt.Sprintf("it has more than %d literals", maxAtoms))}
}

// tooComplex reports that the engine gave up the search for something.
func tooComplex(rc *rewrite.RuleContext, sought string, cause error) *Report {
	return &Report{Finding: finding.Finding{
		Span: rc.Root.Span, Rule: finding.Limit, Severity: finding.Hint,
		Message: "this is too complex to check for " + sought + ": " + cause.Error(),
	}}
}
