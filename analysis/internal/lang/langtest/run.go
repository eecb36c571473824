package langtest

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/boolsp/boolsp/analysis"
)

// Run checks each fixture in the folder testdata, in a subtest of its name.
func Run(t *testing.T) {
	run(t, analysis.FixOptions{All: true})
}

// RunUnsafe is Run for a language in which no fix is safe. Its diffs record `boolsp fix --all --unsafe`.
func RunUnsafe(t *testing.T) {
	run(t, analysis.FixOptions{All: true, Unsafe: true})
}

func run(t *testing.T, options analysis.FixOptions) {
	fixtures := Load(t, "testdata/*")
	for _, f := range fixtures {
		t.Run(f.name(), func(t *testing.T) { f.check(t, options) })
	}
	t.Run("edits", func(t *testing.T) { checkEdits(t, fixtures) })
	checkGoBuilds(t, fixtures)
}

// An encoding is another way in which an editor may save a text.
type encoding struct {
	name, prefix, lineBreak string
}

var encodings = []encoding{{"CR", "", "\r"}, {"BOM and CRLF", "\uFEFF", "\r\n"}}

func (e encoding) encode(text string) string {
	return e.prefix + strings.ReplaceAll(text, "\n", e.lineBreak)
}

var toLF = strings.NewReplacer("\r\n", "\n", "\r", "\n")

func (f Fixture) check(t *testing.T, options analysis.FixOptions) {
	file := f.open(t, f.Source)
	f.report(t, "", f.want, marksOf(t, file, f.Source))
	fixed := fix(t, file, options)
	f.checkDiff(t, fixed)
	f.checkPlainFix(t, file)
	if options.Unsafe && fix(t, file, analysis.FixOptions{All: true}) != f.Source {
		t.Errorf("%s: a fix was taken for safe", f.Path)
	}
	if t.Failed() {
		return // each encoding would only repeat the errors
	}

	for _, e := range encodings {
		if e.lineBreak == "\r" && f.Language == analysis.Go {
			continue // that is no line break in Go
		}
		source := e.encode(f.Source)
		file := f.open(t, source)
		f.report(t, " with "+e.name, f.want, marksOf(t, file, source))
		if got := fix(t, file, options); got != e.encode(fixed) {
			t.Errorf("%s: the fixes differ with %s:\n%q", f.Path, e.name, diff(e.encode(fixed), got))
		}
	}
}

// checkPlainFix checks that `boolsp fix` without --all leaves each hint and each suspect to be found again.
func (f Fixture) checkPlainFix(t *testing.T, file *analysis.File) {
	fixed := fix(t, file, analysis.FixOptions{})
	left := map[string]int{}
	for _, finding := range findings(t, f.open(t, fixed)) {
		left[describe(finding, fixed)]++
	}
	for _, finding := range findings(t, file) {
		if finding.Severity != analysis.Hint && !finding.Suspect {
			continue
		}
		text := describe(finding, f.Source)
		if left[text] == 0 {
			t.Errorf("%s:%d: a plain fix changed %s", f.Path, f.lineInFile[lineOf(finding.Span, f.Source)], text)
		}
		left[text]--
	}
}

// checkEdits gives one workspace all fixtures as versions of one file, so that each is parsed as an edit of the text
// before it. Each comes twice: as a large edit of another fixture, and as a small edit of its own fixed text.
func checkEdits(t *testing.T, fixtures []Fixture) {
	workspace, dir := analysis.NewWorkspace(), t.TempDir()
	for _, f := range fixtures {
		path := filepath.Join(dir, "edited"+filepath.Ext(f.name()))
		want := marksOf(t, f.open(t, f.Source), f.Source)
		for range 2 {
			file := openIn(t, workspace, path, f.Language, f.Source)
			f.report(t, " after an edit", want, marksOf(t, file, f.Source))
			fixed := fix(t, file, analysis.FixOptions{All: true})
			findings(t, openIn(t, workspace, path, f.Language, fixed))
		}
	}
}

// goWorkspace is shared, so that the standard library is loaded once.
var goWorkspace = analysis.NewWorkspace()

// open reads a version of the fixture as a file that boolsp has never seen, with no other file beside it.
func (f Fixture) open(t *testing.T, source string) *analysis.File {
	workspace := goWorkspace
	if f.Language != analysis.Go {
		workspace = analysis.NewWorkspace()
	}
	return openIn(t, workspace, filepath.Join(t.TempDir(), f.name()), f.Language, source)
}

func openIn(
	t *testing.T, w *analysis.Workspace, path string, language analysis.Language, source string,
) *analysis.File {
	file, err := w.Open(t.Context(), path, language, source, analysis.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return file
}

func findings(t *testing.T, file *analysis.File) []analysis.Finding {
	all, err := file.Findings(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	return all
}

func fix(t *testing.T, file *analysis.File, options analysis.FixOptions) string {
	fixed, _, err := file.Fix(t.Context(), options)
	if err != nil {
		t.Fatal(err)
	}
	return fixed
}

// marksOf returns the markers that a file would need to pass.
func marksOf(t *testing.T, file *analysis.File, source string) []mark {
	var marks []mark
	for _, finding := range findings(t, file) {
		marks = append(marks, mark{lineOf(finding.Span, source), describe(finding, source)})
	}
	coverage, err := file.Coverage(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	for _, note := range coverage.Unread {
		marks = append(marks, mark{lineOf(note.Span, source), unread})
	}
	return marks
}

func lineOf(span analysis.Span, source string) int {
	return strings.Count(toLF.Replace(source[:span.Start]), "\n")
}

// describe gives a finding in the words of a marker.
func describe(finding analysis.Finding, source string) string {
	marked := toLF.Replace(source[finding.Span.Start:finding.Span.End])
	text := fmt.Sprintf("%s %s %q", finding.Severity, finding.Rule, marked)
	if finding.Suspect {
		text += " suspect"
	}
	if len(finding.Fixes) > 0 && finding.Fixes[0].Safety != analysis.Safe {
		text += " review"
	}
	return text
}

// report fails the test for each difference between two lists of marks. The circumstance goes into the message.
func (f Fixture) report(t *testing.T, circumstance string, want, got []mark) {
	t.Helper()
	for _, m := range without(want, got) {
		t.Errorf("%s:%d: missing%s: %s", f.Path, f.lineInFile[m.line], circumstance, m.text)
	}
	for _, m := range without(got, want) {
		t.Errorf("%s:%d: unexpected%s: %s", f.Path, f.lineInFile[m.line], circumstance, m.text)
	}
}

// without returns the marks that are left after each of the others has cancelled one that equals it.
func without(marks, others []mark) []mark {
	left := slices.Clone(marks)
	for _, other := range others {
		if i := slices.Index(left, other); i >= 0 {
			left = slices.Delete(left, i, i+1)
		}
	}
	return left
}
