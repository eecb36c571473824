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
type Finder struct{ parsed sync.Map }

type parsed struct {
	content  string
	settings *Settings
	err      error
}

// Find returns the settings of the nearest file in or above a folder, or None, unless one further up excludes the folder. It looks
// at the disk each time, and gives the same pointer as long as the file stays the same.
func (f *Finder) Find(folder string) (nearest *Settings, err error) {
	if folder, err = filepath.Abs(folder); err != nil {
		return nil, err
	}
	for at, last := folder, ""; at != last; at, last = filepath.Dir(at), at {
		path := filepath.Join(at, FileName)
		info, missing := os.Stat(path)
		if missing != nil {
			continue
		}
		if found, mistake := f.load(path, info); nearest == nil && err == nil || found != nil && found.Excludes(folder) {
			nearest, err = found, mistake
		}
	}
	return cmp.Or(nearest, None), err
}

func (f *Finder) load(path string, info fs.FileInfo) (*Settings, error) {
	if !info.Mode().IsRegular() {
		return nil, fmt.Errorf("%s: this is not a regular file", path)
	} else if info.Size() > maxFile {
		return nil, fmt.Errorf("%s: the file is larger than %d KiB, the limit", path, maxFile>>10)
	}
	data, err := os.ReadFile(path)
	if cause, ok := errors.AsType[*fs.PathError](err); ok {
		return nil, fmt.Errorf("%s: %w", path, cause.Err)
	}
	known, _ := f.parsed.Load(path)
	p, _ := known.(*parsed)
	if p == nil || p.content != string(data) {
		p = &parsed{content: string(data)}
		p.settings, p.err = parse(path, data)
		f.parsed.Store(path, p)
	}
	return p.settings, p.err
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
		return nil, fmt.Errorf("%s:%d:%d: %s", path, line, column, text.Brief(strings.TrimPrefix(err.Error(), "toml: ")))
	}
	r := reader{&Settings{Path: path}, filepath.Dir(path)}
	mistakes := r.read(values)
	if mistakes == nil {
		return r.Settings, nil
	}
	// A later version may have keys that this one does not know.
	first := mistakes[max(0, slices.IndexFunc(mistakes, func(m keyError) bool { return m.key[0] == "version" }))]
	at := placeOf(data, first.key)
	return nil, fmt.Errorf("%s:%d:%d: %w", path, at.Line, at.Column, first)
}

// placeOf returns where a key is first written, or else the nearest key above it.
func placeOf(data []byte, key []string) (place unstable.Position) {
	var p unstable.Parser
	var table []string
	deepest := 0
	for p.Reset(data); p.NextExpression(); {
		e, written := p.Expression(), slices.Clone(table)
		if e.Kind != unstable.KeyValue {
			written = nil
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
