package kmap

import (
	"encoding/xml"
	"fmt"
	"math"
	"strings"
	"unicode"

	"github.com/mattn/go-runewidth"
)

// A colour is one for light paper and its match for dark.
type colour struct{ light, dark string }

var (
	paper = colour{"#ffffff", "#1e1e1e"}
	ink   = colour{"#1a1a1a", "#e8e8e8"}
	faint = colour{"#6b6b6b", "#a0a0a0"}
	// Each has a contrast of 4.5 or more on its paper.
	loopColours = []colour{
		{"#0066b3", "#5cb8f2"}, {"#c24a00", "#ff9d5c"}, {"#00785a", "#45d4a4"}, {"#9c3c98", "#e69de2"},
		{"#806600", "#e3c84f"}, {"#c2185b", "#ff8fb3"}, {"#4d4dcc", "#adadff"},
	}
	// Their number has no factor in common with that of the colours, so that 35 loops all look different.
	loopDashes = []string{"none", "8 4", "0.1 4", "10 4 0.1 4", "3.5 4.5"}
)

// A font is a size and the attributes that go with it.
type font struct {
	size       float64
	attributes string
}

// Without the spacing, a prime is lost in the top of an italic f.
const serif = ` font-family="Georgia,'Times New Roman',serif" font-style="italic" letter-spacing="1.1"`

var (
	titleFont   = font{17, serif}
	formulaFont = font{15, serif}
	valueFont   = font{19, ` font-weight="bold"`}
	zeroFont    = font{19, ""}
	digitFont   = font{13, ""}
	numberFont  = font{9, ` class="faint" color="` + faint.light + `"`}
	noteFont    = font{11.5, numberFont.attributes}
	tagFont     = font{10, ` font-weight="bold"`}
)

// width estimates how wide a text is, on the generous side, since the reader's fonts are not known.
func (f font) width(s string) (sum float64) {
	for _, r := range s {
		switch {
		case r == ' ' || strings.ContainsRune("'’′,.:;()|!", r):
			sum += 0.38
		case unicode.IsLower(r) || unicode.IsDigit(r):
			sum += 0.62
		default:
			sum += [...]float64{0, 0.84, 1.1}[runewidth.RuneWidth(r)]
		}
	}
	return math.Ceil(sum * f.size)
}

func (f font) widest(lines []string) (width float64) {
	for _, line := range lines {
		width = max(width, f.width(line))
	}
	return width
}

func (f font) lineHeight() float64 { return math.Ceil(1.3 * f.size) }

// A canvas gathers SVG elements.
type canvas struct{ strings.Builder }

func (c *canvas) add(format string, args ...any) { c.WriteString(fmt.Sprintf(format, args...) + "\n") }

func escape(s string) string {
	var escaped strings.Builder
	_ = xml.EscapeText(&escaped, []byte(s))
	return escaped.String()
}

// text writes a line whose middle is at the height of p. The anchor says which of its start, middle and end is at p.
func (c *canvas) text(p point, anchor string, f font, s string) {
	if s != "" {
		c.add(`<text x="%g" y="%.1f" text-anchor="%s" fill="currentColor" font-size="%g"%s>%s</text>`,
			p.x, p.y+0.35*f.size, anchor, f.size, f.attributes, escape(s))
	}
}

// loop opens a group in the colour of a loop, and closes it after draw.
func (c *canvas) loop(l Loop, draw func()) {
	n := l.Style % len(loopColours)
	c.add(`<g class="loop c%d" data-loop="%s" color="%s">`, n, escape(l.Label), loopColours[n].light)
	draw()
	c.add(`</g>`)
}

func (c *canvas) stroke(l Loop, path string) {
	c.add(`<path d="%s" fill="none" stroke="currentColor" stroke-width="2" stroke-linecap="round" `+
		`stroke-dasharray="%s"/>`, path, loopDashes[l.Style%len(loopDashes)])
}

func (c *canvas) tag(l Loop, p point) {
	c.add(`<circle class="paper" cx="%g" cy="%g" r="%g" fill="%s" stroke="currentColor" stroke-width="1.2"/>`,
		p.x, p.y, tagRadius, paper.light)
	c.text(p, "middle", tagFont, l.Label)
}

// document wraps the elements. They carry the light colours themselves, and lie on paper of their own, so that they
// read well on any page and in a viewer that knows no style sheets.
func (c *canvas) document(title string, width, height float64) string {
	var d canvas
	d.add(`<svg xmlns="http://www.w3.org/2000/svg" class="kmap" role="img" width="%g" height="%g" `+
		`viewBox="0 0 %[1]g %[2]g" font-family="Helvetica,Arial,sans-serif" color="%[3]s">`, width, height, ink.light)
	d.add(`<title>%s</title>`, escape(title))
	dark := fmt.Sprintf(".kmap{color:%s}.kmap .paper{fill:%s}.kmap .faint{color:%s}", ink.dark, paper.dark, faint.dark)
	for i, colour := range loopColours {
		dark += fmt.Sprintf(".kmap .c%d{color:%s}", i, colour.dark)
	}
	d.add(`<style>@media (prefers-color-scheme:dark){%s}</style>`, dark)
	d.add(`<rect class="paper" width="%g" height="%g" fill="%s"/>`, width, height, paper.light)
	return d.String() + c.String() + "</svg>\n"
}
