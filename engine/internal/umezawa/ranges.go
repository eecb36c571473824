package umezawa

import (
	"iter"
	"math/bits"
	"slices"

	"github.com/boolsp/boolsp/engine/internal/minterm"
)

// A set holds small numbers.
type set []uint64

func full(n int) set {
	s := slices.Repeat(set{^uint64(0)}, n/64)
	return append(s, 1<<(n%64)-1)
}

func (s set) add(i int) { s[i/64] |= 1 << (i % 64) }

func (s set) subtract(t set) {
	for i, w := range t {
		s[i] &^= w
	}
}

func (s set) meets(t set) bool {
	for i, w := range t {
		if s[i]&w != 0 {
			return true
		}
	}
	return false
}

func (s set) all() iter.Seq[int] {
	return func(yield func(int) bool) {
		for i, w := range s {
			for ; w != 0; w &= w - 1 {
				if !yield(64*i + bits.TrailingZeros64(w)) {
					return
				}
			}
		}
	}
}

// lowest returns -1 for an empty set.
func (s set) lowest() int {
	for i := range s.all() {
		return i
	}
	return -1
}

// tabulate builds the literal table. The second range of a literal needs no set: it is read off the bits of the zeros.
func (s *search) tabulate() {
	s.live = full(len(s.on))
	s.todo = full(len(s.on))
	s.holders = make([]int32, len(s.on))
	s.sample, s.scratch = make(set, len(s.live)), make(set, len(s.live))
	s.first = make([][2]set, s.width)
	for input := range s.first {
		s.meter.Spend(2 * len(s.on))
		s.first[input] = [2]set{make(set, len(s.live)), make(set, len(s.live))}
		for at, m := range s.on {
			s.first[input][min(1, m&s.width.Bit(input))].add(at)
		}
	}
}

// rangeIn returns those of some ones that t covers. The result holds until the next call.
func (s *search) rangeIn(ones set, t minterm.Term) set {
	copy(s.scratch, ones)
	for bit := range minterm.Bits(s.width.All() &^ t.Free) {
		for i, w := range s.first[s.width.Input(bit)][min(1, t.Base&bit)] {
			s.scratch[i] &= w
		}
	}
	s.meter.Allow((2 + s.width.Literals(t)) * (4 + len(ones)))
	return s.scratch
}

// covered yields what rangeIn returns. A small term of a large function is quicker to go through than the literal
// table.
func (s *search) covered(ones set, t minterm.Term) iter.Seq[int] {
	if t.Dimension()+lookUpBits >= bits.Len(uint(s.width.Literals(t)*len(ones))) {
		return s.rangeIn(ones, t).all()
	}
	s.meter.Allow(1 << (t.Dimension() + lookUpBits))
	return func(yield func(int) bool) {
		for m := range t.Vertices() {
			if at, isOn := slices.BinarySearch(s.on, m); isOn && ones[at/64]>>(at%64)&1 == 1 && !yield(at) {
				return
			}
		}
	}
}

func (s *search) liveRange(t minterm.Term) set { return s.rangeIn(s.live, t) }

// A candidate is a prime with the least cube around its live range. A term covers that range if it contains the cube.
type candidate struct {
	minterm.Term
	span  minterm.Term
	spent bool // its live range is empty
}

func (s *search) candidate(t minterm.Term) candidate {
	live := s.liveRange(t)
	at := live.lowest()
	if at < 0 {
		return candidate{Term: t, spent: true}
	}
	span := minterm.Term{Base: s.on[at]}
	for bit := range minterm.Bits(t.Free) {
		if live.meets(s.first[s.width.Input(bit)][min(1, ^s.on[at]&bit)]) {
			span = span.Across(bit)
		}
	}
	return candidate{Term: t, span: span}
}

// dominator returns the place of a rival that has fewer literals than p and covers its live range, or -1. A rival with
// equally many would lose forms that are just as cheap.
func dominator(rivals []candidate, p candidate) int {
	return slices.IndexFunc(rivals, func(q candidate) bool {
		return q.Contains(p.span) && q.Dimension() > p.Dimension()
	})
}
