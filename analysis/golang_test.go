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

// Each case has the code, its findings, and the code after `fix --all` if that differs.
var goCases = [][3]string{
	// Deletions keep the author's text.
	{"a || a && b", "warning redundant-term «a && b»", "a"},
	{"(a && b) || (a && b && c)", "warning redundant-term «a && b && c»", "a && b"},
	{"a && b || !a && c || b && c", "warning redundant-term «b && c»", "a && b || !a && c"},
	{"c && (a || a && b)", "warning redundant-term «a && b»", "c && a"},
	{"!(x > 3 && x > 5)", "warning redundant-literal «x > 3»", "!(x > 5)"},
	{"a && (b || a && c)", "warning redundant-literal «a»", "a && (b || c)"},
	{"a && b || a && !b", "warning redundant-literal «!b»", "a"},
	{">if(a)||a&&b { use() }", "warning redundant-term «a&&b»", ">if(a) { use() }"},
	{">if (*p == T{}) || (*p == T{}) && a { use() }", "warning redundant-term «(*p == T{}) && a»", ">if (*p == T{}) { use() }"},

	// Conditions stand anywhere.
	{">use([]bool{a || a && b}, func() bool { return c && (c || d) })", "warning redundant-term «a && b»; warning redundant-term «c || d»", ">use([]bool{a}, func() bool { return c })"},
	{">switch {\ncase a || a && b:\n}", "warning redundant-term «a && b»", ">switch {\ncase a:\n}"},
	{">use((a || a && b) == next())", "warning redundant-term «a && b»", ">use((a) == next())"},
	{">}\nvar z = global || global && debug\nfunc g() {", "warning redundant-term «global && debug»", ">}\nvar z = global\nfunc g() {"},
	{">}\nfunc g[N ~int | ~float64](n N) bool { return n > 5 && n > 3", "warning redundant-literal «n > 3»", ">}\nfunc g[N ~int | ~float64](n N) bool { return n > 5"},

	// Rewrites.
	{"a && b || a && c", "info not-minimal «a && b || a && c»", "a && (b || c)"},
	{"a && p.ok || b && p.ok", "info not-minimal «a && p.ok || b && p.ok»", "(a || b) && p.ok"},
	{"a && c || a && d || b && c || b && d", "info not-minimal «a && c || a && d || b && c || b && d»", "(a || b) && (c || d)"},
	{"d && x > y && (a && b || a && c)", "info not-minimal «a && b || a && c»", "d && x > y && a && (b || c)"},
	{"a != b && a", "info not-minimal «a != b && a»", "a && !b"},
	{"len(s) > 0 && s[0] == 1 && len(s) > 2", "info not-minimal «len(s) > 0 && s[0] == 1 && len(s) > 2»", "len(s) > 2 && s[0] == 1"},
	{"a && (b || c)"}, {"!(a && b)"}, {"!(!a || !b)"}, {"a && b || !a && !b"}, {"a == true && b"},
	{"'a' <= x && x <= 'z' || 'A' <= x && x <= 'Z' || '0' <= x && x <= '9' || x == ':' || '+' <= x && x <= '-'"},

	// Habits are hints.
	{"!a || (a && b)", "hint redundant-literal «a»", "!a || b"},
	{"p == nil || (p != nil && p.ok)", "hint redundant-literal «p != nil»", "p == nil || p.ok"},
	{"x <= ' ' && (x == ' ' || x == '\\t')", "hint redundant-literal «x <= ' '» review"},
	{"x < 9 && (x == 1 && a || x == 2 && a)", "hint redundant-literal «x < 9» review"},
	{"x == 1 && a || x == 2 && b || x == 2 && c", "hint not-minimal «x == 1 && a || x == 2 && b || x == 2 && c»", "x == 1 && a || x == 2 && (b || c)"},
	{"false && a", "hint constant-condition «false && a»", "false"},
	{"a || false", "hint redundant-term «false»", "a"},

	// Suspects.
	{"x != 1 || x != 2", "warning constant-condition «x != 1 || x != 2» suspect", "true"},
	{"a && (x != 1 || x != 2)", "warning constant-condition «x != 1 || x != 2» suspect", "a"},
	{"k != Leaf || k != Branch", "warning constant-condition «k != Leaf || k != Branch» suspect", "true"},
	{"p.n == q.n && q.n == p.n", "warning redundant-literal «q.n == p.n» suspect", "p.n == q.n"},
	{">true := a\nif x != 1 || x != 2 { use(true) }", "warning constant-condition «x != 1 || x != 2» suspect"},

	// Comparisons.
	{"x > 3 && x >= 4", "warning redundant-literal «x >= 4» suspect", "x > 3"},
	{"u > 3 && u >= 4", "warning redundant-literal «u > 3»", "u >= 4"},
	{"3 < x && x > 5", "warning redundant-literal «3 < x»", "x > 5"},
	{"x < y || x > y || x != y", "warning redundant-term «x > y»", "x != y"},
	{"x < y || y > x && a", "warning redundant-term «y > x && a»", "x < y"},
	{"len(s) != 0 && len(s) > 0", "warning redundant-literal «len(s) > 0» suspect", "len(s) != 0"},
	{"u < v || u >= v"}, {"u < 1 || u >= 1"}, {"u != u || u == u"}, {"u > 3 && u < 4"},
	{"i == 97 && i != 'a'"}, {"i == 1 || i == 1.0"},
	{">var f32 float32\nuse(f32 == 16777216 && f32 == 16777217)", "warning redundant-literal «f32 == 16777217» suspect", ">var f32 float32\nuse(f32 == 16777216)"},
	{">}\nfunc g[N ~int | ~float64](n N) bool { return n > 3 && n < 4"},

	// Named constants may be equal, or change with the build.
	{"k == Branch && k == Twig"}, {"x > large && x > small"}, {"debug && a"}, {"!debug || a"},
	{`runtime.GOOS == "linux" && a`}, {`runtime.GOOS == "linux" || runtime.GOOS == "darwin"`},
	{`runtime.GOOS == "linux" && runtime.GOOS != "darwin"`, `warning redundant-literal «runtime.GOOS != "darwin"»`, `runtime.GOOS == "linux"`},

	// Effects, and what they may change.
	{"next() || next()"}, {"p.bump() && p.bump()"}, {"p.ok && next() && p.ok"}, {"global && next() && global"},
	{"x > 3 && next() && x > 5", "hint not-minimal «x > 3 && next() && x > 5» review"},
	{"time.Now().IsZero() || time.Now().IsZero()"},
	{">var z atomic.Bool\nuse(z.Load() && z.Load())"},
	{">z := make(chan bool)\nuse(<-z && <-z, len(z) > 0 && len(z) > 0)"},
	{">z := &a\nuse(z, a && next() && a)"},
	{">z := func() bool { a = !a; return b }\nuse(a && z() && a)"},
	{">var z T\nuse(z.n > 0 && z.bump() && z.n > 0)"},
	{">use(&T{} == p || &T{} == p)"},
	{"a && next() && a", "warning redundant-literal «a» suspect", "a && next()"},
	{"a || a && next()", "warning redundant-term «a && next()»", "a"},
	{"a && next() || a && p.bump()", "info not-minimal «a && next() || a && p.bump()»", "a && (next() || p.bump())"},
	{"next() && a || a", "hint redundant-term «next() && a» review"},
	{">use(global || global && a, next())", "hint redundant-term «global && a» review"},

	// Calls that are known to be pure.
	{"even(x) || even(x) && a", "warning redundant-term «even(x) && a»", "even(x)"},
	{"p.big() || p.big() && a", "warning redundant-term «p.big() && a»", "p.big()"},
	{`strings.Contains(w, "a") && next() && strings.Contains(w, "a")`, `warning redundant-literal «strings.Contains(w, "a")» suspect`, `strings.Contains(w, "a") && next()`},
	{"p.big() && next() && p.big()"},

	// Guards stay.
	{"a && p.ok && b || b && c && p.ok && a && d", "warning redundant-term «b && c && p.ok && a && d»", "a && p.ok && b"},
	{"a && p.ok && b || c && d && q.ok && b", "hint not-minimal «a && p.ok && b || c && d && q.ok && b»", "(a && p.ok || c && d && q.ok) && b"},
	{"b && a && p.ok || b && p.ok && c", "info not-minimal «b && a && p.ok || b && p.ok && c»", "b && (a || c) && p.ok"},
	{"p != nil && p.ok && a || p != nil && p.ok && b", "info not-minimal «p != nil && p.ok && a || p != nil && p.ok && b»", "p != nil && p.ok && (a || b)"},
	{"x > 0 && s[x] > 0 && x > 2", "info not-minimal «x > 0 && s[x] > 0 && x > 2»", "x > 2 && s[x] > 0"},

	// The file goes on building.
	{">z := x > y\nif a || a && z { use() }", "warning redundant-term «a && z» review"},
	{">z := x > y\nz = b\nif a || a && z { use() }", "warning redundant-term «a && z» review"},
	{">z := x > y\nuse(a || a && z)\nuse(b || b && z)", "warning redundant-term «a && z»; warning redundant-term «b && z»", ">z := x > y\nuse(a)\nuse(b || b && z)"},
	{`a || a && strings.Contains(w, "a")`, `warning redundant-term «a && strings.Contains(w, "a")» review`},
	{">z := x > 0 || x > 0 && m\nm = z", "warning redundant-term «x > 0 && m» review"},
	{"x > 0 || x > 0 && m", "warning redundant-term «x > 0 && m»", "x > 0"},
	{">use(map[bool]int{true: 1, a || !a: 2})", "warning constant-condition «a || !a» suspect review"},

	// No comment is lost.
	{"a || // usual\n\ta && b", "warning redundant-term «a && b»", ">// usual\nif a { use() }"},
	{"a /* x */ || /* y */ a && b", "warning redundant-term «a && b»", ">/* x */\n/* y */\nif a { use() }"},
	{"a || // one\n\ta && b || // two\n\tc", "warning redundant-term «a && b»", "a || // one\n\t// two\n\tc"},
	{"a ||\n\ta && b ||\n\tc", "warning redundant-term «a && b»", "a ||\n\tc"},
	{"a && b || // one\n\ta && c", "info not-minimal «a && b || // one\n\ta && c»", ">// one\nif a && (b || c) { use() }"},
}

func TestGoCases(t *testing.T) {
	t.Parallel()
	results := map[string]string{}
	for i, c := range goCases {
		for _, lineBreak := range []string{"\n", "\r\n"} {
			saved := func(s string) string { return strings.ReplaceAll(s, "\n", lineBreak) }
			before, want := saved(goProgram(c[0])), saved(goProgram(c[0]))
			if c[2] != "" {
				want = saved(goProgram(c[2]))
			}
			file := open(t, analysis.Go, before)
			if got := brief(t, file, before); got != saved(c[1]) {
				t.Errorf("%q: found %q, want %q", c[0], got, c[1])
			}
			if got := fixed(t, file, analysis.FixOptions{All: true}); got != want {
				_, body, _ := strings.Cut(got, "m Flag)")
				t.Errorf("%q: fixed to %q, want %q", c[0], body, c[2])
			}
			if plain := fixed(t, file, analysis.FixOptions{}); plain != before && (strings.HasPrefix(c[1], "hint") || strings.Contains(c[1], "suspect")) {
				t.Errorf("%q: a plain fix changed a hint or a suspect", c[0])
			}
			results[fmt.Sprintf("case%d/p.go", i)] = fixed(t, file, analysis.FixOptions{All: true, Unsafe: true})
		}
	}
	runGo(t, results, "build", "./...")
}

func TestUnsafeAppliesWhatIsAssumed(t *testing.T) {
	t.Parallel()
	file := open(t, analysis.Go, goProgram("next() && a || a"))
	if title := must(file.Findings(t.Context()))[0].Fixes[0].Title; title != "Remove `next() && a` (assumes `next()` has no side effects)" {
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
		source := goProgram(">if c || c && d {\n}\n\t"+line+"\nif b || b && d {\nuse()\n}") + "\nfunc g() bool { return global || global && debug }\n"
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
	for source, count := range map[string]int{"package p\n" + unclosed: 1, "package p\n" + unclosed + "\n" + unclosed + "}\n": 2} {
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
		for text, want := range map[string]string{source: want + ownIsInteger, strings.Replace(source, "own int", "own float64", 1): want} {
			file := must(workspace.Open(t.Context(), filepath.Join(dir, "app", name), analysis.Go, text, analysis.Options{}))
			if got := brief(t, file, text); got != want {
				t.Errorf("%s: found %q, want %q", name, got, want)
			}
		}
	}
}

func TestGoLimits(t *testing.T) {
	t.Parallel()
	for _, condition := range []string{"a" + strings.Repeat(" || a", 1024), strings.Repeat("a && (", 1001) + "b" + strings.Repeat(")", 1001)} {
		findings := must(open(t, analysis.Go, goProgram(condition)).Findings(t.Context()))
		if len(findings) != 1 || findings[0].Rule != "limit" || !strings.Contains(findings[0].Message, "more than 10") {
			t.Errorf("got %+v, want one finding that names the limit", findings)
		}
	}
}
