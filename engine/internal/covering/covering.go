// Package covering solves prime charts: it finds the cheapest sets of columns that hold one column of every row.
package covering

import (
	"errors"

	"github.com/boolsp/boolsp/engine/internal/budget"
)

const (
	// MaxEntries is the most marks that a chart may have.
	MaxEntries = 1 << 22
	// maxHeld is the most marks in all the subproblems that the search holds at one time.
	maxHeld = 1 << 23
	// nodeWork is the fixed price of a pass over a matrix.
	nodeWork = 300
)

// ErrTooLarge reports a chart past MaxEntries.
var ErrTooLarge = errors.New("its prime chart has more than 4,194,304 marks, the limit")

// A Cost has two parts. The second only breaks ties in the first.
type Cost [2]int

// Less reports whether c is cheaper than d.
func (c Cost) Less(d Cost) bool { return c[0] < d[0] || c[0] == d[0] && c[1] < d[1] }

func (c Cost) plus(d Cost) Cost  { return Cost{c[0] + d[0], c[1] + d[1]} }
func (c Cost) minus(d Cost) Cost { return Cost{c[0] - d[0], c[1] - d[1]} }
func (c Cost) justBelow() Cost   { return Cost{c[0], c[1] - 1} }

// A Solution is the best that a search found.
type Solution struct {
	Covers   [][]int32 // at least one; all are irredundant and have the same cost
	Floor    int       // no cover is cheaper in the first part of the cost
	Proven   bool      // no cover is cheaper
	Complete bool      // no other cover is as cheap
}

type solver struct {
	meter    *budget.Meter
	costs    []Cost
	held     int
	overflow bool
}

// Solve covers the rows, each a rising list of at least one column, at the least sum of the columns' costs, which are
// positive. If most is not 0, it goes on to list the equally cheap covers, up to that many. It always returns a cover,
// however early the meter refuses.
func Solve(meter *budget.Meter, rows [][]int32, costs []Cost, most int) Solution {
	if len(rows) == 0 {
		return Solution{Covers: [][]int32{nil}, Proven: true, Complete: most > 0}
	}
	s := solver{meter: meter, costs: costs}
	whole := newMatrix(rows, len(costs))
	core, cover := s.reduce(whole, false)
	solution := Solution{Floor: s.cost(cover)[0], Proven: true}
	blocks := core.blocks()
	// Every block gets its bound before a hard one can use up the budget.
	starts, floors := make([][]int32, len(blocks)), make([]int, len(blocks))
	for i, block := range blocks {
		starts[i] = s.greedy(block)
		floors[i] = s.bound(block, 0, s.cost(starts[i])[0]-1, rootSteps).floor()
	}
	for i, block := range blocks {
		best := starts[i]
		if better, ok := s.cheapest(block, s.cost(best).justBelow()); ok {
			best = block.trim(better)
		}
		if s.stopped() {
			solution.Proven = false
		} else {
			floors[i] = s.cost(best)[0]
		}
		cover = append(cover, best...)
		solution.Floor += floors[i]
	}
	solution.Covers = [][]int32{cover}
	if most > 0 && solution.Proven {
		if ties := s.ties(whole, s.cost(cover), most+1); len(ties) > 0 {
			solution.Covers, solution.Complete = ties[:min(most, len(ties))], len(ties) <= most && !s.stopped()
		}
	}
	return solution
}

// stopped reports whether the search has been cut short, so that it proves nothing from here on.
func (s *solver) stopped() bool { return s.overflow || s.meter.Err() != nil }

func (s *solver) cost(cover []int32) Cost {
	var total Cost
	for _, name := range cover {
		total = total.plus(s.costs[name])
	}
	return total
}
