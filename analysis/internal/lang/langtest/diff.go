package langtest

import (
	"errors"
	"io/fs"
	"os"
	"regexp"
	"testing"

	"github.com/aymanbagabas/go-udiff"
)

const diffSuffix = ".diff"

var (
	fileHeader = regexp.MustCompile(`\A--- .*\n\+\+\+ .*\n`)
	hunkHeader = regexp.MustCompile(`(?m)^@@ .*`)
)

// diff returns a unified diff without line numbers, so that a new case in a fixture changes only its own hunk.
func diff(before, after string) string {
	const contextLines = 1
	unified, err := udiff.ToUnified("before", "after", before, udiff.Lines(before, after), contextLines)
	if err != nil {
		panic(err) // the edits were computed from this very text
	}
	return hunkHeader.ReplaceAllString(fileHeader.ReplaceAllString(unified, ""), "@@")
}

// checkDiff compares what the fixes did to the fixture with its recorded diff, or records it if UPDATE is 1.
func (f Fixture) checkDiff(t *testing.T, fixed string) {
	path, got := f.Path+diffSuffix, diff(f.Source, fixed)
	want, err := os.ReadFile(path)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		t.Fatal(err)
	}
	if got == string(want) {
		return
	}
	if os.Getenv("UPDATE") != "1" {
		t.Errorf("the fixes differ from %s (UPDATE=1 rewrites it):\n%s", path, diff(string(want), got))
		return
	}
	if got == "" {
		err = os.Remove(path)
	} else {
		err = os.WriteFile(path, []byte(got), 0o600)
	}
	if err != nil {
		t.Fatal(err)
	}
}
