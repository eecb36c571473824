package lower

import (
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/text"
)

// How an expression parses depends only on the code near it. So a rewrite is parsed in a text of a few lines, whatever
// the length of its file, the depth at which it stands, or the number of arms in its chain.

const (
	// maxNeighbour is the most bytes of a node that is parsed along with the one beside it, which might run into it.
	maxNeighbour = 1 << 10
	// nearLevels is the number of nodes above an expression that always stay.
	nearLevels = 16
)

// A Framer is a dialect whose code stands in markup that the grammar does not see.
type Framer interface {
	// Frame returns the stretches of the file, in order, that it takes to read the code at a span. The last holds
	// that code.
	// It may return nil.
	Frame(code text.Span) []text.Span
}

// abridged returns the edited text without the code that cannot bear on a span, and the new place of that span. The
// span holds a node and the edits.
func (e *Emitter) abridged(n Node, span text.Span, edits []text.Edit) (string, text.Span) {
	cuts := e.bystanders(n, span)
	if framer, ok := e.dialect.(Framer); ok {
		frame := framer.Frame(span)
		cuts = slices.DeleteFunc(cuts, func(cut text.Edit) bool {
			return e.Tree.HasMarkup(cut.Span) || frame != nil && !text.Within(cut.Span, frame[len(frame)-1])
		})
		cuts = append(cuts, outside(frame, text.Span{End: len(e.Source.Text)})...)
	}
	return applyAround(e.Source.Text, span, cuts, edits)
}

// applyAround makes some cuts beside a span and some edits within it, and returns the text with the span's new place.
func applyAround(source string, span text.Span, cuts, edits []text.Edit) (string, text.Span) {
	moved := span
	for _, cut := range cuts {
		if cut.End <= span.Start {
			moved = text.Shifted(moved, cut.Start-cut.End)
		}
	}
	for _, edit := range edits {
		moved.End += len(edit.Text) - (edit.End - edit.Start)
	}
	return text.Apply(source, text.Span{End: len(source)}, text.Tidy(append(cuts, edits...))), moved
}

// outside returns the deletions that leave only some sorted stretches of a span, or none if there are no stretches.
func outside(kept []text.Span, whole text.Span) (cuts []text.Edit) {
	if len(kept) == 0 {
		return nil
	}
	for _, stretch := range kept {
		cuts = append(cuts, text.Delete(whole.Start, stretch.Start))
		whole.Start = stretch.End
	}
	return append(cuts, text.Edit{Span: whole})
}

// bystanders returns the deletions of the code that cannot bear on a span, given a node in that.
func (l *Language) bystanders(n Node, span text.Span) (cuts []text.Edit) {
	outermost := map[int]Node{} // by symbol, of the nodes above n
	for above := n; above.Exists(); above = above.Parent() {
		if !startsInMarkup(above) {
			outermost[above.Symbol()] = above
		}
	}
	for level := 0; n.Parent().Exists() && !startsInMarkup(n); level, n = level+1, n.Parent() {
		if twin := outermost[n.Symbol()]; level >= nearLevels && text.Within(span, n.Span()) && l.standsFor(n, twin) {
			cuts = append(cuts, outside([]text.Span{n.Span()}, twin.Span())...)
			n = twin
		}
		cuts = append(cuts, l.beside(n, span)...)
	}
	return slices.DeleteFunc(cuts, func(cut text.Edit) bool { return span.Start < cut.End && cut.Start < span.End })
}

// startsInMarkup reports whether no cut may start or end with a node. A cut may hold markup, but its ends are in code.
func startsInMarkup(n Node) bool {
	return n.Tree().HasMarkup(text.Span{Start: n.Span().Start, End: n.Span().Start + 1})
}

// standsFor reports whether a node can take the place of a much longer one of its kind around it.
func (l *Language) standsFor(inner, outer Node) bool {
	laidOut := l.Indented && (inner.IsStatement() || strings.HasSuffix(inner.Kind(), "_clause"))
	return !laidOut && outer.Parent().Exists() && len(outer.Text())-len(inner.Text()) > maxNeighbour
}

// beside returns the deletions among the siblings of a node.
func (l *Language) beside(n Node, span text.Span) (cuts []text.Edit) {
	parent := n.Parent()
	switch {
	case l.Sequences.Has(parent):
		return l.otherItems(n, func(Node) bool { return true })
	case l.Lists.Has(parent) || !parent.Parent().Exists():
		// The items of a list fill the same field. That leaves out a head, such as the test of an `#if`.
		return l.otherItems(n, func(item Node) bool { return item.Slot() == n.Slot() })
	case len(parent.Text())-len(n.Text()) <= maxNeighbour:
		return nil
	}
	// The statements of a case, and the arms of a chain of `elif`, have no list of their own.
	isItem := func(item Node) bool {
		return item.Slot() == n.Slot() && (n.Slot() == "alternative" || n.IsStatement() && item.IsStatement())
	}
	if isItem(n.Prev()) || isItem(n.Next()) {
		return l.otherItems(n, isItem)
	}
	for sibling := range parent.Children() {
		if sibling != n && len(sibling.Text()) > maxNeighbour && !text.Touch(sibling.Span(), span) {
			cuts = append(cuts, l.shortened(sibling)...)
		}
	}
	return cuts
}

// otherItems returns the deletions of the items of a list, but for a node and its neighbours.
func (l *Language) otherItems(n Node, isItem func(Node) bool) []text.Edit {
	start, end := n.Parent().First(), n.Parent().Last()
	for start != n && (!isItem(start) || startsInMarkup(start)) {
		start = start.Next()
	}
	for end != n && (!isItem(end) || startsInMarkup(end)) {
		end = end.Prev()
	}
	stays := func(item Node) bool { return l.Sequences.Has(n.Parent()) || len(item.Text()) <= maxNeighbour }
	first, last := n, n
	if n != start && stays(n.Prev()) {
		first = n.Prev()
	}
	if n != end && stays(n.Next()) {
		last = n.Next()
	}
	after := text.Span{Start: last.Span().End, End: end.Span().End}
	if last != end && n.Tree().HasMarkup(after) {
		// A closing tag may be what ends the last statement that stays.
		after = text.Span{Start: last.Next().Span().Start, End: end.Span().Start}
	}
	return []text.Edit{text.Delete(start.Span().Start, first.Span().Start), {Span: after}}
}

// shortened returns deletions within a node that leave the code around it well formed.
func (l *Language) shortened(n Node) []text.Edit {
	switch {
	case n.Slot() == "alternative" && strings.HasPrefix(n.Parent().Kind(), "if_"):
		return []text.Edit{text.Delete(n.Prev().Span().End, n.Span().End)}
	case l.Lists.Has(n) && n.First().Exists() && n.First().Slot() == n.Last().Slot():
		return []text.Edit{{Span: text.To(n.First().Span(), n.Last().Span())}}
	}
	twin := n
	n.Walk(func(inner Node) bool {
		if inner.Symbol() == n.Symbol() {
			twin = inner
		}
		return true
	})
	if !l.standsFor(twin, n) {
		return nil
	}
	return outside([]text.Span{twin.Span()}, n.Span())
}
