package main

import (
	"context"
	"time"

	"github.com/spf13/cobra"
)

// addTimeout adds --timeout, and returns the function that starts its clock.
func addTimeout(cmd *cobra.Command) func() (context.Context, context.CancelFunc) {
	timeout := cmd.Flags().Duration("timeout", 10*time.Second, "the longest that the work may take, or 0 for no limit")
	return func() (context.Context, context.CancelFunc) {
		if *timeout == 0 {
			return context.WithCancel(cmd.Context())
		}
		return context.WithTimeout(cmd.Context(), *timeout)
	}
}

// portion returns a context that has an equal part of the time that is left, as the first of some pieces of work.
func portion(ctx context.Context, pieces int) (context.Context, context.CancelFunc) {
	if deadline, ok := ctx.Deadline(); ok {
		return context.WithTimeout(ctx, time.Until(deadline)/time.Duration(pieces))
	}
	return ctx, func() {}
}

// turn is like portion, for pieces of work of which most are quick. The first gets half of the time that is left, or
// all of it if it is the only piece.
func turn(ctx context.Context, pieces int) (context.Context, context.CancelFunc) {
	return portion(ctx, min(2, pieces))
}
