package gotypes

import (
	"go/ast"
	"go/build"
	"go/printer"
	"go/token"
	"maps"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// checkOutline holds the quick way to an outline to the one by a whole parse.
func checkOutline(t *testing.T, text string) {
	t.Helper()
	quick := parseOutline(token.NewFileSet(), "", text)
	source, err := Parse(token.NewFileSet(), "", text, 0)
	if err != nil {
		return
	}
	whole := outline{source, text}
	spell := func(s outline) string {
		var out strings.Builder
		if err := printer.Fprint(&out, token.NewFileSet(), withoutImports(s.declarations())); err != nil {
			t.Fatal(err)
		}
		return out.String()
	}
	if quick.signature() != whole.signature() || !maps.EqualFunc(quick.bodies(), whole.bodies(), body.equal) {
		t.Errorf("the outline has other functions than the whole text:\n%s", text)
	}
	if spell(quick) != spell(whole) {
		t.Errorf("the outline is\n%s\nwant\n%s", spell(quick), spell(whole))
	}
}

// withoutImports returns the other declarations. A whole text seems to need more imports, for its function bodies.
func withoutImports(file *ast.File) []ast.Decl { return file.Decls[min(1, len(file.Imports)):] }

func TestOutlinesOfTheStandardLibrary(t *testing.T) {
	paths, _ := filepath.Glob(filepath.Join(build.Default.GOROOT, "src", "[r-u]*", "[a-c]*.go"))
	if len(paths) < 20 {
		t.Skip("the source of Go is not here")
	}
	for _, path := range paths {
		text, _ := os.ReadFile(path)
		checkOutline(t, string(text))
	}
}

func FuzzOutline(f *testing.F) {
	for _, declarations := range []string{
		"// }\nvar a, b = [...]int{1, 2}, T{x: '}'}\n",
		"var (\n\tc = func() struct{ d int } { return `}` }\n\te [len(g{1})]int\n)\n",
		"func (t) f(x interface{ m() }) (y struct{ z int }) { /* { */ _ = \"\\\"{\" }// end\n",
		"const n = len([2]int{1, 2}) / 2 /* a\nb */ func f() substruct { g() }\n",
		"var t = [...]struct {\n\ta int\n}{{1}, {2}}\nvar x = [2]int{1, 2}\n",
		"var t = [... /**/ ]q.\n// a\n// b\nT{{1}, {2}}\ntype s struct /**/ { a int }\n",
	} {
		f.Add(declarations)
	}
	f.Fuzz(func(t *testing.T, declarations string) { checkOutline(t, "package p\n"+declarations) })
}

func TestHollow(t *testing.T) {
	for text, want := range map[string]string{
		"var m = map[int]T{1: {x}} // a table": "var m = map[int]T{}  ",
		"var a = [...]T{{x}, {y}}":             "var a = [...]T{{}, {}}",
		"func f() struct{ n int } { g() }":     "func f() struct{ n int } {}",
		"func f() { g() }; func h() { if {":    "func f() { g() }; func h() { if {",
		"func f() { g() })":                    "func f() { g() })",
	} {
		if got, _, _ := hollow(text); got != want {
			t.Errorf("hollow(%q) = %q, want %q", text, got, want)
		}
	}
}
