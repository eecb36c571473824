package document

import (
	"context"

	"github.com/boolsp/boolsp/analysis/internal/lang"
	"github.com/boolsp/boolsp/analysis/internal/lang/boolfile"
	"github.com/boolsp/boolsp/analysis/internal/lang/prose"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// BoolFile returns the document's statements if it is a whole .bool file, or else nil.
func (d *Document) BoolFile() *boolfile.File {
	if adapter, ok := d.File.(boolfile.Adapter); ok && !d.Excerpt {
		return adapter.File
	}
	return nil
}

// Statements returns those of a .bool file or of an excerpt, or else nil.
func (d *Document) Statements() *boolfile.File {
	switch file := d.File.(type) {
	case boolfile.Adapter:
		return file.File
	case loneFormula:
		return file.File
	}
	return nil
}

// Edited opens the text that some edits give, in the way that d was opened. In an excerpt they lie within a formula.
func (d *Document) Edited(ctx context.Context, edits []text.Edit) (*Document, error) {
	version := d.Trying(edits...)
	if !d.Excerpt {
		return version.Open(ctx)
	}
	span := d.excerpt.span
	if span.Start == span.End {
		// The formula still starts where it did, while the cursor may now be past its end.
		span = text.At(min(span.Start, edits[0].Start))
	} else {
		span.End += len(version.Text) - len(d.Text)
	}
	return version.OpenExcerpt(ctx, d.excerpt.languageID, span)
}

// An excerptAt is what [Version.OpenExcerpt] was asked for.
type excerptAt struct {
	languageID string
	span       text.Span
}

// OpenExcerpt reads what stands at a span as statements of the .bool language. The identifier is the one that the
// editor has for the language of the text, which need not be one that boolsp reads.
func (v Version) OpenExcerpt(ctx context.Context, languageID string, span text.Span) (*Document, error) {
	span = text.Trim(v.Text, span)
	adapter := boolfile.Adapt(parseExcerpts(ctx, languageID, v.Text, span))
	var file lang.File = adapter
	// A cursor on a delimiter or a bullet means the one formula that goes with it, or its one error.
	if span.Start == span.End && len(adapter.Definitions())+len(adapter.Problems) == 1 {
		file = loneFormula{adapter}
		for i := range adapter.Problems {
			adapter.Problems[i].Context = v.Whole()
		}
	}
	d, err := v.document(ctx, file)
	if err != nil {
		return nil, err
	}
	d.Excerpt = true
	d.excerpt = excerptAt{languageID, span}
	return d, nil
}

// A loneFormula is an excerpt whose only formula touches every span.
type loneFormula struct{ boolfile.Adapter }

func (f loneFormula) Touching(context.Context, text.Span) []*logic.Condition { return f.Definitions() }

func parseExcerpts(ctx context.Context, languageID, source string, span text.Span) *boolfile.File {
	if !prose.Is(languageID) {
		selection := boolfile.Excerpt{Span: prose.Bare(source, span), Around: boolfile.Program}
		return boolfile.ParseExcerpts(ctx, source, selection)
	}
	regions := prose.Regions(languageID, source, span)
	if len(regions) == 0 {
		return boolfile.ParseExcerpts(ctx, source, inRunningText(source, span))
	}
	var formulas []boolfile.Excerpt
	for _, r := range regions {
		if !r.Program {
			formulas = append(formulas, boolfile.Excerpt{
				Span: prose.Bare(source, r.Inner), Whole: !r.Block, Typeset: r.Math, Evidence: boolfile.AnyOperator,
			})
		}
	}
	file := boolfile.ParseExcerpts(ctx, source, formulas...)
	first := regions[0]
	if span.Start == span.End || !text.Within(span, first.Inner) || len(file.Touching(ctx, span)) > 0 {
		return file
	}
	// The region is more than a formula, as a chain of equations or a program is, so only the selection is read.
	selection := boolfile.Excerpt{Span: prose.Bare(source, span), Around: boolfile.Program, Whole: !first.Block}
	if first.Math {
		selection.Around = boolfile.Mathematics
		selection.Typeset = true
	}
	return boolfile.ParseExcerpts(ctx, source, selection)
}

// inRunningText returns the excerpt for a span outside mathematics and code: the selection, or else the line.
func inRunningText(source string, span text.Span) boolfile.Excerpt {
	line := prose.Line(source, span.Start)
	if span.Start == span.End {
		return boolfile.Excerpt{Span: prose.Bare(source, line), Around: boolfile.Prose, Evidence: boolfile.AnySymbol}
	}
	selection := prose.Bare(source, span)
	if line.Start <= selection.End {
		selection.Start = max(selection.Start, line.Start)
	}
	return boolfile.Excerpt{Span: selection, Around: boolfile.Prose}
}
