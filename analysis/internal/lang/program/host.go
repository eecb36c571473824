package program

import (
	"context"
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/lang/treesitter"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A host reads the rewrites of one condition back.
type host struct {
	*File
	site *site
}

// ParsesAs implements logic.Reparser. It parses the edited condition with what holds it, but without the other statements of
// the file. Then it checks the places where the compiler is known to be stricter than the grammar.
func (h *host) ParsesAs(edits []text.Edit, want *logic.Node) bool {
	old := h.site.expr.Span()
	from := old.Start // or the start of its line, if comments are moved above that
	if len(edits) > 0 && edits[0].Start < old.Start {
		from = edits[0].Start
		if strings.HasSuffix(strings.TrimRight(h.source[:from], "\r\n"), `\`) {
			return false
		}
	}
	edited, changed := h.abridged(edits, text.Span{Start: from, End: old.End})
	tree, err := h.grammar.Parse(context.Background(), edited)
	if err != nil {
		return false
	}
	comments := text.Inside(tree.Comments, changed)
	if len(comments) != len(text.Inside(h.tree.Comments, text.Span{Start: from, End: old.End})) {
		return false
	}

	place := changed
	if from < old.Start {
		place.Start += len(edits[0].Text) + old.Start - edits[0].End
	}
	place.Start = nextToken(edited, comments, place.Start)
	separated := strings.HasPrefix(edited[place.Start:], ";")
	if separated {
		place.Start++
	}
	expr := h.expressionAt(tree, text.Trim(edited, place))
	if !expr.Exists() || !h.sameHolder(expr) || !h.trusted(tree.Errors, edited, expr) {
		return false
	}
	if h.has(linesEnd) && h.breaks(edited, expr) {
		return false
	}
	at := landing{
		reader:    h.reader,
		old:       h.site.expr,
		now:       expr,
		separated: separated,
		sameEnd:   len(edits) == 0 || edits[len(edits)-1].End < old.End,
		following: h.source[nextToken(h.source, h.tree.Comments, old.End):],
	}
	return (h.lands == nil || h.lands(at)) && logic.Same(h.readBack(expr, want), want)
}

// abridged returns the edited text without the statements that do not matter, and the new place of a span that holds
// the edits.
func (h *host) abridged(edits []text.Edit, span text.Span) (string, text.Span) {
	overlaps := func(cut text.Edit) bool { return span.Start < cut.End && cut.Start < h.site.expr.Span().Start }
	cuts := slices.DeleteFunc(h.bystanders(h.site.expr), overlaps)
	moved := span
	for _, cut := range cuts {
		if cut.End <= span.Start {
			moved = text.Shifted(moved, cut.Start-cut.End)
		}
	}
	for _, e := range edits {
		moved.End += len(e.Text) - (e.End - e.Start)
	}
	return text.Apply(h.source, text.Span{End: len(h.source)}, text.Tidy(append(cuts, edits...))), moved
}

// nextToken returns the first offset from the given one on that is neither blank nor in one of the sorted comments.
func nextToken(source string, comments []text.Span, at int) int {
	for {
		at = len(source) - len(strings.TrimLeft(source[at:], " \t\r\n"))
		i, found := slices.BinarySearchFunc(comments, at, func(s text.Span, at int) int { return s.Start - at })
		if !found {
			return at
		}
		at = comments[i].End
	}
}

// expressionAt returns the expression whose text is just a span, if there is one.
func (l reader) expressionAt(tree *treesitter.Tree, place text.Span) node {
	expr := tree.Root().None()
	tree.Root().Walk(func(n node) bool {
		if n.Named() && n.Span() == place && l.role(n) < statement {
			expr = n
		}
		// A holder of one value, such as an argument, has the same span as that value.
		return text.Within(place, n.Span()) && (!expr.Exists() || l.role(expr) == group || l.role(expr) == unknown)
	})
	return expr
}

// sameHolder reports whether the edited condition is a part of the same kind of construct as before.
func (h *host) sameHolder(expr node) bool {
	before := h.bracketed(h.site.expr).Parent()
	return h.bracketed(expr).Parent().Kind() == before.Kind() || h.role(before) == chain
}

// readBack returns the tree of an edited condition. Brackets that the edit has put around an atom are no part of it.
func (l reader) readBack(expr node, want *logic.Node) *logic.Node {
	wanted := map[string]bool{}
	for _, atom := range want.Atoms() {
		wanted[atom.Text] = true
	}
	return l.treeOf(expr, func(written node) *logic.Atom {
		if !wanted[written.Text()] {
			written = l.unbracket(written)
		}
		return &logic.Atom{Text: written.Text()}
	})
}

// maxNeighbour is the most bytes of a statement that is parsed along with the one beside it, which might run into it.
const maxNeighbour = 1 << 10

// bystanders returns the deletions of the statements, declarations and elements that do not hold a node, but for its neighbours.
func (l reader) bystanders(n node) (cuts []text.Edit) {
	for ; n.Parent().Exists(); n = n.Parent() {
		list := n.Parent()
		r, start, end := l.role(list), list.First(), list.Last()
		if strings.HasPrefix(list.Kind(), "preproc_") && n.Slot() == "" {
			if r = block; start.Slot() != "" {
				start = start.Next()
			}
			if end.Slot() != "" {
				end = end.Prev()
			}
		}
		if r != block && r != group && (r != class || l.has(hoisted)) && list.Parent().Exists() {
			continue
		}
		first, last := n, n
		if n != start && (r == group || len(n.Prev().Text()) <= maxNeighbour) {
			first = n.Prev()
		}
		if n != end && (r == group || len(n.Next().Text()) <= maxNeighbour) {
			last = n.Next()
		}
		cuts = append(cuts, text.Delete(start.Span().Start, first.Span().Start), text.Delete(last.Span().End, end.Span().End))
	}
	return cuts
}

// breaks reports whether an expression has a line break that would end its statement. The grammar overlooks those.
func (l reader) breaks(source string, expr node) bool {
	for at := expr.Span().Start; ; at++ {
		if at = text.LineEnd(source, at); at >= expr.Span().End {
			return false
		}
		if !strings.HasSuffix(strings.TrimSuffix(source[:at], "\r"), `\`) && !l.sheltered(source, expr, at) {
			return true
		}
	}
}

// sheltered reports whether an offset in an expression lies within a string or brackets.
func (l reader) sheltered(source string, expr node, at int) bool {
	inner := expr
	expr.Walk(func(n node) bool {
		holds := n.Span().Start <= at && at < n.Span().End
		if holds {
			inner = n
		}
		return holds
	})
	for n := inner; n.Exists() && l.role(n) != block; n = n.Parent() {
		span, first := n.Span(), n.First().Span()
		opens := strings.IndexByte("([{", source[span.Start]) >= 0 && (!n.First().Exists() || first.Start > span.Start)
		if l.role(n) == literal && n.Kind() != "concatenated_string" || opens || l.role(n) == index && first.End < at {
			return true
		}
	}
	return false
}
