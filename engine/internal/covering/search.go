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
	limit  Cost  // the most that the core may cost
	floor  Cost  // the least that it can cost
	part   int   // the part of the cost that decides
	guide  bound // tells which of its columns are promising
}

// settle makes a change, as reduce does, and alternates reductions with cutting the columns that the bounds rule out.
// It returns false if no cover of m is within the limit, or if the search has been stopped.
func (s *solver) settle(m *matrix, c *change, limit Cost, keepTies bool) (node, bool) {
	n := node{limit: limit}
	for {
		core, forced := s.reduce(m, c, keepTies)
		if core == nil || s.stopped() {
			return n, false
		}
		n.core = core
		n.forced = append(n.forced, forced...)
		n.limit = n.limit.minus(s.cost(forced))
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
			n.part = 1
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
		m = core
		n.floor = Cost{}
	}
}

// branches yields the changes that split the covers of a node.
func (s *solver) branches(n node) iter.Seq[*change] {
	return func(yield func(*change) bool) {
		s.held += n.core.size()
		defer func() { s.held -= n.core.size() }()
		s.overflow = s.overflow || s.held > maxHeld
		for _, c := range n.choices() {
			if s.stopped() || !yield(&c) {
				return
			}
		}
	}
}

// choices returns changes such that each cover of the node agrees with exactly one, the most promising first. They
// take and bar one column, or else take each column of the shortest row in turn.
func (n node) choices() (changes []change) {
	m := n.core
	if j := m.undecided(n.part); j >= 0 {
		column := []int32{j}
		return []change{{taken: column}, {barred: column}}
	}
	columns := slices.Clone(slices.MinFunc(m.rows, func(a, b []int32) int { return len(a) - len(b) }))
	slices.SortStableFunc(columns, func(a, b int32) int {
		return cmp.Or(cmp.Compare(n.guide.extra[a], n.guide.extra[b]), len(m.columns[b])-len(m.columns[a]))
	})
	for k := range columns {
		changes = append(changes, change{columns[k : k+1], columns[:k]})
	}
	return changes
}

// undecided returns the column to branch on, or -1: one that the relaxation takes mostly but not whole, and that stands
// in many short rows, so that both taking it and barring it shrink the problem.
func (m *matrix) undecided(part int) int32 {
	best, highest := int32(-1), 0.0
	for j, shares := range m.shares {
		share, stake := shares[part], 0.0
		if share < 0.02 || share > 0.98 {
			continue
		}
		for _, i := range m.columns[j] {
			stake += 1 / float64(max(1, len(m.rows[i])-1))
		}
		if score := stake * share * share * (1 - share); score > highest {
			best = int32(j)
			highest = score
		}
	}
	return best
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
	for c := range s.branches(n) {
		if better, ok := s.cheapest(n.core, c, n.limit); ok {
			cover, found = better, true
			n.limit = s.below(s.cost(cover))
			if n.limit.Less(n.floor) {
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
		covers[i] = cover
		limit = limit.minus(s.cost(cover))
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
	for c := range s.branches(n) {
		cores = append(cores, s.ties(n.core, c, n.limit, most-len(cores))...)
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
