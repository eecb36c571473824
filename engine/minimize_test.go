package engine_test

import (
	"context"
	"errors"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/boolsp/boolsp/engine"
)

var (
	bothForms = []engine.Form{engine.SOP, engine.POS}
	bothCosts = []engine.Cost{engine.ByTerms, engine.ByLiterals}
)

func minimize(t testing.TB, f *engine.Function, options engine.Options) engine.Result {
	t.Helper()
	result, err := f.Minimize(t.Context(), options)
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func checkPrimes(t *testing.T, s spec, f *engine.Function, method engine.Method, form engine.Form) {
	t.Helper()
	primes, err := f.PrimesBy(t.Context(), method, form, 0)
	if err != nil {
		t.Fatal(err)
	}
	want := s.side(form).primes()
	essential := map[string]bool{}
	for _, rows := range s.side(form).holders(want) {
		essential[rows[0]] = essential[rows[0]] || len(rows) == 1
	}
	var got []string
	for _, p := range primes {
		row := rowOf(t, p.Cube, s.inputs())
		got = append(got, row)
		if p.Essential != essential[row] {
			t.Fatalf("%s, %s, form %d: %s essential = %v", method, s, form, row, p.Essential)
		}
	}
	if !slices.Equal(got, want) {
		t.Fatalf("%s, %s, form %d: primes %v, want %v", method, s, form, got, want)
	}
}

// checkAgainstOracle returns false if some minimum was beyond the oracle.
func checkAgainstOracle(t *testing.T, s spec, wide bool) bool {
	t.Helper()
	return checkMinima(t, s, s.function(t, wide), engine.Auto)
}

// checkMinima holds the primes and the minimal forms that some methods find for f, which is s, to the oracle's.
func checkMinima(t *testing.T, s spec, f *engine.Function, methods ...engine.Method) bool {
	t.Helper()
	for _, method := range methods {
		for _, form := range bothForms {
			if method.ListsPrimes() {
				checkPrimes(t, s, f, method, form)
			}
		}
	}
	for _, form := range bothForms {
		for _, by := range bothCosts {
			want, least, ok := s.side(form).minimalForms(by, 100_000)
			if !ok {
				return false
			}
			for _, method := range methods {
				for _, most := range []int{0, 1, len(want)} {
					checkForms(t, s, f, engine.Options{Method: method, Form: form, Cost: by, Forms: most}, want, least)
				}
			}
		}
	}
	return true
}

func checkForms(t *testing.T, s spec, f *engine.Function, options engine.Options, want []string, least []int) {
	t.Helper()
	result := minimize(t, f, options)
	got := map[string]bool{}
	for _, cover := range result.Forms {
		key := formKey(rowsOf(t, cover, s.inputs()))
		_, got[key] = slices.BinarySearch(want, key)
		if !got[key] {
			t.Fatalf("%s, %+v: %s is not among %v", s, options, key, want)
		}
	}
	if len(got) != max(1, options.Forms) || len(got) != len(result.Forms) ||
		result.AllForms != (options.Forms == len(want)) ||
		result.Proof != engine.Minimal || result.LowerBound != least[0] {
		t.Fatalf("%s, %+v, %d forms at %v: got %+v", s, options, len(want), least, result)
	}
}

// everySpec returns all functions of up to the given number of inputs.
func everySpec(inputs int) (all []spec) {
	for n := range inputs + 1 {
		for _, values := range everyCube(1 << n) {
			all = append(all, spec(values))
		}
	}
	return all
}

func TestEveryFunctionUpToThreeInputs(t *testing.T) {
	t.Parallel()
	checked := 0
	for i, s := range everySpec(3) {
		if checkAgainstOracle(t, s, false) && (i%4 != 0 || checkAgainstOracle(t, s, true)) {
			checked++
		}
	}
	if want := 3 + 9 + 81 + 6561; checked != want {
		t.Errorf("checked %d functions, want %d", checked, want)
	}
}

func TestRandomFunctionsUpToEightInputs(t *testing.T) {
	t.Parallel()
	for inputs, rounds := range map[int]int{4: 200, 5: 150, 6: 60, 7: 24, 8: 12} {
		rng := rand.New(rand.NewPCG(1, uint64(inputs)))
		checked := 0
		for round := range rounds {
			s := randomSpec(rng, inputs, 0.3+0.4*rng.Float64(), 0.3*float64(round%3)/2)
			if inputs > 6 {
				s = clustered(rng, inputs)
			}
			if checkAgainstOracle(t, s, round%2 == 1) {
				checked++
			}
		}
		if checked < rounds/2 {
			t.Errorf("%d inputs: the oracle solved only %d of %d functions", inputs, checked, rounds)
		}
	}
}

// clustered returns a function made of a few random cubes, whose minima in both forms are within the oracle's reach.
func clustered(rng *rand.Rand, inputs int) spec {
	values := slices.Repeat([]byte{'0'}, 1<<inputs)
	for _, value := range []byte("111111-") {
		row := make([]byte, inputs)
		for i := range row {
			row[i] = "01---"[rng.IntN(5)]
		}
		for _, m := range minterms(string(row)) {
			values[m] = value
		}
	}
	return spec(values)
}

// Whatever the budget, the cover is the function, and no claim about it is more than the truth.
func TestClaimsHoldAtEveryBudget(t *testing.T) {
	t.Parallel()
	rng := rand.New(rand.NewPCG(2, 0))
	seen := map[engine.Proof]bool{}
	for round := range 16 {
		s, by := randomSpec(rng, 8, 0.6, 0.2), bothCosts[round%2]
		f := s.function(t, round%4 > 1)
		primes := s.primes()
		best := minimize(t, f, engine.Options{Cost: by})
		least := costOf(rowsOf(t, best.Forms[0], 8), by)
		for work := int64(10_000); work < 1e8; work *= 2 {
			result, err := f.Minimize(t.Context(), engine.Options{Cost: by, Forms: 3, Budget: work})
			if err != nil && round%4 > 1 && work < 1e6 {
				continue
			} else if err != nil {
				t.Fatal(err)
			}
			seen[result.Proof] = true
			checkClaims(t, s, primes, result, by, least)
		}
	}
	if len(seen) != 4 {
		t.Errorf("the budgets gave only the proofs %v", seen)
	}
}

// checkClaims holds an SOP to the function, and what is said of it to the primes and to the least cost.
func checkClaims(t *testing.T, s spec, primes []string, result engine.Result, by engine.Cost, least []int) {
	t.Helper()
	rows := rowsOf(t, result.Forms[0], s.inputs())
	cost := costOf(rows, by)
	if !s.coveredBy(rows) || result.LowerBound > least[0] || slices.Compare(cost, least) < 0 ||
		result.Proof == engine.Minimal && !slices.Equal(cost, least) ||
		result.Proof == engine.MinimalTerms && cost[0] != least[0] {
		t.Fatalf("%s: %+v, but the minimum is %v", s, result, least)
	}
	for i := 0; i < len(rows) && result.Proof != engine.NoProof; i++ {
		if !slices.Contains(primes, rows[i]) || s.coveredBy(slices.Delete(slices.Clone(rows), i, i+1)) {
			t.Fatalf("%s by %s: %s is redundant or not prime", s, result.Method, rows[i])
		}
	}
}

func TestCancelledSearchStillCovers(t *testing.T) {
	t.Parallel()
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	s := randomSpec(rand.New(rand.NewPCG(3, 0)), 13, 0.6, 0.1)
	f := s.function(t, false)
	result, err := f.Minimize(ctx, engine.Options{})
	if err != nil || result.Proof != engine.NoProof || !s.coveredBy(rowsOf(t, result.Forms[0], 13)) {
		t.Errorf("got proof %q and error %v; want a correct cover without proof", result.Proof, err)
	}
	if _, err := f.Primes(ctx, engine.SOP, 0); !errors.Is(err, context.Canceled) {
		t.Errorf("Primes: got %v, want the cancellation", err)
	}
	if _, err := f.Primes(t.Context(), engine.SOP, 1000); !errors.Is(err, engine.ErrBudget) {
		t.Errorf("Primes: got %v, want ErrBudget", err)
	}
}

func pairs(n int) engine.Expr {
	clauses := make([]engine.Expr, n)
	for i := range clauses {
		clauses[i] = engine.Or(engine.Var(i), engine.Var(n+i))
	}
	return engine.And(clauses...)
}

// sparse returns terms of three plain inputs each. No order of inputs gives their sum a small decision diagram.
func sparse(inputs, terms int) []engine.Expr {
	rng := rand.New(rand.NewPCG(4, 0))
	products := make([]engine.Expr, terms)
	for i := range products {
		p := rng.Perm(inputs)
		products[i] = engine.And(engine.Var(p[0]), engine.Var(p[1]), engine.Var(p[2]))
	}
	return products
}

func TestWideFunctionsWithFewPrimes(t *testing.T) {
	t.Parallel()
	for name, c := range map[string]struct {
		value           engine.Expr
		form            engine.Form
		terms, literals int
	}{
		"a product of 40 pairs":    {pairs(40), engine.POS, 40, 80},
		"a huge part that cancels": {engine.Or(pairs(40), engine.Var(0), engine.Var(40)), engine.SOP, 2, 2},
		"a sparse sum":             {engine.Or(sparse(200, 150)...), engine.SOP, 150, 450},
		"a long range": {engine.Minterms(count(40), []engine.Range{{1, 1<<32 - 1}}),
			engine.SOP, 32, 32 * 9},
		"outside a long range": {engine.Minterms(count(70), []engine.Range{{0, 1<<64 - 1}}), engine.POS, 6, 6},
	} {
		result := minimize(t, newFunction(t, 200, c.value, engine.Expr{}), engine.Options{Form: c.form})
		cover := result.Forms[0]
		if len(cover) != c.terms || cover.Literals() != c.literals || result.Proof != engine.Minimal {
			t.Errorf("%s: %d terms, %d literals, proof %q", name, len(cover), cover.Literals(), result.Proof)
		}
	}
}

func TestHugeCoversAreRefused(t *testing.T) {
	t.Parallel()
	parity := engine.Var(0)
	for i := 1; i < 40; i++ {
		parity = engine.Xor(parity, engine.Var(i))
	}
	for _, value := range []engine.Expr{pairs(40), parity} {
		_, err := newFunction(t, 80, value, engine.Expr{}).Minimize(t.Context(), engine.Options{})
		if !errors.Is(err, engine.ErrTooManyTerms) {
			t.Errorf("got %v, want ErrTooManyTerms", err)
		}
	}
}

func TestBadArguments(t *testing.T) {
	t.Parallel()
	if _, err := engine.NewFunction(2, engine.Var(2), engine.Expr{}); err == nil {
		t.Error("an input past the last was accepted")
	}
	if _, err := engine.NewFunction(engine.MaxInputs+1, engine.Expr{}, engine.Expr{}); err == nil {
		t.Error("too many inputs were accepted")
	}
	if _, err := spec("01").function(t, false).Minimize(t.Context(), engine.Options{Method: "magic"}); err == nil {
		t.Error("an unknown method was accepted")
	}
}
