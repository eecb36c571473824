package boolfile

import (
	"context"
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A Notation has a way to write every operator.
type Notation struct {
	Name   string
	family family
	others map[logic.Op]string // beside AND, OR and NOT; those that it lacks are written with these three
}

// Notations are those that a statement can be converted to.
var Notations = []Notation{
	{"textbook", textbook, map[logic.Op]string{logic.Xor: " ⊕ ", logic.Xnor: " ⊙ ", logic.Implies: " → "}},
	{"programming", logical, map[logic.Op]string{logic.Xor: " ^ ", logic.Xnor: " == "}},
	{"Unicode", symbols, map[logic.Op]string{
		logic.Xor:     " ⊕ ",
		logic.Xnor:    " ↔ ",
		logic.Implies: " → ",
		logic.Nand:    " ↑ ",
		logic.Nor:     " ↓ ",
	}},
}

// Renotate returns the edits that write the formulas which touch a span in another notation, or nil if there is nothing
// to change.
func (f *File) Renotate(ctx context.Context, span text.Span, to Notation) (edits []text.Edit) {
	for _, s := range f.statements {
		isFormula := s.condition != nil && len(s.mentions) > 0
		if isFormula && !s.failed && !s.doubtful() && text.Touch(s.span, span) && ctx.Err() == nil {
			edits = append(edits, s.renotate(ctx, to)...)
		}
	}
	return text.Tidy(edits)
}

func (s *statement) renotate(ctx context.Context, to Notation) []text.Edit {
	read, c := s.readAgain()
	if c == nil || read.baseStyle().Or == styles[to.family].Or {
		return nil
	}
	style := styles[to.family]
	if to.family == textbook {
		style = Textbook(slices.Concat(logic.Names(c.Inputs), read.names()))
	}
	header := s.source[s.span.Start:read.body[0].span.Start]
	if header != "" {
		header = strings.TrimRightFunc(text.OneLine(header), isBlank) + " "
	}
	headers := []string{header}
	if c.Design.Declare != nil {
		declared := text.Apply(s.source, text.Span{Start: s.span.Start, End: read.body[0].span.Start}, c.Design.Declare)
		headers = append(headers, text.OneLine(declared)+" ")
	}
	var texts []string
	for _, header := range headers {
		for _, style := range style.Spacings(" · ") {
			texts = append(texts, header+renotation{to, style, s.source}.equation(read.sides, s.keyword == "assert"))
		}
	}
	if texts[0] == text.Of(s.source, s.span) {
		return nil
	}
	return restatement{statement: s, want: []*logic.Condition{c}}.first(ctx, texts...)
}

// names returns the names in the body.
func (s *statement) names() (names []string) {
	for _, t := range s.body {
		if t.kind == tName {
			names = append(names, s.text(t))
		}
	}
	return names
}

type renotation struct {
	Notation
	style  logic.Style
	source string
}

// levelOther is that of the operators whose precedence few readers know, so that they always get brackets.
const levelOther = 0

func (r renotation) equation(sides []*logic.Node, asserted bool) string {
	written := make([]string, len(sides))
	for i, side := range sides {
		written[i] = r.within(side, levelOther)
		if asserted && side.Op == logic.Xnor && (len(sides) > 1 || len(side.Args) > 2) {
			written[i] = "(" + written[i] + ")"
		}
	}
	return strings.Join(written, " == ")
}

// within writes a node as the operand of an operator of the given level.
func (r renotation) within(n *logic.Node, level uint8) string {
	written, own := r.write(n)
	if own < level || level == levelOr && own == levelAnd && r.family != textbook && n.Outer != n.Span {
		return "(" + written + ")"
	}
	return written
}

// write returns the text of a node, and the lowest precedence among its operators outside brackets.
func (r renotation) write(n *logic.Node) (written string, level uint8) {
	operator, operands := r.others[n.Op], uint8(levelNot)
	// Maxterms and don't-cares are a list under a gate that has no text of its own.
	wrapsList := len(n.Args) == 1 && n.Args[0].Op == logic.List && n.Args[0].Span == n.Span
	switch {
	case n.Atom != nil || n.Op == logic.List || wrapsList:
		return text.OneLine(text.Of(r.source, n.Span)), levelNot
	case n.Op == logic.Const:
		return r.style.Word(n.Value), levelNot
	case n.Op == logic.Unit && len(n.Args) == 2:
		return "[" + r.within(n.Args[0], levelOther) + "; " + r.within(n.Args[1], levelOther) + "]", levelNot
	case n.Op == logic.Unit:
		return "dc(" + r.within(n.Args[0], levelOther) + ")", levelNot
	case n.Op == logic.Not:
		return r.style.NotBefore + r.within(n.Args[0], levelNot) + r.style.NotAfter, levelNot
	case n.Op == logic.And:
		operator = r.style.And
		level = levelAnd
		operands = levelAnd
	case n.Op == logic.Or:
		operator = r.style.Or
		level = levelOr
		operands = levelOr
	case operator == "":
		return r.write(withBasicGates(n))
	case r.family == textbook:
		operands = levelAnd
	}
	all := make([]string, len(n.Args))
	for i, arg := range n.Args {
		// A constant, a list or don't-cares would fuse with what stands beside it.
		all[i] = r.within(arg, operands)
		if strings.TrimSpace(operator) == "" && !isProductLike(arg, all[i]) {
			operator = " · "
		}
	}
	return strings.Join(all, operator), level
}

func isProductLike(n *logic.Node, written string) bool {
	return strings.HasPrefix(written, "(") || n.Size() > 0 && (n.Op != logic.Unit || n.Atom != nil)
}

func withBasicGates(n *logic.Node) *logic.Node {
	switch n.Op {
	case logic.Nand:
		return logic.Gate(logic.Not, logic.Gate(logic.And, n.Args...))
	case logic.Nor:
		return logic.Gate(logic.Not, logic.Gate(logic.Or, n.Args...))
	}
	return logic.Gate(logic.Or, logic.Gate(logic.Not, n.Args[0]), n.Args[1])
}

// Prefer gives a notation to the functions that have none of their own, since they are no formulas. Any other name
// changes nothing.
func Prefer(notation string, functions []*logic.Condition, shares []*logic.Share) {
	i := slices.IndexFunc(Notations, func(n Notation) bool { return strings.EqualFold(n.Name, notation) })
	if i < 0 || Notations[i].family == textbook {
		return
	}
	listed := func(c *logic.Condition) bool {
		return c.Design.Tabular || c.Design.Specified && c.Root.Args[0].Size() == 0
	}
	for _, c := range functions {
		if listed(c) {
			c.Style = styles[Notations[i].family]
		}
	}
	for _, share := range shares {
		if listed(share.Members[0]) {
			share.Style = share.Members[0].Style
		}
	}
}
