package rewrite

import (
	"fmt"
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/rewrite/printer"
	"github.com/boolsp/boolsp/analysis/internal/text"
	"github.com/boolsp/boolsp/engine"
)

// A Glitch is a static hazard: a change of one input that should leave the output as it is, while its gates may not.
type Glitch struct {
	Input int
	Point []bool // the values of the other inputs
	Value bool   // of the output, before and after
}

// A change is that of one input from 0 to 1. It is posed with one more input, which has the later value.
type change struct {
	variable      int
	before, after *logic.Lowering
	occurs        engine.Expr // both of its ends matter
	steady        map[*logic.Node]*engine.Expr
}

func (rc *RuleContext) change(input int) *change {
	places := make([]int, len(rc.Inputs))
	for i := range places {
		places[i] = i
	}
	places[input] = len(places)
	c := &change{
		variable: rc.Inputs[input].Var,
		before:   rc.Logic,
		after:    logic.LowerOnto(rc.Condition, places, len(places)+1),
		steady:   map[*logic.Node]*engine.Expr{},
	}
	rises := engine.And(engine.Not(engine.Var(input)), engine.Var(len(places)))
	c.occurs = engine.And(rises, engine.Not(c.before.Open), engine.Not(c.after.Open))
	return c
}

func (c *change) keeps(n *logic.Node) engine.Expr {
	return engine.Not(engine.Xor(c.before.Expr(n), c.after.Expr(n)))
}

// holds returns where n has one value throughout the change, whatever the delays of its gates, or nil if it does not
// see the input. That is three-valued simulation: a gate is steady if all its operands are, or a steady one decides it.
func (c *change) holds(n *logic.Node) (steady *engine.Expr) {
	steady, known := c.steady[n]
	if known {
		return steady
	}
	var all, deciding []engine.Expr
	for i, arg := range n.Args {
		operand := engine.Const(true)
		if own := c.holds(arg); own != nil {
			operand = *own
			all = append(all, operand)
		}
		if neutral, decides := n.Neutral(i); decides {
			deciding = append(deciding, engine.And(operand, engine.Xor(c.before.Expr(arg), engine.Const(neutral))))
		}
	}
	switch {
	case n.Op == logic.Leaf && n.Atom.Var == c.variable || slices.Contains(n.Digits, c.variable):
		steady = new(c.keeps(n))
	case all != nil:
		steady = new(engine.Or(append(deciding, engine.And(all...))...))
	}
	c.steady[n] = steady
	return steady
}

// glitches returns where the change is a hazard of n.
func (c *change) glitches(n *logic.Node) engine.Expr {
	if steady := c.holds(n); steady != nil {
		return engine.And(c.occurs, c.keeps(n), engine.Not(*steady))
	}
	return engine.Const(false)
}

// racing returns the inputs that reach n both as they are and inverted. No other can cause a static hazard.
func (rc *RuleContext) racing(root *logic.Node) (inputs []int) {
	const plain, inverted, both = 1, 2, 3
	reached, senses := map[*logic.Node]int{}, map[int]int{}
	var visit func(n *logic.Node, sense int)
	visit = func(n *logic.Node, sense int) {
		if reached[n]|sense == reached[n] {
			return
		}
		reached[n] |= sense
		opposite := sense>>1 | sense&plain<<1 // with the two bits swapped
		for _, v := range n.Digits {
			senses[v] = both
		}
		if n.Op == logic.Leaf && n.Atom.Value {
			senses[n.Atom.Var] |= sense
		} else if n.Op == logic.Leaf {
			senses[n.Atom.Var] |= opposite
		}
		for i, arg := range n.Args {
			switch {
			case n.Op == logic.Xor || n.Op == logic.Xnor:
				visit(arg, plain|inverted)
			case n.Op == logic.Not || n.Op == logic.Nand || n.Op == logic.Nor || n.Op == logic.Implies && i == 0:
				visit(arg, opposite)
			default:
				visit(arg, sense)
			}
		}
	}
	visit(root, plain)
	for i, input := range rc.Inputs {
		if senses[input.Var] == both {
			inputs = append(inputs, i)
		}
	}
	return inputs
}

// Glitch returns a static hazard of a tree that the tree old, if there is one, does not have. It returns nil if there
// is none.
func (rc *RuleContext) Glitch(tree, old *logic.Node) (*Glitch, error) {
	for _, input := range rc.racing(tree) {
		c := rc.change(input)
		where := c.glitches(tree)
		if old != nil {
			where = engine.And(where, engine.Not(c.glitches(old)))
		}
		point, err := c.after.Witness(rc.ctx, where, engine.Const(false), rc.work)
		if err != nil {
			return nil, err
		}
		if point == nil {
			continue
		}
		f, err := rc.Logic.Function(tree)
		if err != nil {
			return nil, err
		}
		return &Glitch{input, point[:len(rc.Inputs)], f.At(point)}, nil
	}
	return nil, nil
}

// AddsHazard reports whether hazards are minded, and a rewrite may have one that the condition has not.
func (rc *RuleContext) AddsHazard(tree *logic.Node) bool {
	if !rc.Hazards {
		return false
	}
	g, err := rc.Glitch(tree, rc.Root)
	return g != nil || err != nil
}

// HazardFree returns the least cover without static hazards, in the form that is written, or nil.
func (rc *RuleContext) HazardFree() (v *Verified, title string) {
	form := rc.WrittenForm()
	result, err := rc.MinimizeBy(rc.Root, engine.Options{Form: form, Cost: rc.cost, Budget: rc.work, HazardFree: true})
	if err != nil {
		return nil, ""
	}
	for _, v := range rc.TwoLevel(rc.Root, result.Forms, form) {
		if g, err := rc.Glitch(v.Tree, nil); g == nil && err == nil {
			kind := "best found"
			if result.Proof == engine.Minimal {
				kind = "least"
			}
			return v, fmt.Sprintf("Rewrite as %s hazard-free %s: %s, %s",
				kind, form, text.Quote(v.Text), Cost(v.Cover))
		}
	}
	return nil, ""
}

// Bridge returns the condition joined with one prime that holds the output throughout a glitch, and that prime.
func (rc *RuleContext) Bridge(g *Glitch) (*Verified, *logic.Node) {
	form := engine.POS
	if g.Value {
		form = engine.SOP
	}
	f, err := rc.Logic.Function(rc.Root)
	if err != nil {
		return nil, nil
	}
	primes, _ := f.Primes(rc.ctx, form, rc.work)
	fails := func(l engine.Literal) bool { return l.Input == g.Input || l.Value != g.Point[l.Input] }
	primes = slices.DeleteFunc(primes, func(p engine.Prime) bool {
		return slices.ContainsFunc(p.Cube.Literals(), fails)
	})
	if len(primes) == 0 {
		return nil, nil
	}
	prime := slices.MinFunc(primes, func(p, q engine.Prime) int {
		return len(p.Cube.Literals()) - len(q.Cube.Literals())
	})
	outer, _ := gates(form)
	term := rc.spellings().twoLevel(termsOf(rc.Condition, engine.Cover{prime.Cube}, form), form)
	tree := logic.Gate(outer, rc.Root, term)
	if v := rc.Replace(rc.Root, tree); v != nil {
		return v, term
	}
	// What is written binds more loosely than the new gate.
	wrapped := *rc.Root
	wrapped.Atom = &logic.Atom{Text: rc.Text(rc.Root), Precedence: logic.BelowOr}
	wrapped.Span = text.Span{}
	return rc.write(rc.grade(tree), printer.Replace(rc.Condition, rc.Root, logic.Gate(outer, &wrapped, term))), term
}
