package printer

import (
	"iter"
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// foldLength is the length past which a rewrite of several lines gets several lines again.
const foldLength = 72

// Layouts yields ways to write one change, each as tidy edits inside the condition's root.
type Layouts = iter.Seq[[]text.Edit]

// Replace returns the layouts that write a new tree in the place of the node old.
func Replace(c *logic.Condition, old, tree *logic.Node) Layouts {
	return func(yield func([]text.Edit) bool) {
		for _, style := range c.Style.Spacings("·") {
			p := printer{c.Source, style}
			texts := []string{p.print(tree, folding{})}
			if len(texts[0]) > foldLength && strings.ContainsAny(c.Text(old), "\r\n") {
				texts = slices.Insert(texts, 0, p.print(tree, foldingOf(c, old)))
			}
			for _, printed := range texts {
				for _, edit := range placings(c, old, tree, printed) {
					if !yield([]text.Edit{edit}) {
						return
					}
				}
			}
		}
	}
}

// Respell returns the layouts that write a formula in the place of all the code that a condition is a reading of.
func Respell(c *logic.Condition, tree *logic.Node) Layouts {
	return func(yield func([]text.Edit) bool) {
		printed, around := Print(c.Source, c.Style, Unwritten(tree)), c.Program.Spelling
		for _, padded := range []string{printed, " " + printed, "(" + printed + ")"} {
			if !yield([]text.Edit{{Span: c.Root.Span, Text: around.Prefix + padded + around.Suffix}}) {
				return
			}
		}
	}
}

// Unwritten returns a copy of a tree that is printed from its atoms, and not from its source.
func Unwritten(n *logic.Node) *logic.Node {
	copied := &logic.Node{Op: n.Op, Value: n.Value, Atom: n.Atom}
	for _, arg := range n.Flat() {
		copied.Args = append(copied.Args, Unwritten(arg))
	}
	return copied
}

// foldingOf returns how the author has spread a node over several lines.
func foldingOf(c *logic.Condition, n *logic.Node) folding {
	second := text.NextLine(c.Source, n.Span.Start)
	fold := folding{lineBreak: text.LineBreak(c.Source, n.Span.Start) + text.Indent(c.Source, second)}
	for gate := range n.All() {
		for i := 1; gate.Junction() && i < len(gate.Args); i++ {
			next := gate.Args[i].Outer.Start
			if text.LineStart(c.Source, next) > gate.Args[i-1].Outer.End {
				fold.leading = !opensLine(c.Source, next)
				return fold
			}
		}
	}
	return fold
}

// placings returns the ways to put the printed tree where old is, so that it may bind as old did and fuse with no
// neighbour.
func placings(c *logic.Condition, old, tree *logic.Node, printed string) []text.Edit {
	if old != c.Root && low(tree) {
		return []text.Edit{{Span: old.Outer, Text: "(" + printed + ")"}}
	}
	var edits []text.Edit
	if old != c.Root && (tree.Literal() || tree.Op == logic.And && old.Op == logic.Or) {
		edits = append(edits, text.Edit{Span: old.Outer, Text: printed})
	}
	for _, padded := range []string{printed, " " + printed, "(" + printed + ")"} {
		edits = append(edits, text.Edit{Span: old.Span, Text: padded})
	}
	return edits
}

// Cut returns the layouts that delete operand i of an And or an Or and leave the rest as it is written.
func Cut(c *logic.Condition, gate *logic.Node, i int) Layouts {
	return func(yield func([]text.Edit) bool) {
		cut := cutting(c, gate, i)
		var choices [][]text.Edit
		if len(gate.Args) == 2 {
			// The operand that stays needs one pair of brackets at most.
			rest := gate.Args[1-i]
			if gate == c.Root || rest.Literal() && !low(rest) {
				if gate != c.Root {
					choices = append(choices, slices.Concat(unbracket(gate), unbracket(rest)))
				}
				choices = append(choices, unbracket(rest))
			} else if gate.Outer != gate.Span {
				choices = append(choices, unbracket(rest))
			}
		}
		choices = append(choices, nil)
		if whole := c.Root.Span; c.InProgram() {
			// What is left may read as something else where it lands, unless the whole is in brackets.
			choices = append(choices, []text.Edit{text.Insert(whole.Start, "("), text.Insert(whole.End, ")")})
		}
		for _, extra := range choices {
			if !yield(text.Tidy(append(extra, cut))) {
				return
			}
		}
		Replace(c, gate, gate.Without(i))(yield)
	}
}

// cutting returns the deletion of an operand with one of the operators beside it: the one before, unless that would
// take a comment along, or join two lines when the one after would not.
func cutting(c *logic.Condition, gate *logic.Node, i int) text.Edit {
	operand := gate.Args[i].Outer
	if i == 0 {
		return text.Delete(operand.Start, gate.Args[1].Outer.Start)
	}
	before := text.Delete(gate.Args[i-1].Outer.End, operand.End)
	if i == len(gate.Args)-1 {
		return before
	}
	after := text.Delete(operand.Start, gate.Args[i+1].Outer.Start)
	hasComment := func(e text.Edit) bool { return len(text.Inside(c.Comments, e.Span)) > 0 }
	hasBreak := func(e text.Edit) bool { return strings.ContainsAny(text.Of(c.Source, e.Span), "\r\n") }
	if hasComment(before) || !hasComment(after) && hasBreak(before) && !hasBreak(after) {
		return after
	}
	return before
}

func unbracket(n *logic.Node) []text.Edit {
	return []text.Edit{text.Delete(n.Outer.Start, n.Span.Start), text.Delete(n.Span.End, n.Outer.End)}
}

// KeepComments returns the ways to extend a layout so that it loses no comment. One that the edits remove stays on a
// line of its own where it was, or moves above the condition.
func KeepComments(c *logic.Condition, edits []text.Edit) [][]text.Edit {
	inPlace, above := slices.Clone(edits), ""
	for i, e := range edits {
		// A comment in the new text stands for one old comment only. The character after it tells it from a longer one.
		unclaimed := e.Text
		for _, span := range text.Inside(c.Comments, e.Span) {
			comment, lineBreak := text.Of(c.Source, span), text.LineBreak(c.Source, span.End)
			before, after, kept := strings.Cut(unclaimed, c.Source[span.Start:min(span.End+1, e.End)])
			unclaimed = before + after
			if !kept {
				inPlace[i].Text += comment + lineBreak + text.Indent(c.Source, e.End)
				above += text.Indent(c.Source, c.Extent.Start) + comment + lineBreak
			}
		}
	}
	if above == "" {
		return [][]text.Edit{edits}
	}
	moved := text.Tidy(append([]text.Edit{text.Insert(text.LineStart(c.Source, c.Extent.Start), above)}, edits...))
	first := edits[0]
	deletesLines := first.Text == "" && opensLine(c.Source, first.Start) && opensLine(c.Source, first.End)
	if len(edits) == 1 && deletesLines {
		return [][]text.Edit{inPlace, moved}
	}
	return [][]text.Edit{moved}
}

func opensLine(source string, offset int) bool {
	return text.LineStart(source, offset)+len(text.Indent(source, offset)) == offset
}
