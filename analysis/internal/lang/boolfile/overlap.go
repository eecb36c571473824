package boolfile

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// Don't-cares win over the rest of a statement. Someone who gives a point both ways may expect the value to win, so an
// overlap gets a warning.

// warnOfListOverlap reports the lowest number that is listed both with a value and as a don't-care.
func (s *statement) warnOfListOverlap() {
	fixed, free := s.items(ones, zeros), s.items(open)
	for _, items := range [][]item{fixed, free} {
		slices.SortStableFunc(items, func(a, b item) int { return cmp.Compare(a.First, b.First) })
	}
	for len(fixed) > 0 && len(free) > 0 {
		switch a, b := fixed[0], free[0]; {
		case a.Last < b.First:
			fixed = fixed[1:]
		case b.Last < a.First:
			free = free[1:]
		default:
			s.report(finding.Finding{
				Rule: finding.Contradiction, Severity: finding.Warning, Span: a.span,
				Message: fmt.Sprintf("%d is also listed as a don't-care, and counts as one", max(a.First, b.First)),
				Related: []finding.Note{{Span: b.span, Message: "the don't-care"}},
			})
			s.freed = nil
			return
		}
	}
}

// statedValue returns the value whose points a formula names: a sum of products names the ones, and a product of sums
// the zeros. Don't-cares lie among the other points as a matter of course. For a formula that is no list, the operator
// that joins the don't-cares to it tells which it is.
func statedValue(formula *logic.Node, joiner logic.Op) bool {
	switch {
	case formula.Op == logic.List:
		return true
	case formula.Op == logic.Not && formula.Args[0].Op == logic.List:
		return false
	case formula.Junction() && formula.Has(logic.List):
		return formula.Op == logic.Or
	}
	return joiner == logic.Or
}

// warnOfOverlap reports a point that the formula gives a value, and that is among its don't-cares too.
func (s *statement) warnOfOverlap(ctx context.Context, c *logic.Condition) {
	if len(s.freed) == 0 {
		return
	}
	lowered := logic.Lower(c)
	elsewhere, value := logic.Gate(logic.Not, s.stated), 1
	if !s.statedValue {
		elsewhere, value = s.stated, 0
	}
	work := statementWork / int64(len(s.freed))
	for _, free := range s.freed {
		// A search that runs out of work finds no point. The reading is the same either way.
		point, _ := lowered.Witness(ctx, lowered.Expr(free.Args[0]), lowered.Expr(elsewhere), work)
		if point != nil {
			s.report(finding.Finding{
				Rule: finding.Contradiction, Severity: finding.Warning, Span: free.Span,
				Message: fmt.Sprintf("the function is given as %d at %s, which is also a don't-care, and counts as one",
					value, c.Assignment(point)),
				Fixes: s.waysToRemove(free),
			})
			return
		}
	}
}

// waysToRemove returns the fix that takes out a dc(…) with the operator before it, if there is one.
func (s *statement) waysToRemove(free *logic.Node) []finding.Fix {
	i := slices.IndexFunc(s.body, func(t token) bool { return t.span.Start == free.Outer.Start })
	if i < 2 || s.body[i-1].kind != tBinary {
		return nil
	}
	removed := text.Span{Start: s.body[i-2].span.End, End: free.Outer.End}
	if len(text.Inside(s.file.comments, removed)) > 0 {
		return nil
	}
	written := text.Quote(text.Of(s.source, free.Span))
	title := "Remove " + written + ", so that the formula gives its points their values"
	return forReview([]finding.Fix{fix(title, text.Edit{Span: removed})})
}
