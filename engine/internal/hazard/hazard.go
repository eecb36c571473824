// Package hazard finds the cheapest covers without static hazards.
//
// A cover has such a hazard where one input changes between two of its ones and no single term holds both. So beside a
// row for each one, the chart has a row for each pair of neighbouring ones. A larger term holds all that a smaller one
// does, so primes suffice as its columns.
package hazard

import (
	"slices"

	"github.com/boolsp/boolsp/engine/internal/budget"
	"github.com/boolsp/boolsp/engine/internal/chart"
	"github.com/boolsp/boolsp/engine/internal/covering"
	"github.com/boolsp/boolsp/engine/internal/cube"
	"github.com/boolsp/boolsp/engine/internal/sop"
)

// An Output is a function to be covered.
type Output struct{ Primes, Free []cube.Cube }

// Minimize returns the cheapest covers of outputs that share their terms. If the meter refuses before there is a chart,
// or that is too large, it returns all primes, which have no hazard either.
func Minimize(meter *budget.Meter, outputs []Output, inputs int, goal chart.Goal) chart.Answer {
	var columns []chart.Term
	rows := make([][][]int32, len(outputs))
	err := budget.Try(func() {
		columns = sharedPrimes(meter, outputs, cube.Words(inputs))
		entries := 0
		for k, o := range outputs {
			rows[k] = rowsOf(meter, columns, k, o.Free, inputs)
			for _, row := range rows[k] {
				entries += len(row)
			}
			if entries > covering.MaxEntries {
				budget.Abort(covering.ErrTooLarge)
			}
		}
	})
	if err != nil {
		return chart.Answer{Forms: [][]chart.Term{allPrimes(outputs, cube.Words(inputs))}}
	}
	c := chart.Chart{Essential: make([]bool, len(columns)), Rows: slices.Concat(rows...)}
	for _, column := range columns {
		c.Primes = append(c.Primes, column.Cube)
	}
	if len(outputs) == 1 {
		return c.Solve(meter, goal)
	}
	return c.SolveShared(meter, goal, rows)
}

// rowsOf returns sets of columns such that a cover of the output without hazards takes one from each.
func rowsOf(meter *budget.Meter, columns []chart.Term, output int, free []cube.Cube, inputs int) (rows [][]int32) {
	words := cube.Words(inputs)
	var serving []int32
	tested := make(cube.Cube, words)
	for j, column := range columns {
		if slices.Contains(column.Outputs, output) {
			serving = append(serving, int32(j))
			tested.Merge(column.Cube)
		}
	}
	add := func(numbers []int32, free []cube.Cube) {
		cubes := make([]cube.Cube, len(numbers))
		for i, j := range numbers {
			cubes[i] = columns[j].Cube
		}
		p := sop.NewProblem(nil, free, words)
		_, essential := p.Adopt(meter, cubes)
		for i, j := range numbers {
			if essential[i] {
				rows = append(rows, []int32{j})
			}
		}
		for _, row := range p.Rows(meter) {
			for n, i := range row {
				row[n] = numbers[i]
			}
			rows = append(rows, row)
		}
	}
	add(serving, free)
	// The pairs across one input are the points of the terms without it, less those pairs that have a don't-care.
	for input := range inputs {
		zero, one := cube.Lit(input, false), cube.Lit(input, true)
		if !tested.Has(zero) && !tested.Has(one) {
			continue
		}
		meter.Spend(8 * (len(serving) + len(free)))
		across := make([]cube.Cube, len(free))
		for i, c := range free {
			across[i] = slices.Clone(c)
			across[i].Remove(zero)
			across[i].Remove(one)
		}
		add(slices.DeleteFunc(slices.Clone(serving), func(j int32) bool {
			return columns[j].Cube.Has(zero) || columns[j].Cube.Has(one)
		}), across)
	}
	return rows
}
