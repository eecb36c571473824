// Package prasad is V. C. Prasad's pair of methods. Method I gets all primes by multiplying out a product of sums, and
// Method II thins them to one irredundant cover. Both work on formulas, so their cost follows the number of
// minterms only where the function is given by those.
//
// Terms and clauses alike are held as sets of literals. For a product of sums the methods run on the dual, in which AND
// and OR change places, and the terms that come out are read as clauses.
package prasad

import (
	"slices"

	"github.com/boolsp/boolsp/engine/internal/budget"
	"github.com/boolsp/boolsp/engine/internal/chart"
	"github.com/boolsp/boolsp/engine/internal/cube"
	"github.com/boolsp/boolsp/engine/internal/formula"
	"github.com/boolsp/boolsp/engine/internal/minterm"
	"github.com/boolsp/boolsp/engine/internal/sop"
	"github.com/boolsp/boolsp/engine/internal/steps"
)

// A run is the work on one function, or on its dual.
type run struct {
	meter    *budget.Meter
	dual     bool
	pool     cube.Pool
	primes   []cube.Cube // those that cover a one
	dontCare []cube.Cube
	trace    *trace
}

// methodOne finds the prime implicants of f, or with dual those of its dual.
func methodOne(meter *budget.Meter, f formula.Function, dual bool, log *steps.Log) *run {
	r := &run{meter: meter, dual: dual, pool: cube.Pool{Words: cube.Words(f.Inputs)}}
	if log != nil {
		r.trace = &trace{run: r, log: log}
		minterm.Describe(meter, f, log)
	}
	all := []cube.Cube{r.pool.New()}
	for _, clause := range r.start(f) {
		product := r.multiply(all, clause)
		r.trace.multiplied(all, clause, product)
		all = product
	}
	slices.SortFunc(all, cube.Compare)
	r.dontCare = r.orient(sop.Flatten(meter, f, f.DontCare, true))
	r.primes = slices.DeleteFunc(slices.Clone(all), func(c cube.Cube) bool { return sop.Holds(meter, r.dontCare, c) })
	r.trace.completeSum(all)
	return r
}

// orient turns cubes of the function into those of what is worked on, and back. The points of the dual are those of the
// function with every input negated.
func (r *run) orient(cubes []cube.Cube) []cube.Cube {
	if r.dual {
		return opposites(cubes)
	}
	return cubes
}

func opposites(cubes []cube.Cube) []cube.Cube {
	flipped := make([]cube.Cube, len(cubes))
	for i, c := range cubes {
		flipped[i] = c.Opposite()
	}
	return flipped
}

// Primes returns the prime implicants of f, or with pos the cubes that its prime implicates rule out, and which of them
// are essential. It leaves out those that hold only don't-cares.
func Primes(meter *budget.Meter, f formula.Function, pos bool) (primes []cube.Cube, essential []bool) {
	r := methodOne(meter, f, pos, nil)
	primes, essential = sop.NewProblem(nil, r.dontCare, r.pool.Words).Adopt(meter, r.primes)
	return r.orient(primes), essential
}

// Minimize follows Method I with an exact choice among the primes.
func Minimize(meter *budget.Meter, f formula.Function, pos bool, goal chart.Goal, log *steps.Log) chart.Answer {
	r := methodOne(meter, f, pos, log)
	var c chart.Chart
	problem := sop.NewProblem(nil, r.dontCare, r.pool.Words)
	c.Primes, c.Essential = problem.Adopt(meter, r.primes)
	c.Rows = problem.Rows(meter)
	if log != nil {
		r.trace.choose(c, f, goal)
	}
	c.Primes = r.orient(c.Primes)
	return c.Solve(meter, goal)
}

// Irredundant follows Method I with Method II.
func Irredundant(meter *budget.Meter, f formula.Function, pos bool, log *steps.Log) chart.Answer {
	r := methodOne(meter, f, pos, log)
	cover := r.methodTwo(slices.SortedFunc(slices.Values(r.primes), trialOrder))
	return chart.Answer{Forms: [][]chart.Term{chart.Terms(r.orient(cover))}, Irredundant: true}
}
