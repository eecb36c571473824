package lower

import (
	"context"
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/lang"
	"github.com/boolsp/boolsp/analysis/internal/lang/spelled"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// Outline implements [lang.Program].
func (f *file) Outline(ctx context.Context, span text.Span) *lang.Outline {
	// The dialects tell of their switches as they lower them.
	f.Scan(ctx, span)
	outline := &lang.Outline{Style: f.language.Style}
	f.Locked(func() { outline.Switches = slices.Clone(f.switches) })
	slices.SortStableFunc(outline.Switches, func(a, b *lang.Switch) int { return a.Span.Start - b.Span.Start })
	f.tree.Root().Walk(func(n Node) bool {
		if strings.Contains(n.Kind(), "if_") && n.Field("consequence").Exists() {
			outline.Ifs = append(outline.Ifs, f.outlineOf(n))
		}
		return text.Touch(n.Span(), span) || !f.language.Functions.Has(n) || f.language.FunctionOf(n).Exists()
	})
	return outline.Link()
}

func (f *file) outlineOf(n Node) *lang.If {
	l := f.language
	test, then, otherwise := n.Field("condition"), n.Field("consequence"), n.Field("alternative")
	shape := l.Idioms.Shape(n)
	if shape.Form != spelled.Other {
		test, otherwise = shape.A, shape.C
	}
	if otherwise.Kind() == "else_clause" {
		otherwise = otherwise.Last()
	}
	s := &lang.If{Span: n.Span(), Test: l.Unbracket(test).Span(), Then: then.Span()}
	s.Plain = shape.Form != spelled.Other && !spansOf(f.tree.Gaps).Touch(s.Span) && !Contains(n, isDirective)
	if otherwise.Exists() {
		s.Else = otherwise.Span()
	}
	body := []Node{then}
	if l.Lists.Has(then) {
		body = Children(then)
	}
	for _, statement := range body {
		s.Body = append(s.Body, statement.Span())
		s.Declares = s.Declares || !declaresNothing(statement)
	}
	f.place(s, n)
	return s
}

func isDirective(n Node) bool { return strings.HasPrefix(n.Kind(), "preproc") }

func declaresNothing(statement Node) bool {
	return Is(statement, "expression_statement", "return_statement", "throw_statement", "if_statement",
		"for_statement", "while_statement", "switch_statement", "try_statement", "call_expression", "macro_invocation")
}

// place notes what stands around an `if`.
func (f *file) place(s *lang.If, n Node) {
	if n.Parent().Kind() == "expression_statement" {
		n = n.Parent()
	}
	if function := f.language.FunctionOf(n); function.Exists() {
		s.Function = function.Span()
	}
	block := n.Parent()
	s.Listed = f.language.Lists.Has(block) && !isDirective(block) && !Is(n.Prev(), "attribute_item")
	switch holder := block.Parent(); {
	case !s.Listed:
	case n.Next().Exists():
		s.Following = n.Next().Span()
	case f.language.Functions.Has(holder):
		s.Ends = lang.EndsFunction
	case block.Slot() == "body" && Is(holder, loops...):
		s.Ends = lang.EndsLoop
	}
}

var loops = []string{
	"for_statement", "for_in_statement", "for_range_loop", "enhanced_for_statement", "foreach_statement",
	"while_statement", "for_expression", "while_expression", "loop_expression",
}

// noteSwitch adds a switch to the outline.
func (e *Emitter) noteSwitch(n, subject Node, arms []Arm) {
	s := &lang.Switch{Span: n.Span(), Subject: e.Unbracket(subject).Span()}
	spanOf := func(n Node) (span text.Span) {
		if n.Exists() {
			span = n.Span()
		}
		return span
	}
	for _, arm := range arms {
		if !arm.Clause.Exists() {
			// The dialect has made it up. A default then stands for what the compiler rules out.
			s.Exhaustive = s.Exhaustive || arm.Default
			continue
		}
		noted := lang.Arm{Start: arm.Clause.Span().Start, Guard: spanOf(arm.Guard), Default: arm.Default}
		if arm.Pattern != nil {
			noted.Pattern = spanOf(arm.Written)
		}
		for _, label := range arm.Labels {
			noted.Labels = append(noted.Labels, label.Span())
		}
		s.Arms = append(s.Arms, noted)
	}
	e.file.switches = append(e.file.switches, s)
}
