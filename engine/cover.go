package engine

import (
	"bytes"
	"slices"

	"github.com/boolsp/boolsp/engine/internal/chart"
	"github.com/boolsp/boolsp/engine/internal/cube"
)

// A Literal asks an input for a value.
type Literal struct {
	Input int
	Value bool
}

// A Cube is the set of points that satisfy some literals. In an SOP it is a product term. In a POS it is the set of
// points that a clause rules out, so the clause has the opposite literals.
type Cube struct {
	bits    cube.Cube
	inputs  int
	outputs []int // the outputs that use it, in ascending order; nil where there is only one
}

// Literals returns the literals of c in the order of their inputs.
func (c Cube) Literals() []Literal {
	literals := make([]Literal, 0, c.bits.Size())
	for l := range c.bits.Literals() {
		literals = append(literals, Literal{l.Input(), l.Value()})
	}
	return literals
}

// String returns c as in a PLA: 0, 1 or - for each input.
func (c Cube) String() string {
	row := bytes.Repeat([]byte{'-'}, c.inputs)
	for l := range c.bits.Literals() {
		row[l.Input()] = '0' + byte(l&1)
	}
	return string(row)
}

// Serves reports whether the output with the given number uses c. A single output has the number 0.
func (c Cube) Serves(output int) bool {
	return slices.Contains(c.outputs, output) || c.outputs == nil && output == 0
}

func compareCubes(c, d Cube) int { return cube.Compare(c.bits, d.bits) }

// A Cover is a list of cubes: the terms of an SOP or the clauses of a POS.
type Cover []Cube

// Literals counts the literals of all cubes.
func (c Cover) Literals() int {
	n := 0
	for _, term := range c {
		n += term.bits.Size()
	}
	return n
}

// Of returns the cubes that one output uses.
func (c Cover) Of(output int) Cover {
	used := c[:0:0]
	for i := range c {
		if c[i].Serves(output) {
			used = append(used, c[i])
		}
	}
	return used
}

// sorted wraps terms over some number of inputs as a cover in textbook order.
func sorted(terms []chart.Term, inputs int) Cover {
	cover := make(Cover, len(terms))
	for i, t := range terms {
		cover[i] = Cube{t.Cube, inputs, t.Outputs}
	}
	slices.SortFunc(cover, compareCubes)
	return cover
}

// Form is the shape of a two-level formula.
type Form uint8

// The forms.
const (
	SOP Form = iota // a sum of products, whose cubes cover the ones
	POS             // a product of sums, whose cubes cover the zeros
)

// String returns "SOP" or "POS".
func (f Form) String() string { return [...]string{"SOP", "POS"}[f] }
