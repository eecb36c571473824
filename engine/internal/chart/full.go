package chart

import (
	"fmt"
	"slices"

	"github.com/boolsp/boolsp/engine/internal/budget"
	"github.com/boolsp/boolsp/engine/internal/covering"
	"github.com/boolsp/boolsp/engine/internal/cube"
	"github.com/boolsp/boolsp/engine/internal/minterm"
	"github.com/boolsp/boolsp/engine/internal/steps"
)

// maxDrawn is the most minterms of a chart that get a column each.
const maxDrawn = 20

// A Full chart is a prime chart as it is worked on paper: whole, and with a name for each minterm. It is solved by
// essential primes, dominance (dominance.go) and Petrick's method (petrick.go).
type Full struct {
	Primes  []cube.Cube
	Holders [][]int32 // for each ON minterm, the ascending numbers of the primes that cover it
	// Name spells some of the minterms, which are given by their ascending places in Holders.
	Name func(points []int) steps.Phrase
}

// OfMinterms returns the chart of some primes over the ON minterms, which ascend. It leaves out the primes that cover
// none.
func OfMinterms(meter *budget.Meter, width minterm.Width, primes []cube.Cube, on []uint64) Full {
	covered := func(prime cube.Cube, visit func(point int)) {
		for m := range width.Term(prime).Vertices() {
			meter.Spend(16)
			if point, found := slices.BinarySearch(on, m); found {
				visit(point)
			}
		}
	}
	var s Full
	for _, prime := range primes {
		useful := false
		covered(prime, func(int) { useful = true })
		if useful {
			s.Primes = append(s.Primes, prime)
		}
	}
	s.Holders = covering.Transpose(len(on), len(s.Primes), func(j int, visit func(int)) { covered(s.Primes[j], visit) })
	s.Name = func(points []int) steps.Phrase {
		numbers := make([]uint64, len(points))
		for i, point := range points {
			numbers[i] = on[point]
		}
		return steps.Numbers(slices.Values(numbers))
	}
	return s
}

// Chart returns the essential primes, and the choices that they leave.
func (s Full) Chart() Chart {
	c := Chart{Primes: s.Primes, Essential: make([]bool, len(s.Primes))}
	for _, holders := range s.Holders {
		if len(holders) == 1 {
			c.Essential[holders[0]] = true
		}
	}
	for _, holders := range s.Holders {
		if !slices.ContainsFunc(holders, func(j int32) bool { return c.Essential[j] }) {
			c.Rows = append(c.Rows, holders)
		}
	}
	return c
}

// Solve returns the cheapest covers, and records the way to them if there is a log. A chart that is too large for
// Petrick's method goes to the covering solver.
func (s Full) Solve(meter *budget.Meter, goal Goal, log *steps.Log) Answer {
	if log != nil {
		s.Describe(meter, goal, log)
	}
	covers := s.work(meter, goal, nil)
	if covers == nil {
		return s.Chart().Solve(meter, goal)
	}
	answer := Answer{Irredundant: true, Proven: true, Complete: len(covers) <= goal.Forms}
	for _, j := range covers[0] {
		answer.Floor += goal.Cost(s.Primes[j].Size())[0]
	}
	for _, cover := range covers[:min(len(covers), max(1, goal.Forms))] {
		answer.Forms = append(answer.Forms, Terms(Chart{Primes: s.Primes}.Cubes(cover)))
	}
	return answer
}

// Describe records the way to the cheapest covers, or in a large chart to some of them. It charges the meter nothing.
func (s Full) Describe(meter *budget.Meter, goal Goal, log *steps.Log) {
	s.work(meter.Spare(describingWork), goal, log)
}

// A working is a chart with some of its primes and minterms struck out.
type working struct {
	Full
	meter *budget.Meter
	log   *steps.Log
	open  []int   // the minterms that still need a prime
	gone  []bool  // for each prime, whether it is taken or struck out
	taken []int32 // the primes that are in every cheapest cover
	// strikesTies gives up finding every cheapest cover, for a smaller chart.
	strikesTies bool
}

// work returns the cheapest covers, or nil if the chart is too large or the meter refuses.
// Without a log it returns all of them.
func (s Full) work(meter *budget.Meter, goal Goal, log *steps.Log) [][]int32 {
	forReader := log != nil
	if !forReader {
		log = &steps.Log{}
	}
	w := &working{Full: s, meter: meter, log: log, gone: make([]bool, len(s.Primes))}
	for point := range s.Holders {
		w.open = append(w.open, point)
	}
	log.Heading("The prime chart")
	if len(w.open) == 0 {
		log.Say("There is no ON minterm, so the cover needs no prime.")
		return [][]int32{nil}
	}
	log.Say("Each prime gets a label and a row, with the ON minterms that it covers. ",
		"A cover needs a prime for each of those. Don't-cares need none, so they are not in the chart.")
	w.draw()
	changed := w.takeEssentials()
	if len(w.open) > 0 && !w.small() {
		w.giveUp("What is left is too large to work by hand.")
		return nil
	}
	for first := true; len(w.open) > 0; first = false {
		if changed {
			log.Say("This is left of the chart:")
			w.draw()
		}
		if first {
			w.stateDominance()
		}
		changed = w.strikeMinterms()
		changed = w.strikePrimes() || changed
		changed = w.takeSecondary() || changed
		switch {
		case changed:
		case forReader && !w.strikesTies && w.tooLongByHand():
			w.strikesTies = true
			log.Say("Multiplying out these choices would take too long by hand. So from here on a prime is also ",
				"struck out for one with as many literals. That loses no more than some equally cheap forms.")
		default:
			return w.petrick(goal)
		}
	}
	log.Say("Nothing is left to cover. The primes taken are the cover: ", steps.Sum(w.cubes(w.taken)), ".")
	return [][]int32{w.taken}
}

func (w *working) giveUp(why string) {
	w.log.Say(why, " A search by branch and bound finishes the chart: it tries a prime both in the cover and out of ",
		"it, and abandons each branch that cannot beat the best cover so far.")
}

func (w *working) cubes(primes []int32) []cube.Cube { return Chart{Primes: w.Primes}.Cubes(primes) }

func label(prime int32) string { return fmt.Sprint("P", prime+1) }

func labels(primes []int32, separator string) steps.Phrase {
	return steps.List(primes, separator, func(j int32) any { return label(j) })
}

// holders returns the primes that are left for a minterm.
func (w *working) holders(point int) []int32 {
	return slices.DeleteFunc(slices.Clone(w.Holders[point]), func(j int32) bool { return w.gone[j] })
}

// rows returns the primes that are left and cover an open minterm, and for each prime those minterms.
func (w *working) rows() (primes []int32, covered [][]int) {
	covered = make([][]int, len(w.Primes))
	for _, point := range w.open {
		for _, j := range w.holders(point) {
			covered[j] = append(covered[j], point)
		}
	}
	for j, points := range covered {
		if points != nil {
			primes = append(primes, int32(j))
		}
	}
	return primes, covered
}

// draw records what is left of the chart.
func (w *working) draw() {
	head := []any{"Label", "Prime", "Minterms"}
	var columns []int
	if len(w.open) <= maxDrawn {
		columns = w.open
	}
	for _, point := range columns {
		head = append(head, w.Name([]int{point}))
	}
	table := w.log.Table(head...)
	primes, covered := w.rows()
	for _, j := range primes {
		table.Add(func() []any {
			row := []any{label(j), w.Primes[j], w.Name(covered[j])}
			for _, point := range columns {
				mark := ""
				if slices.Contains(covered[j], point) {
					mark = "x"
				}
				row = append(row, mark)
			}
			return row
		})
	}
}

// lone returns the primes that alone cover some open minterm, and for each prime those minterms.
func (w *working) lone() (primes []int32, only [][]int) {
	only = make([][]int, len(w.Primes))
	for _, point := range w.open {
		if holders := w.holders(point); len(holders) == 1 {
			only[holders[0]] = append(only[holders[0]], point)
			primes = append(primes, holders[0])
		}
	}
	slices.Sort(primes)
	return slices.Compact(primes), only
}

// takeEssentials reports whether there are any.
func (w *working) takeEssentials() bool {
	primes, only := w.lone()
	w.log.Say("A prime is essential if it alone covers some ON minterm, so that every cover has to take it. ",
		"Essential primes: ", steps.Terms(w.cubes(primes)), ".")
	return w.take(primes, only)
}

// takeSecondary takes the primes that have become essential, and reports whether there are any.
func (w *working) takeSecondary() bool {
	primes, only := w.lone()
	return w.take(primes, only)
}

func (w *working) take(primes []int32, only [][]int) bool {
	if len(primes) == 0 {
		return false
	}
	_, covered := w.rows()
	table := w.log.Table("Taken", "Prime", "Alone covers", "Strikes out")
	done := make([]bool, len(w.Holders))
	for _, j := range primes {
		table.Add(func() []any { return []any{label(j), w.Primes[j], w.Name(only[j]), w.Name(covered[j])} })
		w.gone[j] = true
		for _, point := range covered[j] {
			done[point] = true
		}
	}
	w.taken = append(w.taken, primes...)
	w.open = slices.DeleteFunc(w.open, func(point int) bool { return done[point] })
	return true
}
