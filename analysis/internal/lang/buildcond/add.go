package buildcond

import (
	"context"
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/lang"
	"github.com/boolsp/boolsp/analysis/internal/lang/infix"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// Add returns a file that has the build conditions of the same text beside its own conditions. What only looks like a
// build condition, inside a comment or a string of the file, is left out.
//
//	return buildcond.Add(file, buildcond.C(source.Text)), nil
func Add(file lang.File, conditions *infix.File) lang.File {
	if !conditions.InComments {
		conditions.InCode = file.InCode
	}
	return &combined{File: file, build: conditions}
}

type combined struct {
	lang.File
	build *infix.File
}

// Unwrap returns the file without its build conditions.
func (f *combined) Unwrap() lang.File { return f.File }

// Scan implements lang.File.
func (f *combined) Scan(ctx context.Context, span text.Span) lang.Scan {
	scan, more := f.File.Scan(ctx, span), f.build.Scan(ctx, span)
	// The grammar sees the test of an `#if` too, and would report a second time that it is past a limit.
	repeated := func(own finding.Finding) bool {
		return slices.ContainsFunc(more.Problems, func(p finding.Finding) bool { return text.Touch(own.Span, p.Span) })
	}
	scan.Problems = append(slices.DeleteFunc(slices.Clone(scan.Problems), repeated), more.Problems...)
	slices.SortStableFunc(scan.Problems, func(a, b finding.Finding) int { return a.Span.Start - b.Span.Start })
	scan.Candidates = lang.InOrder(scan.Candidates, more.Candidates)
	scan.Unread = lang.Merged(scan.Unread, more.Unread)
	scan.Conditions += more.Conditions
	return scan
}

// Touching implements lang.File.
func (f *combined) Touching(ctx context.Context, span text.Span) []*logic.Condition {
	return lang.InOrder(f.File.Touching(ctx, span), f.build.Touching(ctx, span))
}
