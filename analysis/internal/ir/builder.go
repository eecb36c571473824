package ir

import (
	"go/constant"
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A Builder emits the code of one function. Each method adds to the end of what has been emitted so far.
type Builder struct {
	function *Function
	// family has the outermost function and all within it. They are finished together, since a closure may make a
	// variable of another one escape.
	family  *[]*Function
	current *Block // or nil right after a jump
	regions []*region
	// scopeDepth is the number of regions around the innermost scope.
	scopeDepth int
	labels     map[string]*Block
	testing    int // the number of conditions that are being evaluated with their branches
	observing  int // the same for those without; see [Builder.Observe]

	effects, writes int // how many have been emitted
}

// NewBuilder starts an outermost function.
func NewBuilder() *Builder { return newBuilder(new([]*Function)) }

// Nested starts a function within b's, which may use its variables.
func (b *Builder) Nested() *Builder { return newBuilder(b.family) }

func newBuilder(family *[]*Function) *Builder {
	b := &Builder{function: &Function{}, family: family}
	*family = append(*family, b.function)
	// The entry block gives the parameters and memory their first values, and does nothing else.
	b.Forget(text.Span{})
	b.Start(b.NewBlock())
	return b
}

// Finish builds the SSA form of an outermost function and of those within it, and returns those that have conditions.
func (b *Builder) Finish() []*Function {
	functions := slices.DeleteFunc(slices.Clone(*b.family), func(f *Function) bool { return len(f.Conditions) == 0 })
	for _, f := range functions {
		f.orderBlocks()
		f.findDominators()
		f.buildSSA()
	}
	return functions
}

// block returns the block that takes the next value. Code after a jump gets one that nothing leads to.
func (b *Builder) block() *Block {
	if b.current == nil {
		b.current = b.NewBlock()
	}
	return b.current
}

// newValue returns a value that is in no block yet.
func (b *Builder) newValue(op Op, typ Type, name string, args ...*Value) *Value {
	v := b.function.allocateValue()
	v.ID, v.Op, v.Type, v.Name = len(b.function.values), op, typ, name
	v.Args = append(v.inline[:0], args...)
	b.function.values = append(b.function.values, v)
	return v
}

func (b *Builder) emit(op Op, typ Type, name string, args ...*Value) *Value {
	v := b.newValue(op, typ, name, args...)
	block := b.block()
	block.Values = append(block.Values, v)
	block.Works = block.Works || b.testing == 0
	return v
}

// effect emits an operation that changes something. A handler may see the state after any of those.
func (b *Builder) effect(op Op, typ Type, name string, at text.Span, args ...*Value) *Value {
	v := b.emit(op, typ, name, args...)
	v.Span = at
	b.effects++
	b.mayThrow()
	return v
}

// Const emits a constant. Two that are spelled alike are one. The value may be nil.
func (b *Builder) Const(spelling string, typ Type, value constant.Value) *Value {
	v := b.emit(Const, typ, spelling)
	if value != nil {
		v.Constant, v.Meaning = value, Literal
	}
	return v
}

// Apply emits an operation whose result depends on its operands alone.
func (b *Builder) Apply(name string, typ Type, operands ...*Value) *Value {
	return b.emit(Apply, typ, name, operands...)
}

// Load emits an operation that also reads memory, such as taking a field or looking up a global name.
func (b *Builder) Load(name string, typ Type, operands ...*Value) *Value {
	v := b.emit(Load, typ, name, operands...)
	v.readsMemory = true
	return v
}

// Compare emits a comparison. Only those of one family are related to each other, as `==` and `===` may not be. If the
// right side is a constant that can be placed among the values of the left, then with is that; else it is nil.
func (b *Builder) Compare(left, right *Value, how Comparison, family string, with constant.Value) *Value {
	v := b.emit(Compare, Type{Kind: Boolean}, family, left, right)
	v.Comparison, v.Constant, v.readsMemory = how, with, how.Inspects
	return v
}

// MayTrap says that an operation on a value may fail, as following a pointer does. If it does not, then no operation
// of the same name on the same value does.
func (b *Builder) MayTrap(operation string, v *Value) { b.emit(Check, Type{}, operation, v) }

// Require says that the code traps unless a comparison holds.
func (b *Builder) Require(comparison *Value) { b.emit(Check, Type{}, "", comparison).guarded = true }

// Call emits an operation that may do anything to memory: a call, a store, an await, or the read of a volatile.
func (b *Builder) Call(name string, typ Type, at text.Span, operands ...*Value) *Value {
	return b.effect(Call, typ, name, at, operands...)
}

// Fresh emits a value that is like no other. It counts as an effect, but changes neither memory nor a variable.
func (b *Builder) Fresh(at text.Span) *Value { return b.effect(Fresh, Type{}, "", at) }

// Forget emits an operation that may also have assigned any variable.
func (b *Builder) Forget(at text.Span) { b.effect(Forget, Type{}, "", at) }

// Local returns a new variable of the function. It has an unknown value until it is written, as a parameter has.
func (b *Builder) Local(name string, typ Type) *Variable {
	return &Variable{Name: name, Type: typ, owner: b.function}
}

// EscapeAll makes all variables of the function escape, for code that can reach them without naming them.
func (b *Builder) EscapeAll() { b.function.allEscape = true }

// Read emits a use of a variable.
func (b *Builder) Read(variable *Variable) *Value {
	v := b.emit(Read, variable.Type, "")
	v.Variable = variable
	return v
}

// Initialize emits the declaration of a variable, which makes it anew each time. The initial value may be nil.
func (b *Builder) Initialize(variable *Variable, initial *Value, at text.Span) *Value {
	b.writes++
	variable.writes++
	v := b.effect(Write, variable.Type, "", at)
	v.Variable = variable
	if variable.first == nil {
		variable.first = v
	}
	if initial != nil {
		v.Args = append(v.Args, initial)
	}
	return v
}

// Assign emits an assignment, and returns the new value of the variable. The assigned value may be nil.
func (b *Builder) Assign(variable *Variable, assigned *Value, at text.Span) *Value {
	variable.assigned = true
	if variable.owner != b.function {
		// A closure may run during any call.
		variable.Escape()
	}
	return b.Initialize(variable, assigned, at)
}

// Effects counts the effects that have been emitted, so that a front end can tell whether some code had any.
func (b *Builder) Effects() int { return b.effects }

// reordered names the calls that [Builder.Unordered] adds.
const reordered = "(reordered)"

// OnlyReorders reports whether a value is a version of memory that stands for no code of its own.
func (v *Value) OnlyReorders() bool { return v.Op == Call && v.Name == reordered }

// Unordered emits operands whose order the language leaves open, and returns their values. In `f(p.ok, reset(p))` the
// load may run on either side of the call, so it gets a version of memory that nothing else has.
func (b *Builder) Unordered(count int, operand func(i int) *Value) []*Value {
	type start struct {
		block                  *Block
		index, effects, writes int
	}
	var buffer [4]start
	starts, values := buffer[:0], make([]*Value, count)
	for i := range values {
		starts = append(starts, start{b.block(), len(b.block().Values), b.effects, b.writes})
		values[i] = operand(i)
	}
	if count < 2 || starts[0].effects == b.effects {
		return values
	}
	for i, s := range slices.Backward(starts[:count-1]) {
		later := starts[i+1]
		switch {
		case later.writes < b.writes:
			s.block.Values = slices.Insert(s.block.Values, s.index, b.newValue(Forget, Type{}, ""))
		case later.effects < b.effects:
			s.block.Values = slices.Insert(s.block.Values, s.index, b.newValue(Call, Type{}, reordered))
		}
	}
	b.Call(reordered, Type{}, text.Span{})
	return values
}
