//go:build !windows

package process

import (
	"errors"
	"os"
	"syscall"
)

// ByID returns a watch on a process, or nil if that cannot be seen, as from within a container.
func ByID(pid int) Watch {
	if pid <= 0 {
		return nil
	}
	process, err := os.FindProcess(pid)
	if err != nil {
		return nil
	}
	w := signalWatch{process}
	if w.Ended() {
		w.Close()
		return nil
	}
	return w
}

// A signalWatch sends the signal 0, which only tests that the process is there.
type signalWatch struct{ process *os.Process }

func (w signalWatch) Ended() bool {
	return errors.Is(w.process.Signal(syscall.Signal(0)), os.ErrProcessDone)
}

func (w signalWatch) Close() { _ = w.process.Release() }

// Parent returns a watch on the parent of this process.
func Parent() Watch { return parentWatch{os.Getppid()} }

// A parentWatch rests on an orphan's getting another parent. That happens at once, while signals reach the old one
// until someone has waited for it.
type parentWatch struct{ pid int }

func (w parentWatch) Ended() bool { return os.Getppid() != w.pid }

func (parentWatch) Close() {}
