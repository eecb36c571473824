package golang

import (
	"go/ast"
	"go/types"
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/lang/driver"
	"github.com/boolsp/boolsp/analysis/internal/lang/golang/gotypes"
)

// call emits a call or a conversion. A call has effects unless something shows that it has none.
func (l *lowerer) call(e *ast.CallExpr, typ ir.Type) *ir.Value {
	if l.info.Types[e.Fun].IsType() && len(e.Args) == 1 {
		return l.conversion(e, typ)
	}
	name, library := l.text(e.Fun), l.libraryFunction(e)
	if driver.Asserts(calleeName(e)) && !l.asserting {
		l.asserting = true
		defer func() { l.asserting = false }()
	}
	switch builtin := builtinName(l.info, e); {
	case builtin != "":
		return l.builtinCall(builtin, e, typ)
	case library.in(pureFunctions):
		arguments := l.values(e.Args...)
		// A slice is read through its pointer.
		if slices.ContainsFunc(arguments, func(v *ir.Value) bool { return v.Type.Kind == ir.Object }) {
			return l.Load(name, typ, arguments...)
		}
		return l.Apply(name, typ, arguments...)
	case !l.callee && l.file.input.Pure(calleeName(e)):
		return l.trapping(l.Load("call", typ, l.operandsOf(e)...))
	}
	if fn, ok := objectOf(l.info, e.Fun).(*types.Func); ok && l.readsCallees() {
		if body := l.file.summaryOf(fn.Origin()); !body.HasEffect {
			return l.pureCall(e, typ, fn, body)
		}
	}
	if driver.Complains(name[strings.LastIndexByte(name, '.')+1:]) {
		l.Complain()
	}
	result := l.Call(name, typ, l.span(e), l.operandsOf(e)...)
	switch method, _ := ast.Unparen(e.Fun).(*ast.SelectorExpr); {
	case library.in(neverReturning):
		l.Raise()
	case library.in(neverNil):
		result.Sorts = ir.ObjectSort
	case l.InCondition() && len(e.Args) == 0 && method != nil && driver.IsGetter(method.Sel.Name, true):
		result.Means(ir.Getter)
	}
	return result
}

// readsCallees reports whether it is worth reading the body of a function that is called here. It is where the
// result is tested, and in code that is being summed up, until that has an effect anyway.
func (l *lowerer) readsCallees() bool {
	if l.callee {
		return !l.Summary().HasEffect
	}
	return l.Testing() || l.inTag || l.checked == nil
}

// operandsOf emits the callee and the arguments of a call.
func (l *lowerer) operandsOf(e *ast.CallExpr) []*ir.Value {
	return l.values(append([]ast.Expr{e.Fun}, e.Args...)...)
}

// calleeName returns the name of what is called, as the settings spell it: `f`, `x.f`, or `.f` after anything longer.
func calleeName(e *ast.CallExpr) string {
	if method, ok := ast.Unparen(e.Fun).(*ast.SelectorExpr); ok {
		return nameOf(method.X) + "." + method.Sel.Name
	}
	return nameOf(ast.Unparen(e.Fun))
}

func nameOf(e ast.Expr) string {
	if id, ok := e.(*ast.Ident); ok {
		return id.Name
	}
	return ""
}

func (l *lowerer) conversion(e *ast.CallExpr, typ ir.Type) *ir.Value {
	from, to := l.value(e.Args[0]), l.typeName(ast.Unparen(e.Fun))
	if t := typeOf(l.info, e.Args[0]); t != nil && !is[*types.Slice](t) {
		converted := l.Apply("convert", typ, from, to)
		if typ.Kind.Number() && from.Type.Kind.Number() {
			converted.Meaning = ir.Convert
		}
		return converted
	}
	// A slice is copied into a string, and may be too short for an array.
	converted := l.Load("convert", typ, from, to)
	if !is[*types.Basic](typeOf(l.info, e)) {
		l.trapping(converted)
	}
	return converted
}

func (l *lowerer) builtinCall(name string, e *ast.CallExpr, typ ir.Type) *ir.Value {
	arguments := l.values(e.Args...)
	switch name {
	case "len", "cap":
		// Other goroutines change the length of a channel.
		if len(e.Args) != 1 || is[*types.Chan](typeOf(l.info, e.Args[0])) {
			return l.Call(name, length, l.span(e), arguments...)
		}
		t, emit := typeOf(l.info, e.Args[0]), l.Apply
		if t == nil || is[*types.Map](t) {
			emit = l.Load
		}
		result := emit(name, length, arguments...)
		// A nil pointer to an array has the length of that.
		if name == "len" && t != nil && !is[*types.Pointer](t) {
			result.Means(ir.LengthOf).OfSorts(ir.Null)
		}
		return result
	case "min", "max", "real", "imag", "complex":
		result := l.Apply(name, typ, arguments...)
		if len(arguments) == 2 && typ.Width.Whole() {
			result.Meaning = extremes[name]
		}
		return result
	}
	result := l.Call(name, typ, l.span(e), arguments...)
	switch name {
	case "panic":
		l.Raise()
	case "new", "make":
		result.Sorts = ir.ObjectSort
	}
	return result
}

// pureCall emits the call of a function or a method whose body has no effects.
func (l *lowerer) pureCall(e *ast.CallExpr, typ ir.Type, fn *types.Func, body ir.Summary) *ir.Value {
	operands := slices.Clone(e.Args)
	method, _ := ast.Unparen(e.Fun).(*ast.SelectorExpr)
	if selection := l.info.Selections[method]; selection != nil {
		operands = slices.Insert(operands, 0, method.X)
		// The call itself follows a pointer on the way to a promoted method, or to copy its receiver.
		copies := !wantsPointer(fn) || len(selection.Index()) > 1
		if is[*types.Pointer](selection.Recv()) && copies || embedsPointer(selection) {
			body.ReadsMemory, body.MayTrap = true, true
		}
		// Within a callee, a method might hand back the address of a variable that each call makes anew.
		if l.bindsAddress(method) && l.takeAddress(method.X) && l.callee && !is[*types.Basic](typeOf(l.info, e)) {
			l.effect("address", e)
		}
	}
	values := append(l.values(operands...), l.Read(l.variable(fn.Origin())))
	// The name has the type arguments, if any are written.
	name, emit := l.text(e.Fun), l.Apply
	if e.Ellipsis.IsValid() {
		name += "..."
	}
	if body.ReadsMemory {
		emit = l.Load
	}
	result := emit(name, typ, values...)
	if body.MayTrap {
		l.trapping(result)
	}
	return result
}

// summaryOf returns what a call of fn involves. A function that is long, unknown or recursive counts as having effects.
func (f *file) summaryOf(fn *types.Func) ir.Summary {
	if f.callees == nil {
		f.callees = gotypes.NewSummaries(f.unit, nil, f.summarize)
	}
	summary, known := f.callees.Of(fn)
	summary.HasEffect = summary.HasEffect || !known
	return summary
}

// summarize lowers the body of a callee. The result serves all files, so it must not depend on this one's settings.
func (f *file) summarize(callee *ast.FuncDecl, check func() *types.Info) ir.Summary {
	if hasEffectBySyntax(callee.Body) {
		return ir.Summary{HasEffect: true}
	}
	l := newLowerer(f, check(), nil, callee)
	defer l.Release()
	l.callee = true
	l.statement(callee.Body, nil)
	return l.Summary()
}

// hasEffectBySyntax reports whether a callee has something that counts as an effect whatever its types are.
func hasEffectBySyntax(body *ast.BlockStmt) bool {
	for n := range ast.Preorder(body) {
		switch n.(type) {
		case *ast.ForStmt, *ast.GoStmt, *ast.DeferStmt, *ast.SendStmt, *ast.FuncLit:
			return true
		}
	}
	return false
}

// effectIn sums up an expression of the declaration, apart from the code around it.
func (n *names) effectIn(e ast.Expr) ir.Summary {
	l := newLowerer(n.file, n.info, n.source, e)
	l.callee = n.callee
	l.value(e)
	return l.Summary()
}
