package rules

import (
	"fmt"

	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/rewrite"
	"github.com/boolsp/boolsp/analysis/internal/rewrite/printer"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

var notMinimalRule = finding.Rule{
	Name:     finding.NotMinimal,
	Severity: finding.Info,
	Summary:  "Nothing can be deleted, but another form has fewer atoms",
	Reason: "A test that stands twice has to be read twice and changed twice. De Morgan's laws alone never " +
		"give a finding, and an SOP or a POS in a `.bool` file is compared only with forms of its own kind.",
	Extension: "js",
	Example:   "if (open && read || open && write) use();",
	Mended:    "if (open && (read || write)) use();",
}

// notMinimal reports a condition from which nothing can be deleted, but which has a form with fewer atoms, such as
// `a && b || a && c`.
func notMinimal(rc *rewrite.RuleContext, s *rewrite.Shortening) *Report {
	if s == nil {
		return nil
	}
	unit := "literals"
	if rc.InProgram() {
		unit = "tests"
	}
	shorter := text.Quote(printer.Print(rc.Source, rc.Style, s.New))
	r := &Report{Finding: finding.Finding{
		Span: s.Old.Span, Rule: finding.NotMinimal, Severity: finding.Info,
		Message: fmt.Sprintf("%s needs only %d of its %d %s: %s",
			printer.Quote(rc.Condition, s.Old), s.New.Size(), s.Old.Size(), unit, shorter),
	}}
	if doubtful(rc, s.Verified) || rc.From(logic.BuildCondition) || rc.InProgram() && tabulated(s) {
		r.Severity = finding.Hint
	}
	r.addFix(s.Verified, "Simplify to "+shorter)
	return r
}
