package covering

import (
	"math"

	"github.com/boolsp/boolsp/engine/internal/vector"
)

// A relaxation solves the linear program in which a cover may take a fraction of a column. The shares are its primal
// variables, one for each column, and the prices its dual ones, one for each row.
//
// The method is primal-dual hybrid gradient with Halpern's reflection and restarts. Each row and column has a step
// size, or pace, by its length. It need not converge: any prices that are not negative give a true Lagrangian bound.
//
// Its values stand in the order of the bundles. Its space is kept from one matrix to the next.
type relaxation struct {
	rows, columns  bundle
	shares, prices iterate
	charges        iterate // for each column, the sum of the prices of its rows
	costs          []float64
	ahead, covered []float64 // the shares one step further, and their sum in each row
	best           struct{ prices, charges []float64 }
	balance        float64 // of the pace of prices against that of shares
}

// An iterate holds some variables as they were at the last restart, as they are, and after the next plain step. The
// last has a 0 beyond its length.
type iterate struct{ anchor, now, next []float64 }

func (c *iterate) resize(n int) {
	all := resized(c.anchor, 3*n+1)
	c.anchor = all[:n]
	c.now = all[n : 2*n]
	c.next = all[2*n : 3*n]
}

// restart makes the next values the anchor. It returns the squared distance from the old one, weighted by some lengths.
func (c *iterate) restart(lengths []float64) (distance float64) {
	for i, next := range c.next {
		distance += float64((next - c.anchor[i]) * (next - c.anchor[i]) * lengths[i])
		c.anchor[i], c.now[i] = next, next
	}
	return distance
}

// relax returns the best bound on one part of the cost that so many steps find, and leaves its prices and the last
// shares in the matrix.
func (s *solver) relax(m *matrix, costs []float64, part, limit, steps int) bound {
	r := &s.relaxation
	r.begin(m, costs, part)
	best := bound{value: math.Inf(-1)}
	var first float64
	for step, since := 0, 0; step < steps && s.meter.Allow(m.entries+2*len(m.rows)+2*len(costs)); step++ {
		value, upper, lacking, moved := r.step()
		if value > best.value {
			best.value = value
			r.best.prices = append(r.best.prices[:0], r.prices.next...)
			r.best.charges = append(r.best.charges[:0], r.charges.next...)
		}
		// Stop once the bound is past the limit, or so near the optimum that more steps would rule out little.
		if best.floor() > limit {
			break
		}
		converged := lacking < 0.5 && upper <= float64(best.floor())
		if converged && upper-best.value < 0.6*(float64(limit)-best.value+0.2) {
			break
		}
		if since == 0 {
			first = moved
		}
		since++
		if moved < 0.04*first || since > 8+step/3 {
			r.restart()
			since = 0
		} else {
			for _, c := range []*iterate{&r.shares, &r.prices, &r.charges} {
				vector.Reflect(c.now, c.next, c.anchor, 1/float64(since+1))
			}
		}
	}
	s.meter.Allow(4 * m.entries)
	if math.IsInf(best.value, -1) {
		return best
	}
	best.extra = make([]float64, len(costs))
	m.balance[part] = r.balance
	for j, place := range r.columns.places {
		best.extra[j] = costs[j] - r.best.charges[place]
		m.shares[j][part] = r.shares.next[place]
	}
	for i, place := range r.rows.places {
		m.prices[i][part] = r.best.prices[place]
	}
	return best
}

// begin starts from the shares and prices that the matrix has inherited.
func (r *relaxation) begin(m *matrix, costs []float64, part int) {
	if m.shares == nil {
		m.shares = make([]price, len(costs))
	}
	r.rows.arrange(m.rows)
	r.columns.arrange(m.columns)
	r.rows.link(m.rows, &r.columns)
	r.columns.link(m.columns, &r.rows)
	r.shares.resize(r.columns.size)
	r.charges.resize(r.columns.size)
	r.prices.resize(r.rows.size)
	r.costs = resized(r.costs, r.columns.size)
	r.ahead = resized(r.ahead, r.columns.size+1)
	r.covered = resized(r.covered, r.rows.size)
	for i, place := range r.rows.places {
		r.prices.next[place] = m.prices[i][part]
	}
	for j, place := range r.columns.places {
		r.shares.next[place], r.costs[place] = m.shares[j][part], costs[j]
	}
	r.charge()
	r.restart()
	r.balance = m.balance[part]
	if r.balance == 0 {
		r.balance = max(1, costs[0])
	}
}

func (r *relaxation) charge() { r.columns.sums(r.charges.next, r.prices.next[:r.rows.size+1]) }

func (r *relaxation) restart() {
	r.charges.restart(r.columns.lengths)
	shares := r.shares.restart(r.columns.lengths)
	prices := r.prices.restart(r.rows.lengths)
	if shares > 1e-12 && prices > 1e-12 {
		r.balance = math.Sqrt(r.balance * math.Sqrt(prices/shares))
	}
}

// step works out the next values. It returns their Lagrangian bound, an estimate of the optimum from above, the part of
// that which is the price of rows left partly open, and the square of how far they moved.
func (r *relaxation) step() (value, upper, lacking, moved float64) {
	cost, sharesMoved := vector.Descend(r.shares.next, r.ahead, r.shares.now, r.costs, r.charges.now,
		r.columns.paces, r.columns.lengths, 1/r.balance)
	r.rows.sums(r.covered, r.ahead)
	total, lacking, pricesMoved := vector.Ascend(r.prices.next, r.prices.now, r.covered, r.rows.paces, r.balance)
	r.charge()
	value = total - vector.Excess(r.charges.next, r.costs)
	moved = float64(sharesMoved*r.balance) + pricesMoved
	return value, cost + lacking, lacking, moved
}
