package review

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/document"
	"github.com/boolsp/boolsp/analysis/internal/lang"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// conditionsAt returns all that touch a span, the outer ones first.
func conditionsAt(ctx context.Context, d *document.Document, span text.Span) []*logic.Condition {
	program := lang.ProgramOf(d.File)
	if program == nil {
		return d.File.Touching(ctx, span)
	}
	builds := slices.DeleteFunc(d.File.Touching(ctx, span), func(c *logic.Condition) bool {
		return !c.From(logic.BuildCondition)
	})
	return lang.InOrder(program.Conditions(ctx, span), builds)
}

// ConditionAt returns the outermost condition that starts within a span, or else on the line of a cursor that it holds,
// or else the innermost around the span.
func ConditionAt(ctx context.Context, d *document.Document, span text.Span) (*logic.Condition, error) {
	if err := parses(d); err != nil {
		return nil, err
	}
	all := conditionsAt(ctx, d, span)
	from := text.LineStart(d.Text, span.Start)
	if i := slices.IndexFunc(all, func(c *logic.Condition) bool { return c.Extent.Start >= from }); i >= 0 {
		return all[i], nil
	}
	if len(all) > 0 {
		return all[len(all)-1], nil
	}
	if unread := d.File.Scan(ctx, span).Unread; len(unread) > 0 {
		return nil, errors.New("this code cannot be read: " + unread[0].Reason)
	}
	return nil, d.WhyNothingAt(ctx, span)
}

// parses returns the first syntax error of a program, if its front end is sure of one.
func parses(d *document.Document) error {
	if note := d.File.SyntaxError(); note != nil && lang.ProgramOf(d.File) != nil {
		return fmt.Errorf("the file has a syntax error on line %d: %s", d.LineOf(note.Span.Start), note.Message)
	}
	return nil
}

// conditionIn returns the outermost condition that lies within a span, or nil.
func conditionIn(ctx context.Context, program lang.Program, span text.Span) *logic.Condition {
	for _, c := range program.Conditions(ctx, span) {
		if text.Within(c.Root.Span, span) {
			return c
		}
	}
	return nil
}

// TestOf returns the condition of an `if`, or nil if that has not been read. In its head it is the last.
func TestOf(ctx context.Context, program lang.Program, s *lang.If) (test *logic.Condition) {
	for _, c := range program.Conditions(ctx, s.Test) {
		if text.Within(c.Root.Span, s.Test) && (test == nil || c.Root.Span.Start >= test.Root.Span.End) {
			test = c
		}
	}
	return test
}

// Balanced reports whether some code closes no bracket that it has not opened, outside its strings.
func Balanced(code string) bool {
	depth := 0
	for _, c := range quoted().ReplaceAllString(code, "") {
		depth += map[rune]int{'(': 1, ')': -1}[c]
		if depth < 0 {
			return false
		}
	}
	return depth == 0
}

var quoted = text.Pattern(`"(\\.|[^"\\])*"|'(\\.|[^'\\])*'`)
