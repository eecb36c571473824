package analysis_test

import (
	"fmt"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/boolsp/boolsp/analysis"
)

const goFrame = `package p
IMPORTS
type T struct {
	ok   bool
	n    int
	next *T
}

type Flag bool
type Kind int

const (
	Leaf Kind = iota
	Branch
	Twig = 1
	debug = false
	small, large = 3, 5
)

var global bool

func next() bool          { global = !global; return global }
func even(n int) bool     { return n%2 == 0 }
func (t *T) big() bool    { return t.n > 9 }
func (t *T) bump() bool   { t.n++; return t.ok }
func use(...any)          {}

func f(a, b, c, d bool, x, y int, u, v float64, p, q *T, s []int, w string, k Kind, i any, m Flag) {
BODY
}
`

// goProgram puts a condition, or after a ">" statements, into a file.
func goProgram(code string) string {
	body, isStatement := strings.CutPrefix(code, ">")
	if !isStatement {
		body = "if " + code + " { use() }"
	}
	imports := ""
	for _, name := range []string{"runtime", "strings", "time", "sync/atomic"} {
		if regexp.MustCompile(`\b` + filepath.Base(name) + `\.`).MatchString(code) {
			imports += fmt.Sprintf("import %q\n", name)
		}
	}
	return strings.NewReplacer("IMPORTS", imports, "BODY", body).Replace(goFrame)
}

func TestUnsafeAppliesWhatIsAssumed(t *testing.T) {
	t.Parallel()
	file := open(t, analysis.Go, goProgram("next() && a || a"))
	title := must(file.Findings(t.Context()))[0].Fixes[0].Title
	if title != "Remove `next() && a` (assumes `next()` has no side effects)" {
		t.Errorf("the title is %q", title)
	}
	if got := fixed(t, file, analysis.FixOptions{All: true, Unsafe: true}); got != goProgram("a") {
		t.Errorf("got %s", got)
	}
}

func TestHalfTypedGoHidesNothing(t *testing.T) {
	t.Parallel()
	for _, line := range []string{
		"if a && {", "if a &&", "if a || (b {\n}", "x := use(", "use(\"open", "for i := range s {", "}", "z := a ||", "switch {\ncase a &&\n}",
		"if a { use() } else if", "p.", "func(", "if a || a && b ||\n(c && {\n}", "x :=\nuse(]\n@",
	} {
		source := goProgram(">if c || c && d {\n}\n\t"+line+"\nif b || b && d {\nuse()\n}") +
			"\nfunc g() bool { return global || global && debug }\n"
		file := open(t, analysis.Go, source)
		want := "warning redundant-term «c && d»; warning redundant-term «b && d»; warning redundant-term «global && debug»"
		if got := brief(t, file, source); got != want || file.SyntaxError() == nil {
			t.Errorf("around %q: found %q, with the error %v", line, got, file.SyntaxError())
		}
	}
}

func TestUnclosedGoFunction(t *testing.T) {
	t.Parallel()
	const unclosed = "func f(a, b bool) bool {\n\treturn a || a && b\n"
	for source, count := range map[string]int{"package p\n" + unclosed: 1,
		"package p\n" + unclosed + "\n" + unclosed + "}\n": 2} {
		if got := must(open(t, analysis.Go, source).Findings(t.Context())); len(got) != count {
			t.Errorf("%q: found %+v", source, got)
		}
	}
}

func TestTypesComeFromThePackageAndItsImports(t *testing.T) {
	t.Parallel()
	const source = `package p

import (
	"example.test/app/near"
	"example.test/lib"
	"example.test/missing"
)

func f(a bool) []bool {
	return []bool{
		sibling.n < 1 || sibling.n >= 1 && a,
		sibling.u < 1 || sibling.u >= 1 && a,
		near.Even(1) || near.Even(1) && a,
		near.Next() || near.Next() && a,
		near.Tuned() || near.Tuned() && a,
		lib.N > 1 && lib.N < 2,
		missing.N > 1 && missing.N < 2,
		missing.N > 2 && missing.N > 1,
		own < 1 || own >= 1,
	}
}

var own int
`
	const want = "hint redundant-literal «sibling.n >= 1»; warning redundant-term «near.Even(1) && a»; " +
		"warning constant-condition «lib.N > 1 && lib.N < 2» suspect review; warning redundant-literal «missing.N > 1»"
	const ownIsInteger = "; warning constant-condition «own < 1 || own >= 1» suspect"
	for _, name := range []string{"p.go", "p_test.go", "p_plan9.go"} {
		dir := t.TempDir()
		writeFiles(t, dir, map[string]string{
			"app/go.mod":        "module example.test/app\nrequire example.test/lib v1.0.0\nreplace example.test/lib => ../lib\n",
			"app/" + name:       source,
			"app/sibling.go":    "package p\nvar sibling struct{ n int; u float64 }\n",
			"app/near/near.go":  "package near\nimport _ \"example.test/app\"\nvar n int\nfunc Even(n int) bool { return n&1 == 0 }\nfunc Next() bool { n++; return true }\n",
			"app/near/tuned.go": "//go:build !plan9\n\npackage near\nfunc Tuned() bool { return true }\n",
			"lib/lib.go":        "package lib\nvar N uint8\n",
		})
		// The second text is one that an editor has not saved.
		for text, want := range map[string]string{source: want + ownIsInteger,
			strings.Replace(source, "own int", "own float64", 1): want} {
			file := must(workspace.Open(t.Context(), filepath.Join(dir, "app", name), analysis.Go, text,
				analysis.Options{}))
			if got := brief(t, file, text); got != want {
				t.Errorf("%s: found %q, want %q", name, got, want)
			}
		}
	}
}

func TestGoLimits(t *testing.T) {
	t.Parallel()
	for _, condition := range []string{"a" + strings.Repeat(" || a", 1024),
		strings.Repeat("a && (", 1001) + "b" + strings.Repeat(")", 1001)} {
		findings := must(open(t, analysis.Go, goProgram(condition)).Findings(t.Context()))
		if len(findings) != 1 || findings[0].Rule != "limit" || !strings.Contains(findings[0].Message, "more than 10") {
			t.Errorf("got %+v, want one finding that names the limit", findings)
		}
	}
}
