package vector

import (
	"math/rand/v2"
	"slices"
	"testing"
)

func TestBothVersionsGiveTheSameNumbers(t *testing.T) {
	if !hasAVX {
		t.Skip("this machine has only the portable version")
	}
	rng := rand.New(rand.NewPCG(1, 0))
	for n := 0; n < 200; n += Lanes {
		var in [5][]float64
		for k := range in {
			for range n {
				in[k] = append(in[k], 3*rng.Float64()-1)
			}
		}
		pace := rng.Float64()
		var out [2][4][]float64
		for version := range out {
			for k := range out[version] {
				out[version][k] = slices.Clone(in[0])
			}
		}
		fast, plain := out[0], out[1]
		var down [2]partial
		var up [3]partial
		var over partial
		descend(plain[0], plain[1], in[0], in[1], in[2], in[3], in[4], pace, &down)
		ascend(plain[2], in[0], in[1], in[2], pace, &up)
		excess(in[0], in[1], &over)
		reflect(plain[3], in[1], in[2], 1-pace, pace)
		var got [6]float64
		got[0], got[1] = Descend(fast[0], fast[1], in[0], in[1], in[2], in[3], in[4], pace)
		got[2], got[3], got[4] = Ascend(fast[2], in[0], in[1], in[2], pace)
		got[5] = Excess(in[0], in[1])
		Reflect(fast[3], in[1], in[2], pace)
		want := [6]float64{down[0].total(), down[1].total(), up[0].total(), up[1].total(), up[2].total(), over.total()}
		if got != want || !slices.EqualFunc(fast[:], plain[:], slices.Equal) {
			t.Fatalf("%d values: got %v and %v, want %v and %v", n, got, fast, want, plain)
		}
	}
}
