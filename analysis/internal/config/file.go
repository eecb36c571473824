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
	only  string             // the file that holds for every folder, or ""
	// onlyFrom is the folder that its patterns start from.
	onlyFrom string
}

// Use makes one file hold for every folder, and returns its mistake. If it has the usual name, its patterns start from
// its own folder, and else from the working folder. Call it before any other method.
func (f *Finder) Use(path string) (err error) {
	f.only, f.onlyFrom = path, "."
	if filepath.Base(path) == FileName {
		f.onlyFrom = filepath.Dir(path)
	}
	f.onlyFrom, err = filepath.Abs(f.onlyFrom)
	if err == nil {
		_, err = f.Find(".")
	}
	return err
}

// parsed is what a Finder remembers of a file.
type parsed struct {
	content string
	err     error // in that content
	// settings are those of the last content without a mistake, or nil if there never was one.
	settings *Settings
	// extended are those laid over parent, if they build on it.
	extended, parent *Settings
}

// Find returns the settings of the nearest file in or above a folder, or None, unless one further up excludes the
// folder. It looks at the disk each time, and gives the same pointer as long as the file stays the same.
//
// A file with a mistake counts as it was before the mistake. The error is that of the nearest such file. It need not be
// the one that holds, since a file further up may be meant to exclude the folder.
func (f *Finder) Find(folder string) (*Settings, error) {
	if f.only != "" {
		return f.findOnly()
	}
	folder, err := filepath.Abs(folder)
	if err != nil {
		return nil, err
	}
	var nearest *Settings
	for _, file := range f.filesIn(ancestors(folder)) {
		switch {
		case file.Excludes(folder):
			// Mistakes within an excluded folder do not matter.
			nearest, err = file.Settings, file.mistake
		case nearest == nil || !nearest.Excludes(folder):
			nearest, err = cmp.Or(nearest, file.Settings), cmp.Or(err, file.mistake)
		}
	}
	return cmp.Or(nearest, None), err
}

// A found is the last good settings of a file, and the mistake that it has now.
type found struct {
	*Settings
	mistake error
}

// filesIn reads the files in some folders, each of which lies in the next.
func (f *Finder) filesIn(folders []string) (all []found) {
	above := None
	for _, folder := range slices.Backward(folders) {
		path := filepath.Join(folder, FileName)
		if _, missing := os.Stat(path); missing == nil {
			all = append(all, f.load(path, folder, above))
			above = all[len(all)-1].Settings
		}
	}
	slices.Reverse(all)
	return all
}

func (f *Finder) findOnly() (*Settings, error) {
	folders := ancestors(f.onlyFrom)
	if filepath.Base(f.only) == FileName {
		folders = folders[1:]
	}
	above := append(f.filesIn(folders), found{Settings: None})[0]
	own := f.load(f.only, f.onlyFrom, above.Settings)
	if own.extends {
		return own.Settings, cmp.Or(own.mistake, above.mistake)
	}
	return own.Settings, own.mistake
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

// load reads a file, given the folder that its patterns start from and the settings that it may build on.
func (f *Finder) load(path, folder string, above *Settings) found {
	f.mu.Lock()
	defer f.mu.Unlock()
	known := cmp.Or(f.files[path], &parsed{})
	data, err := read(path)
	if err != nil {
		return found{known.over(above), &Error{Path: path, Err: err}}
	}
	if f.files[path] == nil || known.content != string(data) {
		settings, mistake := parse(path, folder, data)
		known = &parsed{content: string(data), err: mistake, settings: cmp.Or(settings, known.settings)}
		if f.files == nil {
			f.files = map[string]*parsed{}
		}
		f.files[path] = known
	}
	return found{known.over(above), known.err}
}

// over returns the settings of a file, with those above it if it asks for that.
func (p *parsed) over(above *Settings) *Settings {
	if p.settings == nil || !p.settings.extends {
		return cmp.Or(p.settings, None)
	}
	if p.parent != above {
		p.extended, p.parent = p.settings.extending(above), above
	}
	return p.extended
}

func read(path string) (data []byte, err error) {
	defer func() {
		if cause, ok := errors.AsType[*fs.PathError](err); ok {
			err = cause.Err
		}
	}()
	info, err := os.Stat(path)
	if err != nil {
		return nil, err
	}
	if !info.Mode().IsRegular() {
		return nil, errors.New("this is not a regular file")
	}
	if info.Size() > maxFile {
		return nil, fmt.Errorf("the file is larger than %d KiB, the limit", maxFile>>10)
	}
	return os.ReadFile(path)
}

// parse reads the content of a file. An error starts with its place.
func parse(path, folder string, data []byte) (*Settings, error) {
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
	r := reader{&Settings{Path: path}, folder}
	mistakes := r.read(values)
	if mistakes == nil {
		return r.Settings, nil
	}
	// A later version may have keys that this one does not know, so a wrong version is the mistake to report.
	first := mistakes[0]
	if i := slices.IndexFunc(mistakes, func(m keyError) bool { return m.key[0] == "version" }); i >= 0 {
		first = mistakes[i]
	}
	at := placeOf(data, first)
	return nil, errorAt(path, data, at.Line, at.Column, first)
}

// placeOf returns where the key of a mistake is first written, or else the nearest key above it.
func placeOf(data []byte, mistake keyError) (place unstable.Position) {
	var p unstable.Parser
	var table []string
	key, deepest, tables := mistake.key, 0, 0
	p.Reset(data)
	for p.NextExpression() {
		e := p.Expression()
		if e.Kind == unstable.ArrayTable {
			tables++
			if tables > mistake.table+1 && deepest > 0 {
				break
			}
			// What was found in an earlier table of the list does not count.
			if key[0] == "overrides" {
				deepest = 0
			}
		}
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
