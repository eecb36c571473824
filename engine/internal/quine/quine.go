// Package quine is the tabular method of Quine and McCluskey, with Petrick's method for the chart.
//
// Two terms that differ in one bit merge into a term without it: 0-0 and 0-1 give 0--. Merging goes on, column after
// column, and the terms that never merge are the primes.
package quine

import (
	"cmp"
	"errors"
	"math/bits"
	"slices"

	"github.com/boolsp/boolsp/engine/internal/budget"
	"github.com/boolsp/boolsp/engine/internal/chart"
	"github.com/boolsp/boolsp/engine/internal/cube"
	"github.com/boolsp/boolsp/engine/internal/formula"
	"github.com/boolsp/boolsp/engine/internal/minterm"
	"github.com/boolsp/boolsp/engine/internal/steps"
)

const (
	// maxTerms is the most terms of all columns together. No function of up to 12 inputs has more.
	maxTerms = 1_000_000
	// lookUpWork is the price of finding a term in its column.
	lookUpWork = 24
)

var errTooManyTerms = errors.New("it has more than 1,000,000 terms to merge, the limit")

// Minimize returns the cheapest SOPs of f.
func Minimize(meter *budget.Meter, f formula.Function, goal chart.Goal, log *steps.Log) chart.Answer {
	return fullChart(meter, f, log).Solve(meter, goal, log)
}

// Primes returns the primes of f that cover a one, and which of them are essential.
func Primes(meter *budget.Meter, f formula.Function) (primes []cube.Cube, essential []bool) {
	c := fullChart(meter, f, nil).Chart()
	return c.Primes, c.Essential
}

// fullChart finds the primes of f and returns their chart.
func fullChart(meter *budget.Meter, f formula.Function, log *steps.Log) chart.Full {
	width := minterm.Width(f.Inputs)
	on := minterm.List(meter, f, f.Where(true))
	dontCares := minterm.List(meter, f, f.DontCare)
	if len(on)+len(dontCares) > minterm.MaxListed {
		budget.Abort(minterm.ErrTooMany)
	}
	trace := newTrace(log, width, on, dontCares)
	var column, primes []minterm.Term
	for _, m := range slices.Concat(on, dontCares) {
		column = append(column, minterm.Term{Base: m})
	}
	for room := maxTerms; len(column) > 0; {
		room -= len(column)
		meter.Spend(lookUpWork * len(column))
		slices.SortFunc(column, byOnes)
		next, ticked := merge(meter, width, column, room)
		trace.column(column, ticked)
		for i, t := range column {
			if !ticked[i] {
				primes = append(primes, t)
			}
		}
		if len(primes) > cube.MaxList {
			budget.Abort(cube.ErrTooMany)
		}
		column = next
	}
	trace.primes(primes)
	return chart.OfMinterms(meter, width, width.Cubes(primes), on)
}

// byOnes groups terms by their number of ones, and orders each group by minterms.
func byOnes(t, u minterm.Term) int {
	ones := bits.OnesCount64(t.Base) - bits.OnesCount64(u.Base)
	return cmp.Or(ones, cmp.Compare(t.Base, u.Base), cmp.Compare(t.Free, u.Free))
}

// merge returns the next column, of at most room terms, and which terms of this one have merged.
func merge(
	meter *budget.Meter, width minterm.Width, column []minterm.Term, room int,
) (next []minterm.Term, ticked []bool) {
	places := make(map[minterm.Term]int, len(column))
	for i, t := range column {
		places[t] = i
	}
	ticked = make([]bool, len(column))
	for i, t := range column {
		meter.Spend(lookUpWork * (1 + int(width)))
		for bit := range minterm.Bits(width.All() &^ t.Free &^ t.Base) {
			partner, found := places[minterm.Term{Base: t.Base | bit, Free: t.Free}]
			if !found {
				continue
			}
			ticked[i], ticked[partner] = true, true
			// A term with k dashes comes from k pairs. Only the pair that differs in its highest dash writes it.
			if bit > t.Free {
				next = append(next, t.Across(bit))
			}
		}
		if len(next) > room {
			budget.Abort(errTooManyTerms)
		}
	}
	return next, ticked
}
