package network

import (
	"github.com/boolsp/boolsp/engine/internal/budget"
	"github.com/boolsp/boolsp/engine/internal/formula"
)

// gateWork is the price of making or looking up one gate.
const gateWork = 100

// Of returns a graph with an output for each formula, gate for gate as those are written.
func Of(meter *budget.Meter, inputs int, formulas ...*formula.Node) *Graph {
	t := translator{Graph: New(inputs), meter: meter, signals: map[*formula.Node]Signal{}}
	for _, n := range formulas {
		t.Outputs = append(t.Outputs, t.signal(n))
	}
	return t.Swept()
}

type translator struct {
	*Graph
	meter   *budget.Meter
	signals map[*formula.Node]Signal
}

func (t translator) signal(n *formula.Node) Signal {
	s, ok := t.signals[n]
	if ok {
		return s
	}
	operands := make([]Signal, len(n.Args))
	for i, arg := range n.Args {
		operands[i] = t.signal(arg)
	}
	switch n.Op {
	case formula.Var:
		s = Input(n.Input)
	case formula.Sealed:
		s = operands[0]
	case formula.Not:
		s = operands[0].Not()
	case formula.Xor:
		s = t.Xor(operands[0], operands[1])
	case formula.And:
		s = t.tree(t.And, True, operands)
	case formula.Or:
		s = t.tree(t.Or, False, operands)
	case formula.List:
		s = t.list(n)
	}
	t.signals[n] = s
	return s
}

// tree joins operands in a balanced tree, which keeps the circuit shallow.
func (t translator) tree(join func(a, b Signal) Signal, neutral Signal, operands []Signal) Signal {
	t.meter.Spend(gateWork)
	switch len(operands) {
	case 0:
		return neutral
	case 1:
		return operands[0]
	}
	half := (len(operands) + 1) / 2
	return join(t.tree(join, neutral, operands[:half]), t.tree(join, neutral, operands[half:]))
}

func (t translator) list(n *formula.Node) Signal {
	var terms []Signal
	for _, c := range n.Cubes {
		var literals []Signal
		for l := range c.Literals() {
			literal := Input(l.Input())
			if !l.Value() {
				literal = literal.Not()
			}
			literals = append(literals, literal)
		}
		terms = append(terms, t.tree(t.And, True, literals))
	}
	for _, r := range n.Ranges {
		terms = append(terms, t.interval(n.Digits, r))
	}
	return t.tree(t.Or, False, terms)
}

// interval returns the test that a number lies in a range, in at most two gates for each digit. The leading digits on
// which both ends agree are compared for equality. The next digit tells which end the rest has to be held against.
func (t translator) interval(digits []int, r formula.Range) Signal {
	equal := True
	for i, input := range digits {
		t.meter.Spend(2 * gateWork)
		rest := digits[i+1:]
		digit := Input(input)
		low, high := r.First>>len(rest)&1, r.Last>>len(rest)&1
		if low != high {
			above := t.atLeast(rest, r.First, 0)
			below := t.atLeast(rest, ^r.Last, 1)
			return t.And(equal, t.And(t.Or(digit, above), t.Or(digit.Not(), below)))
		}
		equal = t.And(equal, digit^Signal(1-low))
	}
	return equal
}

// atLeast compares digits with as many low bits of a bound. With an inversion of 1, it takes their inverses.
func (t translator) atLeast(digits []int, bound uint64, inversion Signal) Signal {
	holds := True
	for place := range digits {
		digit := Input(digits[len(digits)-1-place]) ^ inversion
		if bound>>place&1 == 1 {
			holds = t.And(digit, holds)
		} else {
			holds = t.Or(digit, holds)
		}
	}
	return holds
}
