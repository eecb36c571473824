package bdd

import (
	"github.com/boolsp/boolsp/engine/internal/budget"
	"github.com/boolsp/boolsp/engine/internal/cube"
)

// ExclusiveCover returns cubes whose XOR is r: the least pseudo-Kronecker form for the order of the space. With f0 and
// f1 for the cofactors by x, and f2 for their XOR, f is each of x'·f0 ⊕ x·f1, f0 ⊕ x·f2 and f1 ⊕ x'·f2. Every node
// takes the one that leaves out the dearest of the three.
//
// It aborts with [cube.ErrTooMany] if they are more than the given number.
func (s *Space) ExclusiveCover(r Ref, most int, pool *cube.Pool) []cube.Cube {
	root := s.expansion(r, map[Ref]*sum{none: emptySum, all: wholeSum})
	if root.cubes > most {
		budget.Abort(cube.ErrTooMany)
	}
	return list(root, pool)
}

func (s *Space) expansion(r Ref, known map[Ref]*sum) *sum {
	if t, ok := known[r]; ok {
		return t
	}
	s.meter.Spend(stepWork)
	n := s.nodes[r]
	f0, f1 := s.expansion(n.low, known), s.expansion(n.high, known)
	f2 := s.expansion(s.ite(n.low, s.not(n.high), n.high), known)
	t := &sum{value: r, input: s.order[n.level]}
	switch max(f0.cubes, f1.cubes, f2.cubes) {
	case f1.cubes:
		t.parts = [3]*sum{emptySum, f2, f0}
	case f0.cubes:
		t.parts = [3]*sum{f2, emptySum, f1}
	default:
		t.parts = [3]*sum{f0, f1, emptySum}
	}
	t.cubes = t.parts[0].cubes + t.parts[1].cubes + t.parts[2].cubes
	if t.cubes > cube.MaxList {
		budget.Abort(cube.ErrTooMany)
	}
	known[r] = t
	return t
}
