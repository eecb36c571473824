package files

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis"
)

// A Found is a file to work on.
type Found struct {
	Path     string
	Language analysis.Language
	Named    bool // the user has named the file itself, and not a folder above it
}

var skippedFolders = []string{"vendor", "node_modules", "testdata"}

// Find returns, once each, the files that the paths name and those in their folders that boolsp reads. It goes on past
// a path that it cannot use, and returns an error for each.
func Find(paths []string) (found []Found, problems []error) {
	seen := map[string]int{}
	add := func(path string, isNamed bool) bool {
		language, ok := analysis.LanguageOf(path)
		if !ok {
			return false
		}
		key, _ := filepath.Abs(path)
		if target, err := filepath.EvalSymlinks(key); err == nil {
			key = target
		}
		if i, twice := seen[key]; twice {
			found[i].Named = found[i].Named || isNamed
		} else {
			seen[key], found = len(found), append(found, Found{path, language, isNamed})
		}
		return true
	}
	for _, root := range paths {
		info, err := os.Stat(root)
		switch {
		case err != nil:
			problems = append(problems, named(root, err))
		case info.IsDir():
			problems = append(problems, walk(root, func(path string) { add(path, false) })...)
		case !add(root, true):
			problems = append(problems, named(root, errors.New("boolsp reads .bool and .go files")))
		}
	}
	return found, problems
}

// walk visits the regular files below a folder. It follows no link but the root.
func walk(root string, visit func(path string)) (problems []error) {
	root += string(filepath.Separator)
	_ = filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
			problems = append(problems, named(path, err))
		case entry.Type().IsRegular():
			visit(path)
		case path != root && entry.IsDir() && (strings.HasPrefix(entry.Name(), ".") || slices.Contains(skippedFolders, entry.Name())):
			return filepath.SkipDir
		}
		return nil
	})
	return problems
}

var generatedMark = regexp.MustCompile(`(?m)^\x{FEFF}?(//|#) Code generated .* DO NOT EDIT\.\r?$`)

// generatedHead is how far into a file the mark is sought.
const generatedHead = 8 << 10

// Generated reports whether the file's head says that a program wrote it.
func (f *File) Generated() bool {
	head, _, _ := strings.Cut("\n"+f.Text[:min(len(f.Text), generatedHead)], "\npackage ")
	return strings.Contains(head, "DO NOT EDIT") && generatedMark.MatchString(head)
}
