package golang

import (
	"go/ast"
	"go/constant"
	"go/token"
	"go/types"

	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/lang/golang/gotypes"
	"github.com/boolsp/boolsp/analysis/internal/logic"
)

// An operand is an expression that has been emitted.
type operand struct {
	syntax ast.Expr
	*ir.Value
}

// constancy ranks operands: 0 for a variable, 1 for a constant that a build may change, 2 for a literal.
func (o operand) constancy() int {
	switch {
	case o.Op != ir.Const:
		return 0
	case gotypes.IsLiteral(o.syntax, "nil"):
		return 2
	}
	return 1
}

func (o operand) domain() logic.Domain { return o.Type.Domain(logic.Partial) }

// compare emits a comparison, with the more constant operand on the right.
func (l *lowerer) compare(left operand, operator token.Token, right operand) *ir.Value {
	relation := logic.RelationOf(operator.String())
	if left.constancy() > right.constancy() {
		left, right, relation = right, left, relation.Mirror()
	}
	if !relation.Ordering() && !l.comparesSafely(left.syntax) && !l.comparesSafely(right.syntax) {
		l.trapping(l.Apply("==", ir.Type{}, left.Value, right.Value))
	}

	how := ir.Comparison{Relation: relation, Domain: min(left.domain(), right.domain())}
	ordered := left.Type.Kind.Number() || left.Type.Kind == ir.String
	var family string
	var with constant.Value
	switch {
	case right.constancy() == 2 && ordered:
		with, how.Domain = right.Constant, left.domain()
	case !ordered && literalValue(right.syntax) != nil:
		// In an interface, 97 and 'a' are different values.
		with, family = literalValue(right.syntax), literalOf(right.syntax).Kind.String()
	case left.constancy() == 0 && how.Domain >= logic.Total && l.isFixedConstant(right):
		with, how.Named = right.Constant, true
	}
	// Nothing follows from `1 < 2`, nor from code that compares a number with a string and does not compile.
	if left.constancy() == 2 || with != nil && ordered && !fitsOrder(with, left.Type.Kind == ir.String) {
		return l.Apply(operator.String(), ir.Type{Kind: ir.Boolean}, left.Value, right.Value)
	}
	v := l.Compare(left.Value, right.Value, how, family, with).Means(l.meaningOf(left, right))
	if v.Meaning == ir.Identical && relation.Ordering() {
		// These are strings, whose order is known only to be one.
		v.Meaning = ir.Numeric
	}
	return v
}

// isFixedConstant reports whether an operand is a named constant with the same value in every build.
func (l *lowerer) isFixedConstant(o operand) bool {
	if o.Constant == nil || l.checked == nil {
		return false
	}
	named, ok := objectOf(l.info, o.syntax).(*types.Const)
	return ok && l.file.unit.Fixed(named)
}

// fitsOrder reports whether a constant can be ordered among strings, or else among real numbers.
func fitsOrder(value constant.Value, amongStrings bool) bool {
	if amongStrings {
		return value.Kind() == constant.String
	}
	return value.Kind() == constant.Int || value.Kind() == constant.Float
}

// comparesSafely reports whether e cannot hold a value that panics when it is compared or hashed.
func (l *lowerer) comparesSafely(e ast.Expr) bool {
	t := typeOf(l.info, e)
	simple := is[*types.Basic](t) || is[*types.Pointer](t) || is[*types.Chan](t)
	return simple || l.info.Types[e].IsNil() || literalValue(e) != nil
}

func literalOf(e ast.Expr) *ast.BasicLit {
	if negated, ok := ast.Unparen(e).(*ast.UnaryExpr); ok && negated.Op == token.SUB {
		e = negated.X
	}
	literal, _ := ast.Unparen(e).(*ast.BasicLit)
	return literal
}

// literalValue returns the value of a plain literal that keeps it in whatever type it is converted to, or nil.
func literalValue(e ast.Expr) constant.Value {
	literal := literalOf(e)
	if literal == nil || literal.Kind == token.FLOAT || literal.Kind == token.IMAG {
		return nil
	}
	value := constant.MakeFromLiteral(literal.Value, literal.Kind, 0)
	negated := ast.Unparen(e) != ast.Expr(literal)
	switch {
	case value.Kind() == constant.String && !negated:
		return value
	case value.Kind() != constant.Int || constant.BitLen(value) > ir.ExactBits:
		return nil
	case negated:
		return constant.UnaryOp(token.SUB, value, 0)
	}
	return value
}
