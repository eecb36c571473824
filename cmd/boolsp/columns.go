package main

import (
	"fmt"
	"slices"

	"github.com/spf13/cobra"

	"github.com/boolsp/boolsp/analysis"
)

// addColumns adds the flags that choose the outputs of an input, and say how to read a table.
func addColumns(cmd *cobra.Command) {
	outputs := "the functions or buses to take, or the output columns of a table, as in sum,carry or a..g"
	if cmd.Name() == "check" {
		outputs = "the output columns of a CSV file, as in sum,carry or a..g"
		cmd.PreRun = warnOfUnusedColumns
	}
	cmd.Flags().StringSlice("outputs", nil, outputs)
	cmd.Flags().StringSlice("inputs", nil, "the input columns of a table; those that are neither are not read")
	addChoice(cmd, new(""), "else", "the value where a table has no row; - is a don't-care", "0", "1", "-")
}

// warnOfUnusedColumns is for `check`, which reads a CSV file only if it is named. It does not fail, since a script may
// pass the same flags with whatever files have changed.
func warnOfUnusedColumns(cmd *cobra.Command, paths []string) {
	for _, path := range paths {
		if language, _ := analysis.LanguageOf(path); language == analysis.CSV {
			return
		}
	}
	for _, flag := range []string{"outputs", "inputs", "else"} {
		if cmd.Flags().Changed(flag) {
			cmd.PrintErrf("boolsp: warning: --%s has no effect, since no CSV file is named\n", flag)
		}
	}
}

// refuseUnusedColumns returns an error if a flag that only a table can follow is given without one.
func refuseUnusedColumns(cmd *cobra.Command, inputs ...function) error {
	hasColumns := slices.ContainsFunc(inputs, func(f function) bool { return f.format.HasColumns() })
	for _, flag := range []string{"inputs", "else"} {
		if cmd.Flags().Changed(flag) && !hasColumns {
			return usageError(cmd,
				fmt.Errorf("--%s is for CSV files and tables in text, and %s is not one", flag, inputs[0].file.Path))
		}
	}
	return nil
}

// outputsOf returns the names that --outputs gives.
func outputsOf(cmd *cobra.Command) []string {
	names, _ := cmd.Flags().GetStringSlice("outputs")
	return names
}

// columnsOf returns what those flags say, or nil if there are none.
func columnsOf(cmd *cobra.Command) *analysis.Columns {
	flags := cmd.Flags()
	if !flags.Changed("outputs") && !flags.Changed("inputs") && !flags.Changed("else") {
		return nil
	}
	columns := &analysis.Columns{}
	for name, names := range map[string]*[]string{"outputs": &columns.Outputs, "inputs": &columns.Inputs} {
		if given, _ := flags.GetStringSlice(name); len(given) > 0 {
			*names = given
		}
	}
	if value := cmd.Flag("else").Value.String(); value != "" {
		columns.Else = value[0]
	}
	return columns
}
