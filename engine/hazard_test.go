package engine_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/boolsp/boolsp/engine"
)

// steadyNeeds returns for each one of a table, and each pair of neighbouring ones, those of the cubes that hold it and
// no zero.
func (s spec) steadyNeeds(cubes []string) (needs [][]string) {
	cubes = slices.DeleteFunc(slices.Clone(cubes), func(row string) bool { return s.meets(row, '0') })
	for m := range len(s) {
		for bit := range s.inputs() + 1 {
			if n := m | 1<<bit>>1; s[m] == '1' && s[n] == '1' && (n != m || bit == 0) {
				needs = append(needs, slices.DeleteFunc(slices.Clone(cubes), func(row string) bool {
					return !slices.Contains(minterms(row), m) || !slices.Contains(minterms(row), n)
				}))
			}
		}
	}
	return needs
}

func TestHazardFreeCoversAgainstBruteForce(t *testing.T) {
	t.Parallel()
	rng, compared := rand.New(rand.NewPCG(7, 1)), 0
	const rounds = 600
	for round := range rounds {
		outputs, inputs := 1+round%3, 1+rng.IntN(4)
		options := engine.Options{HazardFree: true, Form: engine.Form(rng.IntN(2)), Cost: engine.Cost(rng.IntN(2))}
		if round%5 == 0 {
			inputs = 4 + rng.IntN(3)
			options.Budget = 1 << rng.IntN(22)
		}
		var sides []spec
		var functions []*engine.Function
		var needs [][]string
		wide := round%5 == 1
		for range outputs {
			s := randomSpec(rng, inputs, 0.55, float64(round%2)/5)
			sides = append(sides, s.side(options.Form))
			functions = append(functions, s.function(t, wide))
		}
		result := minimizeAll(t, functions, options)
		for k, s := range sides {
			rows := rowsOf(t, result.Forms[0].Of(k), inputs)
			if slices.ContainsFunc(rows, func(row string) bool { return s.meets(row, '0') }) ||
				slices.ContainsFunc(s.steadyNeeds(rows), func(holders []string) bool { return len(holders) == 0 }) {
				t.Fatalf("%v is no hazard-free cover of %s", rows, s)
			}
			if inputs <= 4 {
				needs = append(needs, s.steadyNeeds(everyCube(inputs))...)
			}
		}
		if options.Budget > 0 {
			continue
		}
		if _, least, ok := cheapestChoices(needs, options.Cost, 20_000); ok {
			compared++
			cost := costOf(rowsOf(t, result.Forms[0], inputs), options.Cost)
			if result.Proof != engine.Minimal || !slices.Equal(cost, least) {
				t.Fatalf("%v: the cost is %v (%s), and the least %v", sides, cost, result.Proof, least)
			}
		}
	}
	if compared < rounds/2 {
		t.Errorf("the oracle settled only %d cases", compared)
	}
	f := spec("0111").function(t, false)
	if _, err := f.Minimize(t.Context(), engine.Options{HazardFree: true, Method: engine.VEKM}); err == nil {
		t.Error("a published method claims to avoid hazards")
	}
}
