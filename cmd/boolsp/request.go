package main

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/boolsp/boolsp/analysis"
	"github.com/boolsp/boolsp/cmd/boolsp/internal/files"
	"github.com/boolsp/boolsp/engine"
)

// A request holds the flags that say how to minimize.
type request struct {
	cmd      *cobra.Command
	options  engine.Options
	form     string
	mapVars  []string
	separate bool
}

const formHelp = "sum of products or product of sums"

// addRequest adds the flags. With gates, the form may be one of NAND or NOR gates.
func addRequest(cmd *cobra.Command, gates bool) *request {
	r := &request{cmd: cmd, options: engine.Options{Method: engine.Auto}, form: "sop"}
	if gates {
		addChoice(cmd, &r.form, "form", formHelp+", or those as NAND or NOR gates", "sop", "pos", "nand", "nor")
	} else {
		addChoice(cmd, &r.form, "form", formHelp, "sop", "pos")
	}
	cmd.Flags().BoolVar(&r.separate, "separate", false, "minimize each output alone, without shared terms")
	addCost(cmd, &r.options.Cost)
	cmd.Flag("cost").DefValue += ", for umezawa literals"
	addChoice(cmd, &r.options.Method, "method", "how to minimize", engine.Methods()...)
	cmd.Flags().StringSliceVar(&r.mapVars, "map-vars", nil, "the variables that span a variable-entered map, as in a,b")
	return r
}

func (r *request) addHazardFree() {
	r.cmd.Flags().BoolVar(&r.options.HazardFree, "hazard-free", false, "take the least cover without static hazards")
}

func mindsHazards(m engine.Method) bool {
	return m == engine.Auto || m == engine.Exact || m == engine.Heuristic
}

// A group is what is minimized as one, with the options for it.
type group struct {
	*analysis.Group
	file    *files.File
	options engine.Options
	form    string // as --form names it
}

// failure says why something could not be done for the group.
func (g group) failure(what string, cause error) error {
	if errors.Is(cause, engine.ErrTooManyTerms) {
		cause = fmt.Errorf("%w; try --form %s", cause, nameOf(engine.SOP+engine.POS-g.options.Form))
	}
	names := strings.Join(g.Names, ", ")
	if len(g.Names) > 4 {
		names = g.Names[0] + ", …, " + g.Names[len(g.Names)-1]
	}
	return failure(g.file, g.Span, what, names, cause)
}

// read returns the groups of an INPUT. With anyMap, the command has a use for map variables whatever the method.
func (r *request) read(o *output, input string, anyMap bool) (groups []group, err error) {
	functions, err := readFunctions(o, input)
	if err != nil {
		return nil, err
	}
	options := r.options
	mapped := r.cmd.Flags().Changed("map-vars")
	if !r.cmd.Flags().Changed("cost") {
		options.Cost = options.Method.Cost()
	}
	if r.form == "pos" || r.form == "nor" {
		options.Form = engine.POS
	}
	if options.HazardFree && !mindsHazards(options.Method) {
		return nil, usageError(r.cmd, errors.New("--hazard-free goes with the methods auto, exact and heuristic"))
	}
	if mapped && !anyMap && options.Method != engine.VEKM {
		return nil, usageError(r.cmd, errors.New("--map-vars goes with --method vekm"))
	}
	defined := make([]*analysis.Function, len(functions))
	for i, f := range functions {
		defined[i] = f.Function
	}
	if !options.Method.Shares() && !r.separate && slices.ContainsFunc(defined, (*analysis.Function).Shared) {
		o.note("%s: warning: %s takes one output at a time, so it does not look for terms to share",
			functions[0].file.Path, options.Method)
	}
	all, err := analysis.Groups(defined, options.Method.Shares() && !r.separate)
	names := make([]string, len(r.mapVars))
	for i, name := range r.mapVars {
		names[i] = strings.TrimSpace(name)
	}
	for _, one := range all {
		if r.form == "nand" || r.form == "nor" {
			one = one.AsGates()
		}
		g := group{one, functions[0].file, options, r.form}
		var unknown error
		if mapped {
			g.options.Map, unknown = g.Map(names)
		}
		if unknown != nil {
			o.complain(g.failure("map", unknown))
		} else {
			groups = append(groups, g)
		}
	}
	return groups, err
}

// eachGroup does some work on each group, and complains where that fails.
func eachGroup[T any](ctx context.Context, o *output, groups []group, what string, work func(
	context.Context, group,
) (T, error)) (results []T) {
	var errs []error
	progress := showProgress("minimizing", len(groups))
	for i, g := range groups {
		share, cancel := turn(ctx, len(groups)-i)
		if result, err := work(share, g); err != nil {
			errs = append(errs, g.failure(what, err))
		} else {
			results = append(results, result)
		}
		cancel()
		progress.step()
	}
	progress.stop()
	o.complain(errs...)
	return results
}
