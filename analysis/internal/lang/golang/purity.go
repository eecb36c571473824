package golang

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"
	"strings"
)

var searches = "Compare Contains ContainsAny ContainsRune Count EqualFold HasPrefix HasSuffix Index IndexAny IndexByte " +
	"IndexRune LastIndex LastIndexAny LastIndexByte ToLower ToUpper Trim TrimLeft TrimPrefix TrimRight TrimSpace TrimSuffix"

// pureFunctions lists, by package, functions of the standard library that change nothing and never panic. Their bodies
// do not show it, since they end in assembly or differ between platforms.
var pureFunctions = map[string][]string{
	"strings": strings.Fields(searches),
	"bytes":   strings.Fields(searches + " Equal"),
	"math": strings.Fields("Abs Ceil Copysign Float32bits Float64bits Floor Inf IsInf IsNaN Log Max Min Mod Pow Round " +
		"Signbit Sqrt Trunc"),
	"path":          strings.Fields("Base Clean Dir Ext IsAbs"),
	"path/filepath": strings.Fields("Base Clean Dir Ext IsAbs"),
	"unicode": strings.Fields("IsControl IsDigit IsGraphic IsLetter IsLower IsMark IsNumber IsPrint IsPunct IsSpace " +
		"IsSymbol IsTitle IsUpper ToLower ToTitle ToUpper"),
	"unicode/utf8": strings.Fields("FullRune RuneCount RuneCountInString RuneLen RuneStart Valid ValidRune ValidString"),
}

func (r *reader) call(e *ast.CallExpr) {
	r.read(e.Args...)
	switch name := builtin(r.info, e); {
	case r.info.Types[e.Fun].IsType():
		r.conversion(e)
	case name == "len" || name == "cap":
		// Other goroutines change the length of a channel.
		if len(e.Args) != 1 || is[*types.Chan](typeOf(r.info, e.Args[0])) {
			r.affect(e)
		} else if t := typeOf(r.info, e.Args[0]); t == nil || is[*types.Map](t) {
			r.shared = true
		}
	case slices.Contains([]string{"min", "max", "real", "imag", "complex"}, name):
	case r.listed(e):
		// A slice is read through its pointer.
		r.shared = r.shared || slices.ContainsFunc(e.Args, func(arg ast.Expr) bool { return !is[*types.Basic](typeOf(r.info, arg)) })
	case r.file.vouched(e):
		if method, ok := ast.Unparen(e.Fun).(*ast.SelectorExpr); ok {
			r.read(method.X)
		}
		r.shared = true
		r.fail(opaque, e)
	default:
		r.declared(e)
	}
}

func (r *reader) conversion(e *ast.CallExpr) {
	if len(e.Args) != 1 {
		r.affect(e)
	} else if from := typeOf(r.info, e.Args[0]); from == nil || is[*types.Slice](from) {
		// A slice is copied into a string, and may be too short for an array.
		if r.shared = true; !is[*types.Basic](typeOf(r.info, e)) {
			r.fail(opaque, e)
		}
	}
}

// listed reports whether e calls one of the pureFunctions. It works even if the standard library was not found.
func (r *reader) listed(e *ast.CallExpr) bool {
	if name, ok := ast.Unparen(e.Fun).(*ast.SelectorExpr); ok {
		if imported, ok := objectOf(r.info, name.X).(*types.PkgName); ok {
			return slices.Contains(pureFunctions[imported.Imported().Path()], name.Sel.Name)
		}
	}
	return false
}

// vouched reports whether the user's settings say that a call has no effects.
func (f *File) vouched(e *ast.CallExpr) bool {
	if method, ok := ast.Unparen(e.Fun).(*ast.SelectorExpr); ok {
		return f.pure(nameOf(method.X) + "." + method.Sel.Name)
	}
	return f.pure(nameOf(ast.Unparen(e.Fun)))
}

// declared reads a call of a function or method, which is pure if its body shows that.
func (r *reader) declared(e *ast.CallExpr) {
	fn, ok := objectOf(r.info, e.Fun).(*types.Func)
	if !ok || r.effect != nil {
		r.affect(e)
		return
	}
	body := r.file.accessOf(fn.Origin())
	if body.effect != nil {
		r.affect(e)
		return
	}
	fails := len(body.failures) > 0
	if method, ok := ast.Unparen(e.Fun).(*ast.SelectorExpr); ok && r.info.Selections[method] != nil {
		// The call itself follows a pointer on the way to a promoted method, or to copy its receiver.
		r.read(method.X)
		selection := r.info.Selections[method]
		followed := is[*types.Pointer](selection.Recv()) && (!wantsPointer(fn) || len(selection.Index()) > 1) || embedsPointer(selection)
		fails, r.shared = fails || followed, r.shared || followed
		// Within a function, a method might hand back the address of a variable that each call makes anew.
		if r.callee && wantsPointer(fn) && !is[*types.Pointer](selection.Recv()) && !is[*types.Basic](typeOf(r.info, e)) {
			r.affect(e)
		}
	}
	if r.shared = r.shared || body.shared; fails {
		r.fail(opaque, e)
	}
}

// maxCallees is the most functions whose bodies are read for one file.
const maxCallees = 2000

// accessOf returns what a call of fn involves. A function that comes back to itself counts as an effect.
func (f *File) accessOf(fn *types.Func) access {
	if known, ok := f.purity[fn]; ok {
		return known
	}
	f.purity[fn] = access{effect: &ast.BadExpr{}}
	if len(f.purity) > maxCallees {
		return f.purity[fn]
	}
	if body, info := f.unit.Body(fn); body != nil {
		r := reader{file: f, info: info, callee: true}
		r.run(body)
		f.purity[fn] = r.access
	}
	return f.purity[fn]
}

// run reads the statements of a function, which may assign nothing but its own variables.
func (r *reader) run(statements ...ast.Stmt) {
	for _, statement := range statements {
		switch s := statement.(type) {
		case nil, *ast.EmptyStmt:
		case *ast.BlockStmt:
			r.run(s.List...)
		case *ast.ReturnStmt:
			r.read(s.Results...)
		case *ast.IfStmt:
			r.read(s.Cond)
			r.run(s.Init, s.Body, s.Else)
		case *ast.SwitchStmt:
			if r.read(s.Tag); s.Tag != nil && !r.comparesSafely(s.Tag) {
				r.fail(opaque, s.Tag)
			}
			r.run(s.Init, s.Body)
		case *ast.CaseClause:
			r.read(s.List...)
			r.run(s.Body...)
		case *ast.AssignStmt:
			r.assign(s, s.Lhs...)
			if r.read(s.Rhs...); s.Tok != token.ASSIGN && s.Tok != token.DEFINE {
				r.fail(opaque, s.Rhs[0])
			}
		case *ast.IncDecStmt:
			r.assign(s, s.X)
		case *ast.DeclStmt:
			for _, spec := range s.Decl.(*ast.GenDecl).Specs {
				if values, ok := spec.(*ast.ValueSpec); ok {
					r.read(values.Values...)
				}
			}
		case *ast.BranchStmt:
			if s.Tok == token.GOTO {
				r.affect(s)
			}
		case *ast.RangeStmt:
			r.loop(s)
		default:
			// That includes a plain loop, which may be there to wait.
			r.affect(s)
		}
	}
}

// loop reads a range over something of a fixed order and length.
func (r *reader) loop(s *ast.RangeStmt) {
	t := typeOf(r.info, s.X)
	if !is[*types.Slice](t) && !is[*types.Array](t) && !is[*types.Basic](t) {
		r.affect(s)
	}
	r.shared = r.shared || is[*types.Slice](t)
	r.assign(s, s.Key, s.Value)
	r.read(s.X)
	r.run(s.Body)
}

func (r *reader) assign(statement ast.Stmt, places ...ast.Expr) {
	for _, place := range places {
		id, isName := place.(*ast.Ident)
		if place == nil || isName && id.Name == "_" {
			continue
		}
		if v, ok := r.info.ObjectOf(id).(*types.Var); !isName || !ok || v.Kind() == types.PackageVar {
			r.affect(statement)
		}
	}
}
