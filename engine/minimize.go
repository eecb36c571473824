package engine

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/boolsp/boolsp/engine/internal/budget"
	"github.com/boolsp/boolsp/engine/internal/chart"
	"github.com/boolsp/boolsp/engine/internal/steps"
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
	Form    Form
	Cost    Cost
	Method  Method
	Forms   int     // if not 0, list the equally minimal forms, up to this many
	Budget  int64   // the work allowed, or 0 for no limit
	Map     *Map    // for VEKM; nil maps half of the inputs, as [Function.Map] picks them
	Explain bool    // record the steps
	Watcher Watcher // or nil; the published methods tell it nothing
	// HazardFree admits only covers in which each change of one input between two ones stays within a term, or in a POS
	// each such change between two zeros. The proof is then among those covers. It takes no published method, and
	// records no steps.
	HazardFree bool
}

// A Watcher is told now and then, on the caller's goroutine, how far a minimization has come.
type Watcher interface {
	// Progress gives the first part of the best cost so far, and the bound on it.
	Progress(cost, lowerBound int)
}

// chartGoal returns which covers are wanted.
func (o Options) chartGoal() chart.Goal {
	return chart.Goal{ByLiterals: o.Cost == ByLiterals, Forms: min(max(0, o.Forms), math.MaxInt32-1)}
}

// A Result holds the best covers found.
type Result struct {
	Forms      []Cover // at least one; all have the same cost
	Method     Method  // the method that ran
	LowerBound int     // on the first part of the cost
	Proof      Proof
	AllForms   bool   // Forms is known to hold every minimal form
	Finished   bool   // the method came to its end, so a larger budget would change nothing
	Steps      []Step // as far as the method came, if they were asked for
}

// Minimize returns the cheapest covers of f. When the context or the budget ends, it returns the best cover so far,
// with the proof that it has. It fails only if it has no cover at all, or with [ErrMethodLimit].
func (f *Function) Minimize(ctx context.Context, options Options) (Result, error) {
	return MinimizeShared(ctx, []*Function{f}, options)
}

// MinimizeShared is [Function.Minimize] for the outputs of one circuit, which have the same inputs. A term counts once,
// however many outputs use it; [Cover.Of] tells which do. Forms differ in their terms.
func MinimizeShared(ctx context.Context, outputs []*Function, options Options) (Result, error) {
	if err := options.check(outputs); err != nil {
		return Result{}, err
	}
	t := task{Options: options, meter: budget.New(ctx, options.Budget), outputs: outputs}
	if options.Explain {
		t.log = &steps.Log{}
	}
	return t.result()
}

func (t *task) result() (Result, error) {
	answer, method, err := t.solve()
	if err != nil {
		return Result{}, err
	}
	inputs := t.outputs[0].Inputs()
	result := Result{
		Method:     method,
		LowerBound: answer.Floor,
		AllForms:   answer.Complete,
		Steps:      derivation(t.log, inputs),
	}
	result.Finished = t.meter.Err() == nil
	for _, terms := range answer.Forms {
		result.Forms = append(result.Forms, sorted(terms, inputs))
	}
	slices.SortFunc(result.Forms, func(a, b Cover) int { return slices.CompareFunc(a, b, compareCubes) })
	switch {
	case answer.Proven:
		result.Proof = Minimal
	case t.Cost == ByTerms && answer.Floor > 0 && answer.Floor == len(result.Forms[0]):
		result.Proof = MinimalTerms
	case answer.Irredundant:
		result.Proof = Irredundant
	default:
		result.Proof = NoProof
	}
	return result, nil
}

func (o Options) check(outputs []*Function) error {
	switch err := o.Method.check(); {
	case err != nil:
		return err
	case len(outputs) == 0:
		return errors.New("there is no output to minimize")
	case o.HazardFree && o.Method.published():
		return fmt.Errorf("the method %s does not make hazard-free covers", o.Method)
	case len(outputs) > 1 && !o.Method.Shares():
		return fmt.Errorf("the method %s takes one output at a time", o.Method)
	case slices.ContainsFunc(outputs, func(f *Function) bool { return f.Inputs() != outputs[0].Inputs() }):
		return errors.New("outputs that share terms need the same inputs")
	}
	return o.Map.check(outputs[0].Inputs())
}
