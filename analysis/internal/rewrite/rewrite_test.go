package rewrite_test

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/boolsp/boolsp/analysis/internal/lang/infix/infixtest"
	"github.com/boolsp/boolsp/analysis/internal/rewrite"
	"github.com/boolsp/boolsp/analysis/internal/text"
	"github.com/boolsp/boolsp/engine"
)

func open(t *testing.T, source string) *rewrite.RuleContext {
	t.Helper()
	return rewrite.NewRuleContext(t.Context(), infixtest.Parse(t, source), engine.ByLiterals, 0)
}

func apply(source string, v *rewrite.Verified) string {
	return text.Apply(source, text.Span{End: len(source)}, v.Edits)
}

// allRewrites returns every deletion that verifies, the minimal forms and the shortest one.
func allRewrites(t *testing.T, rc *rewrite.RuleContext) []*rewrite.Verified {
	t.Helper()
	var all []*rewrite.Verified
	for gate := range rc.Root.All() {
		for i := 0; i < len(gate.Args) && gate.Junction(); i++ {
			if cut := rc.Cut(rewrite.Operand{Gate: gate, Index: i}); cut != nil {
				all = append(all, cut)
			}
		}
	}
	for _, form := range []engine.Form{engine.SOP, engine.POS} {
		result, err := rc.Minimize(rc.Root, form)
		if err != nil {
			t.Fatal(err)
		}
		all = append(all, rc.TwoLevel(rc.Root, result.Forms, form)...)
	}
	if shortest := rc.Shortest(); shortest != nil {
		all = append(all, shortest.Verified)
	}
	return all
}

func TestSafeRewritesBehaveTheSame(t *testing.T) {
	t.Parallel()
	rng := rand.New(rand.NewPCG(20, 0))
	seen := map[rewrite.Grade]int{}
	for range 500 {
		source := infixtest.Random(rng, 2+rng.IntN(6))
		want := infixtest.Behaviour(t, source)
		for _, v := range allRewrites(t, open(t, source)) {
			seen[v.Grade]++
			edited := apply(source, v)
			switch {
			case !v.Written():
				t.Fatalf("a rewrite of %s cannot be written", source)
			case v.Grade == rewrite.Safe && infixtest.Behaviour(t, edited) != want:
				t.Fatalf("%s is no safe rewrite of %s", edited, source)
			case v.Grade != rewrite.Safe && !strings.Contains(source, "f()"):
				t.Fatalf("%s is not taken for a safe rewrite of %s: %s", edited, source, v.Caveat)
			}
		}
	}
	if seen[rewrite.Safe] < 1000 || seen[rewrite.Assuming] < 100 {
		t.Errorf("too few rewrites came up: %v", seen)
	}
}

func TestShortestKeepsTheAuthorsOrderAndComments(t *testing.T) {
	t.Parallel()
	for source, want := range map[string]string{
		"c && b || c && a":             "c && (b || a)",
		"b && a || c && a":             "(b || c) && a",
		"a && x < 1 || x >= 2 && a":    "a && (x < 1 || x >= 2)",
		" a && b || /* why */ a && !b": " /* why */\n a",
		"f() && a || f() && b":         "",
		"a && b || c && !(x < 1 || b)": "",
	} {
		got := ""
		if shortest := open(t, source).Shortest(); shortest != nil {
			got = apply(source, shortest.Verified)
		}
		if got != want {
			t.Errorf("%s becomes %q, not %q", source, got, want)
		}
	}
}
