// Package process tells when another process has ended, so that the server does not outlive an editor that has crashed.
package process

// A Watch is on one process. It is for one goroutine.
type Watch interface {
	// Ended reports whether the process is gone.
	Ended() bool
	// Close releases what the watch holds.
	Close()
}
