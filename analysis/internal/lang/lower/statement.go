package lower

import (
	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/logic"
)

// Statement emits a statement, if it exists.
func (e *Emitter) Statement(n Node) {
	if !n.Exists() {
		return
	}
	from := n.Parent().Span().Start
	if e.Lists.Has(n.Parent()) && n.Prev().Exists() {
		from = n.Prev().Span().End
	}
	e.StartingAt(n.Span().Start, func() {
		e.gaps.Statement(e.Builder, from, n.Span(), func() {
			if e.Brackets.Has(n) || e.Connective(n) != logic.Leaf || e.Binaries.Has(n) {
				e.Value(n)
			} else {
				e.readStatement(n)
				e.dialect.Lower(n)
			}
		})
	})
}

// StartingAt emits code whose conditions are not in doubt for any gap before an offset.
func (e *Emitter) StartingAt(offset int, emit func()) {
	outer := e.statementStart
	e.statementStart = offset
	emit()
	e.statementStart = outer
}

// Statements emits some in order.
func (e *Emitter) Statements(statements ...Node) {
	for _, n := range statements {
		e.Statement(n)
	}
}

// Block emits the children of a node as statements in a scope of their own.
func (e *Emitter) Block(n Node) {
	e.Scoped(func() { e.Statements(Children(n)...) })
}

// Discard emits an expression whose value is not used. It is there for its effects, so it has some, even if it only
// looks like an operator or a name.
func (e *Emitter) Discard(n Node) {
	before := e.Effects()
	e.ValueFor(n, Destination{Kind: Discarded})
	if e.Effects() == before {
		e.Call("statement", ir.Type{}, n.Span())
	}
}

// Return emits a return with a value, which need not exist.
func (e *Emitter) Return(value Node) {
	if value.Exists() {
		to := e.Result
		to.Kind = Returned
		e.ValueFor(value, to)
	}
	e.Exit()
}

// Throw emits a statement or an expression that evaluates its children and raises an exception.
func (e *Emitter) Throw(n Node) *ir.Value {
	thrown := e.Effect(n, Children(n)...)
	e.Raise()
	return thrown
}

// Label marks the place that a goto with the name leads to.
func (e *Emitter) Label(name string) {
	function := e.Tree.Root()
	if e.InFunction() {
		function = e.function
	}
	e.gaps.Label(e.Builder, name, function.Span())
}

// Guard emits the test of a loop, of a guard, or of an `if` without an `else`. It returns the branches.
func (e *Emitter) Guard(test Node) (yes, no *ir.Block) { return e.test(test, logic.Guard) }

func (e *Emitter) test(test Node, role logic.Role) (yes, no *ir.Block) {
	return e.Test(e.condition(e.Unbracket(test), role, Destination{Kind: Tested}), e.atom)
}

// If emits an `if` statement. Its last branch need not exist.
func (e *Emitter) If(test, then, otherwise Node) {
	var rest func()
	if otherwise.Exists() {
		rest = func() { e.Scoped(func() { e.Statement(otherwise) }) }
	}
	e.Fork(test, func() { e.Scoped(func() { e.Statement(then) }) }, rest)
}

// Fork emits a test and its branches, of which the second may be nil. It returns the truth of the test.
func (e *Emitter) Fork(test Node, then, otherwise func()) *ir.Term {
	role := logic.Guard
	if otherwise != nil {
		role = logic.Fork
	}
	c := e.condition(e.Unbracket(test), role, Destination{Kind: Tested})
	yes, no := e.Test(c, e.atom)
	e.Branches(yes, no, then, otherwise)
	return c.Root
}

// Choose emits a conditional expression.
func (e *Emitter) Choose(test, then, otherwise Node) *ir.Value {
	var first, second *ir.Value
	root := e.Fork(test, func() { first = e.Value(then) }, func() { second = e.Value(otherwise) })
	v := e.Apply("select", ir.Type{}, e.ValueOf(root, ir.Type{Kind: ir.Boolean}), first, second)
	// Branches of different types are converted to one of them.
	literals := first.Op == ir.Const && second.Op == ir.Const
	alike := first.Type == second.Type && (first.Type.Kind != ir.Object || literals)
	if e.Numbers != Promoted || alike && first.Type.Kind != ir.Float {
		v.Meaning = ir.Select
	}
	return v
}

// A Loop has the parts of one with a test. Any of them may be missing.
type Loop struct {
	Labels     []string
	Init       []Node
	Test, Body Node
	BodyFirst  bool
	Post       []Node
	Else       Node // runs if the test ends the loop
}

// Loop emits a loop with a test.
func (e *Emitter) Loop(loop Loop) {
	e.Scoped(func() {
		e.Statements(loop.Init...)
		emitted := ir.Loop{
			Labels:    loop.Labels,
			BodyFirst: loop.BodyFirst,
			Body:      func() { e.Scoped(func() { e.Statement(loop.Body) }) },
			Post:      func() { e.Statements(loop.Post...) },
			Else:      func() { e.Statement(loop.Else) },
		}
		if loop.Test.Exists() {
			emitted.Test = e.LoopTest(loop.Test, loop.BodyFirst)
		}
		e.Builder.Loop(emitted)
	})
}

// LoopTest returns the function that emits the test of a loop.
func (e *Emitter) LoopTest(test Node, bodyFirst bool) func() (yes, no *ir.Block) {
	// The test of a `do` guards no code: the body has run already.
	role := logic.Guard
	if bodyFirst {
		role = logic.Value
	}
	return func() (yes, no *ir.Block) { return e.test(test, role) }
}

// ForEach emits a loop over the items of a collection. Body starts by binding the item. Otherwise runs when there is
// no item left, and may be nil.
func (e *Emitter) ForEach(labels []string, collection Node, body, otherwise func()) {
	items := e.Value(collection)
	e.Scope(func() {
		// An iterator is code out of sight, and so is what closes it.
		e.Cleanup()
		next := func() (yes, no *ir.Block) {
			e.Call("next", ir.Type{}, collection.Span(), items)
			return e.Undecided()
		}
		e.Builder.Loop(ir.Loop{Labels: labels, Test: next, Body: body, Else: otherwise})
	})
}

// Try emits a `try` statement. Otherwise runs if nothing is thrown, and may be nil. Final need not exist.
func (e *Emitter) Try(body func(), handlers []Node, otherwise func(), final Node) {
	guarded := body
	if len(handlers) > 0 {
		var emit []func()
		for _, handler := range handlers {
			emit = append(emit, func() { e.Statement(handler) })
		}
		guarded = func() { e.Catch(body, otherwise, emit...) }
	}
	if final.Exists() {
		e.Finally(guarded, func() { e.Statement(final) })
	} else {
		guarded()
	}
}

// Holding emits a body before and after which code out of sight runs, as when it holds a lock or a resource.
func (e *Emitter) Holding(n Node, body func()) {
	e.Call("acquire", ir.Type{}, n.Span())
	e.Scope(func() {
		e.Cleanup()
		body()
	})
}

// Conditionally emits code that a build may leave out. A name that it declares may then still mean an outer one.
func (e *Emitter) Conditionally(emit func()) {
	outer := e.scope
	e.scope = &scope{outer: outer, class: outer.class}
	inner := e.scope
	e.Maybe(emit)
	e.scope = outer
	for name, b := range inner.names {
		if other := e.Lookup(name); other != nil {
			other.Escape()
			b.Escape()
			volatile := b.Volatile || other.Volatile
			b = e.DeclareShared(b.Declared, ir.Type{})
			b.Volatile = volatile
		}
		outer.add(b)
	}
}
