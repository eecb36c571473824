package process

import (
	"os"

	"golang.org/x/sys/windows"
)

// ByID returns a watch on a process, or nil if that cannot be seen, as from within a container.
func ByID(pid int) Watch {
	if pid <= 0 {
		return nil
	}
	handle, err := windows.OpenProcess(windows.SYNCHRONIZE, false, uint32(pid))
	if err != nil {
		return nil
	}
	return handleWatch{handle}
}

// Parent returns a watch on the parent of this process, or nil if that cannot be seen. On Windows an orphan keeps the
// ID of its parent, so that ID tells nothing by itself.
func Parent() Watch { return ByID(os.Getppid()) }

// A handleWatch holds a handle, which is signalled when the process ends, and which keeps its ID from being used again.
// That a process can be opened does not show that it runs: it lasts as long as anyone has a handle to it.
type handleWatch struct{ handle windows.Handle }

func (w handleWatch) Ended() bool {
	event, err := windows.WaitForSingleObject(w.handle, 0)
	return err == nil && event == windows.WAIT_OBJECT_0
}

func (w handleWatch) Close() { _ = windows.CloseHandle(w.handle) }
