package covering

import (
	"math"
	"runtime"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/boolsp/boolsp/engine/internal/budget"
)

// A hard block is searched in rounds. In each, every lane works on its own branches for a fixed amount of work and the
// walks look for better covers; between rounds they share the best cover and idle lanes take over branches. Nothing
// depends on which goroutine runs when, so any number of cores gives the same result.
const (
	lanes = 32
	walks = 4
	// annealers join the walks if all columns cost the same.
	annealers = 2
	// hopelessGap is a distance between the best cover and the bound that no search of the tree will close.
	hopelessGap = 8
	// soloWork is the work before the first round, in which most blocks are settled.
	soloWork = 4_000_000
	laneWork = 1_000_000
	// idleRounds is how long the walks go on without gain where the tree is too large to hold.
	idleRounds = 500
)

// A fork is a node whose branches are still to be searched. Lanes only read it.
type fork struct {
	core  *matrix
	taken []int32 // the columns taken on the path to it
	floor Cost    // of any cover below it
}

// A branch is one of the choices at a fork.
type branch struct {
	*fork
	choice change
}

// A lane is a depth-first search that can pause.
type lane struct {
	solver
	stack []branch
	limit Cost
	found []int32
}

// exhaust searches a block until it is proven, the meter refuses, or there is no hope of either a proof or a gain.
func (s *solver) exhaust(b *block, report func() (enough bool)) {
	team := []*lane{{solver: s.helper(s.meter), limit: s.below(s.cost(b.best))}}
	team[0].visit(b.matrix, &change{}, nil)
	team[0].run(soloWork)
	s.overflow = team[0].overflow
	var walkers []*walk
	var annealing []*annealer
	var spaces []space
	for idle := 0; idle < idleRounds; {
		before := s.cost(b.best)
		open, held := s.gather(b, team, walkers)
		for _, a := range annealing {
			s.keepBest(b, a.cover())
		}
		if s.cost(b.best) != before {
			idle = 0
			if report() {
				break
			}
		}
		if s.overflow {
			team = nil
			idle++
		}
		if open == 0 && !s.stopped() {
			s.prove(b)
		}
		if b.proven || s.meter.Err() != nil {
			break
		}
		if spaces == nil {
			spaces = make([]space, min(runtime.GOMAXPROCS(0), lanes+walks))
		}
		for len(walkers) < walks {
			walkers = append(walkers, newWalk(b.matrix, s.costs, b.best, uint64(1+len(walkers))))
		}
		for len(annealing) < annealers && s.suitsAnnealing(b) {
			annealing = append(annealing, newAnnealer(b.matrix, b.best, uint64(len(annealing))))
		}
		for len(team) < lanes && !s.overflow {
			team = append(team, &lane{solver: s.helper(nil)})
		}
		// Each busy lane holds a path down the tree.
		if held < maxHeld/4 {
			balance(team)
		}
		s.round(b, team, walkers, annealing, spaces)
	}
	// The next block may be small enough.
	s.overflow = false
}

// suitsAnnealing reports whether each column of a block costs 1, and its rows can be picked by 16 random bits.
func (s *solver) suitsAnnealing(b *block) bool {
	differs := func(name int32) bool { return s.costs[name] != Cost{1, 0} }
	return len(b.rows) < 1<<16 && !slices.ContainsFunc(b.names, differs)
}

// gather takes in what a round has found, and returns the number of open branches and the size of their forks.
func (s *solver) gather(b *block, team []*lane, walkers []*walk) (open, held int) {
	for _, l := range team {
		if l.found != nil {
			s.keepBest(b, l.found)
		}
		l.found = nil
		open += len(l.stack)
		s.overflow = s.overflow || l.stopped()
		for i, br := range l.stack {
			if i == 0 || br.fork != l.stack[i-1].fork {
				held += br.core.size()
			}
		}
	}
	s.overflow = s.overflow || held > maxHeld
	for _, w := range walkers {
		s.keepBest(b, w.cover())
	}
	return open, held
}

func (s *solver) round(b *block, team []*lane, walkers []*walk, annealing []*annealer, spaces []space) {
	var jobs []func(*space)
	var meters []*budget.Meter
	// The further the best cover is from the bound, the less likely is a proof, and the more the walks get.
	distance := min(hopelessGap, s.cost(b.best)[0]-b.floor)
	if len(team) == 0 {
		distance = hopelessGap
	}
	enough, work := s.enough(b), laneWork*int64(1+distance*distance/2)
	for _, a := range annealing {
		meter := s.meter.Part(work, lanes+walks)
		meters = append(meters, meter)
		jobs = append(jobs, func(*space) { a.run(meter, int(enough)) })
	}
	if annealing != nil {
		work = laneWork
	}
	for _, w := range walkers {
		meter := s.meter.Part(work, lanes+walks)
		meters = append(meters, meter)
		jobs = append(jobs, func(*space) { w.run(meter, math.MaxInt64, math.MaxInt64, enough) })
	}
	for _, l := range team {
		l.meter = s.meter.Part(math.MaxInt64, lanes+walks)
		l.limit = s.below(s.cost(b.best))
		meters = append(meters, l.meter)
		jobs = append(jobs, func(own *space) {
			l.space = own
			l.run(laneWork)
		})
	}
	runAll(jobs, spaces)
	for _, meter := range meters {
		s.meter.Settle(meter)
	}
}

// runAll runs the jobs on a goroutine for each space. A panic in one of them goes on in the caller, who may guard
// against it.
func runAll(jobs []func(*space), spaces []space) {
	var group sync.WaitGroup
	var started atomic.Int64
	var fault atomic.Pointer[any]
	for i := range spaces {
		group.Go(func() {
			defer func() {
				if cause := recover(); cause != nil {
					fault.Store(&cause)
				}
			}()
			for n := started.Add(1); n <= int64(len(jobs)); n = started.Add(1) {
				jobs[n-1](&spaces[i])
			}
		})
	}
	group.Wait()
	if fault.Load() != nil {
		panic(*fault.Load())
	}
}

// balance gives each idle lane the oldest, and so the largest, branch of the lane that has the most.
func balance(team []*lane) {
	for _, l := range team {
		if len(l.stack) > 0 {
			continue
		}
		busiest := slices.MaxFunc(team, func(a, b *lane) int { return len(a.stack) - len(b.stack) })
		if len(busiest.stack) < 2 {
			return
		}
		l.stack = append(l.stack, busiest.stack[0])
		busiest.stack = slices.Delete(busiest.stack, 0, 1)
	}
}

// run searches until the lane has done the work. It finishes the node that it is at.
func (l *lane) run(work int64) {
	for until := l.meter.Used() + work; len(l.stack) > 0 && l.meter.Used() < until && !l.stopped(); {
		br := l.stack[len(l.stack)-1]
		l.stack = slices.Delete(l.stack, len(l.stack)-1, len(l.stack))
		if !l.limit.Less(br.floor) {
			l.visit(br.core, &br.choice, slices.Clip(br.taken))
		}
	}
}

// visit settles what the taken columns leave, and pushes its branches. Where it falls apart, all blocks but the largest
// are solved on the spot.
func (l *lane) visit(m *matrix, c *change, taken []int32) {
	for {
		n, ok := l.settle(m, c, l.limit.minus(l.cost(taken)), false)
		if !ok {
			return
		}
		taken = append(taken, n.forced...)
		blocks := n.core.blocks()
		switch len(blocks) {
		case 0:
			l.found = taken
			l.limit = l.below(l.cost(taken))
			return
		case 1:
			f := &fork{n.core, taken, n.floor.Plus(l.cost(taken))}
			for _, c := range slices.Backward(n.choices()) {
				l.stack = append(l.stack, branch{f, c})
			}
			return
		}
		m = blocks[len(blocks)-1]
		c = &change{}
		covers, ok := l.cheapestEach(blocks[:len(blocks)-1], n.limit.minus(l.floorOf(m, n.limit)))
		if !ok || l.stopped() {
			return
		}
		taken = append(taken, slices.Concat(covers...)...)
	}
}
