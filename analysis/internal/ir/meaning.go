package ir

import "go/constant"

// An operation's Op and Name only tell which values are the same. This file is how a front end says what one computes.
// It says so only where it is sure; of a value without a meaning, nothing is known but its type.

// Meaning is what an operation computes from its Args.
type Meaning uint8

// The meanings.
const (
	Unexplained Meaning = iota

	Literal // Constant, which stands in the code as it is
	Named   // Constant, under a name that may get another value tomorrow
	Symbol  // an enumerator whose value is not known, but differs from that of any other Name
	New     // an object that did not exist before
	Address // where Args[0] lies, which does not follow from its value
	Copy    // Args[0] itself
	Convert // Args[0] as far as the Type can hold it
	Getter  // a call that is named as if it only read something

	Add // these give the true result if the Type can hold it
	Subtract
	Multiply
	Divide // it rounds to a whole number, in either direction
	Remainder
	Modulo // a remainder with the sign of the divisor
	BitAnd
	BitOr
	BitXor
	ShiftLeft
	ShiftRight
	Minimum
	Maximum
	LengthOf // it is 0 for an empty string, and for what is of the Sorts

	Not
	And
	Or
	Xor
	Select // Args[1] if Args[0] is true, and else Args[2]

	Identical    // an equality that converts nothing, and looks into no object
	Numeric      // a comparison of numbers by their values
	Converting   // the same, but a negative number may first be converted to an unsigned one
	Overloadable // a comparison in which an object may stand in for any number or string
	Truthy       // false for null, false, 0 and "", and true for other primitives; for NaN and objects see Sorts
	Within       // whether Args[0] is of the Sorts
	OnlyWithin   // a test that can hold only if Args[0] is of the Sorts
)

// Sorts is a set of the sorts of value that no two languages confuse.
type Sorts uint16

// The sorts.
const (
	Null Sorts = 1 << iota
	Undefined
	FalseSort
	TrueSort
	NumberSort // other than NaN
	NaN        // anything that differs from itself
	EmptyText
	Text
	ObjectSort

	AnySort  = ObjectSort<<1 - 1
	Nullish  = Null | Undefined
	Booleans = FalseSort | TrueSort
	Numbers  = NumberSort | NaN
	Texts    = EmptyText | Text
)

// SortOf returns the sort of a truth value.
func SortOf(truth bool) Sorts {
	if truth {
		return TrueSort
	}
	return FalseSort
}

// A Presumption is what has to be so for a value to have its meaning, and is likely but not proven.
type Presumption uint8

// The presumptions.
const (
	Proven        Presumption = iota
	IsNumber                  // its operands are plain numbers
	IsText                    // the first operand is a string
	IsContainer               // the first operand is a string or a collection
	NotOverloaded             // the operator is the language's own
	OnlyReads                 // the call changes nothing
	IsDistinct                // the constant differs from those of other names
)

// A Dereference says for which value of its first operand an operation fails.
type Dereference uint8

// The dereferences.
const (
	NoDereference Dereference = iota
	FailsOnNull
	FailsOnZero // where a pointer is a number
)

// Means gives a value its meaning, and returns it.
func (v *Value) Means(meaning Meaning) *Value {
	v.Meaning = meaning
	if meaning == Getter {
		// To see past the call, the analysis needs the version of memory before it.
		v.readsMemory, v.Presumes = true, OnlyReads
	}
	return v
}

// OfSorts says that a value is of one of some sorts, and returns it.
func (v *Value) OfSorts(sorts Sorts) *Value {
	v.Sorts = sorts
	return v
}

// Derive emits a pure operation that is there only to say what another one means. See [Value.Equals].
func (b *Builder) Derive(meaning Meaning, typ Type, operands ...*Value) *Value {
	return b.Apply("derived", typ, operands...).Means(meaning)
}

// IsOf emits whether a value is of one of some sorts, for [Value.Equals].
func (b *Builder) IsOf(v *Value, sorts Sorts) *Value {
	return b.Derive(Within, Type{Kind: Boolean}, v).OfSorts(sorts)
}

// Integer emits a small whole number that the code implies, such as the 1 of `n++`.
func (b *Builder) Integer(n int64) *Value {
	value := constant.MakeInt64(n)
	return b.Const(value.String(), Type{Kind: Signed, Width: Int32}, value)
}

// Bool emits true or false.
func (b *Builder) Bool(truth bool, typ Type) *Value {
	if truth {
		return b.Const("true", typ, nil).OfSorts(TrueSort)
	}
	return b.Const("false", typ, nil).OfSorts(FalseSort)
}
