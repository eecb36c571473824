// Package csvtable reads a truth table from a CSV file, as spreadsheets, Logic Friday, Logisim and Digital save one.
//
// Such files differ in their separator, and may have titles above the table. So each separator is tried, and the header
// is the record above the first one that consists mostly of truth values. Package grid gives the rows their meaning.
package csvtable

import (
	"context"
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/lang/grid"
	"github.com/boolsp/boolsp/analysis/internal/lang/truth"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// Columns say what a CSV file leaves unsaid.
type Columns = grid.Columns

// Recognize reports whether the start of a text has a header and a row, and is no .bool file.
func Recognize(source string) bool {
	source = legible(source[:min(len(source), 1<<20)])
	h, rest := findHeader(source)
	if rest == nil {
		return false
	}
	above := source[:h.span.End]
	return !strings.ContainsAny(text.Of(source, h.span), "(=") && !slices.Contains(strings.Fields(above), "table")
}

// Parse returns the outputs of a table, or nil if it has an error, and the problems with it.
func Parse(ctx context.Context, source string, wanted Columns) (*logic.Share, []finding.Finding) {
	h, records := findHeader(legible(source))
	if records == nil {
		return nil, []finding.Finding{finding.SyntaxError(text.Span{End: text.LineEnd(source, 0)},
			"this is no truth table, which has a row of names and below it rows of values, parted by commas, "+
				"semicolons or tabs; a value is "+truth.Values)}
	}
	t := &grid.Table{Source: source, Buses: h.spreadBuses(), Head: h.span}
	t.Names = h.names
	d := digital{source: source}
	t.Rows = func(yield func(grid.Row) bool) {
		place := records.place
		for more := true; more; more = records.next() {
			d.note(records.cells)
			if !yield(grid.Row{Cells: records.cells, Start: records.start, Place: place}) {
				return
			}
		}
	}
	if slices.Contains(h.names, "") {
		t.Dialect = d.settle
	}
	return t.Read(ctx, wanted)
}
