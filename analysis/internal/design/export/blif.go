package export

import (
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/design/gates"
	"github.com/boolsp/boolsp/engine"
)

// blifFanIn is the most inputs of a `.names` that Yosys takes by default.
const blifFanIn = 12

// BLIF writes a design as a model with a `.names` for each gate.
func BLIF(d *Design) string {
	var notes []string
	s := &scope{legal: blifName, changes: &notes}
	n, inputs, outputs := d.Netlist()
	n = gates.Narrow(n, blifFanIn)
	names := s.allocate(slices.Concat(inputs, outputs))
	outputs = names[len(inputs):]
	w := blifWriter{nets: names[:len(inputs):len(inputs)]}
	w.line(".model", blifName(d.Name))
	w.line(".inputs", w.nets...)
	w.line(".outputs", outputs...)
	for _, gate := range n.Gates {
		// A gate that drives an output has its name.
		if k := slices.Index(n.Outputs, engine.Signal{Node: len(w.nets)}); k >= 0 {
			w.nets = append(w.nets, outputs[k])
		} else {
			w.nets = append(w.nets, s.wire())
		}
		w.gate(gate, w.nets[len(w.nets)-1])
	}
	for k, output := range n.Outputs {
		switch {
		case output == engine.Signal{Node: engine.ConstantNode}:
			w.line(".names", outputs[k])
		case output.Node == engine.ConstantNode:
			w.gate(engine.Gate{Op: engine.AndGate}, outputs[k])
		case w.nets[output.Node] != outputs[k]:
			w.gate(engine.Gate{Op: engine.AndGate, Operands: []engine.Signal{output}}, outputs[k])
		}
	}
	for _, b := range d.Blocks {
		notes = append(notes, b.Verdict)
	}
	return comments("#", notes...) + w.String() + ".end\n"
}

// blifName keeps what BLIF allows: all that is visible, but for the marks of its own syntax.
func blifName(name string) string {
	isSyntax := func(r rune) bool { return r <= ' ' || r > '~' || strings.ContainsRune(`#=\`, r) }
	if strings.ContainsFunc(name, isSyntax) || strings.HasPrefix(name, ".") || strings.HasPrefix(name, "$") {
		return identifier(name)
	}
	return name
}

type blifWriter struct {
	strings.Builder
	nets []string // by node
}

func (w *blifWriter) line(keyword string, names ...string) {
	w.WriteString(strings.TrimSpace(fold(keyword+" ", names, " ", " \\\n  ")) + "\n")
}

// gate writes the cubes on which a gate is 1.
func (w *blifWriter) gate(gate engine.Gate, net string) {
	var names []string
	var ones []byte // the value of each net that makes its operand 1
	for _, operand := range gate.Operands {
		names = append(names, w.nets[operand.Node])
		ones = append(ones, map[bool]byte{false: '1', true: '0'}[operand.Inverted])
	}
	w.line(".names", append(names, net)...)
	if gate.Op == engine.AndGate {
		w.WriteString(strings.TrimSpace(string(ones)+" 1") + "\n")
		return
	}
	for i, one := range ones {
		cube := []byte(strings.Repeat("-", len(ones)))
		cube[i] = one
		if gate.Op == engine.XorGate {
			cube[1-i] = ones[1-i] ^ 1
		}
		w.WriteString(string(cube) + " 1\n")
	}
}
