package engine

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/boolsp/boolsp/engine/internal/formula"
)

var errWrongForm = errors.New("the result differs from the function, which is a bug in boolsp")

// verifyWork bounds the check of one output after the caller has cancelled the search.
const verifyWork = 200_000_000

// verify checks that each formula agrees with its output wherever that is specified.
func verify(ctx context.Context, outputs []*Function, formulas []*formula.Node) error {
	var work int64
	if ctx.Err() != nil {
		ctx = context.WithoutCancel(ctx)
		work = verifyWork
	}
	for k, f := range outputs {
		result := &Function{formula.Function{Inputs: f.Inputs(), Value: formulas[k], DontCare: formula.False}}
		point, err := f.Difference(ctx, result, work)
		if err != nil {
			return fmt.Errorf("the result could not be verified: %w", err)
		}
		if point != nil {
			return errWrongForm
		}
	}
	return nil
}

// searchTime returns a context that ends early enough to leave a quarter of the time for what follows a search.
func searchTime(ctx context.Context) (context.Context, context.CancelFunc) {
	deadline, ok := ctx.Deadline()
	if !ok {
		return context.WithCancel(ctx)
	}
	return context.WithTimeout(ctx, time.Until(deadline)/4*3)
}
