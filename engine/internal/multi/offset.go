package multi

import (
	"math/bits"

	"github.com/boolsp/boolsp/engine/internal/cube"
	"github.com/boolsp/boolsp/engine/internal/gap"
)

// The bounds on listing one OFF-set. An output past them does without: whether it allows a cube is then decided by
// looking for a gap among its own cubes, which is slower than a short list.
const (
	offCubes, offCubesEach = 256, 24 // a base, and a share for each term of the cover
	maxOffCubes            = 8192
	// Where the cubes of an output overlap much, gaps are hard to find, and a longer list pays.
	crowdedOffCubes = 50_000
	offWorkEach     = 20_000 // for each cube that the list may have
)

// complement lists the OFF-sets that are small enough.
func (p *problem) complement() {
	everywhere := p.term()[:p.in]
	for j := range p.outputs {
		o, off := &p.outputs[j], cube.NewIndex(p.in, nil)
		most := min(maxOffCubes, offCubes+offCubesEach*p.cover.Len())
		p.against = p.against[:0]
		if p.gather(everywhere, o).Crowded() && len(o.On)+len(o.Free) > 64 {
			most = crowdedOffCubes
		}
		if o.off == nil && !p.multiplies(o.On, 64*most) &&
			p.within(int64(offWorkEach*most), func() { p.finder.Complement(everywhere, most, off, o.on, o.free) }) {
			o.off = off
		}
		p.meter.Spend(len(o.On))
	}
}

// multiplies reports whether some of the cubes, no two with a common input, have a complement of more than most cubes.
// That of all of them is then seldom smaller.
func (p *problem) multiplies(cubes []cube.Cube, most int) bool {
	clear(p.part)
	product := 1
	for _, c := range cubes {
		if !c.SharesInput(p.part) {
			product *= c.Size()
			if product > most {
				return true
			}
			p.part.Merge(c)
		}
	}
	return false
}

// gather starts a search in t, whose opposites are in p.against, among the ON and free cubes of an output.
func (p *problem) gather(t cube.Cube, o *output) *gap.Finder {
	p.finder.Begin(t)
	p.finder.Gather(o.on, p.against)
	p.finder.Gather(o.free, p.against)
	return p.finder
}

// allows reports whether an output allows the inputs of t, whose opposites are in p.against.
func (p *problem) allows(t cube.Cube, j int) bool {
	o := &p.outputs[j]
	if o.off == nil {
		return p.gather(t, o).Holds()
	}
	p.meter.Spend(4 + 8*o.off.Blocks())
	return !o.off.AnyLacking(p.against)
}

// fits reports whether t is an implicant.
func (p *problem) fits(t cube.Cube) bool {
	p.against = t[:p.in].AppendOpposites(p.against[:0])
	p.meter.Spend(10 + len(p.against))
	for k, w := range t[p.in:] {
		for w = p.nothing[p.in+k] &^ w; w != 0; w &= w - 1 {
			if !p.allows(t, k<<6+bits.TrailingZeros64(w)) {
				return false
			}
		}
	}
	return true
}

// confine sets bounds to a term that holds every implicant which holds t. Its restrictions are those that t cannot
// lose, even one at a time.
func (p *problem) confine(bounds, t cube.Cube) {
	clear(bounds)
	p.against = t[:p.in].AppendOpposites(p.against[:0])
	for j := range p.outputs {
		switch o := &p.outputs[j]; {
		case t.Has(p.without(j)):
			if !p.allows(t, j) {
				bounds.Add(p.without(j))
			}
		case o.off != nil:
			p.clashes(bounds, t, o.off)
		default:
			p.confineWithoutOff(bounds, t, o)
		}
	}
}

// clashes adds to into each literal of t, whose opposites are in p.against, that alone keeps it from a cube of an
// index.
func (p *problem) clashes(into, t cube.Cube, x *cube.Index) {
	work := 4 + x.Blocks()*min(24, len(p.against))
	for b := range x.Blocks() {
		for near := x.HavingOne(b, p.against); near != 0; near &= near - 1 {
			for k, w := range x.At(b<<6 + bits.TrailingZeros64(near)) {
				into[k] |= t[k] & cube.Opposites(w)
			}
			work += 4
		}
	}
	p.meter.Spend(work)
}

// shared sets common to the literals of t that occur in every ON or free cube of the output that meets t. The opposites
// of t are in p.against.
func (p *problem) shared(common, t cube.Cube, o *output) {
	copy(common, t[:p.in])
	for _, x := range []*cube.Index{o.on, o.free} {
		p.meter.Spend(12 * x.Blocks())
		for b := range x.Blocks() {
			for met := x.Lacking(b, p.against); met != 0; met &= met - 1 {
				span(common, common, x.At(b<<6+bits.TrailingZeros64(met)))
			}
		}
	}
}

// confineWithoutOff adds the literals of t beyond which an output has no cube at all. A term that is no point has few
// literals, so it also tries each of the others.
func (p *problem) confineWithoutOff(bounds, t cube.Cube, o *output) {
	common, crossed := p.learned[:p.in], p.part[:p.in]
	clear(crossed)
	p.shared(common, t, o)
	p.clashes(crossed, t, o.on)
	p.clashes(crossed, t, o.free)
	for k, w := range common {
		bounds[k] |= w &^ crossed[k]
	}
	if 2*len(p.against) == p.support.Size() {
		return
	}
	copy(crossed, t)
	for i, opposite := range p.against {
		if l := cube.Literal(opposite).Not(); !bounds.Has(l) {
			crossed.Flip(l)
			p.against[i] ^= 1
			if !p.gather(crossed, o).Holds() {
				bounds.Add(l)
			}
			crossed.Flip(l)
			p.against[i] ^= 1
		}
	}
}

// obstacle reports whether t, which holds the implicant base, is too large to be an implicant. If so, it sets choice to
// a few restrictions that base has and t lacks. Every implicant between the two has one of them.
func (p *problem) obstacle(choice, t, base cube.Cube) bool {
	p.against = t[:p.in].AppendOpposites(p.against[:0])
	p.served = p.serving(p.served[:0], t)
	var nearest cube.Cube
	least, output, work := 1<<30, 0, 20
	for _, j := range p.served {
		off, extra := p.outputs[j].off, 0
		if off == nil || least <= 2 {
			continue
		}
		if base.Has(p.without(int(j))) {
			extra = 1
		}
		for b := range off.Blocks() {
			for met := off.Lacking(b, p.against); met != 0; met &= met - 1 {
				r := off.At(b<<6 + bits.TrailingZeros64(met))
				if size := extra + r.Distance(base); size < least {
					nearest = r
					least = size
					output = int(j)
				}
				work += 4
			}
		}
		work += 4 + 8*off.Blocks()
	}
	p.meter.Spend(work)
	for k := 0; k < len(p.served) && nearest == nil; k++ {
		output = int(p.served[k])
		if p.outputs[output].off == nil {
			nearest = p.offCube(t, base, &p.outputs[output])
		}
	}
	clear(choice)
	for k, w := range nearest {
		choice[k] = base[k] & cube.Opposites(w)
	}
	if base.Has(p.without(output)) {
		choice.Add(p.without(output))
	}
	return nearest != nil
}

// offCube returns an OFF cube that meets t, whose opposites are in p.against, and lies near base, or nil.
func (p *problem) offCube(t, base cube.Cube, o *output) cube.Cube {
	g := p.gather(t, o).Find()
	if g == nil {
		return nil
	}
	// The literals that part it from base are the first to go.
	p.probe = p.probe[:0]
	for k, w := range g {
		p.probe = cube.AppendBits(p.probe, k, cube.Opposites(w)&base[k])
	}
	for k, w := range g {
		p.probe = cube.AppendBits(p.probe, k, cube.Opposites(w)&^base[k])
	}
	p.meter.Spend(len(p.probe) * (8 + 3*(o.on.Blocks()+o.free.Blocks())))
	p.learned.SetOpposites(p.thinner.Thin(p.probe, o.on, o.free))
	return p.learned[:p.in]
}
