package export

import (
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/lang/boolfile"
	"github.com/boolsp/boolsp/analysis/internal/logic"
)

// Bool writes a design as a .bool file. Each function has its parameters, so no statement changes how another is read.
// A list of gates would repeat those on every line, so it has one `vars` instead.
func Bool(d *Design) string {
	var changes []string
	variables := &scope{legal: boolName, changes: &changes}
	functions := &scope{legal: boolName, changes: &changes}
	if d.EachGate {
		functions = variables
	}
	all := d.inputs()
	inputs := map[string]string{}
	for i, name := range variables.allocate(all) {
		inputs[all[i]] = name
	}
	outputs := functions.allocate(d.outputs())
	var out strings.Builder
	if d.EachGate && len(all) > 0 {
		out.WriteString("vars " + Parameters(lookUp(inputs, all), d.Buses) + "\n")
	}
	rest := outputs
	for _, b := range d.Blocks {
		w := d.writer(b, b.Style, lookUp(inputs, b.Inputs))
		if !slices.Equal(w.Inputs, b.Inputs) {
			w.Style = boolfile.Textbook(w.Inputs)
		}
		w.Style = boolfile.Unmistakable(w.Style, w.Inputs, outputs)
		names := rest[:len(b.Outputs)]
		rest = rest[len(names):]
		if d.EachGate {
			out.WriteString(w.gateList(names, functions.wire))
		} else {
			out.WriteString(w.definitions(names, "("+Parameters(w.Inputs, d.Buses)+")"))
		}
		if len(names) > 1 {
			out.WriteString("share " + strings.Join(names, ", ") + "\n")
		}
		out.WriteString(comments("#", b.Verdict))
	}
	return comments("#", changes...) + out.String()
}

func boolName(name string) string {
	for _, candidate := range []string{name, strings.Join(strings.Fields(name), "_"), identifier(name)} {
		if boolfile.IsName(candidate) {
			return candidate
		}
	}
	return identifier(name) + "_1"
}

// Parameters lists some variables. Where the question declares buses, their bits stand together as in op[2:0].
func Parameters(variables []string, buses []logic.Bus) string {
	if len(buses) > 0 {
		variables = logic.Abridge(variables)
	}
	return strings.Join(variables, ", ")
}

// definitions returns a statement for each output. One that is inverted is written as active low.
func (w *Writer) definitions(names []string, parameters string) string {
	plain := *w
	plain.Block.Inverted = nil
	var out strings.Builder
	for k, name := range names {
		if w.Block.inverts(k) {
			name = "!" + name
		}
		out.WriteString(plain.Formula(name+parameters+" = ", k) + "\n")
	}
	return out.String()
}

// gateList returns a helper for each gate, and then the outputs.
func (w *Writer) gateList(names []string, fresh func() string) string {
	var out strings.Builder
	for _, wire := range w.EachGate(fresh) {
		out.WriteString("let " + wire.Name + " = " + wire.Formula + "\n")
	}
	return out.String() + w.definitions(names, "")
}
