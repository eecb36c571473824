package main

import (
	"context"
	"errors"
	"slices"

	"github.com/spf13/cobra"

	"github.com/boolsp/boolsp/analysis"
)

func newExplain() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "explain INPUT",
		Short: "Show step by step how a method minimizes functions",
		Long: `Show step by step how a method minimizes functions. Long tables are cut short.
By default that is the method of Quine and McCluskey, for up to six variables.
The method laws simplifies a formula as it is written, by one named law a step.

` + inputHelp + `
At the timeout, or on Ctrl-C, explain shows the steps so far.`,
		Example: `  boolsp explain "f(a,b,c) = m(0,1,2,5,6,7)"
  boolsp explain --method laws --format latex "(a + b)(a' + c) + bc" > steps.tex
  boolsp explain --method hwang-direct "f(A,B,C,D) = m(0,2,3,6,7,8,9,10,13)"
  boolsp explain --method prasad --format markdown "(x + y)(x' + z)"
  boolsp explain --method vekm --map-vars A,B "f(A,B,C,D) = m(2,4,5,10,11,13) + d(0,1,6,15)"`,
		Args: exactly(1),
	}
	r := addRequest(cmd, false, analysis.Laws)
	format := "text"
	addChoice(cmd, &format, "format", "the output format", "text", "markdown", "latex", "json")
	startClock := addTimeout(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if format == "json" && r.options.Method != analysis.Laws {
			return usageError(cmd, errors.New("--format json goes with --method laws"))
		}
		o := newOutput(cmd)
		groups, err := r.read(o, args[0], false)
		if err != nil {
			return err
		}
		ctx, cancel := startClock()
		defer cancel()
		printDerivations(ctx, o, groups, format)
		return o.finish(false)
	}
	return cmd
}

var markups = map[string]analysis.Markup{"text": analysis.Plain, "markdown": analysis.Markdown, "latex": analysis.LaTeX}

func printDerivations(ctx context.Context, o *output, groups []group, format string) {
	if format == "json" {
		list := func(ctx context.Context, g group) ([]any, error) { return g.LawSteps(ctx, g.options) }
		writeJSON(o, "steps", slices.Concat(eachGroup(ctx, o, groups, "explain", list)...))
		return
	}
	pages := eachGroup(ctx, o, groups, "explain", func(ctx context.Context, g group) (string, error) {
		return g.Explain(ctx, g.options, markups[format])
	})
	if format == "latex" {
		o.document(pages)
	} else {
		o.paragraphs(pages)
	}
}
