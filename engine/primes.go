package engine

import (
	"context"
	"fmt"
	"slices"

	"github.com/boolsp/boolsp/engine/internal/budget"
	"github.com/boolsp/boolsp/engine/internal/cube"
	"github.com/boolsp/boolsp/engine/internal/prasad"
	"github.com/boolsp/boolsp/engine/internal/quine"
)

// A Prime is a prime implicant or implicate. An essential one is in every cover by primes.
type Prime struct {
	Cube      Cube
	Essential bool
}

// Primes returns the prime implicants of f for SOP, or its prime implicates for POS, in textbook order. It leaves out
// those that hold only don't-cares.
func (f *Function) Primes(ctx context.Context, form Form, work int64) (primes []Prime, err error) {
	return f.PrimesBy(ctx, Auto, form, work)
}

// PrimesBy is [Function.Primes] by a method that lists primes. All give the same list.
func (f *Function) PrimesBy(ctx context.Context, m Method, form Form, work int64) (primes []Prime, err error) {
	var cubes []cube.Cube
	var essential []bool
	switch meter := budget.New(ctx, work); {
	case m.check() != nil || !m.ListsPrimes():
		return nil, fmt.Errorf("there is no method %q that lists all primes", m)
	case m == Prasad:
		err = m.attempt(meter, func() { cubes, essential = prasad.Primes(meter, f.logic, form == POS) })
	case m == QuineMcCluskey:
		err = m.attempt(meter, func() { cubes, essential = quine.Primes(meter, f.side(form)) })
	case m.published():
		err = m.attempt(meter, func() { cubes, essential = m.route().Primes(meter, f.side(form)) })
	default:
		err = budget.Try(func() { cubes, essential = f.pose(meter, form).Primes(meter) })
	}
	for j, c := range cubes {
		primes = append(primes, Prime{Cube{bits: c, inputs: f.Inputs()}, essential[j]})
	}
	slices.SortFunc(primes, func(p, q Prime) int { return compareCubes(p.Cube, q.Cube) })
	return primes, err
}
