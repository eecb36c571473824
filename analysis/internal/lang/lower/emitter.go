package lower

import (
	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/lang"
	"github.com/boolsp/boolsp/analysis/internal/lang/driver"
	"github.com/boolsp/boolsp/analysis/internal/lang/treesitter"
	"github.com/boolsp/boolsp/analysis/internal/logic"
)

// An Emitter lowers one file. It has the builder of the function that is being emitted.
type Emitter struct {
	*Language
	frame
	Source lang.Source
	Tree   *treesitter.Tree
	// Defined has the names of the file's own functions and methods, which [Language.Open] collects.
	Defined     map[string]bool
	Enumerators Enumerators

	dialect Dialect
	file    *file
	gaps    driver.Gaps
	units   map[Node]bool // the outermost functions
	read    map[Node]bool // the connectives that belong to a condition
	unit    *unit         // that is being emitted
	aside   bool          // the code is being emitted a second time, for a reading
}

// A frame is the state of the function that is being emitted.
type frame struct {
	*ir.Builder
	// Result is where a returned value goes. A dialect sets it at the start of a function.
	Result Destination

	outer          *frame
	function       Node // does not exist outside all functions
	scope          *scope
	statementStart int
	asserting      bool
	// readings wait for the next condition, which they start with.
	readings []*ir.Condition
}

// A Destination is where a value goes. An AND or an OR gives a new truth value in most languages, but one operand alone
// keeps its own type. So the destination decides whether a rewrite may leave just one.
type Destination struct {
	Kind DestinationKind
	// Written is the declared type of the variable or the function, or "" if there is none or it has more to it, as a
	// reference has.
	Written string
	Type    ir.Type
}

// DestinationKind says what happens to a value.
type DestinationKind uint8

// The kinds of destination.
const (
	Elsewhere DestinationKind = iota
	Tested                    // only its truth is used
	Discarded
	Returned
	Stored
)

// Value emits an expression. If it does not exist, the result is a value of which nothing is known.
func (e *Emitter) Value(n Node) *ir.Value { return e.ValueFor(n, Destination{}) }

// ValueFor is Value for an expression whose destination is known.
func (e *Emitter) ValueFor(n Node, to Destination) *ir.Value {
	n = e.Unbracket(n)
	if !n.Exists() {
		return e.Fresh(n.Span())
	}
	e.readExpression(n, to)
	var v *ir.Value
	switch {
	case e.Compound(n):
		v = e.compound(n, to)
	case e.isLoneTest(n):
		c := e.condition(n, logic.Value, to)
		v = e.Observe(c, ir.Type{Kind: ir.Boolean}, e.atom)
		if c.Root.Op == logic.Leaf {
			v = c.Root.Syntax.(*atom).value
		}
	case e.Connective(n) == logic.Not:
		truth := e.dialect.Truth(e.Value(n.Last()))
		v = e.Operate("not", truth)
		if truth.Type.Kind == ir.Boolean {
			v.Meaning = ir.Not
		}
	default:
		v = e.operand(n)
	}
	e.readings = nil
	return placed(v, n)
}

// operand emits an expression that is no condition, or is an atom of one.
func (e *Emitter) operand(n Node) *ir.Value {
	if n.Exists() {
		if v := e.dialect.Lower(n); v != nil {
			return placed(v, n)
		}
	}
	return e.Fresh(n.Span())
}

// placed gives a value the place of its expression, so that a message can quote it.
func placed(v *ir.Value, n Node) *ir.Value {
	if !v.HasEffect() {
		v.Span = n.Span()
	}
	return v
}

// Effect emits an expression that evaluates some operands and may then do anything, such as `new T(x)` or `await x`.
func (e *Emitter) Effect(n Node, operands ...Node) *ir.Value {
	return e.Call(n.Kind(), ir.Type{}, n.Span(), e.dialect.Operands(operands...)...)
}

// Unknown emits a node that the dialect does not understand. It may have any effect, may run its parts any number of
// times, may keep a reference to any variable that it names, and may declare the names directly in it.
func (e *Emitter) Unknown(n Node) *ir.Value {
	var parts []Node
	for child := range n.Children() {
		if e.Names.Has(child) {
			e.Rebind(child)
		} else if child.Size() > 1 || child.IsStatement() {
			parts = append(parts, child)
		}
	}
	return e.Opaque(n.Span(), len(parts), func(i int) {
		if parts[i].IsStatement() || e.Lists.Has(parts[i]) {
			e.Statement(parts[i])
			return
		}
		e.Value(parts[i])
		if !parts[i].IsError() {
			e.EscapeNames(parts[i])
		}
	})
}

// Function emits a function, a closure or an initializer, and returns the value that stands for it. Its body sees the
// names around it, but nothing that is known of them: it may run at any time.
func (e *Emitter) Function(n Node, body func()) *ir.Value {
	switch {
	case e.aside:
	case e.InFunction() || n == e.Tree.Root():
		e.nested(n, body)
	default:
		around := e.scope.visible()
		e.units[n] = true
		e.file.functions = append(e.file.functions, n.Span())
		e.file.Add(&driver.Unit{Span: n.Span(), Lower: func() []*ir.Function { return e.lowerUnit(n, around, body) }})
	}
	return e.Call("function", ir.Type{}, n.Span()).OfSorts(ir.AnySort &^ ir.Nullish)
}

// InFunction reports whether the code that is being emitted lies in a function.
func (e *Emitter) InFunction() bool { return e.function.Exists() }

func (e *Emitter) nested(n Node, body func()) {
	outer := e.frame
	e.frame = frame{
		Builder: outer.Nested(), outer: &outer, function: n,
		scope: &scope{outer: outer.scope.visible()}, statementStart: n.Span().Start,
	}
	e.Scope(body)
	e.frame = outer
}

// Asserting emits the operands of an assertion, which repeat what is known on purpose.
func (e *Emitter) Asserting(emit func()) {
	outer := e.asserting
	e.asserting = true
	emit()
	e.asserting = outer
}

// Assert emits an assertion statement, which a build or a flag may turn off.
func (e *Emitter) Assert(n Node) {
	e.Maybe(func() {
		e.Asserting(func() {
			e.ValueFor(n.First(), Destination{Kind: Tested})
			if message := n.First().Next(); message.Exists() {
				e.Maybe(func() {
					e.Value(message)
					e.Exit()
				})
			}
		})
	})
}
