package analysis_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/boolsp/boolsp/analysis"
)

func TestRelatedInformationPointsAtTheBranches(t *testing.T) {
	t.Parallel()
	source := "def f(x, y):\n    if x is None:\n        return\n    if y > 3:\n        if x is None or y < 2:\n            pass\n"
	f := must(open(t, "python", source).Findings(t.Context()))[0]
	got := f.Message
	for _, note := range f.Related {
		got += " «" + source[note.Span.Start:note.Span.End] + "»"
	}
	if want := "`x is None or y < 2` is always false here, so its branch never runs: `x is None` was false on line 2 and " +
		"`y > 3` was true on line 4 «x is None» «y > 3»"; got != want {
		t.Errorf(" got: %s\nwant: %s", got, want)
	}
}

func TestEditorFeaturesSpeakEachLanguage(t *testing.T) {
	t.Parallel()
	for _, c := range []struct {
		language                analysis.Language
		frame, sum, pos, longer string
	}{
		{"javascript", "if (@) f();", "a && b || !c", "(a || !c) && (b || !c)", "a && b || !c || !c"},
		{"typescriptreact", "x = <p>{@ ? 1 : 2}</p>;", "a && b || !c", "(a || !c) && (b || !c)", "a && b || !c || !c"},
		{"python", "if @: f()", "a and b or not c", "(a or not c) and (b or not c)", "a and b or not c or not c"},
		{"c", "int f() { return @; }", "a && b || !c", "(a || !c) && (b || !c)", "a && b || !c || !c"},
		{"cpp", "bool f() { return @; }", "a and b or not c", "(a or not c) and (b or not c)", "a and b or not c or not c"},
		{"java", "class A { boolean f(boolean a, boolean b, boolean c) { return @; } }", "a && b || !c", "(a || !c) && (b || !c)", "a && b || !c || !c"},
		{"csharp", "class A { bool F() => @; }", "a && b || !c", "(a || !c) && (b || !c)", "a && b || !c || !c"},
		{"rust", "fn f() -> bool { @ }", "a && b || !c", "(a || !c) && (b || !c)", "a && b || !c || !c"},
		{"rust", "#[cfg(@)] fn f() {}", "any(all(a, b), not(c))", "all(any(a, not(c)), any(b, not(c)))", "any(all(a, b), not(c), not(c))"},
		{"c", "#if @\n#endif\n", "A && B || !C", "(A || !C) && (B || !C)", "A && B || !C || !C"},
		{"go", "//go:build @\n\npackage p\n", "(a && b) || !c", "(a || !c) && (b || !c)", "(a && b) || !c || !c"},
		{"systemverilog", "module m(input logic a, b, c, output z); assign z = @; endmodule", "a & b | ~c", "(a | ~c) & (b | ~c)", ""},
	} {
		source, at := strings.Replace(c.frame, "@", c.sum, 1), strings.Index(c.frame, "@")
		file := must(analysis.NewWorkspace().Open(t.Context(), "", c.language, source, analysis.Options{}))
		operator := at + max(strings.IndexAny(c.sum, "&"), strings.Index(c.sum, "and"), 0)
		if s := must(file.Summary(t.Context(), operator)); s == nil || s.PrimeCount != 2 || !s.Legend &&
			s.POS.Text != c.pos {
			t.Errorf("%s: the hover is %+v", source, s)
		}
		if _, err := file.Sheet(t.Context(), analysis.Span{Start: at, End: at}); err != nil {
			t.Errorf("%s: %v", source, err)
		}
		rewrites := must(file.Rewrites(t.Context(), analysis.Span{Start: at, End: at}, true))
		if len(rewrites) != 2 || !strings.Contains(rewrites[0].Title, "minimal SOP") ||
			apply(source, rewrites[1].Edits) != strings.Replace(c.frame, "@", c.pos, 1) {
			t.Errorf("%s: the rewrites are %+v", source, rewrites)
		}
		// An inlay carries an edit, and no edit of a circuit is safe.
		source = strings.Replace(c.frame, "@", c.longer, 1)
		if c.longer != "" {
			if inlays := must(open(t, c.language, source).Inlays(t.Context(),
				analysis.Span{End: len(source)})); len(inlays) != 1 || inlays[0].Text != c.sum {
				t.Errorf("%s: the inlays are %+v", source, inlays)
			}
		}
	}
}

func TestConditionsPastALimitAreNamed(t *testing.T) {
	t.Parallel()
	var operands []string
	for i := range 5000 {
		operands = append(operands, fmt.Sprint("x", i, " > ", i))
	}
	for condition, want := range map[string]string{
		strings.Join(operands, " || "):                                            "more than 1024 operands",
		"a || " + strings.Repeat("(", 20_000) + "a" + strings.Repeat(")", 20_000): "more than 1000 deep",
	} {
		for _, c := range [][2]string{{"javascript", "if (@) f();"}, {"rust", "fn f() -> bool { @ }"},
			{"c", "#if @\n#endif"}, {"verilog", "module m; assign z = @; endmodule"}} {
			// A workspace that knows a version of the file parses all of it.
			w, language := analysis.NewWorkspace(), analysis.Language(c[0])
			must(must(w.Open(t.Context(), "", language, c[1], analysis.Options{})).Rewrites(t.Context(),
				analysis.Span{}, true))
			file := must(w.Open(t.Context(), "", language, strings.Replace(c[1], "@", condition, 1),
				analysis.Options{}))
			found := must(file.Findings(t.Context()))
			if len(found) != 1 || found[0].Rule != "limit" || !strings.Contains(found[0].Message, want) {
				t.Errorf("%s: got %.300v, want %s", c[0], found, want)
			}
		}
	}
}
