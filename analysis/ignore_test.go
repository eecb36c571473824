package analysis_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/boolsp/boolsp/analysis"
)

func TestIgnoreComments(t *testing.T) {
	t.Parallel()
	const ab, cd = "warning redundant-term «ab»", "warning redundant-term «cd»"
	const unused = "hint unused-ignore «boolsp:ignore» review"
	const js = "warning redundant-term «a && b»"
	for _, c := range []struct {
		language     analysis.Language
		source, want string
	}{
		{"bool", "a + ab # boolsp:ignore\nc + cd", cd},
		{"bool", "# boolsp:ignore\r\na + ab\r\nc + cd", cd},
		{"bool", "\uFEFF// boolsp:ignore redundant-term\n# Why.\n\na + ab\nc + cd", cd},
		{"bool", "a + ab # boolsp:ignore not-minimal, redundant-term -- as in the book", "hint unused-ignore «not-minimal»"},
		{"bool", "a + ab # boolsp:ignore [redundant-term]", ""},
		{"bool", "a + ab # boolsp:ignore because it is clearer", ""},
		{"bool", "a + ab # boolsp:ignore not-minimal", ab + "; " + unused},
		{"bool", "a + ab # boolsp:ignore redundant-trem", ab + "; warning unknown-name «redundant-trem»"},
		{"bool", "a + ab # boolsp:ignore not_minimal", ab + "; warning unknown-name «not_minimal»"},
		{"bool", "a + ab # a comment with `boolsp:ignore-file` in it, or boolsp:ignore\nc + cd # boolsp:ignored", ab + "; " + cd},
		{"bool", "a + ab\nc + cd\n# boolsp:ignore-file", ""},
		{"bool", "a + ab\nx + x'\n# boolsp:ignore-file constant-condition", ab},
		{"bool", "# boolsp:ignore\nf = a +\n  ab", ""},
		{"bool", "f = a +\n  ab # boolsp:ignore", ""},
		{"bool", "assert a == b # boolsp:ignore failed-assertion", ""},
		{"pla", ".i 2\n.o 1\n1- 1\n11 1 # boolsp:ignore\n10 1\n", "warning redundant-term «10 1»"},
		{"go", "//go:build a || (a && b)\n\n/* boolsp:ignore-file */\npackage p", ""},
		{"go", "// boolsp:ignore\n//go:build a || (a && b)\n\npackage p", ""},
		{"javascript", "if (a || a && b) f('// boolsp:ignore');", js},
		{"javascript", "f(); // boolsp:ignore\nif (a || a && b) f();", unused + "; " + js},
		{"javascript", "/**\n * boolsp:ignore\n */\nif (a || a && b) f();", ""},
		{"javascript", "if (/*boolsp:ignore*/ a || a && b) f();", ""},
		{"javascriptreact", "<p>\n{/* boolsp:ignore */}\n{a && a && <b/>}\n</p>", ""},
		{"python", "if a or a and b:  # noqa  # boolsp:ignore\n  pass", ""},
		{"c", "#if A || A && B // boolsp:ignore\n#endif", ""},
		{"verilog", "module m(input a, b, output z);\n// boolsp:ignore\nassign z = a | a & b;\nendmodule", ""},
	} {
		file := open(t, c.language, c.source)
		if got := brief(t, file, c.source); got != c.want {
			t.Errorf("%q: got %q, want %q", c.source, got, c.want)
		}
		inlays := must(file.Inlays(t.Context(), analysis.Span{End: len(c.source)}))
		if c.want == "" && (fixed(t, file, analysis.FixOptions{All: true}) != c.source || len(inlays) > 0) {
			t.Errorf("%q is fixed, or has an inlay, all the same", c.source)
		}
	}
}

// suppressed returns a text after the fix that silences its first finding, which must be gone then.
func suppressed(t *testing.T, language analysis.Language, source string) string {
	file := open(t, language, source)
	before := must(file.Findings(t.Context()))
	if len(before) == 0 {
		return source
	}
	fix := must(file.Suppress(t.Context(), before[0]))
	after := apply(source, fix.Edits)
	// Around a syntax error, a comment may change what else the grammar makes out.
	same := func(f analysis.Finding) bool {
		if added := len(after) - len(source); f.Span.Start > fix.Edits[0].Start {
			f.Span.Start, f.Span.End = f.Span.Start-added, f.Span.End-added
		}
		return f.Rule == before[0].Rule && f.Span == before[0].Span
	}
	if left := must(open(t, language, after).Findings(t.Context())); fix.Edits != nil &&
		slices.ContainsFunc(left, same) {
		t.Errorf("%q still has %+v", after, left)
	}
	return after
}

func TestSuppress(t *testing.T) {
	t.Parallel()
	// What the fix adds stands between « and ».
	for _, c := range [][2]string{
		{"bool", "vars a, b\r\n«  # boolsp:ignore redundant-term\r\n»  f = a +\r\n ab"},
		{"bool", "\uFEFF«# boolsp:ignore redundant-term\n»a + ab"},
		{"bool", "a + (b"},
		{"csv", "a,y\n0,1\n"},
		{"go", "package p\nfunc f(a bool) bool {\n«\t// boolsp:ignore redundant-literal\n»\treturn a && a\n}"},
		{"go", "package p\nfunc f(a bool) { println(`\n`, «/* boolsp:ignore redundant-literal */ »a && a) }"},
		{"typescript", "«// boolsp:ignore redundant-literal\n»// @ts-ignore\nif (a && a) f();"},
		{"javascript", "s = `\n${«/* boolsp:ignore redundant-literal */ »a && a}`"},
		{"javascriptreact", "<p>\n{«/* boolsp:ignore redundant-literal */ »a && a}\n</p>"},
		{"c", "void f(int a) { \\\n if («/* boolsp:ignore redundant-literal */ »a && a) g(); }"},
		{"c", "void f(int a) {\n/* next */ g();\nif («/* boolsp:ignore redundant-literal */ »a && a) g(); }"},
		{"python", "def f(a):\n«    # boolsp:ignore redundant-literal\n»    if a and a: pass"},
		{"php", "<?php\n«// boolsp:ignore redundant-literal\n»if ($a && $a) f();"},
		{"php", "<p>\n<?php if («/* boolsp:ignore redundant-literal */ »$a && $a) f(); ?>"},
		{"vue", "<template>\n«  <!-- boolsp:ignore redundant-literal -->\n»  <p v-if=\"a && a\"/>\n</template>"},
		{"vue", "<template><p\n  v-if=\"«/* boolsp:ignore redundant-literal */ »a && a\"/>\n</template>"},
		{"svelte", "<script>\n«// boolsp:ignore redundant-literal\n»if (a && a) f();\n</script>"},
		{"python", "x = \\\n a and a«  # boolsp:ignore redundant-literal»"},
		{"python", "x = f'''{(\na and a\n)}'''"},
		{"rust", "«// boolsp:ignore redundant-term\n»#[cfg(any(a, all(a, b)))]\nfn f() {}"},
	} {
		before, rest, _ := strings.Cut(c[1], "«")
		added, after, _ := strings.Cut(rest, "»")
		if got := suppressed(t, analysis.Language(c[0]), before+after); got != before+added+after {
			t.Errorf("got %q, want %q", got, c[1])
		}
	}
}

func FuzzIgnore(f *testing.F) {
	f.Add("# boolsp:ignore not-minimal, x-y\n\na + ab // boolsp:ignore-file hazard\ntable a | y\n1 1\nend", false)
	f.Add("/* boolsp:ignore limit */ if (a || a) {\n  // eslint-disable-next-line\n  s = `\n${b && b}` }", true)
	f.Fuzz(func(t *testing.T, source string, script bool) {
		suppressed(t, map[bool]analysis.Language{false: analysis.Bool, true: "javascript"}[script], source)
	})
}

func TestUnusedIgnoreComments(t *testing.T) {
	t.Parallel()
	// The third text is what the fix leaves, if there is one.
	for _, c := range [][3]string{
		{"// «boolsp:ignore»\r\nif (a || b) f();", "javascript", "if (a || b) f();"},
		{"if (a || b) f(); // «boolsp:ignore» redundant-term as in the book\n", "javascript", "if (a || b) f();\n"},
		{"/* «boolsp:ignore-file» */\nif (a || b) f();", "javascript", "if (a || b) f();"},
		{"if (a && a) f(); // boolsp:ignore redundant-literal, «not-minimal»", "javascript"},
		{"if a or b:  # noqa  # «boolsp:ignore»\n  pass", "python"},
		{"<template>\n<!-- «boolsp:ignore» -->\n<p v-if='a'/></template>", "vue", "<template>\n<p v-if='a'/></template>"},
		{"// boolsp:ignore-file\n\n\nif (a && a) f();", "javascript"},
		{"// boolsp:ignore\nif (!(a === b)) f();", "javascript"},
		{"// boolsp:ignore\nif (a && (b || ) f();", "javascript"},
		{"// boolsp:ignore unused-ignore, redundant-term\nif (a || b) f();", "javascript"},
		{"ab + a'c # boolsp:ignore hazard", "bool"},
	} {
		source, want := strings.NewReplacer("«", "", "»", "").Replace(c[0]), ""
		if _, marked, found := strings.Cut(c[0], "«"); found {
			marked, _, _ = strings.Cut(marked, "»")
			want = "hint unused-ignore «" + marked + "»"
		}
		file := open(t, analysis.Language(c[1]), source)
		if got := brief(t, file, source); strings.TrimSuffix(got, " review") != want {
			t.Fatalf("%q: got %q, want %q", source, got, want)
		}
		left := ""
		if findings := must(file.Findings(t.Context())); findings != nil && findings[0].Fixes != nil {
			left = apply(source, findings[0].Fixes[0].Edits)
		}
		if left != c[2] {
			t.Errorf("%q becomes %q, want %q", source, left, c[2])
		}
	}
}
