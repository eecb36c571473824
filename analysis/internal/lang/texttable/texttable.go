// Package texttable reads the truth tables that are made to be looked at: those of Markdown, and plain ones as
// Logisim-evolution and `boolsp table` write them:
//
//	op[1..0] en | y
//	~~~~~~~~~~~~~~~
//	00       -  | 0
//
// A file may have several. Each is cut into words here, one for each column, and package grid gives it its meaning.
package texttable

import (
	"context"
	"fmt"
	"math/bits"
	"slices"
	"strconv"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/lang/grid"
	"github.com/boolsp/boolsp/analysis/internal/lang/renamed"
	"github.com/boolsp/boolsp/analysis/internal/lang/truth"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
	"github.com/boolsp/boolsp/engine"
)

// A word is the text of one cell, without its markup.
type word struct {
	text string
	span text.Span
}

// A line is a row of words. An empty one, or a bar, parts the inputs from the outputs.
type line struct {
	words []word
	span  text.Span
}

type table struct {
	head line
	rows []line
	hex  bool // a bus may be given in hexadecimal
}

// A column is one signal, or the bits of a bus.
type column struct {
	name  string
	width int
}

// read returns the file of some tables. With several, a column that the user names need be in only one.
func read(ctx context.Context, source string, tables []table, wanted grid.Columns) grid.File {
	var shares []*logic.Share
	var problems []finding.Finding
	var grids []*grid.Table
	names := renamed.In(source)
	for _, t := range tables {
		g, problem := t.withoutLabels().grid(source, names)
		if problem != nil {
			problems = append(problems, *problem)
		} else {
			grids = append(grids, g)
		}
	}
	for _, name := range wanted.Outputs {
		if len(grids) > 1 && !slices.ContainsFunc(grids, func(g *grid.Table) bool { return g.Has(name) }) {
			message := fmt.Sprintf("none of the %d tables has a column %s", len(grids), text.Quote(name))
			return grid.NewFile([]finding.Finding{finding.SyntaxError(grids[0].Head, message)})
		}
	}
	for _, g := range grids {
		own := wanted
		if len(grids) > 1 && wanted.Outputs != nil {
			own.Outputs = slices.DeleteFunc(slices.Clone(wanted.Outputs),
				func(name string) bool { return !g.Has(name) })
			if len(own.Outputs) == 0 {
				continue
			}
		}
		if own.Inputs != nil && own.Outputs == nil && !slices.Contains(g.Names, "") {
			own.Outputs = g.Others(own.Inputs)
		}
		share, found := g.Read(ctx, own)
		shares = append(shares, share)
		problems = append(problems, found...)
	}
	return grid.NewFile(problems, shares...)
}

// grid gives each bit of a bus a column of its own.
func (t table) grid(source string, names renamed.Names) (*grid.Table, *finding.Finding) {
	g := &grid.Table{Source: source, Head: t.head.span}
	var columns []column
	for i, w := range t.head.words {
		signals := []string{grid.CleanName(w.text)}
		if bus, isBus := t.busAt(i); isBus && len(g.Names)+bus.Width() <= engine.MaxInputs+engine.MaxOutputs {
			signals = bus.Bits()
			bus.Name = names.Of(bus.Name)
			g.Buses = append(g.Buses, bus)
		}
		columns = append(columns, column{w.text, len(signals)})
		g.Names = append(g.Names, signals...)
	}
	for i, name := range g.Names {
		g.Names[i] = names.Of(name)
	}
	rows := make([]grid.Row, len(t.rows))
	for i, l := range t.rows {
		var problem *finding.Finding
		rows[i], problem = t.row(l, columns)
		if problem != nil {
			return nil, problem
		}
	}
	g.Rows = slices.Values(rows)
	g.Inputs = enumerated(rows, len(g.Names))
	return g, nil
}

func (t table) row(l line, columns []column) (grid.Row, *finding.Finding) {
	row := grid.Row{Start: l.span.Start, Place: func(cell int) text.Span {
		for i, c := range columns {
			cell -= c.width
			if cell < 0 && len(l.words) == len(columns) {
				return l.words[i].span
			}
		}
		return l.span
	}}
	if len(l.words) != len(columns) {
		return row, t.spread(&row, l, columns)
	}
	for i, c := range columns {
		w := l.words[i]
		if c.width == 1 || w.text == "" || w.text == "else" {
			row.Cells = append(row.Cells, slices.Repeat([]string{w.text}, c.width)...)
			continue
		}
		cells := truth.Cells(w.text, c.width)
		if cells == "" && t.hex {
			cells = hexCells(w.text, c.width)
		}
		if cells == "" {
			return row, new(finding.SyntaxError(w.span,
				fmt.Sprintf("%s is no value for %s, which takes %s of 0, 1 or -",
					text.Quote(w.text), text.Quote(c.name), text.Count(c.width, "bit"))))
		}
		row.Cells = append(row.Cells, strings.Split(cells, "")...)
	}
	return row, nil
}

// spread reads a row whose bits are not grouped as its columns are, such as `010 | 1` below `a b c | y`.
func (table) spread(row *grid.Row, l line, columns []column) *finding.Finding {
	width := 0
	for _, c := range columns {
		width += c.width
	}
	for _, w := range l.words {
		if truth.Cell(w.text) != 0 || grid.IsBar(w.text) {
			row.Cells = append(row.Cells, w.text)
		} else {
			row.Cells = append(row.Cells, strings.Split(w.text, "")...)
		}
	}
	if len(row.Cells) == width {
		return nil
	}
	bars := func(words []word) int {
		return len(words) - len(slices.DeleteFunc(slices.Clone(words), func(w word) bool { return grid.IsBar(w.text) }))
	}
	named := slices.DeleteFunc(slices.Clone(columns), func(c column) bool { return grid.IsBar(c.name) })
	return new(finding.SyntaxError(l.span, fmt.Sprintf("this row has %s, which do not fit the %s of the header",
		text.Count(len(l.words)-bars(l.words), "value"), text.Count(len(named), "column"))))
}

// hexCells returns the bits of a word that has a hexadecimal digit or an x for each four of them, or "".
func hexCells(word string, width int) string {
	if len(word) != (width+3)/4 {
		return ""
	}
	var cells string
	for _, digit := range strings.Split(word, "") {
		value, err := strconv.ParseUint(digit, 16, 4)
		switch {
		case err == nil:
			cells += fmt.Sprintf("%04b", value)
		case digit == "x" || digit == "X" || digit == "-":
			cells += "----"
		default:
			return ""
		}
	}
	spare := len(cells) - width
	if strings.Contains(cells[:spare], "1") {
		return ""
	}
	return cells[spare:]
}

// enumerated returns k if the rows run through all values of their first k columns and there are columns left, or 0. So
// a full adder needs no mark between its inputs and its outputs.
func enumerated(rows []grid.Row, columns int) int {
	k := bits.Len(uint(len(rows))) - 1
	if k < 1 || k >= columns || len(rows) != 1<<k {
		return 0
	}
	seen := make([]bool, len(rows))
	for _, row := range rows {
		point := 0
		for _, cell := range row.Cells[:k] {
			value := grid.Meaning(cell)
			if value != '0' && value != '1' {
				return 0
			}
			point = point<<1 | int(value-'0')
		}
		if seen[point] {
			return 0
		}
		seen[point] = true
	}
	return k
}

func noTable(source, example string) grid.File {
	first := text.Span{End: text.LineEnd(source, 0)}
	return grid.NewFile([]finding.Finding{finding.SyntaxError(first, "there is no truth table in this file; "+example)})
}
