package golang

import (
	"context"
	"go/ast"
	"go/token"
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/lang"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// Outline implements [lang.Program].
func (f *file) Outline(_ context.Context, span text.Span) *lang.Outline {
	outline := &lang.Outline{Style: logic.Symbols}
	ast.PreorderStack(f.source.File, nil, func(n ast.Node, above []ast.Node) bool {
		switch n := n.(type) {
		case *ast.FuncDecl:
			return text.Touch(f.span(n), span)
		case *ast.IfStmt:
			outline.Ifs = append(outline.Ifs, f.outlineOfIf(n, above))
		case *ast.SwitchStmt:
			outline.Switches = append(outline.Switches, f.outlineOfSwitch(n, n.Tag, n.Body))
		case *ast.TypeSwitchStmt:
			for part := range ast.Preorder(n.Assign) {
				if assertion, ok := part.(*ast.TypeAssertExpr); ok && assertion.Type == nil {
					outline.Switches = append(outline.Switches, f.outlineOfSwitch(n, assertion, n.Body))
				}
			}
		}
		return true
	})
	return outline.Link()
}

func (f *file) outlineOfIf(n *ast.IfStmt, above []ast.Node) *lang.If {
	s := &lang.If{Span: f.span(n), Test: f.span(ast.Unparen(n.Cond)), Then: f.span(n.Body)}
	s.Plain = n.Init == nil && !f.gaps.Touch(s.Span)
	if n.Else != nil {
		s.Else = f.span(n.Else)
	}
	for _, statement := range n.Body.List {
		s.Body = append(s.Body, f.span(statement))
		s.Declares = s.Declares || declares(statement)
	}
	for _, holder := range above {
		switch holder.(type) {
		case *ast.FuncDecl, *ast.FuncLit:
			s.Function = f.span(holder)
		}
	}
	var list []ast.Stmt
	switch parent := above[len(above)-1].(type) {
	case *ast.BlockStmt:
		list = parent.List
	case *ast.CaseClause:
		list = parent.Body
	}
	at := slices.Index(list, ast.Stmt(n))
	s.Listed = at >= 0
	if s.Listed && at < len(list)-1 {
		s.Following = f.span(list[at+1])
	} else if s.Listed {
		switch above[len(above)-2].(type) {
		case *ast.FuncDecl, *ast.FuncLit:
			s.Ends = lang.EndsFunction
		case *ast.ForStmt, *ast.RangeStmt:
			s.Ends = lang.EndsLoop
		}
	}
	return s
}

func declares(statement ast.Stmt) bool {
	switch s := statement.(type) {
	case *ast.AssignStmt:
		return s.Tok == token.DEFINE
	case *ast.DeclStmt, *ast.LabeledStmt:
		return true
	}
	return false
}

func (f *file) outlineOfSwitch(n ast.Stmt, tag ast.Expr, body *ast.BlockStmt) *lang.Switch {
	s := &lang.Switch{Span: f.span(n)}
	if tag != nil {
		s.Subject = f.span(tag)
	}
	for _, statement := range body.List {
		clause := statement.(*ast.CaseClause)
		arm := lang.Arm{Start: f.span(clause).Start, Default: clause.List == nil}
		for _, label := range clause.List {
			arm.Labels = append(arm.Labels, f.span(label))
		}
		s.Arms = append(s.Arms, arm)
	}
	return s
}
