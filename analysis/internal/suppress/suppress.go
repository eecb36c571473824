// Package suppress reads and writes the comments that turn findings off.
//
// Such a comment holds a directive, which may name rules and then give a reason:
//
//	// boolsp:ignore redundant-term, not-minimal spelled out as in the RFC
//	if a || a && b {
//
// A directive after code holds for its own line. One that stands alone also holds for the next line that has code.
// With `boolsp:ignore-file` it holds for the whole file.
package suppress

import (
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/rules"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

const (
	keyword = "boolsp:ignore"
	// FileKeyword opens a directive that holds for the whole file.
	FileKeyword = keyword + "-file"
)

var (
	// The keyword has to follow what opens a comment or one of its lines, so that prose about it suppresses nothing.
	opening = text.Pattern(
		`(?m)(?://+!?|#|/\*+|<!--|^[ \t]*\*?)[ \t]*(` + keyword + `(?:-file)?)(?:[ \t:,\[\r]|\*/|-->|$)`)
	nextName = text.Pattern(`^[ \t:,\[]+([a-z]+(?:[-_][a-z]+)*)\b`)
)

// A directive suppresses some rules, or all, in a stretch of lines.
type directive struct {
	lines text.Span
	rules []string // nil for all

	comment, keyword text.Span
	places           []text.Span // of the rules
}

// names reports whether the directive is for a rule. One for all rules does not hide that it is unused itself.
func (d directive) names(rule string) bool {
	return d.rules == nil && rule != finding.UnusedIgnore || slices.Contains(d.rules, rule)
}

// Directives are those of one file.
type Directives struct {
	// Problems has a finding for each name that is no rule.
	Problems []finding.Finding

	forFile  []directive
	forLines []directive // sorted by their ends
}

// Read returns the directives in the comments of a text. It asks for the comments only if there may be a directive.
func Read(source string, comments func() []text.Span) *Directives {
	all := &Directives{}
	if !strings.Contains(source, keyword) {
		return all
	}
	spans := comments()
	for i, comment := range spans {
		written := text.Of(source, comment)
		if !strings.Contains(written, keyword) {
			continue
		}
		for _, match := range opening().FindAllStringSubmatchIndex(written, -1) {
			word := text.Shifted(text.Span{Start: match[2], End: match[3]}, comment.Start)
			d := directive{comment: comment, keyword: word}
			all.readRules(source, &d)
			if text.Of(source, word) == FileKeyword {
				d.lines = text.Span{End: len(source)}
				all.forFile = append(all.forFile, d)
				continue
			}
			d.lines = reach(source, spans[i:])
			all.forLines = append(all.forLines, d)
		}
	}
	slices.SortStableFunc(all.forLines, func(a, b directive) int { return a.lines.End - b.lines.End })
	return all
}

// readRules reads the names after the keyword. A word without a hyphen that is no rule starts the reason.
func (all *Directives) readRules(source string, d *directive) {
	rest := text.Span{Start: d.keyword.End, End: d.comment.End}
	for {
		match := nextName().FindStringSubmatchIndex(text.Of(source, rest))
		if match == nil {
			return
		}
		span := text.Shifted(text.Span{Start: match[2], End: match[3]}, rest.Start)
		name := text.Of(source, span)
		if _, err := rules.Named(name); err != nil {
			if !strings.ContainsAny(name, "-_") {
				return
			}
			all.Problems = append(all.Problems, finding.Finding{
				Span: span, Context: span, Rule: finding.UnknownName, Severity: finding.Warning, Message: err.Error(),
			})
		}
		d.rules, d.places = append(d.rules, name), append(d.places, span)
		rest.Start = span.End
	}
}

// reach returns the lines that the first of some comments holds for: its own, and if it stands alone, those up to the
// next that has code.
func reach(source string, comments []text.Span) text.Span {
	own := comments[0]
	lines := text.Span{Start: text.LineStart(source, own.Start), End: text.LineEnd(source, own.End)}
	beside := source[lines.Start:own.Start] + source[own.End:lines.End]
	if strings.Trim(beside, " \t{}") != "" || !opensLine(source, own) {
		return lines
	}
	end := lines.End // of the comments that follow with no code between them
	for _, next := range comments[1:] {
		if next.Start > end && strings.TrimSpace(source[end:next.Start]) != "" {
			break
		}
		end = max(end, next.End)
	}
	code := text.Trim(source, text.Span{Start: end, End: len(source)})
	lines.End = text.LineEnd(source, code.Start)
	return lines
}

// opensLine reports whether a comment is the first thing on its line, apart from braces around it as in JSX.
func opensLine(source string, comment text.Span) bool {
	before := strings.TrimSpace(source[text.LineStart(source, comment.Start):comment.Start])
	return before == "" || before == "{" && strings.HasPrefix(source[comment.End:], "}")
}

// Suppress reports whether a directive holds for a line of the part at fault, or for the first line of its condition.
func (all *Directives) Suppress(f finding.Finding) bool {
	return len(all.silencing(f)) > 0
}

// silencing returns the directives that suppress a finding. One may be there twice.
func (all *Directives) silencing(f finding.Finding) []directive {
	holding := slices.Concat(all.forFile, all.at(f.Span), all.at(text.At(f.Context.Start)))
	return slices.DeleteFunc(holding, func(d directive) bool { return !d.names(f.Rule) })
}

// at returns the directives for some lines that touch a span.
func (all *Directives) at(span text.Span) (holding []directive) {
	first, _ := slices.BinarySearchFunc(all.forLines, span.Start, func(d directive, start int) int {
		return d.lines.End - start
	})
	for _, d := range all.forLines[first:] {
		// Directives that end together may start in any order.
		if d.lines.Start > span.End && d.lines.End != all.forLines[first].lines.End {
			break
		}
		if text.Touch(d.lines, span) {
			holding = append(holding, d)
		}
	}
	return holding
}
