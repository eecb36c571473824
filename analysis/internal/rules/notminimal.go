package rules

import (
	"fmt"

	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/rewrite"
	"github.com/boolsp/boolsp/analysis/internal/rewrite/printer"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// notMinimal reports a condition from which nothing can be deleted, but which has a form with fewer atoms, such as
// `a && b || a && c`.
func notMinimal(b *rewrite.RuleContext, s *rewrite.Shortening) *Report {
	if s == nil {
		return nil
	}
	unit := "literals"
	if b.InProgram() {
		unit = "tests"
	}
	shorter := text.Quote(printer.Print(b.Source, b.Style, s.New))
	r := &Report{Finding: finding.Finding{
		Span: s.Old.Span, Rule: finding.NotMinimal, Severity: finding.Info,
		Message: fmt.Sprintf("%s needs only %d of its %d %s: %s",
			printer.Quote(b.Condition, s.Old), s.New.Size(), s.Old.Size(), unit, shorter),
	}}
	if doubtful(b, s.Verified) || b.From(logic.BuildCondition) || b.InProgram() && tabulated(s) {
		r.Severity = finding.Hint
	}
	r.add(s.Verified, "Simplify to "+shorter)
	return r
}
