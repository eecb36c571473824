package main

import (
	"context"
	"errors"

	"github.com/spf13/cobra"

	"github.com/boolsp/boolsp/analysis"
	"github.com/boolsp/boolsp/cmd/boolsp/internal/files"
	"github.com/boolsp/boolsp/cmd/boolsp/internal/spell"
)

func newTests() *cobra.Command {
	return withReport(&cobra.Command{
		Use:   "tests PLACE",
		Short: "List the fewest tests that show each atom of a condition to matter",
		Long: `List the fewest tests that give a condition modified condition/decision coverage (MC/DC), with values
on the boundaries of its comparisons. The format code is a table-driven test in the language of the condition.

` + placeHelp,
		Example: `  boolsp tests main.go:42
  boolsp tests --lang ts --format code 'user.admin || age >= 18 && consent'`,
	}, (*analysis.File).Tests, "code")
}

func newCases() *cobra.Command {
	return withReport(&cobra.Command{
		Use:   "cases PLACE",
		Short: "Print the decision table of an if chain or a switch",
		Long: `Print one decision table for an if chain, a switch, a match or a run of early returns, and tell
which cases reach no branch.

` + placeHelp,
		Example: `  boolsp cases main.go:42
  boolsp cases --format markdown src/price.py:10`,
	}, (*analysis.File).Cases)
}

type reporter func(*analysis.File, context.Context, analysis.Span) (*analysis.Report, error)

// withReport completes a command that prints a report on a place.
func withReport(cmd *cobra.Command, ask reporter, moreFormats ...string) *cobra.Command {
	format := "text"
	addChoice(cmd, &format, "format", "how to write it",
		append([]string{"text", "markdown", "csv", "json"}, moreFormats...)...)
	addLanguage(cmd)
	cmd.Args = exactly(1)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		at, err := readPlaceOrStatement(cmd, args[0])
		if err != nil {
			return err
		}
		report, err := ask(at.parsed, cmd.Context(), at.span)
		written := ""
		if err == nil {
			written, err = writeReport(report, format)
		}
		if err != nil {
			return at.failure(err)
		}
		o := newOutput(cmd)
		o.raw(spell.Printable(written))
		return o.finish(false)
	}
	return cmd
}

// readPlaceOrStatement takes an input that is neither a place nor a file for a statement of the .bool language.
func readPlaceOrStatement(cmd *cobra.Command, input string) (*place, error) {
	at, err := readPlace(cmd, input)
	if at != nil || err != nil {
		return at, err
	}
	if _, isFile := analysis.LanguageOf(input); isFile {
		return nil, usageError(cmd, errors.New("name a line of the file, as in "+input+":12"))
	}
	at = &place{file: &files.File{Text: input}, name: "<argument>", span: analysis.Span{End: len(input)}}
	at.parsed, err = analysis.NewWorkspace().Open(cmd.Context(), "", analysis.Bool, input, analysis.Options{})
	return at, err
}

func writeReport(report *analysis.Report, format string) (string, error) {
	switch format {
	case "markdown":
		return report.Page(analysis.Markdown), nil
	case "csv":
		return report.CSV(), nil
	case "code":
		return report.Code()
	case "json":
		written, err := spell.JSON(report.Data())
		return written + "\n", err
	}
	return report.Page(analysis.Plain), nil
}
