package golang

import (
	"go/ast"
	"go/parser"
	"go/token"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/lang/golang/gotypes"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

var gates = map[token.Token]logic.Op{token.LAND: logic.And, token.LOR: logic.Or, token.EQL: logic.Xnor, token.NEQ: logic.Xor}

// treeOf turns an expression into a tree, from left to right. It takes an operator apart wherever leaf returns nil.
func treeOf(source *gotypes.Source, outer ast.Expr, leaf func(ast.Expr) *logic.Node) *logic.Node {
	e := ast.Unparen(outer)
	n := leaf(e)
	if negation, ok := e.(*ast.UnaryExpr); ok && n == nil {
		n = logic.Gate(logic.Not, treeOf(source, negation.X, leaf))
	} else if n == nil {
		gate := e.(*ast.BinaryExpr)
		left, right := treeOf(source, gate.X, leaf), treeOf(source, gate.Y, leaf)
		if n = logic.Gate(gates[gate.Op], left, right); n.Junction() && left.Op == n.Op && left.Outer == left.Span {
			n, left.Args = left, append(left.Args, right)
		}
	}
	n.Span, n.Outer = spanOf(source, e), spanOf(source, outer)
	return n
}

// A host reads the rewrites of one condition back.
type host struct {
	file            *File
	site            *site
	constantsHidden bool // true or false is not what it seems here
}

// ParsesAs implements logic.Reparser. It parses the statement around the condition, or the file if the edits reach further.
func (h *host) ParsesAs(edits []text.Edit, want *logic.Node) bool {
	if h.constantsHidden && want.Has(logic.Const) {
		return false
	}
	whole, old := h.file.source.Text, h.file.span(h.site.expr)
	region, head, tail := h.file.span(h.site.statement), "package p; func _() {\n", "\n}"
	if h.site.statement == h.site.decl {
		head, tail = "package p\n", ""
	}
	if start := text.LineStart(whole, region.Start); strings.TrimSpace(whole[start:region.Start]) == "" {
		region.Start = start
	}
	if len(edits) > 0 && edits[0].Start < region.Start {
		region, head, tail = text.Span{End: len(whole)}, "", ""
	}
	edited := head + text.Apply(whole, region, edits) + tail
	source, err := gotypes.Parse(token.NewFileSet(), "", edited, parser.ParseComments)
	if err != nil || len(commentsOf(source)) != len(text.Inside(h.file.comments, region)) {
		return false
	}
	// Only moved comments lie before the condition, and no edit lies after it.
	place := text.Span{Start: len(head) + old.Start - region.Start, End: len(edited) - len(tail) - (region.End - old.End)}
	if len(edits) > 0 && edits[0].Start < old.Start {
		place.Start += len(edits[0].Text)
	}
	place.Start = place.End - len(strings.TrimLeft(text.Of(edited, place), " \t"))
	for n := range ast.Preorder(source.File) {
		if e, ok := n.(ast.Expr); ok && spanOf(source, e) == place {
			return logic.Same(treeOf(source, e, leavesOf(want, source)), want)
		}
	}
	return false
}

// leavesOf returns the way to tell leaves without types: by the texts of the atoms that are wanted.
func leavesOf(want *logic.Node, source *gotypes.Source) func(ast.Expr) *logic.Node {
	atoms := map[string]bool{}
	for _, atom := range want.Atoms() {
		atoms[atom.Text] = true
	}
	return func(e ast.Expr) *logic.Node {
		written := source.Of(e)
		gate, isBinary := e.(*ast.BinaryExpr)
		switch {
		case atoms[written]:
		case written == "true" || written == "false":
			return &logic.Node{Op: logic.Const, Value: written == "true"}
		case connective(e) == token.NOT || isBinary && gates[gate.Op] != logic.Leaf:
			return nil
		}
		return &logic.Node{Op: logic.Leaf, Atom: &logic.Atom{Text: written}}
	}
}
