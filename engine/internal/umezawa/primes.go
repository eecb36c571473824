package umezawa

import (
	"cmp"
	"errors"
	"math/bits"
	"slices"

	"github.com/boolsp/boolsp/engine/internal/budget"
	"github.com/boolsp/boolsp/engine/internal/minterm"
)

// maxThrough is the most terms through one minterm. No function of up to 16 inputs has more.
const maxThrough = 20_000

var errTooManyThrough = errors.New("it has more than 20,000 terms through one minterm, the limit")

// primesThrough returns the primes that hold a one, those with the fewest literals first. Their literals are the least
// sets of those true at m whose second ranges make up all the zeros.
func (s *search) primesThrough(m uint64) []candidate {
	// A zero next to m is shut out by one literal alone, which is thus in every prime.
	var forced uint64
	for bit := range minterm.Bits(s.width.All()) {
		if s.isZero(m ^ bit) {
			forced |= bit
		}
	}
	open := s.zerosIn(minterm.Term{Base: m}.Across(s.width.All() &^ forced))
	for i := range open {
		open[i] ^= m
	}
	s.meter.Spend(32 * len(open))
	slices.SortFunc(open, func(a, b uint64) int {
		return cmp.Or(bits.OnesCount64(a)-bits.OnesCount64(b), cmp.Compare(a, b))
	})
	chosen := []uint64{forced}
	for _, differ := range open {
		chosen = s.shutOut(chosen, differ)
	}
	primes := make([]candidate, len(chosen))
	for i, literals := range chosen {
		s.meter.Spend(1)
		primes[i] = s.candidate(minterm.Term{Base: m & literals, Free: s.width.All() &^ literals})
	}
	slices.SortFunc(primes, func(p, q candidate) int {
		return cmp.Or(q.Dimension()-p.Dimension(), minterm.Compare(p.Term, q.Term))
	})
	return primes
}

// lookUpBits is the logarithm of the price of looking a minterm up.
const lookUpBits = 5

func (s *search) isZero(m uint64) bool {
	s.meter.Spend(1 << lookUpBits)
	_, found := slices.BinarySearch(s.off, m)
	return found
}

// zerosIn goes through the minterms of t or through all zeros, whichever is quicker.
func (s *search) zerosIn(t minterm.Term) (zeros []uint64) {
	if t.Dimension()+lookUpBits < bits.Len(uint(len(s.off))) {
		return slices.DeleteFunc(slices.Collect(t.Vertices()), func(m uint64) bool { return !s.isZero(m) })
	}
	s.meter.Spend(len(s.off))
	for _, zero := range s.off {
		if t.Has(zero) {
			zeros = append(zeros, zero)
		}
	}
	return zeros
}

// shutOut extends the least sets of literals so that each has one of those at which a zero differs. It reuses the
// slice.
func (s *search) shutOut(chosen []uint64, differ uint64) []uint64 {
	s.meter.Spend(len(chosen))
	var lacking []uint64
	kept := chosen[:0]
	for _, literals := range chosen {
		if literals&differ != 0 {
			kept = append(kept, literals)
		} else {
			lacking = append(lacking, literals)
		}
	}
	// One extended set is never part of another, so only those that were kept can make it needless.
	old := len(kept)
	for _, literals := range lacking {
		for bit := range minterm.Bits(differ) {
			s.meter.Spend(1 + old)
			if !slices.ContainsFunc(kept[:old], func(other uint64) bool { return other&^(literals|bit) == 0 }) {
				kept = append(kept, literals|bit)
			}
		}
		if len(kept) > maxThrough {
			budget.Abort(errTooManyThrough)
		}
	}
	return kept
}
