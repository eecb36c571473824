package boolfile

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/lang/truth"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// Enumerated reports whether the statement gives its values one by one: by a table, or by lists alone.
func (v Conversion) Enumerated() bool {
	if v.Shape == Table || !v.statement.numbered {
		return v.Shape == Table
	}
	s, c := v.statement.readAgain()
	return c != nil && len(s.used) == 0 && s.interval == nil
}

// Grid returns the rows of a table.
func (v Conversion) Grid() truth.Grid {
	s := v.statement
	grid := truth.Grid{Source: s.source, Inputs: len(v.Functions[0].Inputs), Outputs: len(v.Functions)}
	grid.Rows = text.Span{Start: text.NextLine(s.source, s.span.Start), End: s.span.End}
	for r := range rowsIn(s.source, grid.Rows) {
		if r.opener(s.source) == "else" {
			grid.Rows.End = r.code.End
		}
	}
	for _, c := range s.columns {
		grid.Widths = append(grid.Widths, len(c.signals))
	}
	return grid
}

// Relist returns ways to make the lists of a statement give a truth table that differs from theirs at one minterm. The
// gentlest comes first, and each has yet to be verified.
func (v Conversion) Relist(column string, minterm int) (ways [][]text.Edit) {
	s, _ := v.statement.readAgain()
	c := v.Functions[0]
	ways = [][]text.Edit{s.move(uint64(minterm), roleOf[column[minterm]])}
	if text.Inside(s.file.comments, c.Root.Outer) == nil {
		ways = append(ways, []text.Edit{{Span: c.Root.Outer, Text: listsOf(column, v.Shape)}})
	}
	// Where no variables are declared, the largest number decides how many there are.
	for _, edits := range slices.Clone(ways) {
		ways = append(ways, slices.Concat(c.Design.Declare, edits))
	}
	return ways
}

var roleOf = map[byte]role{'1': ones, '0': zeros, '-': open}

// move returns the edits that take a number out of all lists, and put it into one of a role. That is not needed for the
// value that the lists leave to all other numbers.
func (s *statement) move(number uint64, to role) (edits []text.Edit) {
	starts := slices.Sorted(maps.Keys(s.lists))
	placed := to != open
	for _, start := range starts {
		placed = placed && s.lists[start].role != to
	}
	for i, start := range starts {
		l := s.lists[start]
		switch {
		case l.role == to && !placed:
			edits = append(edits, s.insertItem(l, number))
			placed = true
		case l.role == open && i > 0 && len(l.items) == 1 && l.items[0].First == number && l.items[0].Last == number:
			// An empty list of don't-cares says nothing, so it goes with the operator before it.
			edits = append(edits, text.Delete(s.lists[starts[i-1]].span.End, l.span.End))
		default:
			edits = append(edits, s.removeItem(l, number)...)
		}
	}
	if !placed {
		last, join := s.lists[starts[len(starts)-1]], " + "
		if last.role == zeros {
			join = " · "
		}
		edits = append(edits, text.Insert(last.span.End, fmt.Sprintf("%sd(%d)", join, number)))
	}
	return edits
}

// comma returns what parts the items of the statement's lists, with or without a blank.
func (s *statement) comma() string {
	items := s.items(ones, zeros, open)
	for i := 1; i < len(items); i++ {
		if s.source[items[i-1].span.End:items[i].span.Start] == "," {
			return ","
		}
	}
	return ", "
}

func (s *statement) insertItem(l *list, number uint64) text.Edit {
	written := strconv.FormatUint(number, 10)
	for _, it := range l.items {
		if it.First > number {
			return text.Insert(it.span.Start, written+s.comma())
		}
	}
	if len(l.items) == 0 {
		return text.Insert(l.span.End-len(")"), written)
	}
	return text.Insert(l.items[len(l.items)-1].span.End, s.comma()+written)
}

func (s *statement) removeItem(l *list, number uint64) (edits []text.Edit) {
	for i, it := range l.items {
		if number < it.First || number > it.Last {
			continue
		}
		var rest []string
		if it.First < number {
			rest = append(rest, rangeOf(it.First, number-1))
		}
		if number < it.Last {
			rest = append(rest, rangeOf(number+1, it.Last))
		}
		edit := text.Edit{Span: it.span, Text: strings.Join(rest, s.comma())}
		edits = append(edits, edit)
		if rest == nil {
			edits = append(edits, s.removeComma(l, i)...)
		}
	}
	return edits
}

// removeComma returns the edit that deletes the comma which goes with an item. A comment beside it stays.
func (s *statement) removeComma(l *list, i int) []text.Edit {
	var gap text.Span
	switch {
	case i+1 < len(l.items):
		gap = text.Span{Start: l.items[i].span.End, End: l.items[i+1].span.Start}
	case i > 0:
		gap = text.Span{Start: l.items[i-1].span.End, End: l.items[i].span.Start}
	default:
		return nil
	}
	if between := text.Of(s.source, gap); strings.ContainsAny(between, "\r\n") {
		gap.Start += strings.IndexByte(between, ',')
		gap.End = gap.Start + len(",")
	}
	return []text.Edit{{Span: gap}}
}

func rangeOf(first, last uint64) string {
	if first == last {
		return strconv.FormatUint(first, 10)
	}
	return fmt.Sprintf("%d-%d", first, last)
}
