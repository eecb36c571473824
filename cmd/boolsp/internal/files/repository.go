package files

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"os/user"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/bmatcuk/doublestar/v4"
)

// A repository is what decides, beside the .gitignore files, what git ignores in a working tree.
//
// All of it is read from files. Asking git would be shorter, but a repository's configuration can name programs for git
// to run, and nothing in a workspace may make boolsp run one.
type repository struct {
	top       string // of the working tree
	gitDir    string // of this working tree alone
	commonDir string // that linked worktrees share with the main one

	excludesFile   string // core.excludesFile
	ignoreCase     bool   // core.ignoreCase
	worktreeConfig bool   // extensions.worktreeConfig

	problems []error
}

// maxIncludeDepth is git's limit, which ends a cycle of includes.
const maxIncludeDepth = 10

// openRepository reads the repository of the folder that has its .git.
func openRepository(top string) *repository {
	r := &repository{top: top, gitDir: filepath.Join(top, ".git")}
	// In a linked worktree or a submodule, .git is a file that points at the real folder.
	if target, ok := strings.CutPrefix(r.firstLine(r.gitDir), "gitdir: "); ok {
		r.gitDir = resolve(top, target)
	}
	r.commonDir = resolve(r.gitDir, r.firstLine(filepath.Join(r.gitDir, "commondir")))

	userFolder := filepath.Join(cmp.Or(os.Getenv("XDG_CONFIG_HOME"), expandHome("~/.config")), "git")
	r.excludesFile = filepath.Join(userFolder, "ignore")
	if !isTrue(os.Getenv("GIT_CONFIG_NOSYSTEM")) {
		r.readConfig(envOr("GIT_CONFIG_SYSTEM", "/etc/gitconfig"), 0)
	}
	if global, set := os.LookupEnv("GIT_CONFIG_GLOBAL"); set {
		r.readConfig(global, 0)
	} else {
		r.readConfig(filepath.Join(userFolder, "config"), 0)
		r.readConfig(expandHome("~/.gitconfig"), 0)
	}
	r.readConfig(filepath.Join(r.commonDir, "config"), 0)
	if r.worktreeConfig {
		r.readConfig(filepath.Join(r.gitDir, "config.worktree"), 0)
	}
	r.readEnvironment()
	return r
}

// ignoreFiles returns those that hold for the whole working tree, in rising order of precedence.
func (r *repository) ignoreFiles() []string {
	return []string{resolve(r.top, r.excludesFile), filepath.Join(r.commonDir, "info", "exclude")}
}

// read returns the text of a file, or "" if it is no regular file. Reading a named pipe could wait for ever.
func (r *repository) read(path string) string {
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() {
		return ""
	}
	file, err := Read(path)
	if err != nil {
		// Git too goes on without a file that it may not read, such as one in the home of another user.
		if !errors.Is(err, os.ErrPermission) {
			r.problems = append(r.problems, err)
		}
		return ""
	}
	return file.Text
}

func (r *repository) firstLine(path string) string {
	line, _, _ := strings.Cut(r.read(path), "\n")
	return strings.TrimSuffix(line, "\r")
}

func (r *repository) readConfig(path string, depth int) {
	if depth > maxIncludeDepth {
		r.problems = append(r.problems, fmt.Errorf("%s: includes are nested more than %d deep", path, maxIncludeDepth))
		return
	}
	settings, err := parseGitConfig(path, r.read(path))
	if err != nil {
		r.problems = append(r.problems, err)
	}
	before := len(r.problems)
	for _, setting := range settings {
		if !r.includes(setting.key, path) {
			r.set(setting)
		} else if len(r.problems) == before { // Otherwise a cycle of several includes would take exponential time.
			r.readConfig(resolve(filepath.Dir(path), expandHome(setting.value)), depth+1)
		}
	}
}

// readEnvironment takes the settings of GIT_CONFIG_KEY_0, GIT_CONFIG_VALUE_0 and so on.
func (r *repository) readEnvironment() {
	count, _ := strconv.Atoi(os.Getenv("GIT_CONFIG_COUNT"))
	for i := range count {
		key, set := os.LookupEnv(fmt.Sprint("GIT_CONFIG_KEY_", i))
		if !set {
			return
		}
		r.set(gitSetting{strings.ToLower(key), os.Getenv(fmt.Sprint("GIT_CONFIG_VALUE_", i))})
	}
}

func (r *repository) set(setting gitSetting) {
	switch setting.key {
	case "core.excludesfile":
		r.excludesFile = expandHome(setting.value)
	case "core.ignorecase":
		r.ignoreCase = isTrue(setting.value)
	case "extensions.worktreeconfig":
		r.worktreeConfig = isTrue(setting.value)
	}
}

// includes reports whether a key of a configuration file is an include whose condition, if it has one, holds.
func (r *repository) includes(key, configFile string) bool {
	if key == "include.path" {
		return true
	}
	if !strings.HasPrefix(key, "includeif.") || !strings.HasSuffix(key, ".path") {
		return false
	}
	kind, pattern, _ := strings.Cut(strings.TrimSuffix(strings.TrimPrefix(key, "includeif."), ".path"), ":")
	if strings.HasSuffix(pattern, "/") {
		// This is all within a folder. For doublestar, "**" alone would match the folder too.
		pattern += "**/*"
	}
	switch kind {
	case "gitdir", "gitdir/i":
		return r.gitDirMatches(pattern, filepath.Dir(configFile), kind == "gitdir/i")
	case "onbranch":
		branch, onOne := strings.CutPrefix(r.firstLine(filepath.Join(r.gitDir, "HEAD")), "ref: refs/heads/")
		return onOne && doublestar.MatchUnvalidated(asGlob(pattern), branch)
	}
	return false
}

func (r *repository) gitDirMatches(pattern, configFolder string, ignoreCase bool) bool {
	pattern = expandHome(pattern)
	if strings.HasPrefix(pattern, "./") {
		pattern = filepath.Join(configFolder, pattern)
	} else if !filepath.IsAbs(pattern) {
		pattern = "**/" + pattern
	}
	glob := asGlob(filepath.ToSlash(pattern))
	withoutLinks, _ := filepath.EvalSymlinks(r.gitDir)
	return slices.ContainsFunc([]string{r.gitDir, withoutLinks}, func(dir string) bool {
		if ignoreCase {
			return doublestar.MatchUnvalidated(lowerASCII(glob), lowerASCII(filepath.ToSlash(dir)))
		}
		return doublestar.MatchUnvalidated(glob, filepath.ToSlash(dir))
	})
}

func isTrue(value string) bool {
	if number, err := strconv.Atoi(value); err == nil {
		return number != 0
	}
	return slices.Contains([]string{"true", "yes", "on"}, strings.ToLower(value))
}

func envOr(name, otherwise string) string {
	if value, set := os.LookupEnv(name); set {
		return value
	}
	return otherwise
}

// resolve returns a path that may be relative to a folder. As for the system, ".." leads out of the target of a link.
func resolve(folder, path string) string {
	if filepath.IsAbs(path) {
		return path
	}
	if target, err := filepath.EvalSymlinks(folder); err == nil && strings.HasPrefix(path, "..") {
		folder = target
	}
	return filepath.Join(folder, path)
}

// expandHome expands ~ or ~user at the start of a path.
func expandHome(path string) string {
	first, rest, _ := strings.Cut(path, "/")
	name, hasTilde := strings.CutPrefix(first, "~")
	if !hasTilde {
		return path
	}
	if name == "" {
		// Git goes by HOME on Windows too, if that is set.
		home, _ := os.UserHomeDir()
		return filepath.Join(envOr("HOME", home), rest)
	}
	if account, err := user.Lookup(name); err == nil {
		return filepath.Join(account.HomeDir, rest)
	}
	return path
}
