package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"github.com/boolsp/boolsp/analysis"
)

func newRule() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "rule [NAME]",
		Short: "Explain a rule, or list them all",
		Long:  "Explain a rule with an example, in Markdown. Without a name, list them all.",
		Example: `  boolsp rule
  boolsp rule redundant-term`,
		Args: cobra.MaximumNArgs(1),
	}
	for _, r := range analysis.Rules() {
		cmd.ValidArgs = append(cmd.ValidArgs, cobra.CompletionWithDesc(r.Name, r.Summary))
	}
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		o := newOutput(cmd)
		if len(args) == 0 {
			for _, r := range analysis.Rules() {
				o.line("%-21s %-8s %s", r.Name, r.Severity, r.Summary)
			}
			return o.finish(false)
		}
		r, err := analysis.RuleNamed(args[0])
		if err != nil {
			return err
		}
		o.raw(explainRule(r))
		return o.finish(false)
	}
	return cmd
}

// explainRule returns the section of docs/rules.md on a rule.
func explainRule(r analysis.Rule) string {
	return fmt.Sprintf("### `%s`\n\n%s. Severity: %s.\n\n%s\n", r.Name, r.Summary, r.Severity, r.Help())
}
