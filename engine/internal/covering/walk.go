package covering

import (
	"math"
	"math/rand/v2"
	"slices"

	"github.com/boolsp/boolsp/engine/internal/budget"
)

// firstWeight is the weight with which a row starts. It gains one for each step that leaves it open.
const firstWeight = 10

// A walk is a local search. It keeps a set of columns that is cheaper than the best cover, and swaps columns until the
// set covers all rows again. Rows that stay open gain weight, which drives it out of local minima.
type walk struct {
	m   *matrix
	rng *rand.PCG

	rows    []walkRow
	wanted  []int32 // for each row, its weight while it is open, else 0
	columns []walkColumn
	taken   []int32
	ranks   ranking // of the taken columns; the lowest is the next to go
	open    []int32
	cost    int64
	steps   int64
	last    int32 // the column that was taken last

	best     []int32
	bestCost int64
	bestStep int64
}

type walkRow struct {
	times  int32 // how many taken columns cover it
	by     int32 // the columns that cover it, folded with XOR; while it is open, its place in open
	weight int32
}

type walkColumn struct {
	price int64
	yield float32 // the inverse of the price
	loss  int32   // while it is taken, the weight of the rows that it alone covers
	moved uint32  // the step at which it was last taken or given up
	place int32   // in taken, or -1
}

// newWalk starts a search from a cover of m. The second part of the cost only breaks ties in the first.
func newWalk(m *matrix, costs []Cost, cover []int32, seed uint64) *walk {
	w := &walk{
		m:       m,
		rng:     rand.NewPCG(seed, uint64(m.entries)),
		rows:    make([]walkRow, len(m.rows)),
		wanted:  make([]int32, len(m.rows)),
		columns: make([]walkColumn, len(m.columns)),
		open:    make([]int32, len(m.rows)),
	}
	unit := int64(1)
	for _, name := range cover {
		unit += int64(costs[name][1])
	}
	for j, name := range m.names {
		price := unit*int64(costs[name][0]) + int64(costs[name][1])
		w.columns[j] = walkColumn{price: price, yield: 1 / float32(price), place: -1}
	}
	for i := range w.rows {
		w.rows[i] = walkRow{by: int32(i), weight: firstWeight}
		w.wanted[i] = firstWeight
		w.open[i] = int32(i)
	}
	for _, name := range cover {
		w.take(m.column(name))
	}
	w.best = slices.Clone(w.taken)
	w.bestCost = w.cost
	return w
}

// cover returns the best cover so far.
func (w *walk) cover() []int32 { return w.m.named(w.best) }

// run walks until the meter refuses or the best cover costs no more than enough. It makes at most the given number of
// steps, and stops early after patience steps without gain.
func (w *walk) run(meter *budget.Meter, patience, most, enough int64) {
	for since := w.steps; w.bestCost > enough && w.steps-max(since, w.bestStep) < patience && w.steps-since < most; {
		w.steps++
		work := 150 + len(w.taken)/24
		if len(w.open) > 0 {
			pick := w.rng.Uint64() >> 32 * uint64(len(w.open)) >> 32 // a random open row
			j, looked := w.strongest(w.m.rows[w.open[pick]])
			w.take(j)
			w.last = j
			work += looked + 16*len(w.m.columns[j])
		}
		for w.record(); w.cost >= w.bestCost; w.record() {
			w.giveUp(w.weakest())
		}
		for _, i := range w.open {
			w.rows[i].weight++
			w.wanted[i]++
		}
		if !meter.Allow(work + 2*len(w.open)) {
			return
		}
	}
}

func (w *walk) record() {
	if len(w.open) == 0 && w.cost < w.bestCost {
		w.best = append(w.best[:0], w.taken...)
		w.bestCost = w.cost
		w.bestStep = w.steps
	}
}

// strongest returns the column that covers the most open weight for its price. Of equals it picks
// the one that has rested longest.
func (w *walk) strongest(columns []int32) (best int32, work int) {
	best = columns[0]
	var highest uint64
	wanted, now := w.wanted, uint32(w.steps)
	for _, j := range columns {
		var gain int32
		for _, i := range w.m.columns[j] {
			gain += wanted[i]
		}
		c := &w.columns[j]
		if rank := c.rank(gain, now-c.moved); rank > highest {
			best, highest = j, rank
		}
		work += 6 + len(w.m.columns[j])
	}
	return best, work
}

// rank orders columns by a weight for their price, and then by a tie-breaker.
func (c *walkColumn) rank(weight int32, tie uint32) uint64 {
	return uint64(math.Float32bits(float32(weight)*c.yield))<<32 | uint64(tie)
}

// weakest returns the taken column that alone covers the least weight for its price, but if it can, not the last.
func (w *walk) weakest() int32 {
	if c := &w.columns[w.last]; c.place >= 0 {
		w.ranks.set(c.place, math.MaxUint64)
		defer w.charge(w.last, 0)
	}
	return w.taken[w.ranks.lowest()]
}

// charge adds to the loss of a taken column.
func (w *walk) charge(j, weight int32) {
	c := &w.columns[j]
	c.loss += weight
	w.ranks.set(c.place, c.rank(c.loss, c.moved))
}

func (w *walk) take(j int32) {
	c := &w.columns[j]
	c.place = int32(len(w.taken))
	c.moved = uint32(w.steps)
	c.loss = 0
	w.taken = append(w.taken, j)
	w.cost += c.price
	w.ranks.grow()
	var own int32
	for _, i := range w.m.columns[j] {
		row := &w.rows[i]
		row.times++
		switch row.times {
		case 1:
			last := w.open[len(w.open)-1]
			w.open[row.by] = last
			w.rows[last].by = row.by
			w.open = w.open[:len(w.open)-1]
			row.by = 0
			w.wanted[i] = 0
			own += row.weight
		case 2:
			w.charge(row.by, -row.weight)
		}
		row.by ^= j
	}
	w.charge(j, own)
}

func (w *walk) giveUp(j int32) {
	c, last := &w.columns[j], len(w.taken)-1
	w.ranks.remove(c.place)
	moved := w.taken[last]
	w.taken[c.place] = moved
	w.columns[moved].place = c.place
	w.taken = w.taken[:last]
	w.cost -= c.price
	c.place = -1
	c.moved = uint32(w.steps)
	for _, i := range w.m.columns[j] {
		row := &w.rows[i]
		row.by ^= j
		row.times--
		switch row.times {
		case 0:
			row.by = int32(len(w.open))
			w.wanted[i] = row.weight
			w.open = append(w.open, i)
		case 1:
			w.charge(row.by, row.weight)
		}
	}
}
