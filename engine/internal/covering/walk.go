package covering

import (
	"math/rand/v2"
	"slices"

	"github.com/boolsp/boolsp/engine/internal/budget"
)

// sampled is the number of taken columns that a step looks at for one to give up.
const sampled = 24

// A walk is a local search. It keeps a set of columns that is cheaper than the best cover, and swaps columns until the
// set covers all rows again. Rows that stay open gain weight, which drives it out of local minima.
type walk struct {
	m     *matrix
	price []int64 // of each column
	rng   *rand.PCG

	rows  []walkRow
	gain  []int64 // for a taken column, the weight of the rows that it alone covers
	moved []int64 // the step at which each column was last taken or given up
	place []int32 // of each taken column in taken
	taken []int32
	open  []int32
	cost  int64
	steps int64

	best     []int32
	bestCost int64
	bestStep int64
}

type walkRow struct {
	times  int32 // it is covered
	by     int32 // the columns that cover it, folded with XOR; while it is open, its place in open
	weight int32
	wanted int32 // its weight while it is open, else 0
}

// newWalk starts a search from a cover of m. The second part of the cost only breaks ties in the first.
func newWalk(m *matrix, costs []Cost, cover []int32, seed uint64) *walk {
	n := len(m.columns)
	w := &walk{
		m: m, rng: rand.NewPCG(seed, uint64(m.entries)), rows: make([]walkRow, len(m.rows)), open: make([]int32, len(m.rows)),
		price: make([]int64, n), gain: make([]int64, n), moved: make([]int64, n), place: make([]int32, n),
	}
	unit := int64(1)
	for _, name := range cover {
		unit += int64(costs[name][1])
	}
	for j, name := range m.names {
		w.price[j] = unit*int64(costs[name][0]) + int64(costs[name][1])
	}
	for i := range w.rows {
		w.rows[i], w.open[i] = walkRow{by: int32(i), weight: 1, wanted: 1}, int32(i)
	}
	for _, name := range cover {
		w.take(m.column(name))
	}
	w.best, w.bestCost = slices.Clone(w.taken), w.cost
	return w
}

// cover returns the best cover so far.
func (w *walk) cover() []int32 {
	names := make([]int32, len(w.best))
	for i, j := range w.best {
		names[i] = w.m.names[j]
	}
	return w.m.trim(names)
}

// run walks until the meter refuses, the best cover costs no more than enough, or so many steps have gained nothing.
func (w *walk) run(meter *budget.Meter, patience, enough int64) {
	for last, since := int32(-1), w.steps; w.bestCost > enough && w.steps-max(since, w.bestStep) < patience; {
		w.steps++
		if len(w.open) == 0 {
			w.giveUp(w.weakest(-1, len(w.taken)))
			w.record()
			continue
		}
		j, work := w.strongest(w.m.rows[w.open[w.pick(len(w.open))]])
		w.take(j)
		for last = j; w.cost >= w.bestCost; {
			w.giveUp(w.weakest(last, sampled))
		}
		for _, i := range w.open {
			w.rows[i].weight++
			w.rows[i].wanted++
		}
		w.record()
		if !meter.Allow(work + 8*sampled + 2*len(w.open) + 12*len(w.m.columns[j])) {
			return
		}
	}
}

func (w *walk) record() {
	if len(w.open) == 0 && w.cost < w.bestCost {
		w.best, w.bestCost, w.bestStep = append(w.best[:0], w.taken...), w.cost, w.steps
	}
}

func (w *walk) pick(n int) int { return int(w.rng.Uint64() >> 32 * uint64(n) >> 32) }

// strongest returns the column that covers the most open weight for its price, but not one that has just been given up.
func (w *walk) strongest(columns []int32) (best int32, work int) {
	best = columns[0]
	bestGain, rows := int64(-1), w.rows
	for _, j := range columns {
		if w.moved[j] == w.steps-1 {
			continue
		}
		var gain int64
		for _, i := range w.m.columns[j] {
			gain += int64(rows[i].wanted)
		}
		work += 6 + len(w.m.columns[j])
		if lead := gain*w.price[best] - bestGain*w.price[j]; lead > 0 || lead == 0 && w.moved[j] < w.moved[best] {
			best, bestGain = j, gain
		}
	}
	return best, work
}

// weakest returns the taken column that alone covers the least weight for its price, among a sample of them. It spares
// one column if it can.
func (w *walk) weakest(spared int32, sample int) int32 {
	best, n := int32(-1), len(w.taken)
	for k := range min(n, sample) {
		if n > sample {
			k = w.pick(n)
		}
		j := w.taken[k]
		if j == spared {
			continue
		}
		if best < 0 {
			best = j
		} else if lead := w.gain[best]*w.price[j] - w.gain[j]*w.price[best]; lead > 0 || lead == 0 && w.moved[j] < w.moved[best] {
			best = j
		}
	}
	if best < 0 {
		return spared
	}
	return best
}

func (w *walk) take(j int32) {
	w.place[j], w.moved[j], w.gain[j] = int32(len(w.taken)), w.steps, 0
	w.taken, w.cost = append(w.taken, j), w.cost+w.price[j]
	for _, i := range w.m.columns[j] {
		row := &w.rows[i]
		switch row.times++; row.times {
		case 1:
			last := w.open[len(w.open)-1]
			w.open[row.by], w.rows[last].by = last, row.by
			w.open, row.by, row.wanted = w.open[:len(w.open)-1], 0, 0
			w.gain[j] += int64(row.weight)
		case 2:
			w.gain[row.by] -= int64(row.weight)
		}
		row.by ^= j
	}
}

func (w *walk) giveUp(j int32) {
	last := w.taken[len(w.taken)-1]
	w.taken[w.place[j]], w.place[last] = last, w.place[j]
	w.taken, w.cost, w.moved[j] = w.taken[:len(w.taken)-1], w.cost-w.price[j], w.steps
	for _, i := range w.m.columns[j] {
		row := &w.rows[i]
		row.by ^= j
		switch row.times--; row.times {
		case 0:
			row.by, row.wanted = int32(len(w.open)), row.weight
			w.open = append(w.open, i)
		case 1:
			w.gain[row.by] += int64(row.weight)
		}
	}
}
