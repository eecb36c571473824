// Package prose finds the places in which Markdown and LaTeX set formulas apart from their sentences: mathematics such
// as $ab + c$, code spans and fenced blocks. It only looks for delimiters; package boolfile reads what is between them.
package prose

import (
	"iter"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/boolsp/boolsp/analysis/internal/text"
)

// The languages of prose, as editors name them. In TeX a backquote opens a quotation, and no code.
var (
	tex   = []string{"latex", "tex", "plaintex", "context"}
	plain = []string{
		"", "plaintext", "text", "txt", "markdown", "mdx", "quarto", "rmd", "pandoc", "rst", "restructuredtext",
		"asciidoc", "org", "typst",
	}
)

// Is reports whether a language is one of prose, and not of programs.
func Is(language string) bool {
	return slices.Contains(tex, language) || slices.Contains(plain, language)
}

// A Region is mathematics or code.
type Region struct {
	Inner, Outer text.Span // without and with its delimiters
	Math         bool
	Block        bool // it is fenced code, in which a line break may end a statement
	Program      bool // the fence names a language of programs
}

// delimiters has the longer of two openers first.
var delimiters = [][2]string{
	{"$$", "$$"}, {"$`", "`$"}, {"$", "$"}, {`\(`, `\)`}, {`\[`, `\]`},
	{`\begin{equation}`, `\end{equation}`},
	{`\begin{equation*}`, `\end{equation*}`},
	{`\begin{displaymath}`, `\end{displaymath}`},
	{"``", "``"}, {"`", "`"},
}

var fence = text.Pattern("^[ \t]*(```+|~~~+)[ \t]*([^`]*)$")

// Regions returns the regions of a text that touch a span, in order.
func Regions(language, source string, span text.Span) (regions []Region) {
	code := !slices.Contains(tex, language)
	keep := func(r Region) {
		if text.Touch(r.Outer, span) {
			regions = append(regions, r)
		}
	}
	paragraph := text.Span{}
	flush := func(next int) {
		if text.Touch(paragraph, span) {
			inline(source, paragraph, code, keep)
		}
		paragraph = text.At(next)
	}
	var block Region
	var marks string // that have opened the block
	for line := range lines(source) {
		written := text.Of(source, line)
		switch opener := fence().FindStringSubmatch(written); {
		case marks != "":
			if opener != nil && strings.HasPrefix(opener[1], marks) && opener[2] == "" {
				block.Inner.End = line.Start
				block.Outer.End = line.End
				marks = ""
				paragraph = text.At(line.End)
				keep(block)
			}
		case code && opener != nil:
			flush(line.End)
			tag, _, _ := strings.Cut(strings.ToLower(strings.TrimSpace(opener[2])), " ")
			math := tag == "math"
			block = Region{
				Inner:   text.At(line.End),
				Outer:   line,
				Math:    math,
				Block:   !math,
				Program: !math && tag != "bool" && !Is(tag),
			}
			marks = opener[1]
		case strings.TrimSpace(written) == "":
			flush(line.End)
		default:
			paragraph.End = line.End
		}
	}
	flush(0)
	if marks != "" {
		block.Inner.End, block.Outer.End = len(source), len(source)
		keep(block)
	}
	return regions
}

func lines(source string) iter.Seq[text.Span] {
	return func(yield func(text.Span) bool) {
		line := text.Span{Start: text.LineStart(source, min(len(source), len(text.BOM)))}
		for line.Start < len(source) {
			line.End = text.LineEnd(source, line.Start)
			if !yield(line) {
				return
			}
			line.Start = text.NextLine(source, line.End)
		}
	}
}

// inline finds the regions within a paragraph.
func inline(source string, paragraph text.Span, code bool, found func(Region)) {
	unclosed := map[string]bool{}
	for at := paragraph.Start; at < paragraph.End; {
		rest := source[at:paragraph.End]
		i := slices.IndexFunc(delimiters, func(d [2]string) bool {
			return strings.HasPrefix(rest, d[0]) && (code || d[0][0] != '`')
		})
		if i < 0 {
			at++
			if rest[0] == '\\' {
				at++
			}
			continue
		}
		opener, closer := delimiters[i][0], delimiters[i][1]
		start, length := at+len(opener), -1
		if !unclosed[closer] {
			length = strings.Index(rest[len(opener):], closer)
		}
		unclosed[closer] = length < 0
		if length < 0 {
			at = start
			continue
		}
		end := start + length + len(closer)
		// In "$5 or $6" the second sign closes nothing.
		next, _ := utf8.DecodeRuneInString(source[end:])
		if closer == "$" && (unicode.IsDigit(next) || unicode.In(next, unicode.Latin)) {
			at = start
			continue
		}
		found(Region{
			Inner: text.Span{Start: start, End: start + length},
			Outer: text.Span{Start: at, End: end},
			Math:  opener[0] != '`',
		})
		at = end
	}
}

var bullet = text.Pattern(`^\s*(?:(?:[-*+>]|[0-9]+[.)])\s+)*`)

// Line returns the line that holds an offset, without the marks of lists and quotations.
func Line(source string, offset int) text.Span {
	line := text.Span{Start: text.LineStart(source, offset), End: text.LineEnd(source, offset)}
	line.Start += len(bullet().FindString(text.Of(source, line)))
	return line
}

// Bare returns a span without the punctuation that ends a sentence or a row of equations.
func Bare(source string, span text.Span) text.Span {
	span = text.Trim(source, span)
	written := strings.TrimSuffix(text.Of(source, span), `\\`)
	written = strings.TrimRightFunc(written, func(r rune) bool { return r == '.' || r == ',' || unicode.IsSpace(r) })
	// Of the thin space `\,` a backslash is left.
	span.End = span.Start + len(strings.TrimSuffix(written, `\`))
	return span
}
