// Package minterm has what the methods that work on minterm numbers share. The first input is the highest bit: over the
// inputs a, b and c, the term a·c' holds the minterms 4 and 6.
package minterm

import (
	"iter"
	"math/bits"

	"github.com/boolsp/boolsp/engine/internal/cube"
)

// A Term is a cube, given by its lowest minterm and by the bits that vary within it.
type Term struct{ Base, Free uint64 }

// Has reports whether t holds the minterm.
func (t Term) Has(m uint64) bool { return m&^t.Free == t.Base }

// Contains reports whether every minterm of u lies in t.
func (t Term) Contains(u Term) bool { return u.Free&^t.Free == 0 && t.Has(u.Base) }

// Across returns t without its literals at the given bits.
func (t Term) Across(free uint64) Term { return Term{t.Base &^ free, t.Free | free} }

// Dimension counts the bits that vary within t.
func (t Term) Dimension() int { return bits.OnesCount64(t.Free) }

// Vertices yields the minterms of t in ascending order.
func (t Term) Vertices() iter.Seq[uint64] {
	return func(yield func(uint64) bool) {
		for step := uint64(0); yield(t.Base|step) && step != t.Free; {
			step = (step - t.Free) & t.Free
		}
	}
}

// Bits yields the bits of a mask one at a time, the lowest first.
func Bits(mask uint64) iter.Seq[uint64] {
	return func(yield func(uint64) bool) {
		for rest := mask; rest != 0 && yield(rest&-rest); {
			rest &= rest - 1
		}
	}
}

// A Width is a number of inputs, at most maxInputs.
type Width int

// All returns the bits of all inputs.
func (w Width) All() uint64 { return 1<<w - 1 }

// Bit returns the bit of an input.
func (w Width) Bit(input int) uint64 { return 1 << (int(w) - 1 - input) }

// Input returns the input of a bit.
func (w Width) Input(bit uint64) int { return int(w) - bits.Len64(bit) }

// Literals counts the literals of t.
func (w Width) Literals(t Term) int { return int(w) - t.Dimension() }

// Cube returns t as a cube.
func (w Width) Cube(t Term) cube.Cube {
	c := make(cube.Cube, cube.Words(int(w)))
	for bit := range Bits(w.All() &^ t.Free) {
		c.Add(cube.Lit(w.Input(bit), t.Base&bit != 0))
	}
	return c
}

// Cubes returns the terms as cubes.
func (w Width) Cubes(terms []Term) []cube.Cube {
	cubes := make([]cube.Cube, len(terms))
	for i, t := range terms {
		cubes[i] = w.Cube(t)
	}
	return cubes
}

// Term returns c as a term.
func (w Width) Term(c cube.Cube) Term {
	t := Term{Free: w.All()}
	for l := range c.Literals() {
		t.Free &^= w.Bit(l.Input())
		if l.Value() {
			t.Base |= w.Bit(l.Input())
		}
	}
	return t
}

// Compare orders terms as cube.Compare does: by their first differing input, with 0 before 1 before "either".
func Compare(t, u Term) int {
	differ := (t.Base ^ u.Base) | (t.Free ^ u.Free)
	if differ == 0 {
		return 0
	}
	first := uint64(1) << (bits.Len64(differ) - 1)
	if t.Free&first != 0 || u.Free&first == 0 && t.Base&first != 0 {
		return 1
	}
	return -1
}
