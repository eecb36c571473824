package boolfile

import (
	"iter"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/boolsp/boolsp/analysis/internal/lang/truth"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// The rows of a table have words of their own, and may be very many. So the lexer makes one token of them all.

// A row is one line below the head of a table.
type row struct {
	code    text.Span // without the comment, and without blanks at its ends
	comment text.Span
}

func isBlank(r rune) bool { return unicode.IsSpace(r) || r == '\u200B' || r == '\uFEFF' }

// rowsIn yields the lines of a span, the blank ones too.
func rowsIn(source string, span text.Span) iter.Seq[row] {
	return func(yield func(row) bool) {
		for at := span.Start; at < span.End; {
			end := at
			for end < span.End && !endsCode[source[end]] {
				end++
			}
			r := row{comment: text.Span{Start: end, End: text.LineEnd(source[:span.End], end)}}
			if strings.HasPrefix(source[end:], "/") && !strings.HasPrefix(source[end:], "//") {
				r.comment.Start = r.comment.End
			}
			code := strings.TrimRightFunc(source[at:r.comment.Start], isBlank)
			r.code = text.Span{Start: at + len(code) - len(strings.TrimLeftFunc(code, isBlank)), End: at + len(code)}
			at = r.comment.End + 1
			if strings.HasPrefix(source[r.comment.End:], "\r\n") {
				at++
			}
			if !yield(r) {
				return
			}
		}
	}
}

var endsCode = [256]bool{'\r': true, '\n': true, '#': true, '/': true}

// opener returns the word in lower-case letters that opens a row, if any.
func (r row) opener(source string) string {
	code := text.Of(source, r.code)
	rest := strings.TrimLeftFunc(code, func(c rune) bool { return 'a' <= c && c <= 'z' })
	if startsInWord(rest) {
		return ""
	}
	return code[:len(code)-len(rest)]
}

// opensTable reports whether the tokens of one line are the head of a table.
func opensTable(source string, line []token) bool {
	return len(line) > 1 && line[1].kind != tOpen && text.Of(source, line[0].span) == "table" &&
		keyword(source, line) != ""
}

// skipRows returns the span of the rows that follow the line break at an offset, with their comments. They go up to
// `end`. Where that is missing they stop after `else`, or before a line that can only open a statement.
func skipRows(source string, at int) (rows text.Span, comments []text.Span) {
	rows, closed := text.Span{Start: at, End: at}, 0
	for r := range rowsIn(source, text.Span{Start: at, End: len(source)}) {
		word := r.opener(source)
		if slices.Contains(keywords, word) || strings.Contains(text.Of(source, r.code), "=") {
			break
		}
		if r.code.Start < r.code.End {
			rows.End = r.code.End
		}
		switch word {
		case "end":
			return rows, comments
		case "else":
			closed = rows.End
		}
		if r.comment.Start < r.comment.End {
			comments = append(comments, r.comment)
		}
	}
	if closed > 0 {
		rows.End = closed
	}
	return rows, text.Inside(comments, rows)
}

// cells appends the words of a row, and each `|`. A word such as `01-` counts as a cell for each of its characters.
func cells(words []text.Span, source string, code text.Span) []text.Span {
	for at := code.Start; at < code.End; {
		end := at
		for end < code.End {
			c, size := rune(source[end]), 1
			if c >= utf8.RuneSelf {
				c, size = utf8.DecodeRuneInString(source[end:])
			}
			if c == ' ' || c == '|' || c == ',' || (c < ' ' || c >= utf8.RuneSelf) && isBlank(c) {
				if end == at && c != '|' {
					at += size
				} else if end > at {
					break
				}
			}
			end += size
			if c == '|' {
				break
			}
		}
		switch word := source[at:end]; {
		case len(word) > 1 && !strings.ContainsFunc(word, func(c rune) bool { return truth.Cell(string(c)) == 0 }):
			for i, c := range word {
				words = append(words, text.Span{Start: at + i, End: at + i + utf8.RuneLen(c)})
			}
		case word != "":
			words = append(words, text.Span{Start: at, End: end})
		}
		at = end
	}
	return words
}
