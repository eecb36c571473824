package golang

import (
	"fmt"
	"go/ast"
	"go/constant"
	"go/token"
	"go/types"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/branch"
	"github.com/boolsp/boolsp/analysis/internal/lang/golang/gotypes"
	"github.com/boolsp/boolsp/analysis/internal/logic"
)

func relationOf(e *ast.BinaryExpr) logic.Relation { return logic.RelationOf(e.Op.String()) }

// key returns a string that is equal for expressions without effects that have the same value where they stand. One
// that reads shared memory has that value only until the next effect.
func (b *builder) key(e ast.Expr) string {
	e = ast.Unparen(e)
	key := types.ExprString(e)
	if strings.Contains(key, "…") {
		// ExprString leaves out the elements of a composite literal.
		key += b.file.source.Of(e)
	}
	if call, ok := e.(*ast.CallExpr); ok && builtin(b.info, call) == "len" && len(call.Args) == 1 {
		operand := call.Args[0]
		key = lengthOf(b.key(operand))
		if is[*types.Slice](typeOf(b.info, operand)) || hasFlag(b.info, operand, types.IsString) {
			return key
		}
	}
	if b.access(e).shared {
		return fmt.Sprintf("%s @%d", key, b.epoch)
	}
	return key
}

func lengthOf(key string) string { return "length of " + key }

// claim tells the facts what an atom without effects says.
func (b *builder) claim(atom *logic.Atom, e ast.Expr) branch.Predicate {
	claim := branch.Predicate{Atom: atom, Key: b.key(e)}
	if comparison, ok := e.(*ast.BinaryExpr); ok && relationOf(comparison) != 0 {
		claim.Comparison = b.comparison(comparison)
	}
	return claim
}

// comparison describes a comparison for the facts, or returns nil if nothing follows from it.
func (b *builder) comparison(e *ast.BinaryExpr) *branch.Comparison {
	left, right, relation := e.X, e.Y, relationOf(e)
	if b.constancy(left) > b.constancy(right) {
		left, right, relation = right, left, relation.Mirror()
	}
	c := &branch.Comparison{Left: b.key(left), Right: b.key(right), Relation: relation, Domain: min(b.domain(left), b.domain(right))}
	if c.Left == c.Right || gotypes.IsLiteral(left) {
		return nil
	}
	value, basic := b.info.Types[right].Value, hasFlag(b.info, left, types.IsOrdered)
	switch named, _ := objectOf(b.info, right).(*types.Const); {
	case gotypes.IsLiteral(right) && basic && value != nil:
		c.Right, c.Constant, c.Domain = "", value, b.domain(left)
	case !basic && literalValue(right) != nil:
		// In an interface, 97 and 'a' are different values.
		c.Left, c.Right, c.Constant = c.Left+" as "+literalOf(right).Kind.String(), "", literalValue(right)
	case named != nil && b.constancy(left) == 0 && b.file.unit.Fixed(named) && hasFlag(b.info, left, types.IsInteger|types.IsString):
		c.Constant = value
	}
	// Code that does not compile may compare anything with anything.
	if c.Constant != nil && basic && !fitsOrder(c.Constant, hasFlag(b.info, left, types.IsString)) {
		return nil
	}
	return c
}

// fitsOrder reports whether a constant can be ordered among strings, or else among real numbers.
func fitsOrder(value constant.Value, amongStrings bool) bool {
	if amongStrings {
		return value.Kind() == constant.String
	}
	return value.Kind() == constant.Int || value.Kind() == constant.Float
}

// constancy ranks operands: 0 for a variable, 1 for a constant that a build may change, 2 for a literal.
func (b *builder) constancy(e ast.Expr) int {
	switch {
	case gotypes.IsLiteral(e):
		return 2
	case b.info.Types[e].Value != nil:
		return 1
	}
	return 0
}

func (b *builder) domain(e ast.Expr) logic.Domain {
	switch name := builtin(b.info, e); {
	case name == "len" || name == "cap":
		return logic.Naturals
	case hasFlag(b.info, e, types.IsInteger):
		return logic.Integers
	case hasFlag(b.info, e, types.IsString):
		return logic.Total
	}
	return logic.Partial
}

func literalOf(e ast.Expr) *ast.BasicLit {
	if negated, ok := ast.Unparen(e).(*ast.UnaryExpr); ok && negated.Op == token.SUB {
		e = negated.X
	}
	literal, _ := ast.Unparen(e).(*ast.BasicLit)
	return literal
}

// exactBits is the size of the integers that even a float32 tells apart.
const exactBits = 24

// literalValue returns the value of a plain literal that keeps it in whatever type it is converted to, or nil.
func literalValue(e ast.Expr) constant.Value {
	literal := literalOf(e)
	if literal == nil || literal.Kind == token.FLOAT || literal.Kind == token.IMAG {
		return nil
	}
	value, negated := constant.MakeFromLiteral(literal.Value, literal.Kind, 0), ast.Unparen(e) != ast.Expr(literal)
	switch {
	case value.Kind() == constant.String && !negated:
		return value
	case value.Kind() != constant.Int || constant.BitLen(value) > exactBits:
		return nil
	case negated:
		return constant.UnaryOp(token.SUB, value, 0)
	}
	return value
}

// opposite returns the text of the comparison that holds just where e does not, or "" if there is none.
func (b *builder) opposite(e *ast.BinaryExpr) string {
	opposite := relationOf(e).Opposite(min(b.domain(e.X), b.domain(e.Y)))
	if opposite == "" {
		return ""
	}
	span, operator := b.file.span(e), b.file.source.Offset(e.OpPos)
	return b.file.text[span.Start:operator] + opposite + b.file.text[operator+len(e.Op.String()):span.End]
}

// hazard names a failure, and returns the comparison that rules it out, if there is one.
func (b *builder) hazard(f failure) (string, *branch.Comparison) {
	key := b.key(f.operand)
	switch f.kind {
	case nilFollow:
		if !b.shadowed("nil") {
			return "nil " + key, &branch.Comparison{Left: key, Relation: logic.NotEqual, Right: "nil"}
		}
	case pastEnd:
		return "index " + f.index.String() + " of " + key,
			&branch.Comparison{Left: lengthOf(key), Relation: logic.Greater, Constant: f.index, Domain: logic.Naturals}
	case byZero:
		return "zero " + key,
			&branch.Comparison{Left: key, Relation: logic.NotEqual, Constant: constant.MakeInt64(0), Domain: logic.Naturals}
	}
	return fmt.Sprint(f.kind, " ", key), nil
}
