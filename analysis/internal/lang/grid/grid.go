// Package grid gives a meaning to a table of named columns, whichever kind of file its cells come from. It tells the
// inputs from the outputs, and makes a function of each output.
package grid

import (
	"context"
	"fmt"
	"iter"
	"slices"
	"strings"

	published "github.com/boolsp/boolsp/analysis/internal/csvtable"
	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/lang/boolfile"
	"github.com/boolsp/boolsp/analysis/internal/lang/truth"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// Columns say what a file leaves unsaid.
type Columns = published.Columns

// A Table is a header with the rows below it. Each column is one signal.
type Table struct {
	Source string
	Names  []string // empty for a column without one, which parts the inputs from the outputs
	Head   text.Span
	Buses  []logic.Bus
	Rows   iter.Seq[Row]
	// Inputs is the number of leading columns that are known to be the inputs, or 0.
	Inputs int
	// Dialect, unless it is nil, may change how the rows are read once they are all there. It returns a warning or nil.
	Dialect func(context.Context, *truth.Table) *finding.Finding
}

// A Row is valid until the next is asked for.
type Row struct {
	Cells []string
	Start int
	Place func(cell int) text.Span
}

const lastColumn = "the last column is taken for the only output, and --outputs names others"

type reader struct {
	*Table
	layout
	table    *truth.Table
	problems []finding.Finding
	chosen   bool // the user has named the inputs
}

// Read returns the outputs of the table, or nil if it has an error, and the problems with it.
func (t *Table) Read(ctx context.Context, wanted Columns) (*logic.Share, []finding.Finding) {
	r := &reader{Table: t, chosen: wanted.Inputs != nil}
	var err error
	r.layout, err = t.layout(wanted)
	if err != nil {
		r.fail(t.Head, "%v", err)
		return nil, r.problems
	}
	r.table = &truth.Table{Inputs: t.pick(r.inputs), Outputs: t.pick(r.outputs), Head: t.Head}
	r.readRows(ctx)
	if r.problems != nil {
		return nil, r.problems
	}
	if wanted.Else != 0 {
		r.table.Else = strings.Repeat(string(wanted.Else), len(r.outputs))
	}
	if !r.check(ctx, wanted) {
		return nil, r.problems
	}
	share := &logic.Share{
		Extent: t.Head,
		Inputs: logic.Numbered(r.table.Inputs),
		Style:  boolfile.Textbook(r.table.Inputs),
	}
	module := &logic.Module{Buses: t.Buses}
	for k := range r.outputs {
		c := &logic.Condition{Source: t.Source, Extent: t.Head, Inputs: share.Inputs, Style: share.Style}
		r.table.Define(c, k)
		c.Design.Module = module
		share.Members = append(share.Members, c)
	}
	return share, r.problems
}

// check notes what is wrong with the rows as a whole, and reports whether they give functions.
func (r *reader) check(ctx context.Context, wanted Columns) bool {
	if r.Dialect != nil {
		if warning := r.Dialect(ctx, r.table); warning != nil {
			r.problems = append(r.problems, *warning)
		}
	}
	for _, problem := range r.table.Check(ctx, r.Source) {
		if problem.Rule == finding.MissingRows {
			problem.Message += "; say so with `--else 0`, or make them don't-cares with `--else -`"
		}
		if r.guessed && len(r.inputs) > 1 {
			problem.Message += "; " + lastColumn
		}
		r.problems = append(r.problems, problem)
		if problem.Severity == finding.Error {
			return false
		}
	}
	if r.guessed && r.problems == nil && wanted.Else != 0 && r.table.Sparse() {
		r.problems = []finding.Finding{{
			Span:     r.Head,
			Context:  r.Head,
			Rule:     finding.MissingRows,
			Severity: finding.Warning,
			Message:  "most rows are left out; " + lastColumn,
		}}
	}
	return true
}

func (r *reader) fail(at text.Span, format string, args ...any) {
	r.problems = append(r.problems, finding.SyntaxError(at, fmt.Sprintf(format, args...)))
}

func (r *reader) readRows(ctx context.Context) {
	var values []byte
	for row := range r.Rows {
		switch {
		case r.table.Else != "":
			r.fail(r.line(row), "the row of `else` must be the last")
		case slices.Contains(row.Cells[:min(len(row.Cells), r.outputs[0])], "else"):
			given := r.values(nil, row, r.outputs, truth.Silent)
			r.table.Else = strings.ReplaceAll(string(given), string(truth.Silent), "0")
		default:
			r.checkUnnamed(row)
			values = r.values(r.values(values[:0], row, r.inputs, 0), row, r.outputs, truth.Silent)
			if r.problems != nil {
				return
			}
			if err := r.table.Add(values, row.Start); err != nil {
				r.fail(r.line(row), "%v", err)
				r.problems[0].Rule = finding.Limit
			}
		}
		if r.problems != nil || ctx.Err() != nil {
			return
		}
	}
}

func (r *reader) line(row Row) text.Span {
	return text.Span{Start: row.Start, End: text.LineEnd(r.Source, row.Start)}
}

// checkUnnamed refuses a cell under no name, which shows that the row has slipped.
func (r *reader) checkUnnamed(row Row) {
	for i, cell := range row.Cells {
		accounted := i < len(r.Names) && (r.Names[i] != "" || r.chosen)
		if !accounted && !IsBar(cell) && r.problems == nil {
			r.fail(row.Place(i), "%s stands in column %d, which has no name in the header on line %d; "+
				"name it, or pick the columns with --inputs and --outputs",
				text.Quote(cell), i+1, text.LinesOf(r.Source).Number(r.Head.Start))
		}
	}
}

// decimal matches a 0 or a 1 in the number format of a spreadsheet.
var decimal = text.Pattern(`^[01](?:[.,]0+)?(?:[eE]\+?0+)?$`)

// Meaning returns what a cell means, as '0', '1' or '-', or 0 if it means nothing.
func Meaning(cell string) byte {
	if len(cell) > 1 && cell[0] <= '1' && decimal().MatchString(cell) {
		return cell[0]
	}
	return truth.Cell(cell)
}

// values appends what some cells mean. An empty one means the given value, unless that is 0.
func (r *reader) values(values []byte, row Row, columns []int, empty byte) []byte {
	for _, i := range columns {
		value := empty
		if i < len(row.Cells) && row.Cells[i] != "" {
			value = Meaning(row.Cells[i])
		}
		switch {
		case value != 0 || r.problems != nil:
		case i >= len(row.Cells) || row.Cells[i] == "":
			r.fail(row.Place(i), "this row has no value for the input %s; write - for either", text.Quote(r.Names[i]))
		default:
			r.fail(row.Place(i), "%s is no value for %s, which takes %s; "+
				"to leave a column out, name the others with --inputs and --outputs",
				text.Quote(row.Cells[i]), text.Quote(r.Names[i]), truth.Values)
		}
		values = append(values, value)
	}
	return values
}
