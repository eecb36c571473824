package covering

import (
	"math"
	"slices"
)

// A relaxation solves the linear program in which a cover may take a share of a column, by the primal-dual hybrid
// gradient method, with a step for each row and column by its length, and with Halpern's reflection and restarts. It need
// not converge: any prices that are not negative give a true Lagrangian bound. Its space is kept from one matrix to the next.
type relaxation struct {
	shares, prices course
	charges        course // for each column, the sum of the prices of its rows
	ahead          []float64
	balance        float64 // of the steps of prices against those of shares
}

// A course holds some variables as they were at the last restart, as they are, and after the next plain step.
type course struct{ anchor, now, next []float64 }

func (c *course) resize(n int) {
	all := slices.Grow(c.anchor[:0], 3*n)[:3*n]
	c.anchor, c.now, c.next = all[:n], all[n:2*n], all[2*n:]
}

// advance reflects the variables in their next values, and pulls them towards the anchor.
func (c *course) advance(pull float64) {
	now, anchor := c.now[:len(c.next)], c.anchor[:len(c.next)]
	for i, next := range c.next {
		now[i] = (1-pull)*(2*next-now[i]) + pull*anchor[i]
	}
}

// restart makes the next values the anchor. It returns the squared distance from the old one, weighted by some lengths.
func (c *course) restart(lists [][]int32) (distance float64) {
	for i, next := range c.next {
		distance += (next - c.anchor[i]) * (next - c.anchor[i]) * float64(len(lists[i]))
		c.anchor[i], c.now[i] = next, next
	}
	return distance
}

// relax returns the best bound on one part of the cost that so many steps find, and leaves its prices in the matrix.
func (s *solver) relax(m *matrix, costs []float64, part, limit, steps int) bound {
	r := &s.relaxation
	r.begin(m, costs, part)
	best := bound{value: math.Inf(-1), extra: make([]float64, len(costs))}
	var first float64
	for step, since := 0, 0; step < steps && s.meter.Allow(2*m.entries+6*len(m.rows)+8*len(costs)); step++ {
		value, upper, moved := r.step(m, costs)
		if value > best.value {
			best.value = value
			for j, charge := range r.charges.next {
				best.extra[j] = costs[j] - charge
			}
			for i, price := range r.prices.next {
				m.prices[i][part] = price
			}
		}
		// Stop once the bound is past the limit, or has come as close to the optimum as matters.
		if best.floor() > limit || upper <= float64(best.floor()) && upper-best.value < 0.6*(float64(limit)-best.value+0.2) {
			break
		}
		if since == 0 {
			first = moved
		}
		if since++; moved < 0.04*first || since > 8+step/3 {
			r.restart(m)
			since = 0
		} else {
			for _, c := range []*course{&r.shares, &r.prices, &r.charges} {
				c.advance(1 / float64(since+1))
			}
		}
	}
	for j, share := range r.shares.next {
		m.shares[j][part] = share
	}
	m.balance[part] = r.balance
	return best
}

// begin starts from the shares and prices that the matrix has inherited.
func (r *relaxation) begin(m *matrix, costs []float64, part int) {
	if m.shares == nil {
		m.shares = make([]price, len(costs))
	}
	r.shares.resize(len(costs))
	r.charges.resize(len(costs))
	r.prices.resize(len(m.rows))
	r.ahead = slices.Grow(r.ahead[:0], len(costs))[:len(costs)]
	for i, price := range m.prices {
		r.prices.next[i] = price[part]
	}
	for j, column := range m.columns {
		r.shares.next[j], r.charges.next[j] = m.shares[j][part], sum(r.prices.next, column)
	}
	r.restart(m)
	if r.balance = m.balance[part]; r.balance == 0 {
		r.balance = costs[0]
	}
}

func (r *relaxation) restart(m *matrix) {
	r.charges.restart(m.columns)
	if shares, prices := r.shares.restart(m.columns), r.prices.restart(m.rows); shares > 1e-12 && prices > 1e-12 {
		r.balance = math.Sqrt(r.balance * math.Sqrt(prices/shares))
	}
}

// step works out the next values. It returns their Lagrangian bound, an estimate of the optimum from above, and the square
// of how far they moved.
func (r *relaxation) step(m *matrix, costs []float64) (value, upper, moved float64) {
	n := len(costs)
	shares, next, charges, ahead := r.shares.now[:n], r.shares.next[:n], r.charges.now[:n], r.ahead[:n]
	for j, column := range m.columns[:n] {
		weight := r.balance * float64(len(column))
		share := positive(shares[j] - (costs[j]-charges[j])/weight)
		share -= positive(share - 1)
		next[j], ahead[j] = share, 2*share-shares[j]
		upper, moved = upper+costs[j]*share, moved+(share-shares[j])*(share-shares[j])*weight
	}
	prices := r.prices.now[:len(m.rows)]
	for i, row := range m.rows {
		lack, pace := 1-sum(ahead, row), r.balance/float64(len(row))
		price := positive(prices[i] + pace*lack)
		r.prices.next[i] = price
		value, upper, moved = value+price, upper+price*positive(lack), moved+(price-prices[i])*lack
	}
	for j, column := range m.columns[:n] {
		charge := sum(r.prices.next, column)
		r.charges.next[j] = charge
		value -= positive(charge - costs[j])
	}
	return value, upper, moved
}

// positive returns x if it is positive, else 0, without a branch.
func positive(x float64) float64 { return 0.5 * (x + math.Abs(x)) }

func sum(values []float64, chosen []int32) (total float64) {
	for _, i := range chosen {
		total += values[i]
	}
	return total
}
