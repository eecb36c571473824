package program

import (
	"slices"
	"strings"
	"testing"
)

// A kind that is misspelled would be unknown, which loses findings without a sign.
func TestEveryKindIsInItsGrammar(t *testing.T) {
	t.Parallel()
	for _, l := range []*Language{C, Cpp, CSharp, Java, JavaScript, Python, Rust, TSX, TypeScript} {
		kinds, seen := l.grammar.Kinds(), map[string]bool{}
		for _, list := range l.roles {
			for kind := range strings.FieldsSeq(list) {
				if !slices.Contains(kinds, kind) || seen[kind] {
					t.Errorf("grammar %p has no %s, or it has two roles", l.grammar, kind)
				}
				seen[kind] = true
			}
		}
		for kind := range strings.FieldsSeq(l.labels) {
			if !slices.Contains(kinds, kind) {
				t.Errorf("grammar %p has no %s", l.grammar, kind)
			}
		}
	}
}

func TestSkimKeepsTheWayToARepeatedTest(t *testing.T) {
	t.Parallel()
	for _, c := range []struct {
		*Language
		source, want string
	}{
		{JavaScript, "function f(a) { if (a) g(`${a} }`, /[/{]/); } function h(b) { return b && c; }", ""},
		{
			JavaScript, "function f(a) { g(); } /* why */ function h({b}) { if (b) { return; } k(() => { g(); }); if (b) g(); }",
			"function f(a) {}   function h({b}) { if (b) { return; } k(() => {}); if (b) g(); }",
		},
		{Python, "def f(a):\n    g('''\n''')\ndef h(b):\n    return b or b\n", "def f(a):\n    pass\ndef h(b):\n    return b or b\n"},
		{Rust, "fn f<'a>() { g(r#\"\"}\"#, '}'); } fn h() { o.is_some() || o.is_none() }", "fn f<'a>() {} fn h() { o.is_some() || o.is_none() }"},
		{C, "int f() { g(); }\nint h() { return 0 && a; }", "int f() {}\nint h() { return 0 && a; }"},
		{C, "#if A\nint f() {\n#else\nint g() {\n#endif\n}", "#if A\nint f() {\n#else\nint g() {\n#endif\n}"},
	} {
		if got := c.skim(c.source); got != c.want {
			t.Errorf("%s\n got: %s\nwant: %s", c.source, got, c.want)
		}
	}
}
