package rtl

import (
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/lang/infix"
	"github.com/boolsp/boolsp/analysis/internal/lang/nets"
	"github.com/boolsp/boolsp/analysis/internal/logic"
)

// Verilog works an expression out at one width: the widest among its operands and its target. That width is handed down
// through the bitwise and arithmetic operators, and each operand is widened before they apply. So with a wider target
// `~a` has ones above the bits of a, and `a + b` keeps its carry. (IEEE 1364-2005, 5.4 and 5.5.)

// A size is the width of an expression by itself. It is signed only if it consists of plain decimal numbers.
type size struct {
	width  int
	signed bool
}

func (s size) with(other size) size { return size{max(s.width, other.width), s.signed && other.signed} }

var (
	// sizing are the binary operators that hand their width down to both operands.
	sizing      = []string{"&", "|", "^", "~^", "^~", "+", "-", "*"}
	shifts      = []string{"<<", ">>", "<<<", ">>>"}
	comparisons = map[string]string{
		"==": "==", "===": "==", "!=": "!=", "!==": "!=", "<": "<", "<=": "<=", ">": ">", ">=": ">=",
	}
	// gates has the operator of each bitwise, logical or reducing one.
	gates = map[string]logic.Op{
		"&": logic.And, "~&": logic.And, "&&": logic.And, "|": logic.Or, "~|": logic.Or, "||": logic.Or, "!": logic.Or,
		"^": logic.Xor, "~^": logic.Xor, "^~": logic.Xor,
	}
	inverting = []string{"~&", "~|", "~^", "^~", "!"}
)

func (m *module) size(e *infix.Expr) size {
	s, known := m.sizes[e]
	if known {
		return s
	}
	switch unary := len(e.Args) == 1; {
	case e.Op == "":
		s = size{len(m.primary(e).value), m.primary(e).signed}
	case e.Op == "?":
		s = m.size(e.Args[1]).with(m.size(e.Args[2]))
	case unary && (e.Op == "~" || e.Op == "-" || e.Op == "+") || slices.Contains(shifts, e.Op):
		s = m.size(e.Args[0])
	case !unary && slices.Contains(sizing, e.Op):
		s.signed = true
		for _, arg := range e.Args {
			s = s.with(m.size(arg))
		}
	case gates[e.Op] != logic.Leaf || comparisons[e.Op] != "" && len(e.Args) == 2:
		s.width = 1
	default:
		nets.Fail(e.Span, "boolsp does not read this use of `%s`", e.Op)
	}
	m.sizes[e] = s
	return s
}

// alone returns an expression at its own width.
func (m *module) alone(e *infix.Expr) vector { return m.evaluate(e, m.size(e)) }

// within returns what an expression gives a target of some width.
func (m *module) within(e *infix.Expr, width int) vector {
	value := m.evaluate(e, m.size(e).with(size{width, true}))
	return value[len(value)-width:]
}

func (m *module) evaluate(e *infix.Expr, at size) vector {
	switch unary := len(e.Args) == 1; {
	case e.Op == "":
		return m.primary(e).value.widened(at)
	case e.Op == "?":
		return choose(m.alone(e.Args[0]).any(), m.evaluate(e.Args[1], at), m.evaluate(e.Args[2], at))
	case unary && e.Op == "+":
		return m.evaluate(e.Args[0], at)
	case unary && e.Op == "~":
		return m.evaluate(e.Args[0], at).inverted()
	case unary && e.Op == "-":
		return subtract(zeros(at.width), m.evaluate(e.Args[0], at))
	case slices.Contains(shifts, e.Op):
		value := m.evaluate(e.Args[0], at)
		for _, amount := range e.Args[1:] {
			value = shift(value, m.alone(amount), e.Op[0] == '<', at.signed && e.Op == ">>>")
		}
		return value
	case !unary && slices.Contains(sizing, e.Op):
		return m.combine(e, at)
	}
	return vector{m.test(e)}.widened(size{width: at.width})
}

// maxProductWidth keeps the gates of a multiplier, which grow with the square of its width, few.
const maxProductWidth = 64

// combine works out a run of one of the sizing operators.
func (m *module) combine(e *infix.Expr, at size) vector {
	var operands []vector
	for _, arg := range e.Args {
		operands = append(operands, m.evaluate(arg, at))
	}
	if op := gates[e.Op]; op != logic.Leaf {
		// Each XNOR of a run inverts once.
		return bitwise(op, slices.Contains(inverting, e.Op) && len(operands)%2 == 0, operands...)
	}
	if e.Op == "*" && at.width > maxProductWidth {
		nets.Fail(e.Span, "a product has at most %d bits, the limit", maxProductWidth)
	}
	apply := map[string]func(a, b vector) vector{"+": add, "-": subtract, "*": multiply}[e.Op]
	value := operands[0]
	for _, operand := range operands[1:] {
		value = apply(value, operand)
	}
	return value
}

// test returns the one bit of a comparison, a reduction or a logical operator.
func (m *module) test(e *infix.Expr) bit {
	if relation := comparisons[e.Op]; relation != "" {
		both := m.size(e.Args[0]).with(m.size(e.Args[1]))
		a, b := m.evaluate(e.Args[0], both), m.evaluate(e.Args[1], both)
		if both.signed {
			// With the signs inverted, the order of unsigned numbers is the right one.
			a = slices.Concat(a[:1].inverted(), a[1:])
			b = slices.Concat(b[:1].inverted(), b[1:])
		}
		return once(func() *logic.Node { return logic.CompareBits(relation, a.nodes(), b.nodes()) })
	}
	operands := m.alone(e.Args[0])
	if len(e.Args) > 1 {
		operands = nil
		for _, arg := range e.Args {
			operands = append(operands, m.alone(arg).any())
		}
	}
	return once(func() *logic.Node {
		return invertIf(slices.Contains(inverting, e.Op), reduce(gates[e.Op], operands.nodes()))
	})
}
