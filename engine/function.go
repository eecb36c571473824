// Package engine minimizes Boolean functions. It knows nothing of syntax, files or editors.
//
// Build a [Function] from [Expr] values, then ask for its minimal forms, its primes, its redundant operands, or a point
// at which it differs from another. Functions are immutable and may be used from several goroutines. Every search takes
// a context and a work budget, in units of roughly a nanosecond, with 0 for no limit. The same input and budget always
// give the same answer; only cancellation can vary it.
package engine

import (
	"fmt"
	"slices"

	"github.com/boolsp/boolsp/engine/internal/budget"
	"github.com/boolsp/boolsp/engine/internal/cube"
	"github.com/boolsp/boolsp/engine/internal/formula"
	"github.com/boolsp/boolsp/engine/internal/sop"
	"github.com/boolsp/boolsp/engine/internal/table"
)

const (
	// MaxInputs is the most inputs that a function may have.
	MaxInputs = 1024
	// MaxTerms is the most terms that a cover or a list of primes may have.
	MaxTerms = cube.MaxList
)

var (
	// ErrBudget reports that the work budget ran out before there was an answer.
	ErrBudget = budget.ErrSpent
	// ErrTooManyTerms reports that the answer, or a step on the way to it, is past MaxTerms.
	ErrTooManyTerms = cube.ErrTooMany
	// ErrTooComplex reports a wide formula that is too large both as a list of cubes and as a decision diagram.
	ErrTooComplex = sop.ErrTooComplex
)

// An Expr is a formula over numbered inputs. Its zero value is the constant 0. Exprs may be shared, and are equal under
// == if they come from the same call.
type Expr struct{ root *formula.Node }

func (e Expr) node() *formula.Node {
	if e.root == nil {
		return formula.False
	}
	return e.root
}

func gate(op formula.Op, operands ...Expr) Expr {
	args := make([]*formula.Node, len(operands))
	for i, operand := range operands {
		args[i] = operand.node()
	}
	return Expr{formula.Gate(op, args...)}
}

// Const returns a constant.
func Const(value bool) Expr {
	if value {
		return And()
	}
	return Or()
}

// Var returns the value of an input. Inputs count from 0.
func Var(input int) Expr { return Expr{&formula.Node{Op: formula.Var, Input: input}} }

// Not returns the complement of e.
func Not(e Expr) Expr { return gate(formula.Not, e) }

// And returns the product of its operands.
func And(operands ...Expr) Expr { return gate(formula.And, operands...) }

// Or returns the sum of its operands.
func Or(operands ...Expr) Expr { return gate(formula.Or, operands...) }

// Xor returns the formula that is 1 where a and b differ.
func Xor(a, b Expr) Expr { return gate(formula.Xor, a, b) }

// Seal returns e as a unit, inside which [Function.Redundant] does not look.
func Seal(e Expr) Expr { return gate(formula.Sealed, e) }

// A Range holds the minterm numbers from First to Last.
type Range struct{ First, Last uint64 }

// Minterms returns the formula that is 1 where the given distinct inputs, read as a binary number with the first as its
// highest digit, lie in one of the ranges. Numbers too large for the inputs are left out.
func Minterms(inputs []int, ranges []Range) Expr {
	list := &formula.Node{Op: formula.List, Digits: slices.Clone(inputs), Ranges: make([]formula.Range, 0, len(ranges))}
	highest := uint64(1)<<len(inputs) - 1
	for _, r := range ranges {
		r.Last = min(r.Last, highest)
		if r.First <= r.Last {
			list.Ranges = append(list.Ranges, formula.Range(r))
		}
	}
	return Expr{list}
}

// A Function is a Boolean function that may leave its value open at some points.
type Function struct{ logic formula.Function }

// NewFunction returns the function of the given number of inputs that follows value, except where dontCare is 1.
func NewFunction(inputs int, value, dontCare Expr) (*Function, error) {
	if inputs < 0 || inputs > MaxInputs {
		return nil, fmt.Errorf("a function has from 0 to %d inputs, not %d", MaxInputs, inputs)
	}
	usage := formula.Explore(value.node(), dontCare.node())
	for _, input := range usage.Support {
		if input < 0 || input >= inputs {
			return nil, fmt.Errorf("a function of %d inputs has no input %d", inputs, input)
		}
	}
	logic := formula.Function{Inputs: inputs, Value: value.node(), DontCare: dontCare.node(), Usage: usage}
	return &Function{logic}, nil
}

// Inputs returns the number of inputs.
func (f *Function) Inputs() int { return f.logic.Inputs }

// Formulas returns the formula that f follows, and the one that is 1 at its don't-cares.
func (f *Function) Formulas() (value, dontCare Expr) {
	return Expr{f.logic.Value}, Expr{f.logic.DontCare}
}

// narrow reports whether the formulas read few enough inputs for truth tables.
func narrow(usage formula.Usage) bool { return len(usage.Support) <= table.MaxInputs }
