package document

import (
	"context"
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/config"
	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/lang"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/rewrite"
	"github.com/boolsp/boolsp/analysis/internal/rules"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// Findings returns those on the conditions and statements that touch a span, with their fixes, in the order of the
// text. It leaves out what a comment or the settings turn off, and fails only if the context ends.
func (d *Document) Findings(ctx context.Context, span text.Span) ([]finding.Finding, error) {
	findings, err := d.present(ctx, span, func(scan lang.Scan) []finding.Finding {
		return d.checkAll(ctx, scan.Candidates)
	})
	return d.numbered(findings), err
}

func (d *Document) checkAll(ctx context.Context, conditions []*logic.Condition) (findings []finding.Finding) {
	for _, c := range conditions {
		for _, r := range d.Report(ctx, c).All() {
			findings = append(findings, r.Finding)
		}
	}
	return findings
}

// A checker returns the findings on the conditions of a scan.
type checker func(lang.Scan) []finding.Finding

// unfiltered returns the findings of a checker, of the front end, on rows and on the names in directives.
func (d *Document) unfiltered(ctx context.Context, scan lang.Scan, check checker) []finding.Finding {
	return slices.Concat(scan.Problems, d.redundantRows(ctx).findings, d.directives().Problems, check(scan))
}

// present returns what the user wants to see at a span.
func (d *Document) present(ctx context.Context, span text.Span, check checker) (findings []finding.Finding, err error) {
	all := d.unfiltered(ctx, d.File.Scan(ctx, span), check)
	for _, f := range append(all, d.unusedDirectives(ctx, span, check)...) {
		f.Severity = d.Severity(f)
		if f.Severity != config.Off && text.Touch(f.Context, span) {
			findings = append(findings, f)
		}
	}
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	SortByPlace(findings)
	return findings, nil
}

// SortByPlace puts findings in the order of the text.
func SortByPlace(findings []finding.Finding) {
	slices.SortStableFunc(findings, func(a, b finding.Finding) int { return a.Span.Start - b.Span.Start })
}

// Severity returns that of a finding under the directives and the settings, or config.Off.
func (d *Document) Severity(f finding.Finding) finding.Severity {
	if d.directives().Suppress(f) {
		return config.Off
	}
	return d.Options.Settings.Severity(f)
}

// ParseErrors returns the errors that keep statements or rows from being read, whatever the settings and comments say.
func (d *Document) ParseErrors() []finding.Finding {
	if checked, ok := d.File.(lang.CheckedFile); ok {
		return d.numbered(checked.ParseErrors())
	}
	return nil
}

// Problems returns what the front end has to say of the file and the assertions that fail, whatever the settings and
// comments say. That is what a user should know before minimizing its functions.
func (d *Document) Problems(ctx context.Context) []finding.Finding {
	scan := d.File.Scan(ctx, d.Whole())
	assertions := slices.DeleteFunc(slices.Clone(scan.Candidates), func(c *logic.Condition) bool {
		return !isAssertion(c)
	})
	problems := d.numbered(slices.Concat(scan.Problems, d.checkAll(ctx, assertions)))
	slices.SortStableFunc(problems, func(a, b finding.Finding) int { return a.Context.Start - b.Context.Start })
	return problems
}

func isAssertion(c *logic.Condition) bool { return c.Design.Sides != nil }

// Report returns what the rules find in a condition, or nil. It runs them once for each condition.
func (d *Document) Report(ctx context.Context, c *logic.Condition) *rules.Report {
	return Memo(ctx, d, c, func() *rules.Report { return d.check(ctx, c) })
}

func (d *Document) check(ctx context.Context, c *logic.Condition) *rules.Report {
	switch {
	case isAssertion(c):
		return rules.Check(d.RuleContext(ctx, c, config.RequestWork))
	case c.MayHaveFinding():
		return rules.Check(d.RuleContext(ctx, c.Folded(), config.RuleWork))
	}
	return nil
}

// RuleContext prepares a condition for questions under the document's options, each with a work budget.
func (d *Document) RuleContext(ctx context.Context, c *logic.Condition, work int64) *rewrite.RuleContext {
	rc := rewrite.NewRuleContext(ctx, c, d.Options.Cost, work)
	// Only gates glitch.
	rc.Hazards = d.Options.Hazards && (!c.InProgram() || c.From(logic.Circuit))
	return rc
}
