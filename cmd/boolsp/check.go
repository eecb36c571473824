package main

import (
	"context"
	"errors"
	"os"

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
}

func newCheck() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "check [PATH...]",
		Short: "Report redundant, constant and needlessly long conditions",
		Long: `Report redundant, constant and needlessly long conditions in files and folders (by default, this folder).

It reads .bool, .pla and .csv files, and Go, JavaScript, TypeScript, Python, C, C++, Java, C#, Rust, Verilog and SystemVerilog,
each by its usual extensions. In a folder it skips what git ignores, .csv files, generated and minified files,
and folders that are hidden or are called vendor, node_modules or testdata. The nearest .boolsp.toml above a file gives
its settings, and a comment "boolsp:ignore [RULE]" silences a line. "boolsp rule NAME" explains a rule.`,
		Example: `  boolsp check
  boolsp check --severity hint main.go logic.bool
  boolsp check --format json ./src
  boolsp check --format sarif > boolsp.sarif
  boolsp check --baseline baseline.json --update-baseline`,
	}
	c := check{least: analysis.Info, format: "text", color: "auto"}
	addChoice(cmd, &c.least, "severity", "the lowest severity to report", analysis.Hint, analysis.Info, analysis.Warning, analysis.Error)
	addChoice(cmd, &c.format, "format", "the output format", "text", "json", "sarif", "github")
	addChoice(cmd, &c.color, "color", "when to colour text; auto is on a terminal, unless NO_COLOR is set", "auto", "always", "never")
	cmd.Flags().StringVar(&c.baseline, "baseline", "", "report only the findings that this `file` does not have")
	cmd.Flags().BoolVar(&c.update, "update-baseline", false, "save the findings in the baseline, and report none")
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
	type checked struct {
		paths    []string
		findings []report.Finding
		skipped  []string // the conditions past a limit, if their hints are not shown
	}
	byFile, err := eachFile(o, t, t.find(o, paths), func(ctx context.Context, file *files.File, parsed *analysis.File) (one checked, err error) {
		findings, err := parsed.Findings(ctx)
		for _, f := range findings {
			if f.Severity >= c.least {
				one.findings = append(one.findings, report.Locate(file, f))
			} else if f.Rule == "limit" {
				one.skipped = append(one.skipped, file.At(f.Span.Start)+": "+f.Message)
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
		return one, err
	})
	if err != nil {
		return err
	}
	var all checked
	for _, one := range byFile {
		all.paths, all.findings = append(all.paths, one.paths...), append(all.findings, one.findings...)
		for _, note := range one.skipped {
			o.note("%s", note)
		}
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
	c.print(o, all.findings)
	return o.finish(len(all.findings) > 0)
}

func (c *check) print(o *output, findings []report.Finding) {
	write := report.GitHub
	switch c.format {
	case "json":
		writeJSON(o, "findings", findings)
		return
	case "sarif":
		o.err = writeSARIF(o, findings)
		return
	case "text":
		write = c.look(o).Text
	}
	for _, f := range findings {
		o.raw(write(f))
	}
}

func writeSARIF(o *output, findings []report.Finding) error {
	root, err := os.Getwd()
	if err != nil {
		return err
	}
	log, err := spell.JSON(report.SARIF(findings, o.mistakes, version(), root))
	o.raw(log + "\n")
	return err
}

func (c *check) look(o *output) report.Look {
	out, isFile := o.cmd.OutOrStdout().(*os.File)
	terminal := isFile && term.IsTerminal(int(out.Fd()))
	wanted := c.color == "auto" && terminal && os.Getenv("NO_COLOR") == "" && os.Getenv("TERM") != "dumb"
	return report.Look{Excerpts: terminal || c.color == "always", Colors: wanted || c.color == "always"}
}
