package treesitter

import (
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A wrapper is a node that was blanked around another. See [Patcher.Unwrap].
type wrapper struct {
	outer, inner text.Span
	kind         string
}

// restore makes the tree of the patched text that of the real one, as far as the patches have said how.
func (p *Patcher) restore(tree *Tree) *Tree {
	if p.patched == nil {
		return tree
	}
	for i := range tree.nodes {
		n := &tree.nodes[i]
		if kind, ok := p.labels[int(n.start)]; ok && !n.named && n.end > n.start {
			n.symbol = tree.names.symbol(kind)
		}
		p.trim(n)
	}
	if len(p.wrappers) == 0 {
		return tree
	}
	r := rewrapper{pending: map[text.Span][]wrapper{}}
	for _, w := range p.wrappers {
		r.pending[w.inner] = append(r.pending[w.inner], w)
	}
	r.list(tree.Root(), 0)
	for _, lost := range r.pending {
		p.Gap(lost[0].outer, reasonMisread)
	}
	wrapped := newTree(tree.Source, tree.names, r.records)
	wrapped.Comments, wrapped.Markup = tree.Comments, tree.Markup
	wrapped.Errors, wrapped.Deep = tree.Errors, tree.Deep
	return wrapped
}

// addMarkup tells a tree of the markup that was blanked, and of the comments in that.
func (p *Patcher) addMarkup(tree *Tree) {
	if p.markup == nil {
		return
	}
	tree.Markup = p.markup
	tree.Comments = append(tree.Comments, p.comments...)
	slices.SortFunc(tree.Comments, outerFirst)
}

// trim takes off the end of a node what a patch has written into white space.
func (p *Patcher) trim(n *node) {
	if n.start == n.end || !isSpace(p.Source[n.end-1]) || isSpace(p.patched[n.end-1]) {
		return
	}
	for n.start < n.end && isSpace(p.Source[n.end-1]) {
		n.end--
	}
}

// A rewrapper lists the nodes of a tree again, with the wrappers among them.
type rewrapper struct {
	pending map[text.Span][]wrapper // by the span of the node that they go around, the innermost first
	records []record
}

// list adds a node and its descendants. It returns their span, which has grown by the wrappers.
func (r *rewrapper) list(n Node, depth uint32) text.Span {
	data, span := *n.data(), n.Span()
	var wrappers []wrapper
	// Of several nodes with one span, the innermost that is named gets the wrappers.
	if data.named && n.First().Span() != span {
		wrappers = r.pending[span]
		delete(r.pending, span)
	}
	first := len(r.records)
	for _, w := range slices.Backward(wrappers) {
		r.records = append(r.records, record{
			uint32(w.outer.Start), uint32(w.outer.End), depth, n.tree.names.symbol(w.kind), data.field, isNamed,
		})
		depth++
		data.field = 0
	}
	own := len(r.records)
	r.records = append(r.records, record{depth: depth, symbol: data.symbol, field: data.field})
	if data.named {
		r.records[own].flags = isNamed
	}
	for i := n.index + 1; i < data.after; i = n.tree.nodes[i].after {
		child := r.list(Node{n.tree, i}, depth+1)
		span = text.Span{Start: min(span.Start, child.Start), End: max(span.End, child.End)}
	}
	r.records[own].start, r.records[own].end = uint32(span.Start), uint32(span.End)
	return text.Span{
		Start: min(span.Start, int(r.records[first].start)),
		End:   max(span.End, int(r.records[first].end)),
	}
}
