package golang

import (
	"fmt"
	"go/ast"
	"go/token"
	"go/types"
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/branch"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A builder makes the condition of one site.
type builder struct {
	*scope
	site   *site
	claims []branch.Predicate
	epoch  int // the number of effects so far
	unsure map[string]*logic.RequiredUse
	// typed is the need for an atom that gives the condition its named type, and varying for one that keeps it from
	// being a constant. Each is nil where that does not matter.
	typed, varying *logic.RequiredUse
}

func (f *File) build(s *site) *logic.Condition {
	b := &builder{scope: f.scopeOf(s.decl), site: s, unsure: map[string]*logic.RequiredUse{}}
	switch parent := s.parent.(type) {
	case *ast.IfStmt, *ast.ForStmt:
	default:
		if !isPlainBool(b.info, s.expr) {
			b.typed = &logic.RequiredUse{Loss: "may change the type of the condition to bool"}
		}
		if pair, ok := parent.(*ast.KeyValueExpr); ok && ast.Unparen(pair.Key) == s.expr {
			b.varying = &logic.RequiredUse{Loss: "makes the key a constant, which may repeat another"}
		}
	}
	known := f.known(s, b)
	c := &logic.Condition{
		Reparser: &host{f, s, b.shadowed("true") || b.shadowed("false")}, Source: f.text, Extent: f.span(s.expr),
		Comments: f.comments, Program: &logic.Program{Role: s.role},
		Root:  treeOf(f.source, s.expr, b.operand),
		Style: logic.Symbols,
	}
	c.Style.BracketTerms = c.Root.BracketsTerms()
	// Only a pinned atom minds a later effect, and finding one means reading the bodies of the functions that are called.
	if slices.ContainsFunc(b.claims, func(claim branch.Predicate) bool { return claim.Atom.Pinned }) {
		c.Program.Later = b.later()
	}
	branch.Relate(c, b.claims, known)
	return c
}

// shadowed reports whether a predeclared name may mean something else in the condition.
func (b *builder) shadowed(name string) bool { return b.defined[name] || b.file.unit.Declares(name) }

// later returns the first effect to the right of the condition in its statement, or "". Go runs calls, && and || from
// left to right, but may read a plain variable after a call to its right.
func (b *builder) later() (effect string) {
	ast.Inspect(b.site.holder, func(n ast.Node) bool {
		e, isExpr := n.(ast.Expr)
		if effect != "" || n == nil || n.End() <= b.site.expr.End() || !isExpr && n != b.site.holder {
			return false
		}
		if !isExpr || e.Pos() < b.site.expr.End() {
			return true
		}
		for part := range ast.Preorder(e) {
			if part, ok := part.(ast.Expr); ok && runs(part) && b.access(part).effect != nil {
				effect = b.file.source.Of(part)
				break
			}
		}
		return false
	})
	return effect
}

// runs reports whether e is a call or a receive.
func runs(e ast.Expr) bool {
	_, call := e.(*ast.CallExpr)
	unary, ok := e.(*ast.UnaryExpr)
	return call || ok && unary.Op == token.ARROW
}

// operand returns the node of an expression that is no &&, || or !, or nil if it is an == or != to be taken apart.
func (b *builder) operand(e ast.Expr) *logic.Node {
	if b.takesApart(e) {
		return nil
	}
	if id, ok := e.(*ast.Ident); ok && (id.Name == "true" || id.Name == "false") && !b.shadowed(id.Name) {
		return &logic.Node{Op: logic.Const, Value: id.Name == "true"}
	}
	return &logic.Node{Op: logic.Leaf, Atom: b.atom(e)}
}

// isLogicalEquality reports whether e compares two plain truth values, in no particular order. An && or || in either is
// a condition of its own, and stays whole.
func (b *builder) isLogicalEquality(e ast.Expr) bool {
	equality, ok := e.(*ast.BinaryExpr)
	if !ok || b.site.lone || equality.Op != token.EQL && equality.Op != token.NEQ ||
		!isPlainBool(b.info, b.site.expr) || !isPlainBool(b.info, equality.X) || !isPlainBool(b.info, equality.Y) {
		return false
	}
	for n := range ast.Preorder(e) {
		if op := connective(n); op == token.LAND || op == token.LOR {
			return false
		}
	}
	return b.access(e).effect == nil
}

func (b *builder) atom(e ast.Expr) *logic.Atom {
	access := b.access(e)
	atom := &logic.Atom{
		Text: b.file.source.Of(e), MemoryVersion: b.epoch, Compiler: logic.CompilerView{RequiredUses: b.needs(e, b.unsure)},
		Pinned: access.effect != nil || access.shared || len(access.failures) > 0,
	}
	claim := branch.Predicate{Atom: atom}
	comparison, compares := e.(*ast.BinaryExpr)
	if compares = compares && relationOf(comparison) != 0; compares {
		atom.Precedence, atom.Opposite = logic.BelowNot, b.opposite(comparison)
	}
	named, _ := objectOf(b.info, e).(*types.Const)
	supply(atom, b.typed, !compares && (named == nil || named.Type() != types.Typ[types.UntypedBool]))
	supply(atom, b.varying, b.info.Types[e].Value == nil)

	if access.effect != nil {
		// Whatever has an effect may fail too.
		atom.Effect = text.Of(b.file.text, b.file.span(access.effect))
		atom.Traps = []logic.Trap{{Key: branch.TrapKey(fmt.Sprint("effect ", b.epoch))}}
		b.epoch++
	} else {
		claim = b.claim(atom, e)
		for _, f := range access.failures {
			key, guard := b.hazard(f)
			atom.Traps, claim.Guards = append(atom.Traps, logic.Trap{Key: branch.TrapKey(key)}), append(claim.Guards, guard)
		}
	}
	b.claims = append(b.claims, claim)
	return atom
}

func supply(atom *logic.Atom, need *logic.RequiredUse, supplies bool) {
	if need != nil && supplies {
		atom.AddUse(need)
	}
}
