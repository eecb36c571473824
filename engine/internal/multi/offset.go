package multi

import (
	"math/bits"
	"slices"

	"github.com/boolsp/boolsp/engine/internal/cube"
)

// complementWork bounds the listing of one OFF-set, beyond a price for each of the output's cubes. An output that needs
// more learns its OFF cubes one by one, as terms run into them.
const complementWork, complementWorkEach = 3_000_000, 30_000

// complement lists the OFF-sets that are small enough.
func (p *problem) complement() {
	everywhere := p.term()[:p.in]
	for j := range p.outputs {
		if o := &p.outputs[j]; !o.complete {
			allowance := int64(complementWork + complementWorkEach*(len(o.On)+len(o.Free)))
			o.complete = p.within(allowance, func() { p.finder.Complement(everywhere, o.off, o.on, o.free) })
			if !o.complete {
				Stats.Lazy++
				o.off = cube.NewIndex(p.in, nil)
			}
			Stats.Off += o.off.Len()
			p.meter.Spend(1)
		}
	}
}

var Stats struct{ Lazy, Off, Rounds, Rows, Columns, Entries, Lossy, First int }

// learn looks for a point of t's inputs that is OFF for an output whose OFF-set is incomplete. If there is one, it adds a
// large OFF cube around it, and returns true.
func (p *problem) learn(t cube.Cube, j int) bool {
	o := &p.outputs[j]
	if o.complete {
		return false
	}
	p.probe = t[:p.in].AppendOpposites(p.probe[:0])
	p.finder.Begin(t)
	p.finder.Gather(o.on, p.probe)
	p.finder.Gather(o.free, p.probe)
	g := p.finder.Find()
	if g == nil {
		return false
	}
	p.probe = g.AppendOpposites(p.probe[:0])
	p.meter.Spend(len(p.probe) * (8 + 3*(o.on.Blocks()+o.free.Blocks())))
	p.lesson.SetOpposites(p.thinner.Thin(p.probe, o.on, o.free))
	o.off.Add(p.lesson[:p.in])
	return true
}

// clear reports whether the inputs of t, whose opposites are in p.against, miss the OFF-set of an output.
func (p *problem) clear(t cube.Cube, j int) bool {
	off := p.outputs[j].off
	p.meter.Spend(4 + 8*off.Blocks())
	return !off.AnyLacking(p.against) && !p.learn(t, j)
}

// fits reports whether t is an implicant.
func (p *problem) fits(t cube.Cube) bool {
	p.against = t[:p.in].AppendOpposites(p.against[:0])
	p.meter.Spend(10 + len(p.against))
	for k, w := range t[p.in:] {
		for w = p.nothing[p.in+k] &^ w; w != 0; w &= w - 1 {
			if !p.clear(t, k<<6+bits.TrailingZeros64(w)) {
				return false
			}
		}
	}
	return true
}

// confine makes bounds the term that holds every implicant around t: it has the restrictions that t cannot lose alone.
func (p *problem) confine(bounds, t cube.Cube) {
	clear(bounds)
	p.against = t[:p.in].AppendOpposites(p.against[:0])
	work := 0
	for j := range p.outputs {
		off := p.outputs[j].off
		if work += 4 + 8*off.Blocks(); t.Has(p.without(j)) {
			if off.AnyLacking(p.against) {
				bounds.Add(p.without(j))
			}
			continue
		}
		for b := range off.Blocks() {
			for near := off.HavingOne(b, p.against); near != 0; near &= near - 1 {
				for k, w := range off.At(b<<6 + bits.TrailingZeros64(near)) {
					bounds[k] |= t[k] & cube.Opposites(w)
				}
				work += 4
			}
		}
	}
	p.meter.Spend(work)
}

// obstacle reports whether t, which holds the implicant base, is no implicant. If so, it makes choice a few restrictions
// of base, none in t, of which every implicant between the two has one.
func (p *problem) obstacle(choice, t, base cube.Cube) bool {
	p.against, p.served = t[:p.in].AppendOpposites(p.against[:0]), p.serving(p.served[:0], t)
	for {
		var nearest cube.Cube
		least, output, work := 1<<30, 0, 20
		for _, j := range p.served {
			off, extra := p.outputs[j].off, 0
			if base.Has(p.without(int(j))) {
				extra = 1
			}
			for b := range off.Blocks() {
				for met := off.Lacking(b, p.against); met != 0; met &= met - 1 {
					r := off.At(b<<6 + bits.TrailingZeros64(met))
					if size := extra + r.Distance(base); size < least {
						nearest, least, output = r, size, int(j)
					}
					work += 4
				}
			}
			if work += 4 + 8*off.Blocks(); least <= 2 {
				break
			}
		}
		if p.meter.Spend(work); nearest != nil {
			clear(choice)
			for k, w := range nearest {
				choice[k] = base[k] & cube.Opposites(w)
			}
			if base.Has(p.without(output)) {
				choice.Add(p.without(output))
			}
			return true
		}
		if !slices.ContainsFunc(p.served, func(j int32) bool { return p.learn(t, int(j)) }) {
			return false
		}
	}
}

// widen removes literals from an implicant until it is prime for its outputs. It tries first those for which the rank is
// lowest, if there are ranks.
func (p *problem) widen(t cube.Cube, ranks []int32) {
	p.served, p.offs = p.serving(p.served[:0], t), p.offs[:0]
	blocks := 0
	for _, j := range p.served {
		p.offs, blocks = append(p.offs, p.outputs[j].off), blocks+p.outputs[j].off.Blocks()
	}
	for wider := p.trial[:p.in]; ; {
		p.against = t[:p.in].AppendOpposites(p.against[:0])
		if ranks != nil {
			slices.SortStableFunc(p.against, func(a, b int32) int { return int(ranks[a^1] - ranks[b^1]) })
		}
		p.meter.Spend(len(p.against) * (8 + 3*blocks))
		wider.SetOpposites(p.thinner.Thin(p.against, p.offs...))
		if slices.Equal(wider, t[:p.in]) || !slices.ContainsFunc(p.served, func(j int32) bool { return p.learn(wider, int(j)) }) {
			copy(t, wider)
			return
		}
	}
}

// enlist makes an implicant serve every output that it can.
func (p *problem) enlist(t cube.Cube) {
	p.against = t[:p.in].AppendOpposites(p.against[:0])
	for j := range p.outputs {
		if t.Has(p.without(j)) && p.clear(t, j) {
			t.Remove(p.without(j))
		}
	}
}
