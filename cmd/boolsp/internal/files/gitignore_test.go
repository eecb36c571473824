package files_test

import (
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/boolsp/boolsp/analysis"
	"github.com/boolsp/boolsp/cmd/boolsp/internal/files"
)

// A repository has the same few names at each of three depths.
type repository string

func newRepository(t testing.TB) repository {
	if _, err := exec.LookPath("git"); err != nil {
		t.Skip(err)
	}
	r := repository(t.TempDir())
	r.git(t, "init")
	for _, folder := range []string{"", "a", "a/a", "a/b", "b", "b/x.go"} {
		for _, name := range []string{"a.c", "ab.c", "B1.go", "{a}.c", "#.c", "! .c"} {
			r.write(t, filepath.Join(folder, name), "")
		}
	}
	return r
}

func (r repository) git(t testing.TB, args ...string) string {
	cmd := exec.CommandContext(t.Context(), "git", args...)
	cmd.Dir = string(r)
	cmd.Env = []string{"GIT_CONFIG_NOSYSTEM=1", "HOME=" + string(r)}
	return string(must(cmd.Output()))
}

func (r repository) write(t testing.TB, name, content string) {
	path := filepath.Join(string(r), name)
	err := os.MkdirAll(filepath.Dir(path), 0o700)
	if err == nil {
		err = os.WriteFile(path, []byte(content), 0o600)
	}
	if err != nil {
		t.Fatal(err)
	}
}

func (r repository) found(folder string) (paths []string) {
	for _, f := range files.Find(analysis.NewWorkspace(), []string{filepath.Join(string(r), folder)}).Found {
		paths = append(paths, filepath.ToSlash(must(filepath.Rel(string(r), f.Path))))
	}
	slices.Sort(paths)
	return paths
}

func TestIgnoresAgreeWithGit(t *testing.T) {
	r := newRepository(t)
	random := rand.New(rand.NewPCG(1, 2))
	pieces := []string{"a", "b", "*", "**", "*.c", "a?.c", "[ab].c", "[!a]*", "x.go", "{a}.c", `\#.c`, "#.c", `\! .c`,
		"[[:upper:]][[:digit:]].go", "a*"}
	for range 150 {
		var all []string
		for _, name := range []string{".gitignore", "a/.gitignore", ".git/info/exclude"} {
			var content strings.Builder
			for range random.IntN(4) {
				pick := func(from ...string) string { return from[random.IntN(len(from))] }
				content.WriteString(pick("", "", "!") + pick("", "", "/", pick(pieces...)+"/") + pick(pieces...) +
					pick("", "", "/", "/**", "  ") + pick("\n", "\r\n"))
			}
			r.write(t, name, content.String())
			all = append(all, content.String())
		}
		want := strings.Split(r.git(t, "ls-files", "-z", "--others", "--exclude-standard"), "\x00")
		want = slices.DeleteFunc(want, func(path string) bool {
			return path == "" || strings.HasSuffix(path, ".gitignore")
		})
		if got := r.found(""); !slices.Equal(got, want) {
			t.Fatalf("under %q\ngot  %q\nwant %q", all, got, want)
		}
		// A folder that is named is read even if it is ignored, so only one that git shows can be compared.
		want = slices.DeleteFunc(want, func(path string) bool { return !strings.HasPrefix(path, "a/b/") })
		if got := r.found("a/b"); len(want) > 0 && !slices.Equal(got, want) {
			t.Fatalf("under %q\ngot  %q\nwant %q", all, got, want)
		}
	}
}

func FuzzGitignore(f *testing.F) {
	r := newRepository(f)
	all := len(r.found(""))
	f.Add("# c\n/a/**/[[:alpha:]]?.c \\ \n!{b}/\r\n\\")
	f.Fuzz(func(t *testing.T, content string) {
		r.write(t, ".gitignore", content+"\n!*\n")
		if got := r.found(""); len(got) != all && utf8.ValidString(content) && !strings.Contains(content, "\x00") {
			t.Errorf("although the last line takes all back, there are only %q", got)
		}
	})
}
