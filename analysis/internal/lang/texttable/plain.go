package texttable

import (
	"context"
	"slices"
	"strings"

	"github.com/mattn/go-runewidth"

	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/lang/grid"
	"github.com/boolsp/boolsp/analysis/internal/lang/truth"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// Plain reports whether a text starts with a plain table, perhaps below a title, and whether its header has one bar.
func Plain(source string) (isTable, barred bool) {
	source = source[:min(len(source), 1<<16)]
	tables, _ := plainTables(source)
	if len(tables) == 0 {
		return false, false
	}
	t := tables[0]
	for _, l := range linesOf(source[:t.head.span.End]) {
		if l.words[0].text == "table" && (l.bars() > 0 || l.span == t.head.span) {
			// This is the table of a .bool file.
			return false, false
		}
	}
	barred = t.head.bars() == 1 && t.rows[0].bars() == 1
	fits := len(t.rows[0].words) == len(t.head.words) && len(t.head.words) > 1
	return barred || fits && len(t.rows) > 1, barred
}

// ParsePlain reads the plain tables of a text.
func ParsePlain(ctx context.Context, source string, wanted grid.Columns) grid.File {
	tables, stray := plainTables(source)
	switch {
	case stray != nil:
		return grid.NewFile([]finding.Finding{finding.SyntaxError(*stray,
			"this is neither a row nor the header of a table")})
	case tables == nil:
		return noTable(source, "one has a header such as `a b | y`, and rows such as `0 1 | 1`")
	}
	return read(ctx, source, tables, wanted)
}

// plainTables returns the tables of a text, and the first line that is likely to be a part of one but fits none. A
// header is the line above a row. Any other line is a title or a remark.
func plainTables(source string) (tables []table, stray *text.Span) {
	var above *line // the last line, unless it was a row
	lines := linesOf(source)
	for i, l := range lines {
		switch {
		case l.isRule(above, tables):
		case !l.isRow(source, lines[:i], above, tables):
			if stray == nil && above != nil && tables != nil && above.bars() > 0 {
				stray = &above.span
			}
			above = &lines[i]
		case above != nil:
			tables = append(tables, table{head: above.alignedWith(source, l), rows: []line{l}, hex: true})
			above = nil
		case tables != nil:
			tables[len(tables)-1].rows = append(tables[len(tables)-1].rows, l)
		case stray == nil:
			stray = &lines[i].span
		}
	}
	if stray == nil && above != nil && tables != nil && above.bars() > 0 {
		stray = &above.span
	}
	return tables, stray
}

// comment matches the start of one. The # that ends the name of an active-low signal is none.
var comment = text.Pattern(`(?:^|\PL)#`)

// linesOf returns the lines that have words outside their comment. A frame of bars is left out.
func linesOf(source string) (lines []line) {
	for start := 0; start < len(source); {
		end := text.LineEnd(source, start)
		code := source[start:end]
		if at := comment().FindStringIndex(code); at != nil {
			code = code[:at[1]-len("#")]
		}
		words := withoutFrame(wordsOf(code, start))
		if len(words) > 0 {
			lines = append(lines, line{words, text.To(words[0].span, words[len(words)-1].span)})
		}
		start = text.NextLine(source, end)
	}
	return lines
}

// wordsOf cuts a text at its blanks, and around each run of bars.
func wordsOf(code string, offset int) (words []word) {
	for at, c := range code {
		last := len(words) - 1
		switch end := at + len(string(c)); {
		case text.Blank(c):
		case last >= 0 && words[last].span.End == offset+at && grid.IsBar(words[last].text) == (c == '|'):
			words[last].span.End = offset + min(end, len(code))
			words[last].text = code[words[last].span.Start-offset : min(end, len(code))]
		default:
			end = min(end, len(code))
			words = append(words, word{code[at:end], text.Span{Start: offset + at, End: offset + end}})
		}
	}
	return words
}

// withoutFrame drops the single bars of a line that has a bar at each end, as in `| a | b || y |`.
func withoutFrame(words []word) []word {
	if len(words) < 3 || words[0].text != "|" || words[len(words)-1].text != "|" {
		return words
	}
	return slices.DeleteFunc(words, func(w word) bool { return w.text == "|" })
}

func (l line) bars() (count int) {
	for _, w := range l.words {
		if grid.IsBar(w.text) {
			count++
		}
	}
	return count
}

func (l line) consistsOf(characters string) bool {
	return !slices.ContainsFunc(l.words, func(w word) bool { return strings.Trim(w.text, characters) != "" })
}

// isRule reports whether a line only sets rows apart. Dashes are a row of don't-cares where they fit the columns.
func (l line) isRule(above *line, tables []table) bool {
	if !l.consistsOf("-~_=+:|") {
		return false
	}
	head := above
	if head == nil && tables != nil {
		head = &tables[len(tables)-1].head
	}
	if head == nil || !l.consistsOf("-|") || len(l.words) != len(head.words) {
		return true
	}
	// Below a header, they are a row only if that can have no other: there are no inputs.
	if above != nil {
		return !grid.IsBar(l.words[0].text)
	}
	for i, w := range l.words {
		if len(w.text) > 1 && !grid.IsBar(w.text) && !strings.Contains(head.words[i].text, "[") {
			return true
		}
	}
	return false
}

// isRow reports whether most words of a line are values. Letters such as x and F are names too, so a line without a
// digit is a row only right below a header or a row of its own shape.
func (l line) isRow(source string, before []line, above *line, tables []table) bool {
	head := above
	if head == nil && tables != nil {
		head = &tables[len(tables)-1].head
	}
	values, numbers := 0, 0
	for i, w := range l.words {
		underBus := head != nil && len(head.words) == len(l.words) && strings.HasSuffix(head.words[i].text, "]")
		switch {
		case indexedX().MatchString(w.text) && !underBus:
		case strings.Trim(w.text, "01xX-_") == "" && strings.ContainsAny(w.text, "01-"):
			values++
			numbers++
		case truth.Cell(w.text) != 0 || w.text == "else" || underBus && strings.Trim(w.text, hexDigits) == "":
			values++
		}
	}
	if 2*values < len(l.words)-l.bars() || values == 0 {
		return false
	}
	sameShape := head != nil && len(head.words) == len(l.words) && head.bars() == l.bars()
	if numbers > 0 {
		// A title may have a digit, as in "Table 1".
		return 2*values > len(l.words)-l.bars() || sameShape && above == nil || l.bars() > 0
	}
	if !sameShape || values < len(l.words)-l.bars() {
		return false
	}
	previous := before[len(before)-1]
	return text.NextLine(source, text.LineEnd(source, previous.span.End)) == text.LineStart(source, l.span.Start)
}

const hexDigits = "0123456789abcdefABCDEFxX-"

// indexedX matches the names that could pass for bits.
var indexedX = text.Pattern(`^[xX]_?[01]+$`)

// alignedWith returns a header whose names may have blanks. Each value stands below the start of its name, as in
// `boolsp table`, so the first row shows where they part.
func (l line) alignedWith(source string, row line) line {
	if len(l.words) <= len(row.words) {
		return l
	}
	column := func(w word) int {
		return runewidth.StringWidth(source[text.LineStart(source, w.span.Start):w.span.Start])
	}
	aligned := line{span: l.span}
	for _, w := range l.words {
		switch next := len(aligned.words); {
		case next < len(row.words) && column(w) == column(row.words[next]):
			aligned.words = append(aligned.words, w)
		case next == 0:
			return l
		default:
			name := &aligned.words[next-1]
			name.span.End = w.span.End
			name.text = text.Of(source, name.span)
		}
	}
	if len(aligned.words) != len(row.words) || aligned.bars() != row.bars() {
		return l
	}
	return aligned
}
