package lower

import (
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/lang/driver"
)

// A Library lists functions or methods that have no effects, with the numbers of arguments that each takes. A call with
// another number is one of something else: `pool.size(10)` is a setter.
type Library map[string][]int

// Taking adds some names, each of which takes the given number of arguments, and returns the library.
func (l Library) Taking(arguments int, names ...string) Library {
	for _, name := range names {
		l[name] = append(l[name], arguments)
	}
	return l
}

// An Invocation is a call taken apart.
type Invocation struct {
	Node
	// Receiver is what stands before the dot of a method. It does not exist for a function.
	Receiver Node
	// Callee is the name of the method, or whatever gives the function.
	Callee    Node
	Arguments []Node
	// Irregular is set if some argument is named or spread, so that their number tells nothing.
	Irregular bool
	// FailsOnlyOnNull is set for a listed method that cannot fail unless its receiver is null.
	FailsOnlyOnNull bool
}

// Spelling returns the text of a call up to its arguments.
func (e *Emitter) Spelling(call Invocation) string {
	return e.Source.Text[call.Span().Start:max(call.Span().Start, call.Callee.Span().End)]
}

// Pure reports whether a call is one of those that the language or the user lists.
func (e *Emitter) Pure(call Invocation) bool {
	name := call.Callee.Text()
	lists := func(l Library, name string) bool { return slices.Contains(l[name], len(call.Arguments)) }
	switch {
	case e.Source.Pure(e.Spelling(call)):
		return true
	case e.Defined[name] || call.Irregular:
		return false
	case !call.Receiver.Exists():
		return lists(e.PureFunctions, name) && e.Lookup(name) == nil
	case lists(e.PureMethods, name):
		return true
	}
	module := call.Receiver.Text()
	return call.Receiver.Size() == 1 && lists(e.PureFunctions, module+"."+name) && e.Lookup(module) == nil
}

// Invoke emits a call. Its result is a load if it is pure, and else a call of the IR.
func (e *Emitter) Invoke(call Invocation) *ir.Value {
	operands := call.Arguments
	switch {
	case call.Receiver.Exists():
		operands = slices.Concat([]Node{call.Receiver}, operands)
	case !e.Names.Has(call.Callee) || e.Lookup(call.Callee.Text()) != nil:
		operands = slices.Concat([]Node{call.Callee}, operands)
	}
	var values []*ir.Value
	emit := func() { values = e.dialect.Operands(operands...) }
	if e.Asserts(call) {
		// A build may turn an assertion off, and its arguments with it.
		e.Maybe(func() { e.Asserting(emit) })
	} else {
		emit()
	}
	if call.FailsOnlyOnNull {
		if values[0].Op != ir.Const {
			e.MayTrap("null", values[0])
		}
		return e.Load(call.Callee.Text()+pureSuffix, ir.Type{}, values...)
	}
	if e.Pure(call) {
		return e.Trapping(e.Load(call.Callee.Text()+pureSuffix, ir.Type{}, values...))
	}
	if driver.Complains(call.Callee.Text()) {
		e.Complain()
	}
	result := e.Call(call.Callee.Text(), ir.Type{}, call.Span(), values...)
	if e.InCondition() && len(call.Arguments) == 0 && driver.IsGetter(call.Callee.Text(), call.Receiver.Exists()) {
		result.Means(ir.Getter)
	}
	return result
}

// IsPureCall reports whether a value is the result of a listed call with one of some names.
func IsPureCall(v *ir.Value, names ...string) bool {
	name, pure := strings.CutSuffix(v.Name, pureSuffix)
	return pure && v.Op == ir.Load && len(v.Args) > 0 && slices.Contains(names, name)
}

// pureSuffix follows the name of a pure call, which sets it apart from a member of that name.
const pureSuffix = "()"

// Asserts reports whether a call is named like an assertion.
func (e *Emitter) Asserts(call Invocation) bool {
	short := call.Receiver.Size() == 1 && driver.Asserts(call.Receiver.Text())
	return short || call.Callee.Size() <= maxCalleeName && driver.Asserts(call.Callee.Text())
}

// maxCalleeName is the most nodes of a callee that is taken for a name, such as `a::b::c`.
const maxCalleeName = 8

// Convert emits a call that only takes the truth of its one argument, such as `bool(x)`.
func (e *Emitter) Convert(call Invocation) *ir.Value {
	truth := e.ValueFor(call.Arguments[0], Destination{Kind: Tested})
	result := e.Call(call.Callee.Text(), ir.Type{}, call.Span(), truth)
	result.Equals = e.dialect.Truth(truth)
	return result
}
