// Package vector has the loops in which the linear relaxation spends its time, with AVX where the processor has it.
//
// The slices of a call have one length, a multiple of Lanes. Both versions round every operation and keep a sum for
// each lane, so they give the same numbers, and a result does not depend on the machine. The conversions to float64
// below keep the compiler from fusing a multiplication with an addition.
package vector

// Lanes is the number of values that one instruction works on.
const Lanes = 4

// A partial is a sum in the making.
type partial [Lanes]float64

// total returns the value of s.
func (s *partial) total() float64 { return (s[0] + s[1]) + (s[2] + s[3]) }

func descend(next, ahead, shares, costs, charges, paces, lengths []float64, pace float64, sums *[2]partial) {
	for j, old := range shares {
		share := min(1, max(0, old-float64((costs[j]-charges[j])*float64(paces[j]*pace))))
		step := share - old
		next[j], ahead[j] = share, share+step
		sums[0][j%Lanes] += float64(costs[j] * share)
		sums[1][j%Lanes] += float64(float64(step*step) * lengths[j])
	}
}

func ascend(next, prices, covered, paces []float64, pace float64, sums *[3]partial) {
	for i, old := range prices {
		lack := 1 - covered[i]
		price := max(0, old+float64(lack*float64(paces[i]*pace)))
		next[i] = price
		sums[0][i%Lanes] += price
		sums[1][i%Lanes] += float64(price * max(0, lack))
		sums[2][i%Lanes] += float64((price - old) * lack)
	}
}

func excess(charges, costs []float64, sum *partial) {
	for j, charge := range charges {
		sum[j%Lanes] += max(0, charge-costs[j])
	}
}

func reflect(now, next, anchor []float64, keep, pull float64) {
	for i, n := range next {
		now[i] = float64(keep*((n+n)-now[i])) + float64(pull*anchor[i])
	}
}

// Descend moves each share against its cost less its charge, at its own pace times the common one, and keeps it between
// 0 and 1. It writes the result to next, and one step further to ahead. It returns the cost of the result, and the sum
// of the squared steps, weighted by the lengths.
func Descend(next, ahead, shares, costs, charges, paces, lengths []float64, pace float64) (cost, moved float64) {
	var sums [2]partial
	if n := len(shares); hasAVX {
		descendAVX(next[:n], ahead[:n], shares, costs[:n], charges[:n], paces[:n], lengths[:n], pace, &sums)
	} else {
		descend(next, ahead, shares, costs, charges, paces, lengths, pace, &sums)
	}
	return sums[0].total(), sums[1].total()
}

// Ascend moves each price by what its row lacks of being covered once, at its own pace times the common one, but not
// below 0, and writes the result to next. It returns the sum of the new prices, the price of what is lacking, and the
// sum of the steps, each times its lack.
func Ascend(next, prices, covered, paces []float64, pace float64) (total, lacking, moved float64) {
	var sums [3]partial
	if n := len(prices); hasAVX {
		ascendAVX(next[:n], prices, covered[:n], paces[:n], pace, &sums)
	} else {
		ascend(next, prices, covered, paces, pace, &sums)
	}
	return sums[0].total(), sums[1].total(), sums[2].total()
}

// Excess returns by how much, in all, the charges pass their costs.
func Excess(charges, costs []float64) float64 {
	var sum partial
	if hasAVX {
		excessAVX(charges, costs[:len(charges)], &sum)
	} else {
		excess(charges, costs, &sum)
	}
	return sum.total()
}

// Reflect mirrors each value of now in that of next, and then pulls it a share of the way to that of anchor.
func Reflect(now, next, anchor []float64, pull float64) {
	if n := len(now); hasAVX {
		reflectAVX(now, next[:n], anchor[:n], 1-pull, pull)
	} else {
		reflect(now, next, anchor, 1-pull, pull)
	}
}
