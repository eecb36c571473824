// Package gates rebuilds netlists without a change to what they compute: with narrower gates, or from one kind of gate.
package gates

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/boolsp/boolsp/engine"
)

// A Builder makes a netlist in which no gate stands twice.
type Builder struct {
	engine.Netlist
	known map[string]engine.Signal
}

// NewBuilder returns the builder of a netlist with so many inputs.
func NewBuilder(inputs int) *Builder {
	return &Builder{Netlist: engine.Netlist{Inputs: inputs}, known: map[string]engine.Signal{}}
}

// Add returns the signal of a gate, and appends the gate unless it is there. No gate gets a constant for an operand.
func (b *Builder) Add(op engine.GateOp, operands ...engine.Signal) engine.Signal {
	if i := slices.IndexFunc(operands, func(s engine.Signal) bool { return s.Node == engine.ConstantNode }); i >= 0 {
		one := operands[i].Inverted
		if op != engine.XorGate && one == (op == engine.OrGate) {
			return operands[i]
		}
		rest := b.Add(op, slices.Concat(operands[:i], operands[i+1:])...)
		rest.Inverted = rest.Inverted != (op == engine.XorGate && one)
		return rest
	}
	key := fmt.Sprint(op, slices.SortedFunc(slices.Values(operands), compare))
	s, known := b.known[key]
	if !known {
		s = b.Netlist.Add(op, operands...)
		b.known[key] = s
	}
	return s
}

func compare(a, b engine.Signal) int {
	if a.Node == b.Node && a.Inverted != b.Inverted {
		return map[bool]int{false: -1, true: 1}[a.Inverted]
	}
	return cmp.Compare(a.Node, b.Node)
}

// An Adder adds what takes the place of one gate.
type Adder func(op engine.GateOp, operands ...engine.Signal) engine.Signal

// Copy adds the gates of another netlist, whose inputs are the given signals, and returns the signals of its outputs.
func Copy(n *engine.Netlist, inputs []engine.Signal, add Adder) []engine.Signal {
	nodes := slices.Clone(inputs)
	read := func(signals []engine.Signal) (copies []engine.Signal) {
		for _, s := range signals {
			if s.Node != engine.ConstantNode {
				s = engine.Signal{Node: nodes[s.Node].Node, Inverted: nodes[s.Node].Inverted != s.Inverted}
			}
			copies = append(copies, s)
		}
		return copies
	}
	for _, gate := range n.Gates {
		nodes = append(nodes, add(gate.Op, read(gate.Operands)...))
	}
	return read(n.Outputs)
}

// rebuild returns a netlist with each gate replaced.
func rebuild(n *engine.Netlist, replace func(*Builder, engine.GateOp, []engine.Signal) engine.Signal) *engine.Netlist {
	b := NewBuilder(n.Inputs)
	inputs := make([]engine.Signal, n.Inputs)
	for i := range inputs {
		inputs[i].Node = i
	}
	b.Outputs = Copy(n, inputs, func(op engine.GateOp, operands ...engine.Signal) engine.Signal {
		return replace(b, op, operands)
	})
	return &b.Netlist
}

// Narrow returns a netlist whose ANDs and ORs have at most fanIn inputs, or any number if that is 0. Its XORs have two,
// since the symbol of a wider one may mean "exactly one" as well as "an odd number".
func Narrow(n *engine.Netlist, fanIn int) *engine.Netlist {
	return rebuild(n, func(b *Builder, op engine.GateOp, operands []engine.Signal) engine.Signal {
		most := cmp.Or(fanIn, len(operands))
		if op == engine.XorGate {
			most = 2
		}
		// The operands form a queue, so the tree is as flat as the fewest gates allow.
		for len(operands) > most {
			taken := min(most, len(operands)-most+1)
			operands = append(operands[taken:], b.Add(op, operands[:taken:taken]...))
		}
		return b.Add(op, operands...)
	})
}

// Only returns a netlist with gates of one kind, AndGate or OrGate, and inversions. It takes XORs of two inputs, and
// makes each the usual four NANDs or NORs.
func Only(n *engine.Netlist, kind engine.GateOp) *engine.Netlist {
	return rebuild(n, func(b *Builder, op engine.GateOp, operands []engine.Signal) engine.Signal {
		inverting := func(operands ...engine.Signal) engine.Signal { return b.Add(kind, operands...).Not() }
		switch op {
		case kind:
			return b.Add(op, operands...)
		case engine.XorGate:
			x, y := operands[0], operands[1]
			both := inverting(x, y)
			result := inverting(inverting(x, both), inverting(y, both))
			// Four NORs make an XNOR.
			result.Inverted = result.Inverted != (kind == engine.OrGate)
			return result
		}
		for i, operand := range operands {
			operands[i] = operand.Not()
		}
		return inverting(operands...)
	})
}
