// Package page lays out prose, lists and tables as plain text or as Markdown.
//
// A user's text goes through Code or Block and nowhere else, so that Markdown shows it as it is.
package page

import (
	"fmt"
	"strings"

	"github.com/mattn/go-runewidth"
)

// A Page is a run of blocks.
type Page struct {
	Markdown bool
	Width    int // at which plain text wraps, or 0 to leave that to the reader's window
	blocks   []string
}

func (p *Page) String() string { return strings.Join(p.blocks, "\n\n") }

// Bold returns some words with emphasis.
func (p *Page) Bold(s string) string {
	if p.Markdown {
		return "**" + s + "**"
	}
	return s
}

// fence returns at least the given number of backquotes, and more than s has in a row.
func fence(s string, least int) string {
	marks := strings.Repeat("`", least)
	for strings.Contains(s, marks) {
		marks += "`"
	}
	return marks
}

// Code returns a line of text as a code span.
func (p *Page) Code(s string) string {
	if !p.Markdown {
		return s
	}
	marks := fence(s, 1)
	if len(marks) > 1 {
		s = " " + s + " "
	}
	return marks + s + marks
}

// Heading adds a heading of level 1 or 2.
func (p *Page) Heading(level int, s string) {
	if p.Markdown {
		p.blocks = append(p.blocks, strings.Repeat("#", level)+" "+s)
	} else {
		underline := strings.Repeat("=-"[level-1:level], min(max(p.Width, 1), runewidth.StringWidth(s)))
		p.blocks = append(p.blocks, s+"\n"+underline)
	}
}

// Say adds a paragraph.
func (p *Page) Say(format string, args ...any) {
	p.blocks = append(p.blocks, strings.Join(p.wrap(fmt.Sprintf(format, args...), p.Width), "\n"))
}

// List adds a list, unless it has no item.
func (p *Page) List(items []string) {
	lines := make([]string, len(items))
	for i, item := range items {
		lines[i] = "- " + strings.Join(p.wrap(item, max(0, p.Width-len("- "))), "\n  ")
	}
	if len(items) > 0 {
		p.blocks = append(p.blocks, strings.Join(lines, "\n"))
	}
}

// Block adds lines that are to be shown as they are.
func (p *Page) Block(lines string) {
	if marks := fence(lines, 3); p.Markdown {
		lines = marks + "text\n" + lines + "\n" + marks
	}
	p.blocks = append(p.blocks, lines)
}

func (p *Page) wrap(s string, width int) []string {
	if p.Markdown || width == 0 {
		return []string{s}
	}
	return Wrap(strings.Split(s, " "), width)
}

// Wrap joins pieces with spaces into lines of at most the given width. A piece that is wider gets a line of its own.
func Wrap(pieces []string, width int) []string { return WrapBy(runewidth.StringWidth, pieces, width) }

// WrapBy is [Wrap] with another measure of a piece.
func WrapBy(measure func(string) int, pieces []string, width int) (lines []string) {
	used := 0
	for _, piece := range pieces {
		size := measure(piece)
		if last := len(lines) - 1; last >= 0 && used+1+size <= width {
			lines[last] += " " + piece
			used += 1 + size
		} else {
			lines = append(lines, piece)
			used = size
		}
	}
	return lines
}
