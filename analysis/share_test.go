package analysis_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/boolsp/boolsp/analysis"
	"github.com/boolsp/boolsp/engine"
)

func TestGroups(t *testing.T) {
	for source, want := range map[string]string{
		"f = ab\nh = c\ng = b + d\nshare g, f":             "[g f][a b d] [h][c]",
		"share f, g\nf = ab\ng = a":                        "[f g][a b]",
		"f(b, a) = ab\ng(c, a) = a + c\nshare f, g":        "[f g][b a c]",
		"vars z, y, x\nf = xy\ng = yz\nshare f, g":         "[f g][z y x]",
		"f = a\ng = b\nh = a + +\nshare f, g, h":           "[f g][a b]",
		"f = a\ng = b\nh = c\nk = d\nshare f,k\nshare g,h": "[f k][a d] [g h][b c]",
	} {
		functions, _, _ := open(t, analysis.Bool, source).Functions(t.Context())
		var got []string
		for _, g := range must(analysis.Groups(functions, true)) {
			got = append(got, fmt.Sprint(g.Names)+fmt.Sprint(g.Inputs))
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%q has the groups %s, want %s", source, got, want)
		}
		if apart := must(analysis.Groups(functions, false)); len(apart) != len(functions) {
			t.Errorf("%q has %d groups without sharing", source, len(apart))
		}
	}
}

// A shared minimum has terms that are not prime for each output, so a finding on those would undo it.
func TestSharedMinimaHaveNoFindings(t *testing.T) {
	for form, list := range map[engine.Form]string{engine.SOP: "m", engine.POS: "M"} {
		g := groupOf(t, fmt.Sprintf("vars a,b,c,d\nf = %s(2,4,10-13)\ng = %[1]s(4,5,10,11,13)\nh = %[1]s(1-3,10-12)\nshare f, g, h", list))
		for _, cover := range must(g.Minimize(t.Context(), engine.Options{Form: form, Forms: 9})).Forms {
			apart := strings.Join(g.Statements(cover, form), "\n")
			if brief(t, open(t, analysis.Bool, apart), apart) == "" {
				t.Errorf("nothing is found in\n%s", apart)
			}
			together := apart + "\nshare f, g, h"
			if found := brief(t, open(t, analysis.Bool, together), together); found != "" {
				t.Errorf("%s in\n%s", found, together)
			}
		}
	}
	const needless = "f = a + ab\ng = ab\nshare f, g"
	if got, want := brief(t, open(t, analysis.Bool, needless), needless), "warning redundant-term «ab»"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestSummaryOfAShare(t *testing.T) {
	file, at := cursor(t, analysis.Bool, "f = ab + a'c\ng = ab + a'b'c\nsh‸are f, g")
	expectText(t, rendered(t, must(file.Summary(t.Context(), at.Start)).Page(analysis.Markdown)),
		"Shared terms of f, g (a, b, c)", "Minimal SOP (3 terms, 7 literals):\nf = ", "\ng = a'b'c + ab\n")
}
