package analysis

import (
	"context"

	"github.com/boolsp/boolsp/analysis/internal/lang"
	"github.com/boolsp/boolsp/analysis/internal/lang/boolfile"
	"github.com/boolsp/boolsp/analysis/internal/lang/prose"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// OpenExcerpt reads what stands at a span of a text in any language as statements of the .bool language. In prose, such as
// Markdown and LaTeX, that is the mathematics or code that the span touches, or else the span itself, or its line. In a
// program it is the span alone, and rewrites need review.
//
// Offsets are those of the whole text. [File.Fix] does not apply to the result.
func (w *Workspace) OpenExcerpt(ctx context.Context, language Language, source string, span Span, options Options) (*File, error) {
	if len(source) > MaxFileSize {
		return nil, ErrTooLarge
	}
	span = text.Trim(source, span)
	adapter := boolfile.Adapt(excerpts(ctx, string(language), source, span))
	var front lang.File = adapter
	// A cursor on a delimiter or a bullet means the one formula that goes with it.
	if all := adapter.Definitions(); span.Start == span.End && len(all)+len(adapter.Problems) == 1 {
		front = loneFormula{adapter}
		if len(all) == 0 {
			adapter.Problems[0].Context = Span{End: len(source)}
		}
	}
	file, err := version{w, "", language, source, options}.file(ctx, front)
	if err == nil {
		file.excerpt = true
	}
	return file, err
}

type loneFormula struct{ boolfile.Adapter }

func (f loneFormula) Touching(context.Context, Span) []*logic.Condition { return f.Definitions() }

func excerpts(ctx context.Context, language, source string, span Span) *boolfile.File {
	selection := boolfile.Excerpt{Span: prose.Bare(source, span), Around: boolfile.Program}
	if !prose.Is(language) {
		return boolfile.ParseExcerpts(ctx, source, selection)
	}
	selected, regions := span.Start < span.End, prose.Regions(language, source, span)
	if len(regions) == 0 {
		if line := prose.Line(source, span.Start); !selected {
			selection.Span, selection.Evidence = prose.Bare(source, line), boolfile.AnySymbol
		} else if line.Start <= selection.Span.End {
			selection.Span.Start = max(selection.Span.Start, line.Start)
		}
		selection.Around = boolfile.Prose
		return boolfile.ParseExcerpts(ctx, source, selection)
	}
	var found []boolfile.Excerpt
	for _, r := range regions {
		if !r.Program {
			found = append(found, boolfile.Excerpt{Span: prose.Bare(source, r.Inner), Whole: !r.Block, Typeset: r.Math, Evidence: boolfile.AnyOperator})
		}
	}
	f := boolfile.ParseExcerpts(ctx, source, found...)
	if !selected || !text.Within(span, regions[0].Inner) || len(f.Touching(ctx, span)) > 0 {
		return f
	}
	// The region is more than a formula, as a chain of equations or a program is.
	if selection.Whole = !regions[0].Block; regions[0].Math {
		selection.Around, selection.Typeset = boolfile.Mathematics, true
	}
	return boolfile.ParseExcerpts(ctx, source, selection)
}
