package chart

import (
	"math/bits"
	"slices"

	"github.com/boolsp/boolsp/engine/internal/covering"
	"github.com/boolsp/boolsp/engine/internal/steps"
)

const (
	// maxProducts is the most products that Petrick's method keeps at any step.
	maxProducts = 1000
	// maxByHand is the most that a reader is given, as long as dominance can make them fewer.
	maxByHand = 20
	// describingWork bounds the work on a chart that is only shown.
	describingWork = 100_000_000
)

// A product of Petrick's method has a bit for each prime that is left in the chart.
type product uint64

// members returns the primes of p, given those that are left.
func (p product) members(left []int32) (primes []int32) {
	for ; p != 0; p &= p - 1 {
		primes = append(primes, left[bits.TrailingZeros64(uint64(p))])
	}
	return primes
}

// times multiplies a sum of products, of which none absorbs another, by a sum of single primes.
func times(products []product, sum product) (result, absorbed []product) {
	for _, p := range products {
		if p&sum != 0 {
			result = append(result, p)
		}
	}
	// A product that grows can be absorbed only by one that has stayed as it was.
	stayed := len(result)
	for _, p := range products {
		for rest := sum; rest != 0 && p&sum == 0; rest &= rest - 1 {
			grown := p | rest&-rest
			if slices.ContainsFunc(result[:stayed], func(q product) bool { return q&^grown == 0 }) {
				absorbed = append(absorbed, grown)
			} else {
				result = append(result, grown)
			}
		}
	}
	return result, absorbed
}

// sumOf returns the primes of a minterm, given those that are left.
func (w *working) sumOf(point int, left []int32) (sum product) {
	for _, j := range w.holders(point) {
		sum |= 1 << slices.Index(left, j)
	}
	return sum
}

// tooLongByHand reports whether Petrick's method has more than maxByHand products at some step.
func (w *working) tooLongByHand() bool {
	left, _ := w.rows()
	products := []product{0}
	for i := 0; i < len(w.open) && len(products) <= maxByHand; i++ {
		products, _ = times(products, w.sumOf(w.open[i], left))
	}
	return len(products) > maxByHand
}

// petrick returns the cheapest covers of a chart that cannot be reduced, or nil if there are too many products or the
// meter refuses.
func (w *working) petrick(goal Goal) [][]int32 {
	left, _ := w.rows()
	spell := func(p product) any { return labels(p.members(left), "") }
	sum := func(point int) any { return steps.P("(", labels(w.holders(point), " + "), ")") }
	w.log.Heading("Petrick's method")
	w.log.Say("Each minterm that is left has a choice of primes, and neither rule of dominance applies: ",
		"the chart is cyclic. A label is 1 if its prime is taken. ",
		"A minterm is covered if the sum of its labels is 1, and all are covered if the product of those sums is 1:")
	w.log.Say(steps.List(w.open, " ", sum))
	w.log.Say("Multiply it out, one sum at a time. A product that already has a label of the sum stays as it is, ",
		"since X(X + Y) = X. Any other is multiplied by each label. ",
		"A product that has all the labels of another is absorbed, since X + XY = X.")
	table := w.log.Table("Minterm", "Times", "Gives", "Absorbed")
	products := []product{0}
	for _, point := range w.open {
		factor := w.sumOf(point, left)
		if !w.meter.Allow(len(products) * len(products) * bits.OnesCount64(uint64(factor))) {
			return nil
		}
		var absorbed []product
		products, absorbed = times(products, factor)
		if len(products) > maxProducts {
			w.giveUp("The next sum gives more than 1,000 products.")
			return nil
		}
		table.Add(func() []any {
			gives := steps.List(products, " + ", spell)
			return []any{w.Name([]int{point}), sum(point), gives, steps.List(absorbed, ", ", spell)}
		})
	}
	choices := make([][]int32, len(products))
	for i, p := range products {
		choices[i] = p.members(left)
	}
	return w.cheapest(goal, choices)
}

// cheapest returns the covers that the cheapest of some choices make with the primes that are taken.
func (w *working) cheapest(goal Goal, choices [][]int32) (covers [][]int32) {
	literals := func(choice []int32) (n int) {
		for _, j := range choice {
			n += w.Primes[j].Size()
		}
		return n
	}
	cost := func(choice []int32) (sum covering.Cost) {
		for _, j := range choice {
			sum = sum.Plus(goal.Cost(w.Primes[j].Size()))
		}
		return sum
	}
	slices.SortFunc(choices, func(a, b []int32) int {
		first, second := cost(a), cost(b)
		if first == second {
			return slices.Compare(a, b)
		}
		return slices.Compare(first[:], second[:])
	})
	w.log.Say("Each product of the last line is one way to cover what is left.")
	table := w.log.Table("Product", "Primes", "Terms", "Literals", "Cheapest")
	for _, choice := range choices {
		verdict := "no"
		if cost(choice) == cost(choices[0]) {
			verdict = "yes"
			covers = append(covers, slices.Concat(w.taken, choice))
		}
		table.Add(func() []any {
			return []any{labels(choice, ""), steps.Sum(w.cubes(choice)), len(choice), literals(choice), verdict}
		})
	}
	if len(w.taken) > 0 {
		w.log.Say("Each cheapest one makes a cover with the primes taken before: ", steps.Terms(w.cubes(w.taken)), ".")
	}
	return covers
}
