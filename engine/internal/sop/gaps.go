package sop

import (
	"slices"

	"github.com/boolsp/boolsp/engine/internal/budget"
	"github.com/boolsp/boolsp/engine/internal/cube"
	"github.com/boolsp/boolsp/engine/internal/formula"
)

// Gaps is a set of points given by what it leaves out: the points that no cube of the list holds.
type Gaps []cube.Cube

// Where returns the points at which n has the value.
func (s *Space) Where(n *formula.Node, value bool) Gaps { return s.multiply(n, !value) }

// Meet returns the points that lie in both sets.
func (s *Space) Meet(a, b Gaps) Gaps {
	s.meter.Spend(4 * (len(a) + len(b)))
	return slices.Concat(a, b)
}

// Pick returns the literals of a cube inside the set, or false if it has no point.
func (s *Space) Pick(set Gaps) ([]cube.Literal, bool) {
	gap := findGap(s.meter, set, s.cube())
	return slices.Collect(gap.Literals()), gap != nil
}

// Holds reports whether every point of the region lies in some cube of the cover.
func Holds(meter *budget.Meter, cover []cube.Cube, region cube.Cube) bool {
	return findGap(meter, cover, region) == nil
}

// findGap returns a part of the region that no cube of the cover touches, or nil if the cover holds it all.
func findGap(meter *budget.Meter, cover []cube.Cube, region cube.Cube) (gap cube.Cube) {
	explorer{meter: meter, barred: cover, reach: func(part cube.Cube, _ []int32) bool {
		gap = part
		return false
	}}.explore(region)
	return gap
}

// An explorer splits a region until each cube of two lists either holds a part whole or misses it.
//
// It reaches only parts that no barred cube holds, and not all of those: for every such point it reaches a part whose
// counted cubes are a subset of the point's. That is all that a prime chart or a search for a gap needs, and it lets
// the explorer settle a unate input by taking the value that leaves the cubes.
type explorer struct {
	meter   *budget.Meter
	barred  []cube.Cube
	counted []cube.Cube
	// reach receives a part and the numbers of the counted cubes that hold it. It returns false to stop.
	reach func(part cube.Cube, holders []int32) bool
}

func (e explorer) explore(region cube.Cube) {
	undecided := make([]int32, len(e.counted)+len(e.barred))
	for i := range undecided {
		undecided[i] = int32(i)
	}
	e.split(slices.Clone(region), undecided, nil)
}

func (e explorer) cube(i int32) cube.Cube {
	if int(i) < len(e.counted) {
		return e.counted[i]
	}
	return e.barred[int(i)-len(e.counted)]
}

// split owns region and undecided. It returns false once reach has asked to stop.
func (e explorer) split(region cube.Cube, undecided, holders []int32) bool {
	for {
		e.meter.Spend(64*len(region) + 16*len(undecided))
		rest := undecided[:0]
		for _, i := range undecided {
			switch c := e.cube(i); {
			case c.Distance(region) > 0:
			case !c.Contains(region):
				rest = append(rest, i)
			case int(i) >= len(e.counted):
				return true
			default:
				holders = append(slices.Clip(holders), i)
			}
		}
		undecided = rest
		if len(undecided) == 0 {
			return e.reach(region, holders)
		}
		if l, binate := e.narrow(region, undecided); binate {
			other := slices.Clone(region)
			other.Add(l.Not())
			if !e.split(other, slices.Clone(undecided), holders) {
				return false
			}
			region.Add(l)
		}
	}
}

// narrow settles the unate inputs in region. If there are none, it returns a literal to split on, one that is frequent
// in the cubes that are close to holding the region.
func (e explorer) narrow(region cube.Cube, undecided []int32) (split cube.Literal, binate bool) {
	weight := make([]int, 64*len(region))
	open := make(cube.Cube, len(region))
	for _, i := range undecided {
		for w, word := range e.cube(i) {
			open[w] = word &^ region[w]
		}
		share := 1 + 1<<20>>min(20, 2*open.Size())
		for l := range open.Literals() {
			weight[l] += share
		}
	}
	binate, heaviest := true, 0
	for i, own := range weight {
		l := cube.Literal(i)
		switch other := weight[l.Not()]; {
		case own == 0:
		case other == 0:
			region.Add(l.Not())
			binate = false
		case own+other > heaviest && own >= other:
			split, heaviest = l, own+other
		}
	}
	return split, binate
}
