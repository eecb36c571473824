package ir

import "math"

// Width says which numbers a type holds. Some types differ between platforms, so each has two ranges: the numbers that
// it holds everywhere, and those that it may hold somewhere.
type Width uint8

// The widths.
const (
	UnknownWidth Width = iota
	Bit
	Char // a byte whose sign depends on the platform
	Int8
	Uint8
	Int16
	Uint16
	Int32
	Uint32
	Long // 32 or 64 bits, and not always as many as a Word
	Ulong
	Word // as wide as an address
	Uword
	Int64
	Uint64
	Int128
	Uint128
	Unbounded // no whole number overflows
	Single
	Double
)

// A Range is the numbers from Low to High. It is infinite where it reaches past [MaxExact].
type Range struct{ Low, High float64 }

// MaxExact is the number up to which a float64 has every whole one.
const MaxExact = 1 << 53

// Has reports whether another range lies within r.
func (r Range) Has(other Range) bool { return r.Low <= other.Low && other.High <= r.High }

// A layout is the fewest and the most bits of an integer, without its sign.
type layout struct {
	least, most int
	signed      bool
}

var layouts = [...]layout{
	Bit: {1, 1, false}, Char: {7, 8, true},
	Int8: {7, 7, true}, Uint8: {8, 8, false}, Int16: {15, 15, true}, Uint16: {16, 16, false},
	Int32: {31, 31, true}, Uint32: {32, 32, false}, Long: {31, 63, true}, Ulong: {32, 64, false},
	Word: {31, 63, true}, Uword: {32, 64, false}, Int64: {63, 63, true}, Uint64: {64, 64, false},
	Int128: {127, 127, true}, Uint128: {128, 128, false}, Unbounded: {math.MaxInt, math.MaxInt, true},
	Single: {}, Double: {},
}

// Whole reports whether the width is that of an integer.
func (w Width) Whole() bool { return layouts[w].most > 0 }

// Holds returns the whole numbers that a type of this width holds exactly on every platform.
func (w Width) Holds() Range {
	switch l := layouts[w]; w {
	case Single, Double:
		return Range{-1 << ExactBits, 1 << ExactBits}
	case UnknownWidth:
		return Range{0, 1}
	case Unbounded:
		return Range{math.Inf(-1), math.Inf(1)}
	default:
		return rangeOf(l.least, l.signed && w != Char, MaxExact)
	}
}

// Spans returns the numbers that a type of this width may hold on some platform.
func (w Width) Spans() Range {
	if !w.Whole() {
		return Range{math.Inf(-1), math.Inf(1)}
	}
	return rangeOf(layouts[w].most, layouts[w].signed, math.Inf(1))
}

// rangeOf returns the range of so many bits. Far stands in for a bound that is not exact.
func rangeOf(bits int, signed bool, far float64) Range {
	r := Range{-far, far}
	if bits < 53 {
		r = Range{-float64(int64(1) << bits), float64(int64(1)<<bits - 1)}
	}
	if !signed {
		r.Low = 0
	}
	return r
}

// Within reports whether every number of one width is one of another, on every platform.
func (w Width) Within(other Width) bool {
	if w == other {
		return w != UnknownWidth
	}
	own, wide := layouts[w], layouts[other]
	return w.Whole() && own.most <= wide.least && (!own.signed || wide.signed && other != Char)
}
