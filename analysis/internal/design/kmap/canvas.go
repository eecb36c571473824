package kmap

import "github.com/boolsp/boolsp/analysis/internal/design/svg"

var (
	// Each has a contrast of 4.5 or more on its paper.
	loopColours = []svg.Colour{
		{Light: "#0066b3", Dark: "#5cb8f2"}, {Light: "#c24a00", Dark: "#ff9d5c"}, {Light: "#00785a", Dark: "#45d4a4"},
		{Light: "#9c3c98", Dark: "#e69de2"}, {Light: "#806600", Dark: "#e3c84f"}, {Light: "#c2185b", Dark: "#ff8fb3"},
		{Light: "#4d4dcc", Dark: "#adadff"},
	}
	// Their number has no factor in common with that of the colours, so that 35 loops all look different.
	loopDashes = []string{"none", "8 4", "0.1 4", "10 4 0.1 4", "3.5 4.5"}
)

var (
	titleFont  = svg.Font{Size: 17, Attributes: svg.Serif}
	valueFont  = svg.Font{Size: 19, Attributes: ` font-weight="bold"`}
	zeroFont   = svg.Font{Size: 19}
	digitFont  = svg.Font{Size: 13}
	numberFont = svg.Font{Size: 9, Attributes: svg.NoteFont.Attributes}
	tagFont    = svg.Font{Size: 10, Attributes: ` font-weight="bold"`}
)

// A canvas can draw loops.
type canvas struct{ svg.Canvas }

func (c *canvas) text(p point, anchor string, f svg.Font, s string) { c.Text(p.x, p.y, anchor, f, s) }

// loop opens a group in the colour of a loop, and closes it after draw.
func (c *canvas) loop(l Loop, draw func()) {
	n := l.Style % len(loopColours)
	c.Add(`<g class="loop c%d" data-loop="%s" color="%s">`, n, svg.Escape(l.Label), loopColours[n].Light)
	draw()
	c.Add(`</g>`)
}

func (c *canvas) stroke(l Loop, path string) {
	c.Add(`<path d="%s" fill="none" stroke="currentColor" stroke-width="2" stroke-linecap="round" `+
		`stroke-dasharray="%s"/>`, path, loopDashes[l.Style%len(loopDashes)])
}

func (c *canvas) tag(l Loop, p point) {
	c.Add(`<circle class="paper" cx="%g" cy="%g" r="%g" fill="%s" stroke="currentColor" stroke-width="1.2"/>`,
		p.x, p.y, tagRadius, svg.Paper.Light)
	c.text(p, "middle", tagFont, l.Label)
}
