package laws

import (
	"iter"
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/logic"
)

// tidying has the rules that make a formula shorter, apart from consensus, with the most telling first.
var tidying = []matcher{
	once(unary), eachTerm(constant), eachTerm(complementary), eachPair(absorb), eachTerm(absorbBySeveral),
	eachPair(combine), eachTerm(simplifyComplement), eachPair(simplifyPlain),
}

// shortening has all of them.
var shortening = append(slices.Clip(tidying), eachPair(removeConsensus))

// next returns the step that a textbook would take towards two levels with the given outer operator: shorten if you
// can, else write out other gates, push the NOTs inwards, and multiply out. It returns nil at two levels that no rule
// shortens.
func next(f *Formula, outer logic.Op) *Step {
	if step := f.firstStep(outermost, shortening...); step != nil {
		return step
	}
	// A definition may repeat its operands, so those are simplified first.
	if step := f.firstStep(innermost, define(outer)); step != nil {
		return step
	}
	if step := f.firstStep(outermost, once(pushNot)); step != nil {
		return step
	}
	// For a sum of products, (X + Y)(X + Z) = X + YZ spares three terms that multiplying out would make.
	if step := f.firstStep(innermost, only(dual(outer), eachPair(factor))); step != nil {
		return step
	}
	return f.firstStep(innermost, only(dual(outer), multiplyOut))
}

// choices yields every step that is worth trying.
func choices(f *Formula, outer logic.Op) iter.Seq[Step] {
	growing := []matcher{
		define(outer), once(pushNot), eachPair(factor), only(dual(outer), multiplyOut), eachPair(insertConsensus),
	}
	return f.steps(outermost, slices.Concat(shortening, growing)...)
}

// only restricts a matcher to Ands or to Ors.
func only(op logic.Op, match matcher) matcher {
	return func(f *Formula) iter.Seq[Step] {
		if f.op != op {
			return slices.Values([]Step(nil))
		}
		return match(f)
	}
}

// multiplyOut distributes over each bracket of a product: first all its factors that are no brackets, then each factor
// alone.
func multiplyOut(f *Formula) iter.Seq[Step] {
	return func(yield func(Step) bool) {
		var brackets, plain []int
		for i, arg := range f.args {
			if arg.isJunction() {
				brackets = append(brackets, i)
			} else {
				plain = append(plain, i)
			}
		}
		for _, j := range brackets {
			if plain != nil && !yield(*distribute(f, j, plain)) {
				return
			}
			for i := range f.args {
				if i != j && !slices.Equal(plain, []int{i}) && !yield(*distribute(f, j, []int{i})) {
					return
				}
			}
		}
	}
}
