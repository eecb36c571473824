package rtl

import (
	"math/big"
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/logic"
)

// A bit gives its formula when it is asked. So `assign c[3:1] = g | p & c[2:0]` is no loop: each bit reads only the one
// below it.
type bit func() *logic.Node

// A vector has the most significant bit first.
type vector []bit

// once keeps the formula of a bit, so that its readers share it.
func once(b bit) bit {
	var n *logic.Node
	return func() *logic.Node {
		if n == nil {
			n = b()
		}
		return n
	}
}

func fixed(value bool) bit {
	n := &logic.Node{Op: logic.Const, Value: value}
	return func() *logic.Node { return n }
}

var zero, one = fixed(false), fixed(true)

func zeros(width int) vector { return slices.Repeat(vector{zero}, width) }

// constant returns the low bits of a number.
func constant(value *big.Int, width int) vector {
	v := zeros(width)
	for i := range v {
		if value.Bit(width-1-i) == 1 {
			v[i] = one
		}
	}
	return v
}

func (v vector) nodes() []*logic.Node {
	nodes := make([]*logic.Node, len(v))
	for i, b := range v {
		nodes[i] = b()
	}
	return nodes
}

func (v vector) widened(to size) vector {
	filler := zero
	if to.signed {
		filler = v[0]
	}
	return append(slices.Repeat(vector{filler}, to.width-len(v)), v...)
}

// any returns whether some bit is 1.
func (v vector) any() bit { return once(func() *logic.Node { return reduce(logic.Or, v.nodes()) }) }

func (v vector) inverted() vector { return bitwise(logic.And, true, v) }

// reduce joins some formulas by And, Or or Xor. One alone needs no operator.
func reduce(op logic.Op, operands []*logic.Node) *logic.Node {
	if op == logic.And || op == logic.Or {
		return logic.Join(op, operands...)
	}
	parity := operands[0]
	for _, operand := range operands[1:] {
		parity = logic.Negate(logic.Agree(parity, operand))
	}
	return parity
}

func invertIf(inverts bool, n *logic.Node) *logic.Node {
	if inverts {
		return logic.Negate(n)
	}
	return n
}

// bitwise joins vectors of one width, bit by bit.
func bitwise(op logic.Op, inverts bool, operands ...vector) vector {
	result := make(vector, len(operands[0]))
	for i := range result {
		result[i] = once(func() *logic.Node {
			column := make([]*logic.Node, len(operands))
			for k, operand := range operands {
				column[k] = operand[i]()
			}
			return invertIf(inverts, reduce(op, column))
		})
	}
	return result
}

func choose(test bit, then, otherwise vector) vector {
	result := make(vector, len(then))
	for i := range result {
		result[i] = once(func() *logic.Node {
			switch t := test(); {
			case t.Op != logic.Const:
				return logic.Choose(t, then[i](), otherwise[i]())
			case t.Value:
				return then[i]()
			}
			return otherwise[i]()
		})
	}
	return result
}

func add(a, b vector) vector      { return ripple(a, b, zero) }
func subtract(a, b vector) vector { return ripple(a, b.inverted(), one) }

// ripple adds two vectors and a carry, with a full adder for each bit.
func ripple(a, b vector, carry bit) vector {
	sum := make(vector, len(a))
	differ := bitwise(logic.Xor, false, a, b)
	both := bitwise(logic.And, false, a, b)
	for i := range slices.Backward(sum) {
		in := vector{carry}
		sum[i] = bitwise(logic.Xor, false, differ[i:i+1], in)[0]
		carry = bitwise(logic.Or, false, both[i:i+1], bitwise(logic.And, false, differ[i:i+1], in))[0]
	}
	return sum
}

func multiply(a, b vector) vector {
	product := zeros(len(a))
	for i, digit := range b {
		product = add(product, choose(digit, shifted(a, len(b)-1-i, true, zero), zeros(len(a))))
	}
	return product
}

// shift moves a vector by each power of two that the amount has.
func shift(v, amount vector, left, keepSign bool) vector {
	filler := zero
	if keepSign {
		filler = v[0]
	}
	by := 1
	for _, digit := range slices.Backward(amount) {
		v = choose(digit, shifted(v, by, left, filler), v)
		by = min(2*by, len(v))
	}
	return v
}

func shifted(v vector, by int, left bool, filler bit) vector {
	fill := slices.Repeat(vector{filler}, by)
	if left {
		return slices.Concat(v[by:], fill)
	}
	return slices.Concat(fill, v[:len(v)-by])
}
