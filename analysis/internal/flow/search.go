package flow

import (
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/ir"
)

// A search looks for values with which a program can get to a block and give some atoms certain truth values. It
// narrows the facts of the nodes until nothing changes. Then it splits the case: on an operand of an OR, or on the path
// by which a join was entered. If every case leaves some node without a value, the atoms are refuted.
//
// It takes in only the nodes that bear on the question, and gives up when its work is spent. Both cost findings at
// worst.
type search struct {
	*graph
	slots []int32 // of each node by its id, or 0 if it is not taken in
	searchCase
	saved []fact // those of the cases further up

	// These hold for the latest round of propagation.
	failed, changed bool
	differences     []difference
	distinct        [][2]int32
	split           *node // a truth value that is worth a split, or nil

	distances []float64
	work      int
	// supposed is the invariant that is being tried for a loop, with its node.
	supposed     fact
	supposedNode *node
	// touched, if not nil, gets the leaves that the search has taken in.
	touched *[]*node
}

// A searchCase is all that a split changes. Its lists only grow until the case is left.
type searchCase struct {
	nodes []*node // by their slots, each after its operands; the first is a dummy
	facts []fact
	trail
}

// searchWork is the budget of a search, in nodes propagated.
const searchWork = 1 << 15

// newSearch returns one that has only the block to get to. The caller must close it.
func (g *graph) newSearch(at *ir.Block) *search {
	var s *search
	if last := len(g.spare) - 1; last >= 0 {
		s, g.spare = g.spare[last], g.spare[:last]
	} else {
		s = &search{graph: g}
	}
	s.nodes, s.facts = append(s.nodes[:0], &node{}), append(s.facts[:0], anything)
	s.trail = trail{
		stretches: append(s.stretches[:0], stretch{last: at}), tests: s.tests[:0], phis: s.phis[:0], oldest: at.Index,
	}
	s.work, s.failed, s.supposedNode, s.touched = searchWork, false, nil, nil
	return s
}

func (s *search) close() {
	s.forgetFrom(1)
	s.spare = append(s.spare, s)
}

func (s *search) forgetFrom(slot int) {
	for _, n := range s.nodes[slot:] {
		s.slots[n.id] = 0
	}
}

func (s *search) has(n *node) bool { return n.id < len(s.slots) && s.slots[n.id] != 0 }

func (s *search) at(n *node) fact { return s.facts[s.slots[n.id]] }

// takeIn adds a node and its operands.
func (s *search) takeIn(n *node) {
	if s.has(n) {
		return
	}
	for _, arg := range n.args {
		s.takeIn(arg)
	}
	known := n.static
	switch {
	case n == s.supposedNode:
		known = s.supposed
		s.failed = s.failed || known.empty()
	case n.loop != nil:
		known = s.invariantOf(n)
	}
	if missing := s.count - len(s.slots); missing > 0 {
		s.slots = append(s.slots, make([]int32, missing)...)
	}
	s.slots[n.id] = int32(len(s.nodes))
	s.nodes, s.facts = append(s.nodes, n), append(s.facts, known)
	if len(n.args) == 0 && !n.static.single() {
		s.oldest, s.grown = min(s.oldest, n.born), true
		s.touch(n)
	}
	if n.phi != nil {
		s.grown = true
		if splits(n.phi.Block) && !slices.Contains(s.phis, n.phi.Block) {
			s.phis = append(s.phis, n.phi.Block)
		}
	}
}

func (s *search) touch(leaves ...*node) {
	if s.touched != nil {
		*s.touched = union(*s.touched, leaves, maxTaken*maxSources)
	}
}

// assume gives a Boolean node a value.
func (s *search) assume(n *node, truth bool) {
	s.takeIn(n)
	s.decide(n, truth)
}

// narrow adds to what is known of a node.
func (s *search) narrow(n *node, more fact) {
	known := &s.facts[s.slots[n.id]]
	if narrower := known.meet(more); narrower != *known {
		*known, s.changed = narrower, true
		s.failed = s.failed || narrower.empty()
	}
}

func (s *search) splitOn(n *node) {
	if s.split == nil {
		s.split = n
	}
}

// maxRounds is the most times that a case is propagated. Bounds may creep towards each other for ever.
const maxRounds = 12

// propagate narrows the facts, and reports whether each node has a value left.
func (s *search) propagate() bool {
	for round := 0; round < maxRounds && !s.failed; round++ {
		s.changed, s.split, s.differences, s.distinct = false, nil, s.differences[:0], s.distinct[:0]
		s.work -= len(s.nodes)
		for i := 1; i < len(s.nodes) && !s.failed; i++ {
			// Facts flow from operands to results and back, so the rounds take turns in their direction.
			n := s.nodes[i]
			if round%2 == 0 {
				n = s.nodes[len(s.nodes)-i]
			}
			s.step(n)
		}
		if !s.changed {
			break
		}
	}
	return !s.failed && s.differencesAgree()
}

func (s *search) step(n *node) {
	switch n.meaning {
	case ir.Unexplained:
	case less, atMost:
		s.order(n)
	case equal:
		s.equality(n)
		s.splitBooleans(n)
	case ir.Not:
		s.negation(n)
	case ir.And, ir.Or:
		s.junction(n)
	case ir.Select:
		s.selection(n)
	case ir.Truthy, ir.Within:
		s.sortTest(n)
	case joined:
		s.followJoin(n)
	case ir.Copy:
		s.equate(n, n.args[0])
	case ir.Convert:
		s.conversion(n)
	case ir.Add, ir.Subtract, ir.Multiply, ir.ShiftLeft:
		s.arithmetic(n)
	case ir.Divide, ir.ShiftRight:
		s.quotient(n)
	case ir.Remainder, ir.Modulo:
		s.remainder(n)
	case ir.BitAnd, ir.BitOr, ir.BitXor:
		s.bitwise(n)
	case ir.Minimum, ir.Maximum:
		s.extreme(n)
	case ir.LengthOf:
		s.length(n)
	default:
		s.followView(n)
	}
}

// splitBooleans asks for a split of an equality between two truth values that are both open.
func (s *search) splitBooleans(n *node) {
	left, right := subjectOf(n.args[0]), subjectOf(n.args[1])
	if s.at(left).sorts == ir.Booleans && s.at(right).sorts == ir.Booleans {
		s.splitOn(left)
	}
}

// eachCase calls visit in each case that it cannot refute, until that returns false. It reports whether it got to the
// end.
func (s *search) eachCase(visit func() bool) bool {
	s.gather()
	if !s.propagate() {
		return true
	}
	if s.work < 0 {
		return false
	}
	if join := s.openJoin(); join != nil {
		for i := range join.Preds {
			if !s.try(func() { s.enter(join, i) }, visit) {
				return false
			}
		}
		return true
	}
	if n := s.split; n != nil {
		return s.try(func() { s.decide(n, true) }, visit) && s.try(func() { s.decide(n, false) }, visit)
	}
	return visit()
}

// try goes through the cases that are left after a choice, and takes that back.
func (s *search) try(choose func(), visit func() bool) bool {
	before, start := s.searchCase, len(s.saved)
	s.saved = append(s.saved, s.facts...)
	choose()
	goesOn := s.eachCase(visit)
	s.forgetFrom(len(before.nodes))
	s.searchCase, s.failed = before, false
	copy(s.facts, s.saved[start:])
	s.saved = s.saved[:start]
	return goesOn
}

// refuted reports whether no case is left.
func (s *search) refuted() bool { return s.eachCase(func() bool { return false }) }
