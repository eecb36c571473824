// Package truth has what the truth tables of .bool and CSV files share: their cells, their checks and their meaning.
//
// A reader adds the rows to a [Table] and calls [Table.Check], which finds rows that disagree or are missing.
// [Table.Define] then makes a function of each output.
package truth

import (
	"fmt"
	"math/bits"
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
	"github.com/boolsp/boolsp/engine"
)

const (
	// MaxRows is the most rows that a table may have.
	MaxRows = 1 << 21
	// maxValues is the most output cells that it may have, each counted once for every 32 inputs.
	maxValues = 1 << 23
)

// Silent is the cell of an output on which a row says nothing.
const Silent = '~'

// Values names the cells, for a message.
const Values = "0, 1, F, T, L, H, false, true, or - x ? for either"

var letters = [256]byte{
	'0': '0', 'F': '0', 'f': '0', 'L': '0', 'l': '0',
	'1': '1', 'T': '1', 't': '1', 'H': '1', 'h': '1',
	'-': '-', 'x': '-', 'X': '-', '?': '-',
}

// Cell returns what a word means in a table, as '0', '1' or '-', or 0 if it means nothing.
func Cell(word string) byte {
	switch {
	case len(word) == 1:
		return letters[word[0]]
	case strings.EqualFold(word, "false"):
		return '0'
	case strings.EqualFold(word, "true"):
		return '1'
	case word == "–" || word == "—" || word == "−" || word == "×": // what a word processor makes of - and x
		return '-'
	}
	return 0
}

// A Table gives values to outputs, row by row. Where one row gives a value and another a don't-care, the value holds.
type Table struct {
	Inputs, Outputs []string
	Head            text.Span
	// Else has the value of each output where no row gives one. If it is empty that is 0, with a warning.
	Else string

	cells      strings.Builder
	starts     []int // of each row in the text
	rows       []engine.Row
	distinct   bool // each row is a point of its own
	consistent bool // it is known that no two rows disagree
	overlap    bool // some don't-care meets a value
}

// Add appends a row, which has a cell for each input and each output. It fails past a limit.
func (t *Table) Add(row []byte, start int) error {
	switch most := min(MaxRows, maxValues/(len(t.Outputs)*max(1, (len(t.Inputs)+31)/32))); {
	case len(t.starts) == most:
		return fmt.Errorf("a table of %s and %s has at most %d rows, the limit",
			text.Count(len(t.Inputs), "input"), text.Count(len(t.Outputs), "output"), most)
	case t.cells.Cap()-t.cells.Len() < len(row):
		t.cells.Grow(t.cells.Len() + len(row))
	}
	t.cells.Write(row)
	t.starts = append(t.starts, start)
	return nil
}

// Sparse reports whether the rows are single points, and no more than half of all. It follows Check.
func (t *Table) Sparse() bool { return t.distinct && bits.Len(uint(len(t.rows)-1)) < len(t.Inputs) }

// Excess says how a table of the given size is past a limit, or returns nil.
func Excess(inputs, outputs int) error {
	if inputs > engine.MaxInputs || outputs > engine.MaxOutputs {
		return fmt.Errorf("a table has at most %d inputs and %d outputs, the limit",
			engine.MaxInputs, engine.MaxOutputs)
	}
	return nil
}

// Define makes c, which has its inputs, the function of one output. It follows Check.
func (t *Table) Define(c *logic.Condition, output int) {
	column := logic.Column{Rows: t.rows, Output: output, Unlisted: '0'}
	digits := logic.Vars(c.Inputs)
	if t.Else != "" {
		column.Unlisted = t.Else[output]
	}
	value := column.Where("1", digits)
	if column.Unlisted == '1' {
		value = logic.Gate(logic.Not, column.Where("0", digits))
	}
	switch free, open := column.Where("-", digits), logic.Gate(logic.Not, column.Where("01", digits)); {
	case column.Unlisted == '-':
		c.DontCare = open
	case !t.has(output, '-'):
	case t.overlap:
		c.DontCare = logic.Gate(logic.And, free, open)
	default:
		c.DontCare = free
	}
	c.Name = t.Outputs[output]
	c.Design.Specified = true
	c.Design.Tabular = true
	c.Root = &logic.Node{
		Op: logic.Unit, Args: []*logic.Node{value}, Span: t.Head, Outer: t.Head, Atom: &logic.Atom{
			Literal: logic.Literal{Var: -1},
			Text:    c.Name,
		},
	}
	if !t.overlap {
		c.Design.Column = &column
	}
}

func (t *Table) has(output int, cell byte) bool {
	for _, row := range t.rows {
		if row.Outputs[output] == cell {
			return true
		}
	}
	return false
}

// Cells returns what a word means in a column of the given width, or "" if it means nothing there. The word has a cell
// for each bit, perhaps with underscores between them, or a single don't-care for all.
func Cells(word string, width int) string {
	if whole := Cell(word); whole == '-' || whole != 0 && width == 1 {
		return strings.Repeat(string(whole), width)
	}
	var cells []byte
	for _, c := range strings.ReplaceAll(word, "_", "") {
		cells = append(cells, Cell(string(c)))
	}
	if len(cells) != width || slices.Contains(cells, 0) {
		return ""
	}
	return string(cells)
}
