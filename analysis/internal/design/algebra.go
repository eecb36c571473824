package design

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/design/laws"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/rewrite"
	"github.com/boolsp/boolsp/analysis/internal/text"
	"github.com/boolsp/boolsp/engine"
)

// Laws is the method that simplifies a formula by the laws of Boolean algebra. It only explains: the engine, which
// knows functions and no formulas, tells it what a minimal form costs.
const Laws engine.Method = "laws"

const (
	// maxTargets is the most minimal forms among which the laws may choose.
	maxTargets = 64
	// maxLawInputs is the most variables of a list or a table that is written out as its minterms.
	maxLawInputs = 10
)

// A simplification is the way from one output as it is written to a minimal form.
type simplification struct {
	steps  []laws.Step
	start  *laws.Formula
	listed bool // the first step writes a list or a table as a formula
	// settling is the step that gives the don't-cares their values, or -1.
	settling int
	cover    engine.Cover // a minimal one
}

func (s *simplification) end() *laws.Formula {
	if len(s.steps) == 0 {
		return s.start
	}
	return s.steps[len(s.steps)-1].After
}

// define adds a step that no identity justifies, but what the file says of the function.
func (s *simplification) define(after *laws.Formula) {
	s.steps = append(s.steps, laws.Step{Rule: laws.Rule{Law: laws.Definition}, Before: s.end(), After: after})
}

func pastLaws(cause error) error {
	return fmt.Errorf("it is %w %s: %w", engine.ErrMethodLimit, Laws, cause)
}

// simplify derives a minimal form of the group's only output.
func (g *Group) simplify(ctx context.Context, options engine.Options) (*simplification, error) {
	if len(g.outputs) > 1 {
		return nil, fmt.Errorf("the method %s takes one output at a time", Laws)
	}
	if len(g.Inputs) > laws.MaxInputs {
		return nil, pastLaws(fmt.Errorf("it has more than %d variables, the limit", laws.MaxInputs))
	}
	options = engine.Options{Form: options.Form, Cost: options.Cost, Budget: options.Budget, Forms: maxTargets}
	s := &simplification{settling: -1}
	value, err := g.begin(ctx, s, options.Form)
	if err != nil {
		return nil, err
	}
	targets, err := g.settle(ctx, s, value, options)
	if err != nil {
		return nil, err
	}
	s.cover = targets[0]
	steps, err := laws.Simplify(ctx, s.end(), options.Form, targets)
	if err != nil {
		return nil, pastLaws(err)
	}
	s.steps = append(s.steps, steps...)
	return s, nil
}

// begin gives a simplification a formula to start from, and returns the function of that.
func (g *Group) begin(ctx context.Context, s *simplification, form engine.Form) (engine.Expr, error) {
	f := g.outputs[0].logic
	value, dontCare := f.Formulas()
	if c := g.Condition(); c != nil {
		root := c.Root
		if root.Op == logic.Unit && c.Design.Specified {
			root = root.Args[0]
		}
		var err error
		s.start, err = (&transcription{group: g, condition: c, done: map[*logic.Node]*laws.Formula{}}).formula(root)
		if !errors.Is(err, errListed) {
			return value, err
		}
	}
	if len(g.Inputs) > maxLawInputs {
		return value, pastLaws(fmt.Errorf("its list or table has more than %d variables, the limit", maxLawInputs))
	}
	value = engine.And(value, engine.Not(dontCare))
	if form == engine.POS {
		f, value = f.Complement(), engine.Or(value, dontCare)
	}
	minterms, err := engine.Canonical(ctx, []*engine.Function{f})
	canonical := laws.OfCover(minterms, form)
	s.start = laws.Named(g.Names[0], canonical)
	s.listed = true
	s.define(canonical)
	return value, err
}

// settle returns the minimal forms to aim at. Laws keep a function as it is, so where don't-cares allow a cheaper form,
// it first adds a step that gives them the values of one.
func (g *Group) settle(
	ctx context.Context, s *simplification, value engine.Expr, options engine.Options,
) ([]engine.Cover, error) {
	minimize := func(value, dontCare engine.Expr, form engine.Form) ([]engine.Cover, error) {
		f, err := engine.NewFunction(len(g.Inputs), value, dontCare)
		if err != nil {
			return nil, err
		}
		options.Form = form
		result, err := f.Minimize(ctx, options)
		if err == nil && result.Proof != engine.Minimal {
			err = pastLaws(errors.New("no form of it was proven minimal in time"))
		}
		return result.Forms, err
	}
	form, none := options.Form, engine.Const(false)
	if err := g.checkExplosion(ctx, form, false); err != nil {
		return nil, err
	}
	_, dontCare := g.outputs[0].logic.Formulas()
	free, err := minimize(value, dontCare, form)
	if err != nil {
		return nil, err
	}
	exact, err := minimize(value, none, form)
	if err != nil || rewrite.Cost(exact[0]) == rewrite.Cost(free[0]) {
		return exact, err
	}
	settled := coverExpr(free[0], form)
	// What is added may also take in the don't-cares that have their values already, if that makes it shorter.
	alreadyOne := engine.And(dontCare, settled, value)
	gained, err := minimize(engine.And(settled, engine.Not(value)), alreadyOne, engine.SOP)
	if err != nil {
		return nil, err
	}
	alreadyZero := engine.And(dontCare, engine.Not(settled), engine.Not(value))
	kept, err := minimize(engine.Or(settled, engine.Not(value)), alreadyZero, engine.POS)
	if err != nil {
		return nil, err
	}
	after := s.end()
	if len(kept[0]) > 0 {
		after = laws.Join(logic.And, after, laws.OfCover(kept[0], engine.POS))
	}
	if len(gained[0]) > 0 {
		after = laws.Join(logic.Or, after, laws.OfCover(gained[0], engine.SOP))
	}
	s.settling = len(s.steps)
	s.define(after)
	return free[:1], nil
}

// coverExpr returns the function of a cover.
func coverExpr(cover engine.Cover, form engine.Form) engine.Expr {
	var products []engine.Expr
	for _, cube := range cover {
		var literals []engine.Expr
		for _, l := range cube.Literals() {
			literal := engine.Var(l.Input)
			if !l.Value {
				literal = engine.Not(literal)
			}
			literals = append(literals, literal)
		}
		products = append(products, engine.And(literals...))
	}
	if form == engine.POS {
		return engine.Not(engine.Or(products...))
	}
	return engine.Or(products...)
}

// errListed reports a function that is given by numbers or rows, and so has no formula to start from.
var errListed = errors.New("it is given by a list")

// A transcription copies the tree of a condition into a formula for the laws.
type transcription struct {
	group     *Group
	condition *logic.Condition
	done      map[*logic.Node]*laws.Formula // definitions share their parts
}

func (t *transcription) formula(n *logic.Node) (*laws.Formula, error) {
	if f := t.done[n]; f != nil {
		return f, nil
	}
	operands := make([]*laws.Formula, len(n.Args))
	for i, arg := range n.Args {
		operand, err := t.formula(arg)
		if err != nil {
			return nil, err
		}
		operands[i] = operand
	}
	var f *laws.Formula
	switch n.Op {
	case logic.List:
		return nil, errListed
	case logic.Leaf:
		f = t.literal(n.Atom.Literal)
	case logic.Const:
		f = laws.Const(n.Value)
	case logic.Unit:
		f = operands[0]
		if n.Atom != nil {
			f = laws.Named(t.group.symbol(n.Atom.Text), f)
		}
	case logic.Not:
		f = laws.Not(operands[0])
	case logic.And, logic.Or:
		f = laws.Join(n.Op, operands...)
	default:
		f = operands[0]
		for i := 1; i < len(operands) && f.Size() <= laws.MaxSize; i++ {
			f = laws.Gate(n.Op, t.operator(n), f, operands[i])
		}
	}
	if f.Size() > laws.MaxSize {
		return nil, pastLaws(laws.ErrTooLong)
	}
	t.done[n] = f
	return f, nil
}

func (t *transcription) literal(l logic.Literal) *laws.Formula {
	inputs := t.group.notation.Inputs
	input := slices.IndexFunc(inputs, func(atom *logic.Atom) bool { return atom.Var == l.Var })
	if inputs[input].Value != l.Value {
		return laws.Not(laws.Var(input))
	}
	return laws.Var(input)
}

// signs has the operators beside AND, OR and NOT, as text and as LaTeX.
var signs = map[logic.Op]struct{ text, math string }{
	logic.Xor:     {" ⊕ ", ` \oplus `},
	logic.Xnor:    {" ⊙ ", ` \odot `},
	logic.Nand:    {" ↑ ", ` \uparrow `},
	logic.Nor:     {" ↓ ", ` \downarrow `},
	logic.Implies: {" → ", ` \to `},
}

// operator returns that of a gate as the author has written it, if the page is in the author's notation.
func (t *transcription) operator(gate *logic.Node) string {
	if t.group.typeset {
		return signs[gate.Op].math
	}
	written := ""
	if left, right := gate.Args[0], gate.Args[1]; left.Written() && left.Outer.End < right.Outer.Start {
		between := text.Of(t.condition.Source, text.Span{Start: left.Outer.End, End: right.Outer.Start})
		// More than one word is an operator with a comment, or the operands are apart.
		if words := strings.Fields(between); len(words) == 1 && gate.Written() && t.group.Legend == nil {
			written = " " + words[0] + " "
		}
	}
	return cmp.Or(written, signs[gate.Op].text)
}
