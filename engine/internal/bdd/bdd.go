// Package bdd holds wide functions as ordered binary decision diagrams, which stay small for many formulas that are
// huge as sums of products.
package bdd

import (
	"math"
	"slices"

	"github.com/boolsp/boolsp/engine/internal/budget"
	"github.com/boolsp/boolsp/engine/internal/cube"
	"github.com/boolsp/boolsp/engine/internal/formula"
)

// stepWork is the price of one step that is not cached. A step adds at most a node and a cache entry, so the meter
// bounds the memory as well.
const stepWork = 100

// A Ref names a diagram of one Space.
type Ref int32

// The terminal nodes: the constants 0 and 1.
const (
	none Ref = iota
	all
)

type node struct {
	level     int32
	low, high Ref
}

// A Space holds diagrams over one order of inputs. Equal functions have equal Refs.
type Space struct {
	meter    *budget.Meter
	order    []int         // the input at each level
	level    map[int]int32 // the level of each input
	nodes    []node
	unique   map[node]Ref   // the unique table, which keeps a node from being made twice
	computed map[[3]Ref]Ref // the results of ite
	known    map[*formula.Node]Ref
}

// NewSpace returns a space whose diagrams test the inputs in the given order.
func NewSpace(meter *budget.Meter, order []int) *Space {
	s := &Space{
		meter:    meter,
		order:    order,
		level:    map[int]int32{},
		nodes:    []node{{math.MaxInt32, none, none}, {math.MaxInt32, all, all}},
		unique:   map[node]Ref{},
		computed: map[[3]Ref]Ref{},
		known:    map[*formula.Node]Ref{},
	}
	for level, input := range order {
		s.level[input] = int32(level)
	}
	return s
}

// Where returns the points at which n has the value.
func (s *Space) Where(n *formula.Node, value bool) Ref {
	r, ok := s.known[n]
	if !ok {
		r = s.build(n)
		s.known[n] = r
	}
	if !value {
		return s.not(r)
	}
	return r
}

// Meet returns the points that lie in both diagrams.
func (s *Space) Meet(a, b Ref) Ref { return s.ite(a, b, none) }

// Pick returns the literals of a cube inside r, or false if r has no point.
func (s *Space) Pick(r Ref) ([]cube.Literal, bool) {
	var literals []cube.Literal
	for r > all {
		n := s.nodes[r]
		literals = append(literals, cube.Lit(s.order[n.level], n.low == none))
		r = n.low
		if r == none {
			r = n.high
		}
	}
	return literals, r == all
}

func (s *Space) build(n *formula.Node) Ref {
	switch n.Op {
	case formula.Var:
		return s.literal(cube.Lit(n.Input, true))
	case formula.Sealed, formula.Not:
		return s.Where(n.Args[0], n.Op == formula.Sealed)
	case formula.Xor:
		return s.ite(s.Where(n.Args[0], true), s.Where(n.Args[1], false), s.Where(n.Args[1], true))
	case formula.List:
		sum := none
		for block := range n.Blocks() {
			product := all
			for _, l := range slices.Backward(block) {
				product = s.Meet(s.literal(l), product)
			}
			sum = s.join(sum, product)
		}
		return sum
	}
	r, combine := none, s.join
	if n.Op == formula.And {
		r, combine = all, s.Meet
	}
	// Later operands read later inputs, so going backwards puts each one on top of the diagram so far.
	for _, arg := range slices.Backward(n.Args) {
		r = combine(s.Where(arg, true), r)
	}
	return r
}

func (s *Space) literal(l cube.Literal) Ref {
	if l.Value() {
		return s.make(s.level[l.Input()], none, all)
	}
	return s.make(s.level[l.Input()], all, none)
}

func (s *Space) not(r Ref) Ref     { return s.ite(r, none, all) }
func (s *Space) join(a, b Ref) Ref { return s.ite(a, all, b) }

// ite returns the diagram of "if f then g else h".
func (s *Space) ite(f, g, h Ref) Ref {
	switch {
	case f == all || g == h:
		return g
	case f == none:
		return h
	case g == all && h == none:
		return f
	}
	key := [3]Ref{f, g, h}
	if r, ok := s.computed[key]; ok {
		return r
	}
	s.meter.Spend(stepWork)
	level := min(s.nodes[f].level, s.nodes[g].level, s.nodes[h].level)
	f0, f1 := s.cofactors(f, level)
	g0, g1 := s.cofactors(g, level)
	h0, h1 := s.cofactors(h, level)
	r := s.make(level, s.ite(f0, g0, h0), s.ite(f1, g1, h1))
	s.computed[key] = r
	return r
}

// cofactors returns r with the input of the level set to 0, and set to 1.
func (s *Space) cofactors(r Ref, level int32) (low, high Ref) {
	if n := s.nodes[r]; n.level == level {
		return n.low, n.high
	}
	return r, r
}

func (s *Space) make(level int32, low, high Ref) Ref {
	if low == high {
		return low
	}
	n := node{level, low, high}
	r, ok := s.unique[n]
	if !ok {
		r = Ref(len(s.nodes))
		s.nodes = append(s.nodes, n)
		s.unique[n] = r
	}
	return r
}
