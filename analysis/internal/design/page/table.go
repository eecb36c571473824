package page

import (
	"slices"
	"strings"

	"github.com/mattn/go-runewidth"
)

const (
	// gutter parts the columns of a plain table.
	gutter = "  "
	// narrowest is the width below which a column is not wrapped.
	narrowest = 16
	// widest is the width up to which a Markdown column is padded, so that its source reads as a table too.
	widest = 60
)

// Table adds a table whose first row is its head.
func (p *Page) Table(rows [][]string) {
	if p.Markdown {
		p.blocks = append(p.blocks, markdownTable(rows))
	} else {
		p.blocks = append(p.blocks, p.plainTable(rows))
	}
}

func widths(rows [][]string) []int {
	widths := make([]int, len(rows[0]))
	for _, row := range rows {
		for i, cell := range row {
			widths[i] = max(widths[i], runewidth.StringWidth(cell))
		}
	}
	return widths
}

func markdownTable(rows [][]string) string {
	escaped := make([][]string, len(rows))
	for i, row := range rows {
		for _, cell := range row {
			escaped[i] = append(escaped[i], strings.ReplaceAll(cell, "|", `\|`))
		}
	}
	columns := widths(escaped)
	for i := range columns {
		columns[i] = min(max(columns[i], 1), widest)
	}
	var lines []string
	for _, row := range slices.Insert(escaped, 1, rule(columns)) {
		lines = append(lines, "| "+strings.Join(padded(row, columns), " | ")+" |")
	}
	return strings.Join(lines, "\n")
}

// plainTable narrows the widest columns until the table fits the page, and wraps their cells.
func (p *Page) plainTable(rows [][]string) string {
	columns := widths(rows)
	excess := len(gutter)*(len(columns)-1) - p.Width
	for _, width := range columns {
		excess += width
	}
	for ; p.Width > 0 && excess > 0 && slices.Max(columns) > narrowest; excess-- {
		columns[slices.Index(columns, slices.Max(columns))]--
	}
	var wrapped [][]string
	headLines := 0
	for r, row := range rows {
		top := len(wrapped)
		for i, cell := range row {
			for k, line := range p.wrap(cell, max(1, columns[i])) {
				if top+k == len(wrapped) {
					wrapped = append(wrapped, make([]string, len(row)))
				}
				wrapped[top+k][i] = line
			}
		}
		if r == 0 {
			headLines = len(wrapped)
		}
	}
	columns = widths(wrapped)
	var lines []string
	for _, row := range slices.Insert(wrapped, headLines, rule(columns)) {
		lines = append(lines, strings.TrimRight(strings.Join(padded(row, columns), gutter), " "))
	}
	return strings.Join(lines, "\n")
}

func rule(widths []int) (cells []string) {
	for _, width := range widths {
		cells = append(cells, strings.Repeat("-", width))
	}
	return cells
}

func padded(row []string, widths []int) (cells []string) {
	for i, cell := range row {
		cells = append(cells, runewidth.FillRight(cell, widths[i]))
	}
	return cells
}
