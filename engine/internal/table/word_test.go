package table

import (
	"math/rand/v2"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/boolsp/boolsp/engine/internal/budget"
	"github.com/boolsp/boolsp/engine/internal/formula"
)

func randomFormula(r *rand.Rand, inputs []int, depth int) *formula.Node {
	if depth > 0 && r.IntN(8) > 0 {
		a, b := randomFormula(r, inputs, depth-1), randomFormula(r, inputs, depth-1)
		ops := []formula.Op{formula.And, formula.Or, formula.Xor}
		shared := formula.Gate(ops[r.IntN(3)], a, b)
		return formula.Gate(ops[r.IntN(3)], formula.Gate(formula.Not, shared), formula.Gate(formula.Sealed,
			formula.Gate(ops[r.IntN(3)], shared, a)))
	}
	if r.IntN(2) == 0 {
		return &formula.Node{Op: formula.Var, Input: inputs[r.IntN(len(inputs))]}
	}
	list := &formula.Node{Op: formula.List, Digits: inputs[r.IntN(len(inputs)):]}
	for range r.IntN(1 << len(list.Digits)) {
		first := r.Uint64N(1 << len(list.Digits))
		list.Ranges = append(list.Ranges, formula.Range{First: first, Last: first | r.Uint64N(2)})
	}
	return list
}

func TestAWordHasTheChartOfItsTable(t *testing.T) {
	r := rand.New(rand.NewPCG(2, 4))
	for i := range 2000 {
		inputs := r.Perm(9)[:1+i%wordInputs]
		f := formula.Function{Inputs: 9, Value: randomFormula(r, inputs, i%3), DontCare: formula.False}
		if i%5 == 0 {
			f.DontCare = randomFormula(r, inputs, 1)
		}
		f.Usage = formula.Explore(f.Value, f.DontCare)
		meter, value := budget.New(t.Context(), 0), r.IntN(2) == 0
		p := NewProblem(NewSpace(meter, f.Usage), f.Value, f.DontCare, value, 1)
		primes, essential := p.Primes(meter)
		want := []any{primes, essential, p.Rows(meter)}
		primes, essential, rows := WordChart(f, value)
		if diff := cmp.Diff(want, []any{primes, essential, rows}, cmpopts.EquateEmpty()); diff != "" {
			t.Fatalf("function %d:\n%s", i, diff)
		}
	}
}
