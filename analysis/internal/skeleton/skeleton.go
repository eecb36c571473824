// Package skeleton cuts a file down to what bears on one place, so that an edit need not wait for the rest to be read again.
package skeleton

import (
	"slices"
	"sort"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A Part is a stretch of a file that the rest can be read without, such as a statement or the inside of a function.
type Part struct {
	text.Span
	Filler string   // stands in its place when it is cut
	Names  []string // a text that has one of these needs the part; every text has the empty one
}

// maxNeeded is the most parts that are kept for their names. With more, little is saved.
const maxNeeded = 256

// A Skeleton is a text without some of its parts.
type Skeleton struct {
	Text string
	// Focus is the stretch of the whole text that reads in the skeleton as it does there.
	Focus text.Span
	cuts  []cut
}

// A cut is where a part ends, in the whole text and in the skeleton.
type cut struct{ whole, own int }

// Around returns the skeleton for a span, given the parts in order. It keeps those in and beside the span, those that these
// need, and those that have a given word. It returns nil if that leaves most of the text.
func Around(source string, parts []Part, span text.Span, word string) *Skeleton {
	first := sort.Search(len(parts), func(i int) bool { return parts[i].End >= span.Start })
	end := sort.Search(len(parts), func(i int) bool { return parts[i].Start > span.End })
	s := &Skeleton{Focus: text.Span{End: len(source)}}
	if first > 0 {
		s.Focus.Start = parts[first-1].Start
	}
	if end < len(parts) {
		s.Focus.End = parts[end].End
	}
	kept, asking := make([]bool, len(parts)), []string{text.Of(source, s.Focus)}
	hasWord := strings.Contains(source, word)
	for i, p := range parts {
		kept[i] = text.Within(p.Span, s.Focus) || hasWord && strings.Contains(text.Of(source, p.Span), word)
	}
	for next := 0; next < len(asking); next++ {
		if next > maxNeeded || len(asking[next]) > len(source)/2 {
			return nil
		}
		has := func(name string) bool { return strings.Contains(asking[next], name) }
		for i, p := range parts {
			if !kept[i] && slices.ContainsFunc(p.Names, has) {
				kept[i], asking = true, append(asking, text.Of(source, p.Span))
			}
		}
	}
	var out strings.Builder
	at := 0
	for i, p := range parts {
		if !kept[i] {
			out.WriteString(source[at:p.Start])
			out.WriteString(p.Filler)
			at, s.cuts = p.End, append(s.cuts, cut{p.End, out.Len()})
		}
	}
	if out.WriteString(source[at:]); out.Len() > len(source)*3/4 {
		return nil
	}
	s.Text = out.String()
	return s
}

// Whole returns where a span of the skeleton lies in the whole text.
func (s *Skeleton) Whole(span text.Span) text.Span {
	move := func(offset int) int {
		if i := sort.Search(len(s.cuts), func(i int) bool { return s.cuts[i].own > offset }); i > 0 {
			return offset + s.cuts[i-1].whole - s.cuts[i-1].own
		}
		return offset
	}
	return text.Span{Start: move(span.Start), End: move(span.End)}
}

// Own returns where an offset in the focus lies in the skeleton.
func (s *Skeleton) Own(offset int) int {
	if i := sort.Search(len(s.cuts), func(i int) bool { return s.cuts[i].whole > offset }); i > 0 {
		return offset + s.cuts[i-1].own - s.cuts[i-1].whole
	}
	return offset
}
