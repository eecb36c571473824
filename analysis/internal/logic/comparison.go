package logic

import (
	"go/constant"
	"strings"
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
	return opposite.Operator()
}

// Operator returns the one that C has for a relation, or "".
func (r Relation) Operator() string {
	for operator, relation := range relations {
		if relation == r {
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

// hasConstant reports whether the right side has a value that can be put in order.
func (c *Comparison) hasConstant() bool {
	if c.Constant == nil {
		return false
	}
	kind := c.Constant.Kind()
	return kind == constant.Int || kind == constant.Float || kind == constant.String
}

// Family returns what the constants of one list have in common, given the text of one: their quotes, that they are
// numbers, or the start of their names.
func Family(constant string) string {
	switch first := constant[0]; {
	case first == '"' || first == '\'':
		return "quoted"
	case '0' <= first && first <= '9' || first == '-':
		return "number"
	case strings.ContainsAny(constant, ".:"):
		return constant[:strings.LastIndexAny(constant, ".:")]
	}
	return constant[:strings.IndexByte(constant, '_')+1]
}
