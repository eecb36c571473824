package network

import (
	"slices"

	"github.com/boolsp/boolsp/engine/internal/small"
)

// mostCuts is the most cuts that are kept for one gate.
const mostCuts = 16

// A cut of a gate is a set of at most four nodes through which every path from an input to the gate passes. For
// (a·b) ⊕ c, the cuts are {a·b, c} and {a, b, c}.
type cut struct {
	leaves [small.Inputs]Signal // in ascending order, and False past the size
	size   int
	table  small.Table // of the gate, over the leaves
}

// cutsOf returns the cuts of a settled node, the node itself among them.
func (p *pass) cutsOf(node int) []cut {
	if p.states[node].cuts == nil {
		cuts := []cut{{leaves: [small.Inputs]Signal{Signal(node) << 1}, size: 1, table: small.Input(0)}}
		if p.isGate(node) {
			cuts = append(cuts, p.cutsOfGate(p.operands(node))...)
		}
		p.states[node].cuts = cuts
	}
	return p.states[node].cuts
}

func (p *pass) cutsOfGate(gate Gate) (cuts []cut) {
	for _, a := range p.cutsOf(gate.A.Node()) {
		for _, b := range p.cutsOf(gate.B.Node()) {
			p.meter.Allow(gateWork / 2)
			c, fits := union(a, b)
			if !fits || slices.ContainsFunc(cuts, func(d cut) bool { return d.leaves == c.leaves }) {
				continue
			}
			x := a.over(c) ^ -small.Table(gate.A&1)
			y := b.over(c) ^ -small.Table(gate.B&1)
			c.table = x & y
			if gate.Xor {
				c.table = x ^ y
			}
			cuts = append(cuts, c)
		}
	}
	slices.SortStableFunc(cuts, func(a, b cut) int { return a.size - b.size })
	return cuts[:min(len(cuts), mostCuts)]
}

// union returns the cut with the leaves of both, without its table, or false if those are too many.
func union(a, b cut) (cut, bool) {
	for _, leaf := range b.leaves[:b.size] {
		if slices.Contains(a.leaves[:a.size], leaf) {
			continue
		}
		if a.size == small.Inputs {
			return a, false
		}
		a.leaves[a.size] = leaf
		a.size++
	}
	slices.Sort(a.leaves[:a.size])
	return a, true
}

// over returns the table of c over the leaves of a cut that holds it.
func (c cut) over(wider cut) (table small.Table) {
	var inputs [small.Inputs]small.Table
	for i, leaf := range c.leaves[:c.size] {
		inputs[i] = small.Input(slices.Index(wider.leaves[:], leaf))
	}
	for point := range 1 << c.size {
		minterm := -(c.table >> point & 1)
		for i, input := range inputs[:c.size] {
			minterm &= input ^ (small.Table(point>>i&1) - 1)
		}
		table |= minterm
	}
	return table
}
