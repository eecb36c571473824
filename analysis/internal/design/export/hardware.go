package export

import (
	"fmt"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/logic"
)

// A hardware language has one module for a whole design.
type hardware struct {
	scope
	style                 logic.Style
	comment               string
	input, output, assign string // formats
}

// A module has the parts of a design in such a language.
type module struct {
	name, changes string
	ports, wires  []string
	body          string
}

func (h hardware) module(d *Design, define func(wire [2]string) string) (m module) {
	var changes []string
	h.changes = &changes
	inputs, outputs := d.ports(&h.scope)
	for _, input := range lookUp(inputs, d.inputs()) {
		m.ports = append(m.ports, fmt.Sprintf(h.input, input))
	}
	for _, output := range outputs {
		m.ports = append(m.ports, fmt.Sprintf(h.output, output))
	}
	m.name = h.fresh(h.legal(d.Name))
	m.changes = comments(h.comment, changes...)
	var blocks []string
	for _, b := range d.Blocks {
		w := &Writer{
			Style:     h.style,
			Form:      d.Form,
			Gates:     d.Gates,
			Inputs:    lookUp(inputs, b.Inputs),
			lineBreak: "\n      ",
		}
		var lines strings.Builder
		lines.WriteString(comments("  "+h.comment, b.Verdict))
		for _, wire := range w.nameShared(b, &h.scope) {
			m.wires = append(m.wires, wire[0])
			lines.WriteString(define(wire))
		}
		for k := range b.Outputs {
			lines.WriteString(w.Formula(fmt.Sprintf(h.assign, outputs[k]), b.Cover, k) + ";\n")
		}
		blocks = append(blocks, lines.String())
		outputs = outputs[len(b.Outputs):]
	}
	m.body = strings.Join(blocks, "\n")
	return m
}

// Verilog writes a design as a module.
func Verilog(d *Design) string {
	m := hardware{
		scope:   scope{legal: programName, reserved: verilogWords},
		style:   logic.Style{And: " & ", Or: " | ", NotBefore: "~", True: "1'b1", False: "1'b0", BracketTerms: true},
		comment: "//",
		input:   "  input  wire %s",
		output:  "  output wire %s",
		assign:  "  assign %s = ",
	}.module(d, func(wire [2]string) string { return "  wire " + wire[0] + " = " + wire[1] + ";\n" })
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
		comment: "--",
		input:   "    %s : in std_logic",
		output:  "    %s : out std_logic",
		assign:  "  %s <= ",
	}.module(d, func(wire [2]string) string { return "  " + wire[0] + " <= " + wire[1] + ";\n" })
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
