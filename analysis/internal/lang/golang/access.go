package golang

import (
	"go/ast"
	"go/constant"
	"go/token"
	"go/types"
)

// An access is what evaluating some code involves.
type access struct {
	effect   ast.Node // the first part that may change something, or give another result each time
	shared   bool     // it reads what a call might change
	failures []failure
}

// A failure is an operation that may panic.
type failure struct {
	kind    failureKind
	operand ast.Expr
	index   constant.Value // for pastEnd
}

type failureKind uint8

const (
	opaque    failureKind = iota // operand itself may fail, in a way that no comparison rules out
	nilFollow                    // operand is a pointer that is followed
	pastEnd                      // operand is indexed by a constant
	byZero                       // operand is a divisor
)

// A reader works out accesses. Whatever it does not recognize counts as an effect.
type reader struct {
	access
	file    *File
	info    *types.Info
	exposed map[*types.Var]bool
	callee  bool // it reads the body of a function, whose variables are made anew by each call
}

func (s *scope) access(e ast.Expr) access {
	r := reader{file: s.file, info: s.info, exposed: s.exposed}
	r.read(e)
	return r.access
}

func (r *reader) affect(n ast.Node) {
	if r.effect == nil {
		r.effect = n
	}
}

func (r *reader) fail(kind failureKind, operand ast.Expr) {
	r.failures = append(r.failures, failure{kind: kind, operand: operand})
}

func (r *reader) read(operands ...ast.Expr) {
	for _, e := range operands {
		if known := r.info.Types[e]; e == nil || r.effect != nil || known.Value != nil || known.IsType() {
			continue
		}
		switch e := e.(type) {
		case *ast.BasicLit:
		case *ast.Ident:
			r.name(e)
		case *ast.ParenExpr:
			r.read(e.X)
		case *ast.SelectorExpr:
			r.selector(e)
		case *ast.StarExpr:
			r.read(e.X)
			r.shared = true
			r.fail(nilFollow, e.X)
		case *ast.IndexExpr:
			r.index(e)
		case *ast.SliceExpr:
			r.read(e.X, e.Low, e.High, e.Max)
			r.fail(opaque, e)
		case *ast.TypeAssertExpr:
			r.read(e.X)
			r.fail(opaque, e)
		case *ast.UnaryExpr:
			if r.read(e.X); e.Op == token.ARROW || e.Op == token.AND && (r.callee || allocates(e.X)) {
				r.affect(e)
			}
		case *ast.BinaryExpr:
			r.binary(e)
		case *ast.CallExpr:
			r.call(e)
		case *ast.CompositeLit:
			r.composite(e)
		default:
			r.affect(e)
		}
	}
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

func (r *reader) name(id *ast.Ident) {
	switch object := r.info.ObjectOf(id).(type) {
	case nil:
		r.shared = true
	case *types.Var:
		r.shared = r.shared || object.Kind() == types.PackageVar || r.exposed[object]
	}
}

func (r *reader) selector(e *ast.SelectorExpr) {
	if base, ok := e.X.(*ast.Ident); ok {
		if _, qualified := r.info.Uses[base].(*types.PkgName); qualified {
			r.name(e.Sel)
			return
		}
	}
	r.read(e.X)
	switch selection := r.info.Selections[e]; {
	case selection == nil || selection.Kind() != types.FieldVal:
		r.shared = true
		r.fail(opaque, e)
	case !selection.Indirect():
	case is[*types.Pointer](typeOf(r.info, e.X)) && !embedsPointer(selection):
		r.shared = true
		r.fail(nilFollow, e.X)
	default:
		r.shared = true
		r.fail(opaque, e)
	}
}

// embedsPointer reports whether the way to a promoted field or method leads through an embedded pointer.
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
		if t = fields.Field(i).Type(); is[*types.Pointer](t) {
			return true
		}
	}
	return false
}

func (r *reader) index(e *ast.IndexExpr) {
	r.read(e.X, e.Index)
	t, at := typeOf(r.info, e.X), r.info.Types[e.Index].Value
	isString := hasFlag(r.info, e.X, types.IsString)
	r.shared = r.shared || !isString && !is[*types.Array](t)
	switch {
	case is[*types.Map](t) && r.comparesSafely(e.Index), is[*types.Array](t) && at != nil:
	case (isString || is[*types.Slice](t)) && at != nil && literalValue(e.Index) != nil:
		r.failures = append(r.failures, failure{pastEnd, e.X, constant.ToInt(at)})
	default:
		r.fail(opaque, e)
	}
}

// comparesSafely reports whether e cannot hold a value that panics when it is compared or hashed.
func (r *reader) comparesSafely(e ast.Expr) bool {
	t := typeOf(r.info, e)
	return is[*types.Basic](t) || is[*types.Pointer](t) || is[*types.Chan](t) || r.info.Types[e].IsNil() || literalValue(e) != nil
}

func (r *reader) binary(e *ast.BinaryExpr) {
	r.read(e.X)
	certain := len(r.failures)
	r.read(e.Y)
	varies := r.info.Types[e.Y].Value == nil
	switch e.Op {
	case token.LAND, token.LOR:
		// That the whole did not fail says nothing of a right side that may not have run.
		if len(r.failures) > certain {
			r.failures = r.failures[:certain]
			r.fail(opaque, e)
		}
	case token.QUO, token.REM:
		if varies && hasFlag(r.info, e.Y, types.IsInteger) {
			r.fail(byZero, e.Y)
		} else if varies && typeOf(r.info, e.Y) == nil {
			r.fail(opaque, e)
		}
	case token.SHL, token.SHR:
		if varies && !hasFlag(r.info, e.Y, types.IsUnsigned) {
			r.fail(opaque, e)
		}
	case token.EQL, token.NEQ:
		if !r.comparesSafely(e.X) && !r.comparesSafely(e.Y) {
			r.fail(opaque, &ast.BinaryExpr{X: e.X, Op: token.EQL, Y: e.Y})
		}
	}
}

func (r *reader) composite(e *ast.CompositeLit) {
	t := typeOf(r.info, e)
	if !is[*types.Struct](t) && !is[*types.Array](t) && !is[*types.Slice](t) {
		r.affect(e)
	}
	for _, element := range e.Elts {
		if pair, ok := element.(*ast.KeyValueExpr); ok {
			element = pair.Value
		}
		r.read(element)
	}
}
