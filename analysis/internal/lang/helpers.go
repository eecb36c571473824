package lang

import (
	"context"
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// Bare is a file that has problems and nothing else. A front end may embed it, and add what its language has.
type Bare struct{ Problems []finding.Finding }

// Scan implements [File].
func (b Bare) Scan(_ context.Context, span text.Span) Scan {
	return Scan{Problems: FindingsAt(b.Problems, span)}
}

// Touching implements [File].
func (Bare) Touching(context.Context, text.Span) []*logic.Condition { return nil }

// Functions implements [File].
func (Bare) Functions() []text.Span { return nil }

// Comments implements [File].
func (Bare) Comments() []text.Span { return nil }

// InCode implements [File].
func (Bare) InCode(int) bool { return true }

// SyntaxError implements [File].
func (Bare) SyntaxError() *finding.Note { return nil }

// ParseErrors implements [CheckedFile].
func (b Bare) ParseErrors() []finding.Finding {
	isWarning := func(p finding.Finding) bool { return p.Severity < finding.Error }
	return slices.DeleteFunc(slices.Clone(b.Problems), isWarning)
}

// FindingsAt returns the findings whose conditions or statements touch a span.
func FindingsAt(findings []finding.Finding, span text.Span) (touching []finding.Finding) {
	for _, f := range findings {
		if text.Touch(f.Context, span) {
			touching = append(touching, f)
		}
	}
	return touching
}

// InOrder merges lists of conditions into the order of the text.
func InOrder(lists ...[]*logic.Condition) []*logic.Condition {
	all := slices.Concat(lists...)
	slices.SortStableFunc(all, func(a, b *logic.Condition) int { return a.Extent.Start - b.Extent.Start })
	return all
}

// Outside reports whether an offset lies within none of some sorted, disjoint spans. Their ends count as outside.
func Outside(spans []text.Span, offset int) bool {
	next, _ := slices.BinarySearchFunc(spans, offset, func(s text.Span, offset int) int { return s.Start - offset })
	return next == 0 || spans[next-1].End <= offset
}

// Merged returns stretches of unread code in order, with those that overlap joined.
func Merged(lists ...[]Unread) (apart []Unread) {
	all := slices.Concat(lists...)
	slices.SortStableFunc(all, func(a, b Unread) int { return a.Span.Start - b.Span.Start })
	for _, u := range all {
		if last := len(apart) - 1; last >= 0 && text.Touch(apart[last].Span, u.Span) {
			apart[last].Span.End = max(apart[last].Span.End, u.Span.End)
		} else {
			apart = append(apart, u)
		}
	}
	return apart
}
