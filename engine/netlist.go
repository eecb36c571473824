package engine

import (
	"slices"

	"github.com/boolsp/boolsp/engine/internal/formula"
)

// A GateOp is what a gate computes.
type GateOp uint8

// The operations. A gate without operands is a constant: 1 for AndGate, and 0 for the others.
const (
	AndGate GateOp = iota
	OrGate
	XorGate
)

// String returns "and", "or" or "xor".
func (op GateOp) String() string { return [...]string{"and", "or", "xor"}[op] }

// A Signal is the value of a node of a [Netlist], or its inverse.
type Signal struct {
	Node     int // the inputs come first, and then the gates; ConstantNode is the constant 0
	Inverted bool
}

// ConstantNode is the node of the signals 0 and, inverted, 1.
const ConstantNode = -1

// Not returns the inverse of s.
func (s Signal) Not() Signal { return Signal{s.Node, !s.Inverted} }

// A Gate joins two or more signals.
type Gate struct {
	Op       GateOp
	Operands []Signal
}

// A Netlist is a circuit without feedback. Each gate comes after the gates that it reads.
type Netlist struct {
	Inputs  int
	Gates   []Gate
	Outputs []Signal
}

// Add appends a gate and returns its signal. Fewer than two operands need no gate.
func (n *Netlist) Add(op GateOp, operands ...Signal) Signal {
	switch len(operands) {
	case 0:
		return Signal{ConstantNode, op == AndGate}
	case 1:
		return operands[0]
	}
	n.Gates = append(n.Gates, Gate{op, operands})
	return Signal{Node: n.Inputs + len(n.Gates) - 1}
}

// Depth returns the most gates on a path from an input to an output.
func (n *Netlist) Depth() int {
	depths := make([]int, n.Inputs, n.Inputs+len(n.Gates))
	deepest := func(signals []Signal) (depth int) {
		for _, s := range signals {
			if s.Node != ConstantNode {
				depth = max(depth, depths[s.Node])
			}
		}
		return depth
	}
	for _, gate := range n.Gates {
		depths = append(depths, 1+deepest(gate.Operands))
	}
	return deepest(n.Outputs)
}

// Literals counts the uses of the inputs.
func (n *Netlist) Literals() (literals int) {
	count := func(signals []Signal) {
		for _, s := range signals {
			if s.Node != ConstantNode && s.Node < n.Inputs {
				literals++
			}
		}
	}
	for _, gate := range n.Gates {
		count(gate.Operands)
	}
	count(n.Outputs)
	return literals
}

// Formulas returns the formula of each output.
func (n *Netlist) Formulas() []Expr {
	nodes := make([]Expr, n.Inputs, n.Inputs+len(n.Gates))
	for input := range nodes {
		nodes[input] = Var(input)
	}
	read := func(signals []Signal) []Expr {
		exprs := make([]Expr, len(signals))
		for i, s := range signals {
			if s.Node != ConstantNode {
				exprs[i] = nodes[s.Node]
			}
			if s.Inverted {
				exprs[i] = Not(exprs[i])
			}
		}
		return exprs
	}
	for _, g := range n.Gates {
		nodes = append(nodes, [...]func(...Expr) Expr{And, Or, parity}[g.Op](read(g.Operands)...))
	}
	return read(n.Outputs)
}

func (n *Netlist) formulas() (formulas []*formula.Node) {
	for _, e := range n.Formulas() {
		formulas = append(formulas, e.node())
	}
	return formulas
}

func parity(operands ...Expr) Expr {
	if len(operands) < 2 {
		return Or(operands...)
	}
	half := len(operands) / 2
	return Xor(parity(operands[:half]...), parity(operands[half:]...))
}

// Netlist returns the two levels of a cover with so many inputs and outputs. The second level joins the terms: OrGate
// for an SOP, AndGate for a POS and XorGate for an ESOP.
func (c Cover) Netlist(inputs, outputs int, second GateOp) *Netlist {
	n := &Netlist{Inputs: inputs}
	first := AndGate
	if second == AndGate {
		first = OrGate
	}
	terms := make([][]Signal, outputs)
	for _, term := range c {
		var literals []Signal
		for _, l := range term.Literals() {
			literals = append(literals, Signal{l.Input, l.Value == (first == OrGate)})
		}
		signal := n.Add(first, literals...)
		for k := range terms {
			if term.Serves(k) {
				terms[k] = append(terms[k], signal)
			}
		}
	}
	for _, operands := range terms {
		n.Outputs = append(n.Outputs, n.Add(second, slices.Clip(operands)...))
	}
	return n
}
