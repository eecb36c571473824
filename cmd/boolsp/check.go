package main

import (
	"context"
	"errors"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/boolsp/boolsp/analysis"
	"github.com/boolsp/boolsp/cmd/boolsp/internal/baseline"
	"github.com/boolsp/boolsp/cmd/boolsp/internal/files"
	"github.com/boolsp/boolsp/cmd/boolsp/internal/report"
)

// A check holds the flags of the command.
type check struct {
	least         analysis.Severity
	failOn        string // "" for whatever is shown
	format, color string
	output        string
	baseline      string
	update        bool
	strict        bool
}

func newCheck() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "check [PATH...]",
		Short: "Report redundant, constant and needlessly long conditions",
		Long: `Report redundant, constant and needlessly long conditions in files and folders (by default, this folder).

It reads .bool, .pla and .csv files, and Go, JavaScript, TypeScript, Vue, Svelte, Python, PHP, C, C++, Java, C#, Rust,
Verilog and SystemVerilog, each by its usual extensions. The PATH - is standard input. In a folder it skips what git
ignores, .csv files, generated and minified files, and folders that are hidden or are called vendor, node_modules or
testdata.

The nearest .boolsp.toml above a file gives its settings, and a comment "boolsp:ignore [RULE]" silences a line.
"boolsp rule NAME" explains a rule.`,
		Example: `  boolsp check
  boolsp check --severity hint main.go logic.bool
  boolsp check --format json ./src
  boolsp check --strict
  boolsp check --fail-on suspect --format sarif --output boolsp.sarif
  boolsp check --stdin-filename src/app.ts - < draft.ts
  boolsp check --baseline baseline.json --update-baseline`,
	}
	c := check{least: analysis.Info, format: "text", color: "auto"}
	addChoice(cmd, &c.least, "severity", "the lowest severity to report",
		analysis.Hint, analysis.Info, analysis.Warning, analysis.Error)
	addChoice(cmd, &c.format, "format", "the output format", "text", "json", "sarif", "github", "gitlab")
	addChoice(cmd, &c.failOn, "fail-on", "the findings for which to exit with 1, if not all that are reported",
		"hint", "info", "warning", "error", "suspect", "never")
	cmd.Flags().StringVar(&c.output, "output", "", "write the report to this `file`")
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

func (c *check) run(o *output, t *tree, paths []string) error {
	if c.update && c.baseline == "" {
		return usageError(o.cmd, errors.New("--update-baseline goes with --baseline FILE"))
	}
	accepted, err := openBaseline(o.cmd, c.baseline, c.update)
	if err != nil {
		return err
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
		if err := accepted.Update(all.paths, c.worthAccepting(all.findings)); err != nil {
			return placed{err}
		}
		o.note("%s: findings accepted: %d", c.baseline, accepted.Len())
	}
	judged := c.judge(all, accepted, t.inFolder)
	c.print(o, judged)
	result := o.finish(judged.failing > 0)
	if c.strict && len(all.summary.Unread) > 0 && (result == nil || errors.Is(result, statusFound)) {
		return statusBad
	}
	return result
}

// openBaseline reads the one at a path, or returns nil if that is "".
func openBaseline(cmd *cobra.Command, path string, update bool) (*baseline.Baseline, error) {
	if path == "" {
		return nil, nil
	}
	open := func() (*baseline.Baseline, error) { return baseline.Open(path, update) }
	opened, err := interruptibly(cmd.Context(), open)
	if err != nil {
		return nil, placed{err}
	}
	return opened, nil
}

func (c *check) shows(f report.Finding) bool { return f.Rank >= c.least }

// fails reports whether a finding makes the run fail.
func (c *check) fails(f report.Finding) bool {
	switch c.failOn {
	case "":
		return c.shows(f)
	case "never":
		return false
	case "suspect":
		// A hint is often deliberate, and an error is worse than likely.
		return f.Suspect && f.Rank > analysis.Hint || f.Rank == analysis.Error
	}
	for least := analysis.Hint; least <= f.Rank; least++ {
		if least.String() == c.failOn {
			return true
		}
	}
	return false
}

func (c *check) worthAccepting(findings []report.Finding) []report.Finding {
	return slices.DeleteFunc(slices.Clone(findings), func(f report.Finding) bool { return !c.shows(f) && !c.fails(f) })
}

// judge sorts the findings of a run, given the baseline, which may be nil.
func (c *check) judge(all checked, accepted *baseline.Baseline, inFolder bool) checkResult {
	result := checkResult{summary: all.summary}
	var match *baseline.Match
	if accepted != nil {
		match = accepted.Match()
	}
	for _, f := range all.findings {
		if match != nil && match.Accepts(f) {
			result.accepted++
			continue
		}
		if c.fails(f) {
			result.failing++
		}
		if c.shows(f) {
			result.findings = append(result.findings, f)
		} else {
			result.unshown++
		}
	}
	if match != nil {
		// A list of files need not have the one that a missing file has become.
		result.stale = match.Stale(all.paths, inFolder)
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
	one.findings = locateAll(file, findings, c.least)
	for _, f := range findings {
		if f.Severity < c.least && f.Rule == "limit" && !c.strict {
			one.pastLimit = append(one.pastLimit, file.At(f.Span.Start)+": "+f.Message)
		}
	}
	// A syntax error may hide findings, so the baseline keeps what it has of such a file.
	if parsed.SyntaxError() == nil {
		one.paths = []string{file.Path}
	}
	if c.format == "sarif" {
		report.HashLines(file.Text, one.findings)
	}
	return one, nil
}

// locateAll returns the findings of a file, those of some severity or above first. Of several that are alike, a
// baseline accepts the first ones, and it was most likely made of those.
func locateAll(file *files.File, findings []analysis.Finding, least analysis.Severity) []report.Finding {
	var shown, others []report.Finding
	for _, f := range findings {
		if f.Severity >= least {
			shown = append(shown, report.Locate(file, f))
		} else {
			others = append(others, report.Locate(file, f))
		}
	}
	all := slices.Concat(shown, others)
	report.Count(all)
	return all
}
