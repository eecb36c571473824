package analysis_test

import (
	"strings"
	"testing"

	"github.com/boolsp/boolsp/analysis"
)

// firstFix returns the title of the preferred fix of the first finding, and the text after it.
func firstFix(t *testing.T, path string, language analysis.Language, source string) (title, after string) {
	t.Helper()
	file := must(workspace.Open(t.Context(), path, language, source, analysis.Options{}))
	findings := must(file.Findings(t.Context()))
	if len(findings) == 0 || len(findings[0].Fixes) == 0 {
		t.Fatalf("no fix for %s", source)
	}
	fix := findings[0].Fixes[0]
	return fix.Title, apply(source, fix.Edits)
}

func TestThePreferredFixOnlyDeletes(t *testing.T) {
	t.Parallel()
	source := `function f(user, page, size) {
  return Boolean(
    user.admin && size > 5
      || user.owner && size > 5
      || user.editor && size > 5 && size > 3
      || page.public
  );
}`
	title, after := firstFix(t, "", "javascript", source)
	if title != "Remove `size > 3`" || after != strings.Replace(source, " && size > 3", "", 1) {
		t.Errorf("%s gives\n%s", title, after)
	}
}

func TestAHeaderReadsAlikeWhateverTheEditorCallsIt(t *testing.T) {
	t.Parallel()
	const function = "int f(int a) { if (a || !a) return 2; }\n"
	for source, want := range map[string]string{function: "if (1)", "namespace n {}\n" + function: "if (true)"} {
		for _, language := range []analysis.Language{"c", "cpp"} {
			if _, after := firstFix(t, "a.h", language, source); !strings.Contains(after, want) {
				t.Errorf("as %s: got %s, want %s", language, after, want)
			}
		}
	}
}

func TestATitleSaysWhatIsLeftUnused(t *testing.T) {
	t.Parallel()
	for source, want := range map[string]string{
		"fn f(a: bool, b: bool) -> bool { a || a && b }":                  "Remove `a && b` (leaves `b` unused)",
		`fn f(a: bool, b: bool) -> bool { println!("{b}"); a || a && b }`: "Remove `a && b`",
	} {
		if title, _ := firstFix(t, "", "rust", source); title != want {
			t.Errorf("%s: got %s, want %s", source, title, want)
		}
	}
}

func TestRewritesKeepToWhatTheCompilerReads(t *testing.T) {
	t.Parallel()
	for _, c := range []struct {
		language     analysis.Language
		source, want string
	}{
		{"rust", "fn f(x: u8, y: usize, b: bool) -> bool { !(x as usize >= y || b) }", "!(x as usize >= y) && !b"},
		{"rust", "fn f(x: i8, b: bool) -> bool { !(x>=-1 || b) }", "x< -1 && !b"},
		{"csharp", "class A { void F(int x, int y) { G(!(x >= y || x >= y), y > (x)); } }", "G((x < y), y > (x))"},
	} {
		rewrites := must(open(t, c.language, c.source).Rewrites(t.Context(), analysis.Span{End: len(c.source)}, true))
		if len(rewrites) == 0 || !strings.Contains(apply(c.source, rewrites[0].Edits), c.want) {
			t.Errorf("%s: got %+v, want %s", c.source, rewrites, c.want)
		}
	}
}

func TestUnsafeFixesKeepTheBuild(t *testing.T) {
	t.Parallel()
	const source = `function f(a: boolean, k: "a" | "b") { if (!a || a && k === "b") return; use(k.length); }`
	file := open(t, "typescript", source)
	if found := brief(t, file, source); !strings.HasSuffix(found, "review") {
		t.Fatalf("found %q", found)
	}
	if after := fixed(t, file, analysis.FixOptions{All: true, Unsafe: true}); after != source {
		t.Errorf("got %s", after)
	}
}
