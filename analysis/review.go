package analysis

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/design"
	"github.com/boolsp/boolsp/analysis/internal/lang"
	"github.com/boolsp/boolsp/analysis/internal/refactor"
	"github.com/boolsp/boolsp/analysis/internal/review"
)

// OpenCondition reads a text as one condition of a programming language. It returns a file that has nothing else, and
// the place of the condition in that.
func (w *Workspace) OpenCondition(ctx context.Context, language Language, condition string) (*File, Span, error) {
	entry := lang.ByID(string(language))
	if entry == nil || entry.Phrasebook == nil {
		return nil, Span{}, fmt.Errorf("boolsp reads no lone condition in the language %q", language)
	}
	condition = strings.TrimSpace(condition)
	start := strings.Index(entry.Phrasebook.Frame, "%s")
	span := Span{Start: start, End: start + len(condition)}
	f, err := w.Open(ctx, "", language, fmt.Sprintf(entry.Phrasebook.Frame, condition), Options{})
	if err != nil {
		return nil, span, err
	}
	c, err := review.ConditionAt(ctx, f.doc, span)
	whole := err == nil && strings.Trim(f.doc.Text[span.Start:max(span.Start, c.Root.Span.Start)], "( ") == "" &&
		strings.Trim(f.doc.Text[min(span.End, c.Root.Span.End):span.End], ") ") == ""
	if !whole || !review.Balanced(condition) || len(f.doc.File.Scan(ctx, f.doc.Whole()).Unread) > 0 {
		return nil, span, errors.Join(ctx.Err(), fmt.Errorf("this is not one condition in %s", language))
	}
	return f, span, nil
}

// FunctionAt returns the outermost condition at a span as a function of its atoms. Values of those that cannot occur
// are its don't-cares.
func (f *File) FunctionAt(ctx context.Context, span Span) (*Function, error) {
	c, err := review.ConditionAt(ctx, f.doc, span)
	if err != nil {
		return nil, err
	}
	function, err := design.FunctionOf(review.Informed(c))
	if err != nil {
		return nil, err
	}
	wrapped := wrapFunction(function)
	wrapped.file, wrapped.condition = f, c
	return wrapped, nil
}

// A Report is a table on a condition, with some sentences. Its texts have the user's code in backquotes, except in the
// rows.
type Report struct {
	Title string     `json:"title"`
	Rows  [][]string `json:"rows"` // the first is the head
	Notes []string   `json:"notes"`

	table *review.Table
	data  any
	code  func() (string, error)
}

func newReport(table *review.Table, data any) *Report {
	notes := append([]string{}, convertAll(table.Notes, review.Prose.String)...)
	return &Report{Title: table.Title.String(), Rows: table.Cells(review.Prose.Bare), Notes: notes, table: table,
		data: data}
}

// Tests returns the fewest tests that it finds for modified condition/decision coverage of the condition at a span.
func (f *File) Tests(ctx context.Context, span Span) (*Report, error) {
	tests, err := review.TestsAt(ctx, f.doc, span)
	if err != nil {
		return nil, err
	}
	report := newReport(tests.Table(), tests)
	report.code = tests.Code
	return report, nil
}

// Cases returns the decision table of the `if` chain or the switch at a span, or else of the condition there.
func (f *File) Cases(ctx context.Context, span Span) (*Report, error) {
	cases, err := review.CasesAt(ctx, f.doc, span)
	if err != nil {
		return nil, err
	}
	return newReport(cases.Table(), cases), nil
}

// Reviewable reports whether a span has a condition that [File.Tests] answers for, and a chain or a switch.
func (f *File) Reviewable(ctx context.Context, span Span) (condition, chain bool) {
	_, err := review.ConditionAt(ctx, f.doc, span)
	return err == nil, review.HasChain(ctx, f.doc, span)
}

// Page writes the report out.
func (r *Report) Page(markup Markup) string { return r.table.Page(markup == Markdown) }

// CSV writes its rows.
func (r *Report) CSV() string { return r.table.CSV() }

// Data returns a value whose JSON is that of `boolsp tests` or `boolsp cases`.
func (r *Report) Data() any { return r.data }

// Code writes tests as a table-driven test in the language of their condition.
func (r *Report) Code() (string, error) {
	if r.code == nil {
		return "", errors.New("only tests are written as code")
	}
	return r.code()
}

// Refactorings returns the ways to reshape the condition or the `if` at a span that are verified to keep what it does.
func (f *File) Refactorings(ctx context.Context, span Span) ([]Fix, error) {
	return refactor.At(ctx, f.doc, span)
}
