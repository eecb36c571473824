// Package silence reads and writes the comments that turn findings off.
package silence

import (
	"regexp"
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// These start such a comment, and one that holds for the whole file.
const (
	word     = "boolsp:ignore"
	FileWord = word + "-file"
)

// The word has to follow what opens a comment or one of its lines, so that prose about it silences nothing.
var (
	directive = regexp.MustCompile(`(?m)(?://+!?|#|/\*+|^[ \t]*\*?)[ \t]*(` + word + `(?:-file)?)(?:[ \t:,\[\r]|\*/|$)`)
	nextName  = regexp.MustCompile(`^[ \t:,\[]+([a-z]+(?:[-_][a-z]+)*)\b`)
)

// An order silences some rules, or all, in a stretch of lines.
type order struct {
	lines text.Span
	rules []string // nil for all
}

// Orders are those of one file.
type Orders struct {
	// Problems has a finding for each name that is no rule.
	Problems []finding.Finding

	file  []order
	lines []order // by their ends
}

// Read returns the orders in the comments of a text, which it asks for only if there may be any.
func Read(source string, comments func() []text.Span) *Orders {
	o := &Orders{}
	if !strings.Contains(source, word) {
		return o
	}
	all := comments()
	for i, comment := range all {
		if !strings.Contains(text.Of(source, comment), word) {
			continue
		}
		for _, match := range directive.FindAllStringSubmatchIndex(text.Of(source, comment), -1) {
			opening := text.Shifted(text.Span{Start: match[2], End: match[3]}, comment.Start)
			one := order{rules: o.names(source, text.Span{Start: opening.End, End: comment.End})}
			if text.Of(source, opening) == FileWord {
				o.file = append(o.file, one)
			} else {
				one.lines = reach(source, all[i:])
				o.lines = append(o.lines, one)
			}
		}
	}
	slices.SortStableFunc(o.lines, func(a, b order) int { return a.lines.End - b.lines.End })
	return o
}

// names reads the rules at the start of a span. A word without a hyphen that is no rule starts the reason.
func (o *Orders) names(source string, rest text.Span) (rules []string) {
	for {
		match := nextName.FindStringSubmatchIndex(text.Of(source, rest))
		if match == nil {
			return rules
		}
		span := text.Shifted(text.Span{Start: match[2], End: match[3]}, rest.Start)
		name := text.Of(source, span)
		_, err := finding.RuleNamed(name)
		if err != nil && !strings.ContainsAny(name, "-_") {
			return rules
		} else if err != nil {
			o.Problems = append(o.Problems, finding.Finding{Span: span, Context: span, Rule: finding.UnknownName, Severity: finding.Warning, Message: err.Error()})
		}
		rules, rest.Start = append(rules, name), span.End
	}
}

// reach returns the lines that the first of some comments holds for: its own, and if it stands alone, those up to the next that has code.
func reach(source string, comments []text.Span) text.Span {
	own := comments[0]
	lines := text.Span{Start: text.LineStart(source, own.Start), End: text.LineEnd(source, own.End)}
	if strings.Trim(source[lines.Start:own.Start]+source[own.End:lines.End], " \t{}") != "" || !alone(source, own) {
		return lines
	}
	code := lines.End
	for _, next := range comments[1:] {
		if next.Start > code && strings.TrimSpace(source[code:next.Start]) != "" {
			break
		}
		code = max(code, next.End)
	}
	lines.End = text.LineEnd(source, text.Trim(source, text.Span{Start: code, End: len(source)}).Start)
	return lines
}

// alone reports whether a comment is the first thing on its line, or is within braces as in JSX.
func alone(source string, comment text.Span) bool {
	before := strings.TrimSpace(source[text.LineStart(source, comment.Start):comment.Start])
	return before == "" || before == "{" && strings.HasPrefix(source[comment.End:], "}")
}

// Silence reports whether an order holds for a line of the part at fault, or for the first line of its condition.
func (o *Orders) Silence(f finding.Finding) bool {
	names := func(one order) bool { return one.rules == nil || slices.Contains(one.rules, f.Rule) }
	if slices.ContainsFunc(o.file, names) {
		return true
	}
	for _, span := range []text.Span{f.Span, text.At(f.Context.Start)} {
		first, _ := slices.BinarySearchFunc(o.lines, span.Start, func(one order, start int) int { return one.lines.End - start })
		for i := first; i < len(o.lines) && (o.lines[i].lines.Start <= span.End || o.lines[i].lines.End == o.lines[first].lines.End); i++ {
			if text.Touch(o.lines[i].lines, span) && names(o.lines[i]) {
				return true
			}
		}
	}
	return false
}

// otherTools matches a comment by which another tool is told something of the next line.
var otherTools = regexp.MustCompile(`(?i)^\s*(//|/\*|#\s).*(ignore|disable|nolint|@ts-|next)`)

// Ways returns insertions that may silence a finding, the best first, given how the language starts a comment of one line. Whether
// one is a comment where it lands is for the caller to find out.
func Ways(source, opener string, f finding.Finding) (ways []text.Edit) {
	at := f.Context
	line, order := text.LineStart(source, at.Start), word+" "+f.Rule
	before := strings.TrimSuffix(strings.TrimSuffix(source[:line], "\n"), "\r")
	if !strings.HasSuffix(before, `\`) {
		if above := text.LineStart(source, len(before)); otherTools.MatchString(before[above:]) {
			line = above
		}
		lineBreak := text.LineBreak(source, max(0, line-len("\r\n")))
		ways = append(ways, text.Insert(line, text.Indent(source, at.Start)+opener+" "+order+lineBreak))
	}
	if opener == "//" {
		return append(ways, text.Insert(at.Start, "/* "+order+" */ "))
	}
	if end := text.LineEnd(source, f.Span.End); !strings.HasSuffix(source[:end], `\`) {
		ways = append(ways, text.Insert(end, "  "+opener+" "+order))
	}
	return ways
}
