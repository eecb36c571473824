package analysis_test

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/boolsp/boolsp/analysis"
	"github.com/boolsp/boolsp/engine"
)

// selection opens a text in which ‸ marks the cursor, or « and » a selection.
func selection(t testing.TB, language analysis.Language, marked string) (file *analysis.File, source string,
	span analysis.Span) {
	t.Helper()
	before, rest, _ := strings.Cut(strings.Replace(marked, "‸", "«»", 1), "«")
	selected, after, _ := strings.Cut(rest, "»")
	source, span = before+selected+after, analysis.Span{Start: len(before), End: len(before) + len(selected)}
	if language.Known() {
		return open(t, language, source), source, span
	}
	return must(workspace.OpenExcerpt(t.Context(), language, source, span, analysis.Options{})), source, span
}

func TestMinimize(t *testing.T) {
	t.Parallel()
	const sop, pos = engine.SOP, engine.POS
	for _, c := range []struct {
		language   analysis.Language
		form       engine.Form
		text, want string // want is the new text, or after ! a part of the error
		title      string // a part of it
	}{
		{"bool", sop, "f = a‸b + ab' + cd + cd'", "f = a + c", "Rewrite as minimal SOP: `a + c`, 2 terms, 2 literals"},
		{"bool", sop, "f = «ab + ab'» + cd + cd'", "f = a + cd + cd'", "`a`, 1 term"},
		{"bool", sop, "f = d«(a + b)(a + c)»", "f = d(a + bc)", ""},
		{"bool", sop, "f = «ab» + ab'", "f = ab + ab'", "Already a minimal SOP: 1 term, 2 literals"},
		{"bool", sop, "f = a«b + a»b'", "f = a", ""},
		{"bool", pos, "«f = ab + ac\n»g = ab + ab'", "f = a(b + c)\ng = ab + ab'", ""},
		{"bool", sop, "«f = a + ab\ng = a + b\nh = (\nk(x, y) = m(1, 3)»", "f = a\ng = a + b\nh = (\nk(x, y) = y", "Rewrite 2 conditions as minimal SOP; 1 in that form already"},
		{"bool", sop, "f = a\ng = a + ‸(b", "!line 2: `(` is never closed", ""},
		{"bool", sop, "f = a\ng = b\n‸share f, g", "!`share`", ""},
		{"bool", sop, "# ‸nothing", "!no condition", ""},
		{"go", sop, "package p\nfunc f(a, b, c bool) bool { return c && «(a || b) && (a || !b)» && b }", "package p\nfunc f(a, b, c bool) bool { return c && a && b }", ""},
		{"go", sop, "package p\nfunc f(a bool, g func() bool) { «println(a || a && a, g() && a || g() && !a || a)» }",
			"package p\nfunc f(a bool, g func() bool) { println(a, g() && a || g() && !a || a) }", "1 without a safe rewrite"},
		{"go", sop, "package p\nfunc f(a bool) { z := !a; «println(a || a && z, a && (a || z))» }",
			"package p\nfunc f(a bool) { z := !a; println(a, a && (a || z)) }", "1 without a safe rewrite"},

		{"markdown", sop, "So «ab + ab'» holds.", "So a holds.", ""},
		{"markdown", sop, "So «ab + ab'.» Next", "So a. Next", ""},
		{"markdown", sop, "From $5 to $x + x'‸y$, and `a + ab`.", "From $5 to $x + y$, and `a + ab`.", ""},
		{"markdown", sop, "«Run `cd docs`, see $x + x'y$ and `a || a && b`, not `a.out` or `p.ok && p.x`.»",
			"Run `cd docs`, see $x + y$ and `a`, not `a.out` or `p.ok && p.x`.", "Rewrite 2 conditions as minimal SOP (assumes that each formula is Boolean)"},
		{"markdown", sop, "«```python\nx = x + 1\n```\n$a + ab$»", "```python\nx = x + 1\n```\n$a$", ""},
		{"markdown", sop, "```js\nok = «a || a && b»\n```", "```js\nok = a\n```", "(assumes that each name"},
		{"markdown", sop, "`‸busy || busy && x`", "`busy`", ""},
		{"markdown", pos, "- ‸f = ab + c\r\n- next", "- f = (a + c)(b + c)\r\n- next", ""},
		{"markdown", sop, "«1. ab + a\n»", "1. a\n", ""},
		{"markdown", sop, "\uFEFF```bool\nvars en, rst\ny = en ‸+\n  en rst\n```", "\uFEFF```bool\nvars en, rst\ny = en\n```", ""},
		{"markdown", sop, "$$\na\nb + ‸c + c'\n$$", "$$\n1\n$$", ""},
		{"markdown", sop, "$‸f(a,b) = \\sum m(1, 3)$", "$f(a,b) = b$", ""},
		{"markdown", sop, "Note: ‸a + ab", "!select it", ""},
		{"markdown", sop, "Note: ‸none", "!no condition", ""},
		{"markdown", sop, "‸$$\na + ab\n$$", "$$\na\n$$", ""},
		{"markdown", sop, "‸$$\na + + b\n$$", "!line 2: expected an operand", ""},
		{"markdown", sop, "Cats and ‸dogs and cats", "!no condition", ""},
		{"markdown", sop, "`‸p.ok && p.x || p.ok`", "!looks like program code", ""},
		{"latex", sop, "``one'' $‸\\overline{A}B + AB$ ``two''", "``one'' $B$ ``two''", ""},
		{"latex", pos, "\\[ «F = A \\lor B \\land \\neg C» \\,. \\]", "\\[ F = (A \\lor B) \\land (A \\lor \\neg C) \\,. \\]", ""},
		{"tex", sop, "\\begin{equation}\n‸AB + A\\bar{B}.\n\\end{equation}", "\\begin{equation}\nA.\n\\end{equation}", ""},
		{"latex", sop, "F &= «AB + AB'» \\\\", "F &= A \\\\", ""},
		{"latex", sop, "$F = D«(A + B)(A + C)» = G$", "$F = D(A + BC) = G$", ""},
		{"latex", sop, "$F = «A + AB»' = G$", "!binds only a part", ""},
		{"latex", sop, "$F = «(A' + B')'»' = G$", "$F = (AB)' = G$", ""},
		{"latex", sop, "$F = X«(A + A)'A» = G$", "$F = X 0 = G$", ""},
		{"latex", sop, "$‸(abcde)'$", "!may be one name or a product", ""},
		{"latex", sop, "$F = ‸A + AB = G$", "!`=` follows", ""},

		{"ruby", sop, "if «a && b || a && !b»", "if a", "(assumes that each name is a Boolean variable"},
		{"kotlin", sop, "x &&\n  «(a || b) && (a || c)»", "x &&\n  (a || b && c)", ""},
		{"lua", sop, "if x or «a and b or a» then", "if x or a then", ""},
		{"lua", sop, "if ‸a and b or a then", "!no condition", ""},
		{"kotlin", sop, "x && «a || a && b»", "!binds only a part", ""},
		{"kotlin", sop, "!«a && a»", "!binds only a part", ""},
		{"kotlin", sop, "«a || a && b» == 3", "!binds only a part", ""},
		{"kotlin", sop, "«f(x) || f(x) && y»", "!program code", ""},
		{"kotlin", sop, "«p->a || p->a && y»", "!program code", ""},
		{"kotlin", sop, "«(x == 1) || (x == 0)»", "!program code", ""},
		{"kotlin", sop, "«a | a && b»", "!program code", ""},
		{"kotlin", sop, "«a ^ a && b»", "!program code", ""},
		{"kotlin", sop, "«a || a»bc", "!cuts a word", ""},
		{"kotlin", sop, "«p ^ q»", "!no AND and no OR", ""},
		{"ruby", sop, "«not a & a»", "!program code", ""},
	} {
		file, source, span := selection(t, c.language, c.text)
		fix, err := file.Minimize(t.Context(), span, c.form)
		if part, fails := strings.CutPrefix(c.want, "!"); fails {
			if err == nil || !strings.Contains(err.Error(), part) {
				t.Errorf("%q: got %q and the error %v, want an error with %q", c.text, fix.Title, err, part)
			}
		} else if got := apply(source, fix.Edits); err != nil || got != c.want ||
			!strings.Contains(fix.Title, c.title) {
			t.Errorf("%q: got %q by %q and the error %v, want %q by %q", c.text, got, fix.Title, err, c.want, c.title)
		} else if review := strings.Contains(fix.Title, "(assumes"); review != (fix.Safety == analysis.Review) {
			t.Errorf("%q: the grade is %s", c.text, fix.Safety)
		}
	}
}

// textbook has no letters that could spell a list or dc.
var textbook = notation{[4]string{"p", "q", "r", "s"}, "", " + ", "@'"}

// Whatever stretch of tokens is selected, the formula around it keeps its function.
func TestAnySelectionKeepsTheFunction(t *testing.T) {
	t.Parallel()
	rng := rand.New(rand.NewPCG(4, 4))
	for _, c := range []struct {
		language      analysis.Language
		notation      notation
		before, after string
	}{
		{"bool", textbook, "f(p, q, r, s) = ", ""},
		{"markdown", textbook, "So $", "$ holds."},
		{"latex", notation{[4]string{"A", "B", "C", "E"}, " ", " +\n  ", `\overline{@}`}, `\[ F = `, ` = G \]`},
		{"latex", textbook, `$F = `, ` = G$`},
		{"kotlin", notations[4], "if (", ") {"},
		{"lua", notations[5], "if ", " then"},
	} {
		n, changed := c.notation, 0
		for range 2500 {
			f := n.random(rng, 2+rng.IntN(7))
			var cuts []int
			for i := range len(f.text) + 1 {
				if i == 0 || i == len(f.text) || n.and == "" || strings.ContainsAny(f.text[i-1:i+1], " ()!") {
					cuts = append(cuts, i)
				}
			}
			from, to := cuts[rng.IntN(1+len(cuts)/2)], cuts[len(cuts)-1-rng.IntN(1+len(cuts)/2)]
			if from >= to {
				continue
			}
			marked := c.before + f.text[:from] + "«" + f.text[from:to] + "»" + f.text[to:] + c.after
			file, source, span := selection(t, c.language, marked)
			fix, err := file.Minimize(t.Context(), span, engine.Form(rng.IntN(2)))
			if err != nil || len(fix.Edits) == 0 {
				continue
			}
			changed++
			got := strings.TrimSuffix(strings.TrimPrefix(apply(source, fix.Edits), c.before), c.after)
			if table, ok := n.tableOf(t, "f("+strings.Join(n.names[:], ", ")+") = ("+got+")"); !ok || table != f.table {
				t.Errorf("%q became %q", marked, got)
			}
		}
		if changed < 30 {
			t.Errorf("in %s only %d selections were rewritten", c.language, changed)
		}
	}
}

func FuzzExcerpt(f *testing.F) {
	f.Add("So $a + ab$ and `x || x`.\n\n```\nf = a + a\n```\n- a + a", uint8(0), uint8(200), true)
	f.Add("\uFEFFif (x && a || a) \\[ a + a \\]", uint8(12), uint8(6), false)
	f.Fuzz(func(t *testing.T, source string, start, length uint8, prose bool) {
		span := analysis.Span{Start: min(int(start), len(source)), End: min(int(start)+int(length), len(source))}
		file := must(workspace.OpenExcerpt(t.Context(),
			map[bool]analysis.Language{true: "markdown", false: "kotlin"}[prose], source, span, analysis.Options{}))
		fix, _ := file.Minimize(t.Context(), span, engine.POS)
		end := 0
		for _, e := range fix.Edits {
			if e.Start < end || e.End < e.Start || !prose && (e.Start < span.Start || e.End > span.End) {
				t.Fatalf("the edits are %v", fix.Edits)
			}
			end = e.End
		}
	})
}
