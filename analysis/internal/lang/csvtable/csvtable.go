// Package csvtable reads a truth table from a CSV file, as spreadsheets, Logic Friday and Logisim save one.
//
// Such files differ in their separator, and may have titles above the table. So each separator is tried, and the header
// is the record above the first one that consists mostly of truth values. Package truth gives the rows their meaning.
package csvtable

import (
	"context"
	"fmt"
	"regexp"
	"slices"
	"strings"

	published "github.com/boolsp/boolsp/analysis/internal/csvtable"
	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/lang/boolfile"
	"github.com/boolsp/boolsp/analysis/internal/lang/truth"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// Columns say what a CSV file leaves unsaid.
type Columns = published.Columns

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

const lastColumn = "the last column is taken for the only output, and --outputs names others"

type reader struct {
	*records
	header
	layout
	table    *truth.Table
	problems []finding.Finding
	chosen   bool // the user has named the inputs
}

// Parse returns the outputs of a table, or nil if it has an error, and the problems with it.
func Parse(ctx context.Context, source string, wanted Columns) (*logic.Share, []finding.Finding) {
	r := &reader{chosen: wanted.Inputs != nil}
	r.header, r.records = findHeader(legible(source))
	if r.records == nil {
		r.fail(text.Span{End: text.LineEnd(source, 0)},
			"this is no truth table, which has a row of names and below it rows of values, parted by commas, "+
				"semicolons or tabs; a value is %s", truth.Values)
		return nil, r.problems
	}
	r.spreadBuses()
	var err error
	r.layout, err = r.header.layout(wanted)
	if err != nil {
		r.fail(r.span, "%v", err)
		return nil, r.problems
	}
	r.table = &truth.Table{Inputs: r.pick(r.inputs), Outputs: r.pick(r.outputs), Head: r.span}
	r.readRows(ctx)
	if r.problems != nil {
		return nil, r.problems
	}
	if wanted.Else != 0 {
		r.table.Else = strings.Repeat(string(wanted.Else), len(r.outputs))
	}
	for _, problem := range r.table.Check(ctx, source) {
		if problem.Rule == finding.MissingRows {
			problem.Message += "; say so with `--else 0`, or make them don't-cares with `--else -`"
		}
		if r.guessed && len(r.inputs) > 1 {
			problem.Message += "; " + lastColumn
		}
		r.problems = append(r.problems, problem)
		if problem.Severity == finding.Error {
			return nil, r.problems
		}
	}
	if r.guessed && r.problems == nil && wanted.Else != 0 && r.table.Sparse() {
		r.problems = []finding.Finding{{
			Span:     r.span,
			Context:  r.span,
			Rule:     finding.MissingRows,
			Severity: finding.Warning,
			Message:  "most rows are left out; " + lastColumn,
		}}
	}
	share := &logic.Share{
		Extent: r.span,
		Inputs: logic.Numbered(r.table.Inputs),
		Style:  boolfile.Textbook(r.table.Inputs),
	}
	for k := range r.outputs {
		c := &logic.Condition{Source: source, Extent: r.span, Inputs: share.Inputs, Style: share.Style}
		r.table.Define(c, k)
		share.Members = append(share.Members, c)
	}
	return share, r.problems
}

func (r *reader) fail(at text.Span, format string, args ...any) {
	r.problems = append(r.problems, finding.Finding{
		Span: at, Context: at, Rule: finding.Syntax, Severity: finding.Error, Message: fmt.Sprintf(format, args...),
	})
}

func (r *reader) readRows(ctx context.Context) {
	var row []byte
	for more := true; more && r.problems == nil && ctx.Err() == nil; more = r.next() {
		switch {
		case r.table.Else != "":
			r.fail(r.line(), "the row of `else` must be the last")
		case slices.Contains(r.cells[:min(len(r.cells), r.outputs[0])], "else"):
			r.table.Else = strings.ReplaceAll(string(r.values(nil, r.outputs, truth.Silent)), string(truth.Silent), "0")
		default:
			r.checkUnnamed()
			row = r.values(r.values(row[:0], r.inputs, 0), r.outputs, truth.Silent)
			if r.problems != nil {
				return
			}
			if err := r.table.Add(row, r.start); err != nil {
				r.fail(r.line(), "%v", err)
				r.problems[0].Rule = finding.Limit
			}
		}
	}
}

// checkUnnamed refuses a cell under no name, which shows that the row has slipped.
func (r *reader) checkUnnamed() {
	for i, cell := range r.cells {
		accounted := i < len(r.names) && (r.names[i] != "" || r.chosen)
		if !accounted && !isBar(cell) && r.problems == nil {
			r.fail(r.place(i), "%s stands in column %d, which has no name in the header on line %d; "+
				"name it, or pick the columns with --inputs and --outputs",
				text.Quote(cell), i+1, text.LinesOf(r.source).Number(r.span.Start))
		}
	}
}

// decimal matches a 0 or a 1 in the number format of a spreadsheet.
var decimal = regexp.MustCompile(`^[01](?:[.,]0+)?(?:[eE]\+?0+)?$`)

func meaning(cell string) byte {
	if len(cell) > 1 && cell[0] <= '1' && decimal.MatchString(cell) {
		return cell[0]
	}
	return truth.Cell(cell)
}

// values appends what some cells mean. An empty one means the given value, unless that is 0.
func (r *reader) values(values []byte, columns []int, empty byte) []byte {
	for _, i := range columns {
		value := empty
		if i < len(r.cells) && r.cells[i] != "" {
			value = meaning(r.cells[i])
		}
		switch {
		case value != 0 || r.problems != nil:
		case i >= len(r.cells) || r.cells[i] == "":
			r.fail(r.place(i), "this row has no value for the input %s; write - for either", text.Quote(r.names[i]))
		default:
			r.fail(r.place(i), "%s is no value for %s, which takes %s; "+
				"to leave a column out, name the others with --inputs and --outputs",
				text.Quote(r.cells[i]), text.Quote(r.names[i]), truth.Values)
		}
		values = append(values, value)
	}
	return values
}
