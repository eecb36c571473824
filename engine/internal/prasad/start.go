package prasad

import (
	"math"
	"math/bits"

	"github.com/boolsp/boolsp/engine/internal/budget"
	"github.com/boolsp/boolsp/engine/internal/cube"
	"github.com/boolsp/boolsp/engine/internal/formula"
	"github.com/boolsp/boolsp/engine/internal/minterm"
	"github.com/boolsp/boolsp/engine/internal/sop"
	"github.com/boolsp/boolsp/engine/internal/table"
)

// An origin says where the first product of sums comes from.
type origin struct {
	tabled bool // it has a clause for each minterm
	always int  // the factors that were deleted because they always hold
}

// start returns the clauses of a POS that is 1 at the ones and the don't-cares, in the order of their multiplication.
func (r *run) start(f formula.Function) []cube.Cube {
	// Each cube of the points to be shut out gives a clause.
	excluded, tabled := r.maxterms(f)
	from := origin{tabled: tabled}
	if !tabled {
		for _, part := range summands(nil, part{f.Where(r.dual), true}, map[part]bool{}) {
			cubes := sop.Flatten(r.meter, f, part.node, part.value)
			excluded = append(excluded, cubes...)
			if len(cubes) == 0 {
				from.always++
			} else if len(excluded) > maxTerms {
				budget.Abort(errTooManyClauses)
			}
		}
	}
	clauses := r.related(opposites(r.orient(excluded)))
	r.trace.start(clauses, from)
	return clauses
}

// maxterms returns the minterms to be shut out, if f is given by lists and has few enough. Otherwise its lists are
// multiplied out like any formula.
func (r *run) maxterms(f formula.Function) (excluded []cube.Cube, ok bool) {
	if _, listed := f.Uses(); !listed || f.Inputs > table.MaxInputs {
		return nil, false
	}
	minterms := minterm.List(r.meter, f, f.Where(r.dual))
	if len(minterms) > maxTerms {
		return nil, false
	}
	for _, m := range minterms {
		excluded = append(excluded, minterm.Width(f.Inputs).Cube(minterm.Term{Base: m}))
	}
	return excluded, true
}

// A part is the set of points at which a formula has a value.
type part struct {
	node  *formula.Node
	value bool
}

// summands appends the parts whose union p is, as the author wrote them.
func summands(parts []part, p part, seen map[part]bool) []part {
	if seen[p] {
		return parts
	}
	seen[p] = true
	switch n := p.node; {
	case n.Op == formula.Not || n.Op == formula.Sealed:
		return summands(parts, part{n.Args[0], p.value == (n.Op == formula.Sealed)}, seen)
	case (n.Op == formula.And || n.Op == formula.Or) && p.value != n.Neutral():
		for _, arg := range n.Args {
			parts = summands(parts, part{arg, p.value}, seen)
		}
		return parts
	}
	return append(parts, p)
}

// related orders clauses so that each brings as few new variables as it can, which keeps the partial products small.
// Ties stay as they are written.
func (r *run) related(clauses []cube.Cube) []cube.Cube {
	ordered := make([]cube.Cube, 0, len(clauses))
	known := r.pool.New()
	novelty := func(c cube.Cube) (n int) {
		for i, w := range c {
			n += bits.OnesCount64(w &^ known[i])
		}
		return n
	}
	for next := 0; len(clauses) > 0; {
		r.meter.Spend(8 * len(clauses) * len(known))
		known.Merge(clauses[next])
		known.Merge(clauses[next].Opposite())
		rest, least := clauses[:0], math.MaxInt
		for _, c := range clauses {
			n := novelty(c)
			if n == 0 {
				ordered = append(ordered, c)
				continue
			}
			if n < least {
				next = len(rest)
				least = n
			}
			rest = append(rest, c)
		}
		clauses = rest
	}
	return ordered
}
