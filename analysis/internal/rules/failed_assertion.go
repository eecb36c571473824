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

var failedAssertionRule = finding.Rule{
	Name:     finding.FailedAssertion,
	Severity: finding.Error,
	Summary:  "An assertion does not hold",
	Reason: "The message gives values of the variables at which it fails. Points that are don't-cares, or " +
		"that an assumption rules out, do not count.",
	Extension: "bool",
	Example:   "assert a + b == a ^ b",
	Mended:    "assert a + b == a ^ b + ab",
}

// failedAssertion reports a point at which the one side of an assertion is 0, or a side differs from the next.
func failedAssertion(rc *rewrite.RuleContext) *Report {
	sides := rc.Design.Sides
	quote := func(n *logic.Node) string { return printer.Quote(rc.Condition, n) }
	if len(sides) == 1 {
		return refute(rc, rc.Is(rc.Root, false), rc.Root.Outer, func(point string) string {
			return quote(sides[0]) + " is 0 at " + point
		})
	}
	for i, right := range sides[1:] {
		left := sides[i]
		for value := range 2 {
			differ := engine.And(rc.Is(left, value == 1), rc.Is(right, value == 0))
			r := refute(rc, differ, text.To(left.Outer, right.Outer), func(point string) string {
				return fmt.Sprintf("the sides differ at %s: %s is %d and %s is %d",
					point, quote(left), value, quote(right), 1-value)
			})
			if r != nil {
				return r
			}
		}
	}
	return nil
}

// refute reports a point at which a formula that should never be 1 is, or returns nil if there is none.
func refute(rc *rewrite.RuleContext, never engine.Expr, span text.Span, message func(point string) string) *Report {
	f := finding.Finding{Rule: finding.FailedAssertion, Severity: finding.Error, Span: span}
	point, err := rc.Witness(never)
	switch {
	case err != nil:
		f.Rule = finding.Limit
		f.Message = "cannot tell whether this holds: " + err.Error()
	case point == nil:
		return nil
	default:
		f.Message = message(rc.Assignment(point))
	}
	return &Report{Finding: f}
}
