// Package revision reads the files of a commit from git's objects.
//
// A repository may be a stranger's, and its configuration can name programs: hooks, filters, a file monitor, the
// command that fetches a missing object. Only plumbing that needs none of those is used, and every transport is shut.
package revision

import (
	"bytes"
	"context"
	"crypto/sha1"
	"encoding/hex"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

// A Tree has the ID of the contents of each regular file, by its path from the working folder.
type Tree map[string]string

func git(ctx context.Context, args ...string) ([]byte, error) {
	cmd := exec.CommandContext(ctx, "git", append([]string{"--no-pager", "--literal-pathspecs"}, args...)...)
	cmd.Env = append(os.Environ(), "GIT_NO_LAZY_FETCH=1", "GIT_ALLOW_PROTOCOL=none", "GIT_TERMINAL_PROMPT=0")
	out, err := cmd.Output()
	if failure, failed := errors.AsType[*exec.ExitError](err); failed && len(failure.Stderr) > 0 {
		err = errors.New("git: " + strings.TrimPrefix(string(bytes.TrimSpace(failure.Stderr)), "fatal: "))
	}
	return out, err
}

// Resolve returns the ID of the commit that a name stands for.
func Resolve(ctx context.Context, name string) (string, error) {
	id, err := git(ctx, "rev-parse", "--verify", "--quiet", "--end-of-options", name+"^{commit}")
	if _, silent := errors.AsType[*exec.ExitError](err); silent || strings.Contains(name, ":") && err == nil {
		return "", fmt.Errorf("the revision %q does not exist", name)
	}
	return string(bytes.TrimSpace(id)), err
}

// Base returns the ID of the last commit that two have in common.
func Base(ctx context.Context, one, other string) (string, error) {
	id, err := git(ctx, "merge-base", one, other)
	if _, silent := errors.AsType[*exec.ExitError](err); silent {
		return "", errors.New("the two revisions have no commit in common")
	}
	return string(bytes.TrimSpace(id)), err
}

// List returns the files that a commit has at or below some paths.
func List(ctx context.Context, commit string, paths []string) (Tree, error) {
	out, err := git(ctx, append([]string{"ls-tree", "-r", "-z", commit, "--"}, paths...)...)
	tree := Tree{}
	for entry := range strings.SplitSeq(string(out), "\x00") {
		about, path, _ := strings.Cut(entry, "\t")
		// That leaves out links and submodules.
		if fields := strings.Fields(about); len(fields) == 3 && strings.HasPrefix(fields[0], "100") {
			tree[filepath.FromSlash(path)] = fields[2]
		}
	}
	return tree, err
}

// Read returns the contents that have an ID, as they are stored.
func Read(ctx context.Context, id string) ([]byte, error) { return git(ctx, "cat-file", "blob", id) }

// Matches reports whether a file on disk is seen to have the contents that have an ID.
func Matches(path, id string) bool {
	contents, err := os.ReadFile(path)
	sum := sha1.Sum(append(fmt.Appendf(nil, "blob %d\x00", len(contents)), contents...))
	return err == nil && hex.EncodeToString(sum[:]) == id
}
