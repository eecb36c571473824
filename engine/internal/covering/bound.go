package covering

import "math"

const (
	// Below this many rows, branching is cheaper than a better bound.
	subgradientRows = 12
	rootSteps       = 400
	nodeSteps       = 40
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
	if b.floor() > limit || len(m.rows) < subgradientRows || steps == 0 {
		return b
	}
	if relaxed := s.relax(m, costs, part, limit, steps); relaxed.value > b.value {
		return relaxed
	}
	return b
}

// ascend charges each row, short ones first, all that its cheapest column can still bear. At unit costs that finds a
// maximal set of rows that share no column.
func ascend(m *matrix, costs []float64) bound {
	b := bound{extra: append([]float64(nil), costs...)}
	for _, i := range m.shortFirst() {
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

// relax improves the prices of the rows by subgradient steps and returns the best Lagrangian bound that it meets.
// Any prices that are not negative give a true bound.
func (s *solver) relax(m *matrix, costs []float64, part, limit, steps int) bound {
	prices, slopes := m.startPrices(costs, part), make([]float64, len(m.rows))
	best, now := bound{math.Inf(-1), make([]float64, len(costs))}, bound{0, make([]float64, len(costs))}
	pace, stalled, patience := 1.0, 0, 3+steps/30
	for ; steps > 0 && pace > 0.002 && s.meter.Allow(2*m.entries+4*len(m.rows)); steps-- {
		now.value = 0
		for i, price := range prices {
			now.value += price
			slopes[i] = 1
		}
		for j, column := range m.columns {
			extra := costs[j]
			for _, i := range column {
				extra -= prices[i]
			}
			if now.extra[j] = extra; extra < 0 {
				now.value += extra
				for _, i := range column {
					slopes[i]--
				}
			}
		}
		if stalled++; now.value > best.value {
			best.value, stalled = now.value, 0
			copy(best.extra, now.extra)
			for i, price := range prices {
				m.prices[i][part] = price
			}
		} else if stalled >= patience {
			pace, stalled = pace/2, 0
		}
		// Aim at the limit, but not at one so far away that every step overshoots.
		gap := min(float64(limit+1)-now.value, 1+0.1*math.Abs(best.value))
		if best.floor() > limit || !step(prices, slopes, pace*gap) {
			break
		}
	}
	return best
}

// startPrices returns the inherited prices, or, failing those, each row's least share in the cost of a column.
func (m *matrix) startPrices(costs []float64, part int) []float64 {
	prices, inherited := make([]float64, len(m.rows)), false
	for i, price := range m.prices {
		prices[i] = price[part]
		inherited = inherited || price[part] > 0
	}
	if inherited {
		return prices
	}
	for i, row := range m.rows {
		prices[i] = math.Inf(1)
		for _, j := range row {
			prices[i] = min(prices[i], costs[j]/float64(len(m.columns[j])))
		}
	}
	return prices
}

// step moves the prices along the slopes. It returns false if they are at the optimum.
func step(prices, slopes []float64, gain float64) bool {
	norm := 0.0
	for i, slope := range slopes {
		if slope > 0 || prices[i] > 0 {
			norm += slope * slope
		}
	}
	if norm == 0 {
		return false
	}
	for i, slope := range slopes {
		if prices[i] += slope * gain / norm; prices[i] < 0 {
			prices[i] = 0
		}
	}
	return true
}
