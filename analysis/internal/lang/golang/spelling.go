package golang

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/lang/spelled"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

type shape = spelled.Shape[ast.Node]

// syntax implements [spelled.Syntax].
type syntax struct{ *lowerer }

var forms = map[token.Token]spelled.Form{
	token.LAND: spelled.And, token.LOR: spelled.Or, token.EQL: spelled.Same, token.NEQ: spelled.Differs,
}

var truthForms = map[bool]spelled.Form{true: spelled.True, false: spelled.False}

func (s syntax) Shape(n ast.Node) shape {
	switch n := n.(type) {
	case *ast.ParenExpr:
		return shape{Form: spelled.Bracket, A: n.X}
	case *ast.UnaryExpr:
		if n.Op == token.NOT {
			return shape{Form: spelled.Not, A: n.X}
		}
	case *ast.BinaryExpr:
		return shape{Form: forms[n.Op], A: n.X, B: n.Y}
	case *ast.Ident:
		// A literal of a named type says that the formula would need that type too.
		if truth, isTruth := s.truthOf(n); isTruth && isPlainBool(s.info, n) {
			return shape{Form: truthForms[truth]}
		}
	case *ast.IfStmt:
		if n.Init == nil {
			return shape{Form: spelled.If, A: n.Cond, B: n.Body, C: n.Else, HasElse: n.Else != nil}
		}
	case *ast.BlockStmt:
		if len(n.List) <= spelled.MaxStatements {
			return shape{Form: spelled.Block, Body: nodesOf(n.List)}
		}
	case *ast.ReturnStmt:
		if len(n.Results) == 1 {
			return shape{Form: spelled.Return, A: n.Results[0]}
		}
	case *ast.AssignStmt:
		if n.Tok == token.ASSIGN && len(n.Lhs) == 1 && nameOf(n.Lhs[0]) != "" {
			return shape{Form: spelled.Assign, A: n.Lhs[0], B: n.Rhs[0]}
		}
	}
	return shape{}
}

func nodesOf(statements []ast.Stmt) []ast.Node {
	nodes := make([]ast.Node, len(statements))
	for i, s := range statements {
		nodes[i] = s
	}
	return nodes
}

// truthOf reports whether a name is the predeclared true or false, and which.
func (l *lowerer) truthOf(id *ast.Ident) (truth, isTruth bool) {
	isTruth = (id.Name == "true" || id.Name == "false") && l.info.Uses[id] == types.Universe.Lookup(id.Name)
	return id.Name == "true", isTruth
}

func (s syntax) Span(n ast.Node) text.Span { return s.span(n) }

func (s syntax) IsBoolean(n ast.Node) bool { return isPlainBool(s.info, n.(ast.Expr)) }

func (syntax) IsResult(ast.Node) bool { return false }

func (s syntax) Atom(n ast.Node) *ir.Term { return &ir.Term{Syntax: n, Span: s.span(n)} }

func (l *lowerer) newReader() spelled.Reader[ast.Node] {
	return spelled.Reader[ast.Node]{Syntax: syntax{l}, Source: l.source.Text}
}

// readExpression adds the reading of a condition, if it has one, to those that wait for it.
func (l *lowerer) readExpression(e ast.Expr) {
	if r := l.newReader(); !l.asserting && r.Expression(e, false) && isPlainBool(l.info, e) {
		l.addReading(&r.Reading, e)
	}
}

// readLadder does the same for the first of some statements.
func (l *lowerer) readLadder(statements []ast.Stmt) {
	first, isIf := statements[0].(*ast.IfStmt)
	if !isIf || l.checked == nil || l.aside || len(first.Body.List) > 2 || slices.Contains(l.spelled, ast.Node(first)) {
		return
	}
	if r := l.newReader(); r.Ladder(nodesOf(statements[:min(len(statements), spelled.MaxStatements)])) {
		l.spelled = r.Parts
		l.addReading(&r.Reading, ast.Unparen(first.Cond))
	}
}

// addReading emits a reading aside, given the first test in it.
func (l *lowerer) addReading(r *spelled.Reading[ast.Node], e ast.Expr) {
	span := r.Root.Span
	if l.gaps().Touch(span) || len(text.Inside(l.file.comments, span)) > 0 {
		return
	}
	for atom := range r.Root.Atoms() {
		if !isPlainBool(l.info, atom.Syntax.(ast.Expr)) {
			return
		}
	}
	s := &site{declaration: l.checked, expr: e, extent: span, spelling: &r.Spelling}
	c := &ir.Condition{Root: r.Root, Assertion: true, IsReading: true, Site: s}
	waiting := l.readings
	l.readings, l.aside = nil, true
	l.Aside(func() { l.Test(c, l.atom) })
	l.readings, l.aside = waiting, false
	if !r.Guards || !slices.ContainsFunc(slices.Collect(r.Root.Atoms()), l.HasEffect) {
		l.readings = append(l.readings, c)
	}
}
