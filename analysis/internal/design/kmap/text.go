package kmap

import (
	"slices"
	"strings"

	"github.com/mattn/go-runewidth"
)

// panelGap parts panels that stand side by side.
const panelGap = "    "

// Text returns the map with its title and notes.
func (m *Map) Text() string {
	return strings.Join([]string{strings.Join(m.Title, " "), m.Figure(), strings.Join(m.Notes, "\n")}, "\n\n")
}

// Figure returns the cells, each with the labels of its loops, and the term of each label.
func (m *Map) Figure() string {
	l := m.layout()
	var blocks []string
	for row := range l.panelRows.size() {
		lines := l.panelText(place{row, 0})
		for column := 1; column < l.panelColumns.size(); column++ {
			width := widest(lines)
			for i, line := range l.panelText(place{row, column}) {
				lines[i] = runewidth.FillRight(lines[i], width) + panelGap + line
			}
		}
		for i, line := range lines {
			lines[i] = strings.TrimRight(line, " ")
		}
		blocks = append(blocks, strings.Join(lines, "\n"))
	}
	var key []string
	for _, loop := range m.Loops {
		key = append(key, loop.Label+": "+loop.Term)
	}
	if key != nil {
		blocks = append(blocks, strings.Join(key, "\n"))
	}
	return strings.Join(blocks, "\n\n")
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
	labels := ""
	for _, loop := range l.Loops {
		if l.inCell(loop, panel, cell) {
			labels += loop.Label
		}
	}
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

func (l layout) panelText(panel place) (lines []string) {
	corner := l.names(l.columns)
	if l.rows.count > 0 {
		corner = l.names(l.rows) + ` \ ` + corner
	}
	between, across := "  ", "──"
	if l.Entered {
		between, across = " │ ", "─┼─"
	}
	margin := runewidth.StringWidth(corner)
	width, heights := l.measure()
	line := func(label string, cell func(column int) string) {
		cells := make([]string, l.columns.size())
		for column := range cells {
			cells[column] = runewidth.FillRight(cell(column), width)
		}
		lines = append(lines, runewidth.FillLeft(label, margin)+" │ "+strings.Join(cells, between))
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
		label := l.rows.digits(row)
		for k := range height {
			line(label, func(column int) string {
				return append(l.cellText(panel, place{row, column}), make([]string, height)...)[k]
			})
			label = ""
		}
	}
	return lines
}
