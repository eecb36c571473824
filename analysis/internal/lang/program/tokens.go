package program

import (
	"iter"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A lexeme is as much of a token as skimming needs.
type lexeme struct {
	text.Span
	kind   tokenKind
	indent int // of its line if it is the first on it, else -1
}

type tokenKind uint8

const (
	symbolToken tokenKind = iota
	nameToken
	literalToken
	commentToken
)

// tokens yields those of a text, but for directives.
func (l *Language) tokens(source string) iter.Seq[lexeme] {
	return func(yield func(lexeme) bool) {
		var templates []int // the depth of braces at which each open template goes on
		var before lexeme
		braces := 0
		at := len(source) - len(strings.TrimPrefix(source, text.BOM))
		line := at // where the line starts, or -1 after its first token
		for at < len(source) {
			c, rest := source[at], source[at:]
			t, length := lexeme{indent: -1}, 1
			switch {
			case c <= ' ':
				if at++; (c == '\n' || c == '\r') && !strings.HasSuffix(strings.TrimSuffix(source[:at-1], "\r"), `\`) {
					line = at
				}
				continue
			case inWord(c):
				for length < len(rest) && inWord(rest[length]) {
					length++
				}
				if t.kind = nameToken; c <= '9' && c != '$' {
					t.kind = literalToken
				}
			case c == '"' || c == '\'':
				t.kind, length = literalToken, l.quotation(source[:at], rest)
			case l.has(templated) && (c == '`' || c == '}' && len(templates) > 0 && templates[len(templates)-1] == braces):
				if c == '}' {
					if templates = templates[:len(templates)-1]; !yield(lexeme{Span: text.Span{Start: at, End: at + 1}, indent: -1}) {
						return
					}
				}
				if t.kind, length = literalToken, until(rest, 1, "`", "${"); strings.HasSuffix(rest[:length], "${") {
					t.kind, at, length, templates = symbolToken, at+length-2, 2, append(templates, braces)
				}
			case l.comment(rest) > 0:
				if length = l.comment(rest); !yield(lexeme{Span: text.Span{Start: at, End: at + length}, kind: commentToken}) {
					return
				}
				at += length
				continue
			case c == '#' && l.has(preprocessed) && line >= 0:
				for at = text.LineEnd(source, at); strings.HasSuffix(source[:at], `\`) && at < len(source); {
					at = text.LineEnd(source, text.NextLine(source, at))
				}
				continue
			case c == '/' && l.has(templated) && text.Listed("( , = : [ ! && || ? { ; => return", text.Of(source, before.Span)):
				t.kind, length = literalToken, expression(rest)
			case c == '{':
				braces++
			case c == '}':
				braces--
			case len(rest) > 1 && strings.IndexByte("&|=>:.?<", rest[1]) >= 0:
				for _, symbol := range []string{"===", "!==", "&&", "||", "==", "!=", "<=", ">=", "=>", "->", "::", "??", "?.", "<<", ">>", ":="} {
					if symbol[0] == c && strings.HasPrefix(rest, symbol) {
						length = len(symbol)
						break
					}
				}
			}
			if t.Span = (text.Span{Start: at, End: at + length}); line >= 0 {
				t.indent, line = at-line, -1
			}
			if at, before = t.End, t; !yield(t) {
				return
			}
		}
	}
}

// comment returns the length of the comment that a text starts with, or 0.
func (l *Language) comment(rest string) int {
	switch {
	case l.has(linesEnd) && rest[0] == '#', !l.has(linesEnd) && strings.HasPrefix(rest, "//"):
		return text.LineEnd(rest, 0)
	case !l.has(linesEnd) && strings.HasPrefix(rest, "/*"):
		return through(rest, 2, "*/")
	}
	return 0
}

// quotation returns the length of the string or character that a text starts with, given the text before it.
func (l *Language) quotation(before, rest string) int {
	quote, prefix := rest[:1], strings.TrimRight(before, "#")
	switch {
	case strings.HasPrefix(rest, quote+quote+quote) && !strings.HasSuffix(before, "@"):
		return until(rest, 3, rest[:3])
	case quote == "'" && l.has(attributed) && !strings.HasPrefix(rest, `'\`) && !strings.Contains(rest[1:min(len(rest), 3)], "'") && (len(rest) < 2 || rest[1] < 0x80):
		return 1 // a lifetime
	case quote == "'" && l.has(numericTruth) && before != "" && '0' <= before[len(before)-1] && before[len(before)-1] <= '9':
		return 1 // as in 1'000
	case quote == "'":
	case l.has(attributed) && strings.HasSuffix(prefix, "r"):
		return through(rest, 1, quote+before[len(prefix):])
	case l.has(attributed):
		return until(rest, 1, quote)
	case l.has(numericTruth) && strings.HasSuffix(before, "R") && strings.Contains(rest[:min(len(rest), 18)], "("):
		return through(rest, 1, ")"+rest[1:strings.IndexByte(rest, '(')]+quote)
	case strings.HasSuffix(before, "@") || strings.HasSuffix(before, "@$"):
		length := through(rest, 1, quote)
		for strings.HasPrefix(rest[length:], quote) {
			length = through(rest, length+1, quote)
		}
		return length
	}
	if length := until(rest, 1, quote, "\n", "\r"); rest[length-1] > ' ' {
		return length
	}
	return 1 // an apostrophe in the text of a page
}

// expression returns the length of the regular expression that a text starts with.
func expression(rest string) int {
	length := until(rest, 1, "/", "[", "\n")
	for length < len(rest) && rest[length-1] == '[' {
		length = until(rest, until(rest, length, "]", "\n"), "/", "[", "\n")
	}
	return length
}

// through returns the end of the first closer in a text after an offset, or that of the text.
func through(s string, from int, closer string) int {
	if i := strings.Index(s[min(from, len(s)):], closer); i >= 0 {
		return from + i + len(closer)
	}
	return len(s)
}

// until is through for the first of several closers that no backslash stands before.
func until(s string, from int, closers ...string) int {
	for i := from; i < len(s); i++ {
		if s[i] == '\\' {
			i++
			continue
		}
		for _, closer := range closers {
			if s[i] == closer[0] && strings.HasPrefix(s[i:], closer) {
				return i + len(closer)
			}
		}
	}
	return len(s)
}
