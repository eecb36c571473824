package program

import (
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/logic"
)

// truth returns the value of a literal true or false.
func (l reader) truth(n node) (value, ok bool) {
	if l.role(n) != literal {
		return false, false
	}
	switch written := n.Text(); written {
	case "true", "True", "false", "False":
		return len(written) == len("true"), true
	case "0", "1":
		return written == "1", l.has(numericTruth)
	}
	return false, false
}

// treeOf turns an expression into a tree, from left to right.
func (l reader) treeOf(outer node, leaf func(node) *logic.Atom) *logic.Node {
	e := l.unbracket(outer)
	n := &logic.Node{Op: l.connective(e)}
	if value, constant := l.truth(e); constant {
		n.Op, n.Value = logic.Const, value
	} else if n.Op == logic.Leaf {
		if e != outer && l.keepsBrackets(e) {
			e = e.Parent()
		}
		n.Atom = leaf(e)
	} else {
		for operand := range e.Children() {
			if arg := l.treeOf(operand, leaf); n.Args == nil && n.Junction() && arg.Op == n.Op && arg.Outer == arg.Span {
				n.Args = arg.Args
			} else {
				n.Args = append(n.Args, arg)
			}
		}
	}
	n.Span, n.Outer = e.Span(), outer.Span()
	return n
}

// keepsBrackets reports whether the brackets around an atom count as a part of it. The grammars let more go without them than the
// compilers do.
func (l reader) keepsBrackets(atom node) bool {
	switch l.role(atom) {
	case name, self, path, literal, unary, member, index, call, binary, macro:
		return strings.ContainsAny(atom.Text(), "{") && l.role(atom) != literal
	}
	return true
}
