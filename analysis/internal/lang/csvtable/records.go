package csvtable

import (
	"encoding/csv"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/text"
)

// separators are what may part the cells of a record.
const separators = ",;\t|"

// records goes through the records of a text that are not blank and no comment.
type records struct {
	source string
	reader *csv.Reader
	base   int      // where the reader has begun
	start  int      // of the record at hand
	cells  []string // without the blanks and quotes around them
}

var blanksAfterQuote = text.Pattern(`"([ \x{A0}]+)([,;\t|\r\n]|$)`)

// legible returns a text of the same length with what encoding/csv would misread put right: old Macintosh line ends,
// and blanks after a closing quote.
func legible(source string) string {
	source = text.WithLineFeeds(source)
	if strings.Contains(source, `" `) || strings.Contains(source, "\"\u00A0") {
		source = blanksAfterQuote().ReplaceAllString(source, `$1"$2`)
	}
	return source
}

func newRecords(source string, separator rune) *records {
	rest := strings.TrimPrefix(source, text.BOM)
	r := &records{source: source, reader: csv.NewReader(strings.NewReader(rest)), base: len(source) - len(rest)}
	r.reader.Comma = separator
	r.reader.FieldsPerRecord = -1
	r.reader.LazyQuotes = true
	r.reader.ReuseRecord = true
	r.reader.TrimLeadingSpace = separator != '\t'
	return r
}

func (r *records) next() bool {
	for {
		r.start = len(r.source) - len(strings.TrimLeft(r.source[r.base+int(r.reader.InputOffset()):], "\r\n"))
		var err error
		// With lazy quotes and any number of fields, the only error is the end of the text.
		r.cells, err = r.reader.Read()
		if err != nil {
			return false
		}
		filled := 0
		for i, cell := range r.cells {
			if len(cell) != 1 || cell[0] <= ' ' {
				r.cells[i] = strings.TrimFunc(cell, text.Blank)
			}
			if r.cells[i] != "" {
				filled++
			}
		}
		if filled > 0 && (r.cells[0] == "" || r.cells[0][0] != '#' || filled > 1) {
			return true
		}
	}
}

// line returns the span of the record at hand, or of its first line.
func (r *records) line() text.Span {
	return text.Span{Start: r.start, End: text.LineEnd(r.source, r.start)}
}

// place returns the span of a cell of the record at hand, or that of its line if the cell is not on it.
func (r *records) place(cell int) text.Span {
	line := r.line()
	if cell >= len(r.cells) {
		return line
	}
	first, _ := r.reader.FieldPos(0)
	own, column := r.reader.FieldPos(cell)
	start := min(line.End, line.Start+column-1)
	inset := strings.Index(r.source[start:line.End], r.cells[cell])
	if own != first || inset < 0 {
		return line
	}
	return text.Span{Start: start + inset, End: start + inset + len(r.cells[cell])}
}
