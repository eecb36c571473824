package suppress

import (
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/rules"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// An Audit finds the directives that suppress nothing.
type Audit struct {
	Source string
	// Findings returns those that touch some lines, whatever the comments say. It reports false if there may be more.
	Findings func(lines text.Span) (all []finding.Finding, complete bool)
	// IsOn reports whether a rule runs under the settings.
	IsOn func(rule string) bool
}

// Unused returns a finding for each such directive that touches a span, or for the first needless rule in its list.
func (a Audit) Unused(all *Directives, span text.Span) (unused []finding.Finding) {
	for _, d := range slices.Concat(all.forFile, all.forLines) {
		if !text.Touch(d.comment, span) {
			continue
		}
		findings, complete := a.Findings(d.lines)
		var silenced []string
		for _, f := range findings {
			if d.names(f.Rule) && (text.Touch(d.lines, f.Span) || text.Touch(d.lines, text.At(f.Context.Start))) {
				silenced = append(silenced, f.Rule)
			}
		}
		isIdle := func(rule string) bool {
			_, unknown := rules.Named(rule)
			return unknown == nil && rule != finding.UnusedIgnore && a.IsOn(rule) && !slices.Contains(silenced, rule)
		}
		f := finding.Finding{Context: d.comment, Rule: finding.UnusedIgnore, Severity: finding.Hint, Unnecessary: true}
		switch idle := slices.IndexFunc(d.rules, isIdle); {
		case !complete:
			continue
		case silenced == nil && !slices.ContainsFunc(d.rules, func(rule string) bool { return !isIdle(rule) }):
			f.Span, f.Message, f.Fixes = d.keyword, "this comment silences nothing", a.removal(d)
		case idle >= 0:
			f.Span, f.Message = d.places[idle], "there is no "+text.Quote(d.rules[idle])+" to silence here"
		default:
			continue
		}
		unused = append(unused, f)
	}
	return unused
}

// removal returns the fix that deletes the comment of a directive, if that is all that the comment has.
func (a Audit) removal(d directive) []finding.Fix {
	opening := a.Source[d.comment.Start:d.keyword.Start]
	if strings.Trim(opening, "/#*<!- \t") != "" || strings.ContainsAny(text.Of(a.Source, d.comment), "\r\n") {
		return nil
	}
	line := text.Span{Start: text.LineStart(a.Source, d.comment.Start), End: text.LineEnd(a.Source, d.comment.End)}
	cut := d.comment
	switch code := text.Trim(a.Source, line); {
	case code == d.comment:
		cut = text.Span{Start: line.Start, End: text.NextLine(a.Source, d.comment.End)}
	case code.End == d.comment.End:
		cut.Start = len(strings.TrimRight(a.Source[:cut.Start], " \t"))
	}
	// The comment may give a reason that is still worth keeping.
	return []finding.Fix{{Title: "Remove the comment", Safety: finding.Review, Edits: []text.Edit{{Span: cut}}}}
}
