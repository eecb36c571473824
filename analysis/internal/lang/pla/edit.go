package pla

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/lang/truth"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// Row returns the span of a row, without a comment after it.
func (f *File) Row(source string, row int) text.Span {
	span := text.Span{Start: f.Starts[row], End: f.ends[row]}
	last := max(span.Start, text.LineStart(source, span.End))
	if comment := strings.IndexByte(source[last:span.End], '#'); comment >= 0 {
		span.End = last + comment
	}
	return text.Trim(source, span)
}

// erase returns the edits that delete a row and leave its comments.
func (f *File) erase(source string, row int) (edits []text.Edit) {
	for at := text.LineStart(source, f.Starts[row]); at < f.ends[row]; {
		end := text.LineEnd(source, at)
		next := text.NextLine(source, end)
		if comment := strings.IndexByte(source[at:end], '#'); comment >= 0 {
			edits = append(edits, text.Delete(at, at+comment))
		} else {
			edits = append(edits, text.Delete(at, next))
		}
		at = next
	}
	return edits
}

// recount returns the edit that makes `.p` announce a number of rows, if the file has one.
func (f *File) recount(rows int) []text.Edit {
	if f.count == (text.Span{}) {
		return nil
	}
	return []text.Edit{{Span: f.count, Text: strconv.Itoa(rows)}}
}

// Delete returns the edits that delete some rows.
func (f *File) Delete(source string, rows ...int) []text.Edit {
	edits := f.recount(len(f.Rows) - len(rows))
	for _, row := range rows {
		edits = append(edits, f.erase(source, row)...)
	}
	return text.Tidy(edits)
}

// Replace returns the edits that put the rows of another PLA, which hold its ones or its zeros, in the place of the
// file's. The file has at least one row.
func (f *File) Replace(source string, other *File) []text.Edit {
	first := text.LineStart(source, f.Starts[0])
	lineBreak := text.LineBreak(source, f.Header.End)
	var rows strings.Builder
	edits := f.recount(len(other.Rows))
	switch kind := map[byte]string{'0': ".type f", '1': ".type r"}[other.Unlisted]; {
	case f.Unlisted == other.Unlisted:
	case f.kindAt == text.Span{}:
		rows.WriteString(kind + lineBreak)
	default:
		edits = append(edits, text.Edit{Span: f.kindAt, Text: kind})
	}
	for _, row := range other.Rows {
		fmt.Fprint(&rows, row.Inputs, " ", row.Outputs, lineBreak)
	}
	edits = append(edits, text.Insert(first, rows.String()))
	for row := range f.Rows {
		edits = append(edits, f.erase(source, row)...)
	}
	return text.Tidy(edits)
}

// Comments returns the spans of the comments of a PLA in order.
func Comments(source string) (comments []text.Span) {
	for at := 0; strings.Contains(source[at:], "#"); {
		start := at + strings.IndexByte(source[at:], '#')
		at = text.LineEnd(source, start)
		comments = append(comments, text.Span{Start: start, End: at})
	}
	return comments
}

// Set returns ways to give an output a value at a point, the gentlest first, which have yet to be verified. Values has
// what all outputs are to be there.
func (f *File) Set(source, point string, output int, values string) (ways [][]text.Edit) {
	grid := truth.Grid{Source: source, Rows: text.Span{End: len(source)}, Inputs: len(point), Outputs: len(values)}
	if end := endLine().FindStringIndex(source); end != nil {
		grid.Rows.End = end[1]
	}
	for _, change := range grid.Set(point, output, values) {
		ways = append(ways, text.Tidy(append(change.Edits, f.recount(change.Rows)...)))
	}
	// The types f and r read a - as nothing at all.
	if kind := map[byte]string{'0': ".type fd", '1': ".type dr"}[f.Unlisted]; kind != "" && f.kindAt.End > 0 {
		for _, edits := range slices.Clone(ways) {
			ways = append(ways, text.Tidy(append(slices.Clone(edits), text.Edit{Span: f.kindAt, Text: kind})))
		}
	}
	return ways
}

var endLine = text.Pattern(`(?m)^[ \t]*\.e(nd)?\b`)
