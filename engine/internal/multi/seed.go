package multi

import (
	"github.com/boolsp/boolsp/engine/internal/cube"
)

// sparsest is the most points for each cube of a list that is taken for a truth table.
const sparsest = 64

// coalesce shortens the lists that spell out a truth table too wide for a grid, on which all else would take quadratic
// time. If the meter refuses, they stay longer.
func (p *problem) coalesce() {
	inputs := p.support.Size() / 2
	if inputs <= tableInputs || inputs > 30 {
		return
	}
	for j := range p.outputs {
		o := &p.outputs[j]
		for _, list := range []*[]cube.Cube{&o.On, &o.Free, &o.Off} {
			if sparsest*len(*list) < 1<<inputs {
				continue
			}
			for l := range p.support.Literals() {
				if l.Value() && p.meter.Allow(100*len(*list)) {
					*list = mergeOn(*list, l)
				}
			}
		}
	}
}

// mergeOn returns the cubes with each two that differ only in the value of one input made one.
func mergeOn(cubes []cube.Cube, l cube.Literal) []cube.Cube {
	words := len(cubes[0])
	rests := cube.Set{Words: words}
	rest := make(cube.Cube, words)
	var values []uint8 // for each rest, a bit for each value of the input at which it occurs
	for _, c := range cubes {
		copy(rest, c)
		rest.Remove(l)
		rest.Remove(l.Not())
		i, fresh := rests.Put(rest)
		if fresh {
			values = append(values, 0)
		}
		if !c.Has(l) {
			values[i] |= 1
		}
		if !c.Has(l.Not()) {
			values[i] |= 2
		}
	}
	merged := make([]cube.Cube, len(values))
	for i, at := range values {
		merged[i] = rests.At(i)
		switch at {
		case 1:
			merged[i].Add(l.Not())
		case 2:
			merged[i].Add(l)
		}
	}
	return merged
}

// seed starts the cover with the ON cubes, each once for all outputs that have it. It returns false if they are too
// many.
func (p *problem) seed() bool {
	known, pool := cube.Set{Words: p.in}, cube.Pool{Words: p.words}
	var terms []cube.Cube
	for j, o := range p.outputs {
		for _, c := range o.On {
			i, fresh := known.Put(c)
			if fresh {
				terms = append(terms, pool.Meet(p.nothing, c))
			}
			terms[i].Remove(p.without(j))
			if len(terms) > cube.MaxList {
				return false
			}
		}
	}
	p.cover = cube.NewIndex(p.words, terms)
	return true
}
