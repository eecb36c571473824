package golang

import (
	"go/ast"
	"go/token"
	"iter"
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/branch"
)

type step = branch.Step[ast.Node]

// A walker goes back from a condition to the start of its function. Each method reports whether the way goes on.
type walker struct {
	yield func(step) bool
	jumps bool // the function has a goto, so a label is a way in
}

// wayTo yields the steps that lead to a node with the given ancestors, the nearest first.
func wayTo(n ast.Node, stack []ast.Node, jumps bool) iter.Seq[step] {
	return func(yield func(step) bool) {
		w, child := walker{yield, jumps}, n
		for i := len(stack) - 1; i > 0 && w.into(child, stack[:i+1]); i-- {
			child = stack[i]
		}
	}
}

func (w walker) ran(n ast.Node) bool { return n == nil || w.yield(step{Node: n}) }

func (w walker) tested(e ast.Expr, held bool) bool {
	return e == nil || w.yield(step{Node: e, Kind: branch.Test, Held: held})
}

// into yields what happens between the start of the last of the ancestors and its child.
func (w walker) into(child ast.Node, stack []ast.Node) bool {
	switch parent := stack[len(stack)-1].(type) {
	case *ast.FuncLit:
		return false
	case *ast.LabeledStmt:
		return !w.jumps
	case *ast.BlockStmt:
		switch child.(type) {
		case *ast.CaseClause, *ast.CommClause:
			return true
		}
		return w.before(child, parent.List)
	case *ast.IfStmt:
		return child == parent.Init || (child == parent.Cond || w.tested(parent.Cond, child == parent.Body)) && w.ran(parent.Init)
	case *ast.ForStmt:
		return child == parent.Init || (child != parent.Body || w.tested(parent.Cond, true)) && w.ran(parent)
	case *ast.RangeStmt:
		return w.ran(parent)
	case *ast.SwitchStmt:
		return child == parent.Init || (child == parent.Tag || parent.Tag == nil || w.yield(step{Node: parent.Tag, Kind: branch.Passed})) && w.ran(parent.Init)
	case *ast.TypeSwitchStmt:
		return w.ran(parent.Assign) && w.ran(parent.Init)
	case *ast.CaseClause:
		around, byValue := stack[len(stack)-3].(*ast.SwitchStmt)
		return w.before(child, parent.Body) && (!byValue || w.arm(child, parent, around))
	case *ast.CommClause:
		return w.before(child, parent.Body) && w.ran(stack[len(stack)-3])
	case *ast.ParenExpr, *ast.UnaryExpr:
		return true
	default:
		// Go leaves open in which order much of a statement is evaluated.
		goesOn := true
		ast.Inspect(parent, func(n ast.Node) bool {
			if n != nil && n != parent && n != child && goesOn {
				goesOn = w.ran(n)
			}
			return n == parent
		})
		return goesOn
	}
}

// before yields the statements of a list that come before a node.
func (w walker) before(n ast.Node, list []ast.Stmt) bool {
	count, _ := slices.BinarySearchFunc(list, n.Pos(), func(s ast.Stmt, pos token.Pos) int { return int(s.Pos() - pos) })
	for _, s := range slices.Backward(list[:count]) {
		if !w.past(s) {
			return false
		}
	}
	return true
}

// past yields what has happened if a statement has come to its end.
func (w walker) past(s ast.Stmt) bool {
	if _, labeled := s.(*ast.LabeledStmt); labeled && w.jumps {
		return false
	}
	choice, ok := s.(*ast.IfStmt)
	if !ok {
		return w.ran(s)
	}
	held, taken := false, choice.Else
	if !leaves(choice.Body) {
		if held, taken = true, choice.Body; !leaves(choice.Else) {
			return w.ran(s)
		}
	}
	// What the init statement declares is out of scope by now, so it counts as changed after the test as well.
	return w.ran(choice.Init) && w.pastBranch(taken) && w.tested(choice.Cond, held)
}

func (w walker) pastBranch(s ast.Stmt) bool {
	if _, chained := s.(*ast.IfStmt); chained {
		return w.past(s)
	}
	return w.ran(s)
}

// leaves reports whether a statement never comes to its end.
func leaves(s ast.Stmt) bool {
	switch s := s.(type) {
	case *ast.ReturnStmt:
		return true
	case *ast.BranchStmt:
		return s.Tok != token.FALLTHROUGH
	case *ast.BlockStmt:
		return len(s.List) > 0 && leaves(s.List[len(s.List)-1])
	case *ast.IfStmt:
		return leaves(s.Body) && leaves(s.Else)
	case *ast.ExprStmt:
		call, ok := s.X.(*ast.CallExpr)
		return ok && nameOf(call.Fun) == "panic"
	}
	return false
}

func nameOf(e ast.Expr) string {
	if id, ok := e.(*ast.Ident); ok {
		return id.Name
	}
	return ""
}

// arm yields what has happened between the tag of a switch and a child of one of its clauses.
func (w walker) arm(child ast.Node, own *ast.CaseClause, around *ast.SwitchStmt) bool {
	clauses := around.Body.List
	place, _ := slices.BinarySearchFunc(clauses, own.Pos(), func(s ast.Stmt, pos token.Pos) int { return int(s.Pos() - pos) })
	label, inLabels := child.(ast.Expr)
	if !inLabels && place > 0 && fallsThrough(clauses[place-1].(*ast.CaseClause)) {
		return w.ran(around.Body)
	}
	tried := clauses[:place+1]
	if own.List == nil {
		tried = clauses
	}
	for _, clause := range slices.Backward(tried) {
		for _, e := range slices.Backward(clause.(*ast.CaseClause).List) {
			if (!inLabels || e.Pos() < label.Pos()) && !w.yield(step{Node: e, Kind: branch.Passed}) {
				return false
			}
		}
	}
	for _, clause := range slices.Backward(tried) {
		if clause.(*ast.CaseClause).List != nil && (clause != own || !inLabels) &&
			!w.yield(step{Node: clause, Kind: branch.Case, Held: clause == own, Subject: around.Tag}) {
			return false
		}
	}
	return true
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

func hasGoto(decl ast.Decl) (found bool) {
	ast.Inspect(decl, func(n ast.Node) bool {
		jump, ok := n.(*ast.BranchStmt)
		found = found || ok && jump.Tok == token.GOTO
		return !found
	})
	return found
}
