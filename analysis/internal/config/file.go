package config

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"github.com/pelletier/go-toml/v2"
	"github.com/pelletier/go-toml/v2/unstable"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"github.com/boolsp/boolsp/analysis/internal/text"
)

const (
	// FileName is that of a file of settings.
	FileName = ".boolsp.toml"
	// maxFile is the size of the largest.
	maxFile = 64 << 10
)

// None is what holds where there is no file.
var None = &Settings{}

// A Finder finds the file that holds for a folder. It may be used from several goroutines.
type Finder struct {
	mu    sync.Mutex
	files map[string]*parsed // by path
}

// parsed is what a Finder remembers of a file.
type parsed struct {
	content string
	err     error // in that content
	// settings are those of the last content without a mistake, or nil if there never was one.
	settings *Settings
}

// Find returns the settings of the nearest file in or above a folder, or None, unless one further up excludes the
// folder. It looks at the disk each time, and gives the same pointer as long as the file stays the same.
//
// A file with a mistake counts as it was before the mistake. The error is that of the nearest such file. It need not be
// the one that holds, since a file further up may be meant to exclude the folder.
func (f *Finder) Find(folder string) (*Settings, error) {
	folder, err := filepath.Abs(folder)
	if err != nil {
		return nil, err
	}
	var nearest *Settings
	for _, at := range ancestors(folder) {
		path := filepath.Join(at, FileName)
		info, missing := os.Stat(path)
		if missing != nil {
			continue
		}
		found, mistake := f.load(path, info)
		found = cmp.Or(found, None)
		switch {
		case found.Excludes(folder):
			// Mistakes within an excluded folder do not matter.
			nearest, err = found, mistake
		case nearest == nil || !nearest.Excludes(folder):
			nearest, err = cmp.Or(nearest, found), cmp.Or(err, mistake)
		}
	}
	return cmp.Or(nearest, None), err
}

// ancestors returns an absolute folder and each one above it.
func ancestors(folder string) []string {
	all := []string{folder}
	for filepath.Dir(folder) != folder {
		folder = filepath.Dir(folder)
		all = append(all, folder)
	}
	return all
}

// load returns the last good settings of a file, or nil, and the mistake that it has now.
func (f *Finder) load(path string, info fs.FileInfo) (*Settings, error) {
	f.mu.Lock()
	defer f.mu.Unlock()
	known := f.files[path]
	var lastGood *Settings
	if known != nil {
		lastGood = known.settings
	}
	data, err := read(path, info)
	if err != nil {
		return lastGood, &Error{Path: path, Err: err}
	}
	if known == nil || known.content != string(data) {
		settings, mistake := parse(path, data)
		known = &parsed{content: string(data), err: mistake, settings: cmp.Or(settings, lastGood)}
		if f.files == nil {
			f.files = map[string]*parsed{}
		}
		f.files[path] = known
	}
	return known.settings, known.err
}

func read(path string, info fs.FileInfo) ([]byte, error) {
	if !info.Mode().IsRegular() {
		return nil, errors.New("this is not a regular file")
	}
	if info.Size() > maxFile {
		return nil, fmt.Errorf("the file is larger than %d KiB, the limit", maxFile>>10)
	}
	data, err := os.ReadFile(path)
	if cause, ok := errors.AsType[*fs.PathError](err); ok {
		return nil, cause.Err
	}
	return data, err
}

// parse reads the content of a file. An error starts with its place.
func parse(path string, data []byte) (*Settings, error) {
	if decoded, _, err := transform.Bytes(unicode.BOMOverride(transform.Nop), data); err == nil {
		data = decoded
	}
	data = []byte(strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(string(data)))
	var values map[string]any
	if err := toml.Unmarshal(data, &values); err != nil {
		line, column := 1, 1
		if at, ok := errors.AsType[*toml.DecodeError](err); ok {
			line, column = at.Position()
		}
		cause := errors.New(text.Brief(strings.TrimPrefix(err.Error(), "toml: ")))
		return nil, errorAt(path, data, line, column, cause)
	}
	r := reader{&Settings{Path: path}, filepath.Dir(path)}
	mistakes := r.read(values)
	if mistakes == nil {
		return r.Settings, nil
	}
	// A later version may have keys that this one does not know, so a wrong version is the mistake to report.
	first := mistakes[0]
	if i := slices.IndexFunc(mistakes, func(m keyError) bool { return m.key[0] == "version" }); i >= 0 {
		first = mistakes[i]
	}
	at := placeOf(data, first.key)
	return nil, errorAt(path, data, at.Line, at.Column, first)
}

// placeOf returns where a key is first written, or else the nearest key above it.
func placeOf(data []byte, key []string) (place unstable.Position) {
	var p unstable.Parser
	var table []string
	deepest := 0
	p.Reset(data)
	for p.NextExpression() {
		e := p.Expression()
		var written []string
		if e.Kind == unstable.KeyValue {
			written = slices.Clone(table)
		}
		for parts := e.Key(); parts.Next(); {
			written = append(written, string(parts.Node().Data))
			if n := len(written); n > deepest && n <= len(key) && slices.Equal(written, key[:n]) {
				deepest, place = n, p.Shape(parts.Node().Raw).Start
			}
		}
		if e.Kind != unstable.KeyValue {
			table = written
		}
	}
	return place
}
