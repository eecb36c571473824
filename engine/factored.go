package engine

import (
	"cmp"
	"context"
	"slices"

	"github.com/boolsp/boolsp/engine/internal/budget"
	"github.com/boolsp/boolsp/engine/internal/factor"
	"github.com/boolsp/boolsp/engine/internal/formula"
)

// factorWork bounds the minimizing and factoring of one output in one polarity.
const factorWork = 400_000_000

// Factor returns for each output a formula of ANDs and ORs with few literals, as a tree of gates in which only inputs
// are inverted. It takes the shortest of the factored SOP, the factored POS and the formula as it is written. The
// result has been checked against the outputs, and is not proven least.
func Factor(ctx context.Context, outputs []*Function, work int64) (*Netlist, error) {
	if err := (Options{}).check(outputs); err != nil {
		return nil, err
	}
	search, cancel := searchTime(ctx)
	defer cancel()
	meter := budget.New(search, work)
	n := &Netlist{Inputs: outputs[0].Inputs()}
	for _, f := range outputs {
		var best *formula.Node
		least := MaxTerms
		for _, candidate := range append(f.factorings(meter, factorWork), f.logic.Value) {
			if size := treeSize(candidate, map[*formula.Node]int{}); size < least {
				best, least = candidate, size
			}
		}
		switch {
		case best == nil && meter.Err() != nil:
			return nil, meter.Err()
		case best == nil:
			return nil, ErrTooComplex
		}
		n.Outputs = append(n.Outputs, n.addTree(best, false))
	}
	return n, verify(ctx, outputs, n.formulas())
}

// factorings returns the factored SOP and POS of f, as far as each can be had for so much work.
func (f *Function) factorings(meter *budget.Meter, work int64) (formulas []*formula.Node) {
	for _, form := range []Form{SOP, POS} {
		if f.explodes(meter, form) {
			continue
		}
		part := meter.Part(work, 2)
		t := task{Options: Options{Form: form, Cost: ByLiterals, Method: Heuristic}, outputs: []*Function{f}}
		t.meter = part.Part(work, 2)
		answer, _, err := t.solve()
		part.Settle(t.meter)
		if err == nil {
			cubes := sorted(answer.Forms[0], f.Inputs()).cubes()
			n := factor.Flat(cubes, false)
			_ = budget.Try(func() { n = factor.Sum(part, cubes, false) })
			if form == POS {
				n = formula.Gate(formula.Not, n)
			}
			formulas = append(formulas, n)
		}
		meter.Settle(part)
	}
	return formulas
}

// treeSize counts the literals of a formula that is written out with AND and OR alone, up to MaxTerms. A list counts as
// that many, since its factored SOP is never longer.
func treeSize(n *formula.Node, known map[*formula.Node]int) int {
	size, ok := known[n]
	switch {
	case ok:
		return size
	case n.Op == formula.Var:
		return 1
	case n.Op == formula.List:
		return MaxTerms
	}
	for _, arg := range n.Args {
		size += treeSize(arg, known)
	}
	if n.Op == formula.Xor {
		size *= 2
	}
	known[n] = min(size, MaxTerms)
	return known[n]
}

// addTree adds a formula without lists, or its inverse. It moves inversions to the inputs, and merges nested gates of
// one kind.
func (n *Netlist) addTree(node *formula.Node, inverted bool) Signal {
	op, operands := n.treeOperands(node, inverted)
	return n.Add(op, operands...)
}

// treeOperands adds all of a formula but its top gate.
func (n *Netlist) treeOperands(node *formula.Node, inverted bool) (op GateOp, operands []Signal) {
	switch node.Op {
	case formula.Var:
		return AndGate, []Signal{{node.Input, inverted}}
	case formula.Not, formula.Sealed:
		return n.treeOperands(node.Args[0], inverted != (node.Op == formula.Not))
	case formula.Xor:
		a, b := Expr{node.Args[0]}, Expr{node.Args[1]}
		return n.treeOperands(Or(And(a, Not(b)), And(Not(a), b)).root, inverted)
	}
	if len(node.Args) == 1 {
		return n.treeOperands(node.Args[0], inverted)
	}
	if (node.Op == formula.Or) != inverted {
		op = OrGate
	}
	for _, arg := range node.Args {
		inner, parts := n.treeOperands(arg, inverted)
		if inner != op {
			parts = []Signal{n.Add(inner, parts...)}
		}
		operands = append(operands, parts...)
	}
	if op == AndGate {
		// A product reads best with its literals first, and all in the order of the inputs.
		slices.SortStableFunc(operands, func(a, b Signal) int {
			return cmp.Or(min(a.Node, n.Inputs)-min(b.Node, n.Inputs), n.firstInput(a)-n.firstInput(b))
		})
	}
	return op, operands
}

// firstInput returns the input with which the formula of a signal starts.
func (n *Netlist) firstInput(s Signal) int {
	for s.Node >= n.Inputs {
		s = n.Gates[s.Node-n.Inputs].Operands[0]
	}
	return s.Node
}
