package engine_test

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/boolsp/boolsp/engine"
)

// An array is some rows with the truth table that each of their outputs should have.
type array struct {
	rows     []engine.Row
	unlisted byte
	outputs  []spec
}

func randomText(rng *rand.Rand, length int, from string) string {
	text := make([]byte, length)
	for i := range text {
		text[i] = from[rng.IntN(len(from))]
	}
	return string(text)
}

func randomArray(rng *rand.Rand, inputs, outputs, rows int, unlisted byte) array {
	a := array{unlisted: unlisted}
	given := make([][]string, outputs) // the values that the rows give each point
	for k := range given {
		given[k] = make([]string, 1<<inputs)
	}
	for range rows {
		row := engine.Row{Inputs: randomText(rng, inputs, "0011-"), Outputs: randomText(rng, outputs, "111000~~-")}
		values := []byte(row.Outputs)
		for k := range values {
			if other := string(rune(values[k] ^ 1)); unlisted == '-' &&
				slices.ContainsFunc(minterms(row.Inputs), func(m int) bool {
					return strings.Contains(given[k][m], other)
				}) {
				values[k] = '~'
			}
			for _, m := range minterms(row.Inputs) {
				given[k][m] += string(rune(values[k]))
			}
		}
		a.rows = append(a.rows, engine.Row{Inputs: row.Inputs, Outputs: string(values)})
	}
	strongest := map[byte]string{'0': "-1", '1': "-0", '-': "0-1"}[unlisted]
	for _, points := range given {
		table := []byte(strings.Repeat(string(rune(unlisted)), len(points)))
		for m, values := range points {
			if i := strings.IndexAny(strongest, values); i >= 0 {
				table[m] = strongest[i]
			}
		}
		a.outputs = append(a.outputs, spec(table))
	}
	return a
}

// functions poses the rows, each with the same further literals. Those make the function too wide for a truth table.
func (a array) functions(t testing.TB, suffix string) []*engine.Function {
	t.Helper()
	rows := slices.Clone(a.rows)
	for i := range rows {
		rows[i].Inputs += suffix
	}
	functions, err := engine.NewFunctions(t.Context(), a.outputs[0].inputs()+len(suffix), len(a.outputs),
		rows, a.unlisted)
	if err != nil {
		t.Fatal(err)
	}
	return functions
}

// check holds a cover to the tables, and to being prime and irredundant unless it claims nothing. It returns its rows
// without the suffix.
func (a array) check(t *testing.T, cover engine.Cover, form engine.Form, proof engine.Proof) (rows []string) {
	t.Helper()
	inputs := a.outputs[0].inputs()
	for _, term := range cover {
		row := term.String()[:inputs]
		for i := 0; i < inputs && proof != engine.NoProof; i++ {
			needed := row[i] == '-'
			for k, s := range a.outputs {
				needed = needed || term.Serves(k) && s.side(form).meets(row[:i]+"-"+row[i+1:], '0')
			}
			if !needed {
				t.Fatalf("%v: %s is not prime", a, row)
			}
		}
		rows = append(rows, row)
	}
	for k, s := range a.outputs {
		var own []string
		for _, term := range cover.Of(k) {
			own = append(own, term.String()[:inputs])
		}
		if !s.side(form).coveredBy(own) {
			t.Fatalf("%v: %v is not output %d", a, own, k)
		}
		holders := s.side(form).holders(own)
		for _, row := range own {
			if proof != engine.NoProof &&
				!slices.ContainsFunc(minterms(row), func(m int) bool { return len(holders[m]) == 1 }) {
				t.Fatalf("%v: output %d does not need %s", a, k, row)
			}
		}
	}
	return rows
}

func minimizeAll(t testing.TB, functions []*engine.Function, options engine.Options) engine.Result {
	t.Helper()
	result, err := engine.MinimizeShared(t.Context(), functions, options)
	if err != nil {
		t.Fatal(err)
	}
	return result
}

const wideSuffix = "0110100110010110100101100110100110010110"

func TestRowsGiveTheirTables(t *testing.T) {
	t.Parallel()
	rng := rand.New(rand.NewPCG(20, 0))
	for round := range 300 {
		a := randomArray(rng, rng.IntN(8), 1+rng.IntN(3), rng.IntN(90), "01-"[round%3])
		for k, f := range a.functions(t, "") {
			if table, err := f.Table(t.Context()); err != nil || spec(table) != a.outputs[k] {
				t.Fatalf("%v: output %d is %s, %v", a, k, table, err)
			}
		}
	}
}

func TestRowsAgainstBruteForce(t *testing.T) {
	t.Parallel()
	rng := rand.New(rand.NewPCG(21, 0))
	for round := range 600 {
		inputs := 2 + rng.IntN(3)
		a := randomArray(rng, inputs, 1+rng.IntN(6-inputs), 2+rng.IntN(2<<inputs/3), "01-"[round%3])
		form, by, suffix := bothForms[round/3%2], bothCosts[round/6%2], ""
		// The suffix leaves the choice of terms alone, except where it adds points to cover or counts among the
		// literals.
		if round/12%2 == 0 && (a.unlisted == '-' || a.unlisted == "01"[form] && by == engine.ByTerms) {
			suffix = wideSuffix
		}
		var sides []spec
		for _, s := range a.outputs {
			sides = append(sides, s.side(form))
		}
		want, least := cheapestShared(sides, by)
		functions := a.functions(t, suffix)
		for _, options := range []engine.Options{
			{Forms: 10_000}, {Method: engine.Exact}, {Method: engine.Heuristic}, {Budget: 1 << rng.IntN(16)},
			{Method: engine.Heuristic, Explain: true},
		} {
			options.Form, options.Cost = form, by
			result := minimizeAll(t, functions, options)
			var got []string
			for _, cover := range result.Forms {
				rows := a.check(t, cover, form, result.Proof)
				cost := costOf(rows, by)
				got = append(got, formKey(rows))
				if result.LowerBound > least[0] || result.Proof == engine.MinimalTerms && cost[0] != least[0] ||
					result.Proof == engine.Minimal && !slices.Equal(cost, least) {
					t.Fatalf("%v, %+v: got %+v, but the least cost is %v", a, options, result, least)
				}
			}
			proves := options.Budget == 0 && options.Method != engine.Heuristic
			slices.Sort(got)
			if proves && (result.Proof != engine.Minimal || result.LowerBound != least[0]) ||
				options.Forms > 0 && (!result.AllForms || !slices.Equal(got, want)) || result.Proof == engine.NoProof {
				t.Fatalf("%v, %+v: got %v in %+v, want %v", a, options, got, result, want)
			}
		}
	}
}

type watcher func(cost, lowerBound int)

func (w watcher) Progress(cost, lowerBound int) { w(cost, lowerBound) }

// These are too large for brute force. Hwang's method shares no code with the engine's own search but the chart's
// solver.
func TestLargerRowsAgreeWithTaggedPrimes(t *testing.T) {
	t.Parallel()
	rng := rand.New(rand.NewPCG(22, 0))
	for round := range 40 {
		a := randomArray(rng, 5+round%3, 2+rng.IntN(3), 10+rng.IntN(40), "00-"[rng.IntN(3)])
		want := minimizeAll(t, a.functions(t, ""), engine.Options{Method: engine.HwangDirect})
		least := costOf(a.check(t, want.Forms[0], engine.SOP, engine.NoProof), engine.ByTerms)
		for _, suffix := range []string{"", wideSuffix} {
			functions := a.functions(t, suffix)
			for work, finished := int64(1000), false; !finished; work *= 3 {
				best, bound := 1<<30, 0
				result := minimizeAll(t, functions,
					engine.Options{Budget: work, Watcher: watcher(func(cost, lowerBound int) {
						best = min(best, cost)
						bound = max(bound, lowerBound)
					})})
				cost := costOf(a.check(t, result.Forms[0], engine.SOP, result.Proof), engine.ByTerms)
				finished = result.Finished
				if result.LowerBound > least[0] || bound > least[0] || best < least[0] || best == 1<<30 ||
					result.Proof == engine.Minimal && !slices.Equal(cost, least) ||
					finished && result.Proof != engine.Minimal {
					t.Fatalf("%v at budget %d: got %+v and progress %d, %d; the least cost is %v",
						a, work, result, best, bound, least)
				}
			}
		}
	}
}

func TestManyOutputsShareTheirTerms(t *testing.T) {
	t.Parallel()
	// Each of 130 outputs has two neighbours of 130 products, which are given in halves.
	const n = 130
	var rows []engine.Row
	for i := range 2 * n {
		inputs := []byte(strings.Repeat("-", n))
		outputs := []byte(strings.Repeat("0", n))
		inputs[i/2], inputs[(i/2+1)%n], inputs[(i/2+9)%n] = '1', '1', "01"[i%2]
		outputs[i/2], outputs[(i/2+1)%n] = '1', '1'
		rows = append(rows, engine.Row{Inputs: string(inputs), Outputs: string(outputs)})
	}
	functions, err := engine.NewFunctions(t.Context(), n, n, rows, '0')
	if err != nil {
		t.Fatal(err)
	}
	result := minimizeAll(t, functions, engine.Options{Method: engine.Exact})
	cover := result.Forms[0]
	if len(cover) != n || cover.Literals() != 2*n || len(cover.Of(n-1)) != 2 || result.LowerBound != n {
		t.Errorf("got %d terms, %d literals, bound %d", len(cover), cover.Literals(), result.LowerBound)
	}
}

func TestATruthTableOfEighteenInputs(t *testing.T) {
	t.Parallel()
	// The comparison of two numbers of n bits has 2^n - 1 primes, all essential.
	var rows []engine.Row
	for m := range 1 << 18 {
		rows = append(rows, engine.Row{
			Inputs:  fmt.Sprintf("%018b", m),
			Outputs: map[bool]string{false: "0", true: "1"}[m>>9 > m&511],
		})
	}
	functions, err := engine.NewFunctions(t.Context(), 18, 1, rows, '-')
	if err != nil {
		t.Fatal(err)
	}
	result := minimizeAll(t, functions, engine.Options{})
	covered := map[int]bool{}
	for _, term := range result.Forms[0] {
		for _, m := range minterms(term.String()) {
			covered[m] = true
			if rows[m].Outputs != "1" {
				t.Fatalf("%s holds a 0", term)
			}
		}
	}
	if len(result.Forms[0]) != 511 || len(covered) != 511*256 || result.Proof != engine.Minimal {
		t.Errorf("got %d terms on %d points, %s", len(result.Forms[0]), len(covered), result.Proof)
	}
}

func TestCancelledRowsStillGiveACover(t *testing.T) {
	t.Parallel()
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	a := randomArray(rand.New(rand.NewPCG(23, 0)), 10, 5, 400, '0')
	for _, suffix := range []string{"", wideSuffix} {
		for _, method := range engine.Methods()[:3] {
			result, err := engine.MinimizeShared(ctx, a.functions(t, suffix), engine.Options{Method: method})
			if err != nil || result.Finished {
				t.Fatalf("%s: finished %v, error %v", method, result.Finished, err)
			}
			a.check(t, result.Forms[0], engine.SOP, result.Proof)
		}
	}
}

func TestBadRowsAreRefused(t *testing.T) {
	t.Parallel()
	for want, bad := range map[string]struct {
		inputs, outputs int
		row             engine.Row
		unlisted        byte
	}{
		"from 0 to 1024 inputs":  {1025, 1, engine.Row{}, '0'},
		"from 1 to 1024 outputs": {1, 0, engine.Row{}, '0'},
		"0, 1 or -, not 'x'":     {1, 1, engine.Row{Inputs: "1", Outputs: "1"}, 'x'},
		"does not have 2 inputs": {2, 1, engine.Row{Inputs: "1", Outputs: "1"}, '0'},
		"an input other than":    {1, 1, engine.Row{Inputs: "2", Outputs: "1"}, '0'},
		"a value other than":     {1, 1, engine.Row{Inputs: "1", Outputs: "4"}, '0'},
		"the limit is 262144": {1024, 1024,
			engine.Row{Inputs: strings.Repeat("1", 1024), Outputs: strings.Repeat("1", 1024)}, '0'},
	} {
		rows := slices.Repeat([]engine.Row{bad.row}, 300)
		_, err := engine.NewFunctions(t.Context(), bad.inputs, bad.outputs, rows, bad.unlisted)
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestRowsThatDisagreeAreNamed(t *testing.T) {
	t.Parallel()
	var rows []engine.Row
	for m := range 1024 {
		rows = append(rows, engine.Row{Inputs: fmt.Sprintf("%010b", m), Outputs: fmt.Sprintf("%02b", m%3)})
	}
	rows = append(rows, engine.Row{Inputs: "111111111-", Outputs: "0~"})
	_, err := engine.NewFunctions(t.Context(), 10, 2, rows, '-')
	conflict, _ := errors.AsType[engine.ConflictError](err)
	if conflict != (engine.ConflictError{One: 1022, Zero: 1024, Output: 0}) {
		t.Errorf("got %v", err)
	}
}

func TestRedundantRowsAgainstBruteForce(t *testing.T) {
	t.Parallel()
	rng, deleted := rand.New(rand.NewPCG(7, 2)), 0
	for round := range 600 {
		inputs, outputs := 1+rng.IntN(4), 1+rng.IntN(2)
		a := randomArray(rng, inputs, outputs, 2+rng.IntN(12), "01-"[round%3])
		same := func(rows []engine.Row) bool {
			return slices.EqualFunc(array{rows, a.unlisted, a.outputs}.functions(t, ""), a.outputs,
				func(f *engine.Function, want spec) bool {
					table, err := f.Table(t.Context())
					return err == nil && spec(table) == want
				})
		}
		redundant, err := engine.RedundantRows(t.Context(), inputs, outputs, a.rows, a.unlisted, 0)
		left := slices.Clone(a.rows)
		for _, i := range slices.Backward(redundant) {
			left = slices.Delete(left, i, i+1)
			deleted++
		}
		if err != nil || !same(left) {
			t.Fatalf("%v without %v is another function: %v", a, redundant, err)
		}
		for i, row := range left {
			says := strings.ContainsAny(row.Outputs, strings.Trim("01", string(a.unlisted))) &&
				!strings.Contains(row.Outputs, "-")
			if says && a.unlisted != '-' && same(slices.Delete(slices.Clone(left), i, i+1)) {
				t.Fatalf("%v is left of %v, and row %d can go too", left, a, i)
			}
		}
	}
	if deleted < 100 {
		t.Errorf("only %d rows were deleted", deleted)
	}
}
