// Package text has spans of a file's text, edits to it, its lines, and the ways in which messages quote it.
package text

import (
	"cmp"
	"slices"
	"strings"
	"unicode"
)

// A Span is the bytes from Start up to End.
type Span struct{ Start, End int }

// To returns the span from the start of a to the end of b.
func To(a, b Span) Span { return Span{a.Start, b.End} }

// At returns the empty span at an offset.
func At(offset int) Span { return Span{offset, offset} }

// Of returns the text of a span.
func Of(source string, s Span) string { return source[s.Start:s.End] }

// Within reports whether inner lies in outer.
func Within(inner, outer Span) bool { return outer.Start <= inner.Start && inner.End <= outer.End }

// Touch reports whether two spans overlap or meet at their ends.
func Touch(a, b Span) bool { return a.Start <= b.End && b.Start <= a.End }

// Trim returns a span without the white space at its ends. One that has nothing else shrinks to its start.
func Trim(source string, s Span) Span {
	s.End = s.Start + len(strings.TrimRightFunc(Of(source, s), unicode.IsSpace))
	s.Start = s.End - len(strings.TrimLeftFunc(Of(source, s), unicode.IsSpace))
	return s
}

// Inside returns those of the sorted, disjoint spans that lie in outer.
func Inside(spans []Span, outer Span) []Span {
	first, _ := slices.BinarySearchFunc(spans, outer.Start, func(s Span, start int) int { return s.Start - start })
	last := first
	for last < len(spans) && spans[last].End <= outer.End {
		last++
	}
	return spans[first:last]
}

// An Edit replaces a span with new text.
type Edit struct {
	Span
	Text string
}

// Insert returns the edit that adds text at an offset.
func Insert(offset int, text string) Edit { return Edit{At(offset), text} }

// Delete returns the edit that removes the bytes from start up to end.
func Delete(start, end int) Edit { return Edit{Span: Span{start, end}} }

// Tidy takes edits that do not overlap. It returns them sorted, with those that meet joined into one.
func Tidy(edits []Edit) []Edit {
	sorted := slices.Clone(edits)
	slices.SortStableFunc(sorted, func(a, b Edit) int { return cmp.Or(a.Start-b.Start, a.End-b.End) })
	tidy := sorted[:0]
	for _, e := range sorted {
		if last := len(tidy) - 1; last >= 0 && tidy[last].End == e.Start {
			tidy[last].End = e.End
			tidy[last].Text += e.Text
		} else if e.Start < e.End || e.Text != "" {
			tidy = append(tidy, e)
		}
	}
	return tidy
}

// Apply returns the text of a region after tidy edits that lie in it.
func Apply(source string, region Span, edits []Edit) string {
	var out strings.Builder
	at := region.Start
	for _, e := range edits {
		out.WriteString(source[at:e.Start])
		out.WriteString(e.Text)
		at = e.End
	}
	out.WriteString(source[at:region.End])
	return out.String()
}

// Changed returns the least span of the old text that has to be replaced to get the new one, and the span of what
// replaces it.
func Changed(old, now string) (was, is Span) {
	const stride = 256
	start, tail, limit := 0, 0, min(len(old), len(now))
	for _, step := range []int{stride, 1} {
		for start+step <= limit && old[start:start+step] == now[start:start+step] {
			start += step
		}
	}
	for _, step := range []int{stride, 1} {
		for start+tail+step <= limit && old[len(old)-tail-step:len(old)-tail] == now[len(now)-tail-step:len(now)-tail] {
			tail += step
		}
	}
	return Span{start, len(old) - tail}, Span{start, len(now) - tail}
}

// Shifted returns a span that lies further on.
func Shifted(s Span, by int) Span { return Span{s.Start + by, s.End + by} }

// Blank reports whether a character is white space, or one of the invisible ones that other programs leave in tables.
func Blank(c rune) bool { return unicode.IsSpace(c) || c == '\uFEFF' || c == '\u200B' || c == 0x1A }
