package lower

import (
	"context"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/flow"
	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/rewrite/verify"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A site is a condition that is checked.
type site struct {
	emitter *Emitter
	unit    *unit
	expr    Node // or the first statement of a reading
	span    text.Span
	role    logic.Role
	to      Destination

	// These are set for a reading.
	spelling    *logic.Spelling
	presumption string
	presumed    *ir.Value // an atom whose presumed type it rests on, or nil
}

// A Condition is a problem of logic together with its syntax, for [Dialect.Complete].
type Condition struct {
	*flow.Problem
	Expr Node
	To   Destination
	// Atoms are the condition's own, and PathAtoms those of the earlier tests that bear on it.
	Atoms, PathAtoms []Atom

	site     *site
	lowered  *ir.Condition
	analysis *flow.Result
}

// An Atom is one of a condition in all of its forms.
type Atom struct {
	*logic.Atom
	Node  Node      // without its brackets; for the label of a case, the subject
	Value *ir.Value // before its truth is taken
	// Relational is set for a comparison or a like operator, which gives a new truth value.
	Relational bool
	Negated    bool         // it stands directly under a NOT
	Domain     logic.Domain // of the operands of a comparison
}

// Quoted returns the atom's text as a message has it.
func (a Atom) Quoted() string { return text.Quote(a.Node.Text()) }

// Complete implements [driver.Site].
func (s *site) Complete(p *flow.Problem, lowered *ir.Condition, analysis *flow.Result) {
	e := s.emitter
	c := &Condition{Problem: p, Expr: s.expr, To: s.to, site: s, lowered: lowered, analysis: analysis}
	c.Reparser, c.Comments, c.Style = s, e.Tree.Comments, e.Style
	c.Program.Role, c.Program.Spelling = s.role, s.spelling
	c.Program.Passed = s.to.Kind == Elsewhere && e.Sequences.Has(e.Bracketed(s.expr).Parent())
	if s.presumption != "" {
		c.Program.Presumption = s.presumption
	} else if s.presumed != nil {
		c.PresumeType(s.presumed)
	}
	if s.to.Kind != Tested {
		c.Program.Use = e.Use
	}
	for _, leaf := range p.PathLeaves {
		c.PathAtoms = append(c.PathAtoms, e.atomOf(leaf))
	}
	for _, leaf := range p.Leaves {
		a := e.atomOf(leaf)
		a.Raw = a.Value.Type.Kind != ir.Boolean
		a.Precedence = e.precedence(a)
		a.Opposite = e.opposite(a)
		a.Sides = e.sidesOf(a)
		// It may be what makes its function a generator or a coroutine.
		suspends := strings.Contains(a.Text, "yield") || strings.Contains(a.Text, "await")
		a.Compiler.Binds = leaf.Assigns || suspends
		if a.Value.Type.Presumed && !a.Raw && c.Program.Use != logic.Tested {
			c.PresumeType(a.Value)
		}
		c.Atoms = append(c.Atoms, a)
	}
	e.dialect.Complete(c)
	c.keepOperators()
	c.Style.BracketTerms = c.Root.BracketsTerms()
	c.noteLastUses()
}

func (e *Emitter) atomOf(leaf flow.Leaf) Atom {
	a := leaf.Term.Syntax.(*atom)
	relational := e.Binaries.Has(a.node) && a.value.Type.Kind == ir.Boolean
	return Atom{leaf.Atom, a.node, a.value, relational, leaf.Negated, leaf.Domain}
}

func (e *Emitter) precedence(a Atom) logic.Precedence {
	switch {
	case a.Text != a.Node.Text() || e.Names.Has(a.Node) || e.Primaries.Has(a.Node):
		return logic.Primary
	case e.Binaries.Has(a.Node) && e.Loose.Has(a.Node.Operator()):
		return logic.BelowOr
	case a.Relational || e.Casts.Has(a.Node):
		return logic.BelowNot
	case e.Binaries.Has(a.Node) && e.Bracketed(a.Node) == a.Node:
		return logic.BelowNot
	}
	return logic.BelowOr
}

// sidesOf returns those of an atom that is a plain comparison, or nil.
func (e *Emitter) sidesOf(a Atom) *logic.Sides {
	left, operator, right := a.Node.First(), a.Node.Operator(), a.Node.Last()
	by := e.Comparators[operator.Kind()]
	if a.Value.Op != ir.Compare || !a.Relational || left.Next() != right || operator.Text() != operator.Kind() ||
		a.Value.Meaning == ir.Truthy {
		return nil
	}
	sides := &logic.Sides{
		Left: left.Text(), Operator: operator.Text(), Right: right.Text(), Relation: by.Relation, Domain: a.Domain,
		ToConstant: isConstant(a.Value.Args[1]) && a.Value.Args[1].Span == right.Span(),
	}
	if by.Family != "" {
		sides.Domain = logic.Loose
	}
	return sides
}

// keepOperators leaves the comparisons of objects as they are where it matters which operator is called. In the
// definition of `!=`, `!(a == b)` is not to become `a != b`. And only NOT is sure to give a truth value.
func (c *Condition) keepOperators() {
	e := c.site.emitter
	defines := e.Idioms.DefinesOperator != nil && e.Idioms.DefinesOperator(e.FunctionOf(c.Expr))
	for _, a := range c.Atoms {
		overloaded := e.Overloads && a.Value.Op == ir.Compare && a.Value.Comparison.Inspects
		if overloaded && (defines || c.Program.Use == logic.Yielded && a.Negated) {
			a.Opposite, a.Sides = "", nil
		}
	}
}

// opposite returns the text of the comparison that holds just where an atom does not, or "" if there is none.
func (e *Emitter) opposite(a Atom) string {
	operator := a.Node.Operator()
	// A source patch may have put another operator in the tree than the text has.
	asWritten := strings.Join(strings.Fields(operator.Text()), " ") == operator.Kind()
	if !a.Relational || a.Text != a.Node.Text() || a.Node.First().Next() != a.Node.Last() || !asWritten {
		return ""
	}
	return e.WithOperator(a.Node, operator.Span(), e.Comparators.Opposite(operator.Kind(), a.Domain))
}

// WithOperator returns the text of a comparison with another operator in a place, or "" if that is empty.
func (e *Emitter) WithOperator(comparison Node, place text.Span, operator string) string {
	if operator == "" {
		return ""
	}
	rest := e.Source.Text[place.End:comparison.Span().End]
	// `x>=-1` must not become `x<-1`, where some compilers see an arrow.
	if operator == "<" && strings.IndexAny(rest, "-!<:") == 0 {
		rest = " " + rest
	}
	return e.Source.Text[comparison.Span().Start:place.Start] + operator + rest
}

// Resolve returns what a name in the condition's function stands for, or nil.
func (c *Condition) Resolve(name Node) *Binding { return c.site.unit.resolved[name] }

// TypeOf returns the declared type of a name in the condition's function.
func (c *Condition) TypeOf(name Node) ir.Type {
	if b := c.Resolve(name); b != nil {
		return b.Type
	}
	return ir.Type{}
}

// Dead reports whether the tests on the path to the condition contradict each other.
func (c *Condition) Dead() bool {
	return verify.Equal(context.Background(), c.analysis.Path(c.lowered), logic.Gate(logic.Or))
}
