package ide

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/design"
	"github.com/boolsp/boolsp/analysis/internal/design/kmap"
	"github.com/boolsp/boolsp/analysis/internal/document"
	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/lang/boolfile"
	"github.com/boolsp/boolsp/analysis/internal/lang/truth"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A cell of a map is changed by editing the list or the rows that give its value. The front ends only propose edits.
// The text that each gives is read anew, and has to have the old truth tables but for that one cell.

// A Cell is one value of a function, and what it is to become.
type Cell struct {
	Output string
	Point  string // 0 or 1 for each input of the map
	// Value is "0", "1" or "-". If it is empty, the cell takes the next of those.
	Value string
}

var nextValue = map[byte]string{'0': "1", '1': "-", '-': "0"}

var valueNames = map[string]string{"0": "0", "1": "1", "-": "a don't-care"}

// whyFixed says why the cells of an output cannot be changed, or returns nil. The condition is nil in a PLA.
func whyFixed(d *document.Document, g *design.Group, c *logic.Condition) error {
	switch statements := d.Statements(); {
	case len(g.Inputs) > kmap.MaxVariables:
		return fmt.Errorf("the cells of a map are changed for up to %d variables", kmap.MaxVariables)
	case c == nil && slices.Contains(d.Array().File.Complemented, true):
		return errors.New("the cells of a PLA with a phase are changed in its rows")
	case c == nil, statements == nil && c.Design.Tabular:
		return nil
	case c.InProgram():
		return errors.New("the map of a condition in a program only shows it")
	case statements == nil || !statements.Convert(c).Enumerated():
		return fmt.Errorf("%s is a formula, and only a list or a table has cells to change", text.Quote(c.Name))
	}
	return nil
}

// SetCell returns the fix that changes one cell of the map of what stands at a span.
func SetCell(ctx context.Context, d *document.Document, span text.Span, cell Cell) (finding.Fix, error) {
	g, err := groupAt(ctx, d, text.Trim(d.Text, span), design.NeedsLegend)
	if err != nil {
		return finding.Fix{}, err
	}
	// In a table the cursor may have moved to another column, which does as well for finding the statement.
	c := g.ConditionOf(max(0, slices.Index(g.Names, cell.Output)))
	if err := whyFixed(d, g, c); err != nil {
		return finding.Fix{}, err
	}
	validValue := cell.Value == "" || valueNames[cell.Value] != ""
	if len(cell.Point) != len(g.Inputs) || strings.Trim(cell.Point, "01") != "" || !validValue {
		return finding.Fix{}, fmt.Errorf("there is no cell %s of %s here", cell.Point, text.Quote(cell.Output))
	}
	e := cellEdit{Document: d, condition: c, point: cell.Point}
	if c != nil {
		// A function in a `share` may have fewer inputs than its map.
		e.point = ""
		for _, input := range c.Inputs {
			e.point += string(cell.Point[slices.Index(g.Inputs, input.Text)])
		}
	}
	return e.set(ctx, cell)
}

// A cellEdit is the change of one cell of a statement, or of a file of rows.
type cellEdit struct {
	*document.Document
	condition *logic.Condition // nil in a PLA
	point     string
}

// tables has all that a statement says: its inputs, its outputs and their truth tables.
type tables struct{ inputs, outputs, columns []string }

// tablesIn returns those of the statement in a version of the document, which has not moved its start.
func (e cellEdit) tablesIn(ctx context.Context, d *document.Document) (t tables) {
	functions, _ := design.Functions(d.File)
	for _, f := range functions {
		if e.condition != nil && f.Alone.Span.Start != e.condition.Extent.Start {
			continue
		}
		column, err := f.Logic.Table(ctx)
		if err != nil {
			return tables{}
		}
		t.inputs = f.Inputs
		t.outputs = append(t.outputs, f.Name)
		t.columns = append(t.columns, string(column))
	}
	return t
}

func (e cellEdit) set(ctx context.Context, cell Cell) (finding.Fix, error) {
	want := e.tablesIn(ctx, e.Document)
	output := slices.Index(want.outputs, cell.Output)
	number, _ := strconv.ParseUint("0"+e.point, 2, 0) // The point has been checked.
	if output < 0 {
		return finding.Fix{}, fmt.Errorf("there is no output %s here", text.Quote(cell.Output))
	}
	minterm, column := int(number), want.columns[output]
	value := cmp.Or(cell.Value, nextValue[column[minterm]])
	fix := finding.Fix{Safety: finding.Safe}
	fix.Title = fmt.Sprintf("Minterm %d of %s is %s", minterm, text.Quote(cell.Output), valueNames[value])
	if value[0] == column[minterm] {
		return fix, nil
	}
	want.columns[output] = column[:minterm] + value + column[minterm+1:]
	for _, edits := range e.ways(want, output, minterm) {
		if len(edits) == 0 {
			continue
		}
		fix.Edits = text.Tidy(edits)
		edited, err := e.Edited(ctx, fix.Edits)
		if err != nil {
			return finding.Fix{}, err
		}
		got := e.tablesIn(ctx, edited)
		if slices.Equal(got.inputs, want.inputs) && slices.Equal(got.columns, want.columns) {
			return fix, nil
		}
	}
	if e.condition != nil && e.condition.Design.Assumed != nil && column[minterm] == '-' {
		return finding.Fix{}, fmt.Errorf("an `assume` rules minterm %d out, so it stays a don't-care", minterm)
	}
	return finding.Fix{}, fmt.Errorf("no edit was found that changes minterm %d and nothing else", minterm)
}

// ways returns edits that may give the statement the wanted tables, the gentlest first.
func (e cellEdit) ways(want tables, output, minterm int) (ways [][]text.Edit) {
	values := ""
	for _, column := range want.columns {
		values += string(column[minterm])
	}
	if e.condition == nil {
		return e.Array().File.Set(e.Text, e.point, output, values)
	}
	grid := truth.Grid{Source: e.Text, Rows: e.Whole(), Inputs: len(e.point), Outputs: len(values)}
	if statements := e.Statements(); statements != nil {
		statement := statements.Convert(e.condition)
		if statement.Shape != boolfile.Table {
			return statement.Relist(want.columns[output], minterm)
		}
		grid = statement.Grid()
	}
	for _, change := range grid.Set(e.point, output, values) {
		ways = append(ways, change.Edits)
	}
	return ways
}
