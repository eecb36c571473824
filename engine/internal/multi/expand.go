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

// joinable reports whether one implicant can hold both a and b. It leaves the smallest term that holds them in
// p.spanned.
func (p *problem) joinable(a, b cube.Cube) bool {
	span(p.spanned, a, b)
	return p.fits(p.spanned)
}

// stretch grows the implicant t until it holds u, and reports whether it can. It updates p.bounds for the larger t.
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

// widen removes literals from an implicant until it is prime for its outputs. It tries first those for which the rank
// is lowest, if there are ranks.
func (p *problem) widen(t cube.Cube, ranks []int32) {
	p.served = p.serving(p.served[:0], t)
	p.offs = p.offs[:0]
	p.probe = t[:p.in].AppendOpposites(p.probe[:0])
	if ranks != nil {
		slices.SortStableFunc(p.probe, func(a, b int32) int { return int(ranks[a^1] - ranks[b^1]) })
	}
	blocks, pinned := 0, p.trial
	clear(pinned)
	p.against = append(p.against[:0], p.probe...)
	for _, j := range p.served {
		if o := &p.outputs[j]; o.off != nil {
			p.offs = append(p.offs, o.off)
			blocks += o.off.Blocks()
		} else {
			p.confineWithoutOff(pinned, t, o)
		}
	}
	p.meter.Spend(len(p.probe) * (8 + 3*blocks))
	if len(p.offs) == len(p.served) {
		t[:p.in].SetOpposites(p.thinner.Thin(p.probe, p.offs...))
		return
	}
	for _, opposite := range p.probe {
		// Only the half that t would gain is in doubt.
		if l := cube.Literal(opposite).Not(); !pinned.Has(l) {
			copy(p.part, t)
			p.part.Flip(l)
			if p.fits(p.part) {
				t.Remove(l)
			}
		}
	}
}

// enlist makes an implicant serve every output that it can.
func (p *problem) enlist(t cube.Cube) {
	p.against = t[:p.in].AppendOpposites(p.against[:0])
	for j := range p.outputs {
		if t.Has(p.without(j)) && p.allows(t, j) {
			t.Remove(p.without(j))
		}
	}
}
