package kmap

import (
	"fmt"
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/design/latex"
)

// Lengths are in the points of TeX.
const (
	texCell      = 34.0 // the side of a cell that holds one digit
	texLine      = 13.0
	texCharacter = 5.5
	texInset     = 0.55 // of a pixel of inset in the SVG
	texOverhang  = 6.0
	texRounding  = 6.0
)

var texDashes = []string{"solid", "dashed", "densely dotted", "dash dot", "densely dashed"}

// LaTeX returns the map with its title and notes. Its formulas and names have to be mathematics.
func (m *Map) LaTeX() string {
	title := `\subsection*{$` + strings.Join(m.Title, " ") + "$}"
	return strings.Join([]string{title, m.TikZ(), latex.Escape(strings.Join(m.Notes, " "))}, "\n\n")
}

// TikZ returns a picture of each panel, and the term of each loop. The formulas and names have to be mathematics.
func (m *Map) TikZ() string {
	t := tikz{layout: m.layout(), cell: point{texCell, texCell}}
	t.parts, t.insets = t.pieces()
	room := 2 * texInset * (slices.Max(append(t.insets, 0)) + insetStep)
	for _, lines := range m.Cells {
		for _, line := range lines {
			t.cell.x = max(t.cell.x, room+texCharacter*float64(1+latex.Width(line)))
		}
		t.cell.y = max(t.cell.y, room+texLine*float64(len(lines)))
	}
	if !m.Entered {
		t.cell.x = t.cell.y
	}
	var pictures, key []string
	for panel := range t.panels() {
		pictures = append(pictures, t.picture(panel))
	}
	for _, loop := range m.Loops {
		key = append(key, fmt.Sprintf(`\mbox{\tikz[baseline=-0.5ex]\draw[%s] (0,0) -- (0.7,0); $%s$}`,
			pen(loop), loop.Term))
	}
	return strings.Join(pictures, "\n\\quad\n") + "\n\n" + strings.Join(key, " \\qquad\n")
}

// pen returns the options that draw a loop. As in the SVG, a dash pattern tells loops apart without their colours.
func pen(l Loop) string {
	var red, green, blue int
	_, _ = fmt.Sscanf(loopColours[l.Style%len(loopColours)].Light, "#%02x%02x%02x", &red, &green, &blue)
	return fmt.Sprintf("thick,%s,draw={rgb,255:red,%d;green,%d;blue,%d}", texDashes[l.Style%len(texDashes)],
		red, green, blue)
}

// A tikz is one map with its measures. Its y runs downwards.
type tikz struct {
	layout
	parts  []piece
	insets []float64 // by loop
	cell   point     // its width and height
}

func (t tikz) at(column, row float64) point { return point{column * t.cell.x, row * t.cell.y} }

func coordinates(p point) string { return fmt.Sprintf("(%.1f,%.1f)", p.x, p.y) }

func (t tikz) picture(panel place) string {
	lines := []string{`\begin{tikzpicture}[x=1pt,y=-1pt]`}
	add := func(format string, args ...any) { lines = append(lines, "  "+fmt.Sprintf(format, args...)) }
	node := func(options string, p point, content string) {
		add(`\node[%s] at %s {%s};`, options, coordinates(p), content)
	}
	end := t.at(float64(t.columns.size()), float64(t.rows.size()))
	add(`\draw (0,0) -- (-24,-24);`)
	if t.columns.count > 0 {
		node("right", point{-22, -26}, "$"+t.names(t.columns)+"$")
	}
	if t.rows.count > 0 {
		node("left", point{-12, -6}, "$"+t.names(t.rows)+"$")
	}
	for column := range t.columns.size() {
		node("above=4pt", t.at(float64(column)+0.5, 0), t.columns.digits(column))
	}
	for row := range t.rows.size() {
		node("left=4pt", t.at(0, float64(row)+0.5), t.rows.digits(row))
	}
	for cell := range t.cells() {
		column, row := float64(cell.column), float64(cell.row)
		add(`\draw[gray] %s rectangle %s;`, coordinates(t.at(column, row)), coordinates(t.at(column+1, row+1)))
		content := "$" + strings.Join(t.Cells[t.number(panel, cell)], `$\\$`) + "$"
		if content == "$"+DontCare+"$" {
			content = `$\times$`
		}
		node("align=center", t.at(column+0.5, row+0.5), content)
	}
	if caption := t.caption(panel); caption != "" {
		node("below=6pt", point{end.x / 2, end.y}, "$"+caption+"$")
	}
	// A loop that wraps around is drawn past the edge and cut off there.
	add(`\begin{scope}`)
	add(`\clip %s rectangle %s;`, coordinates(point{-texOverhang, -texOverhang}),
		coordinates(point{end.x + texOverhang, end.y + texOverhang}))
	for _, p := range t.parts {
		if p.panel == panel {
			from, to := t.corners(p)
			add(`\draw[%s,rounded corners=%gpt] %s rectangle %s;`, pen(t.Loops[p.loop]), texRounding,
				coordinates(from), coordinates(to))
		}
	}
	add(`\end{scope}`)
	return strings.Join(lines, "\n") + "\n" + `\end{tikzpicture}`
}

// corners returns the top left one and the bottom right one of a piece.
func (t tikz) corners(p piece) (from, to point) {
	var insets [4]float64
	for side, open := range p.open() {
		insets[side] = texInset * t.insets[p.loop]
		if open {
			insets[side] = -texOverhang - 2*texRounding
		}
	}
	from = t.at(float64(p.columns.first), float64(p.rows.first))
	to = t.at(float64(p.columns.last+1), float64(p.rows.last+1))
	return point{from.x + insets[left], from.y + insets[top]}, point{to.x - insets[right], to.y - insets[bottom]}
}
