package golang

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/branch"
	"github.com/boolsp/boolsp/analysis/internal/lang/golang/gotypes"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// topics appends the texts of the operands of a test, but for literals.
func (f *File) topics(topics []string, e ast.Expr) []string {
	return topicsOf(topics, e, func(e ast.Expr) string { return f.source.Of(e) }, "nil", "true", "false")
}

// relevantWay returns the part of the way to an expression that may bear on it.
func (f *File) relevantWay(e ast.Expr, stack []ast.Node, jumps bool) []step {
	var buffer []string
	return branch.Relevant(wayTo(e, stack, jumps), f.topics(nil, e), func(s step) []string {
		buffer = buffer[:0]
		switch clause, isCase := s.Node.(*ast.CaseClause); {
		case !isCase:
			buffer = f.topics(buffer, s.Node.(ast.Expr))
		case s.Subject != nil:
			buffer = f.topics(buffer, s.Subject.(ast.Expr))
		default:
			for _, label := range clause.List {
				buffer = f.topics(buffer, label)
			}
		}
		return buffer
	})
}

// A describer tells what the parts of a condition are, with types or without.
type describer interface {
	// takesApart reports whether an expression is an operator of the tree.
	takesApart(ast.Expr) bool
	// premise describes an atom, and reports whether a call may change its value. For one with an effect it returns no atom.
	premise(ast.Expr) (claim branch.Predicate, shared bool)
	// changesShared reports whether a node may change what a call may change, as far as only types can tell.
	changesShared(ast.Node) bool
}

// A wayReader implements branch.Reader.
type wayReader struct {
	describer
	file    *File
	own     []string // the names in the condition that have not been assigned so far
	written []string
	shared  bool // something has run that may change what a call may change
	nodes   int
	claims  []branch.Predicate
}

// known returns what the way to a site has shown.
func (f *File) known(s *site, d describer) branch.Path {
	if s.way == nil {
		return branch.Path{}
	}
	r := &wayReader{describer: d, file: f}
	eachName(s.expr, func(name string) {
		if types.Universe.Lookup(name) == nil {
			r.own = append(r.own, name)
		}
	})
	premises := branch.Premises(s.way, r)
	return branch.Path{Conditions: premises, Predicates: r.claims}
}

// eachName visits the names in an expression, but for those after a dot.
func eachName(e ast.Expr, visit func(string)) {
	ast.Inspect(e, func(n ast.Node) bool {
		if selector, ok := n.(*ast.SelectorExpr); ok {
			eachName(selector.X, visit)
			return false
		} else if id, ok := n.(*ast.Ident); ok {
			visit(id.Name)
		}
		return true
	})
}

func (r *wayReader) Run(s step) bool {
	ast.Inspect(s.Node, func(n ast.Node) bool {
		switch n := n.(type) {
		case nil:
			return false
		case *ast.AssignStmt:
			r.write(n.Lhs...)
		case *ast.IncDecStmt:
			r.write(n.X)
		case *ast.RangeStmt:
			r.write(n.Key, n.Value)
		case *ast.ValueSpec:
			for _, name := range n.Names {
				r.write(name)
			}
		case *ast.TypeSpec:
			r.write(n.Name)
		case *ast.SendStmt, *ast.SelectStmt:
			r.shared = true
		case *ast.CallExpr:
			// To ask for the purity of every call on the way would mean to load the types for most conditions.
			r.shared = r.shared || s.Kind == branch.Ran && !r.file.looksPure(n)
		}
		r.nodes++
		r.shared = r.shared || r.changesShared(n)
		return r.nodes < branch.MaxNodes && len(r.own) > 0
	})
	return r.nodes < branch.MaxNodes && len(r.own) > 0
}

// looksPure reports whether the name in a call is that of a pure function or a basic type.
func (f *File) looksPure(call *ast.CallExpr) bool {
	if f.vouched(call) {
		return true
	}
	if selector, ok := call.Fun.(*ast.SelectorExpr); ok {
		return slices.Contains(pureFunctions[nameOf(selector.X)], selector.Sel.Name)
	}
	_, converts := types.Universe.Lookup(nameOf(call.Fun)).(*types.TypeName)
	return converts || slices.Contains([]string{"len", "cap", "min", "max"}, nameOf(call.Fun))
}

func (r *wayReader) write(places ...ast.Expr) {
	for _, place := range places {
		for place != nil {
			switch e := ast.Unparen(place).(type) {
			case *ast.Ident:
				r.written, r.own = append(r.written, e.Name), slices.DeleteFunc(r.own, func(name string) bool { return name == e.Name })
				r.shared, place = r.shared || r.changesShared(&ast.IncDecStmt{X: e}), nil
			case *ast.SelectorExpr:
				r.shared, place = true, e.X
			case *ast.IndexExpr:
				r.shared, place = true, e.X
			default:
				r.shared, place = true, nil
			}
		}
	}
}

func (r *wayReader) Tree(s step) *logic.Node {
	clause, isCase := s.Node.(*ast.CaseClause)
	if !isCase {
		return treeOf(r.file.source, s.Node.(ast.Expr), r.leaf)
	}
	labels := &logic.Node{Op: logic.Or, Span: text.To(r.file.span(clause.List[0]), r.file.span(clause.List[len(clause.List)-1]))}
	for _, label := range clause.List {
		if s.Subject == nil {
			labels.Args = append(labels.Args, treeOf(r.file.source, label, r.leaf))
		} else {
			labels.Args = append(labels.Args, r.atom(&ast.BinaryExpr{X: s.Subject.(ast.Expr), Op: token.EQL, Y: label}))
		}
	}
	return labels
}

func (r *wayReader) leaf(e ast.Expr) *logic.Node {
	if r.takesApart(e) {
		return nil
	}
	return r.atom(e)
}

func (r *wayReader) atom(e ast.Expr) *logic.Node {
	leaf, stale := &logic.Node{Op: logic.Leaf, Atom: branch.Stale}, gotypes.IsLiteral(e, "true", "false")
	if eachName(e, func(name string) { stale = stale || slices.Contains(r.written, name) }); stale {
		return leaf
	}
	if claim, shared := r.premise(e); claim.Atom != nil && (!shared || !r.shared) {
		leaf.Atom, r.claims = claim.Atom, append(r.claims, claim)
	}
	return leaf
}

func (b *builder) takesApart(e ast.Expr) bool {
	return connective(e) != token.ILLEGAL || b.isLogicalEquality(e)
}

func (b *builder) premise(e ast.Expr) (branch.Predicate, bool) {
	access := b.access(e)
	if access.effect != nil {
		return branch.Predicate{}, true
	}
	return b.claim(&logic.Atom{}, e), access.shared
}

func (b *builder) changesShared(n ast.Node) bool {
	switch n := n.(type) {
	case *ast.IncDecStmt:
		return nameOf(n.X) != "_" && b.access(n.X).shared
	case *ast.RangeStmt:
		t := typeOf(b.info, n.X)
		return t == nil || is[*types.Chan](t) || is[*types.Signature](t)
	case ast.Expr:
		return runs(n) && b.access(n).effect != nil
	}
	return false
}
