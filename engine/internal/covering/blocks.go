package covering

const (
	// tinyEntries is the most marks of a block that is searched before any local search.
	tinyEntries = 300
	// trialWork bounds that search.
	trialWork = 150_000
)

// A block is an independent part of the cyclic core, with what is known of it.
type block struct {
	*matrix
	best   []int32
	walk   *walk
	floor  int // on the first part of the cost
	proven bool
}

// solve reduces a matrix to its blocks and works on them in stages of rising price, so that every block has a good
// cover and a bound before a hard one can use up the budget.
func (s *solver) solve(whole *matrix, aim Aim) Solution {
	if len(aim.Start) > 0 {
		s.dominators = make([]int32, len(s.costs))
	}
	core, forced := s.reduce(whole, nil, false)
	start := s.inherit(aim.Start)
	var blocks []block
	for _, m := range core.blocks() {
		b := block{matrix: m, best: s.greedy(m, start)}
		s.raise(&b, s.bound(m, 0, 0, s.cost(b.best)[0]-1, 0).floor())
		blocks = append(blocks, b)
	}
	total := func() Solution {
		cover := append([]int32(nil), forced...)
		floor := s.cost(forced)[0]
		proven := true
		for _, b := range blocks {
			cover = append(cover, b.best...)
			floor += b.floor
			proven = proven && b.proven
		}
		return Solution{Covers: [][]int32{cover}, Floor: floor, Proven: proven}
	}
	// report tells of progress, and returns whether the aim is met.
	report := func() bool {
		if aim.Watch == nil && aim.Beat == 0 {
			return false
		}
		now := total()
		cost := s.cost(now.Covers[0])[0]
		if aim.Watch != nil {
			aim.Watch(cost, now.Floor)
		}
		return cost < aim.Beat
	}
	stages := []func(*block){s.searchBriefly, s.searchLocally, s.tighten, func(b *block) { s.exhaust(b, report) }}
	switch aim.Effort {
	case Quick:
		stages = stages[:2]
	case Bound:
		// Each goes on from the prices of the one before.
		stages = []func(*block){s.tighten, s.tighten, s.tighten}
	}
	for n, stage := range stages {
		for i := range blocks {
			if !blocks[i].proven && !s.stopped() && (n == 0 || !report()) {
				stage(&blocks[i])
			}
		}
	}
	report()
	solution := total()
	if len(aim.Start) > 0 && s.cost(aim.Start).Less(s.cost(solution.Covers[0])) && whole.coveredBy(aim.Start) {
		solution.Covers[0] = aim.Start
	}
	return solution
}

// inherit marks the columns that stand for the given ones after the reductions: each itself, or the column that
// dominates it. From here on dominators are no longer recorded.
func (s *solver) inherit(columns []int32) (marks []bool) {
	if s.dominators == nil {
		return nil
	}
	marks = make([]bool, len(s.costs))
	for _, name := range columns {
		for s.dominators[name] != 0 {
			name = s.dominators[name] - 1
		}
		marks[name] = true
	}
	s.dominators = nil
	return marks
}

// raise records a lower bound on the first part of the cost. A cover that meets it may be proven.
func (s *solver) raise(b *block, floor int) {
	b.floor = max(b.floor, floor)
	b.proven = b.proven || s.flat && s.cost(b.best)[0] == b.floor
}

// keepBest keeps a cover if it is the cheapest so far.
func (s *solver) keepBest(b *block, cover []int32) {
	if s.cost(cover).Less(s.cost(b.best)) {
		b.best = b.trim(cover)
		s.raise(b, 0)
	}
}

func (s *solver) prove(b *block) {
	b.floor = s.cost(b.best)[0]
	b.proven = true
}

// searchBriefly solves a tiny block exactly, and gives any other a short local search.
func (s *solver) searchBriefly(b *block) {
	exact := func(part *solver) {
		if cover, ok := part.cheapest(b.matrix, &change{}, s.below(s.cost(b.best))); ok {
			s.keepBest(b, cover)
		}
	}
	if b.entries <= tinyEntries && s.within(trialWork, exact) {
		s.prove(b)
		return
	}
	b.walk = newWalk(b.matrix, s.costs, b.best, 0)
	b.walk.run(s.meter, int64(20+len(b.best)), int64(4*len(b.best)), s.enough(b))
	s.keepBest(b, b.walk.cover())
}

// searchLocally goes on with the local search until many steps in a row bring no gain.
func (s *solver) searchLocally(b *block) {
	b.walk.run(s.meter, int64(200+12*len(b.best)), int64(200+36*len(b.best)), s.enough(b))
	s.keepBest(b, b.walk.cover())
}

// enough returns the cost at which a local search can stop.
func (s *solver) enough(b *block) int64 {
	if s.flat {
		return int64(b.floor)
	}
	return 0
}

// tighten works out the Lagrangian bound.
func (s *solver) tighten(b *block) {
	s.raise(b, s.bound(b.matrix, 0, 0, s.cost(b.best)[0]-1, min(rootSteps, rootWork/b.size())).floor())
}
