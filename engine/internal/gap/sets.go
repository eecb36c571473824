package gap

import (
	"github.com/boolsp/boolsp/engine/internal/budget"
	"github.com/boolsp/boolsp/engine/internal/cube"
)

// Subtract returns cubes for the points of some cubes that lie outside others.
func Subtract(meter *budget.Meter, cubes, others []cube.Cube) (rest []cube.Cube) {
	if len(cubes) == 0 || len(others) == 0 {
		return cubes
	}
	words := len(cubes[0])
	f := NewFinder(meter, words)
	cover := cube.NewIndex(words, others)
	pool := cube.Pool{Words: words}
	var against []int32
	for _, c := range cubes {
		meter.Spend(12 * cover.Blocks())
		against = c.AppendOpposites(against[:0])
		if !cover.AnyLacking(against) {
			rest = append(rest, c)
			continue
		}
		gaps := cube.NewIndex(words, nil)
		f.Complement(c, cube.MaxList, gaps, cover)
		for i := range gaps.Len() {
			rest = append(rest, pool.Meet(c, gaps.At(i)))
		}
		if len(rest) > len(cubes)+cube.MaxList {
			budget.Abort(cube.ErrTooMany)
		}
	}
	return rest
}

// Overlap returns a cube of each list such that the two meet, or nils.
func Overlap(meter *budget.Meter, first, second []cube.Cube) (a, b cube.Cube) {
	return overlap(meter, first, second, 0)
}

// overlap splits both lists on each input, from the given one on, that spares many pairs. So a table of minterms takes
// no longer than sorting it.
func overlap(meter *budget.Meter, first, second []cube.Cube, input int) (a, b cube.Cube) {
	pairs := len(first) * len(second)
	for ; pairs > 1024 && input < 32*len(first[0]); input++ {
		meter.Spend(8 * (len(first) + len(second)))
		x, y := halves(first, input), halves(second, input)
		if 8*(len(x[0])*len(y[0])+len(x[1])*len(y[1])) <= 7*pairs {
			a, b = overlap(meter, x[0], y[0], input+1)
			if a != nil {
				return a, b
			}
			return overlap(meter, x[1], y[1], input+1)
		}
	}
	for _, a := range first {
		meter.Spend(2 * len(second))
		for _, b := range second {
			if a.Distance(b) == 0 {
				return a, b
			}
		}
	}
	return nil, nil
}

// halves returns the cubes that have points where an input is 0, and those that have points where it is 1.
func halves(cubes []cube.Cube, input int) (at [2][]cube.Cube) {
	for _, c := range cubes {
		for value := range at {
			if !c.Has(cube.Lit(input, value == 0)) {
				at[value] = append(at[value], c)
			}
		}
	}
	return at
}
