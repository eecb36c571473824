package files

import (
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis"
)

// A Found is a file to work on.
type Found struct {
	Path     string
	Language analysis.Language
	Config   analysis.Config
	Named    bool  // the user has named the file itself, and not a folder above it
	Text     *File // if that is not to be read from the path
}

// A Search is the result of Find.
type Search struct {
	Found    []Found
	Excluded []Found // the named paths that their settings exclude
	Problems []error
	InFolder bool // one of the paths is a folder

	workspace *analysis.Workspace
	seen      map[string]int // the place among Found, by the path without links
}

var skippedFolders = []string{"vendor", "node_modules", "testdata"}

// InSkippedFolder reports whether a relative path leads through a folder that [Find] would not enter by itself.
func InSkippedFolder(path string) bool {
	return slices.ContainsFunc(strings.Split(filepath.ToSlash(filepath.Dir(path)), "/"), func(name string) bool {
		return slices.Contains(skippedFolders, name)
	})
}

// ReadInFolders reports whether the files of a language are read without being named. Few CSV files are truth tables.
func ReadInFolders(language analysis.Language) bool {
	return language != "" && language != analysis.CSV
}

// Find returns, once each, the files that the paths name and those in their folders that boolsp reads. It goes on past
// a path that it cannot use, and past all files whose settings have an error.
func Find(workspace *analysis.Workspace, paths []string) *Search {
	s := &Search{workspace: workspace, seen: map[string]int{}}
	for _, path := range paths {
		if err := s.addNamed(path); err != nil {
			s.Problems = append(s.Problems, named(path, err))
		}
	}
	return s
}

var errUnknownKind = errors.New(
	"boolsp does not read this kind of file; `boolsp check --help` lists those that it does")

// FindText is Find for one text that stands for the file at a path. That file need not exist.
func FindText(workspace *analysis.Workspace, text *File, language analysis.Language) *Search {
	s := &Search{workspace: workspace}
	absolute, _ := filepath.Abs(text.Path)
	config, ok := s.configOf(filepath.Dir(absolute))
	found := []Found{{Path: text.Path, Language: language, Config: config.For(absolute), Named: true, Text: text}}
	switch {
	case !ok:
	case language == "":
		s.Problems = []error{named(text.Path, errUnknownKind)}
	case config.Excludes(absolute):
		s.Excluded = found
	default:
		s.Found = found
	}
	return s
}

// A place is a path as the user would write it, as an absolute one, and without its links.
type place struct{ shown, absolute, target string }

func (p place) join(name string) place {
	return place{filepath.Join(p.shown, name), filepath.Join(p.absolute, name), filepath.Join(p.target, name)}
}

func (s *Search) addNamed(path string) error {
	info, err := os.Stat(path)
	if err != nil {
		return err
	}
	at := place{shown: path}
	at.absolute, err = filepath.Abs(path)
	if err != nil {
		return err
	}
	at.target, err = filepath.EvalSymlinks(at.absolute)
	if err != nil {
		at.target = at.absolute
	}
	folder := at.absolute
	language, known := analysis.LanguageOf(path)
	if !info.IsDir() {
		folder = filepath.Dir(folder)
		if !known {
			return errUnknownKind
		}
	}
	switch config, ok := s.configOf(folder); {
	case !ok:
	case config.Excludes(at.absolute):
		s.Excluded = append(s.Excluded, Found{Path: path, Language: language, Config: config, Named: true})
	case info.IsDir():
		s.InFolder = true
		s.walk(at, config, s.ignoresAbove(at.absolute))
	default:
		s.add(at, Found{Path: path, Language: language, Config: config, Named: true})
	}
	return nil
}

func (s *Search) configOf(folder string) (config analysis.Config, ok bool) {
	config, err := s.workspace.FindConfig(folder)
	if err != nil {
		s.complainOnce(err)
	}
	return config, err == nil
}

// complainOnce notes a problem with a file that many paths may lead to.
func (s *Search) complainOnce(err error) {
	if !slices.ContainsFunc(s.Problems, func(told error) bool { return told.Error() == err.Error() }) {
		s.Problems = append(s.Problems, err)
	}
}

func (s *Search) add(at place, f Found) {
	if i, twice := s.seen[at.target]; twice {
		s.Found[i].Named = s.Found[i].Named || f.Named
	} else {
		s.seen[at.target], f.Config = len(s.Found), f.Config.For(at.absolute)
		s.Found = append(s.Found, f)
	}
}

// walk adds the regular files below a folder. It follows no link.
func (s *Search) walk(folder place, config analysis.Config, ignored ignores) {
	entries, err := os.ReadDir(folder.shown)
	if err != nil {
		s.Problems = append(s.Problems, named(folder.shown, err))
	}
	has := func(name string) bool {
		return slices.ContainsFunc(entries, func(entry os.DirEntry) bool { return entry.Name() == name })
	}
	if has(analysis.ConfigFile) {
		var ok bool
		config, ok = s.configOf(folder.absolute)
		if !ok {
			return
		}
	}
	if has(".git") {
		ignored = s.ignoresOfRepository(folder.absolute)
	}
	if has(".gitignore") {
		ignored = s.withGitignore(ignored, folder.absolute)
	}
	for _, entry := range entries {
		name := entry.Name()
		language, _ := analysis.LanguageOf(name)
		wanted := entry.Type().IsRegular() && ReadInFolders(language)
		if !wanted && (!entry.IsDir() || strings.HasPrefix(name, ".") || slices.Contains(skippedFolders, name)) {
			continue
		}
		switch at := folder.join(name); {
		case ignored.match(at.absolute, entry.IsDir()) || config.Excludes(at.absolute):
		case entry.IsDir():
			s.walk(at, config, ignored)
		default:
			s.add(at, Found{Path: at.shown, Language: language, Config: config})
		}
	}
}
