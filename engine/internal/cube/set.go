package cube

import (
	"math/bits"
	"slices"
)

// A Set numbers distinct cubes of one length in the order of their arrival.
type Set struct {
	Words int
	cubes []uint64
	count int
	slots []int32 // a number plus one, or 0
}

// At returns a cube, which the caller does not change.
func (s *Set) At(i int) Cube { return s.cubes[i*s.Words : (i+1)*s.Words : (i+1)*s.Words] }

// Find returns the number of c, or -1.
func (s *Set) Find(c Cube) int {
	if s.slots == nil {
		return -1
	}
	return int(*s.slot(c)) - 1
}

// Put returns the number of c, and whether it had to add a copy of it.
func (s *Set) Put(c Cube) (number int, fresh bool) {
	if 2*s.count >= len(s.slots) {
		s.slots = make([]int32, max(64, 4*len(s.slots)))
		for i := range s.count {
			*s.slot(s.At(i)) = int32(i + 1)
		}
	}
	slot := s.slot(c)
	fresh = *slot == 0
	if fresh {
		s.cubes = append(s.cubes, c...)
		s.count++
		*slot = int32(s.count)
	}
	return int(*slot) - 1, fresh
}

func (s *Set) slot(c Cube) *int32 {
	var hash uint64
	for _, w := range c {
		high, low := bits.Mul64(hash^w, 0x9E3779B97F4A7C15)
		hash = high ^ low
	}
	for at := int(hash >> 1); ; at++ {
		slot := &s.slots[at&(len(s.slots)-1)]
		if *slot == 0 || slices.Equal(s.At(int(*slot)-1), c) {
			return slot
		}
	}
}
