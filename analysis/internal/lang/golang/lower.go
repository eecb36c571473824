package golang

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/lang/driver"
	"github.com/boolsp/boolsp/analysis/internal/lang/golang/gotypes"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A lowerer emits one function or function literal. This file has its statements.
type lowerer struct {
	*ir.Builder
	*names
	outer  *lowerer // of the function around a literal, or nil
	syntax ast.Node
	// asserting is set within the arguments of an assertion.
	asserting bool
	// inTag is set within the tag of a switch.
	inTag bool
	// ranging is set within the operand of a range clause.
	ranging bool

	aside    bool            // the code is being emitted a second time, for a reading
	readings []*ir.Condition // they wait for the next condition, which they start with
	spelled  []ast.Node      // the statements of the last ladder
}

// names is what the functions of one declaration share.
type names struct {
	file   *file
	info   *types.Info
	source *gotypes.Source
	// checked is the declaration if its conditions are checked. It is nil if the code is only lowered to see whether
	// it has effects.
	checked   *declaration
	variables map[types.Object]*ir.Variable
	// unresolved has the names for which the checker has found no object.
	unresolved []string
	// callee is set for the body of a function that is called in a condition. That has no source.
	callee bool
}

func newLowerer(f *file, info *types.Info, source *gotypes.Source, syntax ast.Node) *lowerer {
	shared := &names{file: f, info: info, source: source, variables: map[types.Object]*ir.Variable{}}
	return &lowerer{Builder: ir.NewBuilder(), names: shared, syntax: syntax}
}

// span returns the place of a node. A callee's body has no place in the file.
func (l *lowerer) span(n ast.Node) text.Span {
	if l.callee {
		return text.Span{}
	}
	return spanOf(l.source, n)
}

// text returns the source of a node. In a callee's body it does not matter which values are the same.
func (l *lowerer) text(n ast.Node) string {
	if l.callee {
		return ""
	}
	return l.source.Of(n)
}

// gaps returns the broken lines of the code that is being lowered.
func (l *lowerer) gaps() driver.Gaps {
	if l.callee {
		return nil
	}
	return l.file.gaps
}

func (l *lowerer) effect(name string, n ast.Node) { l.Call(name, ir.Type{}, l.span(n)) }

func (l *lowerer) function(signature *ast.FuncType, body *ast.BlockStmt) {
	if signature.Results != nil {
		// A return statement assigns the named results, where a deferred closure sees them.
		for _, field := range signature.Results.List {
			for _, name := range field.Names {
				l.assign(name, l.zero(name))
			}
		}
	}
	if body != nil {
		l.statement(body, nil)
	}
}

// nested emits a statement that is a part of another, or that follows another up to the given position.
func (l *lowerer) nested(s ast.Stmt, from token.Pos) {
	switch {
	case s == nil:
	case l.gaps() == nil:
		l.statement(s, nil)
	default:
		l.gaps().Statement(l.Builder, l.source.Offset(from), l.span(s), func() { l.statement(s, nil) })
	}
}

func (l *lowerer) list(statements []ast.Stmt, from token.Pos) {
	l.Scope(func() {
		for i, s := range statements {
			l.readLadder(statements[i:])
			l.nested(s, from)
			from = s.End()
		}
	})
}

// statement emits a statement, given the labels that stand before it.
func (l *lowerer) statement(s ast.Stmt, labels []string) {
	switch s := s.(type) {
	case nil, *ast.EmptyStmt:
	case *ast.BlockStmt:
		l.list(s.List, s.Pos())
	case *ast.ExprStmt:
		l.value(s.X)
	case *ast.DeclStmt:
		l.declaration(s.Decl.(*ast.GenDecl))
	case *ast.AssignStmt:
		l.assignment(s)
	case *ast.IncDecStmt:
		old, operator := l.value(s.X), token.ADD
		if s.Tok == token.DEC {
			operator = token.SUB
		}
		l.assign(s.X, l.operate(operator, old.Type, old, l.Integer(1)))
	case *ast.ReturnStmt:
		l.values(s.Results...)
		l.Exit()
	case *ast.LabeledStmt:
		l.gaps().Label(l.Builder, s.Label.Name, l.span(l.syntax))
		l.statement(s.Stmt, append(labels, s.Label.Name))
	case *ast.BranchStmt:
		l.jump(s)
	case *ast.IfStmt:
		l.Scope(func() { l.ifStatement(s) })
	case *ast.ForStmt:
		l.Scope(func() { l.forStatement(s, labels) })
	case *ast.RangeStmt:
		l.Scope(func() { l.rangeStatement(s, labels) })
	case *ast.SwitchStmt:
		l.Breakable(labels, func() { l.switchStatement(s) })
	case *ast.TypeSwitchStmt:
		l.Breakable(labels, func() { l.typeSwitch(s) })
	case *ast.SelectStmt:
		l.Breakable(labels, func() { l.selectStatement(s) })
	case *ast.SendStmt:
		l.Call("send", ir.Type{}, l.span(s), l.values(s.Chan, s.Value)...)
	case *ast.GoStmt:
		l.Call("go", ir.Type{}, l.span(s), l.operandsOf(s.Call)...)
	case *ast.DeferStmt:
		l.Call("defer", ir.Type{}, l.span(s), l.operandsOf(s.Call)...)
	default:
		l.Entrance()
	}
}

func (l *lowerer) declaration(decl *ast.GenDecl) {
	for _, spec := range decl.Specs {
		if spec, ok := spec.(*ast.ValueSpec); ok {
			values := l.values(spec.Values...)
			for i, name := range spec.Names {
				if len(values) == 0 && decl.Tok == token.VAR {
					l.assign(name, l.zero(name))
				} else {
					l.assign(name, l.valueFor(name, spec.Values, values, i, len(spec.Names)))
				}
			}
		}
	}
}

// valueFor returns what one of several places holds after an assignment, or nil if that is not known.
func (l *lowerer) valueFor(place ast.Expr, written []ast.Expr, values []*ir.Value, i, places int) *ir.Value {
	if len(values) != places {
		return nil
	}
	return l.held(values[i], written[i], l.info.TypeOf(place))
}

func (l *lowerer) assignment(s *ast.AssignStmt) {
	if s.Tok != token.ASSIGN && s.Tok != token.DEFINE {
		// The operators that assign are listed in the order of the plain ones.
		operands, operator := l.values(s.Lhs[0], s.Rhs[0]), s.Tok-token.ADD_ASSIGN+token.ADD
		result := l.operate(operator, operands[0].Type, operands[0], operands[1])
		l.MayTrap("arithmetic", result)
		l.assign(s.Lhs[0], result)
		return
	}
	// The operands of the places are evaluated along with the values, before anything is assigned.
	operands := slices.Clip(s.Rhs)
	for _, place := range s.Lhs {
		if _, isName := ast.Unparen(place).(*ast.Ident); !isName {
			operands = append(operands, place)
		}
	}
	values := l.values(operands...)[:len(s.Rhs)]
	for i, place := range s.Lhs {
		l.assign(place, l.valueFor(place, s.Rhs, values, i, len(s.Lhs)))
	}
}

func (l *lowerer) jump(s *ast.BranchStmt) {
	label := ""
	if s.Label != nil {
		label = s.Label.Name
	}
	switch s.Tok {
	case token.BREAK:
		l.Break(label)
	case token.CONTINUE:
		l.Continue(label)
	case token.GOTO:
		l.mayWait(s)
		l.Goto(label)
	}
}

// mayWait notes a loop without a known end. In a callee that counts as an effect, since it may be there to wait.
func (l *lowerer) mayWait(loop ast.Stmt) {
	if l.callee {
		l.effect("wait", loop)
	}
}

func (l *lowerer) ifStatement(s *ast.IfStmt) {
	l.statement(s.Init, nil)
	role := logic.Guard
	if s.Else != nil {
		role = logic.Fork
	}
	yes, no := l.Test(l.condition(s.Cond, role), l.atom)
	l.Branches(yes, no, func() { l.nested(s.Body, s.Pos()) }, func() { l.nested(s.Else, s.Pos()) })
}

func (l *lowerer) forStatement(s *ast.ForStmt, labels []string) {
	l.mayWait(s)
	l.statement(s.Init, nil)
	loop := ir.Loop{
		Labels: labels,
		Body:   func() { l.nested(s.Body, s.Pos()) },
		Post:   func() { l.statement(s.Post, nil) },
	}
	if s.Cond != nil {
		loop.Test = func() (yes, no *ir.Block) { return l.Test(l.condition(s.Cond, logic.Guard), l.atom) }
	}
	l.Loop(loop)
}

func (l *lowerer) rangeStatement(s *ast.RangeStmt, labels []string) {
	t := typeOf(l.info, s.X)
	l.ranging = t == nil || is[*types.Array](t) || is[*types.Pointer](t)
	over := l.value(s.X)
	l.ranging = false
	next := func() (yes, no *ir.Block) {
		switch {
		case is[*types.Array](t) || is[*types.Basic](t):
		case is[*types.Slice](t), is[*types.Map](t) && !l.callee:
			l.Load("next", ir.Type{}, over)
		default:
			// A channel or a function runs other code, and a map has another order each time.
			l.effect("next", s.X)
		}
		return l.Undecided()
	}
	body := func() {
		for _, place := range []ast.Expr{s.Key, s.Value} {
			if place != nil {
				l.assignEachTurn(place)
			}
		}
		l.nested(s.Body, s.Pos())
	}
	l.Loop(ir.Loop{Labels: labels, Test: next, Body: body})
}
