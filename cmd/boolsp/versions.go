package main

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis"
	"github.com/boolsp/boolsp/cmd/boolsp/internal/files"
	"github.com/boolsp/boolsp/cmd/boolsp/internal/revision"
)

// A stored file lies on disk, or among git's objects.
type stored struct {
	path string
	id   string // of the object, or ""
}

func (s stored) read(ctx context.Context) (*files.File, error) {
	if s.id == "" {
		return files.Read(s.path)
	}
	contents, err := revision.Read(ctx, s.id)
	if err != nil {
		return nil, err
	}
	return files.ReadFrom(s.path, bytes.NewReader(contents))
}

// A snapshot has the files of one version, by the names under which they are paired.
type snapshot map[string]stored

// onDisk returns the files at some paths. With a root, their names start from that.
func onDisk(workspace *analysis.Workspace, root string, paths ...string) (snapshot, error) {
	search := files.Find(workspace, paths)
	all := snapshot{}
	for _, found := range search.Found {
		from, _ := filepath.Abs(root)
		path, _ := filepath.Abs(found.Path)
		name, _ := filepath.Rel(from, path)
		all[name] = stored{path: found.Path}
	}
	return all, errors.Join(search.Problems...)
}

// inCommit returns those files of a commit that `check` would read in a checkout of it.
func inCommit(ctx context.Context, workspace *analysis.Workspace, commit string, paths []string) (snapshot, error) {
	tree, err := revision.List(ctx, commit, paths)
	all := snapshot{}
	for path, id := range tree {
		language, known := analysis.LanguageOf(path)
		named := slices.ContainsFunc(paths, func(given string) bool { return filepath.Clean(given) == path })
		if !known || !named && (!files.ReadInFolders(language) || files.InSkippedFolder(path)) {
			continue
		}
		absolute, _ := filepath.Abs(path)
		if config, _ := workspace.FindConfig(filepath.Dir(path)); !config.Excludes(absolute) {
			all[path] = stored{path, id}
		}
	}
	return all, err
}

// gitSnapshots returns those of A..B, of A...B, or of one revision and the files on disk.
func gitSnapshots(
	ctx context.Context, w *analysis.Workspace, name string, paths []string,
) (old, now snapshot, err error) {
	first, second, isRange := strings.Cut(name, "..")
	second, fromBase := strings.CutPrefix(second, ".")
	if name == "" {
		return nil, nil, errors.New("--git takes a revision, as in HEAD")
	}
	first, err = revision.Resolve(ctx, cmp.Or(first, "HEAD"))
	if err == nil && isRange {
		second, err = revision.Resolve(ctx, cmp.Or(second, "HEAD"))
	}
	if err == nil && fromBase {
		first, err = revision.Base(ctx, first, second)
	}
	if err == nil {
		old, err = inCommit(ctx, w, first, paths)
	}
	if err != nil {
		return nil, nil, err
	}
	if isRange {
		now, err = inCommit(ctx, w, second, paths)
		return old, now, err
	}
	now, err = checkedOut(w, old, paths)
	return old, now, err
}

// checkedOut returns the files on disk at some paths, each of which is there or was in an old version.
func checkedOut(w *analysis.Workspace, old snapshot, paths []string) (snapshot, error) {
	var present []string
	for _, path := range paths {
		within := func(name string) bool { return strings.HasPrefix(name, filepath.Clean(path)) }
		if _, missing := os.Stat(path); missing == nil || !slices.ContainsFunc(slices.Collect(maps.Keys(old)), within) {
			present = append(present, path)
		}
	}
	if len(paths) == 0 {
		present = []string{"."}
	}
	now, err := onDisk(w, ".", present...)
	for name := range old {
		// Git goes on tracking a file that it is told to ignore.
		if info, missing := os.Lstat(name); missing == nil && info.Mode().IsRegular() {
			now[name] = stored{path: name}
		}
	}
	return now, err
}

// diskSnapshots returns those of two files, or of two folders.
func diskSnapshots(w *analysis.Workspace, oldPath, newPath string) (old, now snapshot, err error) {
	var folders []bool
	for _, path := range []string{oldPath, newPath} {
		info, err := os.Stat(path)
		if err != nil {
			return nil, nil, fmt.Errorf("%s: %w", path, errors.Unwrap(err))
		}
		folders = append(folders, info.IsDir())
	}
	switch {
	case folders[0] != folders[1]:
		return nil, nil, errors.New("OLD and NEW are two files, or two folders")
	case !folders[0]:
		return snapshot{"": {path: oldPath}}, snapshot{"": {path: newPath}}, nil
	}
	old, err = onDisk(w, oldPath, oldPath)
	if err == nil {
		now, err = onDisk(w, newPath, newPath)
	}
	return old, now, err
}

// pairFiles returns the two versions of each file that may have changed, and counts the files that have only one. A
// file that has moved is known by its own name, if no other that has moved has that.
func pairFiles(old, now snapshot) (pairs [][2]stored, alone int) {
	moved := func(from, other snapshot) map[string][]string {
		byBase := map[string][]string{}
		for name := range from {
			if _, stays := other[name]; !stays {
				byBase[filepath.Base(name)] = append(byBase[filepath.Base(name)], name)
				alone++
			}
		}
		return byBase
	}
	gone, come := moved(old, now), moved(now, old)
	for _, name := range slices.Sorted(maps.Keys(now)) {
		was, found := old[name]
		if base := filepath.Base(name); !found && len(gone[base]) == 1 && len(come[base]) == 1 {
			was, found, alone = old[gone[base][0]], true, alone-2
		}
		is := now[name]
		if same := was.id != "" && (was.id == is.id || is.id == "" && revision.Matches(is.path, was.id)); found &&
			!same {
			pairs = append(pairs, [2]stored{was, is})
		}
	}
	return pairs, alone
}
