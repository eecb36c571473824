package ir

import "github.com/boolsp/boolsp/analysis/internal/logic"

// A Type is as much of a value's type as the analysis can use. The zero value says nothing.
type Type struct {
	Kind Kind
	// Presumed is set if only an annotation gives the type, and nothing enforces it.
	Presumed bool
	// Unchecked is set if a compiler believes the type, but the program may still meet a null in its place.
	Unchecked bool
	// Nullable is set if a string may be null as well.
	Nullable bool
	Width    Width // of a number, or of a pointer that is one
}

// Kind is a class of types. Arithmetic on two kinds of number gives the later one.
type Kind uint8

// The kinds.
const (
	Object Kind = iota // anything: code out of sight may decide how it compares
	Length             // a whole number that is never negative
	Signed
	Unsigned
	Float
	Boolean
	String
	Pointer // it is compared by its address
)

// Number reports whether the kind is one of number.
func (k Kind) Number() bool { return Length <= k && k <= Float }

// Primitive reports whether a value of the type is sure to compare the same way for as long as it lives.
func (t Type) Primitive() bool { return t.Kind != Object && !t.Presumed }

// Domain returns how the values of the type are ordered, given how those of an unknown type are.
func (t Type) Domain(unknown logic.Domain) logic.Domain {
	switch t.Kind {
	case Object:
		return unknown
	case Length:
		return logic.Naturals
	case Signed, Unsigned:
		return logic.Integers
	case String:
		return logic.Total
	}
	return logic.Partial
}

// ExactBits is the size of the integers that every type of number tells apart, even a 32-bit float.
const ExactBits = 24
