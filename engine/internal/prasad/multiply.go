package prasad

import (
	"errors"
	"math/bits"
	"slices"

	"github.com/boolsp/boolsp/engine/internal/budget"
	"github.com/boolsp/boolsp/engine/internal/cube"
)

// maxTerms is the most clauses to multiply, and the most terms of a partial product.
const maxTerms = 20_000

var (
	errTooManyClauses = errors.New("it has more than 20,000 clauses to multiply, the limit")
	errTooManyTerms   = errors.New("multiplying it out takes more than 20,000 terms, the limit")
)

// multiply returns the product of a sum and a clause, without contradictory and absorbed terms. No term of the sum
// absorbs another. Any further simplification would lose primes.
func (r *run) multiply(sum []cube.Cube, clause cube.Cube) []cube.Cube {
	r.meter.Spend(len(sum) * (8 + 2*len(clause)))
	// A term that has a literal of the clause comes through as it is, and absorbs its other products. Only one that has
	// a single such literal can absorb the product of another term, and only the product with that literal.
	product := make([]cube.Cube, 0, len(sum))
	var others []cube.Cube
	absorbers := map[cube.Literal][]cube.Cube{}
	for _, t := range sum {
		shared, last := 0, cube.Literal(0)
		for i, w := range t {
			if both := w & clause[i]; both != 0 {
				shared += bits.OnesCount64(both)
				last = cube.Literal(64*i + bits.TrailingZeros64(both))
			}
		}
		if shared == 0 {
			others = append(others, t)
			continue
		}
		product = append(product, t)
		if shared == 1 {
			absorbers[last] = append(absorbers[last], t)
		}
	}
	joined := r.pool.New()
	for l := range clause.Literals() {
		rivals := absorbers[l]
		for _, t := range others {
			if t.Has(l.Not()) {
				continue
			}
			r.meter.Spend(16 + 2*len(rivals))
			copy(joined, t)
			joined.Add(l)
			if !slices.ContainsFunc(rivals, func(rival cube.Cube) bool { return rival.Contains(joined) }) {
				product = append(product, r.pool.Meet(joined, nil))
			}
		}
		if len(product) > maxTerms {
			budget.Abort(errTooManyTerms)
		}
	}
	return product
}
