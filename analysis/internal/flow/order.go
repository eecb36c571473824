package flow

import (
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/ir"
)

// Intervals cannot see that `x < y && y < z && z < x` never holds. So each comparison that is decided also leaves a
// bound on the difference of its operands. Those contradict each other if some cycle of them has a negative sum.

// A difference says that one node exceeds another by at most so much. Both are given by their slots.
type difference struct {
	of, over int32
	atMost   float64
}

// sliver stands for the gap between two real numbers of which one is less. No cycle has enough of them to make 1.
const sliver = 1.0 / (1 << 16)

// differBy notes that a - b lies in an interval.
func (s *search) differBy(a, b *node, by interval) {
	if by.high < infinity {
		s.differences = append(s.differences, difference{s.slots[a.id], s.slots[b.id], by.high})
	}
	if by.low > -infinity {
		s.differences = append(s.differences, difference{s.slots[b.id], s.slots[a.id], -by.low})
	}
}

// equate makes two nodes the same value.
func (s *search) equate(a, b *node) {
	s.narrow(a, s.at(b))
	s.narrow(b, s.at(a))
	if !s.at(a).single() {
		s.differBy(a, b, exactly(0))
	}
}

// order propagates `<` or `<=`.
func (s *search) order(n *node) {
	if !s.comparable(n) {
		return
	}
	a, b, strict := s.at(n.args[0]), s.at(n.args[1]), n.meaning == less
	ordered := !a.may(ir.NaN) && !b.may(ir.NaN)
	switch {
	case !a.may(ir.NumberSort) || !b.may(ir.NumberSort), a.low > b.high, strict && a.low == b.high:
		s.decide(n, false)
	case ordered && (a.high < b.low || !strict && a.high == b.low):
		s.decide(n, true)
	case s.at(n).sorts == ir.TrueSort:
		s.putInOrder(n.args[0], n.args[1], strict)
	case s.at(n).sorts == ir.FalseSort && ordered:
		s.putInOrder(n.args[1], n.args[0], !strict)
	}
}

// putInOrder makes two nodes numbers of which the first is the lesser.
func (s *search) putInOrder(lesser, greater *node, strict bool) {
	a, b := s.at(lesser), s.at(greater)
	ceiling, floor, gap := b.high, a.low, 0.0
	if strict {
		ceiling, floor, gap = stepInward(ceiling, below), stepInward(floor, above), sliver
	}
	if strict && a.whole && b.whole {
		gap = 1
	}
	s.narrow(lesser, fact{sorts: ir.NumberSort, interval: interval{-infinity, ceiling, false}})
	s.narrow(greater, fact{sorts: ir.NumberSort, interval: interval{floor, infinity, false}})
	if !a.single() && !b.single() {
		s.differBy(greater, lesser, interval{gap, infinity, false})
	}
}

func stepInward(bound float64, step func(float64) float64) float64 {
	if bound == infinity || bound == -infinity {
		return bound
	}
	return step(bound)
}

// comparable reports whether a comparison is sure to go by the values of its operands.
func (s *search) comparable(n *node) bool {
	if n.guard == (guard{}) {
		return true
	}
	a, b := s.at(n.args[0]), s.at(n.args[1])
	switch {
	case n.guard.nonNegative[0] && a.low < 0, n.guard.nonNegative[1] && b.low < 0:
		return false
	case n.guard.oneSmall && !a.small() && !b.small():
		return false
	case n.guard.oneSort:
		both := a.join(b)
		return both.only(ir.Numbers) || both.only(ir.Booleans) || both.only(ir.Texts)
	case n.guard.onePlain:
		return slices.ContainsFunc(n.args, func(view *node) bool {
			return s.at(view.args[0]).only(ir.Numbers | ir.Booleans)
		})
	}
	return true
}

// equality propagates `==`.
func (s *search) equality(n *node) {
	left, right := n.args[0], n.args[1]
	a, b := s.at(left), s.at(right)
	if !s.comparable(n) || checksType(a, b) || checksType(b, a) {
		return
	}
	switch common := a.meet(b).keeping(^ir.NaN); {
	case common.empty():
		s.decide(n, false)
	case sameSingle(a, b), left == right && !a.may(ir.NaN):
		s.decide(n, true)
	case s.at(n).sorts == ir.TrueSort:
		s.narrow(left, common)
		s.equate(left, right)
	case s.at(n).sorts != ir.FalseSort:
	case b.single():
		s.narrow(left, a.without(b))
	case a.single():
		s.narrow(right, b.without(a))
	case !a.may(ir.NaN) || !b.may(ir.NaN):
		s.distinct = append(s.distinct, [2]int32{s.slots[left.id], s.slots[right.id]})
	}
}

// checksType reports whether an equality may be there to see if a value has the type that is declared for it.
func checksType(value, with fact) bool {
	return value.declared && with.single() && with.only(ir.Nullish|ir.Booleans)
}

// differencesAgree reports whether the differences can all hold, with the nodes apart that have to be.
func (s *search) differencesAgree() bool {
	if len(s.differences) == 0 {
		return true
	}
	if !s.relax(-1) {
		return false
	}
	notAbove := func(a, b int32) bool { return s.relax(b) && s.distances[a] <= 0 }
	return !slices.ContainsFunc(s.distinct, func(pair [2]int32) bool {
		return notAbove(pair[0], pair[1]) && notAbove(pair[1], pair[0])
	})
}

// relax works out by how much each node can exceed one, by the algorithm of Bellman and Ford. With -1 it starts from
// all nodes at once. It reports false if it meets a negative cycle.
func (s *search) relax(from int32) bool {
	s.distances = slices.Grow(s.distances[:0], len(s.facts))[:len(s.facts)]
	for i := range s.distances {
		s.distances[i] = infinity
		if from < 0 || int32(i) == from {
			s.distances[i] = 0
		}
	}
	for range len(s.differences) + 1 {
		shrunk := false
		s.work -= len(s.differences) / 8
		for _, d := range s.differences {
			// The sums are exact only while they are small.
			through := s.distances[d.over] + max(d.atMost, -maxStep)
			if through < s.distances[d.of] && d.atMost < maxStep {
				s.distances[d.of], shrunk = through, true
			}
		}
		if !shrunk {
			return true
		}
	}
	return false
}

// maxStep is the largest difference that is followed.
const maxStep = 1 << 20
