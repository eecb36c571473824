package main

import (
	"errors"
	"fmt"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"github.com/boolsp/boolsp/analysis"
	"github.com/boolsp/boolsp/cmd/boolsp/internal/spell"
	"github.com/boolsp/boolsp/internal/heap"
)

// maxForms is the most forms that --all lists.
const maxForms = 10_000

func newMin() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "min INPUT",
		Short: "Minimize functions to a sum of products, or to another form",
		Long: `Minimize functions to a sum of products, or to another form:
pos is a product of sums, nand and nor are those two as two levels of one gate, canonical lists the minterms,
esop is an XOR of products, factored has brackets, and gates is a list of AND, OR and XOR gates with two inputs.

` + inputHelp + `
The answer is in the notation of the question, and says whether it is proven minimal.
The outputs of a table, a PLA or a module, and functions that a share statement names, are minimized together.
A format other than text and json gives one file with all outputs.
With --format pla, INPUT is by default standard input.
At the timeout, or on Ctrl-C, min prints the best that it has found.`,
		Example: `  boolsp min "ab + a'c + bc"
  boolsp min --form pos "valid && !busy || flush"
  boolsp min --all "f(a,b,c) = m(0,1,3,4,6,7)"
  boolsp min --method vekm --map-vars a,c "f(a,b,c,d) = m(1,2,4,5,7,9,12,15)"
  boolsp min --compare "f(a,b,c) = m(1-6)"
  boolsp min --form nand --hazard-free "ab + a'c"
  boolsp min --form gates "f(a,b,c) = m(1,2,4,7)"
  boolsp min --polarity auto decoder.pla
  boolsp min --format json logic.bool
  boolsp min --outputs a..g --else - --format verilog segments.csv
  boolsp min --method heuristic --format pla decoder.pla`,
	}
	r := addRequest(cmd, true)
	r.addHazardFree()
	all := cmd.Flags().Bool("all", false, fmt.Sprintf("list every minimal form, up to %d", maxForms))
	compare := cmd.Flags().Bool("compare", false, "run every method, and show their costs, proofs and times")
	startClock := addTimeout(cmd)
	format := "text"
	formats := append([]string{"text", "json"}, analysis.ExportFormats()...)
	addChoice(cmd, &format, "format", "the output format", formats...)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if len(args) == 0 && format == "pla" {
			args = []string{"-"}
		}
		switch err := exactly(1)(cmd, args); {
		case err != nil:
			return err
		case *compare && (*all || cmd.Flags().Changed("method")):
			return usageError(cmd,
				errors.New("--compare runs every method for one form, so it takes neither --method nor --all"))
		case *compare && r.options.HazardFree:
			return usageError(cmd,
				errors.New("--compare runs the published methods, which know nothing of --hazard-free"))
		case format != "text" && format != "json" && (*all || *compare):
			return usageError(cmd,
				fmt.Errorf("its file holds one form, so --format %s takes neither --all nor --compare", format))
		}
		if *all {
			r.options.Forms = maxForms
		}
		heap.CollectLess()
		o := newOutput(cmd)
		groups, err := r.read(o, args[0], *compare)
		if err != nil {
			return err
		}
		ctx, cancel := startClock()
		defer cancel()
		if *compare {
			compareMethods(ctx, o, groups, format == "json")
		} else {
			printMinima(o, minimizeAll(ctx, groups), format)
		}
		return o.finish(false)
	}
	return cmd
}

func printMinima(o *output, minima []*minimum, format string) {
	var results []analysis.CircuitJSON
	var circuits []*analysis.Circuit
	for _, m := range minima {
		switch {
		case m.err != nil:
			o.complain(m.complaint())
		case format == "json":
			results = append(results, m.circuit.JSON())
		default:
			circuits = append(circuits, m.circuit)
		}
	}
	switch {
	case format == "json":
		writeJSON(o, "results", results)
	case circuits != nil && (format == "text" || !o.bad()):
		// A file that lacks an output would pass for a whole one.
		var written string
		written, o.err = analysis.WriteCircuits(o.cmd.Context(), format, designName(minima[0].file.Path), circuits)
		o.raw(spell.Printable(written))
	}
}

// designName returns the name of a file without its folder and its extension.
func designName(path string) string {
	if strings.HasPrefix(path, "<") {
		return "circuit"
	}
	return strings.TrimSuffix(filepath.Base(path), filepath.Ext(path))
}
