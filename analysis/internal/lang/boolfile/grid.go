package boolfile

import (
	"slices"
	"strings"

	"github.com/mattn/go-runewidth"
)

// rowIndent puts the cells of a row under the names in the head.
const rowIndent = "      "

// A grid lays out a table with its columns aligned.
type grid struct {
	names  []string
	inputs int
	widths []int
}

// width is the same in every locale, so that all who format a file get one result.
var width = (&runewidth.Condition{StrictEmojiNeutral: true}).StringWidth

func newGrid(inputs, outputs []string) *grid {
	g := &grid{
		names:  slices.Concat(inputs, outputs),
		inputs: len(inputs),
		widths: make([]int, len(inputs)+len(outputs)),
	}
	g.fit(g.names)
	return g
}

// fit widens the columns to hold the cells of a row.
func (g *grid) fit(cells []string) {
	for i, cell := range cells {
		if len(cell) > g.widths[i] {
			g.widths[i] = max(g.widths[i], width(cell))
		}
	}
}

func (g *grid) head() string { return g.line("table ", g.names) }

func (g *grid) line(lead string, cells []string) string {
	line := []byte(lead)
	for i, cell := range cells {
		if i == g.inputs {
			line = append(line, "| "...)
		}
		line = append(line, cell...)
		if i < len(cells)-1 {
			line = append(line, strings.Repeat(" ", 1+max(0, g.widths[i]-width(cell)))...)
		}
	}
	return string(line)
}
