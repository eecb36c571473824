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

// ignores are in rising order of precedence.
type ignores []ignore

// ignoresAbove returns those that hold for a folder from the top of its repository on, or without one from the working folder on.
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
	for i, at := range slices.Backward(above) {
		if i == len(above)-1 {
			all = s.ignoresOfRepository(at)
		}
		all = s.withIgnores(all, at, ".gitignore")
	}
	return all
}

func exists(path string) bool {
	_, err := os.Lstat(path)
	return err == nil
}

func (s *Search) ignoresOfRepository(top string) ignores {
	return s.withIgnores(nil, top, filepath.Join(".git", "info", "exclude"))
}

// withIgnores adds the lines of a file in a folder, if there is one. Like git, it follows no link to it.
func (s *Search) withIgnores(outer ignores, folder, name string) ignores {
	path := filepath.Join(folder, name)
	if info, err := os.Lstat(path); err != nil || !info.Mode().IsRegular() {
		return outer
	}
	file, err := Read(path)
	if err != nil {
		s.Problems = append(s.Problems, err)
		return outer
	}
	return slices.Concat(outer, parseIgnores(folder, file.Text))
}

func parseIgnores(folder, content string) (all ignores) {
	folder = strings.TrimSuffix(folder, string(filepath.Separator)) + string(filepath.Separator)
	for line := range strings.FieldsFuncSeq(strings.TrimPrefix(content, "\uFEFF"), func(r rune) bool { return r == '\n' || r == '\r' }) {
		if line[0] == '#' {
			continue
		}
		one := ignore{folder: folder}
		line, one.negated = strings.CutPrefix(line, "!")
		line, one.folders = strings.CutSuffix(asGlob(line), "/")
		one.anywhere = !strings.Contains(line, "/")
		// For git, what ends in /** is only what lies within.
		if one.pattern = strings.TrimPrefix(line, "/"); strings.HasSuffix(one.pattern, "/**") {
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

// asGlob drops the blanks at the end of a pattern, and writes it for doublestar, which has braces and lacks named classes.
func asGlob(pattern string) string {
	var glob []byte
	end := 0
	for i := 0; i < len(pattern); i++ {
		c := pattern[i]
		switch name, _, _ := strings.Cut(pattern[i:min(len(pattern), i+len("[:xdigit:]"))], "]"); {
		case classes[name+"]"] != "":
			glob, i = append(glob, classes[name+"]"]...), i+len(name)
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
	for _, one := range slices.Backward(all) {
		below := filepath.ToSlash(strings.TrimPrefix(path, one.folder))
		if one.anywhere {
			below = filepath.Base(path)
		}
		if (isFolder || !one.folders) && doublestar.MatchUnvalidated(one.pattern, below) {
			return !one.negated
		}
	}
	return false
}
