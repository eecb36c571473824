package boolfile

import (
	"context"
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/rewrite/printer"
	"github.com/boolsp/boolsp/analysis/internal/rewrite/verify"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A restatement is the writing of other text in the place of a statement.
type restatement struct {
	*statement
	want []*logic.Condition // its functions, or what it asserts or assumes
	// settles lets the new text give values to the don't-cares. Otherwise it must have the same ones.
	settles bool
}

// first returns the edits for the first of the texts that is verified to mean what the statement does, or nil. Comments
// within the statement move above it.
func (r restatement) first(ctx context.Context, texts ...string) []text.Edit {
	agree := func(old, now *logic.Condition) bool { return r.agree(ctx, old, now) }
	for _, written := range texts {
		if slices.EqualFunc(r.want, r.reread(ctx, written), agree) {
			whole := &logic.Condition{Source: r.source, Extent: r.span, Comments: r.file.comments}
			return printer.KeepComments(whole, []text.Edit{{Span: r.span, Text: written}})[0]
		}
	}
	return nil
}

// reread returns the functions of a text that stands in the place of the statement, or nil if it has an error or would
// join a neighbour.
func (r restatement) reread(ctx context.Context, written string) (got []*logic.Condition) {
	tokens, _ := lex(written, 0)
	for _, tokens := range split(written, tokens) {
		s := r.again(written, tokens)
		if r.keyword == "table" {
			// Each output is read in the light of the others, which may come to stand above it.
			s.index++
		}
		if s.keyword == "table" {
			s.attempt(func() { got = append(got, s.table(ctx)...) })
		} else {
			s.attempt(func() { got = append(got, s.function()) })
			if !r.neighbours.spare(written, tokens) {
				return nil
			}
		}
		if s.failed || r.addsDoubt(s) {
			return nil
		}
	}
	return got
}

func (r restatement) agree(ctx context.Context, old, now *logic.Condition) bool {
	open := func(c *logic.Condition) *logic.Node {
		if c.DontCare == nil {
			return logic.Gate(logic.Or)
		}
		return c.DontCare
	}
	switch {
	case !slices.Equal(logic.Names(old.Inputs), logic.Names(now.Inputs)) || len(r.defines) > 0 && old.Name != now.Name:
		return false
	case r.settles:
		return now.DontCare == nil && verify.Equal(ctx, old, now.Root)
	}
	return verify.Equal(ctx, &logic.Condition{Root: open(old)}, open(now)) &&
		verify.Equal(ctx, &logic.Condition{Root: old.Root, DontCare: old.DontCare}, now.Root)
}

// statementOf returns the statement that defines a function.
func (f *File) statementOf(c *logic.Condition) *statement {
	i, _ := slices.BinarySearchFunc(f.statements, c.Extent.Start, func(s *statement, start int) int {
		return s.span.Start - start
	})
	return f.statements[i]
}
