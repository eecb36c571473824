// Package printer writes rewrites in the author's own atoms, operators, comments and line breaks.
//
// It does not know any grammar. It proposes layouts, the best looking first, and the front end's parser picks the first
// that reads as intended.
package printer

import (
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// Print returns a tree of And, Or, Xor and Not in the given style. Parts that stand in the source keep their text.
func Print(source string, style logic.Style, n *logic.Node) string {
	return printer{source, style}.print(n, folding{})
}

type printer struct {
	source string
	style  logic.Style
}

// A folding puts each operand of the top level on a line of its own. The zero value keeps them on one line.
type folding struct {
	lineBreak string // with the indentation of the next line
	leading   bool   // the operator opens that line, instead of ending the one before
}

// around returns an operator with its line break.
func (f folding) around(operator string) string {
	switch {
	case f.lineBreak == "":
		return operator
	case f.leading:
		return f.lineBreak + strings.TrimLeft(operator, " ")
	}
	return strings.TrimRight(operator, " ") + f.lineBreak
}

func (p printer) print(n *logic.Node, fold folding) string {
	switch {
	case n.Written():
		return text.Of(p.source, n.Span)
	case n.Atom != nil:
		return n.Atom.Text
	case n.Op == logic.Const:
		return p.style.Word(n.Value)
	case n.Op == logic.Not:
		return p.style.NotBefore + p.operand(n, n.Args[0]) + p.style.NotAfter
	}
	operator := p.style.Or
	switch n.Op {
	case logic.And:
		operator = p.style.And
	case logic.Xor:
		operator = p.style.Xor()
	}
	open, shut := "", ""
	if p.style.Calls {
		open, operator, shut = operator+"(", ", ", ")"
	}
	operands := make([]string, len(n.Args))
	for i, arg := range n.Args {
		operands[i] = p.operand(n, arg)
	}
	return open + strings.Join(operands, fold.around(operator)) + shut
}

func (p printer) operand(parent, n *logic.Node) string {
	var brackets bool
	switch {
	case n.Written():
		return text.Of(p.source, n.Outer)
	case p.style.Calls:
	case low(n):
		brackets = true
	case parent.Op == logic.Not:
		brackets = n.Junction() || n.Op == logic.Xor || n.Atom != nil && n.Atom.Precedence == logic.BelowNot
	case parent.Op == logic.Xor:
		brackets = n.Op == logic.And && p.style.BracketsInXor()
	case parent.Op == logic.And:
		brackets = n.Op == logic.Or
	default:
		brackets = n.Op == logic.And && p.style.BracketTerms
	}
	if brackets {
		return "(" + p.print(n, folding{}) + ")"
	}
	return p.print(n, folding{})
}

func low(n *logic.Node) bool { return n.Atom != nil && n.Atom.Precedence == logic.BelowOr }

// Excerpt returns a region of the condition on one line and without comments, as it is after the edits, which lie in
// it.
func Excerpt(c *logic.Condition, region text.Span, edits []text.Edit) string {
	all := append([]text.Edit(nil), edits...)
	for _, comment := range text.Inside(c.Comments, region) {
		if !edited(comment, edits) {
			all = append(all, text.Edit{Span: comment})
		}
	}
	return text.OneLine(text.Apply(c.Source, region, text.Tidy(all)))
}

// Quote returns a written node as a message shows it.
func Quote(c *logic.Condition, n *logic.Node) string { return text.Quote(Excerpt(c, n.Span, nil)) }

func edited(s text.Span, edits []text.Edit) bool {
	for _, e := range edits {
		if text.Within(s, e.Span) {
			return true
		}
	}
	return false
}
