package analysis

import (
	"context"

	"github.com/boolsp/boolsp/analysis/internal/document"
	"github.com/boolsp/boolsp/analysis/internal/ide"
	"github.com/boolsp/boolsp/engine"
)

// ErrNothingThere reports a span that touches no condition.
var ErrNothingThere = document.ErrNothingThere

// Rewrites returns fixes that turn the condition at a span into a minimal SOP or POS, whether or not it has a finding.
// In a PLA there is one fix, for all rows. One that would evaluate an atom without its guard is included only if the
// user has asked for the list.
func (f *File) Rewrites(ctx context.Context, span Span, asked bool) ([]Fix, error) {
	return ide.Rewrites(ctx, f.doc, span, asked)
}

// Minimize returns the fix that puts a selection into a minimal form. That is the condition that holds the span, or the
// operands of it that the span covers exactly. Of several conditions it rewrites those whose rewrite is safe. The fix
// has no edits if there is nothing to change.
func (f *File) Minimize(ctx context.Context, span Span, form engine.Form) (Fix, error) {
	return ide.Minimize(ctx, f.doc, span, form)
}

// Conversions returns the fixes that give the function at a span of a .bool file a hazard-free form or another shape,
// write the formulas there in another notation, or add an empty table. All but the first keep the don't-cares.
func (f *File) Conversions(ctx context.Context, span Span, asked bool) (fixes []Fix, err error) {
	return ide.Conversions(ctx, f.doc, span, asked)
}

// Explainable reports whether a span touches a condition, a `share` statement or a PLA.
func (f *File) Explainable(ctx context.Context, span Span) bool {
	return ide.Explainable(ctx, f.doc, span)
}

// Explain returns the derivation of what stands at a span, as Markdown. An empty method is that of the file's options.
func (f *File) Explain(ctx context.Context, span Span, method engine.Method, form engine.Form) (string, error) {
	return ide.Explain(ctx, f.doc, span, method, form)
}

// KMap returns the Karnaugh map of what stands at a span as text, with the loops of a minimal form.
func (f *File) KMap(ctx context.Context, span Span, form engine.Form) (string, error) {
	return ide.KMap(ctx, f.doc, span, form)
}

// Table returns the truth table of what stands at a span as text.
func (f *File) Table(ctx context.Context, span Span) (string, error) {
	return ide.Table(ctx, f.doc, span)
}

// An Inlay shows a shorter form after a condition.
type Inlay struct {
	Offset int
	Text   string
	Fix    Fix // writes that form; it is always safe, and has no edits for an output of a table
}

// Inlays returns the shortest safe form of each condition in a span that has a finding, and a minimal SOP for each
// function that is given by lists, as an interval or by a table.
func (f *File) Inlays(ctx context.Context, span Span) (inlays []Inlay, err error) {
	found, err := ide.Inlays(ctx, f.doc, span)
	return convertAll(found, func(inlay ide.Inlay) Inlay { return Inlay(inlay) }), err
}

// A Lens tells what a function or a `share` costs, and whether that is minimal.
type Lens struct {
	Note
	Form engine.Form // that the message speaks of
}

// Lenses tells of each function of a .bool file what it costs and whether that is minimal, and of each `share` what its
// functions cost together. Each lens stands at the start of its statement, or at its column of a table.
func (f *File) Lenses(ctx context.Context) (lenses []Lens, err error) {
	found, err := ide.Lenses(ctx, f.doc)
	return convertAll(found, func(lens ide.Lens) Lens { return Lens(lens) }), err
}

// Costs returns the notes of the [File.Lenses].
func (f *File) Costs(ctx context.Context) (notes []Note, err error) {
	lenses, err := f.Lenses(ctx)
	return convertAll(lenses, func(lens Lens) Note { return lens.Note }), err
}
