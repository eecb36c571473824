package engine

import (
	"context"
	"errors"

	"github.com/boolsp/boolsp/engine/internal/bdd"
	"github.com/boolsp/boolsp/engine/internal/budget"
	"github.com/boolsp/boolsp/engine/internal/chart"
	"github.com/boolsp/boolsp/engine/internal/cube"
	"github.com/boolsp/boolsp/engine/internal/esop"
	"github.com/boolsp/boolsp/engine/internal/factor"
	"github.com/boolsp/boolsp/engine/internal/formula"
	"github.com/boolsp/boolsp/engine/internal/small"
	"github.com/boolsp/boolsp/engine/internal/sop"
)

// esopWork bounds the improvement of an ESOP.
const esopWork = 1_500_000_000

// MinimizeESOP returns a short exclusive sum of products for outputs over the same inputs: each output is the XOR of
// the cubes that serve it. The cover has been checked against the outputs. It is [Minimal] for one output that reads at
// most four inputs, and otherwise has no proof.
func MinimizeESOP(ctx context.Context, outputs []*Function, work int64) (Cover, Proof, error) {
	if err := (Options{}).check(outputs); err != nil {
		return nil, NoProof, err
	}
	search, cancel := searchTime(ctx)
	defer cancel()
	var terms []chart.Term
	var proof Proof
	err := budget.Try(func() { terms, proof = exclusiveTerms(budget.New(search, work), outputs, esopWork) })
	if err != nil {
		return nil, NoProof, err
	}
	cover := sorted(terms, outputs[0].Inputs())
	formulas := make([]*formula.Node, len(outputs))
	for k := range outputs {
		formulas[k] = factor.Flat(cover.Of(k).cubes(), true)
	}
	return cover, proof, verify(ctx, outputs, formulas)
}

func exclusiveTerms(meter *budget.Meter, outputs []*Function, improvement int64) ([]chart.Term, Proof) {
	words := cube.Words(outputs[0].Inputs())
	starts := make([][]cube.Cube, len(outputs))
	for k, f := range outputs {
		table, isSmall := small.Of(f.logic)
		switch {
		case isSmall && len(outputs) == 1:
			return chart.Terms(esop.Exact(table, words)), Minimal
		case isSmall:
			starts[k] = esop.Exact(table, words)
		default:
			starts[k] = f.kronecker(meter)
		}
	}
	part := meter.Part(improvement, 1)
	defer meter.Settle(part)
	return esop.Improve(part, starts, words), NoProof
}

// kronecker returns a first ESOP: the shortest with the don't-cares as 0, as 1, or as the formula has them.
func (f *Function) kronecker(meter *budget.Meter) (best []cube.Cube) {
	g, most := f.logic, MaxTerms
	if !narrow(g.Usage) && g.Listing == nil {
		most = explosionTerms
	}
	err := meter.Attempt(sop.AttemptWork, func(m *budget.Meter) {
		space := bdd.NewSpace(m, g.Usage.Support)
		pool := &cube.Pool{Words: cube.Words(g.Inputs)}
		for i, filled := range []*formula.Node{g.Value, g.Where(true), formula.Gate(formula.Not, g.Where(false))} {
			cubes := space.ExclusiveCover(space.Where(filled, true), most, pool)
			if i == 0 || len(cubes) < len(best) {
				best = cubes
			}
		}
	})
	switch {
	case err == nil || best != nil:
	case errors.Is(err, ErrBudget):
		budget.Abort(ErrTooComplex)
	case errors.Is(err, ErrTooManyTerms) && most == explosionTerms:
		budget.Abort(explosionError{})
	default:
		budget.Abort(err)
	}
	return best
}

func (c Cover) cubes() []cube.Cube {
	cubes := make([]cube.Cube, len(c))
	for i, term := range c {
		cubes[i] = term.bits
	}
	return cubes
}
