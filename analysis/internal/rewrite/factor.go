package rewrite

import (
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/engine"
)

// factored returns the terms with common parts taken out, by algebraic division: ab + ac + d gives a(b + c) + d. The
// terms are those of an irredundant cover, so none is a part of another. The result is short, but not proven to be the
// shortest.
func (x *index) factored(terms []term, form engine.Form) *logic.Node {
	outer, inner := gates(form)
	// A product that is taken out stands in the place of its first term.
	operands := make([]*logic.Node, len(terms))
	open := slices.Clone(terms)
	for {
		quotient := quotientOf(open)
		if quotient == nil {
			break
		}
		divisor, used := divide(open, quotient)
		factors := logic.Gate(inner, x.factored(divisor, form), x.factored(quotient, form)).Flat()
		slices.SortStableFunc(factors, func(m, n *logic.Node) int { return x.firstPlace(m) - x.firstPlace(n) })
		operands[slices.Min(used)] = logic.Gate(inner, factors...)
		for _, i := range used {
			open[i] = nil
		}
	}
	for i, t := range open {
		if t != nil || len(terms[i]) == 0 {
			operands[i] = x.term(t, inner)
		}
	}
	return logic.Gate(outer, slices.DeleteFunc(operands, func(n *logic.Node) bool { return n == nil })...)
}

func (x *index) firstPlace(n *logic.Node) int {
	first := len(x.place)
	for _, atom := range n.Atoms() {
		first = min(first, x.place[atom.Var])
	}
	return first
}

// quotientOf returns the terms that hold the most frequent literal, without all that they have in common. It returns
// nil if no literal stands twice.
func quotientOf(terms []term) (quotient []term) {
	times := map[logic.Literal]int{}
	all := slices.Concat(terms...)
	for _, l := range all {
		times[l]++
	}
	if len(times) == len(all) {
		return nil
	}
	frequent := slices.MaxFunc(all, func(k, l logic.Literal) int { return times[k] - times[l] })
	var common term
	for _, t := range terms {
		if slices.Contains(t, frequent) {
			quotient = append(quotient, t)
			if common == nil {
				common = t
			}
			common = common.without(common.without(t))
		}
	}
	for i, t := range quotient {
		quotient[i] = t.without(common)
	}
	return quotient
}

// divide returns every d such that d·q is among the terms for each q of the quotient, and the places of those terms.
func divide(terms, quotient []term) (divisor []term, used []int) {
	for _, t := range terms {
		d := t.without(quotient[0])
		var places []int
		for _, q := range quotient {
			isProduct := func(u term) bool { return len(u) == len(d)+len(q) && u.without(d).equal(q) }
			if i := slices.IndexFunc(terms, isProduct); i >= 0 {
				places = append(places, i)
			}
		}
		if t != nil && len(d)+len(quotient[0]) == len(t) && len(places) == len(quotient) {
			divisor = append(divisor, d)
			used = append(used, places...)
		}
	}
	return divisor, used
}

func (t term) without(u term) term {
	return slices.DeleteFunc(slices.Clone(t), func(l logic.Literal) bool { return slices.Contains(u, l) })
}

func (t term) equal(u term) bool { return len(t) == len(u) && len(t.without(u)) == 0 }
