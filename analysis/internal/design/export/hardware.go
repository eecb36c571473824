package export

import (
	"fmt"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/logic"
)

// verilogWords has the keywords of SystemVerilog, which include those of Verilog, and those that Icarus adds.
const verilogWords = "accept_on alias always always_comb always_ff always_latch and assert assign assume automatic before begin bind " +
	"bins binsof bit bool break buf bufif0 bufif1 byte case casex casez cell chandle checker class clocking cmos config const " +
	"constraint context continue cover covergroup coverpoint cross deassign default defparam design disable dist do edge else end " +
	"endcase endchecker endclass endclocking endconfig endfunction endgenerate endgroup endinterface endmodule endpackage " +
	"endprimitive endprogram endproperty endsequence endspecify endtable endtask enum event eventually expect export extends extern " +
	"final first_match for force foreach forever fork forkjoin function generate genvar global highz0 highz1 if iff ifnone " +
	"ignore_bins illegal_bins implements implies import incdir include initial inout input inside instance int integer interconnect " +
	"interface intersect join join_any join_none large let liblist library local localparam logic longint macromodule matches " +
	"medium modport module nand negedge nettype new nexttime nmos nor noshowcancelled not notif0 notif1 null or output package " +
	"packed parameter pmos posedge primitive priority program property protected pull0 pull1 pulldown pullup pulsestyle_ondetect " +
	"pulsestyle_onevent pure rand randc randcase randsequence rcmos real realtime ref reg reject_on release repeat restrict return " +
	"rnmos rpmos rtran rtranif0 rtranif1 s_always s_eventually s_nexttime s_until s_until_with scalared sequence shortint shortreal " +
	"showcancelled signed small soft solve specify specparam static string strong strong0 strong1 struct super supply0 supply1 " +
	"sync_accept_on sync_reject_on table tagged task this throughout time timeprecision timeunit tran tranif0 tranif1 tri tri0 tri1 " +
	"triand trior trireg type typedef union unique unique0 unsigned until until_with untyped use uwire var vectored virtual void wait " +
	"wait_order wand weak weak0 weak1 while wildcard wire with within wone wor wreal xnor xor"

// vhdlWords has the keywords of VHDL-2019, and the names that the export needs.
const vhdlWords = "abs access after alias all and architecture array assert assume assume_guarantee attribute begin block body buffer " +
	"bus case component configuration constant context cover default disconnect downto else elsif end entity exit fairness file for " +
	"force function generate generic group guarded if impure in inertial inherit inout is label library linkage literal loop map mod " +
	"nand new next nor not null of on open or others out package parameter port postponed private procedure process property " +
	"protected pure range record register reject release rem report restrict restrict_guarantee return rol ror select sequence " +
	"severity shared signal sla sll sra srl strong subtype then to transport type unaffected units until use variable view vmode " +
	"vpkg vprop vunit wait when while with xnor xor ieee std work std_logic rtl"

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
	m.name, m.changes = h.fresh(h.legal(d.Name)), comments(h.comment, changes...)
	var blocks []string
	for _, b := range d.Blocks {
		w := &Writer{Style: h.style, Form: d.Form, Gates: d.Gates, Inputs: lookUp(inputs, b.Inputs), lineBreak: "\n      "}
		var lines strings.Builder
		lines.WriteString(comments("  "+h.comment, b.Verdict))
		for _, wire := range w.nameShared(b, &h.scope) {
			m.wires = append(m.wires, wire[0])
			lines.WriteString(define(wire))
		}
		for k := range b.Outputs {
			lines.WriteString(w.Formula(fmt.Sprintf(h.assign, outputs[k]), b.Cover, k) + ";\n")
		}
		blocks, outputs = append(blocks, lines.String()), outputs[len(b.Outputs):]
	}
	m.body = strings.Join(blocks, "\n")
	return m
}

// Verilog writes a design as a module.
func Verilog(d *Design) string {
	m := hardware{
		scope:   scope{legal: programName, reserved: verilogWords},
		style:   logic.Style{And: " & ", Or: " | ", NotBefore: "~", True: "1'b1", False: "1'b0", BracketTerms: true},
		comment: "//", input: "  input  wire %s", output: "  output wire %s", assign: "  assign %s = ",
	}.module(d, func(wire [2]string) string { return "  wire " + wire[0] + " = " + wire[1] + ";\n" })
	return fmt.Sprintf("%smodule %s (\n%s\n);\n%sendmodule\n", m.changes, m.name, strings.Join(m.ports, ",\n"), m.body)
}

// VHDL writes a design as an entity with its architecture.
func VHDL(d *Design) string {
	m := hardware{
		scope:   scope{legal: identifier, reserved: vhdlWords, anyCase: true},
		style:   logic.Style{And: " and ", Or: " or ", NotBefore: "not ", True: "'1'", False: "'0'", BracketTerms: true},
		comment: "--", input: "    %s : in std_logic", output: "    %s : out std_logic", assign: "  %s <= ",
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
