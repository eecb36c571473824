package main

import (
	"cmp"
	"os"
	"strings"

	"golang.org/x/term"

	"github.com/boolsp/boolsp/cmd/boolsp/internal/baseline"
	"github.com/boolsp/boolsp/cmd/boolsp/internal/files"
	"github.com/boolsp/boolsp/cmd/boolsp/internal/report"
	"github.com/boolsp/boolsp/cmd/boolsp/internal/spell"
	"github.com/boolsp/boolsp/cmd/internal/release"
)

// A checkResult is what `check` has to say.
type checkResult struct {
	findings []report.Finding
	summary  report.Summary
	stale    []baseline.Entry
	accepted int // findings that the baseline has
	unshown  int // those below the severity to report
	failing  int // those that fail the run, whether or not they are shown
}

func (c *check) toFile() bool { return c.output != "" && c.output != "-" }

// print writes the report where it is wanted, and the rest to stderr.
func (c *check) print(o *output, result checkResult) {
	written, err := c.report(o, result)
	switch {
	case err != nil:
		o.err = err
	case c.toFile():
		o.err = files.Save(c.output, written)
	default:
		o.raw(written)
	}
	for _, e := range result.stale {
		o.note("%s: stale: no %s on `%s` is left in %s", c.baseline, e.Rule, e.Condition, e.Path)
	}
	if len(result.stale) > 0 {
		o.note("%s: --update-baseline drops what is stale", c.baseline)
	}
	if c.strict && c.format != "github" {
		for _, unread := range result.summary.Unread {
			o.note("%s", unread)
		}
	}
	if c.format == "text" || c.toFile() {
		c.summarize(o, result)
	}
}

func (c *check) report(o *output, result checkResult) (string, error) {
	folder, err := os.Getwd()
	if err != nil && (c.format == "sarif" || c.format == "gitlab") {
		return "", err
	}
	var written strings.Builder
	switch c.format {
	case "json":
		return checkJSON(result)
	case "sarif":
		sarif := report.SARIF(result.findings, result.summary.Unread, o.inputErrors, release.Version(), folder)
		log, err := spell.JSON(sarif)
		return log + "\n", err
	case "gitlab":
		list, err := spell.List(report.GitLab(result.findings, cmp.Or(os.Getenv("CI_PROJECT_DIR"), folder), folder))
		return list + "\n", err
	case "github":
		for _, f := range result.findings {
			written.WriteString(report.GitHub(f))
		}
		for _, unread := range result.summary.Unread {
			if c.strict {
				written.WriteString(report.GitHubUnread(unread))
			}
		}
	default:
		look := c.look(o)
		for _, f := range result.findings {
			written.WriteString(look.Text(f))
		}
	}
	return written.String(), nil
}

func checkJSON(result checkResult) (string, error) {
	findings, err := spell.List(result.findings)
	if err != nil {
		return "", err
	}
	summary, err := spell.JSON(struct {
		report.Summary
		Stale []baseline.Entry `json:"stale,omitempty"`
	}{result.summary, result.stale})
	return `{"findings": ` + findings + ",\n" + `"summary": ` + summary + "}\n", err
}

// summarize says what a reader of the terminal would else miss, and ends with the counts.
func (c *check) summarize(o *output, result checkResult) {
	var others []string
	if result.accepted > 0 {
		others = append(others, report.Counted(result.accepted, "finding")+" in the baseline")
	}
	if result.unshown > 0 {
		others = append(others, report.Counted(result.unshown, "finding")+" below --severity "+c.least.String())
	}
	switch {
	case len(result.findings) > 0 && c.toFile():
		o.note("%s: %s", c.output, report.Counted(len(result.findings), "finding"))
	case len(result.findings) > 0 || o.bad() || c.update:
	case others != nil:
		o.note("No findings, apart from %s.", strings.Join(others, " and "))
	default:
		o.note("No findings.")
	}
	if len(result.summary.Unread) > 0 && !c.strict {
		o.note("%s; --strict says where", result.summary)
	} else {
		o.note("%s", result.summary)
	}
}

func (c *check) look(o *output) report.Look {
	out, isFile := o.cmd.OutOrStdout().(*os.File)
	terminal := isFile && !c.toFile() && term.IsTerminal(int(out.Fd()))
	wanted := c.color == "auto" && terminal && os.Getenv("NO_COLOR") == "" && os.Getenv("TERM") != "dumb"
	return report.Look{Excerpts: terminal || c.color == "always", Colors: wanted || c.color == "always"}
}
