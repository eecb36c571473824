package lower

import (
	"fmt"
	"slices"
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
	a.value = e.operand(a.node)
	term.Constant = isConstant(a.value) || e.Names.Has(a.node) && constantName().MatchString(a.node.Text())
	truth := e.dialect.Truth(a.value)
	if a.value.Op != ir.Const {
		return truth
	}
	// A literal that is tested has nothing to do with any other. If it is 0 or 1, as in `while 1`, it is a switch.
	literal := e.Apply(fmt.Sprint("switch at ", term.Span.Start), ir.Type{Kind: ir.Boolean})
	if name := a.value.Name; name != "0" && name != "1" {
		literal.Equals = truth
	}
	return literal
}

// isConstant reports whether a value is a number, a string or an enumerator that the code spells out or names.
func isConstant(v *ir.Value) bool {
	if v.Equals != nil {
		v = v.Equals
	}
	return v.Meaning == ir.Literal || v.Meaning == ir.Named || v.Meaning == ir.Symbol
}

// compound emits an AND or an OR whose value is used.
func (e *Emitter) compound(n Node, to Destination) *ir.Value {
	c := e.condition(n, logic.Value, to)
	if c.Doubtful && !e.aside {
		// It may have been misread, so nothing follows from its operators.
		e.Evaluate(c, ir.Type{}, e.atom)
		return e.Fresh(n.Span())
	}
	if e.Use != logic.Yielded || e.Connective(n) == logic.Not {
		return e.Evaluate(c, ir.Type{Kind: ir.Boolean}, e.atom)
	}
	c.Yields = to.Kind != Tested
	v := e.Evaluate(c, ir.Type{}, e.atom)
	if len(c.Root.Args) <= maxYielding {
		v.Equals, _ = e.yielded(c.Root)
	}
	return v
}

// maxYielding is the most operands of an AND or an OR whose value is followed.
const maxYielding = 8

// yielded emits the operand that a term gives, and its truth: `a || b` is `a ? a : b`.
func (e *Emitter) yielded(t *ir.Term) (value, truth *ir.Value) {
	truth = e.ValueOf(t, ir.Type{Kind: ir.Boolean})
	switch t.Op {
	case logic.Leaf:
		return t.Syntax.(*atom).value, truth
	case logic.And, logic.Or:
		value, _ = e.yielded(t.Args[len(t.Args)-1])
		for _, arg := range slices.Backward(t.Args[:len(t.Args)-1]) {
			own, holds := e.yielded(arg)
			if t.Op == logic.And {
				own, value = value, own
			}
			value = e.Derive(ir.Select, ir.Type{}, holds, own, value)
		}
		return value, truth
	}
	return truth, truth
}

// isLoneTest reports whether an expression whose value is used is a comparison, perhaps negated, or has a reading.
func (e *Emitter) isLoneTest(n Node) bool {
	inner := e.Unnegated(n)
	if !e.Binaries.Has(inner) || e.Comparators[inner.Operator().Kind()].Relation == 0 && e.readings == nil {
		return false
	}
	// It is not worth a report of unread code.
	return !e.gaps.Touch(text.Span{Start: e.statementStart, End: n.Span().End}) && !e.aside &&
		e.misread(n, (&termReader{Language: e.Language}).term(n, 0)) == ""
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
	op := r.Connective(n)
	truth, isConstant := r.Truths[n.Text()]
	var term *ir.Term
	switch {
	case isConstant:
		term = &ir.Term{Op: logic.Const, Truth: truth}
	case op == logic.Leaf:
		term = r.leaf(n, n != outer)
		term.Outer = outer.Span()
		return term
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
	term.Span, term.Outer = n.Span(), outer.Span()
	return term
}

// leaf returns the term of an atom, which may stand in brackets.
func (r *termReader) leaf(n Node, bracketed bool) *ir.Term {
	term := &ir.Term{Op: logic.Leaf, Syntax: &atom{node: n}, Span: n.Span()}
	if bracketed && r.keepsBrackets(n) {
		term.Span = n.Parent().Span()
	}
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
	if role != logic.Value {
		e.readExpression(expr, to)
	}
	r := termReader{Language: e.Language, read: e.read}
	c := &ir.Condition{Root: r.term(expr, 0), Assertion: e.asserting, Doubtful: true, Readings: e.readings}
	e.readings = nil
	for term := range c.Root.Atoms() {
		if n := term.Syntax.(*atom).node; to.Kind == Tested && e.Names.Has(n) {
			e.unit.tested[n] = true
		}
	}
	switch {
	case !expr.Exists() || e.aside || e.dialect.Verbatim(expr):
	case !e.file.WithinLimits(c.Root, r.maxDepth):
	case e.gaps.Cover(expr.Span()) && !c.Root.Compound():
	case e.gaps.Touch(expr.Span()):
		e.file.Skip(expr.Span(), "a part of the condition could not be parsed")
	case e.misread(expr, c.Root) != "":
		e.file.Skip(expr.Span(), e.misread(expr, c.Root))
	default:
		c.Doubtful = false
		c.Site = &site{emitter: e, unit: e.unit, expr: expr, span: expr.Span(), role: role, to: to}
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
	atEdge := holder.Span().Start == span.Start || holder.Span().End == span.End
	if atEdge && e.bindsTightly(holder) && root.Compound() {
		return Misgrouped
	}
	var atoms []Node
	for term := range root.Atoms() {
		n := term.Syntax.(*atom).node
		atoms = append(atoms, n)
		if e.bindsTightly(n) && Bare(n.Text(), "&&", "||") {
			return Misgrouped
		}
	}
	return e.dialect.Obscure(expr, atoms)
}

// bindsTightly reports whether an expression is known to bind more tightly than AND.
func (l *Language) bindsTightly(n Node) bool {
	return l.Primaries.Has(n) || l.Casts.Has(n) || l.Binaries.Has(n) && !l.Loose.Has(n.Operator())
}
