package prasad

import (
	"cmp"
	"slices"

	"github.com/boolsp/boolsp/engine/internal/cube"
	"github.com/boolsp/boolsp/engine/internal/sop"
)

// methodTwo deletes in turn each prime that the others and the don't-cares cover. One pass is enough, since a term that
// is needed stays needed.
func (r *run) methodTwo(primes []cube.Cube) []cube.Cube {
	r.trace.methodTwo()
	always := r.pool.New()
	for i := 0; i < len(primes); {
		rest := r.cofactor(primes[i], primes[:i], primes[i+1:], r.dontCare)
		tautology := sop.Holds(r.meter, rest, always)
		r.trace.tried(primes[i], rest, tautology)
		if tautology {
			primes = slices.Delete(primes, i, i+1)
		} else {
			i++
		}
	}
	return primes
}

// cofactor returns what is left of some sums where the literals of p are 1.
func (r *run) cofactor(p cube.Cube, sums ...[]cube.Cube) (rest []cube.Cube) {
	for _, sum := range sums {
		r.meter.Spend(4 * len(sum) * len(p))
		for _, t := range sum {
			if t.Distance(p) == 0 {
				left := r.pool.New()
				for i, w := range t {
					left[i] = w &^ p[i]
				}
				rest = append(rest, left)
			}
		}
	}
	return rest
}

// trialOrder puts the longest primes first, which makes them the first to go. The paper leaves the order open. Ties go
// as in its example: fewest complemented literals first, then variable by variable plain, absent, complemented.
func trialOrder(c, d cube.Cube) int {
	if order := cmp.Or(d.Size()-c.Size(), complemented(c)-complemented(d)); order != 0 {
		return order
	}
	for input := range 32 * len(c) {
		if order := sign(d, input) - sign(c, input); order != 0 {
			return order
		}
	}
	return 0
}

func complemented(c cube.Cube) (n int) {
	for l := range c.Literals() {
		if !l.Value() {
			n++
		}
	}
	return n
}

func sign(c cube.Cube, input int) int {
	switch {
	case c.Has(cube.Lit(input, true)):
		return 1
	case c.Has(cube.Lit(input, false)):
		return -1
	}
	return 0
}
