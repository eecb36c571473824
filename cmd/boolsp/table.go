package main

import "github.com/spf13/cobra"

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
				table, err := f.Table(cmd.Context())
				if err != nil {
					o.complain(f.failure("print the table of", err))
					continue
				}
				if i > 0 {
					o.line("")
				}
				o.line("%s", table)
			}
			return o.finish(false)
		},
	}
}
