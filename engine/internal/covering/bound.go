package covering

import "math"

const (
	// Below this many rows, branching is cheaper than a better bound.
	relaxedRows = 12
	nodeSteps   = 100
	rootSteps   = 3000
	// rootWork bounds the steps at the root of a large matrix, times its size.
	rootWork = 300_000_000
	// rounding absorbs floating-point error, always towards the weaker bound.
	rounding = 1e-6
)

// A bound holds for one part of the cost. Every cover costs at least value, and one that uses column j at least
// value + extra[j], where that is more.
type bound struct {
	value float64
	extra []float64
}

func (b bound) floor() int { return int(math.Ceil(b.value - rounding)) }

func (b bound) floorWith(column int) int {
	return int(math.Ceil(b.value + max(0, b.extra[column]) - rounding))
}

// bound returns a lower bound on one part of the cost of m, plus tilt times the first part. It stops trying once the
// bound is past the limit.
func (s *solver) bound(m *matrix, part, tilt, limit, steps int) bound {
	costs := make([]float64, len(m.names))
	for j, name := range m.names {
		costs[j] = float64(s.costs[name][part] + tilt*s.costs[name][0])
	}
	b := ascend(m, costs)
	s.meter.Allow(nodeWork + 8*m.entries)
	if b.floor() > limit || len(m.rows) < relaxedRows || steps == 0 {
		return b
	}
	if relaxed := s.relax(m, costs, part, limit, steps); relaxed.value > b.value {
		return relaxed
	}
	return b
}

// ascend bounds the cost by dual ascent. Each row in turn, short ones first, gets the highest price that keeps the rows
// of every column within that column's cost. At unit costs this finds a maximal set of rows that share no column.
func ascend(m *matrix, costs []float64) bound {
	b := bound{extra: append([]float64(nil), costs...)}
	for _, i := range shortFirst(nil, m.rows) {
		charge := math.Inf(1)
		for _, j := range m.rows[i] {
			if b.extra[j] < charge {
				charge = b.extra[j]
			}
		}
		for _, j := range m.rows[i] {
			b.extra[j] -= charge
		}
		b.value += charge
	}
	return b
}
