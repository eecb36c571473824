package multi

import (
	"slices"

	"github.com/boolsp/boolsp/engine/internal/cube"
)

// An expander grows terms into primes.
type expander struct {
	*problem
	grown    cube.Cube
	literals []int32
	targets  []uint64 // a distance in the high half, the number of a term in the low
	ranks    []int32
}

func (p *problem) expander() *expander {
	return &expander{problem: p, grown: p.term(), ranks: make([]int32, 64*p.words)}
}

// expandAll makes every term prime, the large ones first, and drops those that another then holds.
func (e *expander) expandAll() {
	for _, i := range e.bySize() {
		if e.cover.Live(int(i)) {
			for _, held := range e.expand(int(i)) {
				e.cover.Drop(int(held))
			}
		}
	}
}

// expand grows a term of the cover into a prime that holds as many other terms as it can, the nearest first, and
// returns those. The list lasts until the next call.
func (e *expander) expand(i int) (held []int32) {
	t := e.grown
	copy(t, e.cover.At(i))
	e.confine(e.bounds, t)
	e.targets = e.targets[:0]
	for _, k := range e.inside(e.cover, e.bounds) {
		if distance := growth(t, e.cover.At(int(k))); distance > 0 {
			e.targets = append(e.targets, uint64(distance)<<32|uint64(k))
		}
	}
	e.meter.Spend(20 * len(e.targets))
	slices.Sort(e.targets)
	clear(e.ranks)
	for _, key := range e.targets {
		u := e.cover.At(int(uint32(key)))
		if !e.bounds.Contains(u) || e.stretch(t, u) {
			continue
		}
		// The literals that keep t from the most terms are the first to go.
		for k, w := range t {
			e.literals = cube.AppendBits(e.literals[:0], k, w&^u[k])
			for _, l := range e.literals {
				e.ranks[l]--
			}
		}
	}
	e.widen(t, e.ranks)
	e.enlist(t)
	e.cover.Replace(i, t)
	return slices.DeleteFunc(e.inside(e.cover, t), func(k int32) bool { return int(k) == i })
}

// joinable reports whether one implicant can hold both a and b. It leaves the smallest term that holds them in p.spanned.
func (p *problem) joinable(a, b cube.Cube) bool {
	span(p.spanned, a, b)
	return p.fits(p.spanned)
}

// stretch makes the implicant t hold u, and reports whether it can. It keeps p.bounds those of t.
func (p *problem) stretch(t, u cube.Cube) bool {
	if t.Contains(u) {
		return true
	}
	if !p.joinable(t, u) {
		return false
	}
	copy(t, p.spanned)
	p.confine(p.bounds, t)
	return true
}

// inside returns the members of an index that t holds. The list lasts until the next call.
func (p *problem) inside(x *cube.Index, t cube.Cube) []int32 {
	p.probe, p.near = t.AppendLiterals(p.probe[:0]), p.near[:0]
	for b := range x.Blocks() {
		p.near = cube.AppendBits(p.near, b, x.Having(b, p.probe))
	}
	p.meter.Spend(len(p.probe) + 12*x.Blocks() + 2*len(p.near))
	return p.near
}

// own returns a part of a term that the rest of the cover lacks, with the output that needs it, or nil.
func (p *problem) own(i int) (part cube.Cube, output int) {
	t := p.cover.At(i)
	p.cover.Drop(i)
	defer p.cover.Restore(i)
	p.served = p.serving(p.served[:0], t)
	for _, j := range p.served {
		if part = p.uncovered(t, int(j)); part != nil {
			return part, int(j)
		}
	}
	return nil, 0
}

// prune drops, last to first, each of the terms that the others make needless, and returns those that stay.
func (p *problem) prune(terms []int32) []int32 {
	for _, i := range slices.Backward(terms) {
		if !p.cover.Live(int(i)) {
			continue
		}
		if part, _ := p.own(int(i)); part == nil {
			p.cover.Drop(int(i))
		}
	}
	return slices.DeleteFunc(terms, func(i int32) bool { return !p.cover.Live(int(i)) })
}
