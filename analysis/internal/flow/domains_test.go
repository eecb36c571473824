package flow

import (
	"math/rand/v2"
	"testing"

	"github.com/boolsp/boolsp/analysis/internal/ir"
)

func (k knownBits) fit(n int64) bool {
	return uint32(n)&k.zeros == 0 && uint32(n)&k.ones == k.ones
}

func randomBits(rng *rand.Rand) knownBits {
	known, values := rng.Uint32N(64)&rng.Uint32N(64), rng.Uint32N(64)
	return knownBits{zeros: known &^ values, ones: known & values}
}

func randomInterval(rng *rand.Rand) interval {
	low := float64(rng.IntN(80) - 40)
	return interval{low, low + float64(rng.IntN(24)), true}
}

func (i interval) numbers() (all []int64) {
	for n := int64(i.low); n <= int64(i.high); n++ {
		all = append(all, n)
	}
	return all
}

func (i interval) includes(n int64) bool { return i.low <= float64(n) && float64(n) <= i.high }

func TestReconcileKeepsJustTheEndsThatHaveTheBits(t *testing.T) {
	t.Parallel()
	rng := rand.New(rand.NewPCG(1, 1))
	for range 3000 {
		i, k := randomInterval(rng), randomBits(rng)
		narrowed, more := reconcile(i, k)
		var fitting []int64
		for _, n := range i.numbers() {
			if k.fit(n) {
				fitting = append(fitting, n)
			}
			if k.fit(n) && !more.fit(n) {
				t.Fatalf("%v with %+v loses %d by the bits %+v", i, k, n, more)
			}
		}
		if len(fitting) == 0 && narrowed.low > narrowed.high {
			continue
		}
		last := len(fitting) - 1
		if last < 0 || narrowed.low != float64(fitting[0]) || narrowed.high != float64(fitting[last]) {
			t.Fatalf("%v with %+v gives %v, but has %v", i, k, narrowed, fitting)
		}
	}
}

func TestEachResultOfAnOperatorIsAmongThoseInferred(t *testing.T) {
	t.Parallel()
	rng := rand.New(rand.NewPCG(2, 2))
	for range 300 {
		i, j := randomInterval(rng), randomInterval(rng)
		_, left := reconcile(i, knownBits{})
		_, right := reconcile(j, knownBits{})
		for _, a := range i.numbers() {
			for _, b := range j.numbers() {
				if !i.plus(j).includes(a+b) || !i.times(j).includes(a*b) {
					t.Fatalf("%v and %v lose the sum or the product of %d and %d", i, j, a, b)
				}
				results := map[ir.Meaning]int64{ir.BitAnd: a & b, ir.BitOr: a | b, ir.BitXor: a ^ b}
				for operator, result := range results {
					bits := combined(operator, left, right)
					if !bitwiseInterval(operator, i, j).includes(result) || !bits.fit(result) ||
						!operandOf(operator, bits, right).fit(a) {
						t.Fatalf("operator %d on %v and %v loses %d and %d", operator, i, j, a, b)
					}
				}
			}
		}
	}
}
