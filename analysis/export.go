package analysis

import (
	"fmt"
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/design/export"
	"github.com/boolsp/boolsp/engine"
)

// An Outcome is a cover of a group, with the verdict on it.
type Outcome struct {
	Group   *Group
	Cover   engine.Cover
	Verdict string
}

var exports = []struct {
	format string
	write  func(*export.Design) string
}{
	{"pla", nil}, {"bool", export.Bool}, {"csv", export.CSV}, {"latex", export.LaTeX}, {"verilog", export.Verilog}, {"vhdl", export.VHDL},
	{"c", export.C}, {"go", export.Go}, {"python", export.Python},
}

// ExportFormats returns the formats that [Export] writes.
func ExportFormats() (formats []string) {
	for _, e := range exports {
		formats = append(formats, e.format)
	}
	return formats
}

// Export writes covers as one file of another language, in which all names are legal. The name is for the module, the package, or
// a function with several outputs.
func Export(format, name string, outcomes []Outcome, form engine.Form) (string, error) {
	d := &export.Design{Name: name, Form: form}
	for _, o := range outcomes {
		g := o.Group
		d.Gates = g.gates
		d.Blocks = append(d.Blocks, export.Block{Inputs: g.Inputs, Outputs: g.Names, Cover: o.Cover, Verdict: o.Verdict, Style: g.spelling.Style})
	}
	switch i := slices.Index(ExportFormats(), format); {
	case i < 0:
		return "", fmt.Errorf("there is no format %q", format)
	case format != "pla":
		return exports[i].write(d), nil
	case len(outcomes) > 0 && outcomes[0].Group.pla != nil:
		read := outcomes[0].Group.pla
		return export.PLA(d, read.Inputs.Given, read.Outputs.Given), nil
	}
	return export.PLA(d, true, true), nil
}

// WritePLA returns one Berkeley PLA with a cover of each group. Inputs of the same name are one, and so are equal terms.
// A POS becomes a PLA of type r, whose rows are the zeros. It has labels unless the groups came from a PLA without them.
func WritePLA(groups []*Group, covers []engine.Cover, form engine.Form) string {
	outcomes := make([]Outcome, len(groups))
	for i, g := range groups {
		outcomes[i] = Outcome{Group: g, Cover: covers[i]}
	}
	written, _ := Export("pla", "", outcomes, form)
	return written
}
