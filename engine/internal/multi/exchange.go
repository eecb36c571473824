package multi

import "github.com/boolsp/boolsp/engine/internal/cube"

// A swap replaces some terms of the cover with some columns of the sample, which hold the same witnesses.
type swap struct {
	terms   []int32
	columns []cube.Cube
}

// exchange tries each part in which a cover of the witnesses is cheaper than the cover. It reports whether that gave a
// cheaper cover or a new witness.
func (r *refiner) exchange(chosen []cube.Cube) (changed bool) {
	known := r.witnesses.Len()
	for _, s := range r.swaps(chosen) {
		if r.price(s.columns).Less(r.price(r.at(s.terms))) && r.try(s) {
			changed = true
		}
	}
	return changed || r.witnesses.Len() > known
}

// swaps splits the difference between the two covers into parts that share no witness.
func (r *refiner) swaps(chosen []cube.Cube) []swap {
	var columns []cube.Cube
	kept := make([]bool, r.cover.Len())
	for _, t := range chosen {
		if i := r.holder(t); i >= 0 {
			kept[i] = true
		} else {
			columns = append(columns, t)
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
			t = columns[n-len(terms)]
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
		r.near = cube.AppendBits(r.near[:0], b, r.cover.Lacking(b, r.probe))
		if len(r.near) > 0 {
			return int(r.near[0])
		}
	}
	return -1
}

// try makes a swap, keeps the old terms that the function still needs, and reports whether the cover got cheaper. If it
// got dearer, or the meter stops the work, the old terms come back.
func (r *refiner) try(s swap) (cheaper bool) {
	var added []int32
	for _, t := range s.columns {
		added = append(added, int32(r.cover.Add(t)))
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
	before, after := r.price(r.at(s.terms)), r.price(r.at(added))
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
			r.single(r.parent, part, j)
			if r.ofPrimes || !r.absorb(r.parent, added) {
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
		if n := growth(t, u); n < least && r.joinable(t, u) {
			best = int(i)
			least = n
		}
	}
	if best >= 0 {
		span(r.child, r.cover.At(best), u)
		r.cover.Replace(best, r.child)
	}
	return best >= 0
}
