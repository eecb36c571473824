// Package svg has what all pictures share: their colours for light and dark paper, their text, and their frame.
package svg

import (
	"encoding/xml"
	"fmt"
	"math"
	"strings"
	"unicode"

	"github.com/mattn/go-runewidth"
)

// A Colour is one for light paper and its match for dark.
type Colour struct{ Light, Dark string }

// The colours of the classes paper and faint, and that of all else.
var (
	Paper = Colour{"#ffffff", "#1e1e1e"}
	Faint = Colour{"#6b6b6b", "#a0a0a0"}
	ink   = Colour{"#1a1a1a", "#e8e8e8"}
)

// A Font is a size and the attributes that go with it.
type Font struct {
	Size       float64
	Attributes string
}

// Serif is for formulas. Without the spacing, a prime is lost in the top of an italic f.
const Serif = ` font-family="Georgia,'Times New Roman',serif" font-style="italic" letter-spacing="1.1"`

// The fonts of a formula and of a remark.
var (
	FormulaFont = Font{15, Serif}
	NoteFont    = Font{11.5, ` class="faint" color="` + Faint.Light + `"`}
)

// Width estimates how wide a text is, on the generous side, since the reader's fonts are not known.
func (f Font) Width(s string) (sum float64) {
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
	return math.Ceil(sum * f.Size)
}

// Widest returns the greatest width of some lines.
func (f Font) Widest(lines []string) (width float64) {
	for _, line := range lines {
		width = max(width, f.Width(line))
	}
	return width
}

// LineHeight returns the distance between two lines.
func (f Font) LineHeight() float64 { return math.Ceil(1.3 * f.Size) }

// A Canvas gathers elements.
type Canvas struct{ strings.Builder }

// Add appends a line.
func (c *Canvas) Add(format string, args ...any) { c.WriteString(fmt.Sprintf(format, args...) + "\n") }

// Escape returns a text as it may stand in an element or an attribute.
func Escape(s string) string {
	var escaped strings.Builder
	_ = xml.EscapeText(&escaped, []byte(s))
	return escaped.String()
}

// Text writes a line whose middle is at the height y. The anchor says which of its start, middle and end is at x.
func (c *Canvas) Text(x, y float64, anchor string, f Font, s string) {
	if s != "" {
		c.Add(`<text x="%g" y="%.1f" text-anchor="%s" fill="currentColor" font-size="%g"%s>%s</text>`,
			x, y+0.35*f.Size, anchor, f.Size, f.Attributes, Escape(s))
	}
}

// Document wraps the elements. They carry the light colours themselves, and lie on paper of their own, so that they
// read well on any page and in a viewer that knows no style sheets. The classes c0, c1, … have the given colours.
func (c *Canvas) Document(class, title string, width, height float64, colours []Colour) string {
	var d Canvas
	d.Add(`<svg xmlns="http://www.w3.org/2000/svg" class="%s" role="img" width="%g" height="%g" `+
		`viewBox="0 0 %[2]g %[3]g" font-family="Helvetica,Arial,sans-serif" color="%[4]s">`,
		class, width, height, ink.Light)
	d.Add(`<title>%s</title>`, Escape(title))
	dark := fmt.Sprintf(".%s{color:%s}.%[1]s .paper{fill:%[3]s}.%[1]s .faint{color:%[4]s}",
		class, ink.Dark, Paper.Dark, Faint.Dark)
	for i, colour := range colours {
		dark += fmt.Sprintf(".%s .c%d{color:%s}", class, i, colour.Dark)
	}
	d.Add(`<style>@media (prefers-color-scheme:dark){%s}</style>`, dark)
	d.Add(`<rect class="paper" width="%g" height="%g" fill="%s"/>`, width, height, Paper.Light)
	return d.String() + c.String() + "</svg>\n"
}
