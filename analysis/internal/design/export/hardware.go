package export

import (
	"fmt"
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/logic"
)

// A hardware language has one module for a whole design.
type hardware struct {
	scope
	style        logic.Style
	xor, comment string
	bit, assign  string // formats
	declare      func(p port, isInput bool) string
	define       func(Wire) string
}

// A module has the parts of a design in such a language.
type module struct {
	name, changes string
	ports, wires  []string
	body          string
}

func (h hardware) module(d *Design) (m module) {
	var changes []string
	h.changes = &changes
	inputs := d.ports(d.inputs(), d.inputVector)
	outputPorts := d.ports(d.outputs(), d.outputVector)
	namePorts(&h.scope, inputs, outputPorts)
	for i, p := range slices.Concat(inputs, outputPorts) {
		m.ports = append(m.ports, h.declare(p, i < len(inputs)))
	}
	m.name = h.fresh(h.legal(d.Name))
	outputs := references(d.outputs(), outputPorts, h.bit)
	helpers := map[string]string{}
	var blocks []string
	for _, b := range d.Blocks {
		w := d.writer(b, h.style, references(b.Inputs, inputs, h.bit))
		w.xor = h.xor
		w.lineBreak = "\n      "
		var lines strings.Builder
		define := func(wires []Wire) {
			for _, wire := range wires {
				m.wires = append(m.wires, wire.Name)
				lines.WriteString(h.define(wire))
			}
		}
		define(w.nameHelpers(&h.scope, helpers))
		lines.WriteString(comments("  "+h.comment, b.Verdict))
		define(w.NameWires(h.wire))
		for k := range b.Outputs {
			lines.WriteString(w.Formula(fmt.Sprintf(h.assign, outputs[k]), k) + ";\n")
		}
		blocks = append(blocks, lines.String())
		outputs = outputs[len(b.Outputs):]
	}
	m.changes = comments(h.comment, changes...)
	m.body = strings.Join(blocks, "\n")
	return m
}

func verilogPort(p port, isInput bool) string {
	declaration := "  output wire "
	if isInput {
		declaration = "  input  wire "
	}
	if p.bus != nil {
		declaration += fmt.Sprintf("[%d:%d] ", p.bus.First, p.bus.Last)
	}
	return declaration + p.name
}

func vhdlPort(p port, isInput bool) string {
	direction := "out"
	if isInput {
		direction = "in"
	}
	declaration := fmt.Sprintf("    %s : %s std_logic", p.name, direction)
	switch {
	case p.bus == nil:
		return declaration
	case p.bus.Rises():
		return fmt.Sprintf("%s_vector(%d to %d)", declaration, p.bus.First, p.bus.Last)
	}
	return fmt.Sprintf("%s_vector(%d downto %d)", declaration, p.bus.First, p.bus.Last)
}

// Verilog writes a design as a module.
func Verilog(d *Design) string {
	m := hardware{
		scope:   scope{legal: programName, reserved: verilogWords},
		style:   logic.Style{And: " & ", Or: " | ", NotBefore: "~", True: "1'b1", False: "1'b0", BracketTerms: true},
		xor:     " ^ ",
		comment: "//",
		bit:     "%s[%d]",
		assign:  "  assign %s = ",
		declare: verilogPort,
		define:  func(w Wire) string { return "  wire " + w.Name + " = " + w.Formula + ";\n" },
	}.module(d)
	return fmt.Sprintf("%smodule %s (\n%s\n);\n%sendmodule\n", m.changes, m.name, strings.Join(m.ports, ",\n"), m.body)
}

// VHDL writes a design as an entity with its architecture.
func VHDL(d *Design) string {
	m := hardware{
		scope: scope{legal: identifier, reserved: vhdlWords, anyCase: true},
		style: logic.Style{
			And:          " and ",
			Or:           " or ",
			NotBefore:    "not ",
			True:         "'1'",
			False:        "'0'",
			BracketTerms: true,
		},
		xor:     " xor ",
		comment: "--",
		bit:     "%s(%d)",
		assign:  "  %s <= ",
		declare: vhdlPort,
		define:  func(w Wire) string { return "  " + w.Name + " <= " + w.Formula + ";\n" },
	}.module(d)
	signals := ""
	if m.wires != nil {
		signals = fold("  signal ", m.wires, ", ", "\n      ") + " : std_logic;\n"
	}
	return fmt.Sprintf(`%slibrary ieee;
use ieee.std_logic_1164.all;

entity %s is
  port (
%s
  );
end entity;

architecture rtl of %[2]s is
%[4]sbegin
%send architecture;
`, m.changes, m.name, strings.Join(m.ports, ";\n"), signals, m.body)
}
