package infix

import (
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A reparser checks the rewrites of one condition by parsing the whole expression around it again.
type reparser struct {
	file    *File
	reading *Reading
	span    text.Span // of the condition
	whole   *Expr
}

// ParsesAs implements logic.Reparser.
func (r *reparser) ParsesAs(edits []text.Edit, want *logic.Node) bool {
	region := r.whole.Outer
	comments := len(text.Inside(r.file.Comments, region))
	if len(edits) > 0 && edits[0].Start < region.Start {
		// This edit moves comments above the line. It must bring nothing else along.
		tokens, moved := r.reading.Scan(edits[0].Text, text.Span{End: len(edits[0].Text)})
		if tokens != nil {
			return false
		}
		edits = edits[1:]
		comments -= len(moved)
	}
	edited := text.Apply(r.file.Source, region, edits)
	whole := r.parse(edited, comments)
	if whole == nil {
		return false
	}
	place := text.Span{Start: r.span.Start - region.Start, End: len(edited) - (region.End - r.span.End)}
	if len(edits) > 0 && edits[0].Start < r.span.Start {
		place.Start += len(edits[0].Text)
	}
	e := exprAt(whole, text.Trim(edited, place))
	byText := func(e *Expr) *logic.Atom { return &logic.Atom{Text: e.Text} }
	return e != nil && logic.Same(r.reading.tree(e, byText), want)
}

// parse returns the expression that is to replace the whole one. It returns nil unless the text is just one expression
// with the given number of comments, which the language accepts and which does not fuse with the word before it.
func (r *reparser) parse(edited string, comments int) *Expr {
	tokens, kept := r.reading.Scan(edited, text.Span{End: len(edited)})
	whole := r.reading.read(edited, tokens)
	if whole == nil || len(kept) != comments {
		return nil
	}
	if r.reading.Accepts != nil && !r.reading.Accepts(edited, whole, r.whole) {
		return nil
	}
	start := r.whole.Outer.Start
	if start > 0 && r.reading.inWord(r.file.Source[start-1]) && r.reading.inWord(edited[0]) {
		return nil
	}
	return whole
}

// exprAt returns the part of e that is just the given place, with or without its brackets, or nil.
func exprAt(e *Expr, place text.Span) *Expr {
	if text.Within(e.Span, place) && text.Within(place, e.Outer) {
		return e
	}
	i := slices.IndexFunc(e.Args, func(arg *Expr) bool { return text.Within(place, arg.Outer) })
	if i < 0 {
		return nil
	}
	return exprAt(e.Args[i], place)
}
