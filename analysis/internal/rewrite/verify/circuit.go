package verify

import (
	"encoding/binary"
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/logic"
)

// The constants are the two signals of wire 0.
const (
	always signal = iota
	never
)

// A circuit holds the values of conditions as gates. Equal gates are built once, so what two trees have in common
// costs the solver nothing.
type circuit struct {
	solver
	gates  map[string]signal
	vars   map[int]signal
	values map[*logic.Node]signal
}

func newCircuit() *circuit {
	c := &circuit{gates: map[string]signal{}, vars: map[int]signal{}, values: map[*logic.Node]signal{}}
	c.set(c.newWire(), nil)
	return c
}

// newInput returns a signal that the solver is free to set.
func (c *circuit) newInput() signal {
	x := c.newWire()
	c.inputs = append(c.inputs, x)
	return x
}

func (c *circuit) literal(l logic.Literal) signal {
	x, ok := c.vars[l.Var]
	if !ok {
		x = c.newInput()
		c.vars[l.Var] = x
	}
	if !l.Value {
		return x.not()
	}
	return x
}

func (c *circuit) and(operands ...signal) signal {
	// Leaving out what is settled folds the constants, and lets the solver take the new clauses between two questions.
	operands = slices.DeleteFunc(slices.Clone(operands), func(x signal) bool { return c.holds[x] })
	slices.Sort(operands)
	operands = slices.Compact(operands)
	var key []byte
	for i, x := range operands {
		if c.holds[x.not()] || i > 0 && x == operands[i-1].not() {
			return never
		}
		key = binary.AppendUvarint(key, uint64(x))
	}
	switch len(operands) {
	case 0:
		return always
	case 1:
		return operands[0]
	}
	out, ok := c.gates[string(key)]
	if !ok {
		out = c.newWire()
		c.gates[string(key)] = out
		for _, x := range operands {
			c.require(out.not(), x)
		}
		c.require(append(complements(operands), out)...)
	}
	return out
}

func (c *circuit) or(operands ...signal) signal { return c.and(complements(operands)...).not() }

func (c *circuit) xor(a, b signal) signal { return c.or(c.and(a, b.not()), c.and(a.not(), b)) }

func complements(signals []signal) []signal {
	flipped := make([]signal, len(signals))
	for i, x := range signals {
		flipped[i] = x.not()
	}
	return flipped
}

func (c *circuit) value(n *logic.Node) signal {
	x, ok := c.values[n]
	if !ok {
		args := make([]signal, len(n.Args))
		for i, arg := range n.Args {
			args[i] = c.value(arg)
		}
		x = c.gate(n, args)
		c.values[n] = x
	}
	return x
}

// gate returns the value of a node, given those of its operands.
func (c *circuit) gate(n *logic.Node, args []signal) signal {
	switch n.Op {
	case logic.Leaf:
		return c.literal(n.Atom.Literal)
	case logic.Const:
		if n.Value {
			return always
		}
		return never
	case logic.Unit:
		return args[0]
	case logic.List:
		for _, r := range n.Ranges {
			args = append(args, c.and(c.reaches(n.Digits, r.First, true), c.reaches(n.Digits, r.Last, false)))
		}
		if n.Cubes != nil {
			args = append(args, c.sum(n.Digits, slices.Collect(n.Cubes), 0))
		}
		return c.or(args...)
	case logic.Not, logic.Nand:
		return c.and(args...).not()
	case logic.And:
		return c.and(args...)
	case logic.Or:
		return c.or(args...)
	case logic.Nor:
		return c.or(args...).not()
	case logic.Implies:
		return c.or(args[0].not(), args[1])
	}
	result := args[0]
	for _, x := range args[1:] {
		if n.Op == logic.Xnor {
			x = x.not()
		}
		result = c.xor(result, x)
	}
	return result
}

// sum returns whether the digits from the given one on lie in one of the cubes. Splitting on one digit at a time lets
// the equal parts of a truth table be one gate.
func (c *circuit) sum(digits []int, cubes []string, from int) signal {
	switch {
	case len(cubes) == 0:
		return never
	case from == len(digits):
		return always
	}
	var parts [3][]string
	for _, cube := range cubes {
		part := strings.IndexByte("01-", cube[from])
		parts[part] = append(parts[part], cube)
	}
	low := c.sum(digits, parts[0], from+1)
	high := c.sum(digits, parts[1], from+1)
	either := c.sum(digits, parts[2], from+1)
	if low == high {
		return c.or(low, either)
	}
	digit := c.literal(logic.Literal{Var: digits[from], Value: true})
	return c.or(c.and(digit.not(), low), c.and(digit, high), either)
}

// reaches returns whether the number that the digits spell is at least the bound if up is true, else at most the bound.
func (c *circuit) reaches(digits []int, bound uint64, up bool) signal {
	result := always
	for _, v := range slices.Backward(digits) {
		digit := c.literal(logic.Literal{Var: v, Value: up})
		if (bound&1 == 1) == up {
			result = c.and(digit, result)
		} else {
			result = c.or(digit, result)
		}
		bound >>= 1
	}
	return result
}

// feasibleFor returns where the constraints, the assumptions and the path conditions hold, and the value matters.
//
// It goes back to the assumptions and the path conditions themselves, and not to what was worked out from them for the
// minimizer.
func (c *circuit) feasibleFor(condition *logic.Condition) signal {
	var all []signal
	if condition.DontCare != nil {
		all = append(all, c.value(condition.DontCare).not())
	}
	if assumed := condition.Design.Assumed; assumed != nil {
		for _, assumption := range assumed.Stated {
			all = append(all, c.value(assumption.Root))
		}
	}
	for _, p := range condition.PathConditions() {
		all = append(all, c.value(p.Root))
	}
	return c.and(c.and(all...), c.satisfied(condition.AllConstraints()))
}

// satisfied returns a signal that can hold only outside the cubes of the constraints. Each is one clause, with no gate
// of its own, so the signal is good for assuming and not for negating.
func (c *circuit) satisfied(constraints []logic.Constraint) signal {
	if len(constraints) == 0 {
		return always
	}
	enabled := c.newInput()
	for _, constraint := range constraints {
		clause := make([]signal, 0, len(constraint.Cube)+1)
		for _, l := range constraint.Cube {
			clause = append(clause, c.literal(l).not())
		}
		c.require(append(clause, enabled.not())...)
	}
	return enabled
}
