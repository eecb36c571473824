package golang

import (
	"go/ast"
	"go/types"
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/ir"
)

// variable returns the one that stands for an object, which is made when it is first mentioned.
func (l *lowerer) variable(object types.Object) *ir.Variable {
	if v := l.variables[object]; v != nil {
		return v
	}
	v := &ir.Variable{Name: object.Name(), Type: irType(object.Type())}
	if isLocal(object) {
		owner := l
		for owner.outer != nil && object.Pos() < owner.syntax.Pos() {
			owner = owner.outer
		}
		v = owner.Local(v.Name, v.Type)
	}
	_, v.Constant = object.(*types.Func)
	if l.checked != nil && l.checked.hidden[v.Name] || slices.Contains(l.unresolved, v.Name) {
		v.Escape()
	}
	l.variables[object] = v
	return v
}

func isLocal(object types.Object) bool {
	v, ok := object.(*types.Var)
	return ok && v.Kind() != types.PackageVar && v.Kind() != types.FieldVar
}

// read emits the use of a name.
func (l *lowerer) read(id *ast.Ident) *ir.Value {
	switch object := l.info.Uses[id].(type) {
	case nil:
		l.mentionUnresolved(id)
		return l.Load(id.Name, ir.Type{})
	case *types.Nil:
		return l.null()
	default:
		return l.Read(l.variable(object))
	}
}

// mentionUnresolved minds that the checker skips the parts of some ill-typed expressions. A name there may be a local.
func (l *lowerer) mentionUnresolved(id *ast.Ident) {
	if slices.Contains(l.unresolved, id.Name) {
		return
	}
	l.unresolved = append(l.unresolved, id.Name)
	for object, v := range l.variables {
		if object.Name() == id.Name {
			v.Escape()
		}
	}
}

// assign emits the write to a place, whose operands have been evaluated. The value may be nil.
func (l *lowerer) assign(place ast.Expr, value *ir.Value) {
	id, isName := ast.Unparen(place).(*ast.Ident)
	if isName && id.Name == "_" {
		return
	}
	switch declared, holder := l.info.Defs[id], l.holder(place); {
	case declared != nil:
		copied(l.Initialize(l.variable(declared), value, l.span(place)))
	case holder != nil && isName:
		copied(l.Assign(l.variable(holder), value, l.span(place)))
	case holder != nil:
		// To assign a field of a struct is to give the whole variable a new value.
		l.Assign(l.variable(holder), nil, l.span(place))
	case isName:
		// It may be a declaration, and then the name goes back to its old meaning at the end of the scope.
		l.mentionUnresolved(id)
		l.effect("store", place)
		l.Cleanup()
	default:
		l.effect("store", place)
	}
	if holder := l.holder(place); holder != nil && !l.certainlyWithin(place) {
		l.effect("store", place)
	}
}

// assignEachTurn emits the write to a variable of a range clause. Before Go 1.22 all turns share that variable.
func (l *lowerer) assignEachTurn(place ast.Expr) {
	id, isName := ast.Unparen(place).(*ast.Ident)
	if declared := l.info.Defs[id]; declared != nil {
		l.Assign(l.variable(declared), nil, l.span(place))
		return
	}
	if !isName {
		l.value(place)
	}
	l.assign(place, nil)
}

// holder returns the variable whose own storage a place may lie in, or nil if it is reached through a pointer.
func (l *lowerer) holder(place ast.Expr) types.Object {
	if id, ok := ast.Unparen(place).(*ast.Ident); ok {
		if v, ok := l.info.Uses[id].(*types.Var); ok {
			return v
		}
		return nil
	}
	if whole := wholeOf(place); whole != nil && !isIndirect(l.info, whole) {
		return l.holder(whole)
	}
	return nil
}

// certainlyWithin reports whether a place is sure to lie in the storage of its holder.
func (l *lowerer) certainlyWithin(place ast.Expr) bool {
	switch e := ast.Unparen(place).(type) {
	case *ast.SelectorExpr:
		selection := l.info.Selections[e]
		return selection != nil && !selection.Indirect() && l.certainlyWithin(e.X)
	case *ast.IndexExpr:
		return is[*types.Array](typeOf(l.info, e.X)) && l.certainlyWithin(e.X)
	}
	return true
}

// wholeOf returns what a field or an element is taken from, or nil for any other expression.
func wholeOf(part ast.Expr) ast.Expr {
	switch e := ast.Unparen(part).(type) {
	case *ast.SelectorExpr:
		return e.X
	case *ast.IndexExpr:
		return e.X
	}
	return nil
}

// takeAddress notes that a pointer into a place is made, and reports whether that lies in a local variable.
func (l *lowerer) takeAddress(place ast.Expr) (local bool) {
	holder := l.holder(place)
	if holder == nil {
		return false
	}
	l.variable(holder).Escape()
	return isLocal(holder)
}
