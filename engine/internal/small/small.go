// Package small holds functions of at most four inputs as 16 bits. There are few enough of them to know the best form
// of each.
package small

import "github.com/boolsp/boolsp/engine/internal/formula"

// Inputs is the most inputs of a table.
const Inputs = 4

// A Table has a bit for each point. Bit k of a point's number is input k.
type Table uint16

// Input returns the table of an input.
func Input(k int) Table { return [Inputs]Table{0xAAAA, 0xCCCC, 0xF0F0, 0xFF00}[k] }

// A Function is a table with don't-cares.
type Function struct {
	Support     []int // the input of the formula that each input of the table stands for
	Value, Free Table
}

// Of returns the table of f, or false if f reads more than four inputs.
func Of(f formula.Function) (Function, bool) {
	small := Function{Support: f.Usage.Support}
	if len(small.Support) > Inputs {
		return small, false
	}
	values := make([]bool, f.Inputs)
	for point := range 1 << Inputs {
		for k, input := range small.Support {
			values[input] = point>>k&1 == 1
		}
		known := map[*formula.Node]bool{}
		switch {
		case f.DontCare.At(values, known):
			small.Free |= 1 << point
		case f.Value.At(values, known):
			small.Value |= 1 << point
		}
	}
	return small, true
}

// Cheapest tries every way to fill in the don't-cares, and returns the table that costs least. That table does not
// depend on an input outside the support.
func (f Function) Cheapest(cost func(Table) int) Table {
	points := 1 << len(f.Support)
	free := f.Free & Table(1<<points-1)
	best := f.Value
	for ones := free; ones != 0; ones = (ones - 1) & free {
		filled := f.Value
		for shift := 0; shift < 1<<Inputs; shift += points {
			filled |= ones << shift
		}
		if cost(filled) < cost(best) {
			best = filled
		}
	}
	return best
}
