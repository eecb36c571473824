package golang

import (
	"go/ast"
	"go/token"
	"go/types"

	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A scope is what is known of the names within one declaration.
type scope struct {
	file *File
	info *types.Info
	// exposed has the local variables that a call might change: those whose address is taken, and those that a
	// function literal shares and someone assigns.
	exposed map[*types.Var]bool
	locals  map[*types.Var]*logic.RequiredUse // each must go on being read
	reads   map[*ast.Ident]bool               // false for a name that is only assigned
	defined map[string]bool
}

func (f *File) scopeOf(decl ast.Decl) *scope {
	if f.unit == nil {
		f.unit = f.loader.Open(f.source)
	}
	if f.scopes[decl] == nil {
		s := &scope{
			file: f, info: f.unit.Check(decl), exposed: map[*types.Var]bool{},
			locals: map[*types.Var]*logic.RequiredUse{}, reads: map[*ast.Ident]bool{}, defined: map[string]bool{},
		}
		s.survey(decl)
		f.scopes[decl] = s
	}
	return f.scopes[decl]
}

func (s *scope) survey(decl ast.Decl) {
	assigned, captured := map[*types.Var]bool{}, map[*types.Var]bool{}
	targets := map[*ast.Ident]bool{}
	assign := func(places ...ast.Expr) {
		for _, place := range places {
			if id, ok := ast.Unparen(place).(*ast.Ident); ok {
				targets[id] = true
			}
			assigned[s.holder(place)] = true
		}
	}
	ast.PreorderStack(decl, nil, func(n ast.Node, stack []ast.Node) bool {
		switch n := n.(type) {
		case *ast.AssignStmt:
			assign(n.Lhs...)
		case *ast.IncDecStmt:
			assign(n.X)
		case *ast.RangeStmt:
			assign(n.Key, n.Value)
		case *ast.Ident:
			if _, defines := s.info.Defs[n]; defines {
				s.defined[n.Name] = true
			} else if v, ok := s.info.Uses[n].(*types.Var); ok {
				captured[v] = captured[v] || crossesFunction(v, stack)
				s.countRead(n, v, !targets[n])
			}
		default:
			s.exposed[s.holder(s.addressed(n))] = true
		}
		return true
	})
	// A return statement assigns the named results.
	for v, shared := range captured {
		s.exposed[v] = s.exposed[v] || shared && (assigned[v] || v.Kind() == types.ResultVar)
	}
}

func (s *scope) countRead(id *ast.Ident, v *types.Var, read bool) {
	if s.reads[id] = read; !read || v.Kind() != types.LocalVar {
		return
	}
	if s.locals[v] == nil {
		s.locals[v] = &logic.RequiredUse{Loss: "leaves " + text.Quote(v.Name()) + " unused"}
	}
	s.locals[v].Count++
}

// crossesFunction reports whether a use of v, with the given ancestors, is in a function literal that v lies outside of.
func crossesFunction(v *types.Var, stack []ast.Node) bool {
	for _, outer := range stack {
		if literal, ok := outer.(*ast.FuncLit); ok && v.Pos() < literal.Pos() {
			return true
		}
	}
	return false
}

// addressed returns the operand whose address n takes, or may take if its type is unknown, or nil.
func (s *scope) addressed(n ast.Node) ast.Expr {
	switch n := n.(type) {
	case *ast.UnaryExpr:
		if n.Op == token.AND {
			return n.X
		}
	case *ast.SliceExpr:
		if !isIndirect(s.info, n.X) && !hasFlag(s.info, n.X, types.IsString) {
			return n.X
		}
	case *ast.SelectorExpr:
		selection := s.info.Selections[n]
		if selection == nil {
			return n.X
		}
		if method, ok := selection.Obj().(*types.Func); ok && wantsPointer(method) && !isIndirect(s.info, n.X) {
			return n.X
		}
	}
	return nil
}

func wantsPointer(method *types.Func) bool {
	receiver := method.Signature().Recv()
	return receiver != nil && is[*types.Pointer](receiver.Type())
}

// holder returns the variable whose own storage a place lies in, or nil if it is reached through a pointer.
func (s *scope) holder(place ast.Expr) *types.Var {
	switch e := ast.Unparen(place).(type) {
	case *ast.Ident:
		v, _ := s.info.Uses[e].(*types.Var)
		return v
	case *ast.SelectorExpr:
		if !isIndirect(s.info, e.X) {
			return s.holder(e.X)
		}
	case *ast.IndexExpr:
		if !isIndirect(s.info, e.X) {
			return s.holder(e.X)
		}
	}
	return nil
}
