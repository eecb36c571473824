package design

import (
	"fmt"

	"github.com/boolsp/boolsp/analysis/internal/design/export"
	"github.com/boolsp/boolsp/engine"
)

// An Outcome is a cover of a group, with the verdict on it.
type Outcome struct {
	Group   *Group
	Cover   engine.Cover
	Verdict string
}

// plaFormat is not among the writers, since it depends on more than the design.
const plaFormat = "pla"

var writers = []struct {
	format string
	write  func(*export.Design) string
}{
	{"bool", export.Bool},
	{"csv", export.CSV},
	{"latex", export.LaTeX},
	{"verilog", export.Verilog},
	{"vhdl", export.VHDL},
	{"c", export.C},
	{"go", export.Go},
	{"python", export.Python},
}

// ExportFormats returns the formats that [Export] writes.
func ExportFormats() []string {
	formats := []string{plaFormat}
	for _, w := range writers {
		formats = append(formats, w.format)
	}
	return formats
}

// Export writes covers as one file in a format. The name is for the module, the package, or a function with several
// outputs.
func Export(format, name string, outcomes []Outcome, form engine.Form) (string, error) {
	if format == plaFormat {
		return WritePLA(outcomes, form), nil
	}
	for _, w := range writers {
		if w.format == format {
			return w.write(assemble(name, outcomes, form)), nil
		}
	}
	return "", fmt.Errorf("there is no format %q", format)
}

// WritePLA returns one PLA with all covers. It has labels unless the groups came from a PLA without them.
func WritePLA(outcomes []Outcome, form engine.Form) string {
	labelInputs, labelOutputs := true, true
	if len(outcomes) > 0 && outcomes[0].Group.pla != nil {
		read := outcomes[0].Group.pla
		labelInputs, labelOutputs = read.Inputs.Given, read.Outputs.Given
	}
	return export.PLA(assemble("", outcomes, form), labelInputs, labelOutputs)
}

func assemble(name string, outcomes []Outcome, form engine.Form) *export.Design {
	d := &export.Design{Name: name, Form: form}
	for _, o := range outcomes {
		g := o.Group
		d.Gates = g.gates
		d.Blocks = append(d.Blocks, export.Block{
			Inputs: g.Inputs, Outputs: g.Names, Cover: o.Cover, Verdict: o.Verdict, Style: g.notation.Style,
		})
	}
	return d
}
