package rules

import (
	"fmt"

	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/rewrite"
	"github.com/boolsp/boolsp/analysis/internal/rewrite/printer"
	"github.com/boolsp/boolsp/analysis/internal/text"
	"github.com/boolsp/boolsp/engine"
)

// failedAssertion reports a point at which the one side of an assertion is 0, or a side differs from the next.
func failedAssertion(b *rewrite.RuleContext) *Report {
	refute := func(e engine.Expr, span text.Span, message func(at string) string) *Report {
		f := finding.Finding{Rule: finding.FailedAssertion, Severity: finding.Error, Span: span}
		switch point, err := b.Witness(e); {
		case err != nil:
			f.Rule, f.Message = finding.Limit, "cannot tell whether this holds: "+err.Error()
		case point == nil:
			return nil
		default:
			f.Message = message(b.Assignment(point))
		}
		return &Report{Finding: f}
	}
	quote := func(n *logic.Node) string { return printer.Quote(b.Condition, n) }
	if len(b.Design.Sides) == 1 {
		return refute(b.Is(b.Root, false), b.Root.Outer, func(at string) string { return quote(b.Design.Sides[0]) + " is 0 at " + at })
	}
	for i, right := range b.Design.Sides[1:] {
		left := b.Design.Sides[i]
		for value := range 2 {
			differ := engine.And(b.Is(left, value == 1), b.Is(right, value == 0))
			if r := refute(differ, text.To(left.Outer, right.Outer), func(at string) string {
				return fmt.Sprintf("the sides differ at %s: %s is %d and %s is %d", at, quote(left), value, quote(right), 1-value)
			}); r != nil {
				return r
			}
		}
	}
	return nil
}
