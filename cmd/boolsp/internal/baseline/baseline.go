// Package baseline keeps the findings that a code base has accepted for now, so that only new ones fail a check.
//
// A finding is known by its file, its rule and the text of its condition, not by its line. So it stays accepted when
// the code around it moves, and comes back when the condition is changed. If its file is gone, it is looked for in the
// files of the same name, so it also stays accepted when a folder is moved.
package baseline

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/boolsp/boolsp/cmd/boolsp/internal/files"
	"github.com/boolsp/boolsp/cmd/boolsp/internal/report"
	"github.com/boolsp/boolsp/cmd/boolsp/internal/spell"
)

// version is that of the format.
const version = 1

// An Entry stands for the findings of one rule on conditions with the same text in one file.
type Entry struct {
	Path      string `json:"path"` // from the folder of the baseline
	Rule      string `json:"rule"`
	Condition string `json:"condition"`
	Count     int    `json:"count"`
}

// A key is the same whatever white space a condition has, and however a file system composes accents.
type key struct{ path, rule, condition string }

func (e Entry) key() key {
	return key{norm.NFC.String(e.Path), e.Rule, report.Bare(e.Condition)}
}

// A Baseline is a file of entries.
type Baseline struct {
	path, folder string
	file         *files.File // or nil if there is none yet
	entries      map[key]Entry
	gone         map[string]bool // whether each path has no file
	moved        map[key][]key   // the entries for those paths, by their keys without the folder
}

// Open reads a baseline. One that is to be updated need not exist.
func Open(path string, update bool) (*Baseline, error) {
	b := &Baseline{
		path: path, folder: resolved(filepath.Dir(path)), entries: map[key]Entry{}, gone: map[string]bool{},
		moved: map[key][]key{},
	}
	var err error
	b.file, err = files.Read(path)
	switch {
	case errors.Is(err, fs.ErrNotExist) && update:
		return b, nil
	case errors.Is(err, fs.ErrNotExist):
		return nil, fmt.Errorf("%s: there is no such baseline; add --update-baseline to make it", path)
	case err != nil:
		return nil, err
	case update && strings.TrimSpace(b.file.Text) == "":
		return b, nil
	}
	return b, b.parse()
}

func resolved(folder string) string {
	absolute, _ := filepath.Abs(folder)
	if target, err := filepath.EvalSymlinks(absolute); err == nil {
		return target
	}
	return absolute
}

func (b *Baseline) parse() error {
	data := []byte(strings.TrimPrefix(b.file.Text, "\uFEFF"))
	var read struct {
		Version  int     `json:"version"`
		Findings []Entry `json:"findings"`
	}
	err := json.Unmarshal(data, &read)
	at := func(offset int64) string { return b.file.At(len(b.file.Text) - len(data) + int(max(0, offset-1))) }
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		return fmt.Errorf("%s: this is no baseline: %w", at(syntax.Offset), err)
	}
	wrong, mistyped := errors.AsType[*json.UnmarshalTypeError](err)
	switch {
	case read.Version > version:
		return fmt.Errorf("%s: the baseline has version %d, but this boolsp reads only version %d",
			b.path, read.Version, version)
	case read.Version != version:
		return fmt.Errorf(`%s: this is no baseline: it lacks "version": %d`, b.path, version)
	case mistyped:
		return fmt.Errorf("%s: %q cannot be a JSON %s", at(wrong.Offset), wrong.Field, wrong.Value)
	}
	for i, e := range read.Findings {
		if e.Path == "" || e.Rule == "" || e.Count < 1 {
			return fmt.Errorf(`%s: finding %d needs a "path", a "rule" and a "count" of 1 or more`, b.path, i+1)
		}
		b.add(e)
		if _, known := b.gone[e.Path]; !known {
			_, err := os.Stat(filepath.Join(b.folder, e.Path))
			b.gone[e.Path] = errors.Is(err, fs.ErrNotExist)
		}
		if k := e.key(); b.gone[e.Path] {
			b.moved[k.withoutFolder()] = append(b.moved[k.withoutFolder()], k)
		}
	}
	return err
}

func (b *Baseline) add(e Entry) {
	e.Count += b.entries[e.key()].Count
	b.entries[e.key()] = e
}

// relative returns a function that turns a path into that of an entry.
func (b *Baseline) relative() func(path string) string {
	folders := map[string]string{}
	return func(path string) string {
		folder, name := filepath.Split(path)
		if folders[folder] == "" {
			below, err := filepath.Rel(b.folder, resolved(folder))
			folders[folder] = below
			if err != nil {
				folders[folder] = resolved(folder)
			}
		}
		return strings.ToValidUTF8(filepath.ToSlash(filepath.Join(folders[folder], name)), "\uFFFD")
	}
}

// keyPaths returns the set of the paths that the keys of some files have.
func keyPaths(paths []string, relative func(path string) string) map[string]bool {
	set := map[string]bool{}
	for _, path := range paths {
		set[Entry{Path: relative(path)}.key().path] = true
	}
	return set
}

// Len returns the number of findings that the baseline has.
func (b *Baseline) Len() (count int) {
	for _, e := range b.entries {
		count += e.Count
	}
	return count
}

// Update saves the findings in the checked files in the place of their entries, and drops those of files that are gone.
func (b *Baseline) Update(checked []string, findings []report.Finding) error {
	relative := b.relative()
	renewed := keyPaths(checked, relative)
	maps.DeleteFunc(b.entries, func(k key, e Entry) bool { return renewed[k.path] || b.gone[e.Path] })
	for _, f := range findings {
		if e := (Entry{relative(f.Path), f.Rule, f.Condition, 1}); renewed[e.key().path] {
			b.add(e)
		}
	}
	// With a line for each entry, in order, changes merge well.
	sorted := inOrder(b.entries)
	list, err := spell.List(sorted)
	content := fmt.Sprintf("{\"version\": %d, \"findings\": %s\n]}\n", version, strings.TrimSuffix(list, "]"))
	if err != nil {
		return err
	} else if b.file == nil {
		return files.Create(b.path, content)
	}
	return b.file.Replace(content)
}

func inOrder(entries map[key]Entry) []Entry {
	return slices.SortedFunc(maps.Values(entries), func(x, y Entry) int {
		return cmp.Or(
			strings.Compare(x.Path, y.Path),
			strings.Compare(x.Rule, y.Rule),
			strings.Compare(x.Condition, y.Condition),
		)
	})
}
