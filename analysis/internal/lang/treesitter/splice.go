package treesitter

import (
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/text"
)

// StandsAlone reports whether no gap, error or markup reaches across an end of n, so that it can be spliced.
func (n Node) StandsAlone() bool {
	span := n.Span()
	crosses := func(s text.Span) bool { return s.Start < span.End && span.Start < s.End && !text.Within(s, span) }
	return n.tree.Deep == nil &&
		!slices.ContainsFunc(touchingSpans(n.tree.Errors, span), crosses) &&
		!slices.ContainsFunc(touchingSpans(n.tree.Markup, span), crosses) &&
		!slices.ContainsFunc(n.tree.Gaps, func(gap Gap) bool { return crosses(gap.Span) })
}

// Splice returns the tree of a source in which a node of one tree has taken the place of a node of another. Both stand
// alone, and both trees are of one syntax.
func Splice(source string, old, now Node) *Tree {
	s := splice{old.Span(), now.Span()}
	itself := func(span *text.Span) *text.Span { return span }
	return &Tree{
		Source:   source,
		Comments: splicedSpans(s, old.tree.Comments, now.tree.Comments, itself),
		Markup:   splicedSpans(s, old.tree.Markup, now.tree.Markup, itself),
		Errors:   splicedSpans(s, old.tree.Errors, now.tree.Errors, itself),
		Gaps:     splicedSpans(s, old.tree.Gaps, now.tree.Gaps, func(gap *Gap) *text.Span { return &gap.Span }),
		names:    old.tree.names,
		nodes:    s.nodes(old, now),
	}
}

// A splice has the places of the two nodes, each in its own text.
type splice struct{ old, now text.Span }

// shift is how far the new node moves, and growth how far the text after it does.
func (s splice) shift() int  { return s.old.Start - s.now.Start }
func (s splice) growth() int { return s.now.End + s.shift() - s.old.End }

// splicedSpans merges two sorted lists of things that each have a place.
func splicedSpans[T any](s splice, old, now []T, place func(*T) *text.Span) []T {
	spliced := make([]T, 0, len(old)+len(now))
	take := func(list []T, by int, chosen func(text.Span) bool) {
		for _, item := range list {
			spliced = append(spliced, item)
			if span := place(&spliced[len(spliced)-1]); chosen(*span) {
				*span = text.Shifted(*span, by)
			} else {
				spliced = spliced[:len(spliced)-1]
			}
		}
	}
	take(old, 0, func(span text.Span) bool { return span.Start < s.old.Start })
	take(now, s.shift(), func(span text.Span) bool { return text.Within(span, s.now) })
	take(old, s.growth(), func(span text.Span) bool { return span.End > s.old.End })
	return spliced
}

// nodes returns those of the spliced tree. A negative difference wraps around, and so does the sum that it goes into.
func (s splice) nodes(old, now Node) []node {
	oldEnd, added := old.data().after, uint32(now.Size()-old.Size())
	shift, growth := uint32(s.shift()), uint32(s.growth())
	fresh := now.tree.nodes[now.index:now.data().after]
	nodes := slices.Concat(old.tree.nodes[:old.index], fresh, old.tree.nodes[oldEnd:])
	for above := old.Parent(); above.Exists(); above = above.Parent() {
		nodes[above.index].end += growth
		nodes[above.index].after += added
	}
	for i := old.index; i < oldEnd+added; i++ {
		nodes[i].move(shift, now.index, old.index-now.index)
	}
	root := &nodes[old.index]
	root.parent, root.prev, root.field = old.data().parent, old.data().prev, old.data().field
	for i := oldEnd + added; i < uint32(len(nodes)); i++ {
		nodes[i].move(growth, oldEnd, added)
	}
	return nodes
}

// move shifts a node by some bytes, and by some places those of its links that lead to an index or beyond.
func (n *node) move(bytes, from, places uint32) {
	n.start += bytes
	n.end += bytes
	n.after += places
	if n.parent >= from {
		n.parent += places
	}
	if n.prev >= from {
		n.prev += places
	}
}
