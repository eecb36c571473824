package flow

import (
	"go/constant"
	"math"

	"github.com/boolsp/boolsp/analysis/internal/ir"
)

// An interval is the numbers from low to high. A bound that cannot be held exactly moves outward, to infinity if need
// be. An open end is the next float64, which no literal tells from the real one.
type interval struct {
	low, high float64
	whole     bool
}

var (
	infinity   = math.Inf(1)
	allNumbers = interval{-infinity, infinity, false}
)

// maxBound is the largest finite bound. Sums of two are still exact.
const maxBound = ir.MaxExact / 2

func above(x float64) float64 { return math.Nextafter(x, infinity) }
func below(x float64) float64 { return math.Nextafter(x, -infinity) }

func exactly(x float64) interval { return interval{x, x, x == math.Floor(x)} }

// intervalOf returns the interval of a constant. A fraction such as 0.1 is rounded in another way in each type of
// number, so it gets some room.
func intervalOf(value constant.Value) interval {
	x, _ := constant.Float64Val(value)
	if _, fitsAll := constant.Float32Val(value); fitsAll || value.Kind() == constant.Int {
		return exactly(x)
	}
	room := math.Abs(x)/(1<<(ir.ExactBits-2)) + math.SmallestNonzeroFloat32
	if math.IsInf(x, 0) {
		return allNumbers
	}
	return interval{x - room, x + room, false}
}

func (i interval) span() ir.Range { return ir.Range{Low: i.low, High: i.high} }

func (i interval) finite() bool { return i.low > -infinity && i.high < infinity }

// small reports whether every type of number is exact in the interval, and rounds no other integer into it.
func (i interval) small() bool { return max(-i.low, i.high) < ir.Single.Holds().High }

func (i interval) meet(j interval) interval {
	return interval{max(i.low, j.low), min(i.high, j.high), i.whole || j.whole}
}

func (i interval) hull(j interval) interval {
	return interval{min(i.low, j.low), max(i.high, j.high), i.whole && j.whole}
}

// rounded returns the interval with ends that its numbers can have.
func (i interval) rounded() interval {
	if i.whole {
		i.low, i.high = math.Ceil(i.low), math.Floor(i.high)
	}
	if i.low > i.high {
		return i
	}
	i = i.limited(maxBound)
	i.whole = i.whole || i.low == i.high && i.low == math.Floor(i.low)
	return i
}

// limited moves the bounds outward that lie further from 0 than a limit.
func (i interval) limited(limit float64) interval {
	i.low, i.high = min(i.low, limit), max(i.high, -limit)
	if i.low < -limit {
		i.low = -infinity
	}
	if i.high > limit {
		i.high = infinity
	}
	return i
}

// outward returns the interval with whole ends. Rounding cannot carry a result past those.
func (i interval) outward() interval {
	return interval{math.Floor(i.low), math.Ceil(i.high), i.whole}.limited(ir.Single.Holds().High)
}

func (i interval) negated() interval { return interval{-i.high, -i.low, i.whole} }

func (i interval) plus(j interval) interval {
	return interval{i.low + j.low, i.high + j.high, i.whole && j.whole}
}

func (i interval) times(j interval) interval {
	product := interval{infinity, -infinity, i.whole && j.whole}
	for _, x := range [...]float64{i.low, i.high} {
		for _, y := range [...]float64{j.low, j.high} {
			corner := x * y
			if x == 0 || y == 0 {
				corner = 0 // and not NaN, if the other is infinite
			}
			product.low, product.high = min(product.low, corner), max(product.high, corner)
		}
	}
	return product
}
