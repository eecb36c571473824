package server

import (
	"errors"
	"os"
	"syscall"
	"time"

	"go.lsp.dev/protocol"
)

// watchEvery is the time between two looks at the client's process and at the files of settings. Not every client watches files,
// and none those above its workspace.
const watchEvery = 500 * time.Millisecond

// watch ends the session when the client's process is gone, and follows the files of settings until then.
func (s *server) watch(client int) {
	// A server in a container does not see the process at all.
	visible := client > 0 && alive(client)
	s.background(func() error { return s.keepWatch(func() bool { return visible && !alive(client) }) })
}

func (s *server) keepWatch(gone func() bool) error {
	for tick := time.Tick(watchEvery); ; {
		select {
		case <-s.ctx.Done():
			return nil
		case <-tick:
		}
		if gone() {
			s.end(ErrNoShutdown)
		} else if err := s.DidChangeWatchedFiles(s.ctx, &protocol.DidChangeWatchedFilesParams{}); err != nil {
			return err
		}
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
