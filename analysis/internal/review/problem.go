// Package review answers what a programmer asks of a condition that has no finding: what it means, how to test it,
// which cases a chain leaves out, and what an edit has done to it.
//
// Each answer is in the source's own words, and shows no combination of atoms that cannot occur. None lists the rows of
// a truth table. They follow the paths of evaluation instead, which a short circuit keeps few.
package review

import (
	"context"
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/config"
	"github.com/boolsp/boolsp/analysis/internal/design"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/rewrite"
	"github.com/boolsp/boolsp/analysis/internal/rewrite/printer"
	"github.com/boolsp/boolsp/analysis/internal/text"
	"github.com/boolsp/boolsp/engine"
)

// A problem is a condition whose variables are the places of its inputs, and whose constraints have all that is known.
type problem struct {
	*logic.Condition
	// eager is set if every atom is evaluated, as in a circuit.
	eager bool
	// assumes has what the constraints take on trust.
	assumes []string
}

// Informed returns a condition with all that the values of its operands show.
func Informed(c *logic.Condition) *logic.Condition {
	if !c.InProgram() || len(c.Program.Inferred) == 0 {
		return c
	}
	return c.Informed(c.Program.Inferred)
}

// problemOf states a condition of a program, or a function of a design.
func problemOf(ctx context.Context, c *logic.Condition) (*problem, error) {
	if c.InProgram() {
		return newProblem(c.Root, c.Inputs, c.Style, Informed(c).Excluded()), nil
	}
	// A function may be given by lists and by other definitions, so it is taken by its covers.
	p := newProblem(nil, logic.Numbered(logic.Names(c.Inputs)), c.Style, nil)
	p.eager = true
	lowered := logic.Lower(c)
	ones, err := coverOf(ctx, len(c.Inputs), lowered.Expr(c.Root), lowered.Open)
	if err != nil {
		return nil, err
	}
	open, err := coverOf(ctx, len(c.Inputs), lowered.Open, engine.Const(false))
	for _, cube := range open {
		if literals := literalsOf(cube); len(literals) > 0 {
			p.Constraints = append(p.Constraints, logic.Constraint{Cube: literals})
		}
	}
	p.Root = rewrite.NewRuleContext(ctx, design.Notation(p.Inputs, c.Style), 0, 0).Arranged(ones, engine.SOP)
	return p, err
}

func newProblem(root *logic.Node, inputs []*logic.Atom, style logic.Style, constraints []logic.Constraint) *problem {
	return &problem{Condition: &logic.Condition{
		Root: root, Inputs: slices.Clip(inputs), Style: style, Constraints: slices.Clip(constraints),
	}}
}

// with returns a copy that has more constraints.
func (p *problem) with(constraints []logic.Constraint, assumes ...string) *problem {
	more := newProblem(p.Root, p.Inputs, p.Style, slices.Concat(p.Constraints, constraints))
	more.eager, more.assumes = p.eager, slices.Concat(p.assumes, assumes)
	return more
}

// coverOf returns the best SOP that the budget of a rule finds.
func coverOf(ctx context.Context, inputs int, value, open engine.Expr) (engine.Cover, error) {
	f, err := engine.NewFunction(inputs, value, open)
	if err != nil {
		return nil, err
	}
	result, err := f.Minimize(ctx, engine.Options{Form: engine.SOP, Budget: config.RuleWork})
	if err != nil {
		return nil, err
	}
	return result.Forms[0], nil
}

// cover returns the products of a short SOP of a formula.
func (p *problem) cover(ctx context.Context, n *logic.Node) (products [][]logic.Literal, err error) {
	lowered := logic.Lower(p.Condition)
	cover, err := coverOf(ctx, len(p.Inputs), lowered.Expr(n), lowered.Open)
	for _, cube := range cover {
		products = append(products, literalsOf(cube))
	}
	slices.SortFunc(products, byVariables)
	return products, err
}

// byVariables puts terms into the order of the text.
func byVariables(a, b []logic.Literal) int {
	return slices.CompareFunc(a, b, func(k, l logic.Literal) int { return k.Var - l.Var })
}

func literalsOf(cube engine.Cube) (literals []logic.Literal) {
	for _, l := range cube.Literals() {
		literals = append(literals, logic.Literal{Var: l.Input, Value: l.Value})
	}
	return literals
}

// witness returns values of the inputs that can occur and make a formula true, or nil.
func (p *problem) witness(ctx context.Context, n *logic.Node) ([]bool, error) {
	lowered := logic.Lower(p.Condition)
	return lowered.Witness(ctx, lowered.Expr(n), lowered.Open, config.RequestWork)
}

// leaf returns a literal as a formula in the author's words.
func (p *problem) leaf(l logic.Literal) *logic.Node { return p.Inputs[l.Var].Says(l.Value) }

// sum returns some products as a formula.
func (p *problem) sum(products ...[]logic.Literal) *logic.Node {
	var terms []*logic.Node
	for _, product := range products {
		var factors []*logic.Node
		for _, l := range product {
			factors = append(factors, p.leaf(l))
		}
		terms = append(terms, logic.Gate(logic.And, factors...))
	}
	return logic.Gate(logic.Or, terms...)
}

// spell returns a formula that is made of leaves as a line of text.
func (p *problem) spell(n *logic.Node) string { return text.OneLine(printer.Print("", p.Style, n)) }

// atoms returns the text of each input.
func (p *problem) atoms() []string {
	atoms := []string{}
	for _, input := range p.Inputs {
		atoms = append(atoms, text.OneLine(input.Text))
	}
	return atoms
}

func not(n *logic.Node) *logic.Node { return logic.Gate(logic.Not, n) }

func and(operands ...*logic.Node) *logic.Node { return logic.Gate(logic.And, operands...) }
