package lower

import (
	"fmt"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// An atom is the syntax of a leaf of a condition.
type atom struct {
	node  Node      // without its brackets
	value *ir.Value // before its truth is taken
}

func (e *Emitter) atom(term *ir.Term) *ir.Value {
	a := term.Syntax.(*atom)
	a.value = e.Value(a.node)
	if a.value.Op == ir.Const {
		// A literal that is tested, as in `while 1`, is a switch. It has nothing to do with any other.
		return e.Apply(fmt.Sprint("switch at ", term.Span.Start), ir.Type{Kind: ir.Boolean})
	}
	return e.dialect.Truth(a.value)
}

// A termReader turns an expression into a term.
type termReader struct {
	*Language
	read     map[Node]bool // takes the connectives, unless it is nil
	maxDepth int           // of the brackets and negations that it has met
}

func (r *termReader) term(outer Node, depth int) *ir.Term {
	n := outer
	for r.Brackets.Has(n) && n.Last().Exists() {
		n = n.Last()
		depth++
	}
	r.maxDepth = max(r.maxDepth, depth)
	op, written := r.Connective(n), n
	truth, isConstant := r.Truths[n.Text()]
	var term *ir.Term
	switch {
	case isConstant:
		term = &ir.Term{Op: logic.Const, Truth: truth}
	case op == logic.Leaf:
		term = &ir.Term{Op: op, Syntax: &atom{node: n}}
		if n != outer && r.keepsBrackets(n) {
			written = n.Parent()
		}
	case op == logic.Not:
		term = &ir.Term{Op: op, Args: []*ir.Term{r.term(n.Last(), depth+1)}}
	default:
		term = r.term(n.First(), depth)
		for operand := n.First().Next(); operand.Exists(); operand = operand.Next() {
			term = ir.Join(op, term, r.term(operand, depth))
			term.Span, term.Outer = n.Span(), n.Span()
		}
	}
	if op != logic.Leaf && r.read != nil {
		r.read[n] = true
	}
	term.Span, term.Outer = written.Span(), outer.Span()
	return term
}

// keepsBrackets reports whether the brackets around an atom count as a part of it. The grammars let more go without
// them than the compilers do.
func (l *Language) keepsBrackets(atom Node) bool {
	plain := l.Names.Has(atom) || l.Primaries.Has(atom) || l.Binaries.Has(atom)
	return !plain || strings.Contains(atom.Text(), "{")
}

// condition reads a condition. If it cannot be trusted, it is reported as unread and nothing follows from it.
func (e *Emitter) condition(expr Node, role logic.Role, to Destination) *ir.Condition {
	if e.gaps.Touch(text.Span{Start: e.statementStart, End: expr.Span().Start}) {
		e.Entrance()
	}
	r := termReader{Language: e.Language, read: e.read}
	c := &ir.Condition{Root: r.term(expr, 0), Assertion: e.asserting, Doubtful: true}
	for term := range c.Root.Atoms() {
		if n := term.Syntax.(*atom).node; to.Kind == Tested && e.Names.Has(n) {
			e.unit.tested[n] = true
		}
	}
	switch {
	case !expr.Exists() || e.dialect.Verbatim(expr):
	case !e.file.WithinLimits(c.Root, r.maxDepth):
	case e.gaps.Cover(expr.Span()) && !c.Root.Compound():
	case e.gaps.Touch(expr.Span()):
		e.file.Skip(expr.Span(), "a part of the condition could not be parsed")
	case e.misread(expr, c.Root) != "":
		e.file.Skip(expr.Span(), e.misread(expr, c.Root))
	default:
		c.Doubtful = false
		c.Site = &site{e, e.unit, expr, role, to}
	}
	return c
}

// Misgrouped is the reason for not reading a condition whose tree is in doubt.
const Misgrouped = "the parser may have grouped the operators wrongly"

// misread says why the tree of a condition may not be what the compiler reads, or returns "".
//
// The grammars get some precedences wrong. Then a condition stands right within an operator that binds more tightly, or
// an atom has an AND or an OR in it.
func (e *Emitter) misread(expr Node, root *ir.Term) string {
	holder, span := expr.Parent(), expr.Span()
	tighter := e.Primaries.Has(holder) || e.Casts.Has(holder) || e.Binaries.Has(holder) && !Is(holder.Operator(), "??")
	if tighter && root.Compound() && (holder.Span().Start == span.Start || holder.Span().End == span.End) {
		return Misgrouped
	}
	var atoms []Node
	for term := range root.Atoms() {
		n := term.Syntax.(*atom).node
		atoms = append(atoms, n)
		tight := e.Primaries.Has(n) || e.Casts.Has(n) || e.Binaries.Has(n) && !Is(n.Operator(), "??")
		if tight && Bare(n.Text(), "&&", "||") {
			return Misgrouped
		}
	}
	return e.dialect.Obscure(expr, atoms)
}
