package flow

import (
	"math/bits"

	"github.com/boolsp/boolsp/analysis/internal/ir"
)

// knownBits are those bits of a whole number, in two's complement, that are sure to be 0 or 1. Only the low 31 are
// followed. Those are the same whichever integer type an operator converts its operands to.
type knownBits struct{ zeros, ones uint32 }

const lowBits = 1<<31 - 1

func (k knownBits) flipped() knownBits { return knownBits{k.ones, k.zeros} }

// reconcile narrows an interval of whole numbers to ends that have the bits, and adds the bits that all of it has. With
// the lowest bit 1, [4, 6] becomes [5, 5].
func reconcile(i interval, k knownBits) (interval, knownBits) {
	if k.zeros&k.ones != 0 {
		return interval{1, 0, true}, k
	}
	if k != (knownBits{}) && i.low > -infinity {
		i.low = float64(k.firstFrom(int64(i.low)))
	}
	if k != (knownBits{}) && i.high < infinity {
		i.high = float64(^k.flipped().firstFrom(^int64(i.high)))
	}
	if i.finite() && i.low <= i.high {
		low := uint64(int64(i.low))
		shared := uint32(^uint64(0)<<bits.Len64(low^uint64(int64(i.high)))) & lowBits
		k.zeros |= shared &^ uint32(low)
		k.ones |= shared & uint32(low)
	}
	return i, k
}

// firstFrom returns the least number from n up that has the bits.
func (k knownBits) firstFrom(n int64) int64 {
	zeros, ones := int64(k.zeros), int64(k.ones)
	wrong := n&zeros | ^n&ones
	if wrong == 0 {
		return n
	}
	// Some bit has to go from 0 to 1, no lower than the highest that is wrong. Below it stand only the known ones.
	bit := int64(1) << (bits.Len64(uint64(wrong)) - 1)
	for bit <= lowBits && (n|zeros)&bit != 0 {
		bit <<= 1
	}
	return n&^(bit-1) + bit | ones&(bit-1)
}

// bitwise propagates AND, OR or XOR. OR is AND with every bit flipped.
func (s *search) bitwise(n *node) {
	a, b := s.at(n.args[0]), s.at(n.args[1])
	if !a.integer() || !b.integer() {
		return
	}
	result := fact{sorts: ir.NumberSort, interval: bitwiseInterval(n.meaning, a.interval, b.interval)}
	result.knownBits = combined(n.meaning, a.knownBits, b.knownBits)
	s.narrow(n, result.reduced())

	known := s.at(n).knownBits
	for i, other := range [...]knownBits{b.knownBits, a.knownBits} {
		operand := anything
		operand.knownBits = operandOf(n.meaning, known, other)
		s.narrow(n.args[i], operand)
	}
}

func combined(operator ir.Meaning, a, b knownBits) knownBits {
	switch operator {
	case ir.BitAnd:
		return knownBits{a.zeros | b.zeros, a.ones & b.ones}
	case ir.BitOr:
		return combined(ir.BitAnd, a.flipped(), b.flipped()).flipped()
	}
	return knownBits{a.zeros&b.zeros | a.ones&b.ones, a.zeros&b.ones | a.ones&b.zeros}
}

// operandOf returns the bits of one operand, given those of the result and of the other.
func operandOf(operator ir.Meaning, result, other knownBits) knownBits {
	switch operator {
	case ir.BitAnd:
		return knownBits{result.zeros & other.ones, result.ones}
	case ir.BitOr:
		return operandOf(ir.BitAnd, result.flipped(), other.flipped()).flipped()
	}
	return combined(ir.BitXor, result, other)
}

// bitwiseInterval bounds a result by those operands that are not negative, since no conversion changes those.
func bitwiseInterval(operator ir.Meaning, a, b interval) interval {
	result := interval{-infinity, infinity, true}
	switch {
	case operator == ir.BitAnd:
		for _, operand := range [...]interval{a, b} {
			if operand.low >= 0 {
				result.low, result.high = 0, min(result.high, operand.high)
			}
		}
	case a.low < 0 || b.low < 0:
	case operator == ir.BitOr:
		result.low, result.high = max(a.low, b.low), a.high+b.high
	default:
		result.low, result.high = 0, a.high+b.high
	}
	return result
}
