package schematic

import (
	"fmt"
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/design/svg"
	"github.com/boolsp/boolsp/analysis/internal/text"
	"github.com/boolsp/boolsp/engine"
)

// Lengths are in pixels.
const (
	unit         = 8.0
	margin       = 16.0
	labelGap     = 7.0
	trackPitch   = 12.0
	channelEdge  = 14.0 // between a column and the nearest track
	gateWidth    = 40.0
	bubbleRadius = 3.5
	columnWidth  = gateWidth + 2*bubbleRadius
	dotRadius    = 2.8
	pen          = `stroke="currentColor" stroke-width="1.4" stroke-linecap="round" stroke-linejoin="round"`
)

// SVG returns the picture, with its size below it.
func (d *Drawing) SVG() string {
	var c svg.Canvas
	width, y := d.draw(&c)
	y += svg.NoteFont.LineHeight()
	c.Text(margin, y, "start", svg.NoteFont, d.size)
	width = max(width, svg.NoteFont.Width(d.size)+2*margin)
	title := "Circuit for " + text.Brief(strings.Join(d.circuit.Outputs, ", ")) + ": " + d.size
	return c.Document("circuit", title, width, y+margin, nil)
}

// Inline returns the gates and wires alone, for a page that brings its own style sheet. Its label gives the size.
func (d *Drawing) Inline() string {
	var c svg.Canvas
	width, height := d.draw(&c)
	const opening = `<svg xmlns="http://www.w3.org/2000/svg" width="%g" height="%g" viewBox="0 0 %[1]g %[2]g" ` +
		`aria-label="%s">`
	return fmt.Sprintf(opening, width, height+margin, d.size) + c.String() + "</svg>"
}

func level(halfUnits int) float64 { return margin + float64(halfUnits)*unit/2 }

func labelWidth(layer []*part) (width float64) {
	for _, p := range layer {
		width = max(width, svg.FormulaFont.Width(text.Brief(p.label)))
	}
	return width
}

// draw returns where the drawing ends. The symbols come last, and their paper hides the ends of the wires.
func (d *Drawing) draw(c *svg.Canvas) (width, height float64) {
	var wires wiring
	var symbols svg.Canvas
	x := margin + labelWidth(d.layers[0]) + labelGap
	for i, layer := range d.layers {
		end := x
		if i > 0 && i < len(d.channels) {
			end += columnWidth
		}
		for _, p := range layer {
			wires.through(p, x, end)
			drawPart(&symbols, p, x)
			height = max(height, level(2*(p.y+p.reach())))
		}
		x = end
		if i < len(d.channels) {
			x = wires.channel(d.channels[i], x)
		}
	}
	c.Add(`<path class="wires" d="%s" fill="none" %s/>`, wires.path.String(), pen)
	c.WriteString(wires.dots.String() + symbols.String())
	return x + labelGap + labelWidth(d.layers[len(d.layers)-1]) + margin, height
}

type wiring struct {
	path strings.Builder
	dots svg.Canvas
}

func (w *wiring) across(from, to, y float64) { fmt.Fprintf(&w.path, "M%g %gH%g", from, y, to) }

// through draws the wires within a column.
func (w *wiring) through(p *part, from, to float64) {
	y := level(2 * p.y)
	switch p.kind {
	case wire:
		w.across(from, to, y)
	case gate, inverter:
		middle := from + gateWidth/2
		for i := range p.sources {
			w.across(from, middle-4, level(2*p.pin(i)))
		}
		w.across(middle+4, to, y)
	}
}

// channel draws one from its left edge, and returns its right edge. A dot marks where three wires or four meet.
func (w *wiring) channel(c channel, left float64) (right float64) {
	trackAt := func(t *trunk) float64 { return left + channelEdge + float64(t.track)*trackPitch }
	right = left + 2*channelEdge + float64(max(0, c.tracks-1))*trackPitch
	for _, y := range c.straight {
		w.across(left, right, level(y))
	}
	for _, t := range c.trunks {
		x, from := trackAt(t), left
		if t.feeder != nil {
			from = trackAt(t.feeder)
		}
		top, bottom := t.span()
		w.across(from, x, level(t.left))
		fmt.Fprintf(&w.path, "M%g %gV%g", x, level(top), level(bottom))
		if t.feeds {
			continue
		}
		for _, y := range t.right {
			w.across(x, right, level(y))
			if t.passes(y) || y == t.left {
				w.dot(x, level(y))
			}
		}
		if t.passes(t.left) && !slices.Contains(t.right, t.left) {
			w.dot(x, level(t.left))
		}
	}
	return right
}

func (w *wiring) dot(x, y float64) {
	w.dots.Add(`<circle class="junction" cx="%g" cy="%g" r="%g" fill="currentColor"/>`, x, y, dotRadius)
}

// drawPart draws the label of a port, or a symbol in the distinctive shapes of IEEE 91.
func drawPart(c *svg.Canvas, p *part, x float64) {
	y := level(2 * p.y)
	switch p.kind {
	case input:
		c.Text(x-labelGap, y, "end", svg.FormulaFont, text.Brief(p.label))
	case output:
		c.Text(x+labelGap, y, "start", svg.FormulaFont, text.Brief(p.label))
	case gate, inverter:
		c.Add(`<g class="gate %s" transform="translate(%g %g)" %s>`, p.name(), x, y, pen)
		tip := drawShape(c, p)
		if p.bubble {
			c.Add(`<circle class="paper" cx="%g" r="%g" fill="%s"/>`, tip+bubbleRadius, bubbleRadius, svg.Paper.Light)
		}
		c.Add(`</g>`)
	}
}

func (p *part) name() string {
	switch {
	case p.kind == inverter:
		return "not"
	case p.bubble:
		return [...]string{engine.AndGate: "nand", engine.OrGate: "nor", engine.XorGate: "xnor"}[p.op]
	}
	return p.op.String()
}

// drawShape draws the body of a symbol around the line of its output, and returns where its tip is.
func drawShape(c *svg.Canvas, p *part) (tip float64) {
	body := func(format string, args ...any) {
		c.Add(`<path class="paper" d="%sZ" fill="%s"/>`, fmt.Sprintf(format, args...), svg.Paper.Light)
	}
	half := float64(len(p.sources)) * unit
	// shield is the body of an OR whose back starts at the given place.
	shield := func(back float64) {
		body("M%g %gH14Q31 %[2]g 40 0Q31 %[3]g 14 %[3]gH%[1]gQ%[4]g 0 %[1]g %[2]g", back, -half, half, back+14)
	}
	switch {
	case p.kind == inverter:
		body("M12 -10L31 0L12 10")
		return 31
	case p.op == engine.AndGate:
		nose := min(half, 24)
		body("M0 %gH%gA%g %g 0 0 1 %[2]g %[4]gH0", -half, gateWidth-nose, nose, half)
	case p.op == engine.OrGate:
		shield(0)
	default:
		shield(5)
		c.Add(`<path d="M-1 %gQ13 0 -1 %g" fill="none"/>`, -half, half)
	}
	return gateWidth
}
