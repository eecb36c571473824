package ir

import (
	"go/constant"

	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// Op is the operation that gives a value.
type Op uint8

// The operations. Those up to Check are pure: the same operands give the same value. Each of the others gives a new
// value whenever it runs.
const (
	Const   Op = iota // a literal or a named constant, spelled as Name
	Apply             // the operator or the pure function Name on Args
	Load              // like Apply, but it also depends on Memory; or the value of an escaping Variable
	Compare           // Args[0] against Args[1], as Comparison says
	Read              // the value of Variable, which Args[0] has given it
	Check             // traps for some values of Args[0]; see [Builder.MayTrap] and [Builder.Require]

	Phi    // the value of Variable, or the version of memory, from whichever predecessor ran
	Fresh  // a value of which nothing is known
	Write  // gives Variable a new value, made from Args[0] if there is one
	Call   // does anything to memory, and is its next version
	Forget // is the next version of memory, and gives every variable an unknown value
)

// A Value is one run of an operation.
type Value struct {
	ID   int // counts up in the order in which the front end has emitted the values of a function
	Op   Op
	Type Type
	Name string
	Args []*Value
	// Memory is the version that the operation reads, or nil. It is set by [Builder.Finish].
	Memory   *Value
	Variable *Variable
	// Constant is the number or the string of a Const, if the front end knows it. A Compare has one if it compares
	// with that.
	Constant   constant.Value
	Comparison Comparison
	Span       text.Span // of its source, if it has one
	Block      *Block    // where it runs. It is set by [Builder.Finish], and stays nil in dead code.

	Meaning Meaning
	// Sorts are those that the value may have, or 0 for any. Some meanings have a use of their own for them.
	Sorts Sorts
	// Equals is the same value in terms that have meanings, as `x == 1 || x == 2` is for `x in (1, 2)`. It may be nil.
	Equals *Value
	// Presumes is what Equals rests on, or if that is nil, what the Meaning does.
	Presumes    Presumption
	Dereference Dereference

	readsMemory bool
	guarded     bool      // see [Value.Guard]
	canonical   *Value    // see [Function.Canonical]
	inline      [2]*Value // backs short Args, which saves an allocation for most values
}

// HasEffect reports whether running the operation may change a variable or memory.
func (v *Value) HasEffect() bool { return v.Op > Phi }

// Guard returns the comparison under which a Check cannot trap, or nil if none is known.
func (v *Value) Guard() *Value {
	if v.guarded {
		return v.Args[0]
	}
	return nil
}

// A Comparison says what a Compare asks.
type Comparison struct {
	Relation logic.Relation
	Domain   logic.Domain
	// Named is set if the constant stands under a name. A program does not mean to rely on the order of those.
	Named bool
	// Inspects is set if the outcome depends on the state of an object, and not only on which object it is.
	Inspects bool
	// WithLiteral is set if such an object is compared with a literal. Most are primitives then, without proof.
	WithLiteral bool
}

// A Variable is a name for a value that assignments can change.
type Variable struct {
	Name string
	Type Type
	// Constant is set if the language forbids any change after the declaration.
	Constant bool

	owner    *Function // or nil if it belongs to no function
	escapes  bool
	assigned bool // apart from its declaration
	writes   int
	first    *Value // of the writes
}

// SetOnce reports whether only one place in the code gives the variable a value.
func (v *Variable) SetOnce() bool { return v.writes == 1 }

// Global reports whether the variable belongs to no function.
func (v *Variable) Global() bool { return v.owner == nil }

// FirstSetBy reports whether a write is the first of the variable in the text.
func (v *Variable) FirstSetBy(write *Value) bool { return v.first == write }

// Escape says that code out of sight may change the variable, as it may once its address is taken. The variable then
// lives in memory throughout its function.
func (v *Variable) Escape() { v.escapes = true }

// trackedIn reports whether the variable changes only by the writes that a function has.
func (v *Variable) trackedIn(f *Function) bool {
	switch {
	case v.Constant:
		return true
	case v.owner == nil || v.escapes || v.owner.allEscape:
		return false
	}
	// The owner may assign a captured variable while a closure waits, or while it calls back.
	return v.owner == f || !v.assigned
}
