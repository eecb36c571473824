package analysis

import (
	"context"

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
	front := boolFrontEnd(excerpts(ctx, string(language), source, span))
	// A cursor on a delimiter or a bullet means the one formula that goes with it.
	if all := front.tangled(ctx); span.Start == span.End && len(all)+len(front.problems) == 1 {
		front.touching = func(context.Context, Span) []*logic.Condition { return all }
		if len(all) == 0 {
			front.problems[0].Context = Span{End: len(source)}
		}
	}
	front.excerpt = true
	return version{w, "", language, source, options, false}.file(ctx, front)
}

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
