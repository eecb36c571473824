package main

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/boolsp/boolsp/analysis"
)

func newCircuit() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "circuit INPUT",
		Short: "Draw the gates of a minimized form as SVG",
		Long: `Minimize functions as min does, and draw all their gates as one SVG picture, with their number and depth.
A gate that several outputs have is drawn once.

` + inputHelp,
		Example: `  boolsp circuit "ab + a'c" > mux.svg
  boolsp circuit --form gates adder.bool > adder.svg
  boolsp circuit --form nand --fan-in 3 segments.csv > segments.svg
  boolsp circuit --form gates --only nand "a ^ b" > xor.svg`,
		Args: exactly(1),
	}
	r := addRequest(cmd, true)
	r.addHazardFree()
	var library analysis.Library
	cmd.Flags().IntVar(&library.FanIn, "fan-in", 0, "the most inputs of a gate, or 0 for any number")
	addChoice(cmd, &library.Only, "only", "build the form from this kind of gate alone", "nand", "nor")
	startClock := addTimeout(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if library.FanIn < 0 || library.FanIn == 1 {
			return usageError(cmd, errors.New("--fan-in takes 2 or more, or 0 for any number"))
		}
		o := newOutput(cmd)
		groups, err := r.read(o, args[0], false)
		if err != nil {
			return err
		}
		ctx, cancel := startClock()
		defer cancel()
		circuits := buildAll(ctx, o, groups)
		if o.bad() {
			return statusBad
		}
		picture, err := analysis.DrawCircuits(circuits, library)
		if err != nil {
			return placed{fmt.Errorf("%s: %w; take fewer with --outputs, or try another --form", groups[0].file.Path,
				err)}
		}
		o.raw(picture)
		return o.finish(false)
	}
	return cmd
}
