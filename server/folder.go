package server

import (
	"cmp"
	"context"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"sync"
)

// A folder is a private temporary one, made on first use, whose files last as long as the session.
type folder struct {
	mu      sync.Mutex
	path    string
	files   int
	removed bool
}

// notInNames matches what a file's name is better without.
var notInNames = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`[^\pL\pN_]+`) })

// longestName is the most letters of a page's name.
const longestName = 40

// write saves a page under a name, each in a folder of its own, since the client may still show the earlier ones.
func (f *folder) write(title, markdown string) (path string, err error) {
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
	letters := []rune(strings.Trim(notInNames().ReplaceAllString(title, "-"), "-"))
	file := cmp.Or(string(letters[:min(len(letters), longestName)]), "derivation") + ".md"
	path = filepath.Join(f.path, strconv.Itoa(f.files), file)
	if err := os.Mkdir(filepath.Dir(path), 0o700); err != nil {
		return "", err
	}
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
