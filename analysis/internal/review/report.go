package review

import (
	"encoding/csv"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/design/page"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A Table is an answer as a reader sees it.
type Table struct {
	Title Prose
	// Rows start with the head.
	Rows  [][]Prose
	Notes []Prose
}

// Prose is words and code by turns: the first piece is words, the second is code, and so on. Keeping them apart is what
// lets the user's text stay text in Markdown.
type Prose []string

func words(s string) Prose { return Prose{s} }

func code(s string) Prose { return Prose{"", s} }

// then returns the prose with more after it.
func (p Prose) then(more ...Prose) Prose {
	joined := append(Prose{}, p...)
	for _, next := range more {
		if len(joined)%2 == 1 {
			joined = append(joined, "")
		}
		joined = append(joined, next...)
	}
	return joined
}

// joinProse returns some items with the same words between them.
func joinProse(items []Prose, between string) (joined Prose) {
	for i, item := range items {
		if i > 0 {
			joined = joined.then(words(between))
		}
		joined = joined.then(item)
	}
	return joined
}

// Message reads a sentence that has its code in backquotes, as a finding has. If those are not sure to pair up, it is
// all code.
func Message(s string) Prose {
	pieces := strings.Split(s, "`")
	for i := 0; i < len(pieces); i += 2 {
		if len(pieces)%2 == 0 || strings.ContainsAny(pieces[i], "<>[]*_&\\|$") {
			return code(s)
		}
	}
	return pieces
}

func (p Prose) write(mark func(string) string) string {
	var out strings.Builder
	for i, piece := range p {
		if i%2 == 1 && piece != "" {
			piece = mark(text.OneLine(piece))
		}
		out.WriteString(piece)
	}
	return out.String()
}

// Bare returns the prose with nothing around its code.
func (p Prose) Bare() string { return p.write(func(s string) string { return s }) }

// String returns the prose with its code in backquotes.
func (p Prose) String() string { return p.write(func(s string) string { return "`" + s + "`" }) }

// On returns the prose in the markup of a page.
func (p Prose) On(sheet *page.Page) string {
	if sheet.Markdown {
		return p.write(sheet.Code)
	}
	return p.String()
}

// Cells returns the rows, with each cell written in a given way.
func (t *Table) Cells(write func(Prose) string) (rows [][]string) {
	for _, r := range t.Rows {
		cells := make([]string, len(r))
		for i, cell := range r {
			cells[i] = write(cell)
		}
		rows = append(rows, cells)
	}
	return rows
}

// Page returns the table as plain text or as Markdown.
func (t *Table) Page(markdown bool) string {
	p := &page.Page{Markdown: markdown}
	if markdown {
		p.Heading(1, t.Title.On(p))
		p.Table(t.Cells(func(cell Prose) string { return cell.On(p) }))
	} else {
		p.Say("%s", t.Title)
		p.Table(t.Cells(Prose.Bare))
	}
	for _, note := range t.Notes {
		p.Say("%s", note.On(p))
	}
	return p.String() + "\n"
}

// CSV returns the rows alone.
func (t *Table) CSV() string {
	var out strings.Builder
	// A builder takes all that is written to it.
	_ = csv.NewWriter(&out).WriteAll(t.Cells(func(cell Prose) string {
		s := cell.Bare()
		if len(cell) > 1 && strings.IndexAny(s, "=+-@") == 0 {
			// A spreadsheet would run it as a formula.
			return "'" + s
		}
		return s
	}))
	return out.String()
}

// assumptions returns a note on what a problem takes on trust, if anything.
func (p *problem) assumptions() []Prose {
	if len(p.assumes) == 0 {
		return nil
	}
	return []Prose{words("This assumes that ").then(Assumed(p.assumes), words("."))}
}

// Assumed returns some assumptions as a part of a sentence.
func Assumed(assumes []string) Prose {
	var items []Prose
	for _, assumed := range assumes {
		items = append(items, Message(assumed))
	}
	return joinProse(items, ", and ")
}
