package engine_test

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/boolsp/boolsp/engine"
)

// simulate returns the truth table of each output of a netlist, gate by gate.
func simulate(n *engine.Netlist) []spec {
	tables := make([]spec, len(n.Outputs))
	for m := range 1 << n.Inputs {
		var nodes []bool
		read := func(s engine.Signal) bool { return (s.Node != engine.ConstantNode && nodes[s.Node]) != s.Inverted }
		for i := range n.Inputs {
			nodes = append(nodes, m>>(n.Inputs-1-i)&1 == 1)
		}
		for _, gate := range n.Gates {
			ones := 0
			for _, operand := range gate.Operands {
				if read(operand) {
					ones++
				}
			}
			nodes = append(nodes, []bool{ones == len(gate.Operands), ones > 0, ones%2 == 1}[gate.Op])
		}
		for k, output := range n.Outputs {
			tables[k] += map[bool]spec{false: "0", true: "1"}[read(output)]
		}
	}
	return tables
}

func expectImplements(t *testing.T, form string, n *engine.Netlist, specs []spec) {
	t.Helper()
	for k, got := range simulate(n) {
		for m := range len(got) {
			if specs[k][m] != '-' && specs[k][m] != got[m] {
				t.Fatalf("%s: got %s for %s", form, got, specs[k])
			}
		}
	}
}

func randomOutputs(t *testing.T, rng *rand.Rand, inputs, outputs int) (specs []spec, functions []*engine.Function) {
	t.Helper()
	for range outputs {
		s := randomSpec(rng, inputs, rng.Float64(), float64(rng.IntN(2))*0.3)
		specs, functions = append(specs, s), append(functions, s.function(t, false))
	}
	return specs, functions
}

func TestEveryFormIsTheFunction(t *testing.T) {
	t.Parallel()
	rng := rand.New(rand.NewPCG(21, 1))
	for round := range 150 {
		inputs := round % 7
		specs, functions := randomOutputs(t, rng, inputs, 1+rng.IntN(3))
		esop, _, err1 := engine.MinimizeESOP(t.Context(), functions, 5_000_000)
		minterms, err2 := engine.Canonical(t.Context(), functions)
		factored, err3 := engine.Factor(t.Context(), functions, 0)
		gates, proof, err4 := engine.Synthesize(t.Context(), functions, 20_000_000)
		if err := errors.Join(err1, err2, err3, err4); err != nil {
			t.Fatalf("%q: %v", specs, err)
		}
		expectImplements(t, "esop", esop.Netlist(inputs, len(specs), engine.XorGate), specs)
		expectImplements(t, "canonical", minterms.Netlist(inputs, len(specs), engine.OrGate), specs)
		expectImplements(t, "factored", factored, specs)
		expectImplements(t, "gates", gates, specs)
		if minterms.Literals() != inputs*len(minterms) {
			t.Errorf("%q: not all of %v are minterms", specs, minterms)
		}
		if slices.ContainsFunc(gates.Gates, func(g engine.Gate) bool { return len(g.Operands) != 2 }) {
			t.Errorf("%q: a gate of %v does not have two inputs", specs, gates)
		}
		if want := len(specs) == 1 && inputs <= 4; want && proof != engine.Minimal ||
			len(specs) > 1 && proof != engine.NoProof {
			t.Errorf("%q: the proof is %s", specs, proof)
		}
	}
}

// leastExclusiveTerms returns the cost of each function of four inputs by a breadth-first search over XORs of cubes.
func leastExclusiveTerms() []int {
	var cubes []int
	for _, row := range everyCube(4) {
		table := 0
		for _, m := range minterms(row) {
			table |= 1 << (15 - m)
		}
		cubes = append(cubes, table)
	}
	least := slices.Repeat([]int{-1}, 1<<16)
	least[0] = 0
	for queue := []int{0}; len(queue) > 0; queue = queue[1:] {
		for _, c := range cubes {
			if next := queue[0] ^ c; least[next] < 0 {
				least[next] = least[queue[0]] + 1
				queue = append(queue, next)
			}
		}
	}
	return least
}

func TestExclusiveSumsAreLeast(t *testing.T) {
	t.Parallel()
	least, rng := leastExclusiveTerms(), rand.New(rand.NewPCG(21, 2))
	for range 400 {
		table, open := rng.IntN(1<<16), rng.IntN(1<<16)&rng.IntN(1<<16)&rng.IntN(1<<16)
		s, want := []byte(fmt.Sprintf("%016b", table)), 99
		for m := range s {
			if open>>(15-m)&1 == 1 {
				s[m] = '-'
			}
		}
		for filling := open; ; filling = (filling - 1) & open {
			want = min(want, least[table&^open|filling])
			if filling == 0 {
				break
			}
		}
		cover, proof, err := engine.MinimizeESOP(t.Context(), []*engine.Function{spec(s).function(t, false)}, 0)
		if err != nil || len(cover) != want || proof != engine.Minimal {
			t.Fatalf("%s: %d terms, %s, %v; %d suffice", s, len(cover), proof, err, want)
		}
	}
}

// The numbers are those of Knuth, The Art of Computer Programming, section 7.1.2, table 1.
func TestEveryFunctionOfFourInputsHasItsLeastGates(t *testing.T) {
	t.Parallel()
	counts := make([]int, 8)
	// A function and its complement take the same gates.
	for table := range 1 << 15 {
		s := spec(fmt.Sprintf("%016b", table))
		n, _, err := engine.Synthesize(t.Context(), []*engine.Function{s.function(t, false)}, 0)
		if err != nil {
			t.Fatal(err)
		}
		expectImplements(t, "gates", n, []spec{s})
		counts[len(n.Gates)] += 2
	}
	if want := []int{10, 60, 456, 2474, 10624, 24184, 25008, 2720}; !slices.Equal(counts, want) {
		t.Errorf("the functions by their gates are %v, not %v", counts, want)
	}
}

func TestPolarityAgainstBruteForce(t *testing.T) {
	t.Parallel()
	rng := rand.New(rand.NewPCG(21, 3))
	for range 60 {
		specs, functions := randomOutputs(t, rng, 3, 1+rng.IntN(3))
		var want []int
		for mask := range 1 << len(specs) {
			sides := slices.Clone(specs)
			for k := range sides {
				sides[k] = sides[k].side(engine.Form(mask >> k & 1))
			}
			if _, cost := cheapestShared(sides, engine.ByTerms); want == nil || slices.Compare(cost, want) < 0 {
				want = cost
			}
		}
		result, inverted, err := engine.MinimizePolarity(t.Context(), functions, engine.Options{})
		if err != nil {
			t.Fatal(err)
		}
		cover := result.Forms[0]
		if got := []int{len(cover), cover.Literals()}; !slices.Equal(got, want) || result.Proof != engine.Minimal {
			t.Errorf("%q: the cost is %v, %s; the least is %v", specs, got, result.Proof, want)
		}
		n := cover.Netlist(3, len(specs), engine.OrGate)
		for k := range inverted {
			n.Outputs[k].Inverted = n.Outputs[k].Inverted != inverted[k]
		}
		expectImplements(t, "polarity", n, specs)
	}
}

func TestExplosionIsToldBeforehand(t *testing.T) {
	t.Parallel()
	var same []engine.Expr
	for i := range 14 {
		same = append(same, engine.Not(engine.Xor(engine.Var(i), engine.Var(14+i))))
	}
	equal := newFunction(t, 28, engine.And(same...), engine.Const(false))
	if err := equal.CheckExplosion(t.Context(), engine.SOP); !errors.Is(err, engine.ErrTooManyTerms) {
		t.Errorf("an SOP of 16,384 terms gives %v", err)
	}
	if err := equal.CheckExplosion(t.Context(), engine.POS); err != nil {
		t.Errorf("a POS of 28 clauses gives %v", err)
	}
	result, inverted, err := engine.MinimizePolarity(t.Context(), []*engine.Function{equal}, engine.Options{})
	if err != nil || !inverted[0] || len(result.Forms[0]) != 28 || result.Proof == engine.Minimal {
		t.Errorf("the polarity is %v, with %v and %v", inverted, result, err)
	}
}
