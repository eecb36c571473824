// Package position converts between byte offsets and LSP positions. Nothing else in the server does.
package position

import (
	"slices"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"go.lsp.dev/protocol"

	"github.com/boolsp/boolsp/analysis"
)

// A Mapper belongs to one version of a text.
type Mapper struct {
	text   string
	starts []int // of the lines, which end at \n, \r\n or \r
	utf8   bool
}

// New returns the mapper of a text whose columns count in the given encoding, which is UTF-8 or UTF-16.
func New(text string, encoding protocol.PositionEncodingKind) *Mapper {
	m := &Mapper{text: text, starts: make([]int, 1, 1+strings.Count(text, "\n")), utf8: encoding == protocol.PositionEncodingKindUTF8}
	at := 0
	for line := range strings.Lines(text) {
		// A carriage return alone is rare, so it is sought apart.
		for rest := strings.TrimSuffix(line, "\r\n"); strings.Contains(rest, "\r"); {
			skipped := strings.IndexByte(rest, '\r') + 1
			m.starts, rest = append(m.starts, m.starts[len(m.starts)-1]+skipped), rest[skipped:]
		}
		if at += len(line); strings.HasSuffix(line, "\n") {
			m.starts = append(m.starts, at)
		}
	}
	return m
}

// Text returns the text.
func (m *Mapper) Text() string { return m.text }

// Line returns the span of a line without its line break. A line past the last is the empty span at the end.
func (m *Mapper) Line(line uint32) analysis.Span {
	if int(line) >= len(m.starts) {
		return analysis.Span{Start: len(m.text), End: len(m.text)}
	}
	span := analysis.Span{Start: m.starts[line], End: len(m.text)}
	if length := strings.IndexAny(m.text[span.Start:], "\r\n"); length >= 0 {
		span.End = span.Start + length
	}
	return span
}

func (m *Mapper) width(r rune, size int) int {
	if m.utf8 {
		return size
	}
	return utf16.RuneLen(r)
}

// Offset returns the offset of a position. One past the end of its line is at that end, and one within a character is
// at its start.
func (m *Mapper) Offset(p protocol.Position) int {
	line := m.Line(p.Line)
	at, left := line.Start, int(p.Character)
	for at < line.End {
		r, size := utf8.DecodeRuneInString(m.text[at:])
		if left -= m.width(r, size); left < 0 {
			break
		}
		at += size
	}
	return at
}

// Position returns the position of an offset.
func (m *Mapper) Position(offset int) protocol.Position {
	line, exact := slices.BinarySearch(m.starts, offset)
	if !exact {
		line--
	}
	return protocol.Position{Line: uint32(line), Character: m.columns(m.starts[line], offset)}
}

func (m *Mapper) columns(from, to int) uint32 {
	if m.utf8 {
		return uint32(to - from)
	}
	column := 0
	for _, r := range m.text[from:to] {
		column += utf16.RuneLen(r)
	}
	return uint32(column)
}

// Walk returns Position for offsets that mostly rise. It does not count a long line again for each.
func (m *Mapper) Walk() func(offset int) protocol.Position {
	var p protocol.Position
	at := 0
	return func(offset int) protocol.Position {
		if next := int(p.Line) + 1; offset < at || next < len(m.starts) && offset >= m.starts[next] {
			p = m.Position(offset)
		} else {
			p.Character += m.columns(at, offset)
		}
		at = offset
		return p
	}
}

// Span returns the span of a range, whichever end comes first.
func (m *Mapper) Span(r protocol.Range) analysis.Span {
	start, end := m.Offset(r.Start), m.Offset(r.End)
	return analysis.Span{Start: min(start, end), End: max(start, end)}
}

// Range returns the range of a span.
func (m *Mapper) Range(s analysis.Span) protocol.Range {
	return protocol.Range{Start: m.Position(s.Start), End: m.Position(s.End)}
}

// Edits returns edits in the protocol's terms.
func (m *Mapper) Edits(edits []analysis.Edit) []protocol.TextEdit {
	converted, walk := make([]protocol.TextEdit, len(edits)), m.Walk()
	for i, e := range edits {
		converted[i] = protocol.TextEdit{Range: protocol.Range{Start: walk(e.Start), End: walk(e.End)}, NewText: e.Text}
	}
	return converted
}
