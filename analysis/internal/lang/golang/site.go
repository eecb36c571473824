package golang

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/flow"
	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A site is a condition that is checked.
type site struct {
	*declaration
	expr   ast.Expr // or the first test of a reading
	extent text.Span
	role   logic.Role

	spelling *logic.Spelling // of a reading
}

// Complete implements [driver.Site].
func (s *site) Complete(p *flow.Problem, _ *ir.Condition, _ *flow.Result) {
	ancestors := s.ancestors()
	p.Reparser = &reparser{s, s.surroundingsOf(ancestors), s.shadows("true") || s.shadows("false")}
	p.Comments = s.comments
	p.Style = logic.Symbols
	p.Style.BracketTerms = p.Root.BracketsTerms()
	p.Program.Role, p.Program.Spelling = s.role, s.spelling
	_, p.Program.Passed = ancestors[len(ancestors)-1].(*ast.CallExpr)
	if slices.ContainsFunc(p.Leaves, func(leaf flow.Leaf) bool { return leaf.Atom.Pinned }) {
		p.Program.Later = s.laterEffect(ancestors)
	}
	for _, leaf := range p.Leaves {
		if e := leaf.Term.Syntax.(ast.Expr); isComparison(e) {
			leaf.Atom.Precedence = logic.BelowNot
			leaf.Atom.Opposite = s.opposite(e.(*ast.BinaryExpr), leaf.Domain)
			leaf.Atom.Sides = s.sidesOf(e.(*ast.BinaryExpr), leaf.Domain)
		}
	}
	s.keepUses(p.Leaves)
	s.keepType(p.Leaves, ancestors)
}

// ancestors returns the nodes above the condition from the declaration down, without its own brackets.
func (s *site) ancestors() (ancestors []ast.Node) {
	if s.parents == nil {
		s.parents = map[ast.Node]ast.Node{}
		ast.PreorderStack(s.syntax, nil, func(n ast.Node, stack []ast.Node) bool {
			if len(stack) > 0 {
				s.parents[n] = stack[len(stack)-1]
			}
			return true
		})
	}
	for n := s.parents[s.expr]; n != nil; n = s.parents[n] {
		if _, bracket := n.(*ast.ParenExpr); !bracket || ancestors != nil {
			ancestors = append(ancestors, n)
		}
	}
	slices.Reverse(ancestors)
	return ancestors
}

// opposite returns the text of the comparison that holds just where e does not, or "" if there is none.
func (s *site) opposite(e *ast.BinaryExpr, domain logic.Domain) string {
	opposite := logic.RelationOf(e.Op.String()).Opposite(domain)
	if opposite == "" {
		return ""
	}
	span, operator := s.span(e), s.source.Offset(e.OpPos)
	return s.input.Text[span.Start:operator] + opposite + s.input.Text[operator+len(e.Op.String()):span.End]
}

func (s *site) sidesOf(e *ast.BinaryExpr, domain logic.Domain) *logic.Sides {
	operator := e.Op.String()
	return &logic.Sides{
		Left: text.Of(s.input.Text, s.span(e.X)), Operator: operator, Right: text.Of(s.input.Text, s.span(e.Y)),
		Relation: logic.RelationOf(operator), Domain: domain,
	}
}

// keepType gives the atoms what the compiler needs of a condition that is no test: that it keeps a named Boolean type,
// and that as the key of a map it does not become a constant.
func (s *site) keepType(leaves []flow.Leaf, ancestors []ast.Node) {
	varies := false
	switch parent := ancestors[len(ancestors)-1].(type) {
	case *ast.IfStmt, *ast.ForStmt:
		return
	case *ast.KeyValueExpr:
		varies = ast.Unparen(parent.Key) == s.expr
	}
	typed := &logic.RequiredUse{Loss: "may change the type of the condition to bool"}
	varying := &logic.RequiredUse{Loss: "makes the key a constant, which may repeat another"}
	for _, leaf := range leaves {
		e := leaf.Term.Syntax.(ast.Expr)
		named, _ := objectOf(s.info, e).(*types.Const)
		untyped := isComparison(e) || named != nil && named.Type() == types.Typ[types.UntypedBool]
		if !untyped && !isPlainBool(s.info, s.expr) {
			leaf.Atom.AddUse(typed)
		}
		if varies && s.info.Types[e].Value == nil {
			leaf.Atom.AddUse(varying)
		}
	}
}

// laterEffect returns the first effect to the right of the condition in its statement, or "". Go runs calls, && and ||
// from left to right, but may read a plain variable after a call to its right.
func (s *site) laterEffect(ancestors []ast.Node) (effect string) {
	holder := ancestors[0]
	for _, n := range ancestors {
		if _, isExpr := n.(ast.Expr); !isExpr {
			holder = n
		}
	}
	scope := &names{file: s.file, info: s.info, source: s.source}
	ast.Inspect(holder, func(n ast.Node) bool {
		e, isExpr := n.(ast.Expr)
		if effect != "" || n == nil || n.End() <= s.expr.End() || !isExpr && n != holder {
			return false
		}
		if isExpr && e.Pos() >= s.expr.End() && runs(e) && scope.effectIn(e).HasEffect {
			effect = text.Of(s.input.Text, s.span(e))
		}
		return true
	})
	return effect
}

// runs reports whether e is a call or a receive.
func runs(e ast.Expr) bool {
	_, call := e.(*ast.CallExpr)
	unary, ok := e.(*ast.UnaryExpr)
	return call || ok && unary.Op == token.ARROW
}
