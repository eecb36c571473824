package engine

import (
	"context"
	"errors"
	"fmt"

	"github.com/boolsp/boolsp/engine/internal/bdd"
	"github.com/boolsp/boolsp/engine/internal/budget"
	"github.com/boolsp/boolsp/engine/internal/formula"
	"github.com/boolsp/boolsp/engine/internal/sop"
)

// A short formula may be huge in two levels: comparing two numbers of n bits takes 2ⁿ - 1 terms. A decision diagram
// tells that in a moment, where multiplying out would take seconds and then leave a cover that nobody can use.

// explosionTerms is the number of terms past which a formula counts as exploding.
const explosionTerms = 10_000

// explosionError is [ErrTooManyTerms] with the lower limit.
type explosionError struct{}

func (explosionError) Error() string {
	return fmt.Sprintf("multiplied out it has more than %d terms, the limit", explosionTerms)
}

func (explosionError) Unwrap() error { return ErrTooManyTerms }

// CheckExplosion returns an error that is [ErrTooManyTerms] if f is a formula of more than [MaxTableInputs] inputs
// whose first irredundant cover in a form has over 10,000 terms. It takes a fraction of a second, and returns nil if it
// cannot tell.
func (f *Function) CheckExplosion(ctx context.Context, form Form) error {
	if f.explodes(budget.New(ctx, 0), form) {
		return explosionError{}
	}
	return nil
}

func (f *Function) explodes(meter *budget.Meter, form Form) bool {
	return f.firstCoverSize(meter, form) > explosionTerms
}

// Oversized is [Function.CheckExplosion] for the higher limit, [MaxTerms].
func (f *Function) Oversized(ctx context.Context, form Form) bool {
	return f.firstCoverSize(budget.New(ctx, 0), form) > MaxTerms
}

// firstCoverSize counts the terms of a wide formula, up to one more than MaxTerms. It returns 0 if it cannot.
func (f *Function) firstCoverSize(meter *budget.Meter, form Form) int {
	if narrow(f.logic.Usage) || f.logic.Listing != nil {
		return 0
	}
	g, terms := f.side(form), 0
	err := budget.Try(func() {
		err := meter.Attempt(sop.AttemptWork/4, func(m *budget.Meter) {
			space := bdd.NewSpace(m, g.Usage.Support)
			allowed := formula.Gate(formula.Or, g.Value, g.DontCare)
			terms = space.CoverSize(space.Where(g.Where(true), true), space.Where(allowed, true))
		})
		if err != nil {
			budget.Abort(err)
		}
	})
	if errors.Is(err, ErrTooManyTerms) {
		return MaxTerms + 1
	}
	return terms
}
