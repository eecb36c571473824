package kmap

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/design/svg"
)

// Lengths are in pixels.
const (
	pageMargin = 18.0
	diagonal   = 34.0 // how far the line in the corner reaches, to the left and up
	gap        = 18.0 // between the parts of a map
	keySample  = 54.0 // the length of a loop's line in the key
	keyLine    = 24.0
	minWidth   = 300.0 // that the texts of a map may take
)

// SVG returns one picture with the maps one below the other.
func SVG(maps []*Map) string {
	var c canvas
	var titles []string
	width, y := 0.0, pageMargin
	for _, m := range maps {
		d := newDrawing(&c, m.layout())
		y = d.draw(y) + pageMargin
		width = max(width, d.width)
		titles = append(titles, strings.Join(m.Title, " "))
	}
	title := "Karnaugh map of " + strings.Join(titles, "; ")
	return c.Document("kmap", title, math.Ceil(width+2*pageMargin), math.Ceil(y), loopColours)
}

// Inline returns the cells and loops alone, for a page that brings its own style sheet and key. Behind each cell lies a
// rectangle with the cell's cube, which the page can light.
func (m *Map) Inline() string {
	var c canvas
	d := newDrawing(&c, m.layout())
	size := d.drawPanels(point{})
	const opening = `<svg xmlns="http://www.w3.org/2000/svg" width="%g" height="%g" viewBox="0 -12 %[1]g %[2]g">`
	return fmt.Sprintf(opening, size.x, size.y+12) + c.String() + "</svg>"
}

// A drawing is one map with its measures.
type drawing struct {
	*canvas
	layout
	parts  []piece
	insets []float64 // by loop
	cell   point     // its width and height
	margin point     // of a panel, for what stands to the left of its cells and above them
	panel  point     // its width and height with those
	width  float64
}

func newDrawing(c *canvas, l layout) *drawing {
	d := &drawing{canvas: c, layout: l}
	d.parts, d.insets = l.pieces()
	var content point
	for number := range l.Cells {
		size := d.content(number)
		content = point{max(content.x, size.x), max(content.y, size.y)}
	}
	room := 2 * (max(slices.Max(append(d.insets, 0)), firstInset+insetStep) + insetStep)
	d.cell = point{math.Ceil(content.x + room), math.Ceil(content.y + room)}
	if l.Entered {
		d.cell.x += 2 * tagRadius
	} else {
		d.cell.x = d.cell.y
	}
	d.margin = point{max(diagonal+8, svg.FormulaFont.Width(l.names(l.rows))+diagonal-8), diagonal + 8}
	d.panel = point{
		d.margin.x + max(d.cell.x*float64(l.columns.size())+overhang, svg.FormulaFont.Width(l.names(l.columns))),
		d.margin.y + d.cell.y*float64(l.rows.size()) + overhang,
	}
	if caption := l.caption(place{}); caption != "" {
		d.panel = point{max(d.panel.x, d.margin.x+svg.FormulaFont.Width(caption)),
			d.panel.y + svg.FormulaFont.LineHeight()}
	}
	d.width = max(minWidth, (d.panel.x+gap)*float64(l.panelColumns.size())-gap)
	return d
}

// content returns the size of what a cell holds.
func (d *drawing) content(number int) point {
	if lines := d.Cells[number]; d.Entered {
		return point{svg.FormulaFont.Widest(lines), svg.FormulaFont.LineHeight() * float64(len(lines))}
	}
	return point{14, 29}
}

// draw draws the map from a height down, and returns the height at which it ends.
func (d *drawing) draw(y float64) float64 {
	y = d.paragraph(y, titleFont, d.Title) + gap/2
	y = d.key(d.drawPanels(point{pageMargin, y}).y + gap/2)
	for _, note := range d.Notes {
		y = d.paragraph(y, svg.NoteFont, strings.Split(note, " "))
	}
	return y
}

// drawPanels draws the panels from a top left corner, and returns their bottom right one.
func (d *drawing) drawPanels(from point) (to point) {
	for panel := range d.panels() {
		corner := point{from.x + float64(panel.column)*(d.panel.x+gap), from.y + float64(panel.row)*(d.panel.y+gap)}
		d.drawPanel(panel, point{corner.x + d.margin.x, corner.y + d.margin.y})
		to = point{corner.x + d.panel.x, corner.y + d.panel.y}
	}
	return to
}

// paragraph writes pieces as lines that fit the drawing, which grows for a piece that does not.
func (d *drawing) paragraph(y float64, f svg.Font, pieces []string) float64 {
	d.width = max(d.width, f.Widest(pieces))
	for len(pieces) > 0 {
		count := 1
		for count < len(pieces) && f.Width(strings.Join(pieces[:count+1], " ")) <= d.width {
			count++
		}
		d.text(point{pageMargin, y + f.LineHeight()/2}, "start", f, strings.Join(pieces[:count], " "))
		pieces = pieces[count:]
		y += f.LineHeight()
	}
	return y
}

// key shows the line, the label and the term of each loop.
func (d *drawing) key(y float64) float64 {
	entry := 0.0
	for _, loop := range d.Loops {
		entry = max(entry, keySample+8+svg.FormulaFont.Width(loop.Term)+gap)
	}
	if entry == 0 {
		return y
	}
	d.width = max(d.width, entry-gap)
	columns := int((d.width + gap) / entry)
	for i, loop := range d.Loops {
		at := point{pageMargin + float64(i%columns)*entry, y + (float64(i/columns)+0.5)*keyLine}
		d.loop(loop, func() {
			d.stroke(loop, fmt.Sprintf("M%vh%g", point{at.x + 2*tagRadius, at.y}, keySample-2*tagRadius))
			d.tag(loop, point{at.x + tagRadius, at.y})
		})
		d.text(point{at.x + keySample + 8, at.y}, "start", svg.FormulaFont, loop.Term)
	}
	return y + float64((len(d.Loops)+columns-1)/columns)*keyLine + gap/3
}

// drawPanel draws a panel whose first cell has its corner at origin.
func (d *drawing) drawPanel(panel place, origin point) {
	at := func(column, row float64) point { return point{origin.x + column*d.cell.x, origin.y + row*d.cell.y} }
	grid := box{origin, at(float64(d.columns.size()), float64(d.rows.size()))}
	for cell := range d.cells() {
		if corner := at(float64(cell.column), float64(cell.row)); d.Cubes != nil {
			d.Add(`<rect class="cell" data-cube="%s" x="%g" y="%g" width="%g" height="%g" fill="none"/>`,
				d.Cubes[d.number(panel, cell)], corner.x, corner.y, d.cell.x, d.cell.y)
		}
	}
	lines := d.frame(panel, grid, at)
	var shapes []shape
	for _, p := range d.parts {
		if p.panel != panel {
			continue
		}
		from := at(float64(p.columns.first), float64(p.rows.first))
		to := at(float64(p.columns.last+1), float64(p.rows.last+1))
		s := shape{box{from, to}, p.loop, p.open()}
		inset := map[bool]float64{false: d.insets[p.loop], true: -overhang}
		s.from = point{s.from.x + inset[s.open[left]], s.from.y + inset[s.open[top]]}
		s.to = point{s.to.x - inset[s.open[right]], s.to.y - inset[s.open[bottom]]}
		shapes = append(shapes, s)
		d.loop(d.Loops[p.loop], func() {
			d.Add(`<path d="%sZ" fill="currentColor" fill-opacity="0.07"/>`, s.path(true))
			d.stroke(d.Loops[p.loop], s.path(false))
		})
	}
	var texts []box
	for cell := range d.cells() {
		texts = append(texts, d.drawCell(d.number(panel, cell), at(float64(cell.column)+0.5, float64(cell.row)+0.5)))
	}
	for i, spot := range tags(shapes, texts, lines, grid) {
		loop := d.Loops[shapes[i].loop]
		d.loop(loop, func() { d.tag(loop, spot) })
	}
}

// frame draws the grid with all that stands around it, and returns its inner lines.
func (d *drawing) frame(panel place, grid box, at func(column, row float64) point) (lines []box) {
	origin := grid.from
	for column := range d.columns.size() {
		x := at(float64(column), 0).x
		lines = append(lines, box{point{x, origin.y}, point{x, grid.to.y}})
		d.text(point{x + d.cell.x/2, origin.y - overhang - 8}, "middle", digitFont, d.columns.digits(column))
	}
	for row := range d.rows.size() {
		y := at(0, float64(row)).y
		lines = append(lines, box{point{origin.x, y}, point{grid.to.x, y}})
		d.text(point{origin.x - overhang - 4, y + d.cell.y/2}, "end", digitFont, d.rows.digits(row))
	}
	lines = slices.DeleteFunc(lines, func(line box) bool { return line.from == origin })
	path := fmt.Sprintf("M%vl%g %[2]g", origin, -diagonal)
	for _, line := range lines {
		path += fmt.Sprint("M", line.from, "L", line.to)
	}
	d.Add(`<path class="faint" d="%s" color="%s" fill="none" stroke="currentColor" stroke-width="0.8"/>`,
		path, svg.Faint.Light)
	d.Add(`<path d="M%vH%gV%gH%gZ" fill="none" stroke="currentColor" stroke-width="1.3"/>`,
		origin, grid.to.x, grid.to.y, origin.x)
	d.text(point{origin.x - diagonal + 12, origin.y - diagonal}, "start", svg.FormulaFont, d.names(d.columns))
	d.text(point{origin.x - diagonal + 10, origin.y - 9}, "end", svg.FormulaFont, d.names(d.rows))
	below := point{(origin.x + grid.to.x) / 2, grid.to.y + overhang + svg.FormulaFont.LineHeight()/2}
	d.text(below, "middle", svg.FormulaFont, d.caption(panel))
	return lines
}

// drawCell writes what a cell holds around its middle, and returns the box of that.
func (d *drawing) drawCell(number int, middle point) box {
	size, lines := d.content(number), d.Cells[number]
	filled := box{point{middle.x - size.x/2, middle.y - size.y/2}, point{middle.x + size.x/2, middle.y + size.y/2}}
	if !d.Entered {
		middle.y -= 5
		d.text(point{middle.x, middle.y + 16}, "middle", numberFont, strconv.Itoa(number))
	}
	for i, line := range lines {
		f := svg.FormulaFont
		switch line {
		case DontCare:
			f, line = zeroFont, "×"
		case "0":
			f = zeroFont
		case "1":
			f = valueFont
		}
		y := middle.y + (float64(i)-float64(len(lines)-1)/2)*svg.FormulaFont.LineHeight()
		d.text(point{middle.x, y}, "middle", f, line)
	}
	return filled
}
