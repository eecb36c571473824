package main

import (
	"cmp"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/boolsp/boolsp/analysis"
	"github.com/boolsp/boolsp/cmd/boolsp/internal/files"
	"github.com/boolsp/boolsp/cmd/boolsp/internal/spell"
	"github.com/boolsp/boolsp/engine"
	"github.com/boolsp/boolsp/internal/heap"
)

// espressoOptions has the arguments that each option takes.
var espressoOptions = map[string][]string{
	"-D": {"ESPRESSO", "exact", "so", "opo", "verify"},
	"-e": {"pos"},
	"-o": {"f", "fd", "fr", "fdr", "eqntott"},
}

// calledAsEspresso reports whether the binary runs under that name, through a link or as a copy.
func calledAsEspresso(program string) bool {
	return strings.TrimSuffix(strings.ToLower(filepath.Base(program)), ".exe") == "espresso"
}

func newEspresso() *cobra.Command {
	return &cobra.Command{
		Use:   "espresso [OPTION...] [FILE]",
		Short: "Minimize a PLA, with the command line of Espresso",
		Long: `Minimize a PLA from a file or from standard input, with the command line of Espresso.
Under the name espresso, as through a link, the binary is this command.

  -Dexact      prove the fewest terms, however long that takes
  -Dso         minimize each output alone
  -Dopo        invert the outputs that take fewer terms so
  -Dverify     tell whether the second of two PLAs agrees with the first, and exit with 1 if not
  -epos        cover the zeros of each output
  -of, -ofd, -ofr, -ofdr
               write the ones, and with them the don't-cares (d) or the zeros (r)
  -oeqntott    write equations

Any other option is refused.`,
		Example: `  boolsp espresso in.pla > out.pla
  boolsp espresso -Dexact -oeqntott < in.pla
  boolsp espresso -Dverify in.pla out.pla`,
		DisableFlagParsing:    true,
		DisableFlagsInUseLine: true,
		RunE: func(cmd *cobra.Command, args []string) error {
			if slices.Contains(args, "--help") || slices.Contains(args, "-h") {
				return cmd.Help()
			}
			options, paths, err := parseEspresso(args)
			if err != nil {
				return usageError(cmd, err)
			}
			if options["-D"] == "verify" {
				return verifyAsEspresso(newOutput(cmd), paths)
			}
			return minimizeAsEspresso(newOutput(cmd), options, paths)
		},
	}
}

// parseEspresso reads options as getopt does: an argument may touch its option or follow it, and the last one holds.
func parseEspresso(args []string) (options map[string]string, paths []string, err error) {
	options = map[string]string{}
	for len(args) > 0 {
		arg := args[0]
		args = args[1:]
		if len(arg) < 2 || arg[0] != '-' {
			paths = append(paths, arg)
			continue
		}
		name, value := arg[:2], arg[2:]
		if value == "" && espressoOptions[name] != nil && len(args) > 0 {
			value, args = args[0], args[1:]
		}
		if !slices.Contains(espressoOptions[name], value) {
			return nil, nil, fmt.Errorf("boolsp does not have Espresso's option %s", name+value)
		}
		options[name] = value
	}
	switch {
	case options["-D"] == "verify" && (len(paths) == 0 || len(paths) > 2):
		return nil, nil, errors.New("-Dverify takes two files, or one and standard input")
	case options["-D"] != "verify" && len(paths) > 1:
		return nil, nil, errors.New("espresso takes one file")
	}
	// What is not named comes from standard input.
	return options, append(paths, "-"), nil
}

func readPLA(o *output, path string) ([]function, error) {
	file, err := interruptibly(o.cmd.Context(), func() (*files.File, error) {
		if path == "-" {
			return files.ReadFrom("<stdin>", o.cmd.InOrStdin())
		}
		return files.ReadLogic(path)
	})
	if err != nil {
		return nil, placed{err}
	}
	return readFile(o, file, analysis.Format(analysis.PLA), analysis.Options{})
}

func minimizeAsEspresso(o *output, options map[string]string, paths []string) error {
	heap.CollectLess()
	functions, err := readPLA(o, paths[0])
	if err != nil {
		return err
	}
	all, err := analysis.Groups(defined(functions), options["-D"] != "so")
	if err != nil {
		return err
	}
	var groups []group
	for _, one := range all {
		if options["-e"] == "pos" {
			one = one.Complement()
		}
		g := group{one, functions[0].file, engine.Options{Method: engine.Heuristic}, "sop", options["-D"] == "opo"}
		if options["-D"] == "exact" {
			g.options.Method = engine.Exact
		}
		groups = append(groups, g)
	}
	circuits := buildAll(o.cmd.Context(), o, groups)
	if !o.bad() {
		var written string
		written, o.err = analysis.WriteAsEspresso(o.cmd.Context(), cmp.Or(options["-o"], "f"), circuits)
		o.raw(spell.Printable(written))
	}
	return o.finish(false)
}

// verifyAsEspresso answers in Espresso's words, which scripts look for.
func verifyAsEspresso(o *output, paths []string) error {
	var sides [2][]function
	for i := range sides {
		var err error
		sides[i], err = readPLA(o, paths[i])
		if err != nil {
			return err
		}
	}
	if len(sides[0]) != len(sides[1]) || len(sides[0][0].Inputs) != len(sides[1][0].Inputs) {
		return placed{fmt.Errorf("%s: its numbers of inputs and outputs are not those of %s", paths[1], paths[0])}
	}
	// Espresso matches the columns by their places, and ignores the don't-cares of the second PLA.
	for k, spec := range sides[0] {
		ones, dontCares := sides[1][k].Logic.Formulas()
		result, err := engine.NewFunction(len(spec.Inputs), engine.And(ones, engine.Not(dontCares)),
			engine.Const(false))
		if err != nil {
			return err
		}
		point, err := spec.Logic.Difference(o.cmd.Context(), result, 0)
		if err != nil {
			return spec.failure("compare", err)
		}
		if point != nil {
			d := &analysis.Difference{Inputs: spec.Inputs, Values: point, First: spec.Logic.At(point)}
			o.line("%s: %s", spec.Name, describe(d))
			o.line("PLA comparison failed; the PLA's are not equivalent")
			return o.finish(true)
		}
	}
	o.line("PLA's compared equal")
	return o.finish(false)
}
