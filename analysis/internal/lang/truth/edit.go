package truth

import (
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A Grid is the rows of a table as text, for changing one value and leaving the author's layout alone. It takes each
// line for a row that has just the right number of cells. That may be wrong, so its edits have to be verified.
type Grid struct {
	Source          string
	Rows            text.Span // the lines that may be rows. A first row would go before the last of them.
	Inputs, Outputs int
	Widths          []int // of the columns, if some are buses
}

// A line is a row with the places of its cells.
type line struct {
	span   text.Span // without a comment
	text   string    // of the span, perhaps with the - of a bus written for each of its bits
	cells  []text.Span
	values string
}

// A Change is one way to edit a grid.
type Change struct {
	Edits []text.Edit
	Rows  int // that the grid has afterwards
}

// Set returns ways to give an output a value at a point, the gentlest first. Values has what all outputs are to be
// there. The first way changes or adds only the row of that very point. The second also takes the point out of each
// wider row that says something else: `1- 1` becomes `10 1` and `11 0`.
func (g Grid) Set(point string, output int, values string) []Change {
	lines := g.lines()
	at := g.Inputs + output
	gentle := Change{Rows: len(lines)}
	splitting := Change{Rows: len(lines)}
	for _, l := range lines {
		if l.values[:g.Inputs] == point {
			gentle.Edits = append(gentle.Edits, g.rewrite(l, l.values[:at]+values[output:output+1]+l.values[at+1:]))
			// It has to take over what the wider rows say of the other outputs there.
			splitting.Edits = append(splitting.Edits, g.rewrite(l, point+values))
		}
	}
	hasRow := gentle.Edits != nil
	if !hasRow {
		gentle = Change{Edits: []text.Edit{g.insert(lines, point+values)}, Rows: len(lines) + 1}
	}
	for _, l := range lines {
		if l.values[:g.Inputs] == point || !holds(l.values, point) || l.values[at] == values[output] {
			continue
		}
		rows := without(l.values, point)
		if !hasRow {
			rows = append(rows, point+values)
			slices.Sort(rows)
			hasRow = true
		}
		splitting.Edits = append(splitting.Edits, g.rewrite(l, rows...))
		splitting.Rows += len(rows) - 1
	}
	return []Change{gentle, splitting}
}

// holds reports whether a row takes in a point.
func holds(row, point string) bool {
	for i := range len(point) {
		if row[i] != '-' && row[i] != point[i] {
			return false
		}
	}
	return true
}

// without returns disjoint rows for all the points of a row but one.
func without(row, point string) (rows []string) {
	narrowed := []byte(row)
	for i := range len(point) {
		if row[i] == '-' {
			narrowed[i] = '0' + '1' - point[i]
			rows = append(rows, string(narrowed))
			narrowed[i] = point[i]
		}
	}
	return rows
}

// rewrite returns the edit that puts rows in the place of a line. It replaces no more than it must, so that a cursor
// stays in its column.
func (g Grid) rewrite(l line, rows ...string) text.Edit {
	written := make([]string, len(rows))
	for i, row := range rows {
		written[i] = l.with(row)
	}
	all := strings.Join(written, text.LineBreak(g.Source, g.Rows.Start))
	was, is := text.Changed(text.Of(g.Source, l.span), all)
	return text.Edit{Span: text.Shifted(was, l.span.Start), Text: text.Of(all, is)}
}

// insert returns the edit that adds a row, in order and laid out like its neighbour.
func (g Grid) insert(lines []line, row string) text.Edit {
	lineBreak := text.LineBreak(g.Source, g.Rows.Start)
	if len(lines) == 0 {
		return text.Insert(text.LineStart(g.Source, g.Rows.End), row[:g.Inputs]+" "+row[g.Inputs:]+lineBreak)
	}
	for _, l := range slices.Backward(lines) {
		if strings.ReplaceAll(l.values[:g.Inputs], "-", "0") <= row[:g.Inputs] {
			return text.Insert(text.LineEnd(g.Source, l.span.End), lineBreak+l.with(row))
		}
	}
	return text.Insert(lines[0].span.Start, lines[0].with(row)+lineBreak)
}

// spellings has the words for 0 and 1 that go together.
var spellings = [][]string{{"F", "T"}, {"f", "t"}, {"L", "H"}, {"l", "h"}, {"false", "true"}, {"FALSE", "TRUE"}}

// with returns the line with other values, spelled like those that it has.
func (l line) with(values string) string {
	words := map[byte]string{'0': "0", '1': "1", '-': "-"}
	for _, cell := range l.cells {
		word := text.Of(l.text, cell)
		for _, pair := range spellings {
			if slices.Contains(pair, word) {
				words['0'], words['1'] = pair[0], pair[1]
			}
		}
		if Cell(word) == '-' {
			words['-'] = word
		}
	}
	var edits []text.Edit
	for i, cell := range l.cells {
		if values[i] != l.values[i] {
			edits = append(edits, text.Edit{Span: cell, Text: words[values[i]]})
		}
	}
	return text.Apply(l.text, text.Span{End: len(l.text)}, edits)
}

func (g Grid) lines() (lines []line) {
	for at := g.Rows.Start; at < g.Rows.End; at = text.NextLine(g.Source, at) {
		code, _, _ := strings.Cut(g.Source[at:text.LineEnd(g.Source, at)], "#")
		code, _, _ = strings.Cut(code, "//")
		code = strings.TrimRightFunc(code, text.Blank)
		l := line{span: text.Span{Start: at, End: at + len(code)}, text: g.bitByBit(code)}
		if l.read() && len(l.cells) == g.Inputs+g.Outputs {
			lines = append(lines, l)
		}
	}
	return lines
}

// wordsOf returns the words of a line, whatever parts them.
func wordsOf(code string) (words []text.Span) {
	at := 0
	parts := func(c rune) bool { return text.Blank(c) || strings.ContainsRune(`|,;"`, c) }
	for word := range strings.FieldsFuncSeq(code, parts) {
		at += strings.Index(code[at:], word)
		words = append(words, text.Span{Start: at, End: at + len(word)})
		at += len(word)
	}
	return words
}

// bitByBit returns a line in which no single - stands for all the bits of a bus.
func (g Grid) bitByBit(code string) string {
	words := wordsOf(code)
	var edits []text.Edit
	for i := 0; i < len(words) && len(words) == len(g.Widths); i++ {
		if word := text.Of(code, words[i]); Cell(word) == '-' {
			edits = append(edits, text.Edit{Span: words[i], Text: strings.Repeat(word, g.Widths[i])})
		}
	}
	return text.Apply(code, text.Span{End: len(code)}, edits)
}

// plaCells has the cells that only a PLA knows.
var plaCells = map[string]byte{"2": '-', "4": '1', "3": Silent, "~": Silent}

// read finds the cells, and reports whether the line has nothing else.
func (l *line) read() bool {
	take := func(cell text.Span) bool {
		word := text.Of(l.text, cell)
		value := cmp.Or(Cell(word), plaCells[word])
		if value != 0 {
			l.cells = append(l.cells, cell)
			l.values += string(value)
		}
		return value != 0
	}
	for _, word := range wordsOf(l.text) {
		if take(word) {
			continue
		}
		for i, c := range text.Of(l.text, word) {
			if c != '_' && !take(text.Span{Start: word.Start + i, End: word.Start + i + utf8.RuneLen(c)}) {
				return false
			}
		}
	}
	return true
}
