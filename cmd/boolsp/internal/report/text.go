package report

import (
	"fmt"
	"strings"

	"github.com/mattn/go-runewidth"

	"github.com/boolsp/boolsp/analysis"
	"github.com/boolsp/boolsp/cmd/boolsp/internal/spell"
)

// A Look says how findings are written as text.
type Look struct{ Excerpts, Colors bool }

// The colours, as the parameters of an escape sequence.
const (
	bold  = "1"
	faint = "2"
)

var colors = map[string]string{"hint": "1;36", "info": "1;34", "warning": "1;33", "error": "1;31"}

func (l Look) paint(color, s string) string {
	s = strings.ReplaceAll(spell.Printable(s), "\n", "\uFFFD")
	if l.Colors && s != "" {
		return "\x1b[" + color + "m" + s + "\x1b[0m"
	}
	return s
}

func plain(s string) string { return Look{}.paint("", s) }

// Text returns the lines of a finding.
func (l Look) Text(f Finding) string {
	var out strings.Builder
	color := colors[f.Severity]
	place := fmt.Sprintf("%s:%d:%d:", f.Path, f.Line, f.Column)
	fmt.Fprintln(&out, l.paint(bold, place), l.paint(color, f.Severity+":"), plain(f.Message),
		l.paint(faint, "["+f.Rule+"]"))
	if e := f.excerpt; l.Excerpts {
		number := fmt.Sprintf("%5d", f.Line)
		fmt.Fprintln(&out, l.paint(faint, number+" |"), plain(e.before)+l.paint(color, e.part)+plain(e.after))
		fmt.Fprintln(&out, l.paint(faint, strings.Repeat(" ", len(number))+" |"),
			strings.Repeat(" ", width(e.before))+l.paint(color, strings.Repeat("^", max(1, width(e.part)))))
	}
	for _, fix := range f.Fixes {
		fmt.Fprintf(&out, "    fix (%s): %s\n", fix.Safety, plain(fix.Title))
	}
	if l.Excerpts {
		out.WriteString("\n")
	}
	return out.String()
}

func width(s string) int { return runewidth.StringWidth(plain(s)) }

// An excerpt is the first line of a finding.
type excerpt struct{ before, part, after string }

// reach is the most bytes that an excerpt has of each of its three pieces.
const reach = 80

func excerptOf(source string, span analysis.Span) excerpt {
	tidy := func(s string) string { return strings.Clone(strings.ReplaceAll(strings.ToValidUTF8(s, ""), "\t", " ")) }
	before := source[max(0, span.Start-reach):span.Start]
	if i := strings.LastIndexAny(before, "\r\n"); i >= 0 || len(before) == span.Start {
		before = strings.TrimLeft(before[i+1:], " \t\uFEFF")
	} else {
		before = "…" + before
	}
	length := min(reach, span.End-span.Start)
	rest := source[span.Start:min(len(source), span.Start+length+reach)]
	if i := strings.IndexAny(rest, "\r\n"); i >= 0 {
		rest = rest[:i]
	} else if span.Start+len(rest) < len(source) {
		rest += "…"
	}
	length = min(length, len(rest))
	return excerpt{tidy(before), tidy(rest[:length]), tidy(rest[length:])}
}
