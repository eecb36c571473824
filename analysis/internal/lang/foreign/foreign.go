// Package foreign knows the looks of the formats that logic designers have and boolsp does not read. Much of their text
// would pass for statements of the .bool language, so they are turned away by name.
package foreign

import (
	"regexp"
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/text"
)

type format struct {
	name       string
	extensions []string
	telltale   func() *regexp.Regexp
	advice     string
}

// line matches a pattern at the start of a line.
func line(pattern string) func() *regexp.Regexp {
	return text.Pattern(`(?m)(?:^|[\r\x{FEFF}])[ \t]*(?:` + pattern + `)`)
}

const asTable = "export its truth table"

var formats = []format{
	{"CUPL", []string{".pld"}, line(`(?i:(?:device|partno)[ \t]+\w+[ \t]*;|pin[ \t]+(?:\d+|\[[\d., ]+\])[ \t]*=)`),
		"copy its equations into a .bool file, with | for #"},
	{"KISS", []string{".kiss", ".kiss2"}, line(`\.s[ \t]+\d+\s`), "encode its states first, and write a PLA"},
	{"ABEL", []string{".abl"}, line(`(?i:equations[ \t]*\r?$|.*\bpin\b.*\bistype\b)`),
		"copy its equations into a .bool file, with | for #"},
	{"VHDL", []string{".vhd", ".vhdl"}, line(`(?i:library[ \t]+ieee|entity[ \t]+\w+[ \t]+is\b)`),
		"convert it to Verilog or BLIF"},
	{"a Logisim circuit", []string{".circ"}, line(`<project source=`), asTable},
	{"a circuit of Digital", []string{".dig"}, line(`<circuit>`), asTable},
	{"AIGER", []string{".aig", ".aag"}, text.Pattern(`^a[ai]g(?: \d+){5}`), "convert it to BLIF"},
	{"an ISCAS netlist", []string{".bench"}, line(`INPUT\(\w+\)\s+(?:INPUT|OUTPUT)\(`), "convert it to BLIF"},
	{"an equation file of SIS or ABC", nil, line(`INORDER[ \t]*=`), "convert it to BLIF"},
	{"EDIF", []string{".edif", ".edf"}, line(`\(edif\s`), "convert it to BLIF"},
	{"a JEDEC fuse map", []string{".jed"}, line(`\*?QF\d+\*?\s`), "give the source that it was made from"},
	{"DIMACS CNF", []string{".cnf"}, line(`p cnf \d+ \d+`), "write its clauses as a .bool file"},
	{"a spreadsheet", []string{".xls", ".xlsx", ".ods"}, text.Pattern(`^PK\x03\x04`), "save it as CSV"},
	{"XML or HTML", []string{".xml", ".html"}, line(`<\?xml|(?i:<!doctype)`), "save its table as CSV"},
	{"a binary file", nil, text.Pattern(`\x00|^%PDF-`), "save its table as CSV"},
}

// Describe returns the message for a file in one of those formats, or "". The extension is in lower case.
func Describe(extension, source string) string {
	start := source[:min(len(source), 1<<16)]
	i := slices.IndexFunc(formats, func(f format) bool { return slices.Contains(f.extensions, extension) })
	if i < 0 {
		i = slices.IndexFunc(formats, func(f format) bool { return f.telltale().MatchString(start) })
	}
	if i < 0 {
		return ""
	}
	return "this is " + formats[i].name + ", which boolsp does not read; " + formats[i].advice
}
