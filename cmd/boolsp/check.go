package main

import (
	"context"
	"errors"
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"github.com/boolsp/boolsp/analysis"
	"github.com/boolsp/boolsp/cmd/boolsp/internal/baseline"
	"github.com/boolsp/boolsp/cmd/boolsp/internal/files"
	"github.com/boolsp/boolsp/cmd/boolsp/internal/report"
	"github.com/boolsp/boolsp/cmd/boolsp/internal/spell"
)

// A check holds the flags of the command.
type check struct {
	least         analysis.Severity
	format, color string
	baseline      string
	update        bool
	strict        bool
}

func newCheck() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "check [PATH...]",
		Short: "Report redundant, constant and needlessly long conditions",
		Long: `Report redundant, constant and needlessly long conditions in files and folders (by default, this folder).

It reads .bool, .pla and .csv files, and Go, JavaScript, TypeScript, Python, C, C++, Java, C#, Rust, Verilog and
SystemVerilog, each by its usual extensions. In a folder it skips what git ignores, .csv files, generated and minified
files, and folders that are hidden or are called vendor, node_modules or testdata. The nearest .boolsp.toml above a
file gives its settings, and a comment "boolsp:ignore [RULE]" silences a line. "boolsp rule NAME" explains a rule.`,
		Example: `  boolsp check
  boolsp check --severity hint main.go logic.bool
  boolsp check --format json ./src
  boolsp check --strict
  boolsp check --format sarif > boolsp.sarif
  boolsp check --baseline baseline.json --update-baseline`,
	}
	c := check{least: analysis.Info, format: "text", color: "auto"}
	addChoice(cmd, &c.least, "severity", "the lowest severity to report",
		analysis.Hint, analysis.Info, analysis.Warning, analysis.Error)
	addChoice(cmd, &c.format, "format", "the output format", "text", "json", "sarif", "github")
	addChoice(cmd, &c.color, "color", "when to colour text; auto is on a terminal, unless NO_COLOR is set",
		"auto", "always", "never")
	cmd.Flags().StringVar(&c.baseline, "baseline", "", "report only the findings that this `file` does not have")
	cmd.Flags().BoolVar(&c.update, "update-baseline", false, "save the findings in the baseline, and report none")
	cmd.Flags().BoolVar(&c.strict, "strict", false,
		"list the code that could not be read, and exit with 2 if there is any")
	t := addTree(cmd)
	t.addCheckFlags()
	cmd.RunE = func(cmd *cobra.Command, paths []string) error { return c.run(newOutput(cmd), t, paths) }
	return cmd
}

func (c *check) run(o *output, t *tree, paths []string) (err error) {
	var accepted *baseline.Baseline
	if c.baseline != "" {
		open := func() (*baseline.Baseline, error) { return baseline.Open(c.baseline, c.update) }
		accepted, err = interruptibly(o.cmd.Context(), open)
		if err != nil {
			return placed{err}
		}
	} else if c.update {
		return usageError(o.cmd, errors.New("--update-baseline goes with --baseline FILE"))
	}
	byFile, err := eachFile(o, t, t.find(o, paths), c.checkFile)
	if err != nil {
		return err
	}
	all := checked{summary: report.Summary{Files: len(t.unopened), Unread: append([]report.Unread{}, t.unopened...)}}
	for _, one := range byFile {
		all.add(one)
	}
	slices.SortStableFunc(all.summary.Unread, func(a, b report.Unread) int { return strings.Compare(a.Path, b.Path) })
	for _, note := range all.pastLimit {
		o.note("%s", note)
	}
	if c.update {
		if err := accepted.Update(all.paths, all.findings); err != nil {
			return placed{err}
		}
		o.note("%s: findings accepted: %d", c.baseline, accepted.Len())
	}
	if accepted != nil {
		all.findings = accepted.New(all.findings)
	}
	c.print(o, all.findings, all.summary)
	result := o.finish(len(all.findings) > 0)
	if c.strict && len(all.summary.Unread) > 0 && (result == nil || errors.Is(result, statusFound)) {
		return statusBad
	}
	return result
}

// checked is the result for one file, or for several together.
type checked struct {
	paths     []string // of the files whose entries in the baseline may be replaced
	findings  []report.Finding
	pastLimit []string // notes on the conditions past a limit, if nothing else shows those
	summary   report.Summary
}

func (all *checked) add(one checked) {
	all.paths = append(all.paths, one.paths...)
	all.findings = append(all.findings, one.findings...)
	all.pastLimit = append(all.pastLimit, one.pastLimit...)
	all.summary.Files += one.summary.Files
	all.summary.Conditions += one.summary.Conditions
	all.summary.Unread = append(all.summary.Unread, one.summary.Unread...)
}

func (c *check) checkFile(ctx context.Context, file *files.File, parsed *analysis.File) (checked, error) {
	findings, err := parsed.Findings(ctx)
	if err != nil {
		return checked{}, err
	}
	coverage, err := parsed.Coverage(ctx)
	if err != nil {
		return checked{}, err
	}
	one := checked{summary: report.Summary{Files: 1, Conditions: coverage.Conditions}}
	for _, unread := range coverage.Unread {
		one.summary.Unread = append(one.summary.Unread, report.UnreadAt(file, unread.Span, unread.Message))
	}
	for _, f := range findings {
		switch {
		case f.Severity >= c.least:
			one.findings = append(one.findings, report.Locate(file, f))
		case f.Rule == "limit" && !c.strict:
			one.pastLimit = append(one.pastLimit, file.At(f.Span.Start)+": "+f.Message)
		}
	}
	// A syntax error may hide findings, so the baseline keeps what it has of such a file.
	if parsed.SyntaxError() == nil {
		one.paths = []string{file.Path}
	}
	report.Count(one.findings)
	if c.format == "sarif" {
		report.HashLines(file.Text, one.findings)
	}
	return one, nil
}

func (c *check) print(o *output, findings []report.Finding, summary report.Summary) {
	switch c.format {
	case "json":
		o.err = writeCheckJSON(o, findings, summary)
	case "sarif":
		o.err = writeSARIF(o, findings, summary.Unread)
	case "github":
		for _, f := range findings {
			o.raw(report.GitHub(f))
		}
	default:
		look := c.look(o)
		for _, f := range findings {
			o.raw(look.Text(f))
		}
	}
	c.printUnread(o, summary)
}

// printUnread lists the unread ranges if they fail the run, and ends text output with the counts.
func (c *check) printUnread(o *output, summary report.Summary) {
	for _, unread := range summary.Unread {
		switch {
		case c.strict && c.format == "github":
			o.raw(report.GitHubUnread(unread))
		case c.strict:
			o.note("%s", unread)
		}
	}
	switch {
	case c.format != "text":
	case len(summary.Unread) > 0 && !c.strict:
		o.note("%s; --strict says where", summary)
	default:
		o.note("%s", summary)
	}
}

func writeCheckJSON(o *output, findings []report.Finding, summary report.Summary) error {
	list, err := spell.List(findings)
	if err != nil {
		return err
	}
	counts, err := spell.JSON(summary)
	o.raw(`{"findings": ` + list + ",\n" + `"summary": ` + counts + "}\n")
	return err
}

func writeSARIF(o *output, findings []report.Finding, unread []report.Unread) error {
	root, err := os.Getwd()
	if err != nil {
		return err
	}
	log, err := spell.JSON(report.SARIF(findings, unread, o.inputErrors, version(), root))
	o.raw(log + "\n")
	return err
}

func (c *check) look(o *output) report.Look {
	out, isFile := o.cmd.OutOrStdout().(*os.File)
	terminal := isFile && term.IsTerminal(int(out.Fd()))
	wanted := c.color == "auto" && terminal && os.Getenv("NO_COLOR") == "" && os.Getenv("TERM") != "dumb"
	return report.Look{Excerpts: terminal || c.color == "always", Colors: wanted || c.color == "always"}
}
