package analysis

import (
	"context"
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/config"
	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/rules"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

type (
	// A Span is the bytes from Start up to End.
	Span = text.Span
	// An Edit replaces a span with new text.
	Edit = text.Edit
	// A Finding is one diagnostic, with its fixes.
	Finding = finding.Finding
	// A Fix is a change that a user can choose.
	Fix = finding.Fix
	// A Note is a message about a place.
	Note = finding.Note
	// Severity ranks findings.
	Severity = finding.Severity
	// Safety grades a fix.
	Safety = finding.Safety
)

// The severities, from the lowest.
const (
	Hint    = finding.Hint
	Info    = finding.Info
	Warning = finding.Warning
	Error   = finding.Error
)

// The grades of a fix.
const (
	Safe   = finding.Safe
	Review = finding.Review
)

// Findings returns all findings in the order of the text, but for those that a comment or the settings turn off. It fails only if
// the context ends.
func (f *File) Findings(ctx context.Context) ([]Finding, error) {
	return f.FindingsAt(ctx, Span{End: len(f.source)})
}

// FindingsAt is Findings for the conditions and statements that touch a span.
func (f *File) FindingsAt(ctx context.Context, span Span) ([]Finding, error) {
	findings, err := f.gather(ctx, span, func(c *logic.Condition) *Finding {
		if r := f.report(ctx, c); r != nil {
			return &r.Finding
		}
		return nil
	})
	return numbered(findings, f.lines), err
}

func numbered(findings []Finding, lines func() text.Lines) []Finding {
	for i, one := range findings {
		findings[i] = one.Numbered(lines)
	}
	return findings
}

// gather returns the findings at a span as the user wants them, given a way to check a condition.
func (f *File) gather(ctx context.Context, span Span, check func(*logic.Condition) *Finding) (findings []Finding, err error) {
	_, rows := f.redundantRows(ctx)
	scan := f.front.Scan(ctx, span)
	all := slices.Concat(scan.Problems, rows, f.silence(ctx).Problems)
	for _, c := range scan.Candidates {
		if !text.Touch(c.Extent, span) {
			continue
		}
		if found := check(c); found != nil {
			all = append(all, *found)
		}
	}
	for _, one := range all {
		if one.Severity = f.severity(ctx, one); one.Severity != config.Off && text.Touch(one.Context, span) {
			findings = append(findings, one)
		}
	}
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	slices.SortStableFunc(findings, byPlace)
	return findings, nil
}

func byPlace(a, b Finding) int { return a.Span.Start - b.Span.Start }

// severity returns that of a finding under the comments and the settings, or config.Off.
func (f *File) severity(ctx context.Context, one Finding) Severity {
	if f.silence(ctx).Silence(one) {
		return config.Off
	}
	return f.settings.Severity(one)
}

// report checks a condition once. What a cancelled check has found is incomplete, so it is not kept.
func (f *File) report(ctx context.Context, c *logic.Condition) *rules.Report {
	f.mu.Lock()
	r, done := f.checked[c]
	f.mu.Unlock()
	if done || ctx.Err() != nil {
		return r
	}
	if r = f.check(ctx, c); ctx.Err() != nil {
		return nil
	}
	f.mu.Lock()
	defer f.mu.Unlock()
	f.checked[c] = r
	return r
}

func (f *File) check(ctx context.Context, c *logic.Condition) *rules.Report {
	switch {
	case c.Design.Sides != nil:
		return rules.Check(f.bench(ctx, c, requestWork))
	case c.MayHaveFinding():
		return rules.Check(f.bench(ctx, c.Folded(), ruleWork))
	}
	return nil
}

// A Rule is a kind of finding, with its explanation.
type Rule = finding.Rule

// Rules returns all rules.
func Rules() []Rule { return slices.Clone(finding.Rules) }

// RuleNamed returns a rule, or an error that names the nearest one.
func RuleNamed(name string) (Rule, error) { return finding.RuleNamed(name) }
