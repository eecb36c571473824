package analysis_test

import (
	"strings"
	"testing"

	"github.com/boolsp/boolsp/analysis"
)

// TestRefactorings has the cursor at the first `if`. That each keeps what a program does is for
// TestFixedProgramsBehaveTheSame to say.
func TestRefactorings(t *testing.T) {
	t.Parallel()
	frames := map[analysis.Language]string{
		"go":     "package p\n\nfunc f(a, b bool, n int, p *struct{ ok bool }) {\n@\n}\n",
		"python": "def f(a, b, n):\n@\n",
		"rust":   "fn f(a: bool, n: i32) {\n@\n}\n",
		"c":      "int f(int a, int b) {\n@\n}\n",
		"cpp":    "void f(int a, int b) {\n@\n}\n",
	}
	for _, c := range []struct {
		language            analysis.Language
		title, before, want string // want is "" if there must be none that is safe
	}{
		{"go", "Push", "\tif !(a && n > 3) {\n\t}", "\tif !a || n <= 3 {\n\t}"},
		{"go", "Pull", "\tif !a || n <= 3 {\n\t}", "\tif !(a && n > 3) {\n\t}"},
		{"go", "Invert", "\tif a && n > 3 {\n\t\tg()\n\t} else {\n\t\th()\n\t}",
			"\tif !a || n <= 3 {\n\t\th()\n\t} else {\n\t\tg()\n\t}"},
		{"go", "Turn", "\tif a {\n\t\tg(`\n\t\t`)\n\t\th()\n\t}", "\tif !a {\n\t\treturn\n\t}\n\tg(`\n\t\t`)\n\th()"},
		{"go", "Turn", "\tif a {\n\t\tn := 1\n\t\tg(n)\n\t}", ""},
		{"c", "Turn", "  if (a) {\n    g();\n  }", ""},
		{"go", "Merge", "\tif a || b {\n\t\tif n > 3 {\n\t\t\tg()\n\t\t}\n\t}",
			"\tif (a || b) && n > 3 {\n\t\tg()\n\t}"},
		{"go", "Merge", "\tif a {\n\t\t// why\n\t\tif b {\n\t\t}\n\t}", ""},
		{"go", "Merge", "\tif a {\n\t\treturn\n\t}\n\tif b {\n\t\treturn\n\t}\n\tg()",
			"\tif a || b {\n\t\treturn\n\t}\n\tg()"},
		{"go", "Merge", "\tif a {\n\t\tg()\n\t}\n\tif b {\n\t\tg()\n\t}", ""},
		{"cpp", "Merge", "  if (lock()) {\n    if (b) {\n    }\n  }", ""},
		{"go", "Split", "\tif a && b {\n\t\tg()\n\t}", "\tif a {\n\t\tif b {\n\t\t\tg()\n\t\t}\n\t}"},
		{"go", "Split", "\tif a || b {\n\t\tg()\n\t}", "\tif a {\n\t\tg()\n\t} else if b {\n\t\tg()\n\t}"},
		{"go", "Extract", "\tif p != nil && p.ok {\n\t}", "\tholds := p != nil && p.ok\n\tif holds {\n\t}"},
		{"go", "Add a branch", "\tif n < 0 {\n\t} else if n > 0 {\n\t\tg()\n\t}",
			"\tif n < 0 {\n\t} else if n > 0 {\n\t\tg()\n\t} else if n >= 0 && n <= 0 {\n\t}"},
		{"python", "Invert", "    if a:\n        g()\n        h()\n    else:\n        k()",
			"    if not a:\n        k()\n    else:\n        g()\n        h()"},
		{"python", "Turn", "    if a:\n        g()\n        h()", "    if not a:\n        return\n    g()\n    h()"},
		{"python", "Merge", "    if a:\n        if b:\n            g()\n            h()",
			"    if a and b:\n        g()\n        h()"},
		{"python", "Split", "    if a and b:\n        g()\n        h()",
			"    if a:\n        if b:\n            g()\n            h()"},
		{"python", "Split", "    if a or b:\n        g()", "    if a:\n        g()\n    elif b:\n        g()"},
		{"python", "Write as", "    if n == 1 or n == 2 or a:\n        g()", "    if n in (1, 2) or a:\n        g()"},
		{"python", "Write as", "    if 0 <= n and n < 9:\n        g()", "    if 0 <= n < 9:\n        g()"},
		{"rust", "Write as", "    if n == 1 || n == 2 {\n    }", "    if matches!(n, 1 | 2) {\n    }"},
	} {
		source, want := strings.Replace(frames[c.language], "@", c.before, 1), ""
		at, got := strings.Index(source, "if "), ""
		for _, fix := range must(open(t, c.language, source).Refactorings(t.Context(),
			analysis.Span{Start: at, End: at})) {
			if strings.HasPrefix(fix.Title, c.title) && fix.Safety == analysis.Safe {
				got = apply(source, fix.Edits)
			}
		}
		if c.want != "" {
			want = strings.Replace(frames[c.language], "@", c.want, 1)
		}
		if got != want {
			t.Errorf("%s of\n%s\ngives\n%s\nand not\n%s", c.title, source, got, want)
		}
	}
}
