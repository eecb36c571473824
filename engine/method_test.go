package engine_test

import (
	"context"
	"errors"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/boolsp/boolsp/engine"
)

var (
	published = engine.Methods()[3:]
	proving   = []engine.Method{engine.Umezawa, engine.HwangDirect, engine.HwangIndirect, engine.Prasad}
	hwangs    = []engine.Method{engine.HwangDirect, engine.HwangIndirect}
)

// listed returns the table that has the given ones and don't-cares.
func listed(inputs int, ones, open []int) spec {
	values := slices.Repeat([]byte{'0'}, 1<<inputs)
	for _, m := range ones {
		values[m] = '1'
	}
	for _, m := range open {
		values[m] = '-'
	}
	return spec(values)
}

// randomFormula returns a formula of all kinds of gate, with its value at each minterm.
func randomFormula(rng *rand.Rand, inputs, depth int) (engine.Expr, func(m int) bool) {
	if depth == 0 {
		input, value := rng.IntN(inputs), rng.IntN(2)
		e := engine.Var(input)
		if value == 0 {
			e = engine.Not(e)
		}
		return e, func(m int) bool { return m>>(inputs-1-input)&1 == value }
	}
	a, atA := randomFormula(rng, inputs, depth-1)
	b, atB := randomFormula(rng, inputs, rng.IntN(depth))
	switch rng.IntN(6) {
	case 0:
		return engine.Xor(a, b), func(m int) bool { return atA(m) != atB(m) }
	case 1:
		return engine.Not(engine.Seal(engine.Or(a, b))), func(m int) bool { return !atA(m) && !atB(m) }
	case 2, 3:
		return engine.And(a, b), func(m int) bool { return atA(m) && atB(m) }
	}
	return engine.Or(a, b), func(m int) bool { return atA(m) || atB(m) }
}

// written returns a function that is given by formulas, and its table.
func written(t *testing.T, rng *rand.Rand, inputs int, withDontCares bool) (*engine.Function, spec) {
	value, at := randomFormula(rng, inputs, 5)
	dontCare := engine.Expr{}
	open := func(int) bool { return false }
	if withDontCares {
		dontCare, open = randomFormula(rng, inputs, 2)
	}
	all := count(1 << inputs)
	ones := slices.DeleteFunc(slices.Clone(all), func(m int) bool { return !at(m) })
	return newFunction(t, inputs, value, dontCare), listed(inputs, ones, slices.DeleteFunc(all, func(m int) bool {
		return !open(m)
	}))
}

// checkIrredundant holds the methods that prove no minimum to a cover of primes without a spare one.
func checkIrredundant(t *testing.T, s spec, f *engine.Function, maps ...*engine.Map) {
	t.Helper()
	all := []engine.Options{{Method: engine.PrasadIrredundant}, {Method: engine.VEKM}}
	for _, m := range maps {
		all = append(all, engine.Options{Method: engine.VEKM, Map: m, Cost: engine.ByLiterals})
	}
	for _, form := range bothForms {
		primes := s.side(form).primes()
		for _, options := range all {
			options.Form, options.Forms = form, 3
			result := minimize(t, f, options)
			if result.Proof != engine.Irredundant || result.AllForms || len(result.Forms) != 1 ||
				result.Method != options.Method {
				t.Fatalf("%s, %+v: got %+v", s, options, result)
			}
			checkClaims(t, s.side(form), primes, result, options.Cost, []int{0, 0})
		}
	}
}

func TestMethodsOnEveryFunctionUpToThreeInputs(t *testing.T) {
	t.Parallel()
	for _, s := range everySpec(3) {
		f := s.function(t, false)
		if !checkMinima(t, s, f, proving...) {
			t.Fatalf("the oracle gave up on %s", s)
		}
		checkIrredundant(t, s, f, &engine.Map{}, &engine.Map{Inputs: count(s.inputs())})
	}
}

func TestMethodsOnRandomFunctions(t *testing.T) {
	t.Parallel()
	for inputs, rounds := range map[int]int{4: 160, 5: 120, 6: 48, 7: 12} {
		rng, checked := rand.New(rand.NewPCG(7, uint64(inputs))), 0
		for round := range rounds {
			f, s := written(t, rng, inputs, round%4 == 0)
			if round%2 == 1 && inputs < 7 {
				s = randomSpec(rng, inputs, 0.3+0.5*rng.Float64(), 0.15*float64(round%3))
				f = s.function(t, false)
			}
			if checkMinima(t, s, f, proving...) {
				checked++
			}
			checkIrredundant(t, s, f, &engine.Map{Inputs: rng.Perm(inputs)[:rng.IntN(inputs+1)]})
		}
		if checked < rounds/2 {
			t.Errorf("%d inputs: the oracle solved only %d of %d functions", inputs, checked, rounds)
		}
	}
}

// Functions that the shortcuts of the papers, or tempting ones, get wrong.
func TestCounterexamples(t *testing.T) {
	t.Parallel()
	for name, c := range map[string]struct {
		s       spec
		options engine.Options
		methods []engine.Method
		want    string
	}{
		"a smaller prime does alone what two squares do": {
			listed(5, []int{0, 1}, []int{2, 4, 6, 9, 17, 25}), engine.Options{}, hwangs, "(0000-)"},
		"a cube that covers nothing new is in the minimum": {
			listed(4, []int{4, 5, 9, 10, 11, 13}, nil), engine.Options{}, hwangs, "(010- 1-01 101-)"},
		"dominance at equal size would lose a form": {
			listed(3, []int{0, 1, 2, 5, 7}, nil), engine.Options{Cost: engine.ByLiterals}, proving,
			"(0-0 00- 1-1) (-01 0-0 1-1)"},
		"a cheapest cover of the sample may miss a one": {
			listed(3, []int{0, 1, 2, 5, 6, 7}, nil), engine.Options{Cost: engine.ByLiterals}, proving,
			"(-10 00- 1-1) (-01 0-0 11-)"},
		"Method II needs the don't-cares": {
			listed(2, []int{0}, []int{1, 2}), engine.Options{}, []engine.Method{engine.PrasadIrredundant}, "(0-)"},
		"the map needs its sweep": {
			listed(3, []int{0, 1, 3, 4}, nil), engine.Options{Map: &engine.Map{Inputs: []int{0}}},
			[]engine.Method{engine.VEKM}, "(-00 0-1)"},
		"the map can miss the minimum": {
			listed(3, []int{1, 2, 3, 4, 5, 6}, nil), engine.Options{Map: &engine.Map{Inputs: []int{0}}},
			[]engine.Method{engine.VEKM}, "(0-1 01- 1-0 10-)"},
	} {
		for _, method := range c.methods {
			c.options.Method, c.options.Forms = method, 9
			var got []string
			for _, cover := range minimize(t, c.s.function(t, false), c.options).Forms {
				got = append(got, formKey(rowsOf(t, cover, c.s.inputs())))
			}
			if strings.Join(got, " ") != c.want {
				t.Errorf("%s, by %s: got %v, want %s", name, method, got, c.want)
			}
		}
	}
}

func TestMethodsClaimOnlyTheTruthAtEveryBudget(t *testing.T) {
	t.Parallel()
	rng := rand.New(rand.NewPCG(8, 0))
	seen := map[engine.Method]map[engine.Proof]bool{}
	for round := range 6 {
		s, by := randomSpec(rng, 7, 0.6, 0.2), bothCosts[round%2]
		f := s.function(t, false)
		primes := s.primes()
		least := costOf(rowsOf(t, minimize(t, f, engine.Options{Cost: by}).Forms[0], 7), by)
		for _, method := range published {
			if seen[method] == nil {
				seen[method] = map[engine.Proof]bool{}
			}
			for work := int64(100); work < 2e8; work += work / 2 {
				result := minimize(t, f, engine.Options{
					Method:  method,
					Cost:    by,
					Forms:   3,
					Budget:  work,
					Explain: round%3 == 0,
				})
				checkClaims(t, s, primes, result, by, least)
				seen[method][result.Proof] = true
				if len(result.Forms) == 3 || result.AllForms || !method.Proves() && result.Proof != engine.NoProof {
					break
				}
			}
		}
	}
	for method, proofs := range seen {
		if !proofs[engine.NoProof] || !proofs[engine.Irredundant] || proofs[engine.Minimal] != method.Proves() {
			t.Errorf("%s: the budgets gave the proofs %v", method, proofs)
		}
	}
}

func TestCancelledMethodsStillCover(t *testing.T) {
	t.Parallel()
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	s := randomSpec(rand.New(rand.NewPCG(9, 0)), 12, 0.6, 0.1)
	for _, method := range published {
		result, err := s.function(t, false).Minimize(ctx, engine.Options{Method: method})
		if err != nil || result.Proof != engine.NoProof || !s.coveredBy(rowsOf(t, result.Forms[0], 12)) {
			t.Errorf("%s: got proof %q and error %v; want a correct cover without proof", method, result.Proof, err)
		}
	}
}

func TestStepsChangeNothing(t *testing.T) {
	t.Parallel()
	rng := rand.New(rand.NewPCG(10, 0))
	for round := range 40 {
		f := randomSpec(rng, round%8, 0.5, 0.1*float64(round%3)).function(t, false)
		for _, method := range engine.Methods() {
			options := engine.Options{Method: method, Form: bothForms[round/8%2], Forms: 4}
			plain := minimize(t, f, options)
			options.Explain = true
			explained := minimize(t, f, options)
			same := slices.EqualFunc(plain.Forms, explained.Forms, func(a, b engine.Cover) bool {
				return slices.Equal(rowsOf(t, a, f.Inputs()), rowsOf(t, b, f.Inputs()))
			})
			if !same || plain.Proof != explained.Proof || plain.Steps != nil || len(explained.Steps) == 0 {
				t.Fatalf("%s: %+v without steps, and %+v with them", method, plain, explained)
			}
			for _, step := range explained.Steps {
				ragged := func(row []engine.Phrase) bool { return len(row) != len(step.Table[0]) }
				if slices.ContainsFunc(step.Table, ragged) {
					t.Fatalf("%s: the table %v is ragged", method, step.Table)
				}
			}
		}
	}
}

func TestWideFunctionsThatSuitAMethod(t *testing.T) {
	t.Parallel()
	sparseList := engine.Minterms(count(64),
		[]engine.Range{{4, 7}, {1 << 63, 1 << 63}, {1<<63 + 4, 1<<63 + 4}, {1<<64 - 1, 1<<64 - 1}})
	few := engine.Minterms(count(40), []engine.Range{{0, 2}})
	for name, c := range map[string]struct {
		f               *engine.Function
		options         engine.Options
		methods         []engine.Method
		terms, literals int
	}{
		"few minterms": {newFunction(t, 64, sparseList, engine.Expr{}), engine.Options{}, hwangs, 3, 62 + 63 + 64},
		"few points that matter": {newFunction(t, 40, few,
			engine.Not(engine.Minterms(count(40), []engine.Range{{0, 3}}))),
			engine.Options{}, []engine.Method{engine.Umezawa}, 2, 2},
		"a short formula": {newFunction(t, 1000, engine.And(engine.Or(engine.Var(0), engine.Var(999)),
			engine.Or(engine.Var(500), engine.Not(engine.Var(0)))), engine.Expr{}),
			engine.Options{}, []engine.Method{engine.Prasad, engine.PrasadIrredundant}, 2, 4},
		"a short formula, by its dual": {newFunction(t, 200, engine.Not(pairs(8)), engine.Expr{}),
			engine.Options{Form: engine.POS}, []engine.Method{engine.Prasad, engine.PrasadIrredundant}, 256, 256 * 8},
	} {
		for _, method := range c.methods {
			c.options.Method, c.options.Explain = method, true
			result := minimize(t, c.f, c.options)
			cover := result.Forms[0]
			if len(cover) != c.terms || cover.Literals() != c.literals ||
				(result.Proof == engine.Minimal) != method.Proves() {
				t.Errorf("%s, by %s: %d terms, %d literals, proof %q",
					name, method, len(cover), cover.Literals(), result.Proof)
			}
		}
	}
}

func TestLimitsOfTheMethods(t *testing.T) {
	t.Parallel()
	either := func(inputs int) *engine.Function {
		return newFunction(t, inputs, engine.Or(engine.Var(0), engine.Var(1)), engine.Expr{})
	}
	for _, c := range []struct {
		f       *engine.Function
		methods []engine.Method
		limit   string
	}{
		{either(17), []engine.Method{engine.Umezawa, engine.HwangDirect, engine.HwangIndirect}, "65,536 minterms"},
		{either(65), []engine.Method{engine.Umezawa, engine.HwangDirect, engine.HwangIndirect}, "64 variables"},
		{either(17), []engine.Method{engine.VEKM}, "16 variables"},
		{either(15), hwangs, "1,000,000 cubes"},
		{newFunction(t, 80, pairs(40), engine.Expr{}), []engine.Method{engine.Prasad, engine.PrasadIrredundant},
			"20,000 terms"},
		{newFunction(t, 30, engine.Not(pairs(15)), engine.Expr{}), []engine.Method{engine.Prasad}, "20,000 clauses"},
	} {
		for _, method := range c.methods {
			_, err := c.f.Minimize(t.Context(), engine.Options{Method: method})
			if !errors.Is(err, engine.ErrMethodLimit) || !strings.Contains(err.Error(), c.limit) {
				t.Errorf("%s: got %v, want the limit of %s", method, err, c.limit)
			}
		}
	}
}

func TestMapVariables(t *testing.T) {
	t.Parallel()
	a, c, d := engine.Var(0), engine.Var(2), engine.Var(3)
	f := newFunction(t, 4, engine.Or(engine.And(a, d), engine.And(engine.Not(d), c), engine.And(d, c)), engine.Expr{})
	for count, want := range [][]int{nil, {3}, {2, 3}, {0, 2, 3}, {0, 1, 2, 3}, {0, 1, 2, 3}} {
		if got := f.Map(count).Inputs; !slices.Equal(got, want) {
			t.Errorf("the %d busiest are %v, want %v", count, got, want)
		}
	}
	for _, bad := range [][]int{{4}, {-1}, {1, 1}} {
		_, err := f.Minimize(t.Context(), engine.Options{Method: engine.VEKM, Map: &engine.Map{Inputs: bad}})
		if err == nil {
			t.Errorf("the map %v was accepted", bad)
		}
	}
	if _, err := f.PrimesBy(t.Context(), engine.Umezawa, engine.SOP, 0); err == nil {
		t.Error("a method that skips primes has listed them")
	}
}
