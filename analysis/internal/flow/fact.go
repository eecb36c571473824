package flow

import (
	"math/bits"

	"github.com/boolsp/boolsp/analysis/internal/ir"
)

// A fact is a set of values that holds all those that an operand can have. It is the product of the small domains.
// "null, or a whole number from 1 to 9" has two sorts and an interval.
type fact struct {
	sorts ir.Sorts
	// declared is set if the sorts come from a type that nothing checks when the program runs. A test for null is then
	// not pointless, whatever the type says.
	declared bool
	// token is not 0 if the value is one known thing. Strings have positive tokens, and enumerators negative ones.
	token int32
	// These two say more of the value if it is a number.
	interval
	knownBits
}

// ofSorts returns the fact that a value is of one of some sorts.
func ofSorts(sorts ir.Sorts) fact { return fact{sorts: sorts, interval: allNumbers} }

// inInterval returns the fact that a value is a number in an interval.
func inInterval(i interval) fact { return fact{sorts: ir.NumberSort, interval: i}.reduced() }

var anything = ofSorts(ir.AnySort)

// factOfType returns what a type says of its values.
func factOfType(t ir.Type) fact {
	f := anything
	switch {
	case t.Kind == ir.Float:
		f.sorts = ir.Numbers
	case t.Kind.Number(), t.Kind == ir.Pointer && t.Width.Whole():
		spans := t.Width.Spans()
		if t.Kind == ir.Length {
			spans.Low = 0
		}
		f = inInterval(interval{spans.Low, spans.High, true})
	case t.Kind == ir.Boolean:
		f.sorts = ir.Booleans
	case t.Kind == ir.String && t.Nullable:
		f.sorts = ir.Texts | ir.Null
	case t.Kind == ir.String:
		f.sorts = ir.Texts
	case t.Kind == ir.Pointer:
		f.sorts = ir.Null | ir.ObjectSort
	}
	f.declared = t.Presumed || t.Unchecked
	return f
}

func (f fact) empty() bool { return f.sorts == 0 }

// only reports whether the value is sure to be of one of some sorts.
func (f fact) only(sorts ir.Sorts) bool { return f.sorts&^sorts == 0 }

// may reports whether the value may be of one of some sorts.
func (f fact) may(sorts ir.Sorts) bool { return f.sorts&sorts != 0 }

// integer reports whether the value is sure to be a whole number.
func (f fact) integer() bool { return f.sorts == ir.NumberSort && f.whole }

// keeping returns the part of f that is of some sorts.
func (f fact) keeping(sorts ir.Sorts) fact {
	f.sorts &= sorts
	return f
}

// singleSorts are those that have just one value.
const singleSorts = ir.Nullish | ir.Booleans | ir.EmptyText

// single reports whether f has just one value.
func (f fact) single() bool {
	switch {
	case f.token != 0:
		return true
	case f.sorts == ir.NumberSort:
		return f.low == f.high
	}
	return f.only(singleSorts) && bits.OnesCount16(uint16(f.sorts)) == 1
}

// sameSingle reports whether two facts have the same one value.
func sameSingle(f, g fact) bool {
	if f.token != 0 || g.token != 0 {
		return f.token == g.token
	}
	return f.single() && g.single() && f.sorts == g.sorts && (f.sorts != ir.NumberSort || f.low == g.low)
}

// without returns f less the one value of a single fact, as far as a fact can say that. An interval only loses an end.
// A hole in its middle lives on in the comparison that made it, which is looked at again when the interval shrinks.
func (f fact) without(single fact) fact {
	switch {
	case single.token != 0:
		if f.token == single.token {
			f.sorts = 0
		}
	case single.sorts != ir.NumberSort:
		f.sorts &^= single.sorts
	case f.low == single.low:
		f.low = above(f.low)
	case f.high == single.low:
		f.high = below(f.high)
	}
	return f.reduced()
}

// meet returns the values that two facts have in common.
func (f fact) meet(g fact) fact {
	f.sorts &= g.sorts
	f.declared = f.declared || g.declared
	switch {
	case f.token == 0:
		f.token = g.token
	case g.token != f.token && g.token != 0 && (g.token < 0) == (f.token < 0):
		f.sorts = 0
	}
	numbers, known := f.interval.meet(g.interval), knownBits{f.zeros | g.zeros, f.ones | g.ones}
	if numbers == f.interval && known == f.knownBits {
		return f
	}
	f.interval, f.knownBits = numbers, known
	return f.reduced()
}

// join returns a fact that has the values of both.
func (f fact) join(g fact) fact {
	switch {
	case f.empty():
		return g
	case g.empty():
		return f
	case !f.may(ir.NumberSort):
		f.interval, f.knownBits = g.interval, g.knownBits
	case g.may(ir.NumberSort):
		f.interval, f.knownBits = f.hull(g.interval), knownBits{f.zeros & g.zeros, f.ones & g.ones}
	}
	if f.token != g.token {
		f.token = 0
	}
	f.sorts |= g.sorts
	f.declared = f.declared || g.declared
	return f
}

// within reports whether g has every value of f.
func (f fact) within(g fact) bool { return g.join(f) == g }

// reduced lets the interval and the bits tell each other what they know.
func (f fact) reduced() fact {
	if !f.may(ir.NumberSort) {
		return f
	}
	f.interval = f.rounded()
	if f.whole {
		f.interval, f.knownBits = reconcile(f.interval, f.knownBits)
	}
	if f.low > f.high {
		f.sorts &^= ir.NumberSort
	}
	return f
}
