package infix

import (
	"context"
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/lang"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// Alone returns the file as all that is read of its text.
func (f *File) Alone() lang.File { return alone{f} }

// Beside returns the file of a host language with all conditions of f added, even those that stand in its comments.
func (f *File) Beside(host lang.File) lang.File { return embedded{File: host, guest: f} }

// Within is Beside for conditions that count only outside the host's comments and strings, as `#if` lines do.
func (f *File) Within(host lang.File) lang.File {
	f.InCode = func(_ context.Context, offset int) bool { return host.InCode(offset) }
	return f.Beside(host)
}

func (f *File) scan(ctx context.Context, span text.Span) lang.Scan {
	scan := lang.Scan{Problems: lang.FindingsAt(f.Problems, span)}
	scan.Candidates = f.conditions(ctx, func(s site) bool { return s.tangled && text.Touch(s.span, span) })
	for _, s := range f.sites {
		if text.Touch(s.span, span) {
			scan.Conditions++
		}
	}
	return scan
}

type alone struct{ *File }

func (f alone) Scan(ctx context.Context, span text.Span) lang.Scan { return f.scan(ctx, span) }
func (f alone) Functions() []text.Span                             { return nil }
func (f alone) Comments() []text.Span                              { return f.File.Comments }
func (f alone) InCode(offset int) bool                             { return lang.Outside(f.File.Comments, offset) }
func (f alone) SyntaxError() *finding.Note                         { return nil }

type embedded struct {
	lang.File
	guest *File
}

func (f embedded) Scan(ctx context.Context, span text.Span) lang.Scan {
	host, guest := f.File.Scan(ctx, span), f.guest.scan(ctx, span)
	// The host's grammar sees the test of an `#if` too, and would report a second time that it is past a limit.
	problems := slices.DeleteFunc(slices.Clone(host.Problems), func(p finding.Finding) bool {
		return len(lang.FindingsAt(guest.Problems, p.Span)) > 0
	})
	problems = append(problems, guest.Problems...)
	slices.SortStableFunc(problems, func(a, b finding.Finding) int { return a.Span.Start - b.Span.Start })
	return lang.Scan{
		Candidates: lang.InOrder(host.Candidates, guest.Candidates),
		Conditions: host.Conditions + guest.Conditions,
		Problems:   problems,
		Unread:     host.Unread,
	}
}

func (f embedded) Touching(ctx context.Context, span text.Span) []*logic.Condition {
	return lang.InOrder(f.File.Touching(ctx, span), f.guest.Touching(ctx, span))
}
