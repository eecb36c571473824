package flow

import (
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/ir"
)

// An operandSet has the IDs of the values that some atoms are about, sorted. An ID stands twice if two atoms are about
// its value.
type operandSet []int

// operandsOf returns the operands of a term: both sides of each comparison, and each other atom itself.
func (r *Result) operandsOf(term *ir.Term) operandSet {
	var operands operandSet
	for atom := range term.Atoms() {
		v := r.function.Canonical(atom.Value)
		if v.Op != ir.Compare {
			operands = append(operands, v.ID)
			continue
		}
		left, right := r.function.Canonical(v.Args[0]), r.function.Canonical(v.Args[1])
		operands = append(operands, left.ID)
		// `x == 0` and `y == 0` have nothing to do with each other.
		if right.Op != ir.Const || left.Op == ir.Const {
			operands = append(operands, right.ID)
		}
	}
	return operands.sorted()
}

func (s operandSet) sorted() operandSet {
	slices.Sort(s)
	return s
}

func (s operandSet) meets(other operandSet) bool {
	return slices.ContainsFunc(s, func(id int) bool {
		_, found := slices.BinarySearch(other, id)
		return found
	})
}

func (s operandSet) repeats() bool {
	for i := 1; i < len(s); i++ {
		if s[i] == s[i-1] {
			return true
		}
	}
	return false
}
