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
	// Readable is the code whose findings may be asked for.
	Readable text.Span
	// Findings returns those that touch some lines, whatever the comments say, and the places that may have more.
	Findings func(lines text.Span) (all []finding.Finding, unchecked []text.Span)
	// IsOn reports whether a rule runs under the settings.
	IsOn func(rule string) bool
}

// Unused returns a finding for each such directive that touches a span, or for the first needless rule in its list.
func (a Audit) Unused(all *Directives, span text.Span) (unused []finding.Finding) {
	asked := all.touching(span, a.Readable)
	audited := slices.Concat(asked.forFile, asked.forLines)
	if len(audited) == 0 {
		return nil
	}
	uses := a.usesOf(asked)
	for _, d := range audited {
		silenced := uses[d.keyword].silenced
		isIdle := func(rule string) bool {
			_, unknown := rules.Named(rule)
			return unknown == nil && rule != finding.UnusedIgnore && a.IsOn(rule) && !slices.Contains(silenced, rule)
		}
		f := finding.Finding{Context: d.comment, Rule: finding.UnusedIgnore, Severity: finding.Hint, Unnecessary: true}
		switch idle := slices.IndexFunc(d.rules, isIdle); {
		case uses[d.keyword].unchecked:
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

// touching returns the directives whose comments touch a span, but those for the file only if all of it is readable.
func (all *Directives) touching(span, readable text.Span) *Directives {
	elsewhere := func(d directive) bool { return !text.Touch(d.comment, span) }
	some := &Directives{forLines: slices.DeleteFunc(slices.Clone(all.forLines), elsewhere)}
	for _, d := range all.forFile {
		if !elsewhere(d) && text.Within(d.lines, readable) {
			some.forFile = append(some.forFile, d)
		}
	}
	return some
}

// A use is what a directive does.
type use struct {
	silenced  []string // the rules, each once
	unchecked bool     // its lines may have more findings
}

// usesOf returns those of some directives by their keywords. One scan serves them all.
func (a Audit) usesOf(asked *Directives) map[text.Span]use {
	lines := text.Span{Start: len(a.Source)}
	for _, d := range slices.Concat(asked.forFile, asked.forLines) {
		lines = text.Span{Start: min(lines.Start, d.lines.Start), End: max(lines.End, d.lines.End)}
	}
	findings, unchecked := a.Findings(lines)
	uses := map[text.Span]use{}
	for _, f := range findings {
		for _, d := range asked.silencing(f) {
			if silenced := uses[d.keyword].silenced; !slices.Contains(silenced, f.Rule) {
				uses[d.keyword] = use{silenced: append(silenced, f.Rule)}
			}
		}
	}
	for _, place := range unchecked {
		for _, d := range slices.Concat(asked.forFile, asked.at(place)) {
			uses[d.keyword] = use{unchecked: true}
		}
	}
	return uses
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
