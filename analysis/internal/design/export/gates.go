package export

import (
	"cmp"
	"strings"

	"github.com/boolsp/boolsp/engine"
)

// This file spells netlists. A gate either has a name, or is written out in brackets where it is used.

// A named gate is read through a wire, which may carry its inverse.
type named struct {
	wire     string
	inverted bool
}

// EachGate is [Writer.NameWires] for a list of gates in the .bool language, where the name of a wire must not touch
// another.
func (w *Writer) EachGate(fresh func() string) []Wire {
	w.eachGate = true
	w.Style.And = cmp.Or(w.Style.And, " ")
	return w.nameGates(fresh)
}

// nameGates gives a name to each gate that is used twice, or to each but those that only drive an output. A gate that
// [Writer.nameHelpers] has named keeps that name.
func (w *Writer) nameGates(fresh func() string) (wires []Wire) {
	n := w.Block.Netlist
	uses, inner := map[int]int{}, map[int]bool{}
	for _, gate := range n.Gates {
		for _, operand := range gate.Operands {
			uses[operand.Node]++
			inner[operand.Node] = true
		}
	}
	for _, output := range n.Outputs {
		uses[output.Node]++
	}
	helpers := w.gates
	w.gates = map[int]named{}
	for node := n.Inputs; node < n.Inputs+len(n.Gates); node++ {
		name, isHelper := helpers[node]
		switch {
		case isHelper:
		case uses[node] > 1 || w.eachGate && inner[node]:
			name.wire = fresh()
		default:
			continue
		}
		wires = append(wires, Wire{name.wire, w.signal("", engine.Signal{Node: node, Inverted: name.inverted})})
		w.gates[node] = name
	}
	return wires
}

// gateOf returns the gate that has to be written out for a signal, or nil if a name or a constant stands for it.
func (w *Writer) gateOf(s engine.Signal) *engine.Gate {
	n := w.Block.Netlist
	if _, isNamed := w.gates[s.Node]; isNamed || s.Node < n.Inputs {
		return nil
	}
	return &n.Gates[s.Node-n.Inputs]
}

// signal returns the formula of a signal, after a lead.
func (w *Writer) signal(lead string, s engine.Signal) string {
	gate := w.gateOf(s)
	switch {
	case gate == nil:
		return lead + w.name(s)
	case s.Inverted:
		before, after := w.inverted()
		return w.unbroken().signal(lead+before, s.Not()) + after
	}
	operands := make([]string, len(gate.Operands))
	inline := *w
	inline.lineBreak = ""
	for i, operand := range gate.Operands {
		operands[i] = inline.signal("", operand)
		if w.needsBrackets(gate.Op, operand, operands[i]) {
			operands[i] = "(" + operands[i] + ")"
		}
	}
	operators := [...]string{
		engine.AndGate: w.Style.And,
		engine.OrGate:  w.Style.Or,
		engine.XorGate: cmp.Or(w.xor, w.Style.Xor()),
	}
	return w.join(lead, operands, operators[gate.Op])
}

func (w *Writer) name(s engine.Signal) string {
	if s.Node == engine.ConstantNode {
		return w.Style.Word(s.Inverted)
	}
	name, isGate := w.gates[s.Node]
	if !isGate {
		name.wire = w.Inputs[s.Node]
	}
	if s.Inverted != name.inverted {
		return w.Style.NotBefore + name.wire + w.Style.NotAfter
	}
	return name.wire
}

func (w *Writer) needsBrackets(parent engine.GateOp, operand engine.Signal, written string) bool {
	gate := w.gateOf(operand)
	switch {
	case gate == nil || operand.Inverted:
		// In Python `not a ^ b` negates the whole, and C compilers warn of `!a ^ b`.
		isLogicalNot := strings.HasPrefix(written, "!") || strings.HasPrefix(written, "not ")
		return parent == engine.XorGate && w.Style.BracketTerms && isLogicalNot
	case gate.Op != engine.AndGate:
		return true
	case parent == engine.XorGate:
		return w.Style.BracketsInXor()
	}
	return w.Style.BracketTerms
}
