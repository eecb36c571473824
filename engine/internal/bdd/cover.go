package bdd

import (
	"github.com/boolsp/boolsp/engine/internal/budget"
	"github.com/boolsp/boolsp/engine/internal/cube"
)

// A sum is a cover kept as a shared tree, so that it is counted before it is listed. Its cubes are those of parts[0]
// with the input at 0, those of parts[1] with the input at 1, and those of parts[2] as they are.
type sum struct {
	value Ref
	cubes int
	input int
	parts [3]*sum
}

var (
	emptySum = &sum{value: none}
	wholeSum = &sum{value: all, cubes: 1}
)

// Cover returns an irredundant sum of products for r, by the method of Minato and Morreale.
func (s *Space) Cover(r Ref, pool *cube.Pool) []cube.Cube {
	return list(s.between(r, r, map[[2]Ref]*sum{}), pool)
}

// CoverSize counts the cubes of such a sum that holds all of lower and nothing outside upper, without listing them.
func (s *Space) CoverSize(lower, upper Ref) int {
	return s.between(lower, upper, map[[2]Ref]*sum{}).cubes
}

// list returns the cubes of a sum.
func list(root *sum, pool *cube.Pool) []cube.Cube {
	var cover []cube.Cube
	path := pool.New()
	var visit func(*sum)
	visit = func(t *sum) {
		if t == wholeSum {
			cover = append(cover, pool.Meet(path, nil))
		} else if t != emptySum {
			for value, part := range t.parts[:2] {
				l := cube.Lit(t.input, value == 1)
				path.Add(l)
				visit(part)
				path.Remove(l)
			}
			visit(t.parts[2])
		}
	}
	visit(root)
	return cover
}

// between returns a sum that holds all of lower and nothing outside upper.
func (s *Space) between(lower, upper Ref, known map[[2]Ref]*sum) *sum {
	switch {
	case lower == none:
		return emptySum
	case upper == all:
		return wholeSum
	}
	key := [2]Ref{lower, upper}
	if t, ok := known[key]; ok {
		return t
	}
	s.meter.Spend(stepWork)
	level := min(s.nodes[lower].level, s.nodes[upper].level)
	l0, l1 := s.cofactors(lower, level)
	u0, u1 := s.cofactors(upper, level)
	at0 := s.between(s.without(l0, u1), u0, known)
	at1 := s.between(s.without(l1, u0), u1, known)
	rest := s.between(s.join(s.without(l0, at0.value), s.without(l1, at1.value)), s.Meet(u0, u1), known)
	t := &sum{
		value: s.join(s.make(level, at0.value, at1.value), rest.value),
		cubes: at0.cubes + at1.cubes + rest.cubes,
		input: s.order[level],
		parts: [3]*sum{at0, at1, rest},
	}
	if t.cubes > cube.MaxList {
		budget.Abort(cube.ErrTooMany)
	}
	known[key] = t
	return t
}

func (s *Space) without(a, b Ref) Ref { return s.ite(b, none, a) }
