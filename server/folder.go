package server

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"sync"
)

// A folder is a private temporary one, made on first use, whose files last as long as the session.
type folder struct {
	mu      sync.Mutex
	path    string
	files   int
	removed bool
}

// write saves a page of some kind under a name of its own, since the client may still show the earlier ones.
func (f *folder) write(kind, markdown string) (path string, err error) {
	f.mu.Lock()
	defer f.mu.Unlock()
	if f.removed {
		return "", context.Canceled
	}
	if _, gone := os.Stat(f.path); gone != nil {
		f.path, err = os.MkdirTemp("", name+"-")
		if err != nil {
			return "", err
		}
	}
	f.files++
	path = filepath.Join(f.path, fmt.Sprintf("%s-%d.md", kind, f.files))
	return path, os.WriteFile(path, []byte(markdown), 0o600)
}

func (f *folder) remove() {
	f.mu.Lock()
	defer f.mu.Unlock()
	f.removed = true
	if f.path != "" {
		_ = os.RemoveAll(f.path)
	}
}
