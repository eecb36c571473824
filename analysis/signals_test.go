package analysis_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/boolsp/boolsp/analysis"
	"github.com/boolsp/boolsp/engine"
)

func TestRenameChangesAnInputInEveryFunction(t *testing.T) {
	t.Parallel()
	const table = "table a b | s c\n00 0 0\n11 0 1\nelse 1 0\nend"
	conversions := must(open(t, analysis.Bool, table).Conversions(t.Context(), analysis.Span{}, true))
	i := slices.IndexFunc(conversions, func(fix analysis.Fix) bool { return fix.Title == "Convert to a formula" })
	formulas := apply(table, conversions[i].Edits)

	edits := must(editorOf(t, formulas).Rename(t.Context(), strings.Index(formulas, "a"), "x"))
	if got, want := apply(formulas, edits), "s(x, b) = x'b + xb'\nc(x, b) = xb"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestRenameNeverJoinsTwoInputs(t *testing.T) {
	t.Parallel()
	for _, c := range []struct{ marked, name string }{
		{"f(‸a) = a\ng(b) = b", "b"},
		{"f(‸a) = a\ng = b", "b"},
		{"f = ‸a\ntable b | g\n- 1\nend", "b"},
		{"f = ‸a\ng = m(1)", "A"},
	} {
		source, at := unmark(c.marked)
		_, err := editorOf(t, source).Rename(t.Context(), at, c.name)
		if err == nil || !strings.Contains(err.Error(), "is taken") {
			t.Errorf("%q to %s: %v", c.marked, c.name, err)
		}
	}
}

func TestAFinishedWordHasNoCompletions(t *testing.T) {
	t.Parallel()
	for marked, wantAny := range map[string]bool{
		"done = a\ny = ab + d‸":              false,
		"z = a + b‸\nw = bc":                 false,
		"carry = x\ny = ca‸":                 false,
		"vars en, enable\ny = en‸":           false,
		"vars en, clk, enclkx\ny = enclk‸":   false,
		"f(ab, abc) = ab‸":                   false,
		"clock = a\nvars a, b, c‸":           false,
		"table a | y\n- 1\nend‸":             false,
		"f = a\nfast = b\nshare fast, f‸":    false,
		"assert‸":                            false,
		"carry = x\ny = car‸":                true,
		"vars enable\ny = en‸":               true,
		"f(enable) = e‸":                     true,
		"fast = a\nslow = b\nshare fast, s‸": true,
		"va‸":                                true,
	} {
		source, at := unmark(marked)
		if got := editorOf(t, source).Completions(at); len(got) > 0 != wantAny {
			t.Errorf("%q has the completions %+v", marked, got)
		}
	}
}

func TestARewriteSaysThatItDropsDontCares(t *testing.T) {
	t.Parallel()
	const says = "drops the don't-cares"
	for source, drops := range map[string]bool{
		"f(a, b, c, d) = m(0, 5, 7, 13) + d(15)": true,
		"f = [ab; a + b]":                        true,
		"f = ab + dc(a'b') + ac":                 true,
		"table a b | y\n11 1\n00 0\nelse -\nend": true,
		"f(a, b) = m(1, 3)":                      false,
		"f = ab + ac + dc(a'b')":                 false,
		"table a b | y\n11 1\nelse 0\nend":       false,
	} {
		file, whole := open(t, analysis.Bool, source), analysis.Span{End: len(source)}
		fixes := must(file.Rewrites(t.Context(), whole, true))
		fixes = append(fixes, must(file.Minimize(t.Context(), whole, engine.SOP)))
		for _, inlay := range must(file.Inlays(t.Context(), whole)) {
			fixes = append(fixes, inlay.Fix)
		}
		for _, form := range must(file.Sheet(t.Context(), whole)).Forms {
			if form.Fix != nil && strings.Contains(form.Note, says) != drops {
				t.Errorf("%q: the panel notes %q", source, form.Note)
			}
		}
		for _, fix := range fixes {
			if fix.Edits == nil {
				continue
			}
			left := strings.Contains(meaning(t, apply(source, fix.Edits)), "-")
			dropped := strings.Contains(meaning(t, source), "-") && !left
			if dropped != drops || strings.Contains(fix.Title, says) != drops {
				t.Errorf("%q: %q has dropped don't-cares: %v", source, fix.Title, dropped)
			}
		}
	}

	const two = "f = m(1) + d(3)\ng = a + ab"
	both := must(open(t, analysis.Bool, two).Minimize(t.Context(), analysis.Span{End: len(two)}, engine.SOP))
	if !strings.Contains(both.Title, says) {
		t.Errorf("the rewrite of both functions is called %q", both.Title)
	}
}
