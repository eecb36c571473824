package pla

import (
	"strings"
	"unicode/utf8"

	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// rows holds the cells of all rows, one after the other, and the state of the row at hand.
//
// A row may be wrapped over lines and have gaps anywhere. So that a row of the wrong length is never taken for a
// wrapped one, a row must end with its line, and if it has gaps, one of them must part its inputs from its outputs.
type rows struct {
	store    strings.Builder
	row      []byte
	first    int  // the cells on its first line, once that has ended
	firstGap int  // the cells before its first gap, if any
	parted   bool // it has a gap or a line break after its inputs
}

// The meaning of each character as an input and as an output; 0 if it has none.
var (
	inputCells  = [256]byte{'0': '0', '1': '1', '-': '-', '2': '-'}
	outputCells = [256]byte{'0': '0', '1': '1', '-': '-', '2': '-', '4': '1', '~': '~', '3': '~'}
)

// looksLikeRow reports whether the line has only cells and gaps, apart from a comment.
func (r *reader) looksLikeRow() bool {
	line, _, _ := strings.Cut(r.text(r.line), "#")
	return line != "" && !strings.ContainsFunc(line, func(c rune) bool {
		return !gap(c) && (c > 127 || outputCells[c] == 0)
	})
}

func gap(c rune) bool { return c == '|' || text.Blank(c) }

// cells reads a line of a row. Before the sizes are known, any other line is a title.
func (r *reader) cells() {
	if r.inputs < 0 || r.outputs < 0 {
		if r.looksLikeRow() && (r.inputs >= 0 || r.outputs >= 0 || len(r.words()) > 1) {
			r.sized(r.line, "this row comes")
		}
		return
	}
	if r.store.Cap() == 0 {
		r.store.Grow(len(r.source) - r.line.Start)
	}
	width, line := r.inputs+r.outputs, r.text(r.line)
	for at := 0; at < len(line) && line[at] != '#'; {
		meanings, limit := &inputCells, r.inputs
		if len(r.row) >= r.inputs {
			meanings, limit = &outputCells, width
		}
		row, from := r.row, at
		for ; at < len(line) && len(row) < limit && meanings[line[at]] != 0; at++ {
			row = append(row, meanings[line[at]])
		}
		if at > from {
			if len(r.row) == 0 {
				r.Starts = append(r.Starts, r.line.Start+from)
			}
			r.row = row
			continue
		}
		c, size := utf8.DecodeRuneInString(line[at:])
		if !gap(c) {
			r.stray(c, text.Span{Start: r.line.Start + at, End: r.line.Start + at + size})
			return
		}
		at += size
		if r.firstGap == 0 && len(r.row) < width && strings.TrimLeftFunc(line[at:min(len(line), at+1)], gap) != "" {
			r.firstGap = len(r.row)
		}
		r.parted = r.parted || len(r.row) == r.inputs
	}
	r.endLine()
}

// stray fails on a character that the row has no place for.
func (r *reader) stray(c rune, at text.Span) {
	switch known := c < 128 && outputCells[c] != 0; {
	case known && len(r.row) == r.inputs+r.outputs && r.first > 0:
		r.whole()
	case known && len(r.row) == r.inputs+r.outputs:
		r.fail(at, "this row has more than the %s", r.shape())
	case len(r.row) < r.inputs:
		r.fail(at, "%s is no value for an input, which is 0, 1 or -", text.Quote(string(c)))
	default:
		r.fail(at, "%s is no value for an output, which is 0, 1, - or ~", text.Quote(string(c)))
	}
}

func (r *reader) shape() string {
	return text.Count(r.inputs, "input") + " and " + text.Count(r.outputs, "output") + " that the PLA has"
}

// endLine keeps the row if it is complete.
func (r *reader) endLine() {
	if len(r.row) < r.inputs+r.outputs {
		r.parted = r.parted || len(r.row) == r.inputs && len(r.row) > 0
		if r.first == 0 {
			r.first = len(r.row)
		}
		return
	}
	switch start := text.At(r.Starts[len(r.Starts)-1]); {
	case r.firstGap > 0 && !r.parted && r.inputs > 0 && r.first > 0:
		r.whole()
	case r.firstGap > 0 && !r.parted && r.inputs > 0:
		r.fail(start, "this row has a gap after %s, but none between the %s", text.Count(r.firstGap, "cell"), r.shape())
	case len(r.Starts) > maxRows:
		r.report(finding.Error, finding.Limit, start, "a PLA has at most %d rows, the limit", maxRows)
	}
	if !strings.Contains(r.kind, "d") {
		for k := r.inputs; k < len(r.row); k++ {
			if r.row[k] == '-' {
				r.row[k] = '~'
			}
		}
	}
	r.store.Write(r.row)
	r.ends = append(r.ends, r.line.End)
	r.row = r.row[:0]
	r.first = 0
	r.firstGap = 0
	r.parted = false
}

// whole reports whether the last row is complete, and fails if not.
func (r *reader) whole() bool {
	if len(r.row) > 0 {
		r.fail(text.At(r.Starts[len(r.Starts)-1]), "this row has %s, too few for the %s",
			text.Count(r.first, "cell"), r.shape())
	}
	return len(r.row) == 0
}
