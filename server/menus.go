package server

import (
	"slices"

	"github.com/boolsp/boolsp/analysis"
	"github.com/boolsp/boolsp/engine"
)

// menus are what the pickers of the plugins offer. They go out among the experimental capabilities.
type menus struct {
	Methods []entry  `json:"methods"` // of a derivation
	Forms   []entry  `json:"forms"`   // of an export
	Formats []format `json:"formats"`
}

// An entry is a value of a command's argument, with its name for the user.
type entry struct {
	ID    string `json:"id"`
	Title string `json:"title"`
}

// A format is one that an export can have.
type format struct {
	entry
	Extension string `json:"extension"`
	// Without has the forms that it cannot hold.
	Without []string `json:"without"`
}

var methodMenu = []entry{
	{string(engine.Auto), "Automatic"},
	{string(engine.QuineMcCluskey), "Quine-McCluskey with Petrick"},
	{string(analysis.Laws), "Laws of Boolean algebra"},
	{string(engine.VEKM), "Variable-entered map"},
	{string(engine.Umezawa), "Umezawa"},
	{string(engine.HwangDirect), "Hwang, direct"},
	{string(engine.HwangIndirect), "Hwang, indirect"},
	{string(engine.Prasad), "Prasad, Method I"},
	{string(engine.PrasadIrredundant), "Prasad, Methods I and II"},
	{string(engine.Exact), "Exact search"},
	{string(engine.Heuristic), "Heuristic search"},
}

var formMenu = []entry{
	{"sop", "Sum of products"},
	{"pos", "Product of sums"},
	{"nand", "Two levels of NAND gates"},
	{"nor", "Two levels of NOR gates"},
	{"canonical", "Sum of minterms"},
	{"esop", "XOR of products"},
	{"factored", "Factored, with brackets"},
	{"gates", "Fewest AND, OR and XOR gates"},
}

// notRows are the forms that are no OR of rows.
var notRows = []string{"esop", "factored", "gates"}

var formatMenu = []format{
	{entry{"verilog", "Verilog"}, ".v", nil},
	{entry{"vhdl", "VHDL"}, ".vhd", nil},
	{entry{"c", "C"}, ".c", nil},
	{entry{"go", "Go"}, ".go", nil},
	{entry{"python", "Python"}, ".py", nil},
	{entry{"latex", "LaTeX"}, ".tex", nil},
	{entry{"svg", "Circuit diagram as SVG"}, ".svg", nil},
	{entry{"pla", "Berkeley PLA"}, ".pla", notRows},
	{entry{"blif", "BLIF"}, ".blif", nil},
	{entry{"csv", "CSV table"}, ".csv", notRows},
	{entry{"markdown", "Markdown table"}, ".md", nil},
	{entry{"logisim", "Table for Logisim-evolution"}, ".txt", nil},
	{entry{"digital", "Table for Digital"}, ".csv", nil},
	{entry{"bool", "Statements for a .bool file"}, ".bool", nil},
	{entry{"text", "Text, as boolsp min prints it"}, ".txt", nil},
	{entry{"json", "JSON"}, ".json", nil},
}

func pickerMenus() menus { return menus{methodMenu, formMenu, formatMenu} }

func offers(menu []entry, id string) bool {
	return slices.ContainsFunc(menu, func(e entry) bool { return e.ID == id })
}
