package refactor

import (
	"fmt"
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/lang"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/review"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// invert negates the test and exchanges the branches.
func (s *site) invert() {
	at := s.statement
	if !at.HasElse() || at.ElseIf != nil || !s.isBlock(at.Then) || !s.isBlock(at.Else) ||
		s.book.Indents && text.Indent(s.Source, at.Then.Start) != text.Indent(s.Source, at.Else.Start) {
		return
	}
	// A comment before a branch would then stand before the other.
	between := text.Span{Start: at.Test.End, End: at.Else.Start}
	edits, caveat := s.opposite()
	if edits == nil || s.comments(between) > s.comments(at.Then) {
		return
	}
	edits = append(edits, text.Edit{Span: at.Then, Text: s.text(at.Else)},
		text.Edit{Span: at.Else, Text: s.text(at.Then)})
	s.offer("Invert the `if` and swap its branches", edits, caveat)
}

// leaveEarly turns an `if` at the end of a function or a loop into one that leaves, with its body after it.
func (s *site) leaveEarly() {
	at, leave := s.statement, s.book.Return
	switch {
	case at.HasElse() || at.Ends == lang.EndsNothing || len(at.Body) == 0 || !s.isBlock(at.Then) ||
		!s.startsLine(at.Span):
		return
	case at.Ends == lang.EndsLoop:
		leave = s.book.Continue
	case s.book.MayReturn != nil && !s.book.MayReturn(s.text(at.Function)):
		return
	}
	edits, caveat := s.opposite()
	if edits == nil {
		return
	}
	inner := at.Then
	if !s.book.Indents {
		inner = text.Trim(s.Source, text.Span{Start: at.Then.Start + 1, End: at.Then.End - 1})
	}
	body := s.reindented(inner, text.Indent(s.Source, inner.Start), s.indent())
	edits = append(edits, text.Edit{Span: at.Then, Text: s.block(leave) + s.lineBreak() + s.indent() + body})
	scoped := ""
	if at.Declares && !s.book.Indents {
		scoped = "assumes the names that the branch declares are free outside it"
	}
	s.offer("Turn into an early "+text.Quote(strings.TrimSuffix(leave, ";")), edits, caveat, scoped)
}

// merge joins the test with that of the `if` inside, or of a neighbour with the same body.
func (s *site) merge() {
	at := s.statement
	other, op := review.Mergeable(s.ctx, s.program, s.Source, at)
	if other == nil {
		return
	}
	second := review.TestOf(s.ctx, s.program, other)
	if second.Root.Span != other.Test || op == logic.Or && (binds(s.Root) || binds(second.Root)) {
		return
	}
	operator := map[logic.Op]string{logic.And: s.Style.And, logic.Or: s.Style.Or}[op]
	edits := []text.Edit{{Span: at.Test, Text: operand(s.Condition, s.Root, op) + operator +
		operand(second, second.Root, op)}}
	caveats := []string{second.Program.Fragile, s.temporaries(s.Root)}
	if op == logic.Or {
		// The first body stays, and what follows the second.
		edits = append(edits, text.Delete(at.Then.End, other.Then.End))
		s.offer("Merge with the next `if`, which has the same body", edits, append(caveats, s.narrowing())...)
		return
	}
	if s.isBlock(at.Then) && s.isBlock(other.Then) {
		body := s.reindented(other.Then, text.Indent(s.Source, other.Span.Start), s.indent())
		s.offer("Merge with the `if` inside", append(edits, text.Edit{Span: at.Then, Text: body}), caveats...)
	}
}

// split gives the last operand of the test an `if` of its own, or the operands from the cursor on.
func (s *site) split() {
	at, root := s.statement, s.Root
	if !root.Junction() || !s.isBlock(at.Then) || !s.startsLine(at.Span) && at.Above == nil {
		return
	}
	cut := slices.IndexFunc(root.Args[1:], func(arg *logic.Node) bool { return arg.Outer.End >= s.selection.Start }) + 1
	cut = max(cut, 1)
	first, second := s.joined(root.Args[:cut]), s.joined(root.Args[cut:])
	edits := []text.Edit{{Span: at.Test, Text: first}}
	switch {
	case root.Op == logic.And && !at.HasElse():
		// The keyword may be `elif` or `elseif`.
		opening := strings.TrimLeft(s.Source[at.Span.Start:at.Test.Start], "els")
		head := opening + second + s.Source[at.Test.End:at.Then.Start]
		deeper := s.indent() + s.step()
		body := s.reindentedText(head, s.indent(), deeper) + s.reindented(at.Then, s.indent(), deeper)
		edits = append(edits, text.Edit{Span: at.Then, Text: s.block(body)})
		s.offer("Split into nested `if` statements", edits, s.temporaries(root))
	case root.Op == logic.Or && !binds(root):
		// A label or a static variable in the body would then be there twice.
		copied := ""
		if at.Declares && !s.book.Indents || standsOnce().MatchString(s.text(at.Then)) ||
			strings.Contains(s.text(at.Function), "goto") {
			copied = "assumes the body may stand twice"
		}
		edits = append(edits, text.Insert(at.Then.End, s.branch(second, s.text(at.Then))))
		s.offer("Split into two branches with the same body", edits, s.temporaries(root), copied, s.narrowing())
	}
}

// standsOnce matches a sign of a static variable, or of a loop with a label.
var standsOnce = text.Pattern(`static|\b(?:break|continue)[ \t]+[A-Za-z_]`)

// joined returns the text of some neighbouring operands.
func (s *site) joined(operands []*logic.Node) string {
	if only := operands[0]; len(operands) == 1 && !strings.ContainsAny(s.text(only.Span), "\r\n{") {
		return s.text(only.Span)
	}
	return s.text(spanOf(operands))
}

// extract names the selected part of the test, or all of it.
func (s *site) extract() {
	at, part := s.statement, s.Root
	for n := range s.Root.All() {
		if n.Span == s.selection || n.Outer == s.selection {
			part = n
		}
	}
	// A jump may not pass a declaration, and a lone operand may be no truth value.
	isTest := part.Size() > 1 || part.Atom != nil && part.Atom.Sides != nil
	if !at.Listed || !s.startsLine(at.Span) || !isTest || binds(part) ||
		strings.Contains(s.text(at.Function), "goto") ||
		at.Function == (text.Span{}) {
		return
	}
	// A part that comes first is evaluated just as before. Any other must be harmless wherever it is.
	atoms := s.Root.Atoms()
	upToIt := atoms[:slices.Index(atoms, part.Atoms()[0])+part.Size()]
	harmful := func(a *logic.Atom) bool { return a.Effect != "" || a.Presumes != "" }
	pinned := func(a *logic.Atom) bool { return a.Pinned || len(a.Traps) > 0 }
	if len(upToIt) > part.Size() && (slices.ContainsFunc(upToIt, harmful) ||
		slices.ContainsFunc(part.Atoms(), pinned)) {
		return
	}
	name := s.book.Sigil + "holds"
	for n := 2; slices.Contains(slices.Collect(text.Identifiers(s.Source)), name); n++ {
		name = fmt.Sprint(s.book.Sigil, "holds", n)
	}
	value := s.text(part.Span)
	if s.book.Indents && strings.ContainsAny(value, "\r\n") {
		value = "(" + value + ")"
	}
	replaced := part.Outer
	if part == s.Root {
		replaced = part.Span
	}
	declaration := fmt.Sprintf(s.book.Declare, name, value) + s.lineBreak() + s.indent()
	edits := []text.Edit{text.Insert(at.Span.Start, declaration), {Span: replaced, Text: name}}
	narrows := ""
	if s.Program.Typing != nil && slices.ContainsFunc(part.Atoms(),
		func(a *logic.Atom) bool { return a.Compiler.Narrows != nil }) {
		narrows = s.narrowing()
	}
	if s.reads(edits) {
		s.add("Extract "+text.Quote(s.text(part.Span))+" into a variable", edits,
			narrows, s.temporaries(s.Root), s.Caveat, s.Program.Fragile)
	}
}

// addMissingBranch ends a chain with an empty branch for the cases that reach none.
func (s *site) addMissingBranch() {
	cases, err := review.CasesAt(s.ctx, s.document, s.statement.Test)
	if err != nil {
		return
	}
	last, missing := cases.Gap()
	if last == nil || last.Above == nil || last.Above.ElseIf != last || !s.isBlock(last.Then) {
		return
	}
	edits := []text.Edit{text.Insert(last.Then.End, s.branch(missing, s.block(s.book.Idle)))}
	caveat := ""
	// The new test evaluates its atoms in an order of its own.
	if slices.ContainsFunc(cases.Inputs, func(a *logic.Atom) bool { return len(a.Traps) > 0 }) {
		caveat = "assumes its tests cannot fail"
	}
	if slices.ContainsFunc(cases.Inputs, func(a *logic.Atom) bool { return a.Sides == nil }) {
		caveat = "assumes each operand can be tested with and without a negation"
	}
	if s.Program.Typing != nil {
		caveat = "the compiler may know that it never holds"
	}
	if s.reads(edits) {
		s.add("Add a branch for "+text.Quote(missing), edits, caveat)
	}
}

func binds(n *logic.Node) bool {
	return slices.ContainsFunc(n.Atoms(), func(a *logic.Atom) bool { return a.Compiler.Binds })
}

// narrowing returns the caveat of a refactoring after which other tests lead to a body, or "".
func (s *site) narrowing() string {
	if s.Program.Typing != nil {
		return "may change how the compiler narrows types"
	}
	return ""
}

// temporaries returns the caveat of a refactoring that ends an expression at another place, or "".
func (s *site) temporaries(n *logic.Node) string {
	for _, atom := range n.Atoms() {
		if atom.Effect != "" && s.book.Destroys {
			return "assumes " + text.Quote(atom.Effect) + " leaves no temporary value, such as a lock"
		}
	}
	return ""
}

// operand returns the text of a part as an operand of a gate.
func operand(c *logic.Condition, n *logic.Node, of logic.Op) string {
	low := n.Atom != nil && n.Atom.Precedence == logic.BelowOr
	if low || n.Op == logic.Or && of == logic.And || strings.ContainsAny(c.Text(n), "\r\n") {
		return "(" + c.Text(n) + ")"
	}
	return c.Text(n)
}
