package logic

import (
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/text"
)

// Part returns the gate whose text is just the span, and the condition that has it. If the span is a run of operands of
// an And or an Or, that is a copy of c in which they are a gate of their own. Any other span gives the whole of c.
func (c *Condition) Part(span text.Span) (*Condition, *Node) {
	root, part := regroup(c.Root, span)
	if part == nil {
		return c, c.Root
	}
	regrouped := *c
	regrouped.Root = root
	return &regrouped, part
}

// regroup returns n with the span as a gate of its own, and that gate. The part is nil if the span is no such thing.
func regroup(n *Node, span text.Span) (regrouped, part *Node) {
	if n.Literal() || !text.Within(span, n.Outer) {
		return n, nil
	}
	if text.Within(n.Span, span) {
		return n, n
	}
	changed := *n
	for i, arg := range n.Args {
		if regroupedArg, inner := regroup(arg, span); inner != nil {
			changed.Args = slices.Replace(slices.Clone(n.Args), i, i+1, regroupedArg)
			return &changed, inner
		}
	}
	first := slices.IndexFunc(n.Args, func(arg *Node) bool { return arg.Outer.Start == span.Start })
	last := slices.IndexFunc(n.Args, func(arg *Node) bool { return arg.Outer.End == span.End })
	if !n.Junction() || first < 0 || last <= first {
		return n, nil
	}
	part = &Node{Op: n.Op, Args: n.Args[first : last+1], Span: span, Outer: span}
	changed.Args = slices.Replace(slices.Clone(n.Args), first, last+1, part)
	return &changed, part
}
