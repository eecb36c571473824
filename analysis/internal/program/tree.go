package program

import (
	"context"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/cond"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// truth returns the value of a literal true or false.
func (l reader) truth(n node) (value, ok bool) {
	if l.role(n) != literal {
		return false, false
	}
	switch written := n.Text(); written {
	case "true", "True", "false", "False":
		return len(written) == len("true"), true
	case "0", "1":
		return written == "1", l.has(numericTruth)
	}
	return false, false
}

// treeOf turns an expression into a tree, from left to right.
func (l reader) treeOf(outer node, leaf func(node) *cond.Atom) *cond.Node {
	e := l.unbracket(outer)
	n := &cond.Node{Op: l.connective(e)}
	if value, constant := l.truth(e); constant {
		n.Op, n.Value = cond.Const, value
	} else if n.Op == cond.Leaf {
		if e != outer && l.keepsBrackets(e) {
			e = e.Parent()
		}
		n.Atom = leaf(e)
	} else {
		for operand := range e.Children() {
			if arg := l.treeOf(operand, leaf); n.Args == nil && n.Junction() && arg.Op == n.Op && arg.Outer == arg.Span {
				n.Args = arg.Args
			} else {
				n.Args = append(n.Args, arg)
			}
		}
	}
	n.Span, n.Outer = e.Span(), outer.Span()
	return n
}

// keepsBrackets reports whether the brackets around an atom count as a part of it. The grammars let more go without them than the
// compilers do.
func (l reader) keepsBrackets(atom node) bool {
	switch l.role(atom) {
	case name, self, path, literal, unary, member, index, call, binary, macro:
		return strings.ContainsAny(atom.Text(), "{") && l.role(atom) != literal
	}
	return true
}

// A host reads the rewrites of one condition back.
type host struct {
	*File
	site *site
}

// Reads implements cond.Host. It parses the edited file again, which takes little more than the statement.
func (h *host) Reads(edits []text.Edit, want *cond.Node) bool {
	source, old := h.source, h.site.expr.Span()
	edited := text.Apply(source, text.Span{End: len(source)}, edits)
	// Only moved comments lie before the condition, and no edit lies after it.
	place := text.Span{Start: old.Start, End: old.End + len(edited) - len(source)}
	from := old.Start
	if len(edits) > 0 && edits[0].Start < old.Start {
		from, place.Start = edits[0].Start, place.Start+len(edits[0].Text)
		if strings.HasSuffix(strings.TrimRight(source[:from], "\r\n"), `\`) {
			return false
		}
	}
	place = text.Trim(edited, place)
	region := text.Span{Start: from, End: place.End}
	tree, err := h.parser.Try(context.Background(), h.path, h.grammar, edited, region)
	if err != nil || len(text.Inside(tree.Comments, region)) != len(text.Inside(h.tree.Comments, text.Span{Start: from, End: old.End})) {
		return false
	}
	expr := tree.Root().None()
	tree.Root().Walk(func(n node) bool {
		if n.Named() && n.Span() == place && h.role(n) < statement {
			expr = n
		}
		return text.Within(place, n.Span()) && (!expr.Exists() || h.role(expr) == group || h.role(expr) == unknown)
	})
	holder, before := h.bracketed(expr).Parent(), h.bracketed(h.site.expr).Parent()
	if !expr.Exists() || holder.Kind() != before.Kind() && h.role(before) != chain || !h.trusted(tree.Errors, edited, expr) || h.has(linesEnd) && h.breaks(edited, expr) {
		return false
	}
	return cond.Same(h.treeOf(expr, func(n node) *cond.Atom { return &cond.Atom{Text: n.Text()} }), want)
}

// breaks reports whether an expression has a line break that would end its statement. The grammar overlooks those.
func (l reader) breaks(source string, expr node) bool {
	for at := expr.Span().Start; ; at++ {
		if at = text.LineEnd(source, at); at >= expr.Span().End {
			return false
		}
		if !strings.HasSuffix(strings.TrimSuffix(source[:at], "\r"), `\`) && !l.sheltered(source, expr, at) {
			return true
		}
	}
}

// sheltered reports whether an offset in an expression lies within a string or brackets.
func (l reader) sheltered(source string, expr node, at int) bool {
	inner := expr
	expr.Walk(func(n node) bool {
		holds := n.Span().Start <= at && at < n.Span().End
		if holds {
			inner = n
		}
		return holds
	})
	for n := inner; n.Exists() && l.role(n) != block; n = n.Parent() {
		span, first := n.Span(), n.First().Span()
		opens := strings.Contains("([{", source[span.Start:span.Start+1]) && (!n.First().Exists() || first.Start > span.Start)
		if l.role(n) == literal && n.Kind() != "concatenated_string" || opens || l.role(n) == index && first.End < at {
			return true
		}
	}
	return false
}
