package facts

import (
	"go/constant"
	"go/token"
	"slices"
)

// A Relation is the set of outcomes for which a comparison holds.
type Relation uint8

// The outcomes of comparing two values.
const (
	Less Relation = 1 << iota
	Equal
	Greater
	Unordered // as with NaN
)

// NotEqual is the relation of !=, which also holds between unordered values.
const NotEqual = Less | Greater | Unordered

// Mirror returns the relation with its operands swapped.
func (r Relation) Mirror() Relation { return r&(Equal|Unordered) | r&Less<<2 | r&Greater>>2 }

// Ordering reports whether r tells less from greater.
func (r Relation) Ordering() bool { return r != r.Mirror() }

// A Domain is what is known of the values that are compared. Each promises more than the one before.
type Domain uint8

// The domains.
const (
	Partial  Domain = iota // two values may be unordered
	Total                  // any two values are ordered
	Integers               // no value lies between n and n+1
	Naturals               // nor below 0
)

// A Comparison relates an operand to another, or to a constant. Operands are equal strings if they are sure to have the
// same value.
type Comparison struct {
	Left     string
	Relation Relation
	Domain   Domain
	Right    string         // the other operand, or "" if it is a literal
	Constant constant.Value // its value, if no build can change it: a number or a string
}

// A sample stands for all values of an operand that no comparison tells apart: the constant value itself if side is
// Equal, those just below or above it if side is Less or Greater, and NaN if it is Unordered.
type sample struct {
	value constant.Value
	side  Relation
}

// holds reports whether c is true of the sample.
func (s sample) holds(c *Comparison) bool {
	outcome := s.side
	if s.value != nil {
		switch compare(s.value, c.Constant) {
		case -1:
			outcome = Less
		case 1:
			outcome = Greater
		}
	}
	return c.Relation&outcome != 0
}

func compare(a, b constant.Value) int {
	switch {
	case constant.Compare(a, token.LSS, b):
		return -1
	case constant.Compare(a, token.GTR, b):
		return 1
	}
	return 0
}

// pairSamples returns the outcomes of comparing two unknown values.
func pairSamples(domain Domain) []sample {
	samples := []sample{{side: Less}, {side: Equal}, {side: Greater}}
	if domain == Partial {
		samples = append(samples, sample{side: Unordered})
	}
	return samples
}

// constantSamples returns a sample for each constant and for each stretch around them that holds a value.
func constantSamples(constants []constant.Value, domain Domain) []sample {
	slices.SortFunc(constants, compare)
	constants = slices.CompactFunc(constants, func(a, b constant.Value) bool { return compare(a, b) == 0 })
	var samples []sample
	if domain != Naturals || constant.Sign(constants[0]) != 0 {
		samples = append(samples, sample{constants[0], Less})
	}
	for i, value := range constants {
		samples = append(samples, sample{value, Equal})
		adjacent := domain >= Integers && i+1 < len(constants) &&
			compare(constant.BinaryOp(value, token.ADD, constant.MakeInt64(1)), constants[i+1]) == 0
		if !adjacent {
			samples = append(samples, sample{value, Greater})
		}
	}
	if domain == Partial {
		samples = append(samples, sample{side: Unordered})
	}
	return samples
}
