package analysis_test

import (
	"fmt"
	"math/rand/v2"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/boolsp/boolsp/analysis"
)

// A page is a long file of numbered units. Each has a condition at COND, and some use an earlier unit.
type page struct {
	language         analysis.Language
	head, unit, tail string
	conditions       []string
}

var (
	inC = []string{"a || b", "a || a && b", "a && b || a && c", "b && !b", "c", "!c && a", "x > 1 && x > 3", "a &&",
		"f0(a, b, c, x) || f0(a, b, c, x)"}
	pages = []page{
		{analysis.Bool, "vars a, b, c, d\nassume !(c && d)\n",
			"# the unit #N\nf#N = COND\nassert f#N + a == f#N\nb + bd # boolsp:ignore\nb + bc\n", "share f1, f2\n",
			[]string{"a + b", "a + ab", "ab + ab'", "cd + a", "f0 + a", "m(1, 3)", "(a",
				"ab + a'c + bc # boolsp:ignore"}},
		{analysis.Go, "package p\n\ntype T int\n\n", "// f#N is a unit.\nfunc f#N(a, b, c bool, x T) bool {\n\tif c {\n\t\treturn a\n\t}\n\treturn COND\n}\n\n", "", inC},
		{"typescript", "", "// A unit.\nexport function f#N(a: boolean, b: boolean, c: boolean, x: number) {\n  if (c) return a;\n  if (COND) g();\n}\n", "", inC},
		{"javascript", "(function () {\n", "it('#N', (a, b, c, x) => {\n  if (c) return a;\n  if (COND) g();\n  g(1, 2, 3);\n});\n", "})();\n", inC},
		{"java", "class A {\n", "  /** A unit. */\n  void f#N(boolean a, boolean b, boolean c, int x) {\n    if (c) return;\n    if (COND) g();\n  }\n", "}\n", inC},
		{"php", "<?php\n", "function f#N($a, $b, $c) {\n  if ($c) return;\n  if (COND) { ?>x<?php }\n}\n", "",
			[]string{"$a || $b", "$a || $a && $b", "$b && !$b", "$c", "!$c && $a", "$a &&"}},
		{"vue", "<script>\n", "function f#N(a, b, c, x) {\n  if (c) return a;\n  if (COND) g();\n}\n",
			"</script>\n<template><p v-if=\"a || a && b\"/></template>\n", inC},
		{"svelte", "", "{#if c}#N{:else if COND}<p onclick={() => { if (a) g(); }}/>{/if}\n", "", inC},
		{"python", "class A:\n", "    @unit\n    def f#N(self, a: bool, b: bool, c: bool):\n        if c: return\n        if COND: g()\n\n", "",
			[]string{"a or b", "a or a and b", "b and not b", "c", "not c and a"}},
	}
)

func (p page) text(conditions []string) string {
	var text strings.Builder
	for i, condition := range conditions {
		text.WriteString(strings.NewReplacer("#N", fmt.Sprint(i), "COND", condition).Replace(p.unit))
	}
	return p.head + text.String() + p.tail
}

var withoutFixes = cmp.Options{
	cmpopts.IgnoreFields(analysis.Finding{}, "Fixes"), cmpopts.EquateEmpty(), cmp.AllowUnexported(analysis.Finding{}),
}

// TestDraftsAgreeWithAFreshCheck changes one unit at a time, which no other uses, so even the quick draft has to be
// right.
func TestDraftsAgreeWithAFreshCheck(t *testing.T) {
	for _, p := range pages {
		t.Run(string(p.language), func(t *testing.T) {
			t.Parallel()
			r, conditions := rand.New(rand.NewPCG(1, 2)), slices.Repeat(p.conditions[:1], 160)
			draft := must(open(t, p.language, p.text(conditions)).Draft(t.Context()))
			for range 24 {
				unit := 3 + r.IntN(len(conditions)-3)
				conditions[unit] = p.conditions[r.IntN(len(p.conditions))]
				if p.language == analysis.Go && r.IntN(2) == 0 {
					conditions[unit] += "\n"
				}
				source := p.text(conditions)
				file := open(t, p.language, source)
				want := must(file.Findings(t.Context()))
				draft = must(draft.Revise(t.Context(), source, &analysis.Backlog{Patience: time.Hour}))
				if draft == nil {
					t.Fatal("the whole file had to be read")
				}
				for name, got := range map[string]*analysis.Draft{"revised": draft,
					"whole": must(file.Draft(t.Context()))} {
					if diff := cmp.Diff(want, got.Findings(), withoutFixes); diff != "" {
						t.Fatalf("after unit %d became %q, the %s draft differs (-want +got)\n%s", unit,
							conditions[unit], name, diff)
					}
				}
				for _, f := range want[:min(1, len(want))] {
					if diff := cmp.Diff(must(file.Summary(t.Context(), f.Span.Start)),
						must(draft.Summary(t.Context(), f.Span.Start))); diff != "" {
						t.Fatalf("the summary differs (-want +got)\n%s", diff)
					}
				}
			}
		})
	}
}

func TestRevisingGoTakesTheTypesOfTheSavedPackage(t *testing.T) {
	t.Parallel()
	p, dir := pages[1], t.TempDir()
	conditions := slices.Repeat([]string{"a"}, 100)
	writeFiles(t, dir, map[string]string{"p.go": p.text(conditions)})
	draft := must(must(workspace.Open(t.Context(), filepath.Join(dir, "p.go"), p.language, p.text(conditions),
		analysis.Options{})).Draft(t.Context()))
	// That takes knowing that T is an integer.
	conditions[50] = "x > 1 && x < 2"
	got := must(draft.Revise(t.Context(), p.text(conditions), nil)).Findings()
	if len(got) != 1 || got[0].Rule != "constant-condition" {
		t.Errorf("got %+v", got)
	}
}

func TestPreviewIsTheTopOfTheFindings(t *testing.T) {
	t.Parallel()
	for _, p := range pages[:3] {
		source := p.text(slices.Repeat(p.conditions[1:2], 200))
		all, top := must(open(t, p.language, source).Findings(t.Context())), must(workspace.Preview(t.Context(), "",
			p.language, source, analysis.Options{}))
		if len(top) == 0 || len(top) == len(all) || !cmp.Equal(top, all[:len(top)], withoutFixes) {
			t.Errorf("%s: got %+v", p.language, top)
		}
	}
}

func TestHardConditionsFollow(t *testing.T) {
	t.Parallel()
	wide := "g = " + strings.Join(strings.Fields("x1 x2 x3 x4 x5 x6 x7 x8 x9 x1"), " || ")
	source, w := wide+"\nf = a + ab\n", analysis.NewWorkspace()
	count := func(source string, b *analysis.Backlog) string {
		file := must(w.Open(t.Context(), "", analysis.Bool, source, analysis.Options{})).Postponing(b)
		return fmt.Sprint(len(must(file.Draft(t.Context())).Findings()),
			len(must(file.Inlays(t.Context(), analysis.Span{End: len(source)}))), len(must(file.Costs(t.Context()))))
	}
	for _, want := range []string{"1 1 1", "2 1 2"} {
		b := &analysis.Backlog{}
		if got := count(source, b); got != want || b.Len() == 0 {
			t.Fatalf("without patience, the findings, inlays and costs are %s, want %s and a backlog", got, want)
		}
		for b.Len() > 0 {
			b.Next(t.Context())
		}
	}
	// The answers outlast a move, but not an assumption that bears on them.
	if b := (&analysis.Backlog{}); count("h = p + q\n\n"+source, b) != "2 2 3" || b.Len() > 0 {
		t.Error("the work was not kept")
	}
	if b := (&analysis.Backlog{}); count("assume !x2\n"+source, b) != "1 1 1" {
		t.Error("an answer was kept although its condition has changed")
	}
}

// FuzzCache holds what comes from the cache, after one text, to what a fresh workspace says of another.
func FuzzCache(f *testing.F) {
	f.Add("t = a + b\nf = t + a\ng = m(1, 2)\nassert t == f",
		"t = a b\nf = t + a\nvars p, q\ng = m(1, 2)\nassert t == f", false)
	f.Add("assume a -> b\nf = a + b\ng = ab + c\nh = ab + abc",
		"assume b -> a\nf = a + b\ng = ab + c\nh = ab + abc\nshare g, h", false)
	f.Add("ABCDEFGHI + A", "x + y\nABCDEFGHI + A", false)
	f.Add("if a { return }; if a && b || x > 1 && x > 2 {}",
		"x := 1.5\nif !a { return }\nif a && b || x > 1 && x > 2 {}", true)
	f.Fuzz(func(t *testing.T, first, second string, inGo bool) {
		language, w := analysis.Bool, workspace
		if inGo {
			language, first, second = analysis.Go, goProgram(first), goProgram(second)
		} else {
			w = analysis.NewWorkspace()
		}
		answers := func(w *analysis.Workspace, source string) []any {
			file := must(w.Open(t.Context(), "", language, source, analysis.Options{}))
			found := must(file.Draft(t.Context())).Findings()
			if diff := cmp.Diff(must(file.Findings(t.Context())), found, withoutFixes); diff != "" {
				t.Fatalf("the draft differs (-want +got)\n%s", diff)
			}
			summary := fmt.Sprintf("%+v", must(file.Summary(t.Context(), len(source))))
			return []any{must(file.Inlays(t.Context(), analysis.Span{End: len(source)})), must(file.Costs(t.Context())),
				summary}
		}
		answers(w, first)
		if diff := cmp.Diff(answers(analysis.NewWorkspace(), second), answers(w, second)); diff != "" {
			t.Fatalf("(-want +got)\n%s", diff)
		}
	})
}

// FuzzRevise makes any edit. The draft may then lag behind, but has to fit the text.
func FuzzRevise(f *testing.F) {
	var drafts []*analysis.Draft
	var sources []string
	for i, p := range pages {
		sources = append(sources, p.text(slices.Repeat(p.conditions[:2], 70)))
		drafts = append(drafts, must(open(f, p.language, sources[i]).Draft(f.Context())))
		f.Add(uint8(i), uint16(3000), uint8(40), "}\n/* `")
	}
	f.Fuzz(func(t *testing.T, which uint8, at uint16, length uint8, typed string) {
		draft, source := drafts[int(which)%len(pages)], sources[int(which)%len(pages)]
		start := int(at) % len(source)
		for _, next := range []string{source[:start] + typed + source[min(len(source), start+int(length)):], source} {
			draft = must(draft.Revise(t.Context(), next, nil))
			if draft == nil {
				return
			}
			for _, f := range draft.Findings() {
				for _, note := range append(f.Related, analysis.Note{Span: f.Span}) {
					if s := note.Span; s.Start < 0 || s.End < s.Start || len(next) < s.End {
						t.Fatalf("%+v lies outside the text", f)
					}
				}
			}
			must(draft.Summary(t.Context(), min(start, len(next))))
		}
	})
}

func TestHintsOnUnreadCodeFollowTheEdits(t *testing.T) {
	t.Parallel()
	p := pages[1]
	conditions := slices.Repeat([]string{"a"}, 100)
	draft := must(open(t, p.language, p.text(conditions)).Draft(t.Context()))
	for _, step := range []struct {
		unit              int
		condition, unread string
	}{
		{50, "a || b)", "return a || b)"},
		{10, "a && b", "return a || b)"},
		{50, "a || b", ""},
	} {
		conditions[step.unit] = step.condition
		source := p.text(conditions)
		draft = must(draft.Revise(t.Context(), source, nil))
		unread := ""
		for _, hint := range draft.Unread() {
			unread += source[hint.Span.Start:hint.Span.End]
		}
		if unread != step.unread || len(draft.Findings()) > 0 {
			t.Errorf("after %q, %q is unread and the findings are %+v", step.condition, unread, draft.Findings())
		}
	}
}
