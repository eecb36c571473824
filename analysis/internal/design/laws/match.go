package laws

import (
	"iter"
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/logic"
)

// The comments here speak of a sum and its terms. Each holds as well for a product and its factors, by the dual rule.

// A matcher yields the steps that some rule can take on f itself, not on the parts within its operands.
type matcher func(f *Formula) iter.Seq[Step]

// A direction says which parts of a formula come first.
type direction bool

const (
	outermost direction = false
	innermost direction = true
)

// steps yields those that the matchers find anywhere in f.
func (f *Formula) steps(first direction, matchers ...matcher) iter.Seq[Step] {
	return func(yield func(Step) bool) {
		here := func() bool {
			for _, match := range matchers {
				for step := range match(f) {
					step.Before = f
					if !yield(step) {
						return false
					}
				}
			}
			return true
		}
		if f.isLiteral() || first == outermost && !here() {
			return
		}
		for i := 0; i < len(f.args) && f.op != logic.Unit; i++ {
			for step := range f.args[i].steps(first, matchers...) {
				step.Before, step.After = f, f.replaced(i, step.After)
				step.path = slices.Concat([]int{i}, step.path)
				if !yield(step) {
					return
				}
			}
		}
		if first == innermost {
			here()
		}
	}
}

// firstStep returns the first of [Formula.steps], or nil.
func (f *Formula) firstStep(first direction, matchers ...matcher) *Step {
	for step := range f.steps(first, matchers...) {
		return &step
	}
	return nil
}

// once makes a matcher of a function that finds at most one step.
func once(find func(f *Formula) *Step) matcher {
	return func(f *Formula) iter.Seq[Step] {
		return func(yield func(Step) bool) {
			if step := find(f); step != nil {
				yield(*step)
			}
		}
	}
}

// eachTerm makes a matcher of a function that looks at one term of a sum.
func eachTerm(find func(f *Formula, i int) *Step) matcher {
	return func(f *Formula) iter.Seq[Step] {
		return func(yield func(Step) bool) {
			for i := 0; i < len(f.args) && f.isJunction(); i++ {
				if step := find(f, i); step != nil && !yield(*step) {
					return
				}
			}
		}
	}
}

// eachPair makes a matcher of a function that looks at two terms of a sum, in either order.
func eachPair(find func(f *Formula, i, j int) *Step) matcher {
	return func(f *Formula) iter.Seq[Step] {
		return func(yield func(Step) bool) {
			for i := 0; i < len(f.args) && f.isJunction(); i++ {
				for j := range f.args {
					if i == j {
						continue
					}
					if step := find(f, i, j); step != nil && !yield(*step) {
						return
					}
				}
			}
		}
	}
}

func stepOn(rule Rule, after *Formula, operands []int, with ...*Formula) *Step {
	return &Step{Rule: rule, With: with, After: after, operands: operands}
}

// placesOf returns where each wanted formula stands in a list, apart from the place skipped, or nil if one does not.
func placesOf(wanted, list []*Formula, skipped int) (places []int) {
	for _, w := range wanted {
		at := 0
		for at < len(list) && (at == skipped || !list[at].equals(w) || slices.Contains(places, at)) {
			at++
		}
		if at == len(list) {
			return nil
		}
		places = append(places, at)
	}
	return places
}

// factors returns those of a term.
func (f *Formula) factors(term int) []*Formula { return f.args[term].parts(dual(f.op)) }

// unary is X” = X, 0' = 1 and 1' = 0.
func unary(f *Formula) *Step {
	switch {
	case f.op != logic.Not:
	case f.args[0].op == logic.Not:
		return stepOn(involution, f.args[0].args[0], nil, f.args[0].args[0])
	case f.args[0].op == logic.Const:
		opposite := Const(!f.args[0].value)
		return &Step{Rule: Rule{Complement, f, opposite}, With: []*Formula{}, After: opposite}
	}
	return nil
}

// constant is X + 0 = X and X + 1 = 1.
func constant(f *Formula, i int) *Step {
	term := f.args[i]
	if term.op != logic.Const {
		return nil
	}
	rest := f.without(i)
	if term.value == (f.op == logic.Or) {
		return stepOn(domination[f.op], term, nil, rest)
	}
	return stepOn(identity[f.op], rest, nil, rest)
}

// complementary is X + X' = 1, where term i is X'. X may be several of the other terms.
func complementary(f *Formula, i int) *Step {
	if f.args[i].op != logic.Not {
		return nil
	}
	plain := f.args[i].args[0]
	places := placesOf(plain.parts(f.op), f.args, i)
	if places == nil {
		return nil
	}
	rule := complement[f.op]
	return stepOn(rule, f.replaced(i, rule.Right, places...), append(places, i), plain)
}

// absorb is X + X = X and X + XY = X, where term i is X and term j goes.
func absorb(f *Formula, i, j int) *Step {
	places := placesOf(f.factors(i), f.factors(j), -1)
	switch {
	case places == nil:
		return nil
	case len(places) < len(f.factors(j)):
		return stepOn(absorption[f.op], f.without(j), []int{i, j}, f.args[i], f.args[j].without(places...))
	case i < j:
		return stepOn(idempotence[f.op], f.without(j), []int{i, j}, f.args[i])
	}
	return nil
}

// absorbBySeveral is X + XY = X, where term j goes and X is several of the other terms.
func absorbBySeveral(f *Formula, j int) *Step {
	for k, factor := range f.factors(j) {
		if factor.op != f.op {
			continue
		}
		if places := placesOf(factor.args, f.args, j); places != nil {
			return stepOn(absorption[f.op], f.without(j), append(places, j), factor, f.args[j].without(k))
		}
	}
	return nil
}

// simplifyComplement is X + X'Y = X + Y, where term j is X'Y. X may be several of the other terms.
func simplifyComplement(f *Formula, j int) *Step {
	for k, factor := range f.factors(j) {
		if factor.op != logic.Not || factor == f.args[j] {
			continue
		}
		if places := placesOf(factor.args[0].parts(f.op), f.args, j); places != nil {
			rest := f.args[j].without(k)
			return stepOn(dropComplement[f.op], f.replaced(j, rest), append(places, j), factor.args[0], rest)
		}
	}
	return nil
}

// simplifyPlain is X' + XY = X' + Y, for the terms i and j.
func simplifyPlain(f *Formula, i, j int) *Step {
	if f.args[i].op != logic.Not {
		return nil
	}
	plain := f.args[i].args[0]
	places := placesOf(plain.parts(dual(f.op)), f.factors(j), -1)
	if places == nil || len(places) == len(f.factors(j)) {
		return nil
	}
	rest := f.args[j].without(places...)
	return stepOn(dropPlain[f.op], f.replaced(j, rest), []int{i, j}, plain, rest)
}

// combine is XY + XY' = X, for the terms i and j.
func combine(f *Formula, i, j int) *Step {
	for k, factor := range f.factors(j) {
		if factor.op != logic.Not || factor == f.args[j] {
			continue
		}
		plain := factor.args[0]
		parts := plain.parts(dual(f.op))
		if len(f.factors(i)) != len(f.factors(j))-1+len(parts) {
			continue
		}
		wanted := slices.Concat(parts, f.factors(j)[:k], f.factors(j)[k+1:])
		if placesOf(wanted, f.factors(i), -1) != nil {
			shared := f.args[j].without(k)
			return stepOn(combining[f.op], f.replaced(min(i, j), shared, max(i, j)), []int{i, j}, shared, plain)
		}
	}
	return nil
}

// factor is XY + XZ = X(Y + Z), for the terms i and j and all that they share.
func factor(f *Formula, i, j int) *Step {
	var shared []*Formula
	for _, candidate := range f.factors(i) {
		if i < j && placesOf(append(shared, candidate), f.factors(j), -1) != nil {
			shared = append(shared, candidate)
		}
	}
	if shared == nil || len(shared) == len(f.factors(i)) || len(shared) == len(f.factors(j)) {
		return nil
	}
	with := []*Formula{
		Join(dual(f.op), shared...),
		f.args[i].without(placesOf(shared, f.factors(i), -1)...),
		f.args[j].without(placesOf(shared, f.factors(j), -1)...),
	}
	rule := factoring[f.op]
	return stepOn(rule, f.replaced(i, rule.Right.instance(with), j), []int{i, j}, with...)
}

// consensusOf returns YZ for the terms XY and X'Z, and those three. It returns nil if the terms have no such form, or
// if YZ is 0. A factor that Y and Z share is written once.
func consensusOf(f *Formula, i, j int) (consensus *Formula, with []*Formula) {
	first, second := f.factors(i), f.factors(j)
	clashes, plain, negated := 0, -1, -1
	for k, a := range first {
		for l, b := range second {
			if b.negates(a) {
				plain, negated = k, l
			}
			if b.negates(a) || a.negates(b) {
				clashes++
			}
		}
	}
	if clashes != 1 || plain < 0 || len(first) == 1 || len(second) == 1 {
		return nil, nil
	}
	factors := slices.Concat(first[:plain], first[plain+1:])
	for l, b := range second {
		if l != negated && !slices.ContainsFunc(factors, b.equals) {
			factors = append(factors, b)
		}
	}
	with = []*Formula{first[plain], f.args[i].without(plain), f.args[j].without(negated)}
	return joinInOrder(dual(f.op), factors...), with
}

// removeConsensus is XY + X'Z + YZ = XY + X'Z, where the terms i and j stay.
func removeConsensus(f *Formula, i, j int) *Step {
	consensus, with := consensusOf(f, i, j)
	if consensus == nil {
		return nil
	}
	k := slices.IndexFunc(f.args, consensus.equals)
	if k < 0 || k == i || k == j {
		return nil
	}
	return stepOn(dropConsensus[f.op], f.without(k), []int{i, j, k}, with...)
}

// insertConsensus is the same rule from right to left.
func insertConsensus(f *Formula, i, j int) *Step {
	consensus, with := consensusOf(f, i, j)
	if consensus == nil || slices.ContainsFunc(f.args, consensus.equals) {
		return nil
	}
	last := max(i, j)
	return stepOn(addConsensus[f.op], f.replaced(last, Join(f.op, f.args[last], consensus)), []int{i, j}, with...)
}

// distribute is X + YZ = (X + Y)(X + Z), where term j is YZ and X is the terms at some other places.
func distribute(f *Formula, j int, others []int) *Step {
	var spread, copies []*Formula
	for _, i := range others {
		spread = append(spread, f.args[i])
	}
	common := Join(f.op, spread...)
	for _, part := range f.args[j].args {
		if others[0] < j {
			copies = append(copies, joinInOrder(f.op, common, part))
		} else {
			copies = append(copies, joinInOrder(f.op, part, common))
		}
	}
	after := f.replaced(j, Join(dual(f.op), copies...), others...)
	step := stepOn(distribution[f.op], after, slices.Concat(others, []int{j}))
	if len(copies) == 2 {
		step.With = slices.Concat([]*Formula{common}, f.args[j].args)
	}
	return step
}

// pushNot is De Morgan's law.
func pushNot(f *Formula) *Step {
	if f.op != logic.Not || !f.args[0].isJunction() {
		return nil
	}
	under := f.args[0]
	negated := make([]*Formula, len(under.args))
	for i, arg := range under.args {
		negated[i] = Not(arg)
	}
	step := stepOn(deMorgan[under.op], Join(dual(under.op), negated...), nil)
	if len(negated) == 2 {
		step.With = under.args
	}
	return step
}

// define writes out a name, or a gate other than AND, OR and NOT. Where a gate has two definitions, the one whose
// outer operator is the given one comes first.
func define(outer logic.Op) matcher {
	return func(f *Formula) iter.Seq[Step] {
		var steps []Step
		if f.op == logic.Unit {
			steps = append(steps, Step{Rule: Rule{Law: Definition}, After: f.args[0]})
		}
		for _, right := range definitions[f.op] {
			rule := Rule{Definition, Gate(f.op, f.text, x, y), right}
			steps = append(steps, *stepOn(rule, right.instance(f.args), nil, f.args...))
		}
		if outer == logic.And {
			slices.Reverse(steps)
		}
		return slices.Values(steps)
	}
}
