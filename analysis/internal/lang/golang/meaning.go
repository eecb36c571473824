package golang

import (
	"go/ast"
	"go/constant"
	"go/token"
	"go/types"

	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/lang/golang/gotypes"
)

// This file says what operators, constants and assignments mean.

var arithmetic = map[token.Token]ir.Meaning{
	token.ADD: ir.Add, token.SUB: ir.Subtract, token.MUL: ir.Multiply, token.QUO: ir.Divide, token.REM: ir.Remainder,
	token.AND: ir.BitAnd, token.OR: ir.BitOr, token.XOR: ir.BitXor, token.SHL: ir.ShiftLeft, token.SHR: ir.ShiftRight,
}

// operate emits an operator between two values.
func (l *lowerer) operate(operator token.Token, typ ir.Type, left, right *ir.Value) *ir.Value {
	v := l.Apply(operator.String(), typ, left, right)
	if typ.Kind.Number() && (typ.Kind != ir.Float || operator != token.QUO) {
		v.Meaning = arithmetic[operator]
	}
	return v
}

// constant emits one. Its value counts only if no build can change it.
func (l *lowerer) constant(e ast.Expr, typ ir.Type, value constant.Value) *ir.Value {
	v := l.Const(l.text(e), typ, value)
	switch {
	case value == nil, gotypes.IsLiteral(e, "true", "false"):
	case value.Kind() != constant.Bool && l.checked != nil && l.isFixed(e):
		v.Meaning = ir.Named
	default:
		v.Meaning = ir.Unexplained
	}
	return v
}

// isFixed reports whether a constant expression has only literals, and names with the same value in every build.
func (l *lowerer) isFixed(e ast.Expr) bool {
	switch e := ast.Unparen(e).(type) {
	case *ast.BasicLit:
		return true
	case *ast.UnaryExpr:
		return e.Op != token.XOR && l.isFixed(e.X)
	case *ast.BinaryExpr:
		return l.isFixed(e.X) && l.isFixed(e.Y)
	case *ast.CallExpr:
		return len(e.Args) == 1 && l.info.Types[e.Fun].IsType() && l.isFixed(e.Args[0])
	}
	named, ok := objectOf(l.info, e).(*types.Const)
	return ok && l.file.unit.Fixed(named)
}

// meaningOf returns that of a comparison. One that puts an operand into an interface has none.
func (l *lowerer) meaningOf(left, right operand) ir.Meaning {
	one, other := typeOf(l.info, left.syntax), typeOf(l.info, right.syntax)
	switch {
	case left.Type.Kind.Number() && right.Type.Kind.Number():
		return ir.Numeric
	case right.Sorts == ir.Null, left.Type.Kind != ir.Object && left.Type.Kind == right.Type.Kind:
		return ir.Identical
	case one != nil && other != nil && types.Identical(one, other) && !is[*types.Basic](one):
		return ir.Identical
	}
	return ir.Unexplained
}

// held returns what a variable of a type holds once it is assigned an expression, or nil if that is not known.
func (l *lowerer) held(v *ir.Value, e ast.Expr, to types.Type) *ir.Value {
	from := typeOf(l.info, e)
	_, generic := types.Unalias(to).(*types.TypeParam)
	switch {
	case from == nil || to == nil || generic || to.Underlying() == types.Typ[types.Invalid]:
		return nil
	case is[*types.Struct](to), is[*types.Array](to):
		// Two variables with equal contents are still two, and their addresses tell.
		return nil
	case is[*types.Interface](to) && !is[*types.Interface](from) && v.Sorts != ir.Null:
		// It is not nil, whatever it holds. If that is NaN, it differs from itself.
		boxed := l.Apply("box", ir.Type{}, v).Means(ir.Address).OfSorts(ir.ObjectSort | ir.NaN)
		boxed.Span = v.Span
		return boxed
	}
	return v
}

// zero emits the first value of a variable, or returns nil if there is nothing to say of it.
func (l *lowerer) zero(name *ast.Ident) *ir.Value {
	t := typeOf(l.info, name)
	switch typ := irType(t); {
	case typ.Kind.Number():
		return l.Const("0", typ, constant.MakeInt64(0))
	case typ.Kind == ir.Boolean:
		return l.Bool(false, typ)
	case typ.Kind == ir.String:
		return l.Const(`""`, typ, constant.MakeString(""))
	case t != nil && !is[*types.Struct](t) && !is[*types.Array](t) && !is[*types.Basic](t):
		return l.null()
	}
	return nil
}

func (l *lowerer) null() *ir.Value { return l.Const("nil", ir.Type{}, nil).OfSorts(ir.Null) }

// dereferencing says that a load follows the pointer that is its operand, and returns it.
func (l *lowerer) dereferencing(load *ir.Value) *ir.Value {
	// To range over an array may only take its length.
	if !l.ranging {
		load.Dereference = ir.FailsOnNull
	}
	return load
}

// sortsOf returns those of a composite literal of a type, which may be nil.
func sortsOf(t types.Type) ir.Sorts {
	if is[*types.Slice](t) || is[*types.Map](t) {
		return ir.ObjectSort
	}
	return 0
}

var extremes = map[string]ir.Meaning{"min": ir.Minimum, "max": ir.Maximum}

// copied says that a write gives its variable just the value that it has as its operand, if any.
func copied(write *ir.Value) {
	if len(write.Args) > 0 {
		write.Meaning = ir.Copy
	}
}
