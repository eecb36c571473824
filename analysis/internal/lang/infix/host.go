package infix

import (
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A host reads the rewrites of one condition back.
type host struct {
	file    *File
	reading *Reading
	span    text.Span
	whole   *Expr
}

// ParsesAs implements logic.Reparser.
func (h *host) ParsesAs(edits []text.Edit, want *logic.Node) bool {
	source, region := h.file.Source, h.whole.Outer
	comments := len(text.Inside(h.file.Comments, region))
	if len(edits) > 0 && edits[0].Start < region.Start {
		// Comments are moved above the line, where they cannot be counted.
		moved, count := h.reading.Scan(edits[0].Text, text.Span{End: len(edits[0].Text)})
		if edits, comments = edits[1:], comments-len(count); moved != nil {
			return false
		}
	}
	edited := text.Apply(source, region, edits)
	tokens, kept := h.reading.Scan(edited, text.Span{End: len(edited)})
	whole := h.reading.read(edited, tokens)
	if whole == nil || len(kept) != comments || h.reading.Accepts != nil && !h.reading.Accepts(edited, whole, h.whole) ||
		region.Start > 0 && h.reading.inWord(source[region.Start-1]) && h.reading.inWord(edited[0]) {
		return false
	}
	place := text.Span{Start: h.span.Start - region.Start, End: len(edited) - (region.End - h.span.End)}
	if len(edits) > 0 && edits[0].Start < h.span.Start {
		place.Start += len(edits[0].Text)
	}
	for e := whole; ; {
		if place = text.Trim(edited, place); text.Within(e.Span, place) && text.Within(place, e.Outer) {
			return logic.Same(h.reading.tree(e, func(e *Expr) *logic.Atom { return &logic.Atom{Text: e.Text} }), want)
		}
		i := slices.IndexFunc(e.Args, func(arg *Expr) bool { return text.Within(place, arg.Outer) })
		if i < 0 {
			return false
		}
		e = e.Args[i]
	}
}
