// Package covering solves the weighted set cover problem that a prime chart poses: it finds the cheapest sets of
// columns that hold one column of every row.
//
// Taking forced columns and removing dominated rows and columns leaves the cyclic core (reduce.go), which splits into
// independent blocks (blocks.go). For each block a local search finds good covers (walk.go), a Lagrangian relaxation
// bounds the cost from below (relax.go), and branch and bound closes the gap between the two (search.go, tree.go).
//
// A mark is one entry of the chart. A column's name is its number in the whole problem, which it keeps in every
// subproblem.
package covering

import (
	"errors"
	"math"
	"slices"

	"github.com/boolsp/boolsp/engine/internal/budget"
)

const (
	// MaxEntries is the most marks that a chart may have.
	MaxEntries = 1 << 22
	// maxHeld is the most marks in all the subproblems that the search holds at one time.
	maxHeld = 1 << 25
	// nodeWork is the fixed price of a pass over a matrix.
	nodeWork = 300
	// smallEntries is the most marks of a chart for which both parts of the cost are searched at once.
	smallEntries = 2000
	// secondWork is what the effort First allows for the second part of the cost.
	secondWork = 30_000_000
)

// ErrTooLarge reports a chart past MaxEntries.
var ErrTooLarge = errors.New("its prime chart has more than 4,194,304 marks, the limit")

// A Cost has two parts. The second only breaks ties in the first.
type Cost [2]int

// Less reports whether c is cheaper than d.
func (c Cost) Less(d Cost) bool { return c[0] < d[0] || c[0] == d[0] && c[1] < d[1] }

// Plus returns the sum of c and d.
func (c Cost) Plus(d Cost) Cost { return Cost{c[0] + d[0], c[1] + d[1]} }

func (c Cost) minus(d Cost) Cost { return Cost{c[0] - d[0], c[1] - d[1]} }

// Effort says how far a search goes.
type Effort uint8

// The efforts.
const (
	Whole Effort = iota // until the whole cost is proven
	First               // until its first part is proven, and a little further
	Quick               // until a local search stops gaining
	Bound               // until the first part of the cost has its Lagrangian bound
)

// An Aim says what a search is for.
type Aim struct {
	Effort Effort
	Forms  int                   // if not 0, list the equally cheap covers, up to this many
	Start  []int32               // columns from which to build the first cover
	Beat   int                   // if not 0, a cover whose first part is below this ends the search
	Watch  func(cost, floor int) // if not nil, it is told of progress in the first part of the cost
}

// A Solution is the best that a search found.
type Solution struct {
	Covers   [][]int32 // at least one; all are irredundant and have the same cost
	Floor    int       // no cover is cheaper in the first part of the cost
	Proven   bool      // no cover is cheaper
	Complete bool      // no other cover is as cheap
}

type solver struct {
	meter      *budget.Meter
	costs      []Cost
	flat       bool    // the second part of every cost is 0
	dominators []int32 // if not nil: for each column that was cut, the name of the one that dominates it plus 1; else 0
	*space
	held     int
	overflow bool
}

// A space holds the buffers that a solver reuses from node to node. No result depends on what they held before.
type space struct {
	rows, columns side
	relaxation    relaxation
}

// Solve covers the rows, each an ascending list of at least one column, at the least sum of the columns' costs, whose
// first parts are positive. It always returns a cover, however early the meter refuses.
func Solve(meter *budget.Meter, rows [][]int32, costs []Cost, aim Aim) Solution {
	if len(rows) == 0 {
		return Solution{Covers: [][]int32{nil}, Proven: true, Complete: aim.Forms > 0}
	}
	s := &solver{meter: meter, costs: costs, space: &space{}}
	whole := newMatrix(rows, len(costs))
	s.flat = !slices.ContainsFunc(costs, func(c Cost) bool { return c[1] != 0 })
	var solution Solution
	if s.flat || whole.entries <= smallEntries && aim.Effort == Whole {
		solution = s.solve(whole, aim)
	} else {
		solution = s.solveInTurn(whole, aim)
	}
	if most := aim.Forms; most > 0 && solution.Proven {
		if ties := s.ties(whole, nil, s.cost(solution.Covers[0]), most+1); len(ties) > 0 {
			solution.Covers = ties[:min(most, len(ties))]
			solution.Complete = len(ties) <= most && !s.stopped()
		}
	}
	return solution
}

// solveInTurn settles the first part of the cost before it looks at the second. Without the second, many more columns
// are dominated.
func (s *solver) solveInTurn(whole *matrix, aim Aim) Solution {
	flat := &solver{meter: s.meter, costs: make([]Cost, len(s.costs)), flat: true, space: s.space}
	for j, cost := range s.costs {
		flat.costs[j][0] = cost[0]
	}
	first := flat.solve(whole, aim)
	first.Covers[0] = s.cheapen(whole, first.Covers[0])
	if !first.Proven || aim.Effort == Quick {
		first.Proven = false
		return first
	}
	var second Solution
	work := int64(math.MaxInt64)
	if aim.Effort == First {
		work = secondWork
	}
	s.within(work, func(part *solver) { second = part.solve(whole, Aim{Start: first.Covers[0]}) })
	second.Floor = first.Floor
	return second
}

// helper returns a solver for the same costs and space, with a meter of its own.
func (s *solver) helper(meter *budget.Meter) solver {
	return solver{meter: meter, costs: s.costs, flat: s.flat, space: s.space}
}

// within runs a search on a part of the budget, and reports whether it came to its end.
func (s *solver) within(work int64, search func(*solver)) bool {
	part := s.helper(s.meter.Part(work, 1))
	search(&part)
	s.meter.Settle(part.meter)
	return !part.stopped()
}

// stopped reports whether the search has been cut short, so that it proves nothing from here on.
func (s *solver) stopped() bool { return s.overflow || s.meter.Err() != nil }

func (s *solver) cost(cover []int32) Cost {
	var total Cost
	for _, name := range cover {
		total = total.Plus(s.costs[name])
	}
	return total
}

// below returns the highest cost that is cheaper than c.
func (s *solver) below(c Cost) Cost {
	if s.flat {
		return Cost{c[0] - 1, 0}
	}
	return Cost{c[0], c[1] - 1}
}
