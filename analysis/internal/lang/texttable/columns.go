package texttable

import (
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/lang/grid"
	"github.com/boolsp/boolsp/analysis/internal/lang/truth"
	"github.com/boolsp/boolsp/analysis/internal/logic"
)

// The control table of a processor mostly names its rows, and gives an opcode as one word below a plain name:
//
//	| Instruction | Opcode | Branch |
//	| add         | 0100   | 0      |

// column returns the words below a name, or nil if some row has another number of words than the header.
func (t table) column(i int) (words []string) {
	for _, row := range t.rows {
		if len(row.words) != len(t.head.words) {
			return nil
		}
		words = append(words, row.words[i].text)
	}
	return words
}

// withoutLabels drops the first column if it names the rows: it has two words or more, and nothing like a value.
func (t table) withoutLabels() table {
	mayBeValue := func(word string) bool {
		return grid.IsBar(word) || grid.Meaning(word) != 0 || strings.Trim(word, "0123456789xX-_ ") == ""
	}
	words := t.column(0)
	_, isBus := t.busAt(0)
	if isBus || len(t.head.words) < 2 || len(words) < 2 || slices.ContainsFunc(words, mayBeValue) {
		return t
	}
	t.head.words = t.head.words[1:]
	t.rows = slices.Clone(t.rows)
	for i := range t.rows {
		t.rows[i].words = t.rows[i].words[1:]
	}
	return t
}

// busAt returns the bus of a column. That is declared by its name, or shown by rows that all have the same number of
// bits.
func (t table) busAt(i int) (logic.Bus, bool) {
	name := grid.CleanName(t.head.words[i].text)
	if bus, declared := logic.ParseBus(name); declared || name == "" || strings.Contains(name, "[") {
		return bus, declared
	}
	words, width := t.column(i), 0
	for _, word := range words {
		if strings.Trim(word, "01xX-") == "" && strings.ContainsAny(word, "01") {
			width = max(width, len(word))
		}
	}
	misfits := func(word string) bool { return truth.Cells(word, width) == "" }
	return logic.Bus{Name: name, First: width - 1}, width > 1 && !slices.ContainsFunc(words, misfits)
}
