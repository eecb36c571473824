package document

import (
	"context"
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/config"
	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/lang/pla"
	"github.com/boolsp/boolsp/engine"
)

const (
	// maxRedundantRows is the most rows of a PLA that are reported at one time.
	maxRedundantRows = 200
	// maxCoverNotes is the most rows that such a finding points at.
	maxCoverNotes = 8
)

// Array returns the document's PLA, or nil if it is no PLA or has an error.
func (d *Document) Array() *pla.Array {
	if array, ok := d.File.(*pla.Array); ok && array.Logic != nil {
		return array
	}
	return nil
}

// A rowCheck has rows of a PLA that can all be deleted together, and a finding on each.
type rowCheck struct {
	rows     []int
	findings []finding.Finding
	err      error // why the search ended early
}

type rowCheckKey struct{}

func (d *Document) redundantRows(ctx context.Context) rowCheck {
	array := d.Array()
	if array == nil {
		return rowCheck{}
	}
	return Memo(ctx, d, rowCheckKey{}, func() rowCheck { return d.checkRows(ctx, array.File) })
}

func (d *Document) checkRows(ctx context.Context, file *pla.File) rowCheck {
	inputs, outputs := len(file.Inputs.Names), len(file.Outputs.Names)
	redundant, err := engine.RedundantRows(ctx, inputs, outputs, file.Rows, file.Unlisted, config.RequestWork)
	stays := func(row int) bool {
		_, goes := slices.BinarySearch(redundant, row)
		return !goes
	}
	check := rowCheck{err: err}
	for _, row := range redundant[:min(len(redundant), maxRedundantRows)] {
		if cover, verified := file.Cover(ctx, row, stays); verified {
			check.rows = append(check.rows, row)
			check.findings = append(check.findings, d.redundantRow(file, row, cover))
		}
	}
	return check
}

func (d *Document) redundantRow(file *pla.File, row int, cover []int) finding.Finding {
	span := file.Row(d.Text, row)
	f := finding.Finding{
		Span: span, Context: span, Rule: finding.RedundantTerm, Severity: finding.Warning, Unnecessary: true,
		Message: "this row is redundant: other rows already cover it",
		Fixes:   []finding.Fix{{Title: "Remove this row", Safety: finding.Safe, Edits: file.Delete(d.Text, row)}},
	}
	if len(cover) == 1 {
		f.Message = "this row is redundant: the row on line "
		f.CiteLine()
		f.Message += " already covers it"
	}
	for _, other := range cover[:min(len(cover), maxCoverNotes)] {
		note := finding.Note{Span: file.Row(d.Text, other), Message: "this row has a part in covering it"}
		f.Related = append(f.Related, note)
	}
	return f
}
