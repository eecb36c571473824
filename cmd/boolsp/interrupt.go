package main

import (
	"context"
	"fmt"
	"runtime/debug"
)

// interruptibly returns the result of some reading, or the context's error as soon as that ends. To open or read a
// named pipe or a terminal may wait for ever, and no context can stop it. The reading is then left behind, so it must
// change nothing, and the process has to exit soon.
func interruptibly[T any](ctx context.Context, read func() (T, error)) (T, error) {
	type outcome struct {
		value T
		err   error
	}
	done := make(chan outcome, 1)
	go func() {
		var o outcome
		defer func() {
			if cause := recover(); cause != nil {
				o.err = fmt.Errorf("boolsp failed to read its input, which is a bug: %v\n%s", cause, debug.Stack())
			}
			done <- o
		}()
		o.value, o.err = read()
	}()
	select {
	case o := <-done:
		return o.value, o.err
	case <-ctx.Done():
		var nothing T
		return nothing, ctx.Err()
	}
}
