// Package cube holds product terms of any width, packed two bits to an input: the lower bit asks for a 0 and the higher
// for a 1. Over the inputs a, b and c, the term a·c' has the bits 1 and 4.
package cube

import (
	"errors"
	"iter"
	"math/bits"
)

// MaxList is the most cubes that one list, of primes or of terms, may hold.
const MaxList = 100_000

// ErrTooMany reports a list past MaxList.
var ErrTooMany = errors.New("it takes more than 100,000 terms, the limit")

// A Literal is an input with a value: twice the input's number, plus one for the value 1.
type Literal int

// Lit returns the literal that holds where the input has the value.
func Lit(input int, value bool) Literal {
	if value {
		return Literal(2*input + 1)
	}
	return Literal(2 * input)
}

// Input returns the number of the literal's input.
func (l Literal) Input() int { return int(l >> 1) }

// Value returns the value that the literal asks of its input.
func (l Literal) Value() bool { return l&1 == 1 }

// Not returns the opposite literal.
func (l Literal) Not() Literal { return l ^ 1 }

// A Cube has one bit for each literal that it holds. That is positional notation inverted, so the universal cube is
// all zeros at any width, intersection is OR, and containment is a subset test. Cubes that meet in an operation have
// the same number of words.
type Cube []uint64

// Negatives masks, in a word of a cube, the literals that ask for a 0.
const Negatives = 0x5555555555555555

// Words returns the length of a cube over the given number of inputs.
func Words(inputs int) int { return max(1, (inputs+31)/32) }

// Read gives c the literals of a row of a PLA. It returns false if that has a cell other than 0, 1 and -.
func (c Cube) Read(row string) bool {
	for input := range len(row) {
		if cell := row[input]; cell|1 == '1' {
			c.Add(Literal(2*input + int(cell&1)))
		} else if cell != '-' {
			return false
		}
	}
	return true
}

// Has reports whether c holds l.
func (c Cube) Has(l Literal) bool { return c[l>>6]>>(l&63)&1 == 1 }

// Add puts l into c.
func (c Cube) Add(l Literal) { c[l>>6] |= 1 << (l & 63) }

// Remove takes l out of c.
func (c Cube) Remove(l Literal) { c[l>>6] &^= 1 << (l & 63) }

// Flip negates the literal that c has of the input of l.
func (c Cube) Flip(l Literal) { c[l>>6] ^= 3 << (l & 62) }

// Merge puts every literal of d into c.
func (c Cube) Merge(d Cube) {
	for i, w := range d {
		c[i] |= w
	}
}

// Size counts the literals of c.
func (c Cube) Size() int {
	n := 0
	for _, w := range c {
		n += bits.OnesCount64(w)
	}
	return n
}

// Literals yields the literals of c in the order of their inputs.
func (c Cube) Literals() iter.Seq[Literal] {
	return func(yield func(Literal) bool) {
		for i, w := range c {
			for ; w != 0; w &= w - 1 {
				if !yield(Literal(i<<6 + bits.TrailingZeros64(w))) {
					return
				}
			}
		}
	}
}

// Contains reports whether every point of d lies in c.
func (c Cube) Contains(d Cube) bool {
	for i, w := range c {
		if w&^d[i] != 0 {
			return false
		}
	}
	return true
}

// Distance counts the inputs on which c and d disagree. At distance 0 they share a point.
func (c Cube) Distance(d Cube) int {
	n := 0
	for i, w := range c {
		n += bits.OnesCount64(w & Opposites(d[i]))
	}
	return n
}

// SharesInput reports whether some input has a literal in both c and d.
func (c Cube) SharesInput(d Cube) bool {
	for i, w := range c {
		if w&(d[i]|Opposites(d[i])) != 0 {
			return true
		}
	}
	return false
}

// Opposites returns one word of a cube with each literal negated.
func Opposites(w uint64) uint64 { return w&Negatives<<1 | w>>1&Negatives }

// Opposite returns a fresh cube with the opposite of each literal of c.
func (c Cube) Opposite() Cube {
	d := make(Cube, len(c))
	for i, w := range c {
		d[i] = Opposites(w)
	}
	return d
}

// Compare orders cubes as a textbook does: by their first differing input, with 0 before 1 before "either".
func Compare(c, d Cube) int {
	for i, w := range c {
		if differ := w ^ d[i]; differ != 0 {
			if w&(differ&-differ) != 0 {
				return -1
			}
			return 1
		}
	}
	return 0
}

// A Pool hands out cubes of one width from a few large allocations.
type Pool struct {
	Words int
	free  []uint64
	batch int
}

// New returns a fresh universal cube.
func (p *Pool) New() Cube {
	if len(p.free) < p.Words {
		p.batch = min(1024, max(16, 2*p.batch))
		p.free = make([]uint64, p.batch*p.Words)
	}
	c := p.free[:p.Words:p.Words]
	p.free = p.free[p.Words:]
	return c
}

// Meet returns a fresh cube with the literals of both c and d.
func (p *Pool) Meet(c, d Cube) Cube {
	both := p.New()
	copy(both, c)
	both.Merge(d)
	return both
}
