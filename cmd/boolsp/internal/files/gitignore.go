package files

import (
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/bmatcuk/doublestar/v4"
)

// An ignore is one line of a .gitignore file.
type ignore struct {
	folder   string // of that file, with a separator at its end
	pattern  string
	anywhere bool // it is for a name at any depth
	folders  bool // it is for folders only
	negated  bool
}

// ignores are the rules that hold in a folder.
type ignores struct {
	lines      []ignore // in rising order of precedence
	ignoreCase bool
}

// ignoresAbove returns those that hold for a folder from the top of its repository on, or without one from the working
// folder on.
func (s *Search) ignoresAbove(folder string) (all ignores) {
	working, _ := os.Getwd()
	var above []string
	within := 0
	for at := folder; !exists(filepath.Join(at, ".git")); at = above[len(above)-1] {
		if at == working {
			within = len(above)
		}
		if filepath.Dir(at) == at {
			above = above[:within]
			break
		}
		above = append(above, filepath.Dir(at))
	}
	for _, at := range slices.Backward(above) {
		if exists(filepath.Join(at, ".git")) {
			all = s.ignoresOfRepository(at)
		}
		all = s.withGitignore(all, at)
	}
	return all
}

func exists(path string) bool {
	_, err := os.Lstat(path)
	return err == nil
}

// ignoresOfRepository returns those of the user's global file and of info/exclude, for the top of a working tree.
func (s *Search) ignoresOfRepository(top string) ignores {
	r := openRepository(top)
	all := ignores{ignoreCase: r.ignoreCase}
	for _, path := range r.ignoreFiles() {
		all = all.with(top, r.read(path))
	}
	for _, err := range r.problems {
		s.complainOnce(err)
	}
	return all
}

// withGitignore adds the lines of the .gitignore in a folder, if there is one. Like git, it follows no link to it.
func (s *Search) withGitignore(outer ignores, folder string) ignores {
	path := filepath.Join(folder, ".gitignore")
	if info, err := os.Lstat(path); err != nil || !info.Mode().IsRegular() {
		return outer
	}
	file, err := Read(path)
	if err != nil {
		s.Problems = append(s.Problems, err)
		return outer
	}
	return outer.with(folder, file.Text)
}

// with adds the lines of a file whose patterns start from a folder.
func (all ignores) with(folder, content string) ignores {
	if all.ignoreCase {
		// In lower case, [:upper:] stays as it is and would match no name.
		content = strings.ReplaceAll(lowerASCII(content), "[:upper:]", "[:lower:]")
	}
	all.lines = slices.Concat(all.lines, parseIgnores(folder, content))
	return all
}

// lowerASCII folds case as git does, which leaves all but A to Z alone.
func lowerASCII(s string) string {
	lower := []byte(s)
	for i, c := range lower {
		if 'A' <= c && c <= 'Z' {
			lower[i] = c - 'A' + 'a'
		}
	}
	return string(lower)
}

func parseIgnores(folder, content string) (all []ignore) {
	folder = strings.TrimSuffix(folder, string(filepath.Separator)) + string(filepath.Separator)
	for line := range strings.FieldsFuncSeq(strings.TrimPrefix(content, "\uFEFF"), func(r rune) bool {
		return r == '\n' || r == '\r'
	}) {
		if line[0] == '#' {
			continue
		}
		one := ignore{folder: folder}
		line, one.negated = strings.CutPrefix(line, "!")
		line, one.folders = strings.CutSuffix(asGlob(line), "/")
		one.anywhere = !strings.Contains(line, "/")
		// For git, what ends in /** is only what lies within.
		one.pattern = strings.TrimPrefix(line, "/")
		if strings.HasSuffix(one.pattern, "/**") {
			one.pattern += "/*"
		}
		if one.pattern != "" && doublestar.ValidatePattern(one.pattern) {
			all = append(all, one)
		}
	}
	return all
}

var classes = map[string]string{
	"[:alnum:]": "0-9A-Za-z", "[:alpha:]": "A-Za-z", "[:digit:]": "0-9", "[:lower:]": "a-z", "[:upper:]": "A-Z",
	"[:xdigit:]": "0-9A-Fa-f", "[:space:]": " \t", "[:blank:]": " \t",
}

// asGlob drops the blanks at the end of a pattern, and writes it for doublestar, which has braces and lacks named
// classes.
func asGlob(pattern string) string {
	var glob []byte
	end := 0
	for i := 0; i < len(pattern); i++ {
		c := pattern[i]
		switch name, _, _ := strings.Cut(pattern[i:min(len(pattern), i+len("[:xdigit:]"))], "]"); {
		case classes[name+"]"] != "":
			glob = append(glob, classes[name+"]"]...)
			i += len(name)
		case c == '\\' && i+1 < len(pattern):
			i++
			glob = append(glob, c, pattern[i])
		case c == '{' || c == '}':
			glob = append(glob, '\\', c)
		default:
			glob = append(glob, c)
		}
		if c != ' ' {
			end = len(glob)
		}
	}
	return string(glob[:end])
}

// match reports whether the last line that matches an absolute path ignores it.
func (all ignores) match(path string, isFolder bool) bool {
	for _, one := range slices.Backward(all.lines) {
		below := filepath.ToSlash(strings.TrimPrefix(path, one.folder))
		if one.anywhere {
			below = filepath.Base(path)
		}
		if all.ignoreCase {
			below = lowerASCII(below)
		}
		if (isFolder || !one.folders) && doublestar.MatchUnvalidated(one.pattern, below) {
			return !one.negated
		}
	}
	return false
}
