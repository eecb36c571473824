package analysis_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/boolsp/boolsp/analysis"
	"github.com/boolsp/boolsp/engine"
)

func TestSetCellKeepsTheAuthorsText(t *testing.T) {
	const table = "table a b | y z  # note\n      0 0 | 0 1\n      1 - | 1 0  # wide\nelse 0\nend"
	for _, c := range []struct {
		language                   analysis.Language
		source, output, point, out string
	}{
		{analysis.Bool, "f(a,b) = m(1, 3)", "f", "10", "f(a,b) = m(1, 2, 3)"},
		{analysis.Bool, "f(a,b) = Σm(1,3)", "f", "11", "f(a,b) = Σm(1) + d(3)"},
		{analysis.Bool, "f(a,b) = Σm(1) + d(3) # mine", "f", "11", "f(a,b) = Σm(1) # mine"},
		{analysis.Bool, "f(a,b,c) = m(1-6) + d(0)", "f", "011", "f(a,b,c) = m(1-2, 4-6) + d(0, 3)"},
		{analysis.Bool, "f(a,b) = M(0, 2)", "f", "00", "f(a,b) = M(2)"},
		{analysis.Bool, "f(a,b) = M(0, 2)", "f", "01", "f(a,b) = M(0, 2) · d(1)"},
		{analysis.Bool, "f(a,b) = m()", "f", "01", "f(a,b) = m(1)"},
		{analysis.Bool, "f(a,b) = m(0, # first\n  1)", "f", "00", "f(a,b) = m( # first\n  1) + d(0)"},
		{analysis.Bool, "f = m(1) + d(7)", "f", "111", "f(A, B, C) = m(1)"},
		{analysis.Bool, "f(a,b) = m0 + m3", "f", "01", "f(a,b) = m(0, 1, 3)"},
		{analysis.Bool, table, "z", "00", strings.Replace(table, "0 1\n", "0 -\n", 1)},
		{analysis.Bool, table, "y", "01", strings.Replace(table, "0 1\n", "0 1\n      0 1 | 1 0\n", 1)},
		{analysis.Bool, table, "z", "11", strings.Replace(table, "1 - | 1 0", "1 0 | 1 0\n      1 1 | 1 1", 1)},
		{analysis.Bool, "table p | q\r\n F | T\r\n T | F\r\nend", "q", "1", "table p | q\r\n F | T\r\n T | T\r\nend"},
		{analysis.Bool, "table n[1:0] | y\n - | 0\nend", "y", "10", "table n[1:0] | y\n 0- | 0\n 10 | 1\n 11 | 0\nend"},
		{analysis.PLA, ".i 2\n.o 1\n.ob y\n.p 1\n1- 1\n.e\n", "y", "01", ".i 2\n.o 1\n.ob y\n.p 2\n01 1\n1- 1\n.e\n"},
		{analysis.PLA, ".i 1\n.o 1\n.ob y\n.e\n", "y", "1", ".i 1\n.o 1\n.ob y\n1 1\n.e\n"},
		{analysis.PLA, ".i 1\n.o 1\n.ob y\n.type f\n1 1\n", "y", "1", ".i 1\n.o 1\n.ob y\n.type fd\n1 -\n"},
		{analysis.PLA, ".i 1\n.o 2\n.ob y z\n- 11\n1 -0\n", "y", "1", ".i 1\n.o 2\n.ob y z\n0 11\n1 01\n"},
		{analysis.CSV, "a;b;y\n0;0;0\n0;1;1\n1;0;1\n1;1;0\n", "y", "11", "a;b;y\n0;0;0\n0;1;1\n1;0;1\n1;1;1\n"},
	} {
		file := must(analysis.NewWorkspace().Open(t.Context(), "", c.language, c.source, analysis.Options{}))
		fix, err := file.SetCell(t.Context(), analysis.Span{}, c.output, c.point, "")
		if got := apply(c.source, fix.Edits); err != nil || got != c.out {
			t.Errorf("%q at %s gives %q, %v; want %q", c.source, c.point, got, err, c.out)
		}
	}
}

func TestSetCellInMarkdownAndInAShare(t *testing.T) {
	const prose = "So $f(a,b) = m(1) + d(3)$ holds."
	at := analysis.Span{Start: strings.Index(prose, "3"), End: strings.Index(prose, "3")}
	file := must(analysis.NewWorkspace().OpenExcerpt(t.Context(), "markdown", prose, at, analysis.Options{}))
	fix := must(file.SetCell(t.Context(), at, "f", "11", ""))
	if got := apply(prose, fix.Edits); got != "So $f(a,b) = m(1)$ holds." {
		t.Errorf("got %q", got)
	}
	const shared = "f(a,b) = m(3)\ng(b) = m(1)\nshare f, g"
	file = must(analysis.NewWorkspace().Open(t.Context(), "", analysis.Bool, shared, analysis.Options{}))
	fix = must(file.SetCell(t.Context(), analysis.Span{Start: len(shared), End: len(shared)}, "g", "10", "1"))
	if got := apply(shared, fix.Edits); !strings.Contains(got, "g(b) = m(0, 1)") {
		t.Errorf("got %q", got)
	}
}

func TestSetCellSaysWhyNot(t *testing.T) {
	for marked, want := range map[string]string{
		"f = ‸a + b":                       "`f` is a formula",
		"assume !(a b)\nf(a,b) = ‸m(1)":    "an `assume` rules minterm 3 out",
		"g(a,b) = ‸m(1)":                   "there is no output `f`",
		"f(a,b,c) = ‸m(1)":                 "there is no cell 11",
		"f(a,b,c,d,e,g,h) = ‸m(1)":         "up to 6 variables",
		"f(a,b) = ‸m(1) + dc(ab) # a mix.": "`f` is a formula",
	} {
		file, at := cursor(t, analysis.Bool, marked)
		if _, err := file.SetCell(t.Context(), at, "f", "11", ""); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q gives %v", marked, err)
		}
	}
}

// A model of plain strings is the oracle: whatever is clicked, the file says what the model does.
func TestAnyRunOfClicksChangesOnlyItsCells(t *testing.T) {
	t.Parallel()
	const pla = ".i 3\n.o 2\n.ob f g\n"
	for source, language := range map[string]analysis.Language{
		"f(a,b,c) = m(1-3, 6) + d(7)": analysis.Bool,
		"f = Σ(0,5)":                  analysis.Bool,
		"f(a,b,c) = ΠM(0,4) · d(1)":   analysis.Bool,
		"table a b c | f g\n1 - - | 1 0\n- 0 1 | 1 -\nelse -\nend":   analysis.Bool,
		"table n[1:0] e | f g\n - 0 | 0 0\n 1- 1 | 1 x\nelse 0\nend": analysis.Bool,
		"table a b c | f g\nelse 1\nend":                             analysis.Bool,
		pla + ".p 3\n1-- 10\n-1- 11\n0-1 -0\n.e":                     analysis.PLA,
		pla + ".type fr\n1-- 10\n01- 0~\n":                           analysis.PLA,
		pla + ".type r\n1-- 01\n-1- 00\n":                            analysis.PLA,
		"a,b,c,f\n0,-,-,1\n1,-,-,0\n":                                analysis.CSV,
	} {
		r := rand.New(rand.NewPCG(5, 6))
		var model []string
		for range 40 {
			file := must(analysis.NewWorkspace().Open(t.Context(), "", language, source, analysis.Options{}))
			functions, _, _ := file.Functions(t.Context())
			var columns []string
			for _, f := range functions {
				columns = append(columns, string(must(f.Logic.Table(t.Context()))))
			}
			if model != nil && !slices.Equal(columns, model) {
				t.Fatalf("%q has %q, want %q", source, columns, model)
			}
			output, minterm := r.IntN(len(columns)), r.IntN(8)
			value := []string{"", "0", "1", "-"}[r.IntN(4)]
			point := fmt.Sprintf("%03b", minterm)
			fix, err := file.SetCell(t.Context(), analysis.Span{}, functions[output].Name, point, value)
			if err != nil {
				t.Fatalf("%q, output %d, minterm %d to %q: %v", source, output, minterm, value, err)
			}
			if value == "" {
				value = map[byte]string{'0': "1", '1': "-", '-': "0"}[columns[output][minterm]]
			}
			model = columns
			model[output] = model[output][:minterm] + value + model[output][minterm+1:]
			source = apply(source, fix.Edits)
		}
	}
}

func TestThePanelAppliesFormsToRows(t *testing.T) {
	for _, c := range []struct {
		language         analysis.Language
		marked, sop, pos string
	}{
		{
			analysis.Bool, "table a b | y ‸z\n0 0 | 0 0\n0 1 | 0 1\n1 0 | 0 1\n1 1 | 1 0\nend",
			"y(a, b) = ab\nz(a, b) = a'b + ab'", "y(a, b) = ab\nz(a, b) = (a + b)(a' + b')",
		},
		{analysis.PLA, "‸.i 2\n.o 1\n10 1\n11 1\n01 1\n", ".i 2\n.o 1\n1- 1\n-1 1\n", ".i 2\n.o 1\n.type r\n00 0\n"},
	} {
		file, at := cursor(t, c.language, c.marked)
		var got []string
		for _, form := range must(file.Sheet(t.Context(), at)).Forms {
			got = append(got, apply(strings.Replace(c.marked, "‸", "", 1), form.Fix.Edits))
		}
		if !slices.Equal(got, []string{c.sop, c.pos}) {
			t.Errorf("got %q", got)
		}
	}
}

func TestNewTermsComeInTheOrderOfTheirVariables(t *testing.T) {
	for source, want := range map[string]string{
		"f = A'B + A": "f = A + B", "f = A'B + AB' + AB": "f = A + B", "f = xy + a'b + a": "f = xy + a + b",
		"f = (B + A)(C + A')(C + A)": "f = AC + BC",
		"f = B + A + AB":             "f = B + A", // nothing is new, so the author's order holds
	} {
		file, at := cursor(t, analysis.Bool, "‸"+source)
		if got := apply(source, must(file.Minimize(t.Context(), at, engine.SOP)).Edits); got != want {
			t.Errorf("%s gives %s, want %s", source, got, want)
		}
	}
}

func TestWithRuleOff(t *testing.T) {
	for source, want := range map[string]string{
		"":                      "\n[rules]\nhazard = \"off\"\n",
		"cost = 'terms' # mine": "cost = 'terms' # mine\n\n[rules]\nhazard = \"off\"\n",
		"\uFEFF[rules] # ours\r\nlimit = 'hint'\r\n":             "\uFEFF[rules] # ours\r\nhazard = \"off\"\r\nlimit = 'hint'\r\n",
		"# hazard = 'info'\n[rules]\n'hazard' = 'error' # why\n": "# hazard = 'info'\n[rules]\n'hazard' = \"off\" # why\n",
		"rules = { limit = 'hint' }":                             "rules = { hazard = \"off\", limit = 'hint' }",
		"rules.limit = 'hint'\n":                                 "rules.limit = 'hint'\nrules.hazard = \"off\"\n",
		analysis.ConfigTemplate():                                analysis.ConfigTemplate() + "hazard = \"off\"\n",
	} {
		if got, err := analysis.WithRuleOff(source, "hazard"); err != nil || got != want {
			t.Errorf("%q gives %q, %v", source, got, err)
		}
	}
	for _, bad := range [][2]string{{"[rules", "hazard"}, {"", "x\" = 1\nhazard"}} {
		if got, err := analysis.WithRuleOff(bad[0], bad[1]); err == nil {
			t.Errorf("%q gives %q", bad, got)
		}
	}
}
