package main

import (
	"context"

	"github.com/spf13/cobra"

	"github.com/boolsp/boolsp/analysis"
)

func newExplain() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "explain INPUT",
		Short: "Show step by step how a method minimizes functions",
		Long: "Show step by step how a method minimizes functions. Long tables are cut short.\n\n" + inputHelp + `
At the timeout, or on Ctrl-C, explain shows the steps so far.`,
		Example: `  boolsp explain --method hwang-direct "f(A,B,C,D) = m(0,2,3,6,7,8,9,10,13)"
  boolsp explain --method prasad --format markdown "(x + y)(x' + z)"
  boolsp explain --method vekm --map-vars A,B "f(A,B,C,D) = m(2,4,5,10,11,13) + d(0,1,6,15)"`,
		Args: exactly(1),
	}
	r := addRequest(cmd, false)
	format := "text"
	addChoice(cmd, &format, "format", "the output format", "text", "markdown")
	startClock := addTimeout(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		o := newOutput(cmd)
		groups, err := r.read(o, args[0], false)
		if err != nil {
			return err
		}
		ctx, cancel := startClock()
		defer cancel()
		markup := map[string]analysis.Markup{"text": analysis.Plain, "markdown": analysis.Markdown}[format]
		o.paragraphs(eachGroup(ctx, o, groups, "explain", func(ctx context.Context, g group) (string, error) {
			return g.Explain(ctx, g.options, markup)
		}))
		return o.finish(false)
	}
	return cmd
}
