package engine

import (
	"context"
	"fmt"
	"slices"

	"github.com/boolsp/boolsp/engine/internal/budget"
	"github.com/boolsp/boolsp/engine/internal/covering"
	"github.com/boolsp/boolsp/engine/internal/cube"
)

// Cost says which covers are best.
type Cost uint8

// The costs.
const (
	ByTerms    Cost = iota // fewest terms, then fewest literals
	ByLiterals             // fewest literals, then fewest terms
)

var costNames = []string{"terms", "literals"}

// String returns "terms" or "literals".
func (c Cost) String() string { return costNames[c] }

// UnmarshalText reads "terms" or "literals".
func (c *Cost) UnmarshalText(text []byte) error {
	i := slices.Index(costNames, string(text))
	if i < 0 {
		return fmt.Errorf("the cost is terms or literals, not %q", text)
	}
	*c = Cost(i)
	return nil
}

// Method names a way to minimize.
type Method string

// The methods.
const (
	Auto  Method = "auto"  // whichever suits the function
	Exact Method = "exact" // all primes, then branch and bound on their chart
)

// Proof says how much is known of a result.
type Proof string

// The proofs, from the strongest to the weakest.
const (
	Minimal      Proof = "minimal"       // no cover costs less
	MinimalTerms Proof = "minimal-terms" // no cover has fewer terms
	Irredundant  Proof = "irredundant"   // no term or literal can be removed
	NoProof      Proof = "none"
)

// Options steer [Function.Minimize]. The zero value asks for one minimal SOP, however long that takes.
type Options struct {
	Form   Form
	Cost   Cost
	Method Method
	Forms  int   // if not 0, list the equally minimal forms, up to this many
	Budget int64 // the work allowed, or 0 for no limit
}

// A Result holds the best covers found.
type Result struct {
	Forms      []Cover // at least one; all have the same cost
	Method     Method  // the method that ran
	LowerBound int     // on the first part of the cost
	Proof      Proof
	AllForms   bool // Forms is known to hold every minimal form
}

// Minimize returns the cheapest covers of f. When the context or the budget ends, it returns the best cover so far,
// with the proof that it has. It fails only if it has no cover at all.
func (f *Function) Minimize(ctx context.Context, options Options) (Result, error) {
	if options.Method != "" && options.Method != Auto && options.Method != Exact {
		return Result{}, fmt.Errorf("there is no method %q", options.Method)
	}
	// A truth table always yields a cover, so building one is not left to the caller's limits.
	meter := budget.New(ctx, options.Budget)
	setUp := meter
	if narrow(f.survey) {
		setUp = budget.New(context.WithoutCancel(ctx), 10*attemptWork)
	}
	var p problem
	if err := budget.Try(func() { p = f.pose(setUp, options.Form) }); err != nil {
		return Result{}, err
	}
	var result Result
	if budget.Try(func() { result = f.solve(meter, p, options) }) != nil {
		result = Result{Forms: []Cover{f.sorted(p.AnyCover())}, Proof: NoProof}
	}
	result.Method = Exact
	return result, nil
}

func (f *Function) solve(meter *budget.Meter, p problem, options Options) Result {
	primes, essential := p.Primes(meter)
	var result Result
	fixed := make([]cube.Cube, 0, len(primes))
	costs := make([]covering.Cost, len(primes))
	for j, c := range primes {
		if costs[j] = (covering.Cost{1, c.Size()}); options.Cost == ByLiterals {
			costs[j] = covering.Cost{c.Size(), 1}
		}
		if essential[j] {
			fixed = append(fixed, c)
			result.LowerBound += costs[j][0]
		}
	}
	solution := covering.Solve(meter, p.Rows(meter), costs, max(0, options.Forms))
	for _, chosen := range solution.Covers {
		cubes := fixed
		for _, j := range chosen {
			cubes = append(cubes, primes[j])
		}
		result.Forms = append(result.Forms, f.sorted(cubes))
	}
	slices.SortFunc(result.Forms, func(a, b Cover) int { return slices.CompareFunc(a, b, compareCubes) })
	result.LowerBound += solution.Floor
	result.AllForms = solution.Complete
	switch {
	case solution.Proven:
		result.Proof = Minimal
	case options.Cost == ByTerms && result.LowerBound == len(result.Forms[0]):
		result.Proof = MinimalTerms
	default:
		result.Proof = Irredundant
	}
	return result
}
