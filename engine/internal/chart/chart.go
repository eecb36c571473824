// Package chart finds the cheapest covers among a list of primes. It is the last step of every method that ends in a
// prime chart: a table with a column for each prime and a row for each point that has to be covered.
package chart

import (
	"slices"

	"github.com/boolsp/boolsp/engine/internal/budget"
	"github.com/boolsp/boolsp/engine/internal/covering"
	"github.com/boolsp/boolsp/engine/internal/cube"
)

// A Goal says which covers are wanted.
type Goal struct {
	ByLiterals bool // fewest literals, then fewest terms; else the reverse
	Forms      int  // if not 0, list the equally cheap covers, up to this many
	Effort     covering.Effort
	Watch      func(cost, floor int) // if not nil, it is told of progress in the first part of the cost
}

// Aim translates g for the covering solver. Fixed is the cost of the essential primes, which the solver does not see.
func (g Goal) Aim(fixed int) covering.Aim {
	aim := covering.Aim{Effort: g.Effort, Forms: g.Forms}
	if g.Watch != nil {
		aim.Watch = func(cost, floor int) { g.Watch(fixed+cost, fixed+floor) }
	}
	return aim
}

// Cost returns the cost of a term with the given number of literals.
func (g Goal) Cost(literals int) covering.Cost {
	if g.ByLiterals {
		return covering.Cost{literals, 1}
	}
	return covering.Cost{1, literals}
}

// A Term is one cube of a cover.
type Term struct {
	Cube    cube.Cube
	Outputs []int // the outputs that use it, in ascending order; nil where there is only one
}

// Terms returns the cubes as a cover of a single output.
func Terms(cubes []cube.Cube) []Term {
	terms := make([]Term, len(cubes))
	for i, c := range cubes {
		terms[i].Cube = c
	}
	return terms
}

// An Answer is what a method has found.
type Answer struct {
	Forms       [][]Term // at least one; all have the same cost
	Floor       int      // no cover is cheaper in the first part of the cost
	Irredundant bool     // no term or literal can go
	Proven      bool     // no cover is cheaper
	Complete    bool     // no other cover is as cheap
}

// A Chart holds primes, and the choices among them that the essential ones leave.
type Chart struct {
	Primes    []cube.Cube
	Essential []bool
	Rows      [][]int32 // ascending numbers of primes; a cover takes one from each row
}

// A Source works out the chart of a function in two steps, since a list of primes needs only the first.
type Source interface {
	Primes(*budget.Meter) (primes []cube.Cube, essential []bool)
	Rows(*budget.Meter) [][]int32
}

// Of returns the chart of a source.
func Of(meter *budget.Meter, s Source) Chart {
	primes, essential := s.Primes(meter)
	return Chart{primes, essential, s.Rows(meter)}
}

// Choose returns the cheapest covers as numbers of primes, the essential ones among them. It always returns a cover,
// however early the meter refuses.
func (c Chart) Choose(meter *budget.Meter, goal Goal) covering.Solution {
	fixed, floor := make([]int32, 0, len(c.Primes)), 0
	costs := make([]covering.Cost, len(c.Primes))
	for j, prime := range c.Primes {
		costs[j] = goal.Cost(prime.Size())
		if c.Essential[j] {
			fixed = append(fixed, int32(j))
			floor += costs[j][0]
		}
	}
	solution := covering.Solve(meter, c.Rows, costs, goal.Aim(floor))
	solution.Floor += floor
	for i, chosen := range solution.Covers {
		if i > 0 {
			fixed = slices.Clip(fixed)
		}
		solution.Covers[i] = append(fixed, chosen...)
	}
	return solution
}

// Solve returns the cheapest covers of a single output.
func (c Chart) Solve(meter *budget.Meter, goal Goal) Answer {
	solution := c.Choose(meter, goal)
	answer := Answer{Floor: solution.Floor, Irredundant: true, Proven: solution.Proven, Complete: solution.Complete}
	for _, cover := range solution.Covers {
		terms := make([]Term, len(cover))
		for i, j := range cover {
			terms[i].Cube = c.Primes[j]
		}
		answer.Forms = append(answer.Forms, terms)
	}
	return answer
}

// SolveShared returns the cheapest covers of several outputs, given for each all its rows, those of the essential
// primes too.
func (c Chart) SolveShared(meter *budget.Meter, goal Goal, rows [][][]int32) Answer {
	solution := c.Choose(meter, goal)
	// Short of a proof, a term may be left with fewer outputs than could use it, and so with a literal to spare.
	answer := Answer{
		Floor:       solution.Floor,
		Irredundant: solution.Proven,
		Proven:      solution.Proven,
		Complete:    solution.Complete,
	}
	for i, chosen := range solution.Covers {
		if i > 0 && meter.Err() != nil {
			answer.Complete = false
			break
		}
		answer.Forms = append(answer.Forms, c.distribute(meter, chosen, rows))
	}
	return answer
}

// distribute gives each output the fewest of the chosen primes that cover its rows.
func (c Chart) distribute(meter *budget.Meter, chosen []int32, rows [][][]int32) []Term {
	slices.Sort(chosen)
	terms := make([]Term, len(chosen))
	costs := make([]covering.Cost, len(chosen))
	for k, j := range chosen {
		terms[k].Cube = c.Primes[j]
		costs[k] = Goal{}.Cost(c.Primes[j].Size())
	}
	for output, all := range rows {
		left := make([][]int32, len(all))
		for r, holders := range all {
			meter.Allow(32 + 8*len(holders))
			for _, j := range holders {
				if k, ok := slices.BinarySearch(chosen, j); ok {
					left[r] = append(left[r], int32(k))
				}
			}
		}
		for _, k := range covering.Solve(meter, left, costs, covering.Aim{}).Covers[0] {
			terms[k].Outputs = append(terms[k].Outputs, output)
		}
	}
	return terms
}

// Cubes returns the primes with the given numbers in textbook order.
func (c Chart) Cubes(numbers []int32) []cube.Cube {
	cubes := make([]cube.Cube, len(numbers))
	for i, j := range numbers {
		cubes[i] = c.Primes[j]
	}
	slices.SortFunc(cubes, cube.Compare)
	return cubes
}
