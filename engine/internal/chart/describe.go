package chart

import (
	"fmt"
	"slices"

	"github.com/boolsp/boolsp/engine/internal/budget"
	"github.com/boolsp/boolsp/engine/internal/cube"
	"github.com/boolsp/boolsp/engine/internal/formula"
	"github.com/boolsp/boolsp/engine/internal/minterm"
	"github.com/boolsp/boolsp/engine/internal/steps"
)

// Describe records the choice of a cover among the primes of f. If its minterms are few enough to name, the chart is
// worked in full.
func (c Chart) Describe(meter *budget.Meter, f formula.Function, goal Goal, log *steps.Log) {
	if on, _, ok := minterm.Named(meter, f); ok {
		primes := slices.SortedFunc(slices.Values(c.Primes), cube.Compare)
		var s Full
		err := budget.Try(func() { s = OfMinterms(meter.Spare(describingWork), minterm.Width(f.Inputs), primes, on) })
		if err == nil {
			s.Describe(meter, goal, log)
			return
		}
	}
	c.outline(log)
}

// outline records the essential primes and the choices that remain, without a list of minterms.
func (c Chart) outline(log *steps.Log) {
	var essential []int32
	for j, is := range c.Essential {
		if is {
			essential = append(essential, int32(j))
		}
	}
	log.Heading("The prime chart")
	log.Say("A prime is essential if it alone covers some ON minterm. Essential primes: ",
		steps.Terms(c.Cubes(essential)), ".")
	if len(c.Rows) == 0 {
		log.Say("Nothing is left to cover.")
		return
	}
	log.Say("The minterms are too many to list. Each row below stands for an ON minterm that is left, ",
		"and gives a product in which it lies. A cover needs a prime from each row. ",
		"A search by branch and bound finds the cheapest: it tries a prime both in the cover and out of it, ",
		"and abandons each branch that cannot beat the best cover so far.")
	table := log.Table("A minterm of", "Covered only by")
	seen := map[string]bool{}
	for _, row := range c.Rows {
		key := fmt.Sprint(row)
		if seen[key] {
			continue
		}
		seen[key] = true
		table.Add(func() []any {
			shared := slices.Clone(c.Primes[row[0]])
			for _, j := range row {
				shared.Merge(c.Primes[j])
			}
			return []any{shared, steps.Terms(c.Cubes(row))}
		})
	}
}

// DescribePrimes records the list of primes.
func (c Chart) DescribePrimes(log *steps.Log) {
	log.Heading("Primes")
	log.Say("This search computes all primes at once, and leaves out those that cover only don't-cares. ",
		"To check one, see that it covers no OFF minterm, and that it would without any one of its literals. ",
		"The method quine-mccluskey finds them step by step.")
	table := log.Table("Prime", "Literals", "Minterms")
	for _, prime := range slices.SortedFunc(slices.Values(c.Primes), cube.Compare) {
		table.Add(func() []any { return []any{prime, prime.Size(), steps.Minterms(prime)} })
	}
}
