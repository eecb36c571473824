package analysis_test

import (
	"errors"
	"flag"
	gobuild "go/build"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/boolsp/boolsp/analysis"
)

var (
	moreRealFiles = flag.String("real", "", "a pattern of further files for TestEditsOfRealFiles")
	editSeed      = flag.Uint64("edit-seed", 1, "the seed of TestEditsOfRealFiles")
)

func realFiles(t *testing.T) []string {
	paths := []string{
		filepath.Join(gobuild.Default.GOROOT, "src", "net", "http", "server.go"),
		filepath.Join("..", "editors", "vscode", "src", "server.ts"),
	}
	const script = "import sysconfig; print(sysconfig.get_path('stdlib'), end='')"
	if folder, err := exec.CommandContext(t.Context(), "python3", "-c", script).Output(); err == nil {
		paths = append(paths, filepath.Join(string(folder), "_pydecimal.py"))
	}
	more, _ := filepath.Glob(*moreRealFiles)
	return append(paths, more...)
}

// A session is a file in an editor, which goes from draft to draft as the server does.
type session struct {
	*testing.T
	workspace  *analysis.Workspace
	path, text string
	language   analysis.Language
	draft      *analysis.Draft
}

func (s *session) open(w *analysis.Workspace) *analysis.File {
	if s.language == analysis.Go {
		w.SetOverlay(s.path, s.text)
	}
	file, err := w.Open(s.Context(), s.path, s.language, s.text, analysis.Options{})
	if errors.Is(err, analysis.ErrNoGrammars) {
		s.Skip(err)
	} else if err != nil {
		s.Fatal(err)
	}
	return file
}

// pause checks the whole text, with all that the workspace has kept.
func (s *session) pause() {
	var err error
	s.draft, err = s.open(s.workspace).Draft(s.Context())
	if err != nil {
		s.Fatal(err)
	}
}

func (s *session) edit(start, end int, written string) {
	s.text = s.text[:start] + written + s.text[end:]
	if s.language == analysis.Go {
		s.workspace.SetOverlay(s.path, s.text)
	}
	var err error
	s.draft, err = s.draft.Revise(s.Context(), s.text, nil)
	if err != nil {
		s.Fatal(err)
	} else if s.draft == nil {
		s.pause()
	}
}

// expectFresh compares the draft with a check in a new workspace, and returns the number of findings.
func (s *session) expectFresh(when string) int {
	s.Helper()
	fresh, err := s.open(analysis.NewWorkspace()).Findings(s.Context())
	if err != nil {
		s.Fatal(err)
	}
	type shown struct {
		Rule, Message string
		Severity      analysis.Severity
		Span, Context analysis.Span
		Related       []analysis.Note
	}
	show := func(findings []analysis.Finding) (all []shown) {
		for _, f := range findings {
			all = append(all, shown{f.Rule, f.Message, f.Severity, f.Span, f.Context, f.Related})
		}
		return all
	}
	if diff := cmp.Diff(show(fresh), show(s.draft.Findings())); diff != "" {
		s.Fatalf("%s, the findings are not those of a fresh check:\n%s", when, diff)
	}
	return len(fresh)
}

var ifHead = regexp.MustCompile(`(?m)^[ \t]+(\} else )?(el)?if \(?`)

// plant types a redundant term into some condition key by key, so that most versions are broken.
func (s *session) plant(r *rand.Rand, pausing bool) {
	term := "(zq || zq && zr) && "
	switch s.language {
	case "python":
		term = "(zq or zq and zr) and "
	case "php":
		term = strings.ReplaceAll(term, "z", "$z")
	}
	heads := ifHead.FindAllStringIndex(s.text, -1)
	at := heads[r.IntN(len(heads))][1]
	if line, _, _ := strings.Cut(s.text[at:], "\n"); strings.Contains(line, ";") || strings.HasPrefix(line, "let ") {
		return // It starts with a statement or a pattern.
	}
	for i := range len(term) {
		s.edit(at+i, at+i, term[i:i+1])
		if pausing && r.IntN(len(term)) == 0 {
			s.pause()
		}
	}
}

// damage deletes or repeats some text, or opens something that it does not close.
func (s *session) damage(r *rand.Rand) {
	at := r.IntN(len(s.text) - 200)
	end := at + 1 + r.IntN(200)
	switch r.IntN(3) {
	case 0:
		s.edit(at, end, "")
	case 1:
		s.edit(at, at, s.text[at:end])
	default:
		openers := []string{"(", "{", "}", "\n", `"`, "`", "/*", "# boolsp:ignore\n", "// boolsp:ignore\n"}
		s.edit(at, at, openers[r.IntN(len(openers))])
	}
}

// Once a term is typed, the first step already has the right findings. After any other edit, the second has.
func TestEditsOfRealFiles(t *testing.T) {
	t.Parallel()
	for _, path := range realFiles(t) {
		t.Run(filepath.Base(path), func(t *testing.T) {
			t.Parallel()
			path, _ = filepath.Abs(path)
			original, err := os.ReadFile(path)
			if err != nil || !ifHead.Match(original) || len(original) < 5000 {
				t.Skip("it is missing, or has too little to edit")
			}
			s := &session{T: t, workspace: analysis.NewWorkspace(), path: path, text: string(original)}
			s.language, _ = analysis.LanguageOf(path)
			s.pause()
			r, before := rand.New(rand.NewPCG(*editSeed, 24)), len(s.draft.Findings())
			for range 4 {
				s.plant(r, true)
				s.pause()
			}
			for range 6 {
				s.plant(r, false)
			}
			if s.expectFresh("after some terms") <= before {
				t.Error("no term has a finding")
			}
			for range 2 {
				for range 4 {
					s.damage(r)
				}
				s.pause()
				s.expectFresh("after some damage")
			}
		})
	}
}
