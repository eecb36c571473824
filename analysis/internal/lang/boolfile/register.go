package boolfile

import (
	"context"
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/lang"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

func init() {
	lang.Register(lang.Language{ID: "bool", Extensions: []string{".bool"}, LineComment: "#", Frontend: frontend{}})
}

type frontend struct{}

func (frontend) LimitsNesting() {}

func (frontend) Parse(ctx context.Context, source lang.Source) (lang.File, error) {
	if source.Around != nil {
		return Adapt(parseAround(ctx, source.Text, *source.Around)), ctx.Err()
	}
	return Adapt(Parse(ctx, source.Text)), ctx.Err()
}

// An Adapter presents a [File] as a [lang.DesignFile]. Its statements stand for the functions of a program.
type Adapter struct {
	lang.Bare
	File *File
}

// Adapt returns the adapter of a file.
func Adapt(f *File) Adapter { return Adapter{Bare: lang.Bare{Problems: f.Problems}, File: f} }

// Scan implements [lang.File]. Every function and every assertion is a candidate.
func (a Adapter) Scan(ctx context.Context, span text.Span) lang.Scan {
	scan := a.Bare.Scan(ctx, span)
	all := lang.InOrder(a.File.conditions, a.File.Assertions)
	scan.Candidates = slices.DeleteFunc(all, func(c *logic.Condition) bool { return !text.Touch(c.Extent, span) })
	scan.Conditions = len(scan.Candidates)
	return scan
}

// Touching implements [lang.File].
func (a Adapter) Touching(ctx context.Context, span text.Span) []*logic.Condition {
	return a.File.Touching(ctx, span)
}

// Functions implements [lang.File].
func (a Adapter) Functions() []text.Span {
	spans := make([]text.Span, len(a.File.statements))
	for i, s := range a.File.statements {
		spans[i] = s.span
	}
	return spans
}

// Comments implements [lang.File].
func (a Adapter) Comments() []text.Span { return a.File.comments }

// InCode implements [lang.File].
func (a Adapter) InCode(offset int) bool { return lang.Outside(a.File.comments, offset) }

// Definitions implements [lang.DesignFile].
func (a Adapter) Definitions() []*logic.Condition { return a.File.definitions }

// Shares implements [lang.DesignFile].
func (a Adapter) Shares() []*logic.Share { return a.File.Shares }

// Prefer implements [lang.DesignFile].
func (a Adapter) Prefer(notation string) {
	Prefer(notation, slices.Concat(a.File.conditions, a.File.definitions), a.File.Shares)
}
