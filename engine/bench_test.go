package engine_test

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"github.com/boolsp/boolsp/engine"
)

// BenchmarkMinimize times the way from a list of minterms to a proven minimal SOP, over 1,000 random functions whose
// points are 1 with probability one half. It reports the median and the 99th percentile beside the mean.
func BenchmarkMinimize(b *testing.B) {
	for _, inputs := range []int{4, 6, 8} {
		b.Run(fmt.Sprintf("inputs=%d", inputs), func(b *testing.B) { timeMethod(b, engine.Auto, inputs, 1000) })
	}
}

// BenchmarkMethods does the same for each published method, over 100 functions, up to the proof that the method claims.
func BenchmarkMethods(b *testing.B) {
	for _, method := range published {
		for _, inputs := range []int{4, 6, 8, 12} {
			if inputs <= 8 || !method.Proves() {
				b.Run(fmt.Sprintf("%s/inputs=%d", method, inputs), func(b *testing.B) {
					timeMethod(b, method, inputs, 100)
				})
			}
		}
	}
}

// BenchmarkHeuristic times the way from a list of minterms to a cover that has been checked, over 100 random functions.
func BenchmarkHeuristic(b *testing.B) {
	for _, inputs := range []int{10, 12} {
		b.Run(fmt.Sprintf("inputs=%d", inputs), func(b *testing.B) { timeMethod(b, engine.Heuristic, inputs, 100) })
	}
}

// BenchmarkClauses times the product of 40 sums of two inputs: its proof as a POS, and the refusal of its SOP.
func BenchmarkClauses(b *testing.B) {
	var clauses []engine.Expr
	for i := range 40 {
		clauses = append(clauses, engine.Or(engine.Var(2*i), engine.Var(2*i+1)))
	}
	f := newFunction(b, 80, engine.And(clauses...), engine.Expr{})
	for _, form := range bothForms {
		b.Run(form.String(), func(b *testing.B) {
			for b.Loop() {
				result, err := f.Minimize(b.Context(), engine.Options{Form: form})
				if form == engine.SOP && !errors.Is(err, engine.ErrTooManyTerms) ||
					form == engine.POS && result.Proof != engine.Minimal {
					b.Fatalf("proof %q, error %v", result.Proof, err)
				}
			}
		})
	}
}

func timeMethod(b *testing.B, method engine.Method, inputs, functions int) {
	b.Helper()
	rng := rand.New(rand.NewPCG(6, uint64(inputs)))
	lists := make([]engine.Expr, functions)
	for i := range lists {
		lists[i] = randomSpec(rng, inputs, 0.5, 0).list('1')
	}
	var times []time.Duration
	for b.Loop() {
		start := time.Now()
		f, err := engine.NewFunction(inputs, lists[len(times)%len(lists)], engine.Expr{})
		if err != nil {
			b.Fatal(err)
		}
		if result, err := f.Minimize(b.Context(), engine.Options{Method: method, Cost: method.Cost()}); err != nil ||
			!result.Finished {
			b.Fatalf("proof %q, error %v", result.Proof, err)
		}
		times = append(times, time.Since(start))
	}
	slices.Sort(times)
	b.ReportMetric(float64(times[len(times)/2])/1e3, "median-µs")
	b.ReportMetric(float64(times[len(times)*99/100])/1e3, "p99-µs")
}
