package engine_test

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/boolsp/boolsp/engine"
)

// cheapestShared tries every set of cubes, prime or not, that is no dearer than the best so far. It returns the
// cheapest sets from which every output can be made.
func cheapestShared(outputs []spec, by engine.Cost) (forms []string, least []int) {
	var needs [][]string
	for _, s := range outputs {
		for _, holders := range s.holders(slices.DeleteFunc(everyCube(s.inputs()), func(row string) bool {
			return s.meets(row, '0')
		})) {
			needs = append(needs, holders)
		}
	}
	forms, least, _ = cheapestChoices(needs, by, 1<<30)
	return forms, least
}

func minimizeShared(t *testing.T, outputs []spec, options engine.Options) engine.Result {
	t.Helper()
	var functions []*engine.Function
	for _, s := range outputs {
		functions = append(functions, s.function(t, false))
	}
	result, err := engine.MinimizeShared(t.Context(), functions, options)
	if err != nil {
		t.Fatal(err)
	}
	for _, cover := range result.Forms {
		for k, s := range outputs {
			rows := rowsOf(t, cover.Of(k), s.inputs())
			if !s.side(options.Form).coveredBy(rows) {
				t.Fatalf("%v, %+v: %v is not output %d", outputs, options, rows, k)
			}
			for i := 0; i < len(rows) && result.Proof == engine.Minimal; i++ {
				if s.side(options.Form).coveredBy(slices.Delete(slices.Clone(rows), i, i+1)) {
					t.Fatalf("%v, %+v: output %d does not need %s", outputs, options, k, rows[i])
				}
			}
		}
	}
	return result
}

func TestSharedTermsAgainstBruteForce(t *testing.T) {
	t.Parallel()
	rng := rand.New(rand.NewPCG(11, 0))
	for round := range 300 {
		inputs := []int{1, 2, 2, 3, 3, 3, 3, 4}[rng.IntN(8)]
		form := bothForms[round%2]
		by := bothCosts[round/2%2]
		var outputs, sides []spec
		for range 2 + rng.IntN(2)*min(1, 4-inputs) {
			s := randomSpec(rng, inputs, 0.2+0.6*rng.Float64(), 0.2*float64(rng.IntN(2)))
			outputs = append(outputs, s)
			sides = append(sides, s.side(form))
		}
		want, least := cheapestShared(sides, by)
		for _, method := range []engine.Method{engine.Auto, engine.Exact, engine.HwangDirect, engine.HwangIndirect} {
			result := minimizeShared(t, outputs, engine.Options{
				Method:  method,
				Form:    form,
				Cost:    by,
				Forms:   10_000,
				Explain: round%8 == 0,
			})
			var got []string
			for _, cover := range result.Forms {
				got = append(got, formKey(rowsOf(t, cover, inputs)))
			}
			slices.Sort(got)
			if !slices.Equal(got, want) || result.Proof != engine.Minimal || !result.AllForms ||
				result.LowerBound != least[0] {
				t.Fatalf("%v by %s, form %d, cost %d: got %v in %+v, want %v",
					outputs, method, form, by, got, result, want)
			}
		}
	}
}

// Picking terms group by group, the longest tags first, would take the shared AB' and end with four literals.
func TestSharingIsNotAlwaysCheaper(t *testing.T) {
	t.Parallel()
	for _, method := range hwangs {
		cover := minimizeShared(t, []spec{"1010", "0111"}, engine.Options{Method: method}).Forms[0]
		f, g := formKey(rowsOf(t, cover.Of(0), 2)), formKey(rowsOf(t, cover.Of(1), 2))
		if f != "(-0)" || g != "(-1 1-)" {
			t.Errorf("%s: got %s and %s", method, f, g)
		}
	}
}

func TestSharedTermsAtEveryBudget(t *testing.T) {
	t.Parallel()
	rng := rand.New(rand.NewPCG(12, 0))
	outputs := []spec{randomSpec(rng, 6, 0.5, 0.1), randomSpec(rng, 6, 0.5, 0.1), randomSpec(rng, 6, 0.6, 0)}
	least := len(minimizeShared(t, outputs, engine.Options{}).Forms[0])
	seen := map[engine.Proof]bool{}
	for work := int64(100); work < 1e9 && !seen[engine.Minimal]; work *= 2 {
		result := minimizeShared(t, outputs, engine.Options{Budget: work, Forms: 5})
		terms := len(result.Forms[0])
		seen[result.Proof] = true
		if result.LowerBound > least || terms < least ||
			strings.HasPrefix(string(result.Proof), "minimal") && terms != least {
			t.Fatalf("at budget %d: %+v, but the minimum is %d", work, result, least)
		}
	}
	if !seen[engine.Irredundant] || !seen[engine.Minimal] {
		t.Errorf("the budgets gave the proofs %v", seen)
	}
}

func TestWideOutputsShare(t *testing.T) {
	t.Parallel()
	common := engine.And(engine.Var(0), engine.Var(29))
	outputs := []*engine.Function{
		newFunction(t, 30, engine.Or(common, engine.Var(1)), engine.Expr{}),
		newFunction(t, 30, engine.Or(common, engine.Var(2)), engine.Expr{}),
	}
	result, err := engine.MinimizeShared(t.Context(), outputs, engine.Options{})
	if err != nil || len(result.Forms[0]) != 3 || len(result.Forms[0].Of(0)) != 2 || len(result.Forms[0].Of(1)) != 2 ||
		result.Proof != engine.Minimal || result.LowerBound != 3 || result.Method != engine.Exact {
		t.Errorf("got %+v, %v", result, err)
	}
	for want, bad := range map[string]struct {
		outputs []*engine.Function
		method  engine.Method
	}{
		"too large":            {outputs, engine.HwangDirect},
		"one output at a time": {outputs, engine.VEKM},
		"the same inputs":      {[]*engine.Function{outputs[0], spec("01").function(t, false)}, engine.Auto},
		"no output":            {nil, engine.Auto},
	} {
		_, err := engine.MinimizeShared(t.Context(), bad.outputs, engine.Options{Method: bad.method})
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
