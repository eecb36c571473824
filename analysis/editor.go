package analysis

import (
	"context"

	"github.com/boolsp/boolsp/analysis/internal/design"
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
	return ide.Take(ctx, ide.Rewrites(ctx, f.doc, span, asked))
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
	return ide.Take(ctx, ide.Conversions(ctx, f.doc, span, asked))
}

// An Offer is some rewrites that are worked out on request, by its function Fixes. If that may take long, it has a
// Title that says what the first would do.
type Offer = ide.Offer

// Offers returns the [File.Rewrites] and the [File.Conversions] without working them out.
func (f *File) Offers(ctx context.Context, span Span, asked bool) []Offer {
	return append(ide.Rewrites(ctx, f.doc, span, asked), ide.Conversions(ctx, f.doc, span, asked)...)
}

// Explainable reports whether a span touches a condition, a `share` statement or a PLA.
func (f *File) Explainable(ctx context.Context, span Span) bool {
	return ide.Explainable(ctx, f.doc, span)
}

// Explain returns the derivation of what stands at a span, as Markdown. An empty method is that of the file's options.
func (f *File) Explain(ctx context.Context, span Span, method engine.Method, form engine.Form) (string, error) {
	derivation, err := f.Derive(ctx, span, method, form, Markdown)
	if err != nil {
		return "", err
	}
	return derivation.Text, nil
}

// A Derivation is a page for an editor's view: its Text, and the Name and the Span of what it is about. Its JSON is
// that of the server's command boolsp.derive.
type Derivation = ide.Derivation

// Derive is [File.Explain] with what a view needs beside the text. For LaTeX that is a whole document. If only the
// method is at fault, the error comes with a derivation that has no text.
func (f *File) Derive(
	ctx context.Context, span Span, method engine.Method, form engine.Form, markup Markup,
) (*Derivation, error) {
	return ide.Explain(ctx, f.doc, span, engine.Options{Method: method, Form: form}, design.Markup(markup))
}

// KMap returns the Karnaugh map of what stands at a span as text, with the loops of a minimal form.
func (f *File) KMap(ctx context.Context, span Span, form engine.Form) (string, error) {
	drawn, err := ide.KMap(ctx, f.doc, span, form)
	return drawn.Text, err
}

// KMapView returns a value whose JSON has the text of [File.KMap], and where its cells and terms are in that.
func (f *File) KMapView(ctx context.Context, span Span, form engine.Form) (any, error) {
	return ide.KMap(ctx, f.doc, span, form)
}

// SetCell returns the fix that gives an output of the list, the table or the PLA at a span another value at one point,
// which has a 0 or a 1 for each input. The value is "0", "1" or "-", or empty for the one of those that comes next.
func (f *File) SetCell(ctx context.Context, span Span, output, point, value string) (Fix, error) {
	return ide.SetCell(ctx, f.doc, span, ide.Cell{Output: output, Point: point, Value: value})
}

// Export writes the functions that a span touches, or the condition there, in some form. The format is text, json or
// one of the [ExportFormats], as for `boolsp min`, or svg for a drawing of the gates. The name is for the module.
func (f *File) Export(ctx context.Context, span Span, name, format string, form Form) (string, error) {
	return ide.Export(ctx, f.doc, span, name, format, design.Form(form))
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
