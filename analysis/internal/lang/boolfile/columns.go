package boolfile

import (
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/lang/truth"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A column of a table is one signal or a bus. A row of a table with buses usually has a word for each column: all its
// bits, as in `01-` or `011_0011`, or one `-` for all of them. Bits may also stand apart, as in any table.
type column struct {
	span    text.Span // of its name
	signals []string
}

func (s *statement) hasBusColumn() bool {
	return slices.ContainsFunc(s.columns, func(c column) bool { return len(c.signals) > 1 })
}

// wordsOf returns the words of a row, without its `|`.
func wordsOf(source string, code text.Span) (words []text.Span) {
	at := code.Start
	parts := func(c rune) bool { return c == '|' || c == ',' || isBlank(c) }
	for word := range strings.FieldsFuncSeq(text.Of(source, code), parts) {
		at += strings.Index(source[at:], word)
		words = append(words, text.Span{Start: at, End: at + len(word)})
		at += len(word)
	}
	return words
}

// columnValues appends what a row means that has a word for each of the columns. It reports false for any other row.
func (s *statement) columnValues(values []byte, code text.Span, columns []column) ([]byte, bool) {
	if !s.hasBusColumn() {
		return values, false
	}
	words := wordsOf(s.source, code)
	// `else 0` gives all bits one value.
	isShortElse := len(words) == 1 && len(columns) == 1 && truth.Cell(text.Of(s.source, words[0])) != 0
	if len(words) != len(columns) || isShortElse {
		return values, false
	}
	if bar := strings.IndexByte(text.Of(s.source, code), '|'); bar >= 0 {
		before := len(wordsOf(s.source, text.Span{Start: code.Start, End: code.Start + bar}))
		if before != len(columns)-len(s.defines) {
			return values, false
		}
	}
	for i, span := range words {
		word, width := text.Of(s.source, span), len(columns[i].signals)
		bits := truth.Cells(word, width)
		if bits == "" {
			s.fail(finding.Syntax, span, "%s is no value for %s, which takes %s of 0, 1 or -", text.Quote(word),
				text.Quote(text.Of(s.source, columns[i].span)), text.Count(width, "bit"))
		}
		values = append(values, bits...)
	}
	return values, true
}

// byColumn returns the words of a well-formed row, one for each of the columns.
func (s *statement) byColumn(code text.Span, columns []column) []string {
	words := s.spelled(wordsOf(s.source, code))
	if len(words) == len(columns) {
		return words
	}
	bits := slices.DeleteFunc(s.spelled(cells(nil, s.source, code)), func(cell string) bool { return cell == "|" })
	words = nil
	for _, c := range columns {
		if len(bits) < len(c.signals) {
			return append(words, bits...)
		}
		word := strings.Join(bits[:len(c.signals)], "")
		if truth.Cells(word, len(c.signals)) == "" {
			// Words such as `true` cannot touch.
			word = strings.Join(bits[:len(c.signals)], " ")
		}
		words = append(words, word)
		bits = bits[len(c.signals):]
	}
	return words
}

// busOutputAt returns the place among the outputs of the first bit of the column at an offset.
func (s *statement) busOutputAt(offset int) (place int) {
	words := s.defines
	if line := text.LineStart(s.source, offset); line > s.span.Start {
		words = wordsOf(s.source, text.Span{Start: line, End: text.LineEnd(s.source, line)})
		words = words[min(len(words), len(s.declares)):]
	}
	for k, c := range s.columns[len(s.declares):] {
		if k < len(words) && offset <= words[k].End {
			return place
		}
		place += len(c.signals)
	}
	return 0
}
