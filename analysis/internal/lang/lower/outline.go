package lower

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/lang"
	"github.com/boolsp/boolsp/analysis/internal/lang/spelled"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// StatementKinds are those that the outline needs.
type StatementKinds struct {
	// Else holds the second branch of an `if`, and Wrapper an `if` that is an expression. Either may be "".
	Else, Wrapper string
	// Then is the field of an `if` that has its first branch, unless that is "consequence".
	Then string
	// Undeclaring statements declare no name for those after them. Attributes belong to the statement that follows.
	Undeclaring, Loops, Attributes Kinds
}

// Outline implements [lang.Program].
func (f *file) Outline(ctx context.Context, span text.Span) *lang.Outline {
	// The dialects tell of their switches as they lower them.
	f.Scan(ctx, span)
	outline := &lang.Outline{Style: f.language.Style}
	f.Locked(func() { outline.Switches = slices.Clone(f.switches) })
	slices.SortStableFunc(outline.Switches, func(a, b *lang.Switch) int { return a.Span.Start - b.Span.Start })
	f.tree.Root().Walk(func(n Node) bool {
		if strings.Contains(n.Kind(), "if_") && f.firstBranch(n).Exists() {
			outline.Ifs = append(outline.Ifs, f.outlineOf(n))
		}
		return text.Touch(n.Span(), span) || !f.language.Functions.Has(n) || f.language.FunctionOf(n).Exists()
	})
	return outline.Link()
}

func (f *file) firstBranch(n Node) Node {
	return n.Field(cmp.Or(f.language.Outlined.Then, "consequence"))
}

func (f *file) outlineOf(n Node) *lang.If {
	l := f.language
	test, then, otherwise := n.Field("condition"), f.firstBranch(n), n.Field("alternative")
	shape := l.Idioms.Shape(n)
	if shape.Form != spelled.Other {
		test, otherwise = shape.A, shape.C
	}
	if otherwise.Exists() && otherwise.Kind() == l.Outlined.Else {
		otherwise = otherwise.Last()
	}
	s := &lang.If{Span: n.Span(), Test: l.Unbracket(test).Span(), Then: then.Span()}
	whole := n
	if !n.IsStatement() && n.Slot() == "alternative" {
		// Markup at the end of a clause lies outside its span.
		whole = n.Parent()
	}
	s.Plain = shape.Form != spelled.Other && !spansOf(f.tree.Gaps).Touch(s.Span) && !Contains(n, isDirective) &&
		!f.tree.HasMarkup(whole.Span())
	if otherwise.Exists() {
		s.Else = otherwise.Span()
	}
	body := []Node{then}
	if l.Lists.Has(then) {
		body = Children(then)
	}
	for _, statement := range body {
		s.Body = append(s.Body, statement.Span())
		s.Declares = s.Declares || !l.Outlined.Undeclaring.Has(statement)
	}
	f.place(s, n)
	return s
}

func isDirective(n Node) bool { return strings.HasPrefix(n.Kind(), "preproc") }

// place notes what stands around an `if`.
func (f *file) place(s *lang.If, n Node) {
	kinds := f.language.Outlined
	if n.Parent().Kind() == kinds.Wrapper {
		n = n.Parent()
	}
	if function := f.language.FunctionOf(n); function.Exists() {
		s.Function = function.Span()
	}
	block := n.Parent()
	s.Listed = f.language.Lists.Has(block) && !isDirective(block) && !kinds.Attributes.Has(n.Prev())
	switch holder := block.Parent(); {
	case !s.Listed:
	case n.Next().Exists() && !f.tree.HasMarkup(text.To(n.Span(), n.Next().Span())):
		s.Following = n.Next().Span()
	case n.Next().Exists(), f.tree.HasMarkup(text.To(n.Span(), holder.Span())):
		// Markup follows, which runs as a statement does.
	case f.language.Functions.Has(holder):
		s.Ends = lang.EndsFunction
	case block.Slot() == "body" && kinds.Loops.Has(holder):
		s.Ends = lang.EndsLoop
	}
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
