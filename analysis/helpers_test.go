package analysis_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"github.com/boolsp/boolsp/analysis"
)

// workspace is shared, so that the standard library is loaded once.
var workspace = analysis.NewWorkspace()

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func open(t testing.TB, language analysis.Language, source string) *analysis.File {
	t.Helper()
	return must(workspace.Open(t.Context(), "", language, source, analysis.Options{}))
}

func fixed(t testing.TB, file *analysis.File, options analysis.FixOptions) string {
	t.Helper()
	text, _, err := file.Fix(t.Context(), options)
	if err != nil {
		t.Fatal(err)
	}
	return text
}

func apply(source string, edits []analysis.Edit) string {
	for _, e := range slices.Backward(edits) {
		source = source[:e.Start] + e.Text + source[e.End:]
	}
	return source
}

// brief gives each finding as "severity rule «marked text»", with "suspect" or the grade of its first fix where those
// are not the usual.
func brief(t testing.TB, file *analysis.File, source string) string {
	t.Helper()
	var all []string
	for _, f := range must(file.Findings(t.Context())) {
		line := f.Severity.String() + " " + f.Rule + " «" + source[f.Span.Start:f.Span.End] + "»"
		if f.Suspect {
			line += " suspect"
		}
		if f.Severity != analysis.Error && len(f.Fixes) > 0 && f.Fixes[0].Safety != analysis.Safe {
			line += " review"
		}
		all = append(all, line)
	}
	return strings.Join(all, "; ")
}

func writeFiles(t testing.TB, dir string, files map[string]string) {
	t.Helper()
	for name, text := range files {
		path := filepath.Join(dir, name)
		if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
}

// runGo runs the go command in a new module of the given files, and returns its output.
func runGo(t *testing.T, files map[string]string, args ...string) string {
	t.Helper()
	cmd := exec.CommandContext(t.Context(), "go", args...)
	cmd.Dir = t.TempDir()
	files["go.mod"] = "module example.test\n\ngo 1.26\n"
	writeFiles(t, cmd.Dir, files)
	out, err := cmd.CombinedOutput()
	if err != nil {
		t.Fatalf("go %v: %v\n%s", args, err, out)
	}
	return string(out)
}

// sections returns the parts of a txtar file by name.
func sections(t testing.TB, path string) map[string]string {
	t.Helper()
	parts := map[string]string{}
	for _, part := range must(txtar.ParseFile(path)).Files {
		parts[part.Name] = string(part.Data)
	}
	return parts
}
