package golang

import (
	"go/ast"
	"go/types"

	"github.com/boolsp/boolsp/analysis/internal/ir"
)

// typeOf returns the type of an expression, or nil if it is unknown or a type parameter.
func typeOf(info *types.Info, e ast.Expr) types.Type {
	t := info.TypeOf(e)
	_, generic := types.Unalias(t).(*types.TypeParam)
	if generic || t == nil || t.Underlying() == types.Typ[types.Invalid] {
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

// irType returns as much of a type, which may be nil, as the analysis can use.
func irType(t types.Type) ir.Type {
	if t == nil {
		return ir.Type{}
	}
	switch t := t.Underlying().(type) {
	case *types.Pointer, *types.Chan:
		return ir.Type{Kind: ir.Pointer}
	case *types.Basic:
		return ir.Type{Kind: basicKind(t.Info()), Width: widths[t.Kind()]}
	}
	return ir.Type{}
}

var widths = [types.UntypedNil + 1]ir.Width{
	types.Int: ir.Word, types.Int8: ir.Int8, types.Int16: ir.Int16, types.Int32: ir.Int32, types.Int64: ir.Int64,
	types.Uint: ir.Uword, types.Uint8: ir.Uint8, types.Uint16: ir.Uint16, types.Uint32: ir.Uint32,
	types.Uint64: ir.Uint64, types.Uintptr: ir.Ulong, types.Float32: ir.Single, types.Float64: ir.Double,
}

// length is the type of what len gives.
var length = ir.Type{Kind: ir.Length, Width: ir.Word}

func basicKind(info types.BasicInfo) ir.Kind {
	switch {
	case info&types.IsUnsigned != 0:
		return ir.Unsigned
	case info&types.IsInteger != 0:
		return ir.Signed
	case info&types.IsFloat != 0:
		return ir.Float
	case info&types.IsBoolean != 0:
		return ir.Boolean
	case info&types.IsString != 0:
		return ir.String
	}
	return ir.Object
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

// builtinName returns the name of the built-in function that e calls, or "".
func builtinName(info *types.Info, e ast.Expr) string {
	if call, ok := ast.Unparen(e).(*ast.CallExpr); ok {
		if object, ok := objectOf(info, call.Fun).(*types.Builtin); ok {
			return object.Name()
		}
	}
	return ""
}

func wantsPointer(method *types.Func) bool {
	receiver := method.Signature().Recv()
	return receiver != nil && is[*types.Pointer](receiver.Type())
}

// embedsPointer reports whether the path to a promoted field or method leads through an embedded pointer.
func embedsPointer(selection *types.Selection) bool {
	t := selection.Recv()
	if pointer, ok := t.Underlying().(*types.Pointer); ok {
		t = pointer.Elem()
	}
	path := selection.Index()
	for _, i := range path[:len(path)-1] {
		fields, ok := t.Underlying().(*types.Struct)
		if !ok {
			return true
		}
		t = fields.Field(i).Type()
		if is[*types.Pointer](t) {
			return true
		}
	}
	return false
}
