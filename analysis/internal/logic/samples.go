package logic

import (
	"go/constant"
	"go/token"
	"math/big"
	"slices"
	"sort"
)

// A few comparisons cut the values of an operand into a few stretches, within which they tell nothing apart. One sample
// of each stretch then stands for all values. For `x > 3` and `x == 5` there are these:
//
//	sample   below 3   3   between   5   above 5   NaN
//	x > 3       0      0      1      1      1       0
//	x == 5      0      0      0      1      0       0
//
// Comparisons can hold together exactly if they all hold at some sample.

// A sample is a constant itself if its side is Equal, what lies just below or above it if that is Less or Greater, and
// NaN if it is Unordered. Between two unknown values, the side is all that there is to it.
type sample struct {
	rank int // of the constant among the sorted ones, from 1, or 0 if there is none
	side Relation
	odd  bool // == says the opposite of what the side would have it say
}

// satisfies reports whether the sample is in a relation to its own constant.
func (s sample) satisfies(r Relation) bool { return (r&s.side != 0) != (s.odd && !r.Ordering()) }

// A sampleSet has one bit for each sample of a scale.
type sampleSet = *big.Int

// A scale holds the samples for the comparisons of one subject.
type scale struct {
	constants []constant.Value // sorted and distinct
	samples   []sample         // those that have a rank come first, in order
	ranked    int              // how many those are
}

// pairScale returns the scale for comparisons between two unknown values.
func pairScale(domain Domain) *scale {
	samples := []sample{{side: Less}, {side: Equal}, {side: Greater}}
	if domain <= Partial {
		samples = append(samples, sample{side: Unordered})
	}
	if domain == Loose {
		samples = append(samples, sample{side: Equal, odd: true}, sample{side: Unordered, odd: true})
	}
	return &scale{samples: samples}
}

// constantScale returns the scale for comparisons with constants, which are all numbers or all strings.
func constantScale(constants []constant.Value, domain Domain) *scale {
	slices.SortFunc(constants, compare)
	constants = slices.CompactFunc(constants, func(a, b constant.Value) bool { return compare(a, b) == 0 })
	var samples []sample
	startsAtZero := domain == Naturals && constants[0].Kind() == constant.Int && constant.Sign(constants[0]) == 0
	if !startsAtZero {
		samples = append(samples, sample{rank: 1, side: Less})
	}
	for i, value := range constants {
		samples = append(samples, sample{rank: i + 1, side: Equal})
		if domain == Loose {
			samples = append(samples, sample{rank: i + 1, side: Equal, odd: true})
		}
		if domain < Integers || i+1 == len(constants) || !consecutive(value, constants[i+1]) {
			samples = append(samples, sample{rank: i + 1, side: Greater})
		}
	}
	s := &scale{constants: constants, samples: samples, ranked: len(samples)}
	if domain <= Partial {
		s.samples = append(s.samples, sample{side: Unordered})
	}
	return s
}

func consecutive(a, b constant.Value) bool {
	return a.Kind() == constant.Int && compare(constant.BinaryOp(a, token.ADD, constant.MakeInt64(1)), b) == 0
}

func compare(a, b constant.Value) int {
	switch {
	case constant.Compare(a, token.LSS, b):
		return -1
	case constant.Compare(a, token.GTR, b):
		return 1
	}
	return 0
}

// where returns the samples at which a comparison holds.
func (s *scale) where(c *Comparison) sampleSet {
	// The samples from first up to end belong to the comparison's own constant.
	first, end := 0, 0
	if s.constants != nil {
		below, _ := slices.BinarySearchFunc(s.constants, c.Constant, compare)
		first = sort.Search(s.ranked, func(i int) bool { return s.samples[i].rank > below })
		end = sort.Search(s.ranked, func(i int) bool { return s.samples[i].rank > below+1 })
	}
	set := new(big.Int)
	if c.Relation&Less != 0 {
		set.Or(set, sampleRange(0, first))
	}
	if c.Relation&Greater != 0 {
		set.Or(set, sampleRange(end, s.ranked))
	}
	addEach := func(from, to int) {
		for i := from; i < to; i++ {
			if s.samples[i].satisfies(c.Relation) {
				set.SetBit(set, i, 1)
			}
		}
	}
	addEach(first, end)
	addEach(s.ranked, len(s.samples))
	return set
}

// all returns the set of all samples.
func (s *scale) all() sampleSet { return sampleRange(0, len(s.samples)) }

// sampleRange returns the set of the samples from first up to end.
func sampleRange(first, end int) sampleSet {
	one := big.NewInt(1)
	set := new(big.Int).Lsh(one, uint(end-first))
	set.Sub(set, one)
	return set.Lsh(set, uint(first))
}
