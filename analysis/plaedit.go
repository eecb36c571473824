package analysis

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/lang"
	"github.com/boolsp/boolsp/analysis/internal/lang/pla"
	"github.com/boolsp/boolsp/analysis/internal/text"
	"github.com/boolsp/boolsp/engine"
)

const (
	// maxRedundantRows is the most rows of a PLA that are reported at one time.
	maxRedundantRows = 200
	// maxCoverNotes is the most rows that such a finding points at.
	maxCoverNotes = 8
)

// An array is an open PLA without errors. It has no conditions: its rules and rewrites work on its rows.
type array struct {
	*Group
	source string
	// These are kept once they are complete, under the file's lock.
	redundant []int
	findings  []Finding
	checked   bool
	minimal   map[engine.Form]*attempt
}

type attempt struct {
	fix Fix
	err error
}

func arrayOf(front lang.File, source string) *array {
	read, ok := front.(*pla.Array)
	if !ok || read.Logic == nil {
		return nil
	}
	groups, _ := Groups(functionsOf(read), true)
	return &array{Group: groups[0], source: source, minimal: map[engine.Form]*attempt{}}
}

// redundantRows returns rows of a PLA that can all be deleted, with a finding on each.
func (f *File) redundantRows(ctx context.Context) ([]int, []Finding) {
	a := f.array
	if a == nil {
		return nil, nil
	}
	f.mu.Lock()
	defer f.mu.Unlock()
	if a.checked {
		return a.redundant, a.findings
	}
	a.redundant, a.findings = nil, nil
	rows, _ := engine.RedundantRows(ctx, len(a.Inputs), len(a.Names), a.pla.Rows, a.pla.Unlisted, requestWork)
	kept := func(row int) bool {
		_, goes := slices.BinarySearch(rows, row)
		return !goes
	}
	for _, row := range rows[:min(len(rows), maxRedundantRows)] {
		if cover, ok := a.pla.Cover(ctx, row, kept); ok {
			a.redundant, a.findings = append(a.redundant, row), append(a.findings, a.finding(row, cover))
		}
	}
	a.checked = ctx.Err() == nil
	return a.redundant, a.findings
}

func (a *array) finding(row int, cover []int) Finding {
	span, by := a.pla.Row(a.source, row), "other rows already cover"
	if len(cover) == 1 {
		by = "the row on line " + finding.Line + " already covers"
	}
	f := Finding{
		Span: span, Context: span, Rule: finding.RedundantTerm, Severity: Warning, Unnecessary: true,
		Message: "this row is redundant: " + by + " it",
		Fixes:   []Fix{{Title: "Remove this row", Safety: Safe, Edits: a.pla.Delete(a.source, row)}},
	}
	for _, other := range cover[:min(len(cover), maxCoverNotes)] {
		f.Related = append(f.Related, Note{Span: a.pla.Row(a.source, other), Message: "this row has a part in covering it"})
	}
	return f
}

// minimizeRows returns the fix that puts a minimal form in the place of the rows of a PLA. It has no edits if they cost no more.
func (f *File) minimizeRows(ctx context.Context, form engine.Form) (Fix, error) {
	a := f.array
	f.mu.Lock()
	done := a.minimal[form]
	f.mu.Unlock()
	if done == nil {
		done = &attempt{}
		if done.fix, done.err = a.minimize(ctx, f.options.request(form, len(a.Names))); ctx.Err() != nil {
			return Fix{}, ctx.Err()
		}
		f.mu.Lock()
		a.minimal[form] = done
		f.mu.Unlock()
	}
	return done.fix, done.err
}

func (a *array) minimize(ctx context.Context, options engine.Options) (Fix, error) {
	result, err := a.Minimize(ctx, options)
	if err != nil {
		return Fix{}, advised(err)
	}
	verdict, least := a.Verdict(result, options), pla.Parse(WritePLA([]*Group{a.Group}, result.Forms[:1], options.Form))
	if len(a.pla.Rows) == 0 || a.pla.Unlisted == least.Unlisted && !least.Cheaper(a.pla, options.Cost) {
		return Fix{Title: "The rows cost no more than " + verdict, Safety: Safe}, nil
	}
	edits := a.pla.Replace(a.source, least)
	if !a.pla.Admits(ctx, pla.Parse(text.Apply(a.source, Span{End: len(a.source)}, edits))) {
		return Fix{}, errors.New("the minimized rows are too many to be verified here; `boolsp min` prints them")
	}
	return Fix{Title: fmt.Sprintf("Minimize %s to %s", text.Count(len(a.pla.Rows), "row"), verdict), Safety: Safe, Edits: edits}, nil
}
