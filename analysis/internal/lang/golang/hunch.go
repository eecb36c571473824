package golang

import (
	"go/ast"
	"go/constant"
	"go/token"

	"github.com/boolsp/boolsp/analysis/internal/branch"
	"github.com/boolsp/boolsp/analysis/internal/lang/golang/gotypes"
	"github.com/boolsp/boolsp/analysis/internal/logic"
)

// A hunch describes atoms without types, and takes the best for granted: that calls are pure, that operands are integers, and
// that two names differ in value. Types take long to load, and a condition that is tight even so needs none.
type hunch struct {
	file  *File
	pairs map[[2]string]bool // the operands of each comparison, in the order in which they were first met
}

// promising reports whether the way to a site may show something wrong with its condition.
func (f *File) promising(s *site) bool {
	h := hunch{f, map[[2]string]bool{}}
	known := f.known(s, h)
	if len(known.Conditions) == 0 {
		return false
	}
	var claims []branch.Predicate
	c := &logic.Condition{Program: &logic.Program{}, Root: treeOf(f.source, s.expr, func(e ast.Expr) *logic.Node {
		if h.takesApart(e) {
			return nil
		}
		claim, _ := h.premise(e)
		claims = append(claims, claim)
		return &logic.Node{Op: logic.Leaf, Atom: claim.Atom}
	})}
	branch.Relate(c, claims, known)
	return c.MayHaveFindingOnPath()
}

func (hunch) takesApart(e ast.Expr) bool { return connective(e) != token.ILLEGAL }

func (hunch) changesShared(ast.Node) bool { return false }

func (h hunch) premise(e ast.Expr) (claim branch.Predicate, shared bool) {
	for n := range ast.Preorder(e) {
		switch n := n.(type) {
		case *ast.StarExpr, *ast.IndexExpr:
			shared = true
		case *ast.CallExpr:
			shared = shared || !h.file.looksPure(n)
		case *ast.SelectorExpr:
			// That may be a constant of another package.
			shared = shared || !n.Sel.IsExported() || nameOf(n.X) == "" || !h.file.importsName(nameOf(n.X))
		}
	}
	if comparison, ok := e.(*ast.BinaryExpr); ok && relationOf(comparison) != 0 {
		return branch.Predicate{Atom: &logic.Atom{}, Comparison: h.comparison(comparison)}, shared
	}
	return branch.Predicate{Atom: &logic.Atom{}, Key: h.file.source.Of(e)}, shared
}

func (h hunch) comparison(e *ast.BinaryExpr) *branch.Comparison {
	left, right, relation := ast.Unparen(e.X), ast.Unparen(e.Y), relationOf(e)
	if gotypes.IsLiteral(left, "nil") || h.pairs[[2]string{h.file.source.Of(right), h.file.source.Of(left)}] {
		left, right, relation = right, left, relation.Mirror()
	}
	c := &branch.Comparison{Left: h.file.source.Of(left), Right: h.file.source.Of(right), Relation: relation, Domain: logic.Integers}
	if call, ok := left.(*ast.CallExpr); ok && (nameOf(call.Fun) == "len" || nameOf(call.Fun) == "cap") {
		c.Domain = logic.Naturals
	}
	literal := literalOf(right)
	if literal == nil {
		h.pairs[[2]string{c.Left, c.Right}], c.Constant = true, constant.MakeString(c.Right)
		return c
	}
	switch value := constant.MakeFromLiteral(literal.Value, literal.Kind, 0); value.Kind() {
	case constant.String:
		c.Left, c.Right, c.Constant, c.Domain = c.Left+" as text", "", value, logic.Total
	case constant.Int, constant.Float:
		if c.Right, c.Constant = "", value; right != ast.Expr(literal) {
			c.Constant = constant.UnaryOp(token.SUB, value, 0)
		}
	}
	return c
}
