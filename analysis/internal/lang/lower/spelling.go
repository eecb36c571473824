package lower

import (
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/lang/spelled"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A Shape is a node as package spelled sees it.
type Shape = spelled.Shape[Node]

// Idioms are the ways in which a language writes logic without AND, OR and NOT.
type Idioms struct {
	// Shape takes a statement or a conditional expression apart. Operators and literals are not its business.
	Shape func(Node) Shape
	// Conversion is the function that gives the truth of any value, or "".
	Conversion string
	// Lenient is set if what is compared with true or false is nearly always a truth value.
	Lenient bool
	// Typed is set if a conditional gives a truth value as soon as one of its branches does.
	Typed bool
	// IsResult reports whether an expression that stands among statements is what its function returns. It may be nil.
	IsResult func(Node) bool
	// DefinesOperator reports whether a function is the definition of an operator. It may be nil.
	DefinesOperator func(function Node) bool
}

// UsualShapes names the kinds of a grammar whose statements are like those of C.
type UsualShapes struct {
	If, Choice, Return, Assignment string
	// Wrappers hold one statement or one expression, and Blocks a list of statements.
	Wrappers, Blocks Kinds
}

// Of implements [Idioms.Shape].
func (u UsualShapes) Of(n Node) Shape {
	inner := n
	for u.Wrappers.Has(inner) && inner.First() == inner.Last() {
		inner = inner.First()
	}
	test, then, otherwise := inner.Field("condition"), inner.Field("consequence"), inner.Field("alternative")
	kind := inner.Kind()
	switch {
	case kind == "":
		// An error or a missing node must not pass for a shape that the language has left unnamed.
	case kind == u.If:
		return Shape{Form: spelled.If, A: test, B: then, C: otherwise, HasElse: otherwise.Exists()}
	case kind == u.Choice && inner == n && then.Exists():
		return Shape{Form: spelled.Choice, A: test, B: then, C: otherwise}
	case kind == u.Return && inner.First().Exists() && inner == n:
		return Shape{Form: spelled.Return, A: inner.First()}
	case kind == u.Assignment && inner.Operator().Kind() == "=" && inner.First().Size() == 1 && inner.Parent() == n:
		return Shape{Form: spelled.Assign, A: inner.First(), B: inner.Last()}
	case u.Blocks.Has(inner):
		return Shape{Form: spelled.Block, Body: listFrom(inner.First())}
	case inner != n && inner.IsStatement():
		return Shape{Form: spelled.Block, Body: []Node{inner}}
	}
	return Shape{}
}

// listFrom returns a statement and some of those after it. If there are more, the last does not exist.
func listFrom(n Node) (list []Node) {
	for ; n.Exists() && len(list) < spelled.MaxStatements; n = n.Next() {
		list = append(list, n)
	}
	if n.Exists() {
		list = append(list, n.None())
	}
	return list
}

// syntax implements [spelled.Syntax].
type syntax struct{ *Emitter }

var operatorForms = map[string]spelled.Form{
	"&": spelled.EagerAnd, "|": spelled.EagerOr,
	"==": spelled.Same, "===": spelled.Same, "!=": spelled.Differs, "!==": spelled.Differs,
}

func (s syntax) Shape(n Node) Shape {
	first, last := n.First(), n.Last()
	switch op := s.Connective(n); {
	case s.Brackets.Has(n) && last.Exists():
		return Shape{Form: spelled.Bracket, A: last}
	case op == logic.Not:
		return Shape{Form: spelled.Not, A: last}
	case op == logic.And && first.Next() == last:
		return Shape{Form: spelled.And, A: first, B: last}
	case op == logic.Or && first.Next() == last:
		return Shape{Form: spelled.Or, A: first, B: last}
	case s.Binaries.Has(n):
		// A source patch may have put another operator in the tree than the text has.
		if operator := n.Operator(); first.Next() == last && operator.Text() == operator.Kind() {
			return Shape{Form: operatorForms[operator.Kind()], A: first, B: last}
		}
		return Shape{}
	case n.Size() <= 2 && len(n.Text()) > 1 && n.Text() == s.Style.Word(true), n.Text() == "true":
		return Shape{Form: spelled.True}
	case n.Size() <= 2 && len(n.Text()) > 1 && n.Text() == s.Style.Word(false), n.Text() == "false":
		return Shape{Form: spelled.False}
	case s.isConversion(n):
		return Shape{Form: spelled.Conversion, A: last.First()}
	}
	return s.Idioms.Shape(n)
}

func (s syntax) isConversion(n Node) bool {
	name, arguments := s.Idioms.Conversion, n.Last()
	plain := s.Sequences.Has(arguments) && arguments.First().Exists() && arguments.First() == arguments.Last()
	return name != "" && n.First().Text() == name && plain && s.Lookup(name) == nil &&
		!slices.ContainsFunc([]string{"*", "..."}, func(spread string) bool {
			return arguments.First().Operator().Kind() == spread && !s.Binaries.Has(arguments.First())
		})
}

func (s syntax) Span(n Node) text.Span { return n.Span() }

func (s syntax) IsBoolean(n Node) bool {
	if s.Binaries.Has(n) {
		return s.Comparators[n.Operator().Kind()].Relation != 0 || Is(n.Operator(), "instanceof", "is", "in")
	}
	b := s.Lookup(n.Text())
	return s.Names.Has(n) && b != nil && b.Type.Kind == ir.Boolean
}

func (s syntax) IsResult(n Node) bool { return s.Idioms.IsResult != nil && s.Idioms.IsResult(n) }

func (s syntax) Atom(n Node) *ir.Term {
	return (&termReader{Language: s.Language}).leaf(n, s.Bracketed(n) != n)
}

func (e *Emitter) newReader(to Destination) *spelled.Reader[Node] {
	return &spelled.Reader[Node]{
		Syntax: syntax{e}, Source: e.Source.Text, Yields: e.Use == logic.Yielded, Lenient: e.Idioms.Lenient,
		Converts: e.Idioms.Typed || to.Type.Kind == ir.Boolean,
	}
}

// readExpression adds the reading of an expression, if it has one, to those that wait for a condition.
func (e *Emitter) readExpression(n Node, to Destination) {
	isPlainValue := e.Primaries.Has(n) && to.Kind != Tested && e.Connective(n) == logic.Leaf
	if e.aside || e.asserting || n.Size() < 3 || isPlainValue || e.unit.spelled[n] {
		return
	}
	if r := e.newReader(to); r.Expression(n, to.Kind == Tested) {
		e.addReading(&r.Reading, n, to)
	}
}

// readStatement does the same for a statement that may start a ladder.
func (e *Emitter) readStatement(n Node) {
	if e.aside || !n.IsStatement() && !e.Idioms.Typed || e.unit.spelled[n] {
		return
	}
	switch shape := e.Idioms.Shape(n); {
	case shape.Form == spelled.Choice:
		e.readExpression(n, Destination{})
	case shape.Form == spelled.If && e.Lists.Has(n.Parent()):
		to := e.Result
		to.Kind = Returned
		r := e.newReader(to)
		if !r.Ladder(listFrom(n)) {
			return
		}
		if r.Assigns {
			to = Destination{Kind: Stored}
		}
		// What the statements hold may have readings of its own.
		r.Parts = slices.DeleteFunc(r.Parts, func(part Node) bool { return e.Idioms.Shape(part).Form != spelled.If })
		e.addReading(&r.Reading, n, to)
	}
}

// addReading emits a reading aside, and keeps it unless its atoms turn out not to be what it took them for.
func (e *Emitter) addReading(r *spelled.Reading[Node], n Node, to Destination) {
	span := r.Root.Span
	if e.gaps.Touch(text.Span{Start: e.statementStart, End: span.End}) || len(text.Inside(e.Tree.Comments, span)) > 0 ||
		e.Tree.HasMarkup(span) || e.dialect.Verbatim(n) || !r.Statements && e.misread(n, r.Root) != "" {
		return
	}
	for _, part := range r.Parts {
		e.unit.spelled[part] = true
	}
	s := &site{emitter: e, unit: e.unit, expr: n, span: span, to: to, spelling: &r.Spelling}
	if len(r.Presumed) > 0 {
		s.presumption = "assumes " + text.Quote(r.Presumed[0].Text()) + " is a Boolean"
	}
	c := &ir.Condition{Root: r.Root, Assertion: true, IsReading: true, Site: s}
	waiting := e.readings
	e.readings, e.aside = nil, true
	e.Aside(func() { e.Scoped(func() { e.Test(c, e.atom) }) })
	e.readings, e.aside = waiting, false
	if e.confirms(r, s) {
		e.readings = append(e.readings, c)
	}
}

// confirms reports whether the atoms of a reading are what it took them for, and completes its site.
func (e *Emitter) confirms(r *spelled.Reading[Node], s *site) bool {
	raw := r.Raw
	for term := range r.Root.Atoms() {
		v := term.Syntax.(*atom).value
		// An overloaded comparison may give an array or a formula, to which `&` and `== true` mean something else.
		object := e.Overloads && (v.Op == ir.Compare && v.Comparison.Inspects && v.Meaning != ir.Truthy ||
			v.Op == ir.Load && e.Binaries.Has(term.Syntax.(*atom).node))
		if object && (r.Eager || r.Compares) || e.HasEffect(term) && (r.Eager || r.Guards) {
			return false
		}
		raw = raw || object && e.Use == logic.Yielded && s.to.Kind != Tested && !isNegation(r.Root)
		if v.Type.Presumed && r.Compares {
			s.presumed = v
		}
	}
	if raw {
		r.Prefix, r.Suffix = r.Prefix+e.Idioms.Conversion+"(", ")"+r.Suffix
		s.to = Destination{Kind: Tested}
	}
	return !raw || e.Lookup(e.Idioms.Conversion) == nil
}

func isNegation(t *ir.Term) bool { return t.Op == logic.Not && t.Args[0].Op == logic.Leaf }
