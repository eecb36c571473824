package driver

import (
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// Gaps are the places of a file that its syntax tree does not show as they are, sorted and disjoint. A gap may hide an
// assignment, a label, or the head of a loop. It costs what was known before it, and nothing else.
type Gaps []text.Span

// from returns the gaps that end at or after an offset.
func (g Gaps) from(offset int) Gaps {
	i, _ := slices.BinarySearchFunc(g, offset, func(gap text.Span, offset int) int { return gap.End - offset })
	return g[i:]
}

// Touch reports whether a gap overlaps a span or meets it.
func (g Gaps) Touch(span text.Span) bool {
	rest := g.from(span.Start)
	return len(rest) > 0 && text.Touch(rest[0], span)
}

// Cover reports whether a span lies within one gap.
func (g Gaps) Cover(span text.Span) bool {
	rest := g.from(span.End)
	return len(rest) > 0 && text.Within(span, rest[0])
}

// Statement emits a statement such that nothing is known across a gap in it, or between an earlier offset and it. That
// offset is the end of the statement above, or else the start of the one around it.
func (g Gaps) Statement(b *ir.Builder, from int, statement text.Span, emit func()) {
	if g.Touch(text.Span{Start: from, End: statement.Start}) {
		b.Entrance()
	}
	emit()
	if g.Touch(statement) {
		b.Entrance()
	}
}

// Label emits a label in a function. If that has a gap, a goto there may lead to it.
func (g Gaps) Label(b *ir.Builder, name string, function text.Span) {
	b.Label(name)
	if g.Touch(function) {
		b.Entrance()
	}
}

// Words returns the words in the gaps that touch a span. A variable of such a name may have its address taken there.
func (g Gaps) Words(source string, span text.Span) map[string]bool {
	var words map[string]bool
	for _, gap := range g.from(span.Start) {
		if gap.Start > span.End {
			break
		}
		if words == nil {
			words = map[string]bool{}
		}
		for word := range text.Identifiers(text.Of(source, gap)) {
			words[word] = true
		}
	}
	return words
}
