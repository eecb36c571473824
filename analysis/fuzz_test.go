package analysis_test

import (
	"go/parser"
	"go/token"
	"slices"
	"strings"
	"testing"

	"github.com/boolsp/boolsp/analysis"
	"github.com/boolsp/boolsp/analysis/internal/lang/langtest"
	"github.com/boolsp/boolsp/engine"
)

// exercise makes every request of a text, checks that the edits fit it, and returns it after `fix --all`.
func exercise(t *testing.T, language analysis.Language, source string) string {
	file, whole := open(t, language, source), analysis.Span{End: len(source)}
	for _, unread := range must(file.Coverage(t.Context())).Unread {
		if strings.Contains(unread.Message, "which is a bug") {
			t.Fatal(unread.Message)
		}
	}
	fixes := must(file.Rewrites(t.Context(), whole, true))
	for _, f := range must(file.Findings(t.Context())) {
		if f.Span.Start < f.Context.Start || f.Span.End < f.Span.Start || f.Context.End < f.Span.End ||
			len(source) < f.Context.End {
			t.Fatalf("the spans of %+v are out of order", f)
		}
		fixes = append(fixes, f.Fixes...)
		must(file.Summary(t.Context(), f.Span.Start))
	}
	fixes = append(fixes,
		must(file.Conversions(t.Context(), analysis.Span{Start: len(source) / 2, End: len(source)}, false))...)
	must(file.Costs(t.Context()))
	method := engine.Methods()[len(source)%len(engine.Methods())]
	if page, err := file.Explain(t.Context(), whole, method, engine.Form(len(source)/8%2)); err == nil &&
		!strings.Contains(page, "## Result") {
		t.Fatalf("the derivation has no result:\n%s", page)
	}
	if fix, err := file.Minimize(t.Context(), whole, engine.SOP); err == nil {
		fixes = append(fixes, fix)
	}
	if sheet, err := file.Sheet(t.Context(), whole); err == nil && len(sheet.Forms) > 0 && sheet.Forms[0].Maps != nil {
		parseXML(t, sheet.Forms[0].Maps[0])
	}
	for _, inlay := range must(file.Inlays(t.Context(), whole)) {
		fixes = append(fixes, inlay.Fix)
	}
	for _, fix := range fixes {
		end := 0
		for _, e := range fix.Edits {
			if e.Start < end || e.End < e.Start || len(source) < e.End {
				t.Fatalf("the edits of %+v are out of order", fix)
			}
			end = e.End
		}
	}
	return fixed(t, file, analysis.FixOptions{All: true})
}

func FuzzBool(f *testing.F) {
	for _, c := range boolErrors {
		f.Add(c[0][:min(len(c[0]), 80)] + "\ny = ab + abc + # note\n a'c + dc(d)\nz = y0 || y0 && !(en ^ y0)")
	}
	for _, c := range doubtfulFormulas {
		f.Add(c[0])
	}
	f.Add("t = a + ab\ng(a) = t")
	f.Fuzz(func(t *testing.T, source string) {
		checkFormat(t, source)
		editor, at := editorOf(t, source), len(strings.ToValidUTF8(source[:len(source)/2], ""))
		editor.Completions(at)
		editor.Declaration(at)
		editor.Symbols()
		editor.Folds()
		editor.Tokens()
		if edits, err := editor.Rename(t.Context(), at, "en"); err == nil {
			apply(source, edits)
		}
		before, problems, _ := open(t, analysis.Bool, source).Functions(t.Context())
		after, left, _ := open(t, analysis.Bool, exercise(t, analysis.Bool, source)).Functions(t.Context())
		// A fix may mend a later statement, by dropping a variable that is not among its parameters.
		if mended := len(problems) - len(left); mended > 0 && len(after) > len(before) &&
			len(after) <= len(before)+mended {
			return
		}
		if len(after) != len(before) {
			t.Fatalf("%d functions have become %d", len(before), len(after))
		}
		groups, _ := analysis.Groups(before, true)
		for _, g := range groups {
			if maps, err := g.KMaps(t.Context(), engine.Options{Budget: 100_000}); err == nil {
				parseXML(t, analysis.SVG(maps))
			}
		}
		for i, function := range before {
			if d, err := function.Compare(t.Context(), after[i]); d != nil {
				t.Fatalf("%s has changed at %+v, %v", function.Name, d, err)
			}
		}
	})
}

func FuzzGo(f *testing.F) {
	for _, fixture := range langtest.Load(f, "internal/lang/golang/testdata/*") {
		f.Add(fixture.Source)
	}
	parses := func(source string) bool {
		_, err := parser.ParseFile(token.NewFileSet(), "", source, parser.SkipObjectResolution)
		return err == nil
	}
	f.Fuzz(func(t *testing.T, source string) {
		if after := exercise(t, analysis.Go, source); parses(source) && !parses(after) {
			t.Fatalf("it no longer parses:\n%s", after)
		}
	})
}

// FuzzPrograms gives each text to the front end that the first argument picks.
func FuzzPrograms(f *testing.F) {
	languages := []analysis.Language{"c", "cpp", "csharp", "java", "javascript", "python", "rust", "typescript",
		"typescriptreact", "php", "vue", "svelte"}
	for _, folder := range []string{
		"buildcond", "c", "csharp", "java", "javascript", "python", "rust", "php", "component",
	} {
		for _, fixture := range langtest.Load(f, "internal/lang/"+folder+"/testdata/*") {
			if i := slices.Index(languages, fixture.Language); i >= 0 {
				f.Add(uint8(i), fixture.Source)
			}
		}
	}
	f.Fuzz(func(t *testing.T, language uint8, source string) {
		exercise(t, languages[int(language)%len(languages)], source)
	})
}

func FuzzVerilog(f *testing.F) {
	for _, fixture := range langtest.Load(f, "internal/lang/verilog/testdata/*") {
		f.Add(fixture.Source)
	}
	f.Add("module m(" + ports + ");\nwire n [0:3];\nassign z = n[1] | a & ~b | x == 2'd1 && (c ? a & a : b);\nalways @* if (a || a) q <= !x;\nendmodule")
	f.Fuzz(func(t *testing.T, source string) { exercise(t, "verilog", source) })
}

// FuzzBuildConditions puts a text where each of the languages has the conditions that choose what is built.
func FuzzBuildConditions(f *testing.F) {
	f.Add("defined(A) || defined A && (B > 1 /* c */ || !C) \\\n || B > 2")
	f.Add("a && !b || (a && c) || a")
	f.Add(`any(a, all(a, not(b = "c")), all())`)
	f.Fuzz(func(t *testing.T, condition string) {
		exercise(t, "c", "#if "+condition+"\n#endif\n")
		exercise(t, "csharp", "#if "+condition+"\n#endif\n")
		exercise(t, "rust", "#[cfg("+condition+")]\nfn f() {}\n")
		exercise(t, analysis.Go, "//go:build "+condition+"\n\npackage p\n")
	})
}

func FuzzCSV(f *testing.F) {
	f.Add("Title\n\"A[1..0]\",,|,y,z\n0,x,|,1,\n1,1,|,0,-\nelse,,,0,1\n")
	f.Add("sep=;\r\na;b;y\r\n0;0;TRUE\r\n# c\r\n-;1;0\r\n")
	f.Fuzz(func(t *testing.T, source string) { exercise(t, analysis.CSV, source) })
}

func FuzzPLAFixes(f *testing.F) {
	f.Add(".i 2\n.o 2\n.p 3\n.type fr\n1- 10 # c\n11\n1~\n0- 01\n.e")
	f.Add(".i 3\n.o 1\n.ilb a b c\n.ob y\n.phase 1\n1-- 1\n11-|1\n001 -\n")
	f.Fuzz(func(t *testing.T, source string) {
		before, _, _ := analysis.ReadPLA(t.Context(), source)
		after, _, _ := analysis.ReadPLA(t.Context(), exercise(t, analysis.PLA, source))
		if !slices.EqualFunc(before, after,
			func(f, g *analysis.Function) bool { return must(f.Compare(t.Context(), g)) == nil }) {
			t.Fatal("the fixes have changed the PLA")
		}
	})
}
