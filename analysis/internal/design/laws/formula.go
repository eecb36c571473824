// Package laws simplifies a formula as a first course in Boolean algebra does: by one named law at one place a step,
// down to a minimal sum of products or product of sums.
//
//	«(a + b)(a + b')» + ac    combining
//	«a» + «ac»                absorption
//	a
//
// Order and grouping need no step, so sums and products are flat lists, and equal whatever their order. rules.go states
// the laws and match.go finds their places. A fixed strategy (strategy.go, then twolevel.go) always arrives at a
// minimal form, and search.go looks for a shorter way.
package laws

import (
	"slices"
	"strconv"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/engine"
)

// A Formula is a tree that never changes.
type Formula struct {
	op    logic.Op // any but List. A Unit is a name, whose only operand is its definition.
	input int      // of a Leaf
	value bool     // of a Const
	text  string   // the name of a Unit, or the operator of a gate other than AND, OR and NOT
	args  []*Formula

	key  string // the same for formulas that differ only in order
	size int
}

// Var returns the input with a number.
func Var(input int) *Formula {
	return &Formula{op: logic.Leaf, input: input, key: strconv.Itoa(input), size: 1}
}

// Const returns 0 or 1.
func Const(value bool) *Formula {
	return &Formula{op: logic.Const, value: value, key: strconv.FormatBool(value), size: 1}
}

// Named returns a name that stands for a formula until the law of definition is applied to it.
func Named(name string, definition *Formula) *Formula {
	return &Formula{op: logic.Unit, text: name, args: []*Formula{definition}, key: strconv.Quote(name), size: 1}
}

// Not returns the complement of f. It leaves a double NOT as it is.
func Not(f *Formula) *Formula {
	return &Formula{op: logic.Not, args: []*Formula{f}, key: "!" + f.key, size: f.size + 1}
}

// Join returns the And or the Or of some operands. Of one it is that operand, and of none the neutral constant.
func Join(op logic.Op, operands ...*Formula) *Formula {
	var flat []*Formula
	for _, operand := range operands {
		flat = append(flat, operand.parts(op)...)
	}
	switch len(flat) {
	case 0:
		return Const(op == logic.And)
	case 1:
		return flat[0]
	}
	return Gate(op, "", flat...)
}

// Gate returns an XOR, XNOR, NAND, NOR or implication of two operands, which is written with the given operator.
func Gate(op logic.Op, operator string, operands ...*Formula) *Formula {
	f := &Formula{op: op, text: operator, args: operands}
	keys := make([]string, len(operands))
	for i, operand := range operands {
		keys[i] = operand.key
		f.size += operand.size
	}
	if op != logic.Implies {
		slices.Sort(keys)
	}
	f.key = string('A'+rune(op)) + "(" + strings.Join(keys, ",") + ")"
	return f
}

// OfCover returns a cover as a formula.
func OfCover(cover engine.Cover, form engine.Form) *Formula {
	outer := outerOf(form)
	terms := make([]*Formula, len(cover))
	for i, cube := range cover {
		var literals []*Formula
		for _, l := range cube.Literals() {
			literal := Var(l.Input)
			if l.Value != (form == engine.SOP) {
				literal = Not(literal)
			}
			literals = append(literals, literal)
		}
		terms[i] = Join(dual(outer), literals...)
	}
	return Join(outer, terms...)
}

// Size counts the variables, constants, names and NOTs of f.
func (f *Formula) Size() int { return f.size }

// InOrder returns two levels with their literals and their terms in the order of the inputs.
func (f *Formula) InOrder() *Formula {
	if !f.isJunction() {
		return f
	}
	terms := make([]*Formula, len(f.args))
	for i, term := range f.args {
		terms[i] = joinInOrder(dual(f.op), term)
	}
	slices.SortStableFunc(terms, func(a, b *Formula) int {
		return slices.CompareFunc(a.parts(dual(f.op)), b.parts(dual(f.op)), byInput)
	})
	return Join(f.op, terms...)
}

func byInput(a, b *Formula) int { return a.variable() - b.variable() }

// outerOf returns the operator between the terms of a form.
func outerOf(form engine.Form) logic.Op {
	if form == engine.POS {
		return logic.And
	}
	return logic.Or
}

// dual exchanges And and Or.
func dual(op logic.Op) logic.Op { return logic.And + logic.Or - op }

func (f *Formula) isJunction() bool { return f.op == logic.And || f.op == logic.Or }

func (f *Formula) isLiteral() bool {
	return f.op == logic.Leaf || f.op == logic.Not && f.args[0].op == logic.Leaf
}

func (f *Formula) equals(g *Formula) bool { return f.key == g.key }

// negates reports whether f is written as the complement of g.
func (f *Formula) negates(g *Formula) bool { return f.op == logic.Not && f.args[0].equals(g) }

// parts returns the operands of f, read as an And or as an Or. Any other formula is its own only operand.
func (f *Formula) parts(op logic.Op) []*Formula {
	if f.op == op {
		return f.args
	}
	return []*Formula{f}
}

// variable returns the input of a literal.
func (f *Formula) variable() int {
	if f.op == logic.Not {
		return f.args[0].input
	}
	return f.input
}

// joinInOrder is [Join] for what a law writes. Literals alone go in the order of their inputs, as in "ab" for "ba".
func joinInOrder(op logic.Op, operands ...*Formula) *Formula {
	f := Join(op, operands...)
	if f.op != op || slices.ContainsFunc(f.args, func(arg *Formula) bool { return !arg.isLiteral() }) {
		return f
	}
	sorted := *f
	sorted.args = slices.SortedStableFunc(slices.Values(f.args), byInput)
	return &sorted
}

// replaced returns f with another operand at a place. An And or an Or loses its operands at the other places.
func (f *Formula) replaced(at int, operand *Formula, dropped ...int) *Formula {
	var operands []*Formula
	for i, arg := range f.args {
		switch {
		case i == at:
			operands = append(operands, operand)
		case !slices.Contains(dropped, i):
			operands = append(operands, arg)
		}
	}
	switch {
	case f.isJunction():
		return joinInOrder(f.op, operands...)
	case f.op == logic.Not:
		return Not(operand)
	}
	return Gate(f.op, f.text, operands...)
}

// without returns an And or an Or without the operands at some places.
func (f *Formula) without(dropped ...int) *Formula { return f.replaced(-1, nil, dropped...) }
