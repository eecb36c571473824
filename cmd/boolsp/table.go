package main

import (
	"github.com/spf13/cobra"

	"github.com/boolsp/boolsp/analysis"
	"github.com/boolsp/boolsp/cmd/boolsp/internal/spell"
)

func newTable() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "table INPUT",
		Short: "Print truth tables",
		Long: `Print the truth table of each function, with - for a don't-care.
A format other than text gives one table with all outputs. boolsp reads each of them back.

` + inputHelp,
		Example: `  boolsp table "a ^ b"
  boolsp table "f(a,b,c) = m(1,3) + d(7)"
  boolsp table --format markdown adder.bool`,
		Args: exactly(1),
	}
	format := "text"
	addChoice(cmd, &format, "format", "the output format", append([]string{"text"}, analysis.TableFormats()...)...)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		o := newOutput(cmd)
		functions, err := readFunctions(o, args[0])
		switch {
		case err != nil:
			return err
		case format == "text":
			printTables(o, functions)
		case !o.bad():
			table, err := analysis.Tabulate(cmd.Context(), format, defined(functions))
			if err != nil {
				return functions[0].failure("print the table of", err)
			}
			o.raw(spell.Printable(table))
		}
		return o.finish(false)
	}
	return cmd
}

func printTables(o *output, functions []function) {
	for i, f := range functions {
		table, err := f.Table(o.cmd.Context())
		if err != nil {
			o.complain(f.failure("print the table of", err))
			continue
		}
		if i > 0 {
			o.line("")
		}
		o.line("%s", table)
	}
}
