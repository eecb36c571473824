package golang

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/lang/golang/gotypes"
	"github.com/boolsp/boolsp/analysis/internal/logic"
)

// A site is a condition in the syntax tree: an outermost && or ||, with the negations around it, or the test of a branch.
type site struct {
	expr      ast.Expr
	decl      ast.Decl
	parent    ast.Node // the nearest that is no bracket
	holder    ast.Node // the nearest that is no expression
	statement ast.Node // the nearest that can be parsed on its own
	role      logic.Role
	lone      bool   // it has no && or ||, so it counts only if the way to it decides it
	way       []step // as far as that may bear on it
	tangled   bool   // its text alone does not rule out a finding
	condition *logic.Condition
}

// connective returns the operator of an &&, an || or a !, or token.ILLEGAL.
func connective(n ast.Node) token.Token {
	if e, ok := n.(*ast.BinaryExpr); ok && (e.Op == token.LAND || e.Op == token.LOR) {
		return e.Op
	}
	if e, ok := n.(*ast.UnaryExpr); ok && e.Op == token.NOT {
		return e.Op
	}
	return token.ILLEGAL
}

// siteAt returns the site whose expression is n, or nil.
func siteAt(n ast.Node, stack []ast.Node) *site {
	e, isExpr := n.(ast.Expr)
	if _, bracket := n.(*ast.ParenExpr); !isExpr || bracket {
		return nil
	}
	above := len(stack) - 1
	for _, bracket := stack[above].(*ast.ParenExpr); bracket; _, bracket = stack[above].(*ast.ParenExpr) {
		above--
	}
	if connective(stack[above]) != token.ILLEGAL {
		return nil
	}
	inner := e
	for connective(inner) == token.NOT {
		inner = ast.Unparen(inner.(*ast.UnaryExpr).X)
	}
	role, lone := roleIn(stack[:above+1]), connective(inner) == token.ILLEGAL
	if lone && role == logic.Value {
		return nil
	}
	s := &site{expr: e, decl: stack[0].(ast.Decl), parent: stack[above], statement: stack[0], role: role, lone: lone}
	for i, outer := range slices.Backward(stack) {
		if _, isExpr := outer.(ast.Expr); s.holder == nil && !isExpr {
			s.holder = outer
		}
		if i > 0 && standsAlone(outer, stack[i-1]) {
			s.statement = outer
			break
		}
	}
	return s
}

// roleIn returns the role of an expression that is a child of the last of the ancestors.
func roleIn(stack []ast.Node) logic.Role {
	switch parent := stack[len(stack)-1].(type) {
	case *ast.IfStmt:
		if parent.Else != nil {
			return logic.Fork
		}
		return logic.Guard
	case *ast.ForStmt:
		return logic.Guard
	case *ast.CaseClause:
		if around, ok := stack[len(stack)-3].(*ast.SwitchStmt); ok && around.Tag == nil && len(parent.List) == 1 {
			return logic.Guard
		}
	}
	return logic.Value
}

// standsAlone reports whether n is a statement in a list of them.
func standsAlone(n, parent ast.Node) bool {
	switch n.(type) {
	case *ast.CaseClause, *ast.CommClause, ast.Expr:
		return false
	}
	switch parent.(type) {
	case *ast.BlockStmt, *ast.CaseClause, *ast.CommClause:
		return true
	}
	return false
}

// sketch adds the atoms of an expression to a sketch.
func sketch(s *logic.Sketch, e ast.Expr, depth int) {
	switch n, isBinary := e.(*ast.BinaryExpr); {
	case s.Excess != "":
	case depth > logic.MaxDepth:
		s.Add(depth, false)
	case isBinary && connective(n) != token.ILLEGAL:
		sketch(s, n.Y, depth)
		sketch(s, n.X, depth)
	case connective(e) == token.NOT:
		sketch(s, e.(*ast.UnaryExpr).X, depth+1)
	case e != ast.Unparen(e):
		sketch(s, e.(*ast.ParenExpr).X, depth+1)
	default:
		operands := topicsOf(nil, e, types.ExprString, "nil")
		s.Add(depth, slices.Contains(operands, "true") || slices.Contains(operands, "false"), operands...)
	}
}

// topicsOf appends how the operands of a test are spelled, but for literals and some names.
func topicsOf(topics []string, e ast.Expr, spell func(ast.Expr) string, except ...string) []string {
	switch n := ast.Unparen(e).(type) {
	case *ast.UnaryExpr:
		if n.Op == token.NOT {
			return topicsOf(topics, n.X, spell, except...)
		}
	case *ast.BinaryExpr:
		if connective(n) != token.ILLEGAL || relationOf(n) != 0 {
			return topicsOf(topicsOf(topics, n.X, spell, except...), n.Y, spell, except...)
		}
	}
	if gotypes.IsLiteral(e, except...) {
		return topics
	}
	return append(topics, spell(ast.Unparen(e)))
}
