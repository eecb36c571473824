package rewrite

import (
	"context"

	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/engine"
)

// A RuleContext is one condition under work, with the means to ask the engine about it and to rewrite it.
type RuleContext struct {
	*logic.Condition
	Logic   *logic.Lowering
	Hazards bool // static hazards are minded
	ctx     context.Context
	cost    engine.Cost
	work    int64 // for each question to the engine
	index   *index
}

// NewRuleContext returns one that minimizes by the given cost, with the given work budget for each question.
func NewRuleContext(ctx context.Context, c *logic.Condition, cost engine.Cost, work int64) *RuleContext {
	return &RuleContext{Condition: c, Logic: logic.Lower(c), ctx: ctx, cost: cost, work: work}
}

// With returns a rule context with the same settings for another condition, such as a copy that knows less.
func (rc *RuleContext) With(c *logic.Condition) *RuleContext {
	other := NewRuleContext(rc.ctx, c, rc.cost, rc.work)
	other.Hazards = rc.Hazards
	return other
}

// Never reports whether e is proven to be 0 everywhere outside the given don't-cares.
func (rc *RuleContext) Never(e, dontCare engine.Expr) bool {
	point, err := rc.Logic.Witness(rc.ctx, e, dontCare, rc.work)
	return err == nil && point == nil
}

// Witness returns values of the inputs that matter and at which e is 1, or nil if there are none.
func (rc *RuleContext) Witness(e engine.Expr) ([]bool, error) {
	return rc.Logic.Witness(rc.ctx, e, rc.Logic.Open, rc.work)
}

// Is returns the formula that is 1 where n has the value.
func (rc *RuleContext) Is(n *logic.Node, value bool) engine.Expr {
	if value {
		return rc.Logic.Expr(n)
	}
	return engine.Not(rc.Logic.Expr(n))
}

// An Operand is one operand of a gate.
type Operand struct {
	Gate  *logic.Node
	Index int
}

// Node returns the operand itself.
func (o Operand) Node() *logic.Node { return o.Gate.Args[o.Index] }

// Redundant returns the operands of Ands and Ors that logic alone allows to be deleted, one at a time.
func (rc *RuleContext) Redundant() ([]Operand, error) {
	f, err := rc.Logic.Function(rc.Root)
	if err != nil {
		return nil, err
	}
	places, err := f.Redundant(rc.ctx, rc.work)
	if len(places) == 0 || err != nil {
		return nil, err
	}
	gates := map[engine.Expr]*logic.Node{}
	for n := range rc.Root.All() {
		if n.Junction() {
			gates[rc.Logic.Expr(n)] = n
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
func (rc *RuleContext) Primes() ([]engine.Prime, error) {
	f, err := rc.Logic.Function(rc.Root)
	if err != nil {
		return nil, err
	}
	return f.Primes(rc.ctx, engine.SOP, rc.work)
}

// formsTried is the number of equally minimal forms among which a safe one is sought.
const formsTried = 8

// Minimize returns minimal covers of a part of the condition.
func (rc *RuleContext) Minimize(n *logic.Node, form engine.Form) (engine.Result, error) {
	return rc.MinimizeBy(n, engine.Options{Form: form, Cost: rc.cost, Budget: rc.work})
}

// MinimizeBy is Minimize with a method, a cost and a budget of the caller's choice.
func (rc *RuleContext) MinimizeBy(n *logic.Node, options engine.Options) (engine.Result, error) {
	f, err := rc.Logic.Function(n)
	if err != nil {
		return engine.Result{}, err
	}
	if rc.Design.HasBuses() {
		if err := f.CheckExplosion(rc.ctx, options.Form); err != nil {
			return engine.Result{}, err
		}
	}
	options.Forms = formsTried
	return f.Minimize(rc.ctx, options)
}
