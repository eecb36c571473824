package kmap

import (
	"slices"
	"strings"

	"github.com/mattn/go-runewidth"
)

const (
	// panelGap parts panels that stand side by side.
	panelGap = "    "
	// bar parts the digits of a row from its cells.
	bar = " │ "
)

// Text returns the map with its title and notes.
func (m *Map) Text() string {
	return strings.Join([]string{strings.Join(m.Title, " "), m.Figure(), strings.Join(m.Notes, "\n")}, "\n\n")
}

// Figure returns the cells, each with the labels of its loops, and the term of each label.
func (m *Map) Figure() string {
	l := m.layout()
	var blocks []string
	for row := range l.panelRows.size() {
		lines, _ := l.panelText(place{row, 0})
		for column := 1; column < l.panelColumns.size(); column++ {
			width := widest(lines)
			beside, _ := l.panelText(place{row, column})
			for i, line := range beside {
				lines[i] = runewidth.FillRight(lines[i], width) + panelGap + line
			}
		}
		for i, line := range lines {
			lines[i] = strings.TrimRight(line, " ")
		}
		blocks = append(blocks, strings.Join(lines, "\n"))
	}
	if key := m.Key(); key != nil {
		blocks = append(blocks, strings.Join(key, "\n"))
	}
	return strings.Join(blocks, "\n\n")
}

// Key returns the label and the term of each loop.
func (m *Map) Key() (key []string) {
	for _, loop := range m.Loops {
		key = append(key, loop.Label+": "+loop.Term)
	}
	return key
}

// A Spot is where [Map.Text] shows a cell or the term of a loop. Lines and columns count from 0, as on a screen.
type Spot struct {
	Line   int      `json:"line"`
	Column int      `json:"column"`
	Width  int      `json:"width"`
	Loops  []string `json:"loops"`         // the labels of those that hold the cell, or that of the term
	Cell   string   `json:"cell,omitzero"` // the value of each map variable; empty for a term
}

// Spots returns those of the cells, at their first lines, and then those of the terms.
func (m *Map) Spots() (spots []Spot) {
	l := m.layout()
	top := 2 // below the title
	for row := range l.panelRows.size() {
		left, height := 0, 0
		for column := range l.panelColumns.size() {
			lines, cells := l.panelText(place{row, column})
			for _, spot := range cells {
				spot.Line += top
				spot.Column += left
				spots = append(spots, spot)
			}
			left, height = left+widest(lines)+len(panelGap), len(lines)
		}
		top += height + 1
	}
	for i, line := range m.Key() {
		loops := []string{m.Loops[i].Label}
		spots = append(spots, Spot{Line: top + i, Width: runewidth.StringWidth(line), Loops: loops})
	}
	return spots
}

func widest(lines []string) (width int) {
	for _, line := range lines {
		width = max(width, runewidth.StringWidth(line))
	}
	return width
}

// cellText returns the lines of a cell. Beside a formula the labels stand apart, so that they do not read as variables.
func (l layout) cellText(panel, cell place) []string {
	lines := slices.Clone(l.Cells[l.number(panel, cell)])
	labels := strings.Join(l.labelsAt(panel, cell), "")
	switch {
	case labels == "":
	case l.Entered:
		lines = append(lines, "["+labels+"]")
	default:
		lines[0] += " " + labels
	}
	return lines
}

// measure returns the width of the widest cell, and for each row of a panel the height of its tallest in any panel.
func (l layout) measure() (width int, heights []int) {
	width = max(2, l.columns.count)
	heights = make([]int, l.rows.size())
	for panel := range l.panels() {
		for cell := range l.cells() {
			lines := l.cellText(panel, cell)
			width = max(width, widest(lines))
			heights[cell.row] = max(heights[cell.row], len(lines))
		}
	}
	return width, heights
}

// panelText returns the lines of a panel, and where its cells are in them.
func (l layout) panelText(panel place) (lines []string, cells []Spot) {
	corner := l.names(l.columns)
	if l.rows.count > 0 {
		corner = l.names(l.rows) + ` \ ` + corner
	}
	between, across := "  ", "──"
	if l.Entered {
		between, across = bar, "─┼─"
	}
	margin := runewidth.StringWidth(corner)
	width, heights := l.measure()
	line := func(label string, cell func(column int) string) {
		texts := make([]string, l.columns.size())
		for column := range texts {
			texts[column] = runewidth.FillRight(cell(column), width)
		}
		lines = append(lines, runewidth.FillLeft(label, margin)+bar+strings.Join(texts, between))
	}
	if caption := l.caption(panel); caption != "" {
		lines = append(lines, caption)
	}
	line(corner, l.columns.digits)
	for row, height := range heights {
		if row == 0 || l.Entered {
			rules := slices.Repeat([]string{strings.Repeat("─", width)}, l.columns.size())
			lines = append(lines, strings.Repeat("─", margin)+"─┼─"+strings.Join(rules, across))
		}
		for column := range l.columns.size() {
			cell := place{row, column}
			cells = append(cells, Spot{
				Line:   len(lines),
				Column: margin + runewidth.StringWidth(bar) + column*(width+runewidth.StringWidth(between)),
				Width:  width,
				Loops:  l.labelsAt(panel, cell),
				Cell:   l.digits(panel, cell),
			})
		}
		label := l.rows.digits(row)
		for k := range height {
			line(label, func(column int) string {
				return append(l.cellText(panel, place{row, column}), make([]string, height)...)[k]
			})
			label = ""
		}
	}
	return lines, cells
}
