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

// price returns the cost of some terms of the cover, as far as the sample knows of it.
func (r *refiner) price(terms []int32) covering.Cost {
	if r.ofPrimes {
		return r.cost(terms)
	}
	return covering.Cost{len(terms), 0}
}

// refine goes on until a search of the given effort finds no cheaper cover of the sample. It reports whether there is none.
func (r *refiner) refine(effort covering.Effort) (proven bool) {
	r.trace.sampling(r.ofPrimes)
	for now := covering.Quick; ; {
		r.compact()
		r.chart()
		Stats.Rounds++
		Stats.Rows, Stats.Columns, Stats.Entries = len(r.rows), len(r.columns), r.entries
		aim := covering.Aim{Effort: now, Start: r.chosen, Beat: r.price(r.cover.Members(nil))[0]}
		solution := covering.Solve(r.meter, r.rows, r.costs, aim)
		r.chosen = solution.Covers[0]
		if !r.lossy && (r.ofPrimes || !r.goal.ByLiterals) {
			r.floor = max(r.floor, solution.Floor)
		}
		if covering.Tune[7] > 0 {
			println("round", now, "cover", r.cover.Count(), "relaxed", len(r.chosen), "floor", solution.Floor, "rows", len(r.rows), "cols", len(r.columns), "entries", r.entries, "work", r.meter.Used()/1e6)
		}
		var least covering.Cost
		for _, j := range r.chosen {
			least = least.Plus(r.costs[j])
		}
		reached := func() bool {
			have := r.price(r.cover.Members(nil))
			return !r.lossy && (solution.Proven && !least.Less(have) || !r.ofPrimes && solution.Floor >= have[0])
		}
		changed := !reached() && r.exchange()
		r.trace.round(len(r.rows), len(r.columns), len(r.chosen), r.cover.Count())
		if r.report(); reached() {
			return true
		}
		r.meter.Spend(1)
		switch {
		case changed:
			now = covering.Quick
		case now == effort || r.lossy:
			return false
		default:
			now = effort
		}
	}
}

// A swap replaces some terms of the cover with some columns of the sample, which hold the same witnesses.
type swap struct {
	terms, columns []int32
}

// exchange tries each part in which the cover of the sample is cheaper than the cover. It reports whether that gave a
// cheaper cover or a new witness.
func (r *refiner) exchange() (changed bool) {
	known := r.witnesses.Len()
	for _, s := range r.swaps() {
		var cost covering.Cost
		for _, j := range s.columns {
			cost = cost.Plus(r.costs[j])
		}
		if cost.Less(r.price(s.terms)) && r.try(s) {
			changed = true
		}
	}
	return changed || r.witnesses.Len() > known
}

// swaps splits the difference between the two covers into parts that share no witness.
func (r *refiner) swaps() []swap {
	var columns []int32
	kept := make([]bool, r.cover.Len())
	for _, j := range r.chosen {
		if i := r.holder(r.column(j)); i >= 0 {
			kept[i] = true
		} else {
			columns = append(columns, j)
		}
	}
	// Each witness that the kept terms leave joins the terms and columns that hold it.
	const settled, unseen = -1, 0
	seenBy := make([]int32, r.witnesses.Len())
	var terms []int32
	for i, stays := range kept {
		if !stays {
			terms = append(terms, int32(i))
			continue
		}
		for _, w := range r.inside(r.witnesses, r.cover.At(i)) {
			seenBy[w] = settled
		}
	}
	leaders := make([]int32, len(terms)+len(columns))
	leader := func(n int32) int32 {
		for ; leaders[n] != n; n = leaders[n] {
			leaders[n] = leaders[leaders[n]]
		}
		return n
	}
	for n := range leaders {
		leaders[n] = int32(n)
		var t cube.Cube
		if n < len(terms) {
			t = r.cover.At(int(terms[n]))
		} else {
			t = r.column(columns[n-len(terms)])
		}
		for _, w := range r.inside(r.witnesses, t) {
			if seenBy[w] == unseen {
				seenBy[w] = int32(n) + 1
			} else if seenBy[w] != settled {
				leaders[leader(int32(n))] = leader(seenBy[w] - 1)
			}
		}
	}
	swaps := make([]swap, len(leaders))
	for n := range leaders {
		if s := &swaps[leader(int32(n))]; n < len(terms) {
			s.terms = append(s.terms, terms[n])
		} else {
			s.columns = append(s.columns, columns[n-len(terms)])
		}
	}
	return swaps
}

// holder returns a term of the cover that can stand for a column, or -1.
func (r *refiner) holder(t cube.Cube) int {
	r.probe = r.probe[:0]
	for k, w := range t {
		r.probe = cube.AppendBits(r.probe, k, (r.support[k]|r.nothing[k])&^w)
	}
	r.meter.Spend(len(r.probe) + 16*r.cover.Blocks())
	for b := range r.cover.Blocks() {
		if r.near = cube.AppendBits(r.near[:0], b, r.cover.Lacking(b, r.probe)); len(r.near) > 0 {
			return int(r.near[0])
		}
	}
	return -1
}

// try makes a swap, keeps the old terms that the function still needs, and reports whether the cover got cheaper. If it
// got dearer, or the meter stops the work, the old terms come back.
func (r *refiner) try(s swap) (cheaper bool) {
	var added []int32
	for _, j := range s.columns {
		added = append(added, int32(r.cover.Add(r.column(j))))
	}
	first, accepted := r.cover.Len()-len(added), false
	defer func() {
		if accepted {
			return
		}
		for i := first; i < r.cover.Len(); i++ {
			r.cover.Drop(i)
		}
		for _, i := range s.terms {
			r.cover.Restore(int(i))
		}
	}()
	for _, i := range s.terms {
		r.cover.Drop(int(i))
	}
	var needed []int32
	for _, i := range s.terms {
		if !r.replace(r.cover.At(int(i)), added) {
			needed = append(needed, i)
		}
	}
	for _, i := range needed {
		r.cover.Restore(int(i))
	}
	for _, i := range added {
		if !r.ofPrimes {
			r.grower.expand(int(i))
		}
	}
	if len(needed) > 0 {
		added = r.prune(append(added, needed...))
	}
	before, after := r.price(s.terms), r.price(added)
	accepted = !before.Less(after)
	return after.Less(before)
}

// replace grows the added terms until they make up for a dropped one. Where they cannot, it takes a witness and returns
// false.
func (r *refiner) replace(t cube.Cube, added []int32) bool {
	first := r.pick(len(r.outputs))
	for k := range r.outputs {
		j := (first + k) % len(r.outputs)
		for !t.Has(r.without(j)) {
			part := r.uncovered(t, j)
			if part == nil {
				break
			}
			if r.single(r.parent, part, j); r.ofPrimes || !r.absorb(r.parent, added) {
				r.witness(r.parent, j)
				return false
			}
		}
	}
	return true
}

// absorb makes the nearest of the added terms that can do so hold u.
func (r *refiner) absorb(u cube.Cube, added []int32) bool {
	best, least := -1, 1<<30
	for _, i := range added {
		t := r.cover.At(int(i))
		if n := growth(t, u); n < least {
			if span(r.child, t, u); r.fits(r.child) {
				best, least = int(i), n
			}
		}
	}
	if best >= 0 {
		span(r.child, r.cover.At(best), u)
		r.cover.Replace(best, r.child)
	}
	return best >= 0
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
			form := make([]cube.Cube, len(chosen))
			for k, j := range chosen {
				form[k] = r.column(j)
			}
			r.cover, forms = cube.NewIndex(r.words, form), append(forms, form)
			for _, i := range minimal.Members(nil) {
				r.replace(minimal.At(int(i)), nil)
			}
		}
		if len(r.rows) == r.witnesses.Len() {
			return forms, solution.Complete
		}
	}
}
