// Package export writes minimized functions in other languages: Verilog, VHDL, C, Go, Python, LaTeX, BLIF, .bool and
// several kinds of table.
//
// Every format takes the same [Design]. A scope first gives each signal a name that the language allows, and a [Writer]
// then spells the cover or the netlist with the language's operators.
package export

import (
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/engine"
)

// A Design is what is written as one file.
type Design struct {
	Name   string // of the module, or of a function with several outputs
	Blocks []Block
	Form   engine.Form
	Gates  bool // an SOP is written as two levels of NANDs, and a POS as two of NORs
	// EachGate gives every gate of a netlist a name. Otherwise only those have one that are used twice.
	EachGate bool
	// Buses are those that the question declares. If there are any, bits are written as vectors where they can be.
	Buses []logic.Bus
}

// A Block is a circuit for one output, or for several that share their terms or gates.
type Block struct {
	Inputs, Outputs []string
	Cover           engine.Cover
	Inverted        []bool          // for each output, whether the cover is that of its complement; or nil
	Netlist         *engine.Netlist // takes the place of the cover, unless it is nil
	Helpers         []Helper
	Verdict         string      // its cost and what is proven
	Style           logic.Style // of the question
}

func (b Block) inverts(output int) bool { return b.Inverted != nil && b.Inverted[output] }

// A Helper is a signal that the question names, and that is no output. Hardware languages keep it as a wire.
type Helper struct {
	Name    string
	Formula *engine.Netlist // a tree over the inputs of the block
	Gate    *engine.Signal  // that computes it in the netlist of the block, or nil
}

// inputs returns the inputs of all blocks. Inputs of the same name are one.
func (d *Design) inputs() (all []string) {
	seen := map[string]bool{}
	for _, b := range d.Blocks {
		for _, input := range b.Inputs {
			if !seen[input] {
				all = append(all, input)
				seen[input] = true
			}
		}
	}
	return all
}

func (d *Design) outputs() (all []string) {
	for _, b := range d.Blocks {
		all = append(all, b.Outputs...)
	}
	return all
}

// signals names the inputs and outputs of a design that is written in one scope. The map takes an input's own name to
// the one that it gets.
func (d *Design) signals(s *scope) (inputs map[string]string, outputs []string) {
	all := d.inputs()
	names := s.allocate(slices.Concat(all, d.outputs()))
	inputs = map[string]string{}
	for i, input := range all {
		inputs[input] = names[i]
	}
	return inputs, names[len(all):]
}

// writer returns one for a block of the design, given the names of its inputs.
func (d *Design) writer(b Block, style logic.Style, inputs []string) *Writer {
	return &Writer{Block: b, Style: style, Form: d.Form, Gates: d.Gates, Inputs: inputs, eachGate: d.EachGate}
}

func lookUp(names map[string]string, keys []string) (found []string) {
	for _, key := range keys {
		found = append(found, names[key])
	}
	return found
}

// lineWidth is the column past which a formula goes on in the next line.
const lineWidth = 100

// fold joins the operands of a formula after a lead. It breaks lines after an operator.
func fold(lead string, operands []string, operator, lineBreak string) string {
	var out strings.Builder
	out.WriteString(lead)
	for i, column := 0, len(lead); i < len(operands); i++ {
		switch {
		case i == 0:
		case column+len(operator)+len(operands[i]) > lineWidth:
			out.WriteString(strings.TrimRight(operator, " ") + lineBreak)
			column = len(lineBreak)
		default:
			out.WriteString(operator)
			column += len(operator)
		}
		out.WriteString(operands[i])
		column += len(operands[i])
	}
	return out.String()
}
