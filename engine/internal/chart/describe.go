package chart

import (
	"fmt"
	"slices"

	"github.com/boolsp/boolsp/engine/internal/cube"
	"github.com/boolsp/boolsp/engine/internal/steps"
)

// Describe records the essential primes and the choices that remain. If the rows stand for points that have names,
// point gives those.
func (c Chart) Describe(log *steps.Log, point func(row int) any) {
	var essential []int32
	for j, is := range c.Essential {
		if is {
			essential = append(essential, int32(j))
		}
	}
	log.Heading("Choosing the cover")
	log.Say("A prime is essential if it alone covers some ON minterm. Essential primes: ",
		steps.Terms(c.Cubes(essential)), ".")
	if len(c.Rows) == 0 {
		log.Say("Nothing is left to cover.")
		return
	}
	log.Say("For the ON minterms that they leave, a cover needs a prime from each row. " +
		"Branch and bound finds the cheapest choices.")
	head := "Choice"
	if point != nil {
		head = "Minterm"
	}
	table := log.Table(head, "Covered by")
	seen := map[string]bool{}
	for i, row := range c.Rows {
		if point != nil {
			table.Add(func() []any { return []any{point(i), steps.Terms(c.Cubes(row))} })
		} else if key := fmt.Sprint(row); !seen[key] {
			seen[key] = true
			table.Add(func() []any { return []any{len(seen), steps.Terms(c.Cubes(row))} })
		}
	}
}

// DescribePrimes records the list of primes.
func (c Chart) DescribePrimes(log *steps.Log) {
	log.Heading("Primes")
	log.Say("A prime is a product that covers no OFF minterm, but would if it lost any literal. " +
		"Those that cover only don't-cares are left out.")
	table := log.Table("Prime", "Literals")
	for _, prime := range slices.SortedFunc(slices.Values(c.Primes), cube.Compare) {
		table.Add(func() []any { return []any{prime, prime.Size()} })
	}
}
