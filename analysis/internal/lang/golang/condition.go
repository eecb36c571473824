package golang

import (
	"go/ast"
	"go/token"

	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

var gates = map[token.Token]logic.Op{
	token.LAND: logic.And, token.LOR: logic.Or, token.EQL: logic.Xnor, token.NEQ: logic.Xor,
}

func isJunction(n ast.Node) bool {
	e, ok := n.(*ast.BinaryExpr)
	return ok && (e.Op == token.LAND || e.Op == token.LOR)
}

func isComparison(n ast.Node) bool {
	e, ok := n.(*ast.BinaryExpr)
	return ok && logic.RelationOf(e.Op.String()) != 0
}

// negated returns the operand of a NOT, or nil for any other expression.
func negated(e ast.Expr) ast.Expr {
	if negation, ok := e.(*ast.UnaryExpr); ok && negation.Op == token.NOT {
		return negation.X
	}
	return nil
}

// unnegated returns what stands under the negations that an expression starts with.
func unnegated(e ast.Expr) ast.Expr {
	for negated(e) != nil {
		e = ast.Unparen(negated(e))
	}
	return e
}

// isCompound reports whether an expression is an && or an ||, perhaps negated.
func isCompound(e ast.Expr) bool { return isJunction(unnegated(e)) }

// hasJunction reports whether an && or an || stands anywhere in an expression.
func hasJunction(e ast.Expr) (found bool) {
	switch e.(type) {
	case *ast.BasicLit, *ast.Ident:
		return false
	}
	ast.Inspect(e, func(n ast.Node) bool {
		found = found || isJunction(n)
		return !found
	})
	return found
}

// A termReader turns an expression into a term.
type termReader struct {
	span func(ast.Node) text.Span
	// leaf returns the term of an atom or a constant. It returns nil for a connective, which is then taken apart.
	leaf     func(ast.Expr) *ir.Term
	maxDepth int // of the brackets and negations that it has met
}

func (r *termReader) read(outer ast.Expr, depth int) *ir.Term {
	e := outer
	for bracket, ok := e.(*ast.ParenExpr); ok; bracket, ok = e.(*ast.ParenExpr) {
		e = bracket.X
		depth++
	}
	r.maxDepth = max(r.maxDepth, depth)
	term := r.leaf(e)
	switch gate, _ := e.(*ast.BinaryExpr); {
	case term != nil:
		term.Span = r.span(e)
	case gate == nil:
		term = &ir.Term{Op: logic.Not, Args: []*ir.Term{r.read(negated(e), depth+1)}, Span: r.span(e)}
	default:
		left, right := r.read(gate.X, depth), r.read(gate.Y, depth)
		span := text.To(left.Outer, right.Outer)
		term = ir.Join(gates[gate.Op], left, right)
		term.Span = span
	}
	term.Outer = term.Span
	if e != outer {
		term.Outer = r.span(outer)
	}
	return term
}

// condition reads a condition.
func (l *lowerer) condition(e ast.Expr, role logic.Role) *ir.Condition {
	e = ast.Unparen(e)
	compound := isCompound(e)
	r := termReader{span: l.span, leaf: func(part ast.Expr) *ir.Term {
		if isJunction(part) || negated(part) != nil || compound && l.isLogicalEquality(part, e) {
			return nil
		}
		if id, ok := part.(*ast.Ident); ok {
			if truth, isTruth := l.truthOf(id); isTruth {
				return &ir.Term{Op: logic.Const, Truth: truth}
			}
		}
		return &ir.Term{Op: logic.Leaf, Syntax: part}
	}}
	c := &ir.Condition{Root: r.read(e, 0), Assertion: l.asserting}
	if l.checked == nil || l.aside {
		return c
	}
	c.Doubtful = l.file.gaps.Touch(c.Root.Span) || !l.file.WithinLimits(c.Root, r.maxDepth)
	if !c.Doubtful {
		l.readExpression(e)
		c.Site, c.Readings = &site{declaration: l.checked, expr: e, extent: l.span(e), role: role}, l.readings
	}
	l.readings = nil
	return c
}

func (l *lowerer) atom(term *ir.Term) *ir.Value { return l.operand(term.Syntax.(ast.Expr)) }

// isLogicalEquality reports whether a part of a condition compares two plain truth values, in no particular order. An
// && or an || in either is a condition of its own, and stays whole.
func (l *lowerer) isLogicalEquality(part, whole ast.Expr) bool {
	equality, ok := part.(*ast.BinaryExpr)
	if !ok || equality.Op != token.EQL && equality.Op != token.NEQ {
		return false
	}
	plain := isPlainBool(l.info, equality.X) && isPlainBool(l.info, equality.Y) && isPlainBool(l.info, whole)
	return plain && !hasJunction(part) && !l.effectIn(part).HasEffect
}
