package design

import (
	"context"
	"fmt"
	"maps"
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/design/export"
	"github.com/boolsp/boolsp/analysis/internal/lang/pla"
	"github.com/boolsp/boolsp/engine"
)

// formulaWriters take a design of any form.
var formulaWriters = map[string]func(*export.Design) string{
	"bool":    export.Bool,
	"latex":   export.LaTeX,
	"verilog": export.Verilog,
	"vhdl":    export.VHDL,
	"c":       export.C,
	"go":      export.Go,
	"python":  export.Python,
	"blif":    export.BLIF,
}

// truthWriters take a whole truth table.
var truthWriters = map[string]func(export.Truth) string{
	"csv":      export.Truth.CSV,
	"digital":  export.Truth.CSV,
	"logisim":  export.Truth.Logisim,
	"markdown": export.Truth.Markdown,
}

// ExportFormats returns the formats that [Export] writes.
func ExportFormats() []string {
	return []string{
		"pla", "bool", "csv", "latex", "verilog", "vhdl", "c", "go", "python", "blif", "digital", "logisim", "markdown",
	}
}

// Export writes circuits of one form as one file. The name is for the module, the package, or a function with several
// outputs.
func Export(ctx context.Context, format, name string, circuits []*Circuit) (string, error) {
	d := assemble(name, circuits)
	hasRows := !slices.ContainsFunc(circuits, func(c *Circuit) bool { return c.netlist != nil })
	switch {
	case (format == "pla" || format == "csv") && !hasRows:
		return "", fmt.Errorf("the rows of the format %s are ORed, so it cannot hold the form %s; try the format blif",
			format, circuits[0].Plan.Form)
	case format == "pla":
		return WritePLA(circuits), nil
	case format == "csv":
		return export.CSV(d), nil
	case format == "digital" && d.IsPlainSOP():
		return export.Digital(d), nil
	case truthWriters[format] != nil:
		table, err := truthOf(ctx, d)
		if err != nil {
			return "", err
		}
		return truthWriters[format](table), nil
	case formulaWriters[format] == nil:
		return "", fmt.Errorf("there is no format %q", format)
	case format == "verilog" || format == "vhdl":
		for i, c := range circuits {
			// The work is bounded, and the time may have gone into minimizing.
			d.Blocks[i].Helpers = c.helpers(context.WithoutCancel(ctx))
		}
	}
	return formulaWriters[format](d), nil
}

// WritePLA returns one PLA with the covers of all circuits.
func WritePLA(circuits []*Circuit) string { return plaOf(circuits).String() }

// plaOf gives the PLA labels, unless the circuits came from one without them.
func plaOf(circuits []*Circuit) pla.Output {
	labelInputs, labelOutputs := true, true
	if len(circuits) > 0 && circuits[0].Group.pla != nil {
		read := circuits[0].Group.pla
		labelInputs, labelOutputs = read.Inputs.Given, read.Outputs.Given
	}
	return export.PLA(assemble("", circuits), labelInputs, labelOutputs)
}

func assemble(name string, circuits []*Circuit) *export.Design {
	d := &export.Design{Name: name}
	for _, c := range circuits {
		d.Form = c.Plan.Options.Form
		d.Gates = c.Group.gates
		d.EachGate = c.Plan.Form == Gates
		d.Buses = c.Group.module().Buses
		d.Blocks = append(d.Blocks, c.block(0))
	}
	return d
}

// truthOf returns the truth table of what a design computes.
func truthOf(ctx context.Context, d *export.Design) (export.Truth, error) {
	n, inputs, outputs := d.Netlist()
	table := export.Truth{Inputs: inputs, Outputs: outputs, Buses: d.Buses}
	for _, formula := range n.Formulas() {
		f, err := engine.NewFunction(len(inputs), formula, engine.Const(false))
		if err != nil {
			return table, err
		}
		column, err := f.Table(context.WithoutCancel(ctx))
		if err != nil {
			return table, err
		}
		table.Columns = append(table.Columns, string(column))
	}
	return table, nil
}

// TableFormats returns the formats that [Tabulate] writes.
func TableFormats() []string { return slices.Sorted(maps.Keys(truthWriters)) }

// Tabulate writes functions of one file as one truth table over all their inputs, with their don't-cares.
func Tabulate(ctx context.Context, format string, functions []*Function) (string, error) {
	if truthWriters[format] == nil {
		return "", fmt.Errorf("there is no format %q", format)
	}
	var table export.Truth
	for _, f := range functions {
		table.Inputs = union(table.Inputs, f.Inputs)
		table.Outputs = append(table.Outputs, f.Name)
		table.Buses = f.Alone.module().Buses
	}
	for _, f := range functions {
		moved, err := f.over(table.Inputs)
		if err != nil {
			return "", err
		}
		column, err := moved.Table(ctx)
		if err != nil {
			return "", err
		}
		table.Columns = append(table.Columns, string(column))
	}
	return truthWriters[format](table), nil
}
