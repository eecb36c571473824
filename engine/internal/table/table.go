// Package table works on functions of few inputs as truth tables in machine words. One operation on a word evaluates a
// gate at 64 points, which makes this the quickest representation wherever it fits.
package table

import (
	"iter"
	"math/bits"
	"slices"

	"github.com/boolsp/boolsp/engine/internal/budget"
	"github.com/boolsp/boolsp/engine/internal/cube"
	"github.com/boolsp/boolsp/engine/internal/formula"
)

// MaxInputs is the most inputs that a table may depend on.
const MaxInputs = 16

// wordInputs is the number of inputs that one word spans.
const wordInputs = 6

// A Table has one bit for each point. Bit k of a point's number is the k-th input of the support. A table of fewer
// than wordInputs inputs repeats itself to fill its word.
type Table []uint64

// columns holds the tables of the inputs that vary within a word.
var columns = [wordInputs]uint64{
	0xAAAAAAAAAAAAAAAA, 0xCCCCCCCCCCCCCCCC, 0xF0F0F0F0F0F0F0F0,
	0xFF00FF00FF00FF00, 0xFFFF0000FFFF0000, 0xFFFFFFFF00000000,
}

// A term is a cube over the support, with the layout of a cube.Cube.
type term uint32

// A Space turns formulas over one support into tables.
type Space struct {
	meter *budget.Meter
	usage formula.Usage
	words int
	known map[*formula.Node]Table
}

// NewSpace returns the space of the formulas with the given usage, which read at most MaxInputs inputs.
func NewSpace(meter *budget.Meter, usage formula.Usage) *Space {
	return &Space{meter: meter, usage: usage, words: 1 << max(0, len(usage.Support)-wordInputs)}
}

// Numbered returns the space of all inputs of f, which are at most MaxInputs, in which a point's number is that of its
// minterm.
func Numbered(meter *budget.Meter, f formula.Function) *Space {
	lowestFirst := make([]int, f.Inputs)
	for k := range lowestFirst {
		lowestFirst[k] = f.Inputs - 1 - k
	}
	return NewSpace(meter, formula.Usage{Support: lowestFirst, Shared: f.Usage.Shared})
}

// Where returns the points at which n has the value.
func (s *Space) Where(n *formula.Node, value bool) Table {
	t := s.fresh()
	s.evaluate(n, t)
	if !value {
		t.invert()
	}
	return t
}

// Meet returns the points that lie in both tables.
func (s *Space) Meet(a, b Table) Table {
	both := s.fresh()
	for i := range both {
		both[i] = a[i] & b[i]
	}
	return both
}

// Pick returns the literals of one point of t, or false if it has none.
func (s *Space) Pick(t Table) ([]cube.Literal, bool) {
	for point := range s.Points(t) {
		literals := make([]cube.Literal, len(s.usage.Support))
		for k, input := range s.usage.Support {
			literals[k] = cube.Lit(input, point>>k&1 == 1)
		}
		return literals, true
	}
	return nil, false
}

func (s *Space) fresh() Table {
	s.meter.Spend(4 * s.words)
	return make(Table, s.words)
}

// evaluate overwrites t with the table of n.
func (s *Space) evaluate(n *formula.Node, t Table) {
	s.meter.Spend(s.words)
	if known, ok := s.known[n]; ok {
		copy(t, known)
		return
	}
	switch n.Op {
	case formula.Var:
		clear(t)
		s.paint(t, s.term(cube.Lit(n.Input, true)))
	case formula.List:
		clear(t)
		for block := range n.Blocks() {
			s.meter.Spend(s.paint(t, s.term(block...)) + len(block))
		}
	case formula.Sealed:
		s.evaluate(n.Args[0], t)
	case formula.Not:
		s.evaluate(n.Args[0], t)
		t.invert()
	case formula.And, formula.Or, formula.Xor:
		s.combine(n, t)
	}
	if s.usage.Shared[n] {
		if s.known == nil {
			s.known = map[*formula.Node]Table{}
		}
		s.known[n] = slices.Clone(t)
	}
}

func (s *Space) combine(n *formula.Node, t Table) {
	clear(t)
	if n.Op == formula.And {
		t.invert()
	}
	operand := s.fresh()
	for _, arg := range n.Args {
		s.evaluate(arg, operand)
		for i, w := range operand {
			switch n.Op {
			case formula.And:
				t[i] &= w
			case formula.Or:
				t[i] |= w
			default:
				t[i] ^= w
			}
		}
	}
}

func (s *Space) term(literals ...cube.Literal) term {
	var c term
	for _, l := range literals {
		c |= 1 << cube.Lit(slices.Index(s.usage.Support, l.Input()), l.Value())
	}
	return c
}

// footprint yields the index of each word that c touches, with the bits that it has there.
func (s *Space) footprint(c term) iter.Seq2[int, uint64] {
	return func(yield func(int, uint64) bool) {
		mask, base, free := ^uint64(0), 0, s.words-1
		for ; c != 0; c &= c - 1 {
			l := cube.Literal(bits.TrailingZeros32(uint32(c)))
			switch k := l.Input(); {
			case k >= wordInputs:
				free &^= 1 << (k - wordInputs)
				base |= int(l&1) << (k - wordInputs)
			case l.Value():
				mask &= columns[k]
			default:
				mask &^= columns[k]
			}
		}
		for step := 0; yield(base|step, mask) && step != free; {
			step = (step - free) & free
		}
	}
}

// paint adds the points of c to t and returns the number of words that it wrote.
func (s *Space) paint(t Table, c term) int {
	written := 0
	for i, mask := range s.footprint(c) {
		t[i] |= mask
		written++
	}
	return written
}

// touches reports whether c has a point in t.
func (s *Space) touches(c term, t Table) bool {
	for i, mask := range s.footprint(c) {
		if t[i]&mask != 0 {
			return true
		}
	}
	return false
}

// distinct returns the bits of a word that are not repetitions.
func (s *Space) distinct() uint64 {
	return 1<<(1<<min(wordInputs, len(s.usage.Support))) - 1
}

// Points yields the numbers of the points of t in ascending order.
func (s *Space) Points(t Table) iter.Seq[int] {
	return func(yield func(int) bool) {
		for i, w := range t {
			for w &= s.distinct(); w != 0; w &= w - 1 {
				if !yield(i<<wordInputs + bits.TrailingZeros64(w)) {
					return
				}
			}
		}
	}
}

// Has reports whether t holds the point with the given number.
func (t Table) Has(point int) bool { return t[point>>wordInputs]>>(point&63)&1 == 1 }

func (t Table) invert() {
	for i := range t {
		t[i] = ^t[i]
	}
}

// is reports whether every word of t equals w.
func (t Table) is(w uint64) bool {
	for _, have := range t {
		if have != w {
			return false
		}
	}
	return true
}
