package export

import (
	"github.com/boolsp/boolsp/analysis/internal/design/gates"
	"github.com/boolsp/boolsp/engine"
)

// Netlist returns the whole design as one circuit, with the names of its inputs and outputs. Blocks share the gates
// that they have in common.
func (d *Design) Netlist() (n *engine.Netlist, inputs, outputs []string) {
	inputs = d.inputs()
	places := map[string]int{}
	for i, input := range inputs {
		places[input] = i
	}
	whole := gates.NewBuilder(len(inputs))
	for _, b := range d.Blocks {
		var signals []engine.Signal
		for _, input := range b.Inputs {
			signals = append(signals, engine.Signal{Node: places[input]})
		}
		whole.Outputs = append(whole.Outputs, gates.Copy(d.netlistOf(b), signals, whole.Add)...)
	}
	return &whole.Netlist, inputs, d.outputs()
}

func (d *Design) netlistOf(b Block) *engine.Netlist {
	if b.Netlist != nil {
		return b.Netlist
	}
	second := engine.OrGate
	if d.Form == engine.POS {
		second = engine.AndGate
	}
	n := b.Cover.Netlist(len(b.Inputs), len(b.Outputs), second)
	for k, output := range n.Outputs {
		if b.inverts(k) {
			n.Outputs[k] = output.Not()
		}
	}
	return n
}
