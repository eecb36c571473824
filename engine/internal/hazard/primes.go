package hazard

import (
	"slices"

	"github.com/boolsp/boolsp/engine/internal/budget"
	"github.com/boolsp/boolsp/engine/internal/chart"
	"github.com/boolsp/boolsp/engine/internal/cube"
	"github.com/boolsp/boolsp/engine/internal/sop"
)

// sharedPrimes returns the terms that can neither grow nor serve one more output: the products of a prime of each of
// some outputs. While they are built, each is followed by a literal for every output that it does not serve, so that
// one term contains another just if it can take its place.
func sharedPrimes(meter *budget.Meter, outputs []Output, words int) (terms []chart.Term) {
	unserved := func(k int) cube.Literal { return cube.Lit(32*words+k, false) }
	none := make(cube.Cube, words+cube.Words(len(outputs)))
	for k := range outputs {
		none.Add(unserved(k))
	}
	tagged := []cube.Cube{none}
	for k, o := range outputs {
		for _, earlier := range tagged {
			meter.Spend(8 * len(o.Primes))
			for _, prime := range o.Primes {
				if prime.Distance(earlier[:words]) == 0 {
					both := slices.Clone(earlier)
					both[:words].Merge(prime)
					both.Remove(unserved(k))
					tagged = append(tagged, both)
				}
			}
			if len(tagged) > 10*cube.MaxList {
				budget.Abort(cube.ErrTooMany)
			}
		}
		if k > 0 {
			tagged = sop.Absorb(meter, tagged)
		}
	}
	for _, c := range tagged {
		t := chart.Term{Cube: c[:words:words]}
		for k := range outputs {
			if !c.Has(unserved(k)) {
				t.Outputs = append(t.Outputs, k)
			}
		}
		if t.Outputs != nil {
			terms = append(terms, t)
		}
	}
	return terms
}

// allPrimes returns the cover in which each output has all its primes.
func allPrimes(outputs []Output, words int) (terms []chart.Term) {
	distinct := cube.Set{Words: words}
	for k, o := range outputs {
		for _, prime := range o.Primes {
			i, fresh := distinct.Put(prime)
			if fresh {
				terms = append(terms, chart.Term{Cube: prime})
			}
			if len(outputs) > 1 {
				terms[i].Outputs = append(terms[i].Outputs, k)
			}
		}
	}
	return terms
}
