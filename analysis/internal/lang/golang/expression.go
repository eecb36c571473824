package golang

import (
	"go/ast"
	"go/constant"
	"go/token"
	"go/types"

	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/logic"
)

// values emits several operands. Go orders their calls, but may read a variable before or after any of those.
func (l *lowerer) values(operands ...ast.Expr) []*ir.Value {
	return l.Unordered(len(operands), func(i int) *ir.Value { return l.value(operands[i]) })
}

// value emits an expression.
func (l *lowerer) value(e ast.Expr) *ir.Value {
	e = ast.Unparen(e)
	var v *ir.Value
	switch inner := unnegated(e); {
	case isJunction(inner):
		v = l.Evaluate(l.condition(e, logic.Value), irType(l.info.Types[e].Type), l.atom)
	case isComparison(inner) && l.checked != nil && !l.aside:
		v = l.Observe(l.condition(e, logic.Value), irType(l.info.Types[e].Type), l.atom)
	default:
		return l.operand(e)
	}
	v.Span = l.span(e)
	return v
}

// operand emits an expression that is no condition, or is an atom of one.
func (l *lowerer) operand(e ast.Expr) *ir.Value {
	v := l.expression(e)
	if !v.HasEffect() {
		v.Span = l.span(e)
	}
	return v
}

func (l *lowerer) expression(e ast.Expr) *ir.Value {
	known := l.info.Types[e]
	typ := irType(known.Type)
	if known.IsType() || known.Value != nil && !hasJunction(e) && !isComparison(e) {
		return l.constant(e, typ, known.Value)
	}
	switch e := e.(type) {
	case *ast.BasicLit:
		return l.Const(e.Value, typ, nil)
	case *ast.Ident:
		return l.read(e)
	case *ast.SelectorExpr:
		return l.selector(e, typ)
	case *ast.StarExpr:
		return l.dereferencing(l.Load("*", typ, l.follow(l.value(e.X))))
	case *ast.IndexExpr:
		return l.index(e, typ)
	case *ast.SliceExpr:
		return l.slice(e, typ)
	case *ast.TypeAssertExpr:
		return l.trapping(l.Apply(".(type)", typ, l.value(e.X), l.typeName(e.Type)))
	case *ast.UnaryExpr:
		return l.unary(e, typ)
	case *ast.BinaryExpr:
		return l.binary(e, typ)
	case *ast.CallExpr:
		return l.call(e, typ)
	case *ast.CompositeLit:
		return l.composite(e, typ)
	case *ast.FuncLit:
		if !l.aside {
			inner := &lowerer{Builder: l.Nested(), names: l.names, outer: l, syntax: e}
			inner.function(e.Type, e.Body)
		}
		return l.Call("closure", typ, l.span(e)).OfSorts(ir.ObjectSort)
	}
	// What is left is a type that the checker has not resolved, or an instance of a generic function.
	return l.Call("unknown", typ, l.span(e))
}

func (l *lowerer) typeName(e ast.Expr) *ir.Value {
	if t := typeOf(l.info, e); t != nil {
		// Two types may have one name.
		if named, ok := types.Unalias(t).(*types.Named); ok && named.TypeArgs() == nil {
			v := l.variable(named.Obj())
			v.Constant = true
			return l.Read(v)
		}
	}
	if e == nil {
		return l.Const("", ir.Type{}, nil)
	}
	return l.Const(l.text(e), ir.Type{}, nil)
}

// trapping says that computing a value may panic, in a way that no comparison rules out.
func (l *lowerer) trapping(v *ir.Value) *ir.Value {
	l.MayTrap("panic", v)
	return v
}

// follow says that a pointer is followed, and returns it.
func (l *lowerer) follow(pointer *ir.Value) *ir.Value {
	notNil := ir.Comparison{Relation: logic.NotEqual}
	l.Require(l.Compare(pointer, l.null(), notNil, "", nil))
	return pointer
}

// require says that the code panics unless a whole number stands in a relation to a constant.
func (l *lowerer) require(number *ir.Value, relation logic.Relation, bound constant.Value) {
	how := ir.Comparison{Relation: relation, Domain: logic.Naturals}
	l.Require(l.Compare(number, l.Const("bound", number.Type, bound), how, "", bound))
}

func (l *lowerer) selector(e *ast.SelectorExpr, typ ir.Type) *ir.Value {
	if base, ok := e.X.(*ast.Ident); ok {
		if _, qualified := l.info.Uses[base].(*types.PkgName); qualified {
			if l.info.Uses[e.Sel] == nil {
				return l.Load(base.Name+"."+e.Sel.Name, typ)
			}
			return l.read(e.Sel)
		}
	}
	whole, selection := l.value(e.X), l.info.Selections[e]
	switch {
	case selection == nil || selection.Kind() != types.FieldVal:
		if l.bindsAddress(e) && l.takeAddress(e.X) && l.callee {
			l.effect("address", e)
		}
	case !selection.Indirect():
		return l.Apply(e.Sel.Name, typ, whole)
	case is[*types.Pointer](typeOf(l.info, e.X)) && !embedsPointer(selection):
		return l.dereferencing(l.Load(e.Sel.Name, typ, l.follow(whole)))
	}
	return l.trapping(l.Load(e.Sel.Name, typ, whole))
}

// bindsAddress reports whether a selector may be a method that gets the address of its operand.
func (l *lowerer) bindsAddress(e *ast.SelectorExpr) bool {
	selection := l.info.Selections[e]
	if selection == nil {
		return true
	}
	method, isMethod := selection.Obj().(*types.Func)
	return isMethod && wantsPointer(method) && !is[*types.Pointer](typeOf(l.info, e.X))
}

func (l *lowerer) index(e *ast.IndexExpr, typ ir.Type) *ir.Value {
	operands := l.values(e.X, e.Index)
	t, at := typeOf(l.info, e.X), l.info.Types[e.Index].Value
	isString := operands[0].Type.Kind == ir.String
	read := l.Load
	if isString || is[*types.Array](t) {
		read = l.Apply
	}
	element := read("[]", typ, operands...)
	switch {
	case is[*types.Map](t) && l.comparesSafely(e.Index), is[*types.Array](t) && at != nil:
	case (isString || is[*types.Slice](t)) && at != nil && literalValue(e.Index) != nil:
		l.require(l.Apply("len", length, operands[0]), logic.Greater, constant.ToInt(at))
	default:
		l.trapping(element)
	}
	return element
}

func (l *lowerer) slice(e *ast.SliceExpr, typ ir.Type) *ir.Value {
	name, operands := "[", []ast.Expr{e.X}
	for _, bound := range []ast.Expr{e.Low, e.High, e.Max} {
		if bound != nil {
			name += "_"
			operands = append(operands, bound)
		}
		name += ":"
	}
	values := l.values(operands...)
	if !isIndirect(l.info, e.X) && values[0].Type.Kind != ir.String && l.takeAddress(e.X) && l.callee {
		l.effect("address", e)
	}
	return l.trapping(l.Apply(name+"]", typ, values...))
}

func (l *lowerer) unary(e *ast.UnaryExpr, typ ir.Type) *ir.Value {
	v := l.value(e.X)
	switch e.Op {
	case token.ARROW:
		return l.Call("receive", typ, l.span(e), v)
	case token.AND:
		l.takeAddress(e.X)
		if l.callee || allocates(e.X) {
			return l.Call("address", typ, l.span(e), v).OfSorts(ir.ObjectSort)
		}
		return l.Apply("&", typ, v).Means(ir.Address).OfSorts(ir.ObjectSort)
	case token.NOT:
		return l.Apply("!", typ, v).Means(ir.Not)
	}
	return l.Apply(e.Op.String(), typ, v)
}

// allocates reports whether the address of e may be a new one each time.
func allocates(e ast.Expr) bool {
	for n := range ast.Preorder(e) {
		switch n.(type) {
		case *ast.CompositeLit, *ast.CallExpr:
			return true
		}
	}
	return false
}

func (l *lowerer) binary(e *ast.BinaryExpr, typ ir.Type) *ir.Value {
	operands := l.values(e.X, e.Y)
	left, right := operands[0], operands[1]
	if isComparison(e) {
		return l.compare(operand{e.X, left}, e.Op, operand{e.Y, right})
	}
	result := l.operate(e.Op, typ, left, right)
	divides, shifts := e.Op == token.QUO || e.Op == token.REM, e.Op == token.SHL || e.Op == token.SHR
	switch kind := right.Type.Kind; {
	case right.Op == ir.Const:
	case divides && kind == ir.Object, shifts && kind != ir.Unsigned:
		l.trapping(result)
	case divides && kind != ir.Float:
		l.require(right, logic.NotEqual, constant.MakeInt64(0))
	}
	return result
}

func (l *lowerer) composite(e *ast.CompositeLit, typ ir.Type) *ir.Value {
	t := typeOf(l.info, e)
	fixedLayout := is[*types.Struct](t) || is[*types.Array](t) || is[*types.Slice](t)
	var parts []ast.Expr
	var keys []*ir.Value
	for _, element := range e.Elts {
		pair, keyed := element.(*ast.KeyValueExpr)
		if !keyed {
			parts = append(parts, element)
			continue
		}
		// The key of a struct is the name of a field.
		if _, isName := pair.Key.(*ast.Ident); fixedLayout || isName && t == nil {
			keys = append(keys, l.Const(l.text(pair.Key), ir.Type{}, nil))
		} else {
			parts = append(parts, pair.Key)
		}
		parts = append(parts, pair.Value)
	}
	values := append(l.values(parts...), keys...)
	if !fixedLayout {
		return l.Call("literal", typ, l.span(e), values...).OfSorts(sortsOf(t))
	}
	return l.Apply("literal", typ, append(values, l.typeName(e.Type))...).OfSorts(sortsOf(t))
}
