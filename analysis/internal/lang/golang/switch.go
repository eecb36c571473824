package golang

import (
	"go/ast"
	"go/token"
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

func (l *lowerer) switchStatement(s *ast.SwitchStmt) {
	l.statement(s.Init, nil)
	test := l.anyTrue
	if s.Tag != nil {
		l.inTag = true
		tag := operand{s.Tag, l.value(s.Tag)}
		l.inTag = false
		test = func(labels []ast.Expr) (yes, no *ir.Block) { return l.anyEqual(tag, labels) }
	}
	l.clauses(s, s.Body, test)
}

func (l *lowerer) typeSwitch(s *ast.TypeSwitchStmt) {
	l.statement(s.Init, nil)
	// Each clause has a variable of its own, of which nothing is known.
	for n := range ast.Preorder(s.Assign) {
		if assertion, ok := n.(*ast.TypeAssertExpr); ok && assertion.Type == nil {
			l.value(assertion.X)
			break
		}
	}
	l.clauses(s, s.Body, func([]ast.Expr) (yes, no *ir.Block) { return l.Undecided() })
}

func (l *lowerer) clauses(s ast.Stmt, body *ast.BlockStmt, test func(labels []ast.Expr) (yes, no *ir.Block)) {
	var arms []ir.Arm
	for _, statement := range body.List {
		clause := statement.(*ast.CaseClause)
		arm := ir.Arm{
			Default:      clause.List == nil,
			Body:         func() { l.list(clause.Body, s.Pos()) },
			FallsThrough: fallsThrough(clause),
		}
		if !arm.Default {
			arm.Test = func() (yes, no *ir.Block) { return test(clause.List) }
		}
		arms = append(arms, arm)
	}
	l.Switch(arms)
}

// anyTrue emits the labels of a clause in a switch without a tag. Each is a condition of its own.
func (l *lowerer) anyTrue(labels []ast.Expr) (yes, no *ir.Block) {
	role := logic.Value
	if len(labels) == 1 {
		role = logic.Guard
	}
	yes = l.NewBlock()
	for _, label := range labels {
		if no != nil {
			l.Start(no)
		}
		c := l.condition(label, role)
		c.Case = true
		var matched *ir.Block
		matched, no = l.Test(c, l.atom)
		l.Start(matched)
		l.Jump(yes)
	}
	return yes, no
}

// anyEqual emits the comparisons of a tag with the labels of a clause.
func (l *lowerer) anyEqual(tag operand, labels []ast.Expr) (yes, no *ir.Block) {
	either := &ir.Term{Op: logic.Or, Span: text.To(l.span(labels[0]), l.span(labels[len(labels)-1]))}
	for _, label := range labels {
		either.Args = append(either.Args, &ir.Term{Op: logic.Leaf, Syntax: label})
	}
	c := &ir.Condition{Root: either, Case: true, Doubtful: l.gaps().Touch(either.Span)}
	return l.Test(c, func(atom *ir.Term) *ir.Value {
		label := atom.Syntax.(ast.Expr)
		return l.compare(tag, token.EQL, operand{label, l.value(label)})
	})
}

func fallsThrough(clause *ast.CaseClause) bool {
	for _, s := range slices.Backward(clause.Body) {
		for labeled, ok := s.(*ast.LabeledStmt); ok; labeled, ok = s.(*ast.LabeledStmt) {
			s = labeled.Stmt
		}
		if _, empty := s.(*ast.EmptyStmt); !empty {
			jump, ok := s.(*ast.BranchStmt)
			return ok && jump.Tok == token.FALLTHROUGH
		}
	}
	return false
}

func (l *lowerer) selectStatement(s *ast.SelectStmt) {
	l.effect("select", s)
	var arms []ir.Arm
	for _, statement := range s.Body.List {
		clause := statement.(*ast.CommClause)
		arms = append(arms, ir.Arm{Test: l.Undecided, Body: func() {
			l.statement(clause.Comm, nil)
			l.effect("select", s)
			l.list(clause.Body, s.Pos())
		}})
	}
	// It waits until one of them can run.
	l.Switch(append(arms, ir.Arm{Default: true, Body: l.Exit}))
}
