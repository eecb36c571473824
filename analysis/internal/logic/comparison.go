package logic

import (
	"go/constant"
	"go/token"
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

var relations = map[string]Relation{
	"==": Equal, "!=": NotEqual, "<": Less, "<=": Less | Equal, ">": Greater, ">=": Greater | Equal,
}

// RelationOf returns the relation of an operator as C spells it, or 0 if that is no comparison.
func RelationOf(operator string) Relation { return relations[operator] }

// Opposite returns the operator, as C spells it, that holds just where r does not, or "" if the domain has none.
func (r Relation) Opposite(domain Domain) string {
	opposite := r ^ (Less | Equal | Greater | Unordered)
	if r.Ordering() && domain >= Total {
		opposite &^= Unordered
	}
	for operator, relation := range relations {
		if relation == opposite {
			return operator
		}
	}
	return ""
}

// Mirror returns the relation with its operands swapped.
func (r Relation) Mirror() Relation { return r&(Equal|Unordered) | r&Less<<2 | r&Greater>>2 }

// Ordering reports whether r tells less from greater.
func (r Relation) Ordering() bool { return r != r.Mirror() }

// A Domain is what is known of the values that are compared. Each promises more than the one before.
type Domain int8

// The domains.
const (
	Loose    Domain = iota - 1 // == need not agree with the order, as in `null >= 0` and `null <= null`
	Partial                    // two values may be unordered
	Total                      // any two values are ordered
	Integers                   // no value lies between n and n+1
	Naturals                   // nor below 0
)

// A Comparison relates an operand to another, or to a constant. The right side is one of three things:
//
//	x < y      Right is set
//	x < 5      Constant is set
//	x == Red   both are set: a named constant whose value no build can change
type Comparison struct {
	Left, Right Operand
	Relation    Relation
	Domain      Domain
	Constant    constant.Value // a number or a string
}

// A sample stands for all values of an operand that no comparison tells apart: the constant value itself if side is
// Equal, those just below or above it if side is Less or Greater, and NaN if it is Unordered.
type sample struct {
	rank int // of the constant among the sorted ones, from 1, or 0 if there is none
	side Relation
	odd  bool // == says the opposite of what the side would have it say
}

// holds reports whether c is true of the sample, given the rank of its constant.
func (s sample) holds(c *Comparison, rank int) bool {
	outcome := s.side
	if s.rank > 0 && s.rank < rank {
		outcome = Less
	} else if s.rank > rank {
		outcome = Greater
	}
	return (c.Relation&outcome != 0) != (s.odd && outcome == s.side && !c.Relation.Ordering())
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
	if domain <= Partial {
		samples = append(samples, sample{side: Unordered})
	}
	if domain == Loose {
		samples = append(samples, sample{side: Equal, odd: true}, sample{side: Unordered, odd: true})
	}
	return samples
}

// constantSamples returns a sample for each of the sorted, distinct constants and for each stretch around them that holds a value.
func constantSamples(constants []constant.Value, domain Domain) []sample {
	var samples []sample
	if domain != Naturals || constant.Sign(constants[0]) != 0 {
		samples = append(samples, sample{rank: 1, side: Less})
	}
	for i, value := range constants {
		if samples = append(samples, sample{rank: i + 1, side: Equal}); domain == Loose {
			samples = append(samples, sample{i + 1, Equal, true})
		}
		adjacent := domain >= Integers && i+1 < len(constants) &&
			compare(constant.BinaryOp(value, token.ADD, constant.MakeInt64(1)), constants[i+1]) == 0
		if !adjacent {
			samples = append(samples, sample{rank: i + 1, side: Greater})
		}
	}
	if domain <= Partial {
		samples = append(samples, sample{side: Unordered})
	}
	return samples
}
