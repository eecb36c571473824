// Package treesitter is the one package that calls tree-sitter. It copies each parse into a plain tree in Go's memory,
// so reading a tree costs no call into C and needs no lock.
//
// A grammar lacks some of its language, knows no macros, and reads a few things wrongly. So each language has a
// [Syntax] that patches the text before the grammar sees it. A source patch keeps every offset:
//
//	LIST_FOREACH(e, list) { show(e); }    the source, and the text of the nodes
//	while(_)              { show(e); }    what the grammar reads
//	^^^^^^^^^^^^^^^^^^^^^                 a gap
//
// A [Gap] marks each place where the tree is not the whole truth, be it for a patch or for a parse error.
package treesitter

import (
	"iter"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A Tree is a parsed text. It has no nodes for comments, nor for brackets, commas and semicolons.
type Tree struct {
	Source   string
	Comments []text.Span
	// Markup is the text around the code, sorted and disjoint. No edit may move it, or reach across it.
	Markup []text.Span
	// Gaps are the places where the tree is not the whole truth. They are sorted and disjoint.
	Gaps []Gap
	// Errors are the outermost places that the grammar could not read, in order.
	Errors []text.Span
	// Deep is the first of those at which the tree is cut off for its depth, or nil.
	Deep *text.Span

	names *vocabulary
	nodes []node // parents first; nodes[0] stands for no node
}

type node struct {
	start, end          uint32
	parent, prev, after uint32 // after is the first node past its descendants
	symbol              uint16
	field               uint8
	named               bool
}

// A Node is a part of a tree. A method that finds no node returns one that does not exist, whose methods all work.
type Node struct {
	tree  *Tree
	index uint32
}

// Root returns the node of the whole text.
func (t *Tree) Root() Node { return Node{t, min(1, uint32(len(t.nodes)-1))} }

// HasMarkup reports whether some of a span is not code, but the text around that.
func (t *Tree) HasMarkup(span text.Span) bool { return overlapsAny(span, t.Markup) }

func (n Node) data() *node { return &n.tree.nodes[n.index] }

// Exists reports whether n is a node.
func (n Node) Exists() bool { return n.index != 0 }

// Tree returns the tree that n is in.
func (n Node) Tree() *Tree { return n.tree }

// None returns the node of n's tree that does not exist.
func (n Node) None() Node { return Node{n.tree, 0} }

// Symbol returns the place of the node's kind among those of [Syntax.Kinds].
func (n Node) Symbol() int { return int(n.data().symbol) }

// Kind returns the grammar's name for the node. That of a keyword or an operator is its text.
func (n Node) Kind() string { return n.tree.names.kinds[n.data().symbol] }

// IsError reports whether n holds text that the grammar could not read, or stands for a token that is missing.
func (n Node) IsError() bool { return n.Exists() && n.data().symbol == 0 }

// IsStatement reports whether n is of a kind in [Syntax.Statements].
func (n Node) IsStatement() bool { return n.tree.names.isStatement[n.data().symbol] }

// Named reports whether n is more than a keyword or an operator.
func (n Node) Named() bool { return n.data().named }

// Slot returns the name of the field of its parent that n fills, or "".
func (n Node) Slot() string { return n.tree.names.fields[n.data().field] }

// Span returns the place of the node.
func (n Node) Span() text.Span { return text.Span{Start: int(n.data().start), End: int(n.data().end)} }

// Text returns the source of the node.
func (n Node) Text() string { return n.tree.Source[n.data().start:n.data().end] }

// Size counts n and its descendants.
func (n Node) Size() int { return int(n.data().after - n.index) }

// Parent returns the node above n.
func (n Node) Parent() Node { return Node{n.tree, n.data().parent} }

// Prev returns the named sibling before n.
func (n Node) Prev() Node { return Node{n.tree, n.data().prev} }

// Next returns the named sibling after n.
func (n Node) Next() Node { return n.Parent().namedFrom(n.data().after) }

// First returns the first named child.
func (n Node) First() Node { return n.namedFrom(n.index + 1) }

func (n Node) namedFrom(i uint32) Node {
	for nodes := n.tree.nodes; i < n.data().after; i = nodes[i].after {
		if nodes[i].named {
			return Node{n.tree, i}
		}
	}
	return n.None()
}

// Last returns the last named child.
func (n Node) Last() Node {
	if n.Size() <= 1 {
		return n.None()
	}
	// It is sought along the children and up from the last descendant at once, since either way may be long.
	child, last := Node{n.tree, n.index + 1}, Node{n.tree, n.data().after - 1}
	for last.data().parent != n.index {
		if child.data().after == n.data().after {
			last = child
		} else {
			child, last = Node{n.tree, child.data().after}, last.Parent()
		}
	}
	if !last.Named() {
		return last.Prev()
	}
	return last
}

// Children yields the named children.
func (n Node) Children() iter.Seq[Node] {
	return func(yield func(Node) bool) {
		for child := n.First(); child.Exists() && yield(child); {
			child = child.Next()
		}
	}
}

func (n Node) find(wanted func(Node) bool) Node {
	for i := n.index + 1; i < n.data().after; i = n.tree.nodes[i].after {
		if child := (Node{n.tree, i}); wanted(child) {
			return child
		}
	}
	return n.None()
}

// Field returns the first named child that fills a field.
func (n Node) Field(name string) Node {
	return n.find(func(child Node) bool { return child.Named() && child.Slot() == name })
}

// Child returns the first child of a kind.
func (n Node) Child(kind string) Node {
	return n.find(func(child Node) bool { return child.Kind() == kind })
}

// Operator returns the first child that is not named.
func (n Node) Operator() Node { return n.find(func(child Node) bool { return !child.Named() }) }

// Walk visits n and its descendants, parents first. It goes below a node only if visit returns true.
func (n Node) Walk(visit func(Node) bool) {
	for i, end := n.index, n.data().after; i < end; {
		if visit(Node{n.tree, i}) {
			i++
		} else {
			i = n.tree.nodes[i].after
		}
	}
}

// innerStatements yields the outermost statements below n.
func (n Node) innerStatements() iter.Seq[Node] {
	return func(yield func(Node) bool) {
		more := true
		n.Walk(func(inner Node) bool {
			if inner == n || !inner.IsStatement() {
				return more
			}
			more = more && yield(inner)
			return false
		})
	}
}

// IsJunction reports whether n is an AND or an OR of two operands.
func (n Node) IsJunction() bool {
	left := n.Field("left")
	if !left.Exists() || left.data().after >= n.data().after {
		return false
	}
	switch n.Operator().Kind() {
	case "&&", "||", "and", "or":
		return true
	}
	return false
}

// A record is a node as the parser lists it. Its layout is that of the struct in bridge.h.
type record struct {
	start, end, depth uint32
	symbol            uint16
	field, flags      uint8
}

// The flags of a record.
const (
	isNamed = 1 << iota
	isExtra
	isError
	isDeep
)

// newTree links records, which come parents first.
func newTree(source string, names *vocabulary, records []record) *Tree {
	t := &Tree{Source: source, names: names, nodes: make([]node, 1, len(records)+1)}
	type level struct{ node, lastNamed uint32 }
	path := []level{{}}
	closeTo := func(depth uint32) {
		for len(path) > int(depth)+1 {
			t.nodes[path[len(path)-1].node].after = uint32(len(t.nodes))
			path = path[:len(path)-1]
		}
	}
	for _, r := range records {
		closeTo(r.depth)
		span := text.Span{Start: int(r.start), End: int(r.end)}
		if r.flags&isError == 0 && names.isMarkup[r.symbol] && !t.HasMarkup(span) {
			t.Markup = append(t.Markup, span)
		}
		switch {
		case r.flags&isError != 0:
			r.symbol = 0
			t.addError(span, r.flags&isDeep != 0)
		case r.flags&isExtra != 0:
			if strings.HasSuffix(names.kinds[r.symbol], "comment") {
				t.Comments = append(t.Comments, text.Trim(source, span))
			}
			continue
		}
		parent, index := &path[len(path)-1], uint32(len(t.nodes))
		t.nodes = append(t.nodes, node{
			start: r.start, end: r.end, parent: parent.node, prev: parent.lastNamed,
			symbol: r.symbol, field: r.field, named: r.flags&isNamed != 0,
		})
		if r.flags&isNamed != 0 {
			parent.lastNamed = index
		}
		path = append(path, level{node: index})
	}
	closeTo(0)
	return t
}

func (t *Tree) addError(span text.Span, deep bool) {
	if deep && t.Deep == nil {
		t.Deep = new(span)
	}
	if len(t.Errors) == 0 || t.Errors[len(t.Errors)-1].End <= span.Start {
		t.Errors = append(t.Errors, span)
	}
}
