package rewrite

import (
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/engine"
)

// Never reports whether e is proven to be 0 everywhere outside the given don't-cares.
func (b *RuleContext) Never(e, dontCare engine.Expr) bool {
	point, err := b.Logic.Witness(b.ctx, e, dontCare, b.work)
	return err == nil && point == nil
}

// Witness returns values of the inputs that matter and at which e is 1, or nil if there are none.
func (b *RuleContext) Witness(e engine.Expr) ([]bool, error) {
	return b.Logic.Witness(b.ctx, e, b.Logic.Open, b.work)
}

// Is returns the formula that is 1 where n has the value.
func (b *RuleContext) Is(n *logic.Node, value bool) engine.Expr {
	if value {
		return b.Logic.Expr(n)
	}
	return engine.Not(b.Logic.Expr(n))
}

// An Operand is one operand of a gate.
type Operand struct {
	Gate  *logic.Node
	Index int
}

// Node returns the operand itself.
func (o Operand) Node() *logic.Node { return o.Gate.Args[o.Index] }

// Redundant returns the operands of Ands and Ors that logic alone allows to be deleted, one at a time.
func (b *RuleContext) Redundant() ([]Operand, error) {
	f, err := b.Logic.Function(b.Root)
	if err != nil {
		return nil, err
	}
	places, err := f.Redundant(b.ctx, b.work)
	if len(places) == 0 || err != nil {
		return nil, err
	}
	gates := map[engine.Expr]*logic.Node{}
	for n := range b.Root.All() {
		if n.Junction() {
			gates[b.Logic.Expr(n)] = n
		}
	}
	var operands []Operand
	for _, place := range places {
		if gate := gates[place.Of]; gate != nil {
			operands = append(operands, Operand{gate, place.Index})
		}
	}
	return operands, nil
}

// Primes returns the prime implicants of the condition.
func (b *RuleContext) Primes() ([]engine.Prime, error) {
	f, err := b.Logic.Function(b.Root)
	if err != nil {
		return nil, err
	}
	return f.Primes(b.ctx, engine.SOP, b.work)
}

// formsTried is the number of equally minimal forms among which a safe one is sought.
const formsTried = 8

// Minimize returns minimal covers of a part of the condition.
func (b *RuleContext) Minimize(n *logic.Node, form engine.Form) (engine.Result, error) {
	return b.MinimizeBy(n, engine.Options{Form: form, Cost: b.cost, Budget: b.work})
}

// MinimizeBy is Minimize with a method, a cost and a budget of the caller's choice.
func (b *RuleContext) MinimizeBy(n *logic.Node, options engine.Options) (engine.Result, error) {
	f, err := b.Logic.Function(n)
	if err != nil {
		return engine.Result{}, err
	}
	options.Forms = formsTried
	return f.Minimize(b.ctx, options)
}
