package pla

import (
	"context"

	"github.com/boolsp/boolsp/analysis/internal/lang"
	"github.com/boolsp/boolsp/analysis/internal/lang/truth"
	"github.com/boolsp/boolsp/analysis/internal/text"
	"github.com/boolsp/boolsp/engine"
)

func init() {
	lang.Register(lang.Language{ID: "pla", Extensions: []string{".pla"}, LineComment: "#", Frontend: frontend{}})
}

type frontend struct{}

func (frontend) LimitsNesting() {}

func (frontend) Parse(ctx context.Context, source lang.Source) (lang.File, error) {
	return ReadArray(ctx, source.Text), ctx.Err()
}

// An Array is a PLA as a [lang.File]. It has no candidates, since its rule and its rewrites work on its rows.
type Array struct {
	lang.Bare
	File *File
	// Logic has the function of each output. It is nil if the PLA has an error.
	Logic []*engine.Function

	source string
}

// ReadArray parses a PLA and gives its rows to the engine. The result is of no use if the context has ended.
func ReadArray(ctx context.Context, source string) *Array {
	f := Parse(source)
	a := &Array{Bare: lang.Bare{Problems: f.Problems}, File: f, source: source}
	if f.Failed() {
		return a
	}
	functions, err := engine.NewFunctions(ctx, len(f.Inputs.Names), len(f.Outputs.Names), f.Rows, f.Unlisted)
	if err != nil {
		a.Problems = append(a.Problems, truth.Refusal(source, f.Header, f.Starts, f.Outputs.Names, err))
		return a
	}
	a.Logic = functions
	return a
}

// Scan implements [lang.File]. Each output counts as a condition.
func (a *Array) Scan(ctx context.Context, span text.Span) lang.Scan {
	scan := a.Bare.Scan(ctx, span)
	scan.Conditions = len(a.Logic)
	return scan
}

// Comments implements [lang.File].
func (a *Array) Comments() []text.Span { return Comments(a.source) }

// InCode implements [lang.File].
func (a *Array) InCode(offset int) bool { return lang.Outside(a.Comments(), offset) }
