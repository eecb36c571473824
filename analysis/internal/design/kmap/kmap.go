// Package kmap draws Karnaugh maps with their loops, as text and as SVG.
//
// Rows and columns are in Gray order. A map of five or six variables is two or four panels of four variables, in which
// the cells at the same place are adjacent too.
package kmap

import (
	"fmt"
	"iter"
	"slices"
	"strings"
	"unicode/utf8"
)

// MaxVariables is the most variables that span a map.
const MaxVariables = 6

// panelVariables is the most that span one panel.
const panelVariables = 4

// DontCare is the content of a cell whose value does not matter.
const DontCare = "-"

// A Map is ready to be drawn. All its texts are single lines.
type Map struct {
	Title     []string   // the pieces of a line, between which it may be broken
	Variables []string   // that span it; the first is the highest digit of a cell's number
	Cells     [][]string // the lines of each cell, by number
	Cubes     []string   // for Inline: 0, 1 or - for each input of the function, by cell
	Entered   bool       // the cells hold formulas in other variables
	Loops     []Loop
	Notes     []string
}

// A Loop marks the cells of one term.
type Loop struct {
	Label, Term string
	Cells       string // 0, 1 or - for each variable of the map
	Style       int    // loops of the same style look the same
}

// Labels returns letters to mark loops with, none of which is one of the names or could be taken for a cell's value.
// Those that differ from a name only in case come last.
func Labels(names []string) []string {
	var labels, alike []string
	for _, letter := range strings.Split("PQRSTUVWYZABCDEFGHJKLMNpqrstuvwyzabcefghjkmn", "") {
		switch {
		case slices.Contains(names, letter):
		case slices.ContainsFunc(names, func(name string) bool { return strings.EqualFold(name, letter) }):
			alike = append(alike, letter)
		default:
			labels = append(labels, letter)
		}
	}
	return append(labels, alike...)
}

// An axis is a run of the map's variables.
type axis struct{ first, count int }

func (a axis) size() int { return 1 << a.count }

// digits returns the values of the variables at a position, which is its Gray code: "00", "01", "11", "10".
func (a axis) digits(position int) string {
	return fmt.Sprintf("%b", a.size()|(position^position>>1))[1:]
}

// holds reports whether a loop takes in a position.
func (a axis) holds(l Loop, position int) bool {
	for i, digit := range []byte(a.digits(position)) {
		if asked := l.Cells[a.first+i]; asked != '-' && asked != digit {
			return false
		}
	}
	return true
}

// A layout says which variables run along which axis.
type layout struct {
	*Map
	panelRows, panelColumns, rows, columns axis
}

func (m *Map) layout() layout {
	outer := max(0, len(m.Variables)-panelVariables)
	inner := len(m.Variables) - outer
	return layout{
		Map:          m,
		panelRows:    axis{0, outer / 2},
		panelColumns: axis{outer / 2, outer - outer/2},
		rows:         axis{outer, inner / 2},
		columns:      axis{outer + inner/2, inner - inner/2},
	}
}

// A place is a row and a column: of a panel in the map, or of a cell in a panel.
type place struct{ row, column int }

// digits returns the value of each variable in a cell.
func (l layout) digits(panel, cell place) string {
	ofPanel := l.panelRows.digits(panel.row) + l.panelColumns.digits(panel.column)
	return ofPanel + l.rows.digits(cell.row) + l.columns.digits(cell.column)
}

// number returns the number of a cell.
func (l layout) number(panel, cell place) (n int) {
	for _, digit := range l.digits(panel, cell) {
		n = 2*n + int(digit-'0')
	}
	return n
}

// labelsAt returns those of the loops that hold a cell.
func (l layout) labelsAt(panel, cell place) (labels []string) {
	for _, loop := range l.Loops {
		if l.inCell(loop, panel, cell) {
			labels = append(labels, loop.Label)
		}
	}
	return labels
}

func (l layout) inPanel(loop Loop, panel place) bool {
	return l.panelRows.holds(loop, panel.row) && l.panelColumns.holds(loop, panel.column)
}

func (l layout) inCell(loop Loop, panel, cell place) bool {
	return l.inPanel(loop, panel) && l.rows.holds(loop, cell.row) && l.columns.holds(loop, cell.column)
}

// names returns the variables of an axis, run together if each is one letter.
func (l layout) names(a axis) string {
	if slices.ContainsFunc(l.Variables, func(name string) bool { return utf8.RuneCountInString(name) > 1 }) {
		return strings.Join(l.Variables[a.first:a.first+a.count], ", ")
	}
	return strings.Join(l.Variables[a.first:a.first+a.count], "")
}

// caption gives the values that all cells of a panel have, or "" if there is only one panel.
func (l layout) caption(panel place) string {
	var values []string
	for i, digit := range l.panelRows.digits(panel.row) + l.panelColumns.digits(panel.column) {
		values = append(values, fmt.Sprintf("%s = %c", l.Variables[i], digit))
	}
	return strings.Join(values, ", ")
}

func (l layout) panels() iter.Seq[place] { return places(l.panelRows, l.panelColumns) }
func (l layout) cells() iter.Seq[place]  { return places(l.rows, l.columns) }

func places(rows, columns axis) iter.Seq[place] {
	return func(yield func(place) bool) {
		for i := 0; i < rows.size()*columns.size() && yield(place{i / columns.size(), i % columns.size()}); {
			i++
		}
	}
}
