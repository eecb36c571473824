package logic

import (
	"math/big"
	"math/bits"
	"slices"
)

const (
	// maxCubes is the most constraints that come from the comparisons of one subject. Any two of `c == 1`, `c == 2` and
	// so on exclude each other, so it is enough for 256 of them.
	maxCubes = 1 << 15
	// refuteWork is the most operations on sets of samples that go into finding them.
	refuteWork = 1 << 22
)

// A sampledLiteral is a literal with the samples at which it holds.
type sampledLiteral struct {
	Literal
	samples sampleSet
}

// A refuter lists the minimal cubes that hold at no sample: no literal can be left out of one. Having them all has two
// uses. What they say of some of the variables is just the cubes that have no others, and unit propagation over them
// misses nothing.
//
// Such a cube is a minimal hitting set: each sample must be ruled out by one of its literals. The search takes the
// first sample that is left, and tries each literal that rules it out.
type refuter struct {
	found   []Constraint
	work    int
	scratch big.Int
}

// A partialCube is a cube that still holds at some samples.
type partialCube struct {
	literals []Literal
	left     sampleSet
	// only has, for each literal, the samples that it alone rules out. A literal without any would be needless.
	only []sampleSet
}

// refute returns the constraints among some literals of one subject, as far as the budget goes.
func refute(literals []sampledLiteral, all sampleSet) []Constraint {
	// If not all cubes can be kept, those between a range and a point say more than those between two points.
	slices.SortStableFunc(literals, func(a, b sampledLiteral) int { return size(b.samples) - size(a.samples) })
	r := &refuter{work: refuteWork}
	r.extend(partialCube{left: all}, literals, maxCubes)
	return r.found
}

func size(set sampleSet) int {
	count := 0
	for _, word := range set.Bits() {
		count += bits.OnesCount(uint(word))
	}
	return count
}

// extend adds the minimal cubes that a partial one can grow into with some of the candidates, until limit are found.
func (r *refuter) extend(cube partialCube, candidates []sampledLiteral, limit int) {
	if cube.left.Sign() == 0 {
		r.found = append(r.found, Constraint{Cube: cube.literals})
		return
	}
	first := int(cube.left.TrailingZeroBits())
	var branches, later []sampledLiteral
	survivors := new(big.Int).Set(cube.left)
	for _, l := range candidates {
		if !r.fits(cube, l) {
			continue
		}
		survivors.And(survivors, l.samples)
		if l.samples.Bit(first) == 0 {
			branches = append(branches, l)
		} else {
			later = append(later, l)
		}
	}
	if survivors.Sign() != 0 {
		return
	}
	for i, l := range branches {
		room := limit - len(r.found)
		if room <= 0 || r.work < 0 {
			return
		}
		// Each branch gets a fair share of the room, so that the last literals are not left without any constraint.
		share := max(1, room/(len(branches)-i))
		r.extend(cube.with(l), later, len(r.found)+share)
		// A cube with two literals that rule out the first sample is found once, under the later of them.
		later = append(later, l)
	}
}

// fits reports whether a literal can join a cube without making one of the others needless.
func (r *refuter) fits(cube partialCube, l sampledLiteral) bool {
	for i, other := range cube.literals {
		r.work--
		if other.Var == l.Var || r.scratch.And(cube.only[i], l.samples).Sign() == 0 {
			return false
		}
	}
	return true
}

// with returns the cube with one more literal.
func (c partialCube) with(l sampledLiteral) partialCube {
	grown := partialCube{
		literals: slices.Concat(c.literals, []Literal{l.Literal}),
		left:     new(big.Int).And(c.left, l.samples),
	}
	if grown.left.Sign() == 0 {
		return grown
	}
	for _, only := range c.only {
		grown.only = append(grown.only, new(big.Int).And(only, l.samples))
	}
	grown.only = append(grown.only, new(big.Int).AndNot(c.left, l.samples))
	return grown
}
