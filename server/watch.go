package server

import (
	"context"
	"time"

	"github.com/boolsp/boolsp/server/internal/process"
)

// watchEvery is the time between two looks at the client's process, and at the files that the open documents depend on.
// Not every client watches files, and none those outside its workspace.
const watchEvery = 500 * time.Millisecond

// repeat calls a function now and then until a context ends.
func repeat(ctx context.Context, look func()) {
	for tick := time.Tick(watchEvery); ; look() {
		select {
		case <-ctx.Done():
			return
		case <-tick:
		}
	}
}

// endWith ends the session when a process is gone, even if another one holds the input open. The watch may be nil.
func (s *server) endWith(watch process.Watch) {
	if watch == nil {
		return
	}
	s.background(func() error {
		defer watch.Close()
		repeat(s.ctx, func() {
			if watch.Ended() {
				s.end(ErrNoShutdown)
			}
		})
		return nil
	})
}
