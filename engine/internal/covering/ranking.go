package covering

import "slices"

// A ranking is a list of numbers that can tell its lowest quickly, since it keeps that of each run of 32.
type ranking struct {
	ranks []uint64
	lows  []uint64 // 0 where it has to be worked out again
}

const runBits = 5

func (r *ranking) set(place int32, rank uint64) {
	low := &r.lows[place>>runBits]
	if rank <= *low {
		*low = rank
	} else if r.ranks[place] == *low {
		*low = 0
	}
	r.ranks[place] = rank
}

// grow adds a place, which has yet to be set.
func (r *ranking) grow() {
	r.ranks = append(r.ranks, 0)
	if len(r.ranks) > len(r.lows)<<runBits {
		r.lows = append(r.lows, 0)
	}
}

// remove moves the last number to a place.
func (r *ranking) remove(place int32) {
	last := len(r.ranks) - 1
	r.set(place, r.ranks[last])
	if r.ranks[last] == r.lows[last>>runBits] {
		r.lows[last>>runBits] = 0
	}
	r.ranks = r.ranks[:last]
	r.lows = r.lows[:(last+1<<runBits-1)>>runBits]
}

func (r *ranking) run(k int) []uint64 { return r.ranks[k<<runBits : min(len(r.ranks), (k+1)<<runBits)] }

// lowest returns the place of the first least number.
func (r *ranking) lowest() int {
	best := 0
	for k, low := range r.lows {
		if low == 0 {
			low = slices.Min(r.run(k))
			r.lows[k] = low
		}
		if low < r.lows[best] {
			best = k
		}
	}
	return best<<runBits + slices.Index(r.run(best), r.lows[best])
}
