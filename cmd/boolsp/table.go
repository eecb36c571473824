package main

import (
	"strings"

	"github.com/mattn/go-runewidth"
	"github.com/spf13/cobra"
)

func newTable() *cobra.Command {
	return &cobra.Command{
		Use:   "table INPUT",
		Short: "Print truth tables",
		Long:  "Print the truth table of each function, with - for a don't-care.\n\n" + inputHelp,
		Example: `  boolsp table "a ^ b"
  boolsp table "f(a,b,c) = m(1,3) + d(7)"`,
		Args: exactly(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			o := newOutput(cmd)
			functions, err := readFunctions(o, args[0])
			if err != nil {
				return err
			}
			for i, f := range functions {
				values, err := f.Logic.Table(cmd.Context())
				if err != nil {
					o.complain(f.failure("print the table of", err))
					continue
				}
				if i > 0 {
					o.line("")
				}
				printTable(o, f, values)
			}
			return o.finish(false)
		},
	}
}

func printTable(o *output, f function, values []byte) {
	o.line("%s", strings.TrimSpace(strings.Join(f.Inputs, " ")+" | "+f.Name))
	gaps := make([]string, len(f.Inputs))
	for i, name := range f.Inputs {
		gaps[i] = strings.Repeat(" ", max(1, runewidth.StringWidth(name)))
	}
	for minterm, value := range values {
		var row []byte
		for i, gap := range gaps {
			row = append(append(row, '0'+byte(minterm>>(len(gaps)-1-i)&1)), gap...)
		}
		o.line("%s| %c", row, value)
	}
}
