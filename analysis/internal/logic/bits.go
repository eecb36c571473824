package logic

import "slices"

// The functions here state tests on unsigned numbers as formulas over their bits, the most significant first. A formula
// has a few gates for each bit, and none for a constant that decides it, so no width leads to a list of minterms.

// Negate returns the complement of n.
func Negate(n *Node) *Node {
	if n.Op == Const {
		return &Node{Op: Const, Value: !n.Value}
	}
	return Gate(Not, n)
}

// Join returns the And or the Or of some operands, without the constants among them.
func Join(op Op, args ...*Node) *Node {
	var kept []*Node
	for _, arg := range args {
		switch {
		case arg.Op != Const:
			kept = append(kept, arg)
		case arg.Value == (op == Or):
			return arg
		}
	}
	return Gate(op, kept...)
}

// Choose returns `test ? then : otherwise`.
func Choose(test, then, otherwise *Node) *Node {
	return Join(Or, Join(And, test, then), Join(And, Negate(test), otherwise))
}

// Agree returns the formula that is 1 where a and b have the same value.
func Agree(a, b *Node) *Node {
	if a.Op == Const {
		a, b = b, a
	}
	switch {
	case b.Op != Const:
		return Gate(Xnor, a, b)
	case b.Value:
		return a
	}
	return Negate(a)
}

// CompareBits returns the test of two numbers of one width by ==, !=, <, <=, > or >=.
func CompareBits(relation string, a, b []*Node) *Node {
	switch relation {
	case "==":
		return equalBits(a, b)
	case "!=":
		return Negate(equalBits(a, b))
	case ">", ">=":
		a, b = b, a
	}
	// From the least significant bit up: a is less if this bit says so, or leaves it to those below, which say so.
	less := &Node{Op: Const, Value: relation == "<=" || relation == ">="}
	for i := range slices.Backward(a) {
		zero, one := Negate(a[i]), b[i]
		switch {
		case zero.Op == Const && zero.Value || one.Op == Const && one.Value:
			less = Join(Or, Join(And, zero, one), less)
		default:
			less = Join(Or, Join(And, zero, one), Join(And, Join(Or, zero, one), less))
		}
	}
	return less
}

func equalBits(a, b []*Node) *Node {
	same := make([]*Node, len(a))
	for i := range a {
		same[i] = Agree(a[i], b[i])
	}
	return Join(And, same...)
}

// Between returns the test whether low <= n <= high. The leading bits that both ends share become one product, so an
// aligned block of addresses is just that product.
func Between(n, low, high []*Node) *Node {
	shared := 0
	for shared < len(n) && low[shared].Op == Const && high[shared].Op == Const &&
		low[shared].Value == high[shared].Value {
		shared++
	}
	return Join(And,
		equalBits(n[:shared], low[:shared]),
		CompareBits(">=", n[shared:], low[shared:]),
		CompareBits("<=", n[shared:], high[shared:]))
}
