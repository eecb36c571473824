package server

import (
	"context"
	"errors"
	"os"
	"syscall"
	"time"
)

// watchEvery is the time between two looks at the client's process and at the files of settings. Not every client watches files,
// and none those above its workspace.
const watchEvery = 500 * time.Millisecond

// repeat calls a function now and then until a context ends.
func (s *server) repeat(ctx context.Context, look func()) {
	s.background(func() error {
		for tick := time.Tick(watchEvery); ; look() {
			select {
			case <-ctx.Done():
				return nil
			case <-tick:
			}
		}
	})
}

// watchClient ends the session when the client's process is gone. A server in a container does not see that at all.
func (s *server) watchClient(pid int) {
	if pid > 0 && alive(pid) {
		s.repeat(s.ctx, func() {
			if !alive(pid) {
				s.end(ErrNoShutdown)
			}
		})
	}
}

func alive(pid int) bool {
	process, err := os.FindProcess(pid)
	if err != nil {
		return false
	}
	defer func() { _ = process.Release() }()
	return !errors.Is(process.Signal(syscall.Signal(0)), os.ErrProcessDone)
}
