package program

import (
	"context"
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/cond"
	"github.com/boolsp/boolsp/analysis/internal/syntax"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A host reads the rewrites of one condition back.
type host struct {
	*File
	site *site
}

// Reads implements cond.Host. It parses the edited condition with what holds it, but without the other statements of the file.
func (h *host) Reads(edits []text.Edit, want *cond.Node) bool {
	old := h.site.expr.Span()
	place, from := old, old.Start
	if len(edits) > 0 && edits[0].Start < old.Start {
		// Comments are moved above the line.
		from, place.Start = edits[0].Start, place.Start+len(edits[0].Text)
		if strings.HasSuffix(strings.TrimRight(h.source[:from], "\r\n"), `\`) {
			return false
		}
	}
	cuts := slices.DeleteFunc(h.bystanders(h.site.expr), func(cut text.Edit) bool { return from < cut.End && cut.Start < old.Start })
	for _, e := range edits {
		place.End += len(e.Text) - (e.End - e.Start)
	}
	comments := len(text.Inside(h.tree.Comments, text.Span{Start: from, End: old.End}))
	for _, cut := range cuts {
		if length := cut.End - cut.Start; cut.End <= old.Start {
			from, place.Start, place.End = from-length, place.Start-length, place.End-length
		}
	}
	edited := text.Apply(h.source, text.Span{End: len(h.source)}, text.Tidy(append(cuts, edits...)))
	place = text.Trim(edited, place)
	tree, err := syntax.Parse(context.Background(), h.grammar, edited)
	if err != nil || len(text.Inside(tree.Comments, text.Span{Start: from, End: place.End})) != comments {
		return false
	}
	expr := tree.Root().None()
	tree.Root().Walk(func(n node) bool {
		if n.Named() && n.Span() == place && h.role(n) < statement {
			expr = n
		}
		return text.Within(place, n.Span()) && (!expr.Exists() || h.role(expr) == group || h.role(expr) == unknown)
	})
	holder, before := h.bracketed(expr).Parent(), h.bracketed(h.site.expr).Parent()
	if !expr.Exists() || holder.Kind() != before.Kind() && h.role(before) != chain || !h.trusted(tree.Errors, edited, expr) || h.has(linesEnd) && h.breaks(edited, expr) {
		return false
	}
	return cond.Same(h.treeOf(expr, func(n node) *cond.Atom { return &cond.Atom{Text: n.Text()} }), want)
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
