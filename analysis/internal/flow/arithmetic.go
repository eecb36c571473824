package flow

import (
	"math"
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/ir"
)

// An operator is followed only where it is sure to give the true result. One that may overflow, trap or round in an
// unknown way gives any value of its type. That is right for wrap-around, and for whatever a compiler makes of a
// signed overflow.

// arithmetic propagates a sum, a difference, a product or a shift to the left.
func (s *search) arithmetic(n *node) {
	a, b := s.at(n.args[0]), s.at(n.args[1])
	if !a.only(ir.Numbers) || !b.only(ir.Numbers) || !a.may(ir.NumberSort) || !b.may(ir.NumberSort) {
		return
	}
	sum := n.meaning == ir.Add || n.meaning == ir.Subtract
	switch n.meaning {
	case ir.Subtract:
		b.interval = b.negated()
	case ir.ShiftLeft:
		if !b.single() || b.low < 0 || b.low > maxShift {
			return
		}
		b.interval = exactly(math.Exp2(b.low))
	}
	result := a.times(b.interval)
	if sum {
		result = a.plus(b.interval)
	}

	if !n.typ.Kind.Number() && n.typ.Width == ir.Unbounded || n.typ.Kind == ir.Float {
		s.narrow(n, rounded(result, a, b, sum))
		return
	}
	if !a.integer() || !b.integer() || !s.fits(n, result, a.interval, b.interval) {
		return
	}
	s.narrow(n, inInterval(result))
	if sum {
		s.narrow(n.args[0], inInterval(s.at(n).plus(b.negated())))
		s.differBy(n, n.args[0], b.interval)
	}
}

// maxShift is the longest shift that no type of number takes modulo its width.
const maxShift = 7

// rounded returns the fact of a result that may be computed in floating point.
func rounded(result interval, a, b fact, sum bool) fact {
	result.whole = result.whole && result.small()
	f := inInterval(result.outward())
	// Infinity less infinity is no number, and nor is infinity times 0.
	defined := a.finite() && b.finite() || sum && (a.finite() || b.finite())
	if !defined || a.may(ir.NaN) || b.may(ir.NaN) {
		f.sorts |= ir.NaN
	}
	return f
}

// narrowestInteger is what an integer of unknown width holds.
var narrowestInteger = ir.Char.Holds()

// fits reports whether an operation on integers is sure not to overflow. For a difference, b is negated.
func (s *search) fits(n *node, result, a, b interval) bool {
	holds := n.typ.Width.Holds()
	if n.typ.Width == ir.UnknownWidth {
		holds = narrowestInteger
	}
	fitsBelow, fitsAbove := result.low >= holds.Low, result.high <= holds.High
	// However wide a type is, a step away from one of its ends does not pass that end. Nor does a step of 1 towards it
	// from a number that another of the type lies beyond, as in `i < n; i++`.
	first := n.args[0]
	if n.meaning != ir.Multiply && n.meaning != ir.ShiftLeft && first.typ.Width.Within(n.typ.Width) && a.whole {
		fitsBelow = fitsBelow || b.low >= 0 || b.low == -1 && s.strictlyBounded(first, 1, n.typ.Width)
		fitsAbove = fitsAbove || b.high <= 0 || b.high == 1 && s.strictlyBounded(first, 0, n.typ.Width)
	}
	return fitsBelow && fitsAbove
}

// strictlyBounded reports whether a node is known to be on one side, 0 or 1, of a `<` whose other side has a width.
func (s *search) strictlyBounded(n *node, side int, width ir.Width) bool {
	return slices.ContainsFunc(n.orders, func(test *node) bool {
		if !s.has(test) || !s.comparable(test) {
			return false
		}
		own, holds := side, ir.TrueSort
		if test.meaning == atMost {
			own, holds = 1-side, ir.FalseSort
		}
		return test.args[own] == n && test.args[1-own].typ.Width.Within(width) && s.at(test).sorts == holds
	})
}

// quotient propagates a division or a shift to the right, if nothing in it is negative.
func (s *search) quotient(n *node) {
	a, b := s.at(n.args[0]), s.at(n.args[1])
	if !a.integer() || !b.integer() || a.low < 0 || b.low < 0 {
		return
	}
	result := interval{0, a.high, true}
	switch {
	case n.meaning == ir.Divide && b.low > 0:
		result.high = math.Floor(a.high / b.low)
		result.low = math.Floor(a.low / b.high)
	case n.meaning == ir.Divide:
		return
	case b.high <= maxShift:
		result.low, result.high = math.Floor(a.low/math.Exp2(b.high)), math.Floor(a.high/math.Exp2(b.low))
	}
	s.narrow(n, inInterval(result))
}

// remainder propagates one with a divisor above 0.
func (s *search) remainder(n *node) {
	a, b := s.at(n.args[0]), s.at(n.args[1])
	if !a.only(ir.Numbers) || b.sorts != ir.NumberSort || b.low <= 0 {
		return
	}
	result := fact{sorts: ir.Numbers, interval: interval{-b.high, b.high, false}}
	if n.meaning == ir.Modulo || a.low >= 0 {
		result.low = 0
	}
	// A floating modulo may round up to the divisor itself.
	exact := a.integer() && b.whole
	if exact || n.meaning == ir.Remainder {
		result.low, result.high = max(result.low, above(-b.high)), below(b.high)
	}
	if exact && (a.finite() || n.typ.Kind.Number() && n.typ.Kind != ir.Float) {
		result.sorts, result.whole = ir.NumberSort, true
	}
	if exact && a.low >= 0 && a.high < b.low {
		result.interval = a.interval
	}
	s.narrow(n, result.reduced())
}

// extreme propagates a minimum or a maximum of whole numbers.
func (s *search) extreme(n *node) {
	a, b := s.at(n.args[0]), s.at(n.args[1])
	if !a.integer() || !b.integer() {
		return
	}
	result, excess := interval{max(a.low, b.low), max(a.high, b.high), true}, interval{0, infinity, true}
	if n.meaning == ir.Minimum {
		result, excess = interval{min(a.low, b.low), min(a.high, b.high), true}, excess.negated()
	}
	s.narrow(n, inInterval(result))
	for _, operand := range n.args {
		s.differBy(n, operand, excess)
	}
}

// conversion propagates one that changes nothing, since the new type holds the number.
func (s *search) conversion(n *node) {
	if from := s.at(n.args[0]); from.integer() && n.typ.Width.Holds().Has(from.span()) {
		s.equate(n, n.args[0])
	}
}

// length ties a length to whether its operand is empty.
func (s *search) length(n *node) {
	of, length := s.at(n.args[0]), s.at(n)
	empty := ir.EmptyText | n.sorts
	switch {
	case of.only(empty):
		s.narrow(n, inInterval(exactly(0)))
	case of.only(ir.Text):
		s.narrow(n, inInterval(interval{1, infinity, true}))
	case length.low > 0:
		s.narrow(n.args[0], ofSorts(ir.AnySort&^empty))
	case length.high == 0:
		s.narrow(n.args[0], ofSorts(ir.AnySort&^ir.Text))
	}
}
