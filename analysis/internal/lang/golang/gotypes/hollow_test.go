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
	if quick.signature() != whole.signature() || !maps.Equal(quick.bodies(), whole.bodies()) {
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
	f.Add("// }\nvar a, b = [...]int{1, 2}, T{x: '}'}\nvar (\n\tc = func() struct{ d int } { return `}` }\n\te [len(g{1})]int\n)\n")
	f.Add("type t struct{ a int }\nfunc (t) f(x interface{ m() }) (y struct{ z int }) { /* { */ _ = \"\\\"{\" }\nconst n = len([2]int{1, 2})\n")
	f.Add("var t = [...]struct {\n\ta int\n}{{1}, {2}}\nvar x = [2]int{1, 2}\n")
	f.Fuzz(func(t *testing.T, declarations string) { checkOutline(t, "package p\n"+declarations) })
}
