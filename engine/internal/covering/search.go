package covering

import (
	"cmp"
	"iter"
	"slices"
)

// A node is a subproblem that reductions and bounds cannot shrink any further.
type node struct {
	forced []int32
	core   *matrix
	limit  Cost  // what the core may cost
	floor  Cost  // what it must cost
	guide  bound // tells which of its columns are promising
}

// settle makes a change, as reduce does, and alternates reductions with cutting the columns that the bounds rule out. It returns false if no cover of m is
// within the limit, or if the search has been stopped.
func (s *solver) settle(m *matrix, c *change, limit Cost, keepTies bool) (node, bool) {
	n := node{limit: limit}
	for {
		core, forced := s.reduce(m, c, keepTies)
		if core == nil || s.stopped() {
			return n, false
		}
		n.core, n.forced, n.limit = core, append(n.forced, forced...), n.limit.minus(s.cost(forced))
		if len(core.rows) == 0 {
			return n, !n.limit.Less(Cost{})
		}
		n.guide = s.bound(core, 0, 0, n.limit[0], nodeSteps)
		n.floor = Cost{n.guide.floor(), 0}
		// The second part of the cost rules nothing out while the first has room.
		var second bound
		if n.floor[0] == n.limit[0] && !s.flat {
			// Covers have no room in the first part, so a share of it can be added to the second and taken off again.
			// That keeps the bound from counting on many columns that are cheap in the second part alone.
			tilt := 1 + n.limit[1]/max(1, n.limit[0])
			second = s.bound(core, 1, tilt, n.limit[1]+tilt*n.limit[0], nodeSteps)
			second.value -= float64(tilt * n.limit[0])
			n.floor[1] = second.floor()
		}
		if n.limit.Less(n.floor) {
			return n, false
		}
		c = &change{}
		for j := range core.columns {
			if n.guide.floorWith(j) > n.limit[0] || second.extra != nil && second.floorWith(j) > n.limit[1] {
				c.barred = append(c.barred, int32(j))
			}
		}
		if c.barred == nil {
			return n, true
		}
		m, n.floor = core, Cost{}
	}
}

// branches splits the covers of a node by the first column that they take from its shortest row. It yields that column
// and the change to the core.
func (s *solver) branches(n node) iter.Seq2[int32, *change] {
	return func(yield func(int32, *change) bool) {
		m := n.core
		s.held += m.entries
		defer func() { s.held -= m.entries }()
		s.overflow = s.overflow || s.held > maxHeld
		choices := n.choices()
		for k, j := range choices {
			if s.stopped() || !yield(m.names[j], &change{choices[k : k+1], choices[:k]}) {
				return
			}
		}
	}
}

// choices returns the columns of the shortest row, the most promising first.
func (n node) choices() []int32 {
	m := n.core
	choices := slices.Clone(slices.MinFunc(m.rows, func(a, b []int32) int { return len(a) - len(b) }))
	slices.SortStableFunc(choices, func(a, b int32) int {
		return cmp.Or(cmp.Compare(n.guide.extra[a], n.guide.extra[b]), len(m.columns[b])-len(m.columns[a]))
	})
	return choices
}

// cheapest returns a cheapest cover of m, or false if none is within the limit. After a stop it returns the best that
// it has seen.
func (s *solver) cheapest(m *matrix, c *change, limit Cost) (cover []int32, found bool) {
	n, ok := s.settle(m, c, limit, false)
	if !ok {
		return nil, false
	}
	if blocks := n.core.blocks(); len(blocks) != 1 {
		covers, ok := s.cheapestEach(blocks, n.limit)
		return slices.Concat(append(covers, n.forced)...), ok
	}
	for column, rest := range s.branches(n) {
		if others, ok := s.cheapest(n.core, rest, n.limit.minus(s.costs[column])); ok {
			cover, found = slices.Concat(others, []int32{column}), true
			if n.limit = s.below(s.cost(cover)); n.limit.Less(n.floor) {
				break
			}
		}
	}
	return append(cover, n.forced...), found
}

// cheapestEach returns a cheapest cover of each block, or false if together they pass the limit.
func (s *solver) cheapestEach(blocks []*matrix, limit Cost) ([][]int32, bool) {
	floors := make([]Cost, len(blocks))
	for i, block := range blocks {
		floors[i] = s.floorOf(block, limit)
		limit = limit.minus(floors[i])
	}
	covers := make([][]int32, len(blocks))
	for i, block := range blocks {
		limit = limit.Plus(floors[i])
		cover, ok := s.cheapest(block, &change{}, limit)
		if !ok {
			return nil, false
		}
		covers[i], limit = cover, limit.minus(s.cost(cover))
	}
	return covers, true
}

// floorOf returns a quick bound on the cost of a block, from the prices that it has inherited.
func (s *solver) floorOf(m *matrix, limit Cost) Cost {
	floor := Cost{s.bound(m, 0, 0, limit[0], 1).floor(), 0}
	if !s.flat {
		floor[1] = s.bound(m, 1, 0, limit[1], 0).floor()
	}
	return floor
}

// ties returns the covers of m that cost exactly least, up to most of them. No cover of m is cheaper than that.
func (s *solver) ties(m *matrix, c *change, least Cost, most int) [][]int32 {
	n, ok := s.settle(m, c, least, true)
	if !ok {
		return nil
	}
	covers := [][]int32{n.forced}
	if blocks := n.core.blocks(); len(blocks) != 1 {
		samples, ok := s.cheapestEach(blocks, n.limit)
		if !ok {
			return nil
		}
		for i, block := range blocks {
			covers = s.combine(covers, s.ties(block, &change{}, s.cost(samples[i]), most), most)
		}
		return covers
	}
	var cores [][]int32
	for column, rest := range s.branches(n) {
		for _, others := range s.ties(n.core, rest, n.limit.minus(s.costs[column]), most-len(cores)) {
			cores = append(cores, append(others, column))
		}
		if len(cores) == most {
			break
		}
	}
	return s.combine(covers, cores, most)
}

// combine joins each cover of one list with each of the other, up to most of them.
func (s *solver) combine(first, second [][]int32, most int) [][]int32 {
	var covers [][]int32
	for _, a := range first {
		for _, b := range second {
			if len(covers) == most || !s.meter.Allow(16+len(a)+len(b)) {
				return covers
			}
			covers = append(covers, slices.Concat(a, b))
		}
	}
	return covers
}
