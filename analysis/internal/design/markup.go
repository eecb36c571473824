package design

import (
	"github.com/boolsp/boolsp/analysis/internal/design/kmap"
	"github.com/boolsp/boolsp/analysis/internal/design/latex"
	"github.com/boolsp/boolsp/analysis/internal/design/page"
)

// A Markup is the way in which a derivation is written.
type Markup uint8

// The markups.
const (
	Plain Markup = iota
	Markdown
	LaTeX // for the body of a [latex.Document]
)

// pageWidth is the column at which a plain derivation wraps.
const pageWidth = 110

// A layout sets the blocks of a derivation in some markup. Their parts come from Prose, Code and Math.
type layout interface {
	Prose(text string) string
	Code(text string) string
	Math(formula string) string

	Heading(level int, title string)
	Say(format string, args ...any)
	List(items []string)
	Table(rows [][]string)
	Block(lines string)
	Formulas(lines string)
	Map(m *kmap.Map)

	String() string
}

// layOut returns an empty page, and the group that spells formulas for it.
func (g *Group) layOut(markup Markup) (layout, *Group) {
	if markup == LaTeX {
		return texLayout{&latex.Page{}}, g.Typeset()
	}
	return textLayout{&page.Page{Markdown: markup == Markdown, Width: pageWidth}}, g
}

type textLayout struct{ *page.Page }

func (textLayout) Prose(text string) string     { return text }
func (l textLayout) Math(formula string) string { return l.Code(formula) }
func (l textLayout) Formulas(lines string)      { l.Block(lines) }
func (l textLayout) Map(m *kmap.Map)            { l.Block(m.Figure()) }

type texLayout struct{ *latex.Page }

func (l texLayout) Map(m *kmap.Map) { l.Raw(m.TikZ()) }
