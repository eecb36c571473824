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
	form     analysis.Form
	polarity string
	mapVars  []string
	separate bool
}

const formHelp = "sum of products or product of sums"

// addRequest adds the flags. A command that builds circuits takes every form, and a polarity. A command may
// have methods beside those of the engine.
func addRequest(cmd *cobra.Command, circuits bool, methods ...engine.Method) *request {
	r := &request{cmd: cmd, options: engine.Options{Method: engine.Auto}, form: "sop", polarity: "keep"}
	if circuits {
		addChoice(cmd, &r.form, "form", "the shape of the result", analysis.Forms()...)
		addChoice(cmd, &r.polarity, "polarity", "with auto, invert the outputs that take fewer terms so", "keep",
			"auto")
	} else {
		addChoice(cmd, &r.form, "form", formHelp, "sop", "pos")
	}
	cmd.Flags().BoolVar(&r.separate, "separate", false, "minimize each output alone, without shared terms")
	addCost(cmd, &r.options.Cost)
	cmd.Flag("cost").DefValue += ", for umezawa literals"
	addChoice(cmd, &r.options.Method, "method", "how to minimize", append(engine.Methods(), methods...)...)
	cmd.Flags().StringSliceVar(&r.mapVars, "map-vars", nil, "the variables that span a variable-entered map, as in a,b")
	return r
}

func (r *request) addHazardFree() {
	r.cmd.Flags().BoolVar(&r.options.HazardFree, "hazard-free", false, "take the least cover without static hazards")
}

// isOwnMethod reports whether a method is none of the published ones, which know nothing of hazards or polarity.
func isOwnMethod(m engine.Method) bool {
	return m == engine.Auto || m == engine.Exact || m == engine.Heuristic
}

// check refuses flags that do not go together. It is called before the settings fill in those that are not given.
func (r *request) check() error {
	given := r.cmd.Flags().Changed
	for _, flag := range []string{"method", "cost", "all", "compare", "hazard-free", "map-vars"} {
		if given(flag) && !r.form.Minimized() {
			return usageError(r.cmd, fmt.Errorf("--%s goes with the forms sop, pos, nand and nor", flag))
		}
	}
	if r.polarity != "auto" {
		return nil
	}
	for _, flag := range []string{"all", "compare", "hazard-free"} {
		if given(flag) {
			return usageError(r.cmd, fmt.Errorf("--polarity auto does not go with --%s", flag))
		}
	}
	switch {
	case !r.form.Minimized():
		return usageError(r.cmd, errors.New("--polarity goes with the forms sop, pos, nand and nor"))
	case !isOwnMethod(r.options.Method):
		return usageError(r.cmd, errors.New("--polarity auto goes with the methods auto, exact and heuristic"))
	}
	return nil
}

// A group is what is minimized as one, with the options for it.
type group struct {
	*analysis.Group
	file         *files.File
	options      engine.Options
	form         analysis.Form
	freePolarity bool
}

// failure says why something could not be done for the group.
func (g group) failure(what string, cause error) error {
	switch exploded := errors.Is(cause, engine.ErrTooManyTerms); {
	case exploded && g.form.Minimized():
		cause = fmt.Errorf("%w; try --form %s, or `min --form gates`", cause,
			nameOf(engine.SOP+engine.POS-g.options.Form))
	case g.form != "gates" && (exploded || errors.Is(cause, engine.ErrTooComplex)):
		cause = fmt.Errorf("%w; try --form gates", cause)
	}
	names := strings.Join(g.Names, ", ")
	if len(g.Names) > 4 {
		names = g.Names[0] + ", …, " + g.Names[len(g.Names)-1]
	}
	return failure(g.file, g.Span, what, names, cause)
}

// read returns the groups of an INPUT. With anyMap, the command has a use for map variables whatever the method.
func (r *request) read(o *output, input string, anyMap bool) (groups []group, err error) {
	if err := r.check(); err != nil {
		return nil, err
	}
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
	if options.HazardFree && !isOwnMethod(options.Method) {
		return nil, usageError(r.cmd, errors.New("--hazard-free goes with the methods auto, exact and heuristic"))
	}
	if mapped && !anyMap && options.Method != engine.VEKM {
		return nil, usageError(r.cmd, errors.New("--map-vars goes with --method vekm"))
	}
	if !r.form.Minimized() {
		options = engine.Options{}
	}
	if !options.Method.Shares() && !r.separate && slices.ContainsFunc(defined(functions), (*analysis.Function).Shared) {
		o.note("%s: warning: %s takes one output at a time, so it does not look for terms to share",
			functions[0].file.Path, options.Method)
	}
	all, err := analysis.Groups(defined(functions), options.Method.Shares() && !r.separate)
	names := make([]string, len(r.mapVars))
	for i, name := range r.mapVars {
		names[i] = strings.TrimSpace(name)
	}
	for _, one := range all {
		g := group{one, functions[0].file, options, r.form, r.polarity == "auto"}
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
