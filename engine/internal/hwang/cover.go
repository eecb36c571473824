package hwang

import (
	"cmp"
	"iter"
	"math/bits"
	"slices"

	"github.com/boolsp/boolsp/engine/internal/budget"
	"github.com/boolsp/boolsp/engine/internal/chart"
	"github.com/boolsp/boolsp/engine/internal/covering"
	"github.com/boolsp/boolsp/engine/internal/cube"
	"github.com/boolsp/boolsp/engine/internal/formula"
	"github.com/boolsp/boolsp/engine/internal/minterm"
	"github.com/boolsp/boolsp/engine/internal/steps"
)

// A Route is a way from the tables to the primes.
type Route bool

// The routes.
const (
	Direct   Route = false // by the patterns of the Simple Table
	Indirect Route = true  // by the DA table and RAD trees
)

// An entry of the check list is a prime with the outputs that may use it.
type entry struct {
	minterm.Term
	tag uint64
}

func enter(list []entry, e entry) []entry {
	if len(list) == cube.MaxList {
		budget.Abort(cube.ErrTooMany)
	}
	return append(list, e)
}

// A need is a minterm at which some output is 1, and which its cover therefore has to hold.
type need struct {
	output  int
	minterm uint64
	holders []int32 // the primes that cover it
}

// A checkList holds the primes that cover some need.
type checkList struct {
	*tables
	entries []entry
	needs   []need
	full    chart.Full // with a minterm for each need
	chart   chart.Chart
}

func (r Route) checkList(meter *budget.Meter, outputs []formula.Function, log *steps.Log) *checkList {
	l := &checkList{tables: newTables(meter, outputs, log)}
	var all []entry
	if r == Direct {
		all = l.direct()
	} else {
		all = l.indirect()
	}
	slices.SortFunc(all, func(a, b entry) int {
		return cmp.Or(b.Dimension()-a.Dimension(), cmp.Compare(a.Base, b.Base), cmp.Compare(a.Free, b.Free))
	})
	l.entries = slices.DeleteFunc(slices.Clone(all), func(e entry) bool {
		for range l.covered(e) {
			return false
		}
		return true
	})
	l.draw()
	l.trace.checkList(l, all)
	return l
}

// covered yields the place of each row at which e covers a need, with the outputs that have one there.
func (t *tables) covered(e entry) iter.Seq2[int32, uint64] {
	return func(yield func(int32, uint64) bool) {
		for v := range e.Vertices() {
			t.meter.Spend(lookUpWork)
			at := t.places[v]
			if served := t.rows[at].needs & e.tag; served != 0 && !yield(at, served) {
				return
			}
		}
	}
}

// draw makes the chart, in which don't-cares have no place.
func (l *checkList) draw() {
	firstNeed := make([]int, len(l.rows))
	for at, r := range l.rows {
		firstNeed[at] = len(l.needs)
		for output := range minterm.Bits(r.needs) {
			l.needs = append(l.needs, need{output: bits.TrailingZeros64(output), minterm: r.minterm})
		}
	}
	holders := covering.Transpose(len(l.needs), len(l.entries), func(j int, visit func(int)) {
		for at, served := range l.covered(l.entries[j]) {
			for output := range minterm.Bits(served) {
				visit(firstNeed[at] + bits.OnesCount64(l.rows[at].needs&(output-1)))
			}
		}
	})
	for i, primes := range holders {
		l.needs[i].holders = primes
	}
	l.full.Holders = holders
	for _, e := range l.entries {
		l.full.Primes = append(l.full.Primes, l.width.Cube(e.Term))
	}
	l.chart = l.full.Chart()
}

// Primes returns the primes of f that cover a one, and which of them are essential.
func (r Route) Primes(meter *budget.Meter, f formula.Function) (primes []cube.Cube, essential []bool) {
	c := r.checkList(meter, []formula.Function{f}, nil).chart
	return c.Primes, c.Essential
}

// Minimize returns the cheapest SOPs of outputs that have the same inputs. A term that several of them use counts once.
func (r Route) Minimize(meter *budget.Meter, outputs []formula.Function, goal chart.Goal, log *steps.Log) chart.Answer {
	l := r.checkList(meter, outputs, log)
	l.trace.choose(l, goal)
	if len(outputs) == 1 {
		return l.chart.Solve(meter, goal)
	}
	rows := make([][][]int32, l.outputs)
	for _, n := range l.needs {
		rows[n.output] = append(rows[n.output], n.holders)
	}
	answer := l.chart.SolveShared(meter, goal, rows)
	l.trace.distribute()
	return answer
}
