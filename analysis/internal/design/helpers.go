package design

import (
	"context"
	"math/big"
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/design/export"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/engine"
)

// helperWork bounds the search for a short formula of a helper, and each comparison of it with a gate.
const helperWork = 10_000_000

// helpers returns those that the outputs of the circuit are defined with. One is left out if its formula is too long to
// be written without further names.
func (c *Circuit) helpers(ctx context.Context) (helpers []export.Helper) {
	g := c.Group
	declared := g.module().Helpers
	if declared == nil {
		return nil
	}
	used := map[*logic.Node]bool{}
	for _, o := range g.outputs {
		markUsed(o.condition.Root, used)
	}
	for _, h := range declared {
		if !used[h.Root] {
			continue
		}
		function, err := g.lowerHelper(h)
		if err != nil {
			continue
		}
		tree, err := engine.Factor(ctx, []*engine.Function{function}, helperWork)
		if err == nil && tree.Literals() <= engine.MaxInputs {
			helpers = append(helpers, export.Helper{Name: h.Name, Formula: tree, Gate: c.gateFor(ctx, function, tree)})
		}
	}
	return helpers
}

func markUsed(n *logic.Node, used map[*logic.Node]bool) {
	if used[n] {
		return
	}
	used[n] = true
	for _, arg := range n.Args {
		markUsed(arg, used)
	}
}

// lowerHelper returns the function of a helper over the inputs of the group, whatever the file assumes.
func (g *Group) lowerHelper(h *logic.Condition) (*engine.Function, error) {
	places := make([]int, len(h.Inputs))
	for i, input := range h.Inputs {
		places[i] = slices.Index(g.Inputs, input.Text)
	}
	bare := &logic.Condition{Root: h.Root, Inputs: h.Inputs}
	return logic.LowerOnto(bare, places, len(g.Inputs)).Function(h.Root)
}

// gateFor returns the signal of the netlist that is a given function, or nil. Only gates that read the same inputs as
// its formula are compared with it.
func (c *Circuit) gateFor(ctx context.Context, f *engine.Function, formula *engine.Netlist) *engine.Signal {
	if c.netlist == nil || len(formula.Gates) == 0 {
		return nil
	}
	wanted := supports(formula)[formula.Outputs[0].Node]
	probe := *c.netlist
	probe.Outputs = nil
	for node, support := range supports(c.netlist) {
		if node >= probe.Inputs && support.Cmp(wanted) == 0 {
			probe.Outputs = append(probe.Outputs, engine.Signal{Node: node}, engine.Signal{Node: node, Inverted: true})
		}
	}
	for i, formula := range probe.Formulas() {
		gate, err := engine.NewFunction(probe.Inputs, formula, engine.Const(false))
		if err != nil {
			continue
		}
		if point, err := f.Difference(ctx, gate, helperWork); point == nil && err == nil {
			return &probe.Outputs[i]
		}
	}
	return nil
}

// supports returns for each node the inputs that it reads, as a set of bits.
func supports(n *engine.Netlist) (sets []*big.Int) {
	for input := range n.Inputs {
		sets = append(sets, new(big.Int).SetBit(new(big.Int), input, 1))
	}
	for _, gate := range n.Gates {
		set := new(big.Int)
		for _, operand := range gate.Operands {
			if operand.Node != engine.ConstantNode {
				set.Or(set, sets[operand.Node])
			}
		}
		sets = append(sets, set)
	}
	return sets
}
