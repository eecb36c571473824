package golang

import (
	"go/ast"
	"go/types"
)

// typeOf returns the type of an expression, or nil if it is unknown or a type parameter.
func typeOf(info *types.Info, e ast.Expr) types.Type {
	t := info.TypeOf(e)
	if _, generic := types.Unalias(t).(*types.TypeParam); generic || t == nil || t.Underlying() == types.Typ[types.Invalid] {
		return nil
	}
	return t
}

// is reports whether t is known and has an underlying type of the given kind.
func is[Kind types.Type](t types.Type) bool {
	if t == nil {
		return false
	}
	_, ok := t.Underlying().(Kind)
	return ok
}

// hasFlag reports whether an expression is known to have a basic type with one of the flags.
func hasFlag(info *types.Info, e ast.Expr, flags types.BasicInfo) bool {
	t := typeOf(info, e)
	return is[*types.Basic](t) && t.Underlying().(*types.Basic).Info()&flags != 0
}

// isPlainBool reports whether an expression is known to be a bool, and not of a type named after it.
func isPlainBool(info *types.Info, e ast.Expr) bool {
	t := types.Unalias(typeOf(info, e))
	return t == types.Typ[types.Bool] || t == types.Typ[types.UntypedBool]
}

// isIndirect reports whether an expression is known to refer to storage that lies elsewhere.
func isIndirect(info *types.Info, e ast.Expr) bool {
	t := typeOf(info, e)
	return is[*types.Pointer](t) || is[*types.Slice](t) || is[*types.Map](t)
}

// objectOf returns what a name, perhaps qualified or instantiated, refers to, or nil.
func objectOf(info *types.Info, e ast.Expr) types.Object {
	switch e := ast.Unparen(e).(type) {
	case *ast.Ident:
		return info.Uses[e]
	case *ast.SelectorExpr:
		return info.Uses[e.Sel]
	case *ast.IndexExpr:
		return objectOf(info, e.X)
	case *ast.IndexListExpr:
		return objectOf(info, e.X)
	}
	return nil
}

// builtin returns the name of the built-in function that e calls, or "".
func builtin(info *types.Info, e ast.Expr) string {
	if call, ok := ast.Unparen(e).(*ast.CallExpr); ok {
		if object, ok := objectOf(info, call.Fun).(*types.Builtin); ok {
			return object.Name()
		}
	}
	return ""
}
