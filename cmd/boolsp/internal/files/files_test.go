package files_test

import (
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/boolsp/boolsp/analysis"
	"github.com/boolsp/boolsp/cmd/boolsp/internal/files"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func save(t *testing.T, content string, mode os.FileMode) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "a.bool")
	if err := os.WriteFile(path, []byte(content), mode); err != nil {
		t.Fatal(err)
	}
	return path
}

func wide(high int) func(string) string {
	return func(text string) string {
		var data []byte
		for _, unit := range utf16.Encode([]rune(text)) {
			var pair [2]byte
			pair[high], pair[1-high] = byte(unit>>8), byte(unit)
			data = append(data, pair[:]...)
		}
		return string(data)
	}
}

func TestEncodingsAreReadAndKept(t *testing.T) {
	for name, c := range map[string]struct {
		bom    string
		encode func(string) string
	}{
		"UTF-8":            {"", strings.Clone},
		"UTF-8 with a BOM": {"\uFEFF", strings.Clone},
		"UTF-16LE":         {"\uFEFF", wide(1)},
		"UTF-16BE":         {"\uFEFF", wide(0)},
	} {
		bom, encode := c.bom, c.encode
		// The long lines pass several of the prefixes from which places are counted.
		for _, padding := range []int{0, 1000} {
			before := bom + "# " + strings.Repeat("😀", 1+padding) + "\r\n" + strings.Repeat("€", padding) + "α + αb\r"
			path := save(t, encode(before), 0o750)
			mode := must(os.Stat(path)).Mode()
			f := must(files.Read(path))
			if f.Text != before {
				t.Fatalf("%s: read %q", name, f.Text)
			}
			at := strings.Index(before, "αb")
			want := files.Place{Line: 2, Column: padding + 5, Offset: len(encode(before[:at]))}
			if got := f.Place(at); got != want {
				t.Errorf("%s: the place is %+v, want %+v", name, got, want)
			}
			if got := f.At(len(bom)); got != path+":1:1" {
				t.Errorf("%s: the file starts at %s", name, got)
			}
			after := strings.Replace(before, " + αb", "", 1)
			err := f.Replace(after)
			if err != nil || string(must(os.ReadFile(path))) != encode(after) || must(os.Stat(path)).Mode() != mode {
				t.Errorf("%s: saved %q with the error %v", name, must(os.ReadFile(path)), err)
			}
		}
	}
}

func TestUnreadableFiles(t *testing.T) {
	for content, cause := range map[string]string{
		wide(0)("a + ab"):               "without a byte order mark",
		wide(1)("a + ab"):               "without a byte order mark",
		"\xFF\xFEa":                     "not; save it as UTF-8",
		"\xFF\xFE\x00\xD8a\x00":         "not; save it as UTF-8",
		"\xFF\xFE\x00\x00a\x00\x00\x00": "not; save it as UTF-8",
		strings.Repeat(" ", 16<<20+1):   "larger than 16 MiB",
	} {
		path := save(t, content, 0o600)
		_, err := files.Read(path)
		if err == nil || !strings.HasPrefix(err.Error(), path+": ") || !strings.Contains(err.Error(), cause) {
			t.Errorf("%.9q: got %v", content, err)
		}
	}
}

func TestReplaceLosesNothing(t *testing.T) {
	changed := save(t, "old", 0o600)
	stale := must(files.Read(changed))
	if err := os.WriteFile(changed, []byte("theirs"), 0o600); err != nil {
		t.Fatal(err)
	}
	for f, want := range map[*files.File]string{stale: "theirs", must(files.Read(save(t, "locked", 0o444))): "locked"} {
		err := f.Replace("new")
		got := string(must(os.ReadFile(f.Path)))
		if err == nil || got != want || len(must(os.ReadDir(filepath.Dir(f.Path)))) != 1 {
			t.Errorf("the file has %q, want %q, no draft beside it, and an error: %v", got, want, err)
		}
	}
}

func TestReplaceKeepsLinksAndOddBytes(t *testing.T) {
	target := save(t, "a + a # caf\xE9", 0o600)
	link := filepath.Join(t.TempDir(), "link.bool")
	if err := os.Symlink(target, link); err != nil {
		t.Skip("no symbolic links here:", err)
	}
	f := must(files.Read(link))
	if err := f.Replace(f.Text[len("a + "):]); err != nil {
		t.Fatal(err)
	}
	if got := string(must(os.ReadFile(target))); got != "a # caf\xE9" || must(os.Readlink(link)) != target {
		t.Errorf("the target has %q", got)
	}
}

func TestOnlyTablesMayPassTheUsualSize(t *testing.T) {
	unnamed := func(content string) string {
		path := save(t, content, 0o600)
		if err := os.Rename(path, path+".txt"); err != nil {
			t.Fatal(err)
		}
		return path + ".txt"
	}
	filler := strings.Repeat("# filler\n", analysis.MaxFileSize/8)
	const header = ".i 1\n.o 1\n"
	if f, err := files.ReadLogic(unnamed(header + filler)); err != nil || f.Text != header+filler {
		t.Errorf("a large PLA: %v", err)
	}
	if _, err := files.ReadFrom("-", strings.NewReader(filler)); !errors.Is(err, analysis.ErrTooLarge) {
		t.Errorf("another large text: %v", err)
	}
	if _, err := files.ReadFrom("-", strings.NewReader("a,y\n0,1\n"+filler)); err != nil {
		t.Errorf("a large CSV file: %v", err)
	}
	path := unnamed(header + filler)
	if err := os.Truncate(path, analysis.MaxPLASize+1); err != nil {
		t.Fatal(err)
	}
	if _, err := files.ReadLogic(path); !errors.Is(err, analysis.ErrPLATooLarge) {
		t.Errorf("a PLA past its limit: %v", err)
	}
}
