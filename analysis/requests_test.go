package analysis_test

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/boolsp/boolsp/analysis"
)

// cursor opens a text in which ‸ marks a place.
func cursor(t *testing.T, language analysis.Language, marked string) (*analysis.File, analysis.Span) {
	t.Helper()
	if language == analysis.Go {
		marked = goProgram(marked)
	}
	at := strings.Index(marked, "‸")
	return open(t, language, strings.Replace(marked, "‸", "", 1)), analysis.Span{Start: at, End: at}
}

func TestRewriteTitles(t *testing.T) {
	t.Parallel()
	for _, c := range []struct {
		language analysis.Language
		text     string
		asked    bool
		want     []string
	}{
		{analysis.Bool, "‸f(a,b,c) = m(0,1,3,4,6,7)", false, []string{
			"Rewrite as minimal SOP: `a'b' + ac' + bc`, 3 terms, 6 literals",
			"Rewrite as minimal SOP: `a'c + ab + b'c'`, 3 terms, 6 literals",
			"Rewrite as minimal POS: `(a + b' + c)(a' + b + c')`, 2 terms, 6 literals",
		}},
		{analysis.Go, "x == 1 ‸&& !(u < v || w != \"\")", false, []string{
			"Rewrite as minimal SOP: `x == 1 && !(u < v) && w == \"\"`, 1 term, 3 literals",
			"Rewrite as minimal POS: `x == 1 && !(u < v) && w == \"\"`, 3 terms, 3 literals",
		}},
		{analysis.Go, "(a || b) ‸&& next()", true, []string{
			"Rewrite as minimal SOP: `a && next() || b && next()`, 2 terms, 4 literals (assumes `next()` has no side effects)",
			"Keep as minimal POS: `(a || b) && next()`, 2 terms, 3 literals",
		}},
		{analysis.Go, "‸a && p.ok || !a && q.ok", false, []string{
			"Keep as minimal SOP: `a && p.ok || !a && q.ok`, 2 terms, 4 literals",
			"Rewrite as minimal POS: `(!a || p.ok) && (a || q.ok)`, 2 terms, 4 literals",
		}},
		{analysis.Go, "‸a && p.ok || b && c", false, []string{
			"Keep as minimal SOP: `a && p.ok || b && c`, 2 terms, 4 literals",
		}},
		{analysis.Go, "‸a && p.ok || b && c", true, []string{
			"Keep as minimal SOP: `a && p.ok || b && c`, 2 terms, 4 literals",
			"Rewrite as minimal POS: `(a || b) && (a || c) && (p.ok || b) && (p.ok || c)`, 4 terms, 8 literals (assumes `p.ok` cannot fail)",
		}},
	} {
		file, span := cursor(t, c.language, c.text)
		var got []string
		for _, fix := range must(file.Rewrites(t.Context(), span, c.asked)) {
			got = append(got, fix.Title)
		}
		if !slices.Equal(got, c.want) {
			t.Errorf("%s: got %q, want %q", c.text, got, c.want)
		}
	}
}

func TestInlays(t *testing.T) {
	t.Parallel()
	source := "a + ab + ac\nok = ab\nf(a,b) = m(1) + d(3)  # list\ng = a + ab + dc(c)\nlater = b + bc\n"
	var got []string
	for _, inlay := range must(open(t, analysis.Bool, source).Inlays(t.Context(),
		analysis.Span{End: strings.Index(source, "later") - 1})) {
		got = append(got, strings.Split(source[inlay.Offset-4:inlay.Offset]+" ≡ "+inlay.Text, "\n")...)
	}
	if want := []string{"+ ac ≡ a", "d(3) ≡ b", "+ ab ≡ a"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestSummaries(t *testing.T) {
	t.Parallel()
	for marked, want := range map[string]string{
		"a && b |‸| !a && c":                  "[{!a && c true} {a && b true} {b && c false}] a && b || !a && c; (!a || b) && (a || c)",
		"‸!(a || b)":                          "[{!a && !b true}] !a && !b; !a && !b",
		"a || a && ‸b":                        "[{a true}] a; a",
		"next() ‸&& !next()":                  "[{AB' true}] AB'; AB' [{A next()} {B next()}]",
		"a ‸|| strings.Contains(w, `\n`)":     "[{A true} {B true}] A + B; A + B [{A a} {B strings.Contains(w, ` `)}]",
		"a && next() != (c ‸|| d)":            "[{c true} {d true}] c || d; c || d",
		"‸a && b":                             "",
		"a‸ && b":                             "",
		"x ‸> 1 && b":                         "",
		"a /* ‸&& */ && b":                    "",
		">use(‸1)\nif a || a && b { use(1) }": "",
	} {
		file, span := cursor(t, analysis.Go, marked)
		got := ""
		if s := must(file.Summary(t.Context(), span.Start)); s != nil {
			got = fmt.Sprintf("%v %s; %s", s.Primes, s.SOP.Text, s.POS.Text)
			if s.Legend {
				got += fmt.Sprint(" ", s.Variables)
			}
		}
		if got != want {
			t.Errorf("%q: got %q, want %q", marked, got, want)
		}
	}
}

func TestSummaryOfAHugeFunction(t *testing.T) {
	t.Parallel()
	file, span := cursor(t, analysis.Bool, "‸"+numbered("(x%[1]d + y%[1]d)", 40))
	s := must(file.Summary(t.Context(), span.Start))
	if s.PrimesErr == nil || s.SOP.Err == nil || !s.POS.Proven || s.POS.Cost != "40 terms, 80 literals" {
		t.Errorf("got %+v", s)
	}
}

func TestCancelledWorkIsNotKept(t *testing.T) {
	t.Parallel()
	file := open(t, analysis.Bool, "a + ab")
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := file.Findings(ctx); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v, want the cancellation", err)
	}
	if got := brief(t, file, "a + ab"); got != "warning redundant-term «ab»" {
		t.Errorf("afterwards it found %q", got)
	}
}
