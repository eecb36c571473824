package multi

import (
	"slices"

	"github.com/boolsp/boolsp/engine/internal/covering"
	"github.com/boolsp/boolsp/engine/internal/cube"
)

// A refiner improves the cover by covering a sample. Where the sample's cover is cheaper, it either carries over to the
// function, or leaves a point uncovered, which joins the sample.
type refiner struct {
	*sample
	grower *expander
	chosen []int32 // the last cover of the sample
}

// refiner drops the needless terms, and starts a sample with a point that each of the others alone covers.
func (p *problem) refiner(ofPrimes bool) *refiner {
	r := &refiner{sample: p.sample(ofPrimes), grower: p.expander()}
	for _, i := range slices.Backward(p.bySize()) {
		if part, output := p.own(int(i)); part != nil {
			r.witness(part, output)
		} else {
			p.cover.Drop(int(i))
		}
	}
	return r
}

// forget starts the chart afresh, with the same witnesses.
func (r *refiner) forget() {
	witnesses := r.witnesses
	r.sample = r.problem.sample(r.ofPrimes)
	r.chosen = nil
	r.witnesses = witnesses
}

// price returns the cost of some terms, as far as the sample knows of it.
func (r *refiner) price(terms []cube.Cube) covering.Cost {
	if r.ofPrimes {
		return r.cost(terms)
	}
	return covering.Cost{len(terms), 0}
}

// saturate takes a witness from each given cube, which saves many rounds. Witnesses of which no two can share a term
// give a lower bound on the number of terms.
func (r *refiner) saturate() {
	cover := r.cover
	defer func() { r.cover = cover }()
	r.cover = cube.NewIndex(r.words, nil)
	for j, o := range r.outputs {
		for _, c := range o.On {
			if part := r.outside(c, j); part != nil {
				r.witness(part, j)
			}
		}
	}
	r.raise(r.independent(r.witnesses))
}

// raise notes a bound on the first part of the price, if that is the first part of the cost.
func (r *refiner) raise(floor int) {
	if r.ofPrimes || !r.goal.ByLiterals {
		r.floor = max(r.floor, floor)
	}
}

// shuffle is refine without a chart, and so without a proof. Its patience is that of regroup.
func (r *refiner) shuffle(patience int) {
	r.trace.regrouping()
	for again := true; again && r.cover.Count() > r.floor; r.report() {
		r.compact()
		known := r.witnesses.Len()
		groups := r.regroup(r.witnesses, patience)
		again = r.exchange(groups) && (r.witnesses.Len() > known || patience > quickPatience)
		r.trace.round(known, len(groups), len(groups), r.cover.Count())
	}
}

// refine goes on until a search of the given effort finds no cheaper cover of the sample. It reports whether there is
// none.
func (r *refiner) refine(effort covering.Effort) (proven bool) {
	r.trace.sampling(r.ofPrimes)
	for now := covering.Quick; ; {
		if !r.ofPrimes && !r.goal.ByLiterals && r.cover.Count() <= r.floor {
			return true
		}
		r.compact()
		r.chart()
		aim := covering.Aim{Effort: now, Start: r.chosen, Beat: r.price(r.terms())[0]}
		if now != covering.Quick && r.goal.Watch != nil {
			aim.Watch = func(_, floor int) {
				r.raise(floor)
				r.report()
			}
		}
		solution := covering.Solve(r.meter, r.rows, r.costs, aim)
		r.chosen = solution.Covers[0]
		r.raise(solution.Floor)
		columns := r.columnTerms(r.chosen)
		least := r.price(columns)
		reached := func() bool {
			have := r.price(r.terms())
			return solution.Proven && !least.Less(have) || !r.ofPrimes && solution.Floor >= have[0]
		}
		changed := !reached() && r.exchange(columns)
		r.trace.round(len(r.rows), len(r.columns), len(r.chosen), r.cover.Count())
		r.report()
		if reached() {
			return true
		}
		r.meter.Spend(1)
		switch {
		case changed:
			now = covering.Quick
		case now == effort:
			return false
		default:
			now = effort
		}
	}
}

// ties returns the covers that are as cheap as the minimal one, up to the number that the goal asks for, and whether
// those are all. It takes witnesses until each of the sample's cheapest covers is one of the function.
func (r *refiner) ties() (forms [][]cube.Cube, complete bool) {
	minimal := r.cover
	defer func() { r.cover = minimal }()
	for {
		r.chart()
		solution := covering.Solve(r.meter, r.rows, r.costs, covering.Aim{Forms: r.goal.Forms, Start: r.chosen})
		r.meter.Spend(1)
		if !solution.Proven {
			return nil, false
		}
		forms = forms[:0]
		for _, chosen := range solution.Covers {
			form := r.columnTerms(chosen)
			r.cover = cube.NewIndex(r.words, form)
			forms = append(forms, form)
			for _, i := range minimal.Members(nil) {
				r.replace(minimal.At(int(i)), nil)
			}
		}
		if len(r.rows) == r.witnesses.Len() {
			return forms, solution.Complete
		}
	}
}
