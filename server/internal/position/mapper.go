// Package position converts between byte offsets and LSP positions. Nothing else in the server does.
//
// A position is a line, from 0, and a column in the unit that the client has chosen: bytes, or UTF-16 code units. After
// "α😀" the column is 6 in the one and 3 in the other.
package position

import (
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"go.lsp.dev/protocol"

	"github.com/boolsp/boolsp/analysis"
)

// A Mapper belongs to one version of a text.
type Mapper struct {
	text  string
	lines analysis.Lines
	utf8  bool
}

// New returns the mapper of a text whose columns count in the given encoding, which is UTF-8 or UTF-16.
func New(text string, encoding protocol.PositionEncodingKind) *Mapper {
	return &Mapper{text: text, lines: analysis.LinesOf(text), utf8: encoding == protocol.PositionEncodingKindUTF8}
}

// Text returns the text.
func (m *Mapper) Text() string { return m.text }

// Line returns the span of a line without its line break. A line past the last is the empty span at the end.
func (m *Mapper) Line(line uint32) analysis.Span {
	if int(line) >= m.lines.Count() {
		return analysis.Span{Start: len(m.text), End: len(m.text)}
	}
	span := analysis.Span{Start: m.lines.Start(int(line) + 1), End: len(m.text)}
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
		left -= m.width(r, size)
		if left < 0 {
			break
		}
		at += size
	}
	return at
}

// Position returns the position of an offset.
func (m *Mapper) Position(offset int) protocol.Position {
	number := m.lines.Number(offset)
	return protocol.Position{Line: uint32(number - 1), Character: m.columns(m.lines.Start(number), offset)}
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

// Walk returns Position for offsets that mostly ascend. It does not count a long line again for each.
func (m *Mapper) Walk() func(offset int) protocol.Position {
	var p protocol.Position
	at := 0
	return func(offset int) protocol.Position {
		number := int(p.Line) + 1
		if offset < at || number < m.lines.Count() && offset >= m.lines.Start(number+1) {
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
	converted := make([]protocol.TextEdit, len(edits))
	walk := m.Walk()
	for i, e := range edits {
		converted[i] = protocol.TextEdit{Range: protocol.Range{Start: walk(e.Start), End: walk(e.End)}, NewText: e.Text}
	}
	return converted
}
