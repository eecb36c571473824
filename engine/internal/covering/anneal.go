package covering

import (
	"math"
	"math/bits"
	"math/rand/v2"
	"slices"

	"github.com/boolsp/boolsp/engine/internal/budget"
)

// An annealer is a local search for columns of equal cost. It keeps one column fewer than the best cover has, and tries
// to swap one of them for a random column of an open row. A swap that opens d more rows is made with the odds e^(-d/T).
//
// It needs millions of steps to catch up with a [walk], but goes on gaining long after that has stopped.
type annealer struct {
	m   *matrix
	rng *rand.PCG

	rows  []annealedRow
	loss  []int32 // of each taken column: the rows that it alone covers
	place []int32 // of each in taken
	taken []int32
	open  []int32

	best []int32
	// The temperature falls in each sweep of so many steps, and the next sweep is longer.
	step, sweep int64
}

type annealedRow struct {
	times int32 // how many taken columns cover it
	by    int32 // the columns that cover it, folded with XOR; while it is open, its place in open
}

// These are the temperatures at the start and the end of a sweep. Hotter, open rows abound; colder, little moves.
const hot, cold = 0.215, 0.175

const (
	firstSweep = 2000 // steps for each row
	batch      = 1 << 12
	stepWork   = 40
)

// newAnnealer starts a search from a cover of m.
func newAnnealer(m *matrix, cover []int32, seed uint64) *annealer {
	a := &annealer{
		m: m, rng: rand.NewPCG(seed, uint64(m.entries)),
		rows: make([]annealedRow, len(m.rows)),
		loss: make([]int32, len(m.columns)), place: make([]int32, len(m.columns)),
		sweep: int64((2+seed)*firstSweep/2) * int64(len(m.rows)),
	}
	for i := range a.rows {
		a.rows[i].by = int32(i)
		a.open = append(a.open, int32(i))
	}
	for _, name := range cover {
		a.take(m.column(name))
	}
	a.best = slices.Clone(a.taken)
	return a
}

// cover returns the best cover so far.
func (a *annealer) cover() []int32 { return a.m.named(a.best) }

// run goes on until the meter refuses or the best cover has no more than enough columns.
func (a *annealer) run(meter *budget.Meter, enough int) {
	for len(a.best) > enough && meter.Allow(batch*stepWork) {
		temperature := hot + float64((cold-hot)*float64(a.step)/float64(a.sweep))
		// The odds of opening one row are rounded, so that they are the same on every machine.
		odds := uint64(math.Exp(-1/temperature) * (1 << 16))
		for i := 0; i < batch && len(a.best) > enough; i++ {
			a.try(odds)
		}
		a.step += batch
		if a.step > a.sweep {
			a.step, a.sweep = 0, 2*a.sweep
		}
	}
}

// try makes one step. The odds are out of 65,536.
func (a *annealer) try(odds uint64) {
	if len(a.open) == 0 {
		a.best = append(a.best[:0], a.taken...)
		a.giveUp(slices.MinFunc(a.taken, func(j, k int32) int { return int(a.loss[j] - a.loss[k]) }))
		return
	}
	random := a.rng.Uint64()
	pick := func(list []int32) int32 {
		random = bits.RotateLeft64(random, 16)
		return list[random&0xFFFF*uint64(len(list))>>16]
	}
	in, out := pick(a.m.rows[pick(a.open)]), pick(a.taken)

	// The best column to give up is a random one, or one that would then lose less.
	gain, least := int32(0), a.loss[out]
	column := a.m.columns[in]
	for _, i := range column {
		switch row := a.rows[i]; row.times {
		case 0:
			gain++
		case 1:
			a.loss[row.by]--
			if a.loss[row.by] <= least {
				least, out = a.loss[row.by], row.by
			}
		}
	}
	for _, i := range column {
		if row := a.rows[i]; row.times == 1 {
			a.loss[row.by]++
		}
	}
	luck := random >> 48
	if opened := least - gain; opened <= 0 || opened == 1 && luck < odds || opened == 2 && luck < odds*odds>>16 {
		a.take(in)
		a.giveUp(out)
	}
}

func (a *annealer) take(j int32) {
	a.place[j], a.loss[j] = int32(len(a.taken)), 0
	a.taken = append(a.taken, j)
	for _, i := range a.m.columns[j] {
		row := &a.rows[i]
		row.times++
		switch row.times {
		case 1:
			last := a.open[len(a.open)-1]
			a.open[row.by], a.rows[last].by = last, row.by
			a.open, row.by = a.open[:len(a.open)-1], 0
			a.loss[j]++
		case 2:
			a.loss[row.by]--
		}
		row.by ^= j
	}
}

func (a *annealer) giveUp(j int32) {
	last := a.taken[len(a.taken)-1]
	a.taken[a.place[j]], a.place[last] = last, a.place[j]
	a.taken = a.taken[:len(a.taken)-1]
	for _, i := range a.m.columns[j] {
		row := &a.rows[i]
		row.by ^= j
		row.times--
		switch row.times {
		case 0:
			row.by = int32(len(a.open))
			a.open = append(a.open, i)
		case 1:
			a.loss[row.by]++
		}
	}
}
