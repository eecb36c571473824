// Package vekm is the variable-entered Karnaugh map procedure of Ali M. Rushdi and Husain A. Al-Yahya. Some variables
// span a map whose cells hold formulas in the others. Each term of those formulas then gets an ordinary map of its own,
// and the loops of that map extend it to primes.
//
// A final sweep, which the paper does not have, makes the cover irredundant. It need not be minimal.
package vekm

import (
	"errors"
	"slices"

	"github.com/boolsp/boolsp/engine/internal/budget"
	"github.com/boolsp/boolsp/engine/internal/chart"
	"github.com/boolsp/boolsp/engine/internal/formula"
	"github.com/boolsp/boolsp/engine/internal/minterm"
	"github.com/boolsp/boolsp/engine/internal/table"
)

// maxTies is the most equally cheap covers among which a tie is broken.
const maxTies = 64

var errTooWide = errors.New("it has more than 16 variables, the limit")

// Busiest returns the count inputs that f writes most often, in their own order. Ties go to the first.
func Busiest(f formula.Function, count int) []int {
	times, _ := f.Uses()
	inputs := make([]int, f.Inputs)
	for i := range inputs {
		inputs[i] = i
	}
	slices.SortStableFunc(inputs, func(a, b int) int { return times[b] - times[a] })
	return slices.Sorted(slices.Values(inputs[:min(count, f.Inputs)]))
}

type value uint8

const (
	zero value = iota
	one
	dontCare
)

// An axis is some of the inputs.
type axis struct {
	inputs []int
	bits   uint64
	points []uint64 // the bits of a minterm for each of their assignments, with the first input as its highest digit
}

func newAxis(width minterm.Width, inputs []int) axis {
	a := axis{inputs: inputs, points: []uint64{0}}
	for _, input := range slices.Backward(inputs) {
		a.bits |= width.Bit(input)
		for _, point := range a.points {
			a.points = append(a.points, point|width.Bit(input))
		}
	}
	return a
}

// A karnaugh is a function laid out as a map. A term over either axis leaves the bits of the other free.
type karnaugh struct {
	meter           *budget.Meter
	goal            chart.Goal
	width           minterm.Width
	values          []value // by minterm
	mapped, entered axis
}

func newKarnaugh(meter *budget.Meter, f formula.Function, mapped []int, goal chart.Goal) *karnaugh {
	if f.Inputs > table.MaxInputs {
		budget.Abort(errTooWide)
	}
	k := &karnaugh{
		meter: meter, goal: chart.Goal{ByLiterals: goal.ByLiterals, Forms: maxTies},
		width: minterm.Width(f.Inputs), values: make([]value, 1<<f.Inputs),
	}
	for v, n := range map[value]*formula.Node{one: f.Where(true), dontCare: f.DontCare} {
		for _, m := range minterm.List(meter, f, n) {
			k.values[m] = v
		}
	}
	var entered []int
	for input := range f.Inputs {
		if !slices.Contains(mapped, input) {
			entered = append(entered, input)
		}
	}
	k.mapped = newAxis(k.width, mapped)
	k.entered = newAxis(k.width, entered)
	return k
}

// within returns the part of a term over the entered variables that lies in a cell.
func (k *karnaugh) within(cell int, t minterm.Term) minterm.Term {
	return minterm.Term{Base: t.Base | k.mapped.points[cell], Free: t.Free &^ k.mapped.bits}
}

// some reports whether a test holds at some minterm of t.
func (k *karnaugh) some(t minterm.Term, test func(m uint64) bool) bool {
	work, found := 4, false
	for m := range t.Vertices() {
		work += 2
		found = test(m)
		if found {
			break
		}
	}
	k.meter.Spend(work)
	return found
}

// entry returns a minimum SOP of the points of a cell that have the value. Of several it takes the first in textbook
// order.
func (k *karnaugh) entry(cell int, v value) []minterm.Term {
	k.meter.Spend(2 * len(k.entered.points))
	c := chart.Of(k.meter, table.Small(k.meter, k.entered.inputs, func(point int) bool {
		return k.values[k.mapped.points[cell]|k.entered.points[point]] == v
	}))
	return slices.MinFunc(k.cheapest(c), compareCovers)
}

// cheapest returns the cheapest covers of a chart, each in textbook order.
func (k *karnaugh) cheapest(c chart.Chart) (covers [][]minterm.Term) {
	for _, chosen := range c.Choose(k.meter, k.goal).Covers {
		cover := make([]minterm.Term, len(chosen))
		for i, prime := range c.Cubes(chosen) {
			cover[i] = k.width.Term(prime)
		}
		covers = append(covers, cover)
	}
	return covers
}

func compareCovers(a, b []minterm.Term) int { return slices.CompareFunc(a, b, minterm.Compare) }
