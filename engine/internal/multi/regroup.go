package multi

import (
	"slices"

	"github.com/boolsp/boolsp/engine/internal/cube"
)

// A regrouper covers witnesses without a chart, for functions whose groups are too many to list, such as those that
// leave most points open. It is an iterated greedy search: in each pass the groups, in a new order, shrink to the
// witnesses that are still left and then take in all others that they can. A pass never ends with more groups than it
// began with.
type regrouper struct {
	*problem
	witnesses *cube.Index // during a pass, those that are left
	groups    []group
	targets   []uint64
}

type group struct {
	term cube.Cube
	size int // the witnesses that it took in the last pass
}

// regroup returns groups that hold all witnesses, no more than the cover has terms. It stops after so many passes
// without gain.
func (p *problem) regroup(witnesses *cube.Index, patience int) []cube.Cube {
	r := regrouper{problem: p, witnesses: witnesses}
	for _, t := range p.terms() {
		r.groups = append(r.groups, group{term: slices.Clone(t)})
	}
	for pass, idle := 0, 0; idle < patience && pass < 3*patience; pass, idle = pass+1, idle+1 {
		before := len(r.groups)
		r.order(pass)
		r.pass()
		if len(r.groups) < before {
			idle = -1
		}
	}
	terms := make([]cube.Cube, len(r.groups))
	for i, g := range r.groups {
		terms[i] = g.term
	}
	return terms
}

// order puts the groups in reverse, the largest first, or at random.
func (r *regrouper) order(pass int) {
	switch pass % 4 {
	case 0, 2:
		slices.Reverse(r.groups)
	case 1:
		slices.SortStableFunc(r.groups, func(a, b group) int { return b.size - a.size })
	default:
		for i := range r.groups {
			k := r.pick(i + 1)
			r.groups[i], r.groups[k] = r.groups[k], r.groups[i]
		}
	}
}

func (r *regrouper) pass() {
	defer func() {
		for i := range r.witnesses.Len() {
			r.witnesses.Restore(i)
		}
	}()
	kept := r.groups[:0]
	for _, g := range r.groups {
		members := r.inside(r.witnesses, g.term)
		if len(members) == 0 {
			continue
		}
		copy(g.term, r.witnesses.At(int(members[0])))
		for _, i := range members {
			span(g.term, g.term, r.witnesses.At(int(i)))
			r.witnesses.Drop(int(i))
		}
		g.size = len(members) + r.recruit(g.term)
		kept = append(kept, g)
	}
	r.groups = kept
}

// recruit grows a group by the witnesses that are left, the nearest first, and returns how many it took.
func (r *regrouper) recruit(t cube.Cube) (taken int) {
	r.confine(r.bounds, t)
	r.targets = r.targets[:0]
	for _, i := range r.inside(r.witnesses, r.bounds) {
		// The key sorts by growth, then at random, and ends with the number of the witness.
		distance := growth(t, r.witnesses.At(int(i)))
		r.targets = append(r.targets, uint64(distance)<<48|uint64(r.pick(1<<16))<<32|uint64(i))
	}
	r.meter.Spend(20 * len(r.targets))
	slices.Sort(r.targets)
	for _, key := range r.targets {
		if w := r.witnesses.At(int(uint32(key))); r.bounds.Contains(w) && r.stretch(t, w) {
			r.witnesses.Drop(int(uint32(key)))
			taken++
		}
	}
	return taken
}

// independent returns the size of a set of witnesses of which no two can share a term, which bounds the number of
// terms.
func (p *problem) independent(witnesses *cube.Index) int {
	chosen := cube.NewIndex(p.words, nil)
	for i := range witnesses.Len() {
		w := witnesses.At(i)
		p.confine(p.bounds, w)
		joinable := func(k int32) bool { return p.joinable(w, chosen.At(int(k))) }
		if !slices.ContainsFunc(p.inside(chosen, p.bounds), joinable) {
			chosen.Add(w)
		}
	}
	return chosen.Len()
}
