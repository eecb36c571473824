// Package sop works on functions that have too many inputs for a truth table, as sums of products. It multiplies
// formulas out, and finds their primes by consensus. Nothing in it lists minterms.
package sop

import (
	"slices"

	"github.com/boolsp/boolsp/engine/internal/budget"
	"github.com/boolsp/boolsp/engine/internal/cube"
	"github.com/boolsp/boolsp/engine/internal/formula"
	"github.com/boolsp/boolsp/engine/internal/gap"
)

// A Space multiplies formulas out into covers. The covers that it returns are shared, so callers do not change them.
type Space struct {
	meter *budget.Meter
	pool  cube.Pool
	known map[side][]cube.Cube
}

type side struct {
	node  *formula.Node
	value bool
}

// NewSpace returns a space for cubes of the given length.
func NewSpace(meter *budget.Meter, words int) *Space {
	return &Space{meter: meter, pool: cube.Pool{Words: words}, known: map[side][]cube.Cube{}}
}

// multiply returns cubes that hold exactly the points at which n has the value.
func (s *Space) multiply(n *formula.Node, value bool) []cube.Cube {
	cover, ok := s.known[side{n, value}]
	if !ok {
		cover = s.expand(n, value)
		s.known[side{n, value}] = cover
	}
	return cover
}

func (s *Space) expand(n *formula.Node, value bool) []cube.Cube {
	switch n.Op {
	case formula.Var:
		return []cube.Cube{s.cube(cube.Lit(n.Input, value))}
	case formula.Sealed:
		return s.multiply(n.Args[0], value)
	case formula.Not:
		return s.multiply(n.Args[0], !value)
	case formula.Xor:
		a, b := n.Args[0], n.Args[1]
		whereZero := s.product(s.multiply(a, false), s.multiply(b, value))
		whereOne := s.product(s.multiply(a, true), s.multiply(b, !value))
		return s.sum(whereZero, whereOne)
	case formula.List:
		return s.list(n, value)
	}
	covers := make([][]cube.Cube, len(n.Args))
	for i, arg := range n.Args {
		covers[i] = s.multiply(arg, value)
	}
	if value != n.Neutral() {
		return s.sum(covers...)
	}
	result := []cube.Cube{s.cube()}
	for _, cover := range covers {
		result = s.product(result, cover)
	}
	return result
}

func (s *Space) list(n *formula.Node, value bool) (ones []cube.Cube) {
	for block := range n.Blocks() {
		ones = checked(append(ones, s.cube(block...)))
	}
	if value {
		return ones
	}
	return gap.Subtract(s.meter, []cube.Cube{s.cube()}, ones)
}

func (s *Space) cube(literals ...cube.Literal) cube.Cube {
	s.meter.Spend(s.pool.Words + len(literals))
	c := s.pool.New()
	for _, l := range literals {
		c.Add(l)
	}
	return c
}

func (s *Space) sum(covers ...[]cube.Cube) []cube.Cube {
	var all []cube.Cube
	for _, cover := range covers {
		all = checked(append(all, cover...))
	}
	return Absorb(s.meter, all)
}

func (s *Space) product(a, b []cube.Cube) []cube.Cube {
	var all []cube.Cube
	for _, c := range a {
		s.meter.Spend(len(b) * (8 + s.pool.Words))
		for _, d := range b {
			if c.Distance(d) == 0 {
				all = checked(append(all, s.pool.Meet(c, d)))
			}
		}
	}
	// Factors without a common input make no cube that contains another.
	if !s.literals(a).SharesInput(s.literals(b)) {
		return all
	}
	return Absorb(s.meter, all)
}

// literals returns every literal that the cover uses.
func (s *Space) literals(cover []cube.Cube) cube.Cube {
	used := s.pool.New()
	for _, c := range cover {
		used.Merge(c)
	}
	return used
}

func checked(cover []cube.Cube) []cube.Cube {
	if len(cover) > cube.MaxList {
		budget.Abort(cube.ErrTooMany)
	}
	return cover
}

// Absorb drops the cubes that another one contains. It reuses the slice.
func Absorb(meter *budget.Meter, cover []cube.Cube) []cube.Cube {
	meter.Spend(32 * len(cover))
	slices.SortFunc(cover, func(c, d cube.Cube) int {
		if bySize := c.Size() - d.Size(); bySize != 0 {
			return bySize
		}
		return cube.Compare(c, d)
	})
	kept, size, larger := cover[:0], 0, 0
	for _, c := range slices.CompactFunc(cover, slices.Equal) {
		if c.Size() > size {
			size = c.Size()
			larger = len(kept)
		}
		if !inOne(meter, kept[:larger], c) {
			kept = append(kept, c)
		}
	}
	return kept
}

// inOne reports whether a single cube of the cover contains c.
func inOne(meter *budget.Meter, cover []cube.Cube, c cube.Cube) bool {
	meter.Spend(1 + 2*len(cover))
	for _, d := range cover {
		if d.Contains(c) {
			return true
		}
	}
	return false
}
