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

// These tests take formulas as people paste them from textbooks, datasheets, hardware languages and LaTeX. Each must be
// read as its author meant it, or get an error or a warning.

// reading gives a function as its inputs and its truth table.
func reading(t *testing.T, f *analysis.Function) string {
	t.Helper()
	return strings.Join(f.Inputs, " ") + ": " + string(must(f.Logic.Table(t.Context())))
}

// problemsOf returns what the reader of a .bool text has to say about it.
func problemsOf(t *testing.T, source string) []analysis.Finding {
	t.Helper()
	_, problems, err := open(t, analysis.Bool, source).Functions(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	return problems
}

func TestPastedFormulasAreRead(t *testing.T) {
	t.Parallel()
	for want, sources := range map[string][]string{
		// Blanks and AND signs show which words are names.
		"A B Cin: 00010111": {"Cout = A B + A Cin + B Cin", "Cout = A.B + Cin.(A ^ B)", "A·B + Cin (A + B)"},
		"A B Ci: 00010111":  {"A B + A Ci + B Ci"},
		"a b sel: 00011011": {
			"y = a sel' + b sel", "~sel*a + sel*b", `a \overline{sel} + b \cdot sel`, "sel' a + sel (b + 0)",
		},
		"A B EN: 00100111":    {"Y = A * EN + B * EN'"},
		"a b rst: 00100111":   {"a rst + b rst'"},
		"CS RD: 1000":         {"CS' · RD'"},
		"in1 in2: 0110":       {"in1 in2' + in1' in2"},
		"rain wet: 0001":      {"rain ∧ wet"},
		"A C_{in}: 0001":      {"C_{out} = A C_{in}"},
		"A Cᵢₙ: 0001":         {"ACᵢₙ"},
		"x_{i+1} x_{i}: 0001": {"x_{i}x_{i+1}"},
		"a[0][1] b: 0001":     {"a[0][1] & b"},

		// These letters are variables.
		"a b c: 00010111":           {"ab + a c + bc", "ab + c (a + b)", "ab·1 + ac + bc"},
		"A B C: 01010111":           {"AB (A + C) + C", `\overline{C} AB + C`, "C' AB + C"},
		"A B x y: 0000010100110111": {"Ax + By"},
		"J K Q: 01001110":           {"JQ' + K'Q"},
		"a c e: 00011111":           {"a + ce"},
		"u v w: 00000001":           {"uvw"},

		"a: 01":           {"a && 1'b1", "a | 1'b0", "a & 1'h1"},
		"a b c: 11100001": {"a ~^ b & c", "a ^~ b & c"},
		"A B C: 01110000": {`F &= \overline{A}\,B + A^\prime C`, `A^{\prime}B + A^{'}C`},
		"a b c: 10100100": {
			"f(a,b,c) = m0 + m2 + m5", "f(a,b,c) = m_0 + m₂ + m_{5}", "f(a,b,c) = M1 M3·M4M6M7",
			"f(a,b,c) = m0 + m(2, 5)",
		},
		"m0 m1: 0111": {"f(m0, m1) = m0 + m1", "m0 || m1"},
		"A B: 0-11":   {"Σm(2, 3) + dc(1)", "DC(1) + m(2, 3)", "m(02, 03) + d(01)", "M(0) + dc(A'B)"},

		// These are comments, and declared names are never in doubt.
		"a b: 0001": {
			"y = a & b # carry", "y = a & b; # c & d;", "y = a && b # c & d", "y = a & b\n\n# c & d;",
			"y = a & b\n# z = c & d;", "y = a & b // c & d;", "y = ab#both", "y(a, b) = a(1) b",
		},
		"a b c: 01000000": {"vars a, b\nvars c\nm(1)", "vars a, b\nf = m(1)\nvars c\ng(a, b, c) = m(1)"},
	} {
		for _, source := range sources {
			if problems := problemsOf(t, source); len(problems) > 0 {
				t.Errorf("%q: %s", source, problems[0].Message)
			} else if got := reading(t, last(t, source)); got != want {
				t.Errorf("%q reads as %s, want %s", source, got, want)
			}
		}
	}
}

// Each case has a text, its only problem, and the text after each of that problem's fixes.
var doubtfulFormulas = [][]string{
	{"y = AB + ACin", "error ambiguous-name «ACin»", "y(A, B, Cin) = AB + ACin", "y(AB, ACin) = AB + ACin",
		"y(A, B, C, i, n) = AB + ACin"},
	{"y = a ^ cin;", "error ambiguous-name «cin»", "y(a, cin) = a ^ cin;", "y(a, c, i, n) = a ^ cin;"},
	{"y = ~en", "error ambiguous-name «en»", "y(en) = ~en", "y(e, n) = ~en"},
	{"y = S + R'Qn", "error ambiguous-name «Qn»", "y(Qn, R, S) = S + R'Qn", "y(Q, R, S, n) = S + R'Qn"},
	{"y = c clk", "error ambiguous-name «clk»", "y(c, clk) = c clk", "y(c, k, l) = c clk"},
	{"y = AB·CD", "warning ambiguous-name «AB»", "y(AB, CD) = AB·CD", "y(A, B, C, D) = AB·CD"},
	{"y = lamp + b", "warning ambiguous-name «lamp»", "y(b, lamp) = lamp + b", "y(a, b, l, m, p) = lamp + b"},
	{"y = a bad", "warning ambiguous-name «bad»", "y(a, bad) = a bad", "y(a, b, d) = a bad"},
	{"y = nCS + A", "error ambiguous-name «nCS»", "y(A, nCS) = nCS + A", "y(A, C, S, n) = nCS + A"},
	{"vars a, b\ny = ab + ac", "warning ambiguous-name «ac»", "vars a, b\ny = ab + a c"},
	{"y = !AB + A!B", "warning ambiguous-name «AB»", "y = !A B + A!B", "y(A, AB, B) = !AB + A!B"},

	// A fix keeps what each NOT applies to.
	{"vars A, B, C\ny = AC' and B", "error ambiguous-name «AC»", "vars A, B, C\ny = (A and C') and B",
		"vars A, B, C\ny(B, AC) = AC' and B"},
	{"y(A, B) = !AB || B", "error ambiguous-name «AB»", "y(A, B) = (!A && B) || B", "y(A, B) = !(A && B) || B",
		"y(A, B, AB) = !AB || B"},
	{"y(a, b) = ac", "error unknown-name «ac»", "y(a, b, c) = ac", "y(a, b, ac) = ac"},

	// Hardware languages and programs.
	{"y = !a & b # c & d;", "error syntax «#»", "y = !a & b | c & d;", "y = !a & b // c & d;"},
	{"y = (a # b) & c # d;", "error syntax «#»", "y = (a | b) & c | d;", "y = (a // b) & c # d;"},
	{"y = a & b\n  # c\n  # !d;", "error syntax «#»", "y = a & b\n  | c\n  | !d;", "y = a & b\n  // c\n  // !d;"},
	{"y = a # !b & c", "warning syntax «#»", "y = a | !b & c", "y = a // !b & c"},
	{"y = a # b", "warning syntax «#»", "y = a | b", "y = a // b"},
	{"y = CS# + RD#", "error syntax «#»"},
	{"y = a & 2'b10", "error syntax «2'b10»"},
	{"y = a & 1'bx", "error syntax «1'bx»"},
	{"y = a & 0x1", "error syntax «0x1»"},
	{"y &= a | b;", "error syntax «&=»", "y = a | b;"},
	{"y = a | b && c", "warning ambiguous-precedence «|»", "y = a | (b && c)", "y = (a | b) && c"},
	{"y = a and b ^ c", "warning ambiguous-precedence «^»", "y = (a and b) ^ c", "y = a and (b ^ c)"},
	{"y = p.ok && q", "warning ambiguous-name «p.ok»"},
	{"y = ready(p) && q", "warning ambiguous-name «ready(»"},
	{"y = sel[i] | b", "warning ambiguous-name «sel[i]»"},
	{"y = x(1) or x(0)", "warning ambiguous-name «x(1)»"},
	{"y = T ⊕ Q(t)", "warning ambiguous-name «Q(t)»"},
	{"y = a exor b", "error ambiguous-name «exor»", "y(a, b, exor) = a exor b"},

	// Typeset mathematics, and logic on a keyboard.
	{"y = A^c B", "error ambiguous-name «^c»"},
	{"y = A^{c}", "error syntax «^{»"},
	{"y = x_1x_2", "error ambiguous-name «x_1x_2»", "y = x_1 x_2"},
	{`y = \bar{x}_1`, "error syntax «_1»", `y = \bar{x_1}`},
	{"y = x'_1", "error syntax «_1»", "y = x_1'"},
	{"y = x\u03041", "error syntax «1»", "y = x1\u0304"},
	{"y = x_{i + 1}", "error syntax «x_{»"},
	{"y = \u0100B", "error ambiguous-name «\u0100»", "y = A'B"},
	{"y = a E\u0305N\u0305", "error ambiguous-name «E\u0305N\u0305»", "y = a EN'"},
	{"y = pvq", "warning ambiguous-name «v»", "y = p∨q", "y = p· v ·q"},
	{"y = ¬p ^ q", "warning ambiguous-precedence «^»", "y = ¬p ∧ q", "y = ¬p ⊕ q"},
	{"y = p ∧ T", "warning ambiguous-name «T»", "y = p ∧ 1", "y(T, p) = p ∧ T"},

	// Lists.
	{"y = m1 + m4", "warning ambiguous-name «m1 + m4»", "y = m(1, 4)", "y(m1, m4) = m1 + m4"},
	{"y(a, b) = m1 + m4", "error out-of-range «m4»"},
	{"y(a, b) = a + m1", "error unknown-name «m1»", "y(a, b, m1) = a + m1"},
	{"y = ΣM(1)", "error syntax «ΣM»", "y = Σm(1)", "y = ΠM(1)"},
	{"y = m(001, 010)", "error syntax «001, 010»", "y = m(1, 2)", "y = m(1, 10)"},
	{"vars a\nf = a\nvars b\ng = m(1)", "warning ambiguous-name «m(1)»", "vars a\nf = a\nvars b\ng(a, b) = m(1)",
		"vars a\nf = a\nvars b\ng(b) = m(1)"},
	{"f = m(1)\nvars a, b", "warning ambiguous-name «m(1)»", "f(A) = m(1)\nvars a, b"},
	{"y = a + dc(ab)", "warning contradiction «dc(ab)»", "y = a"},
	{"y = (a + b) · dc(a'b')", "warning contradiction «dc(a'b')»", "y = (a + b)"},
	{"y(a, b) = m(3) + dc(a)", "warning contradiction «dc(a)»", "y(a, b) = m(3)"},
	{"y(a, b) = ab + d(3)", "warning contradiction «d(3)»", "y(a, b) = ab"},
}

func TestDoubtfulFormulasAreReported(t *testing.T) {
	t.Parallel()
	for _, c := range doubtfulFormulas {
		source, want, wantFixed := c[0], c[1], c[2:]
		problems := problemsOf(t, source)
		if len(problems) != 1 {
			t.Errorf("%q has %d problems, want %s", source, len(problems), want)
			continue
		}
		p := problems[0]
		if got := fmt.Sprintf("%v %s «%s»", p.Severity, p.Rule, source[p.Span.Start:p.Span.End]); got != want {
			t.Errorf("%q: found %s, want %s", source, got, want)
		}
		if formatted := editorOf(t, source).Format(); len(problemsOf(t, formatted)) != 1 {
			t.Errorf("%q loses its problem when it is formatted as %q", source, formatted)
		}
		var gotFixed []string
		for _, fix := range p.Fixes {
			gotFixed = append(gotFixed, apply(source, fix.Edits))
		}
		if !slices.Equal(gotFixed, wantFixed) {
			t.Errorf("%q: the fixes give %q, want %q", source, gotFixed, wantFixed)
		}
		if len(gotFixed) > 0 && len(problemsOf(t, gotFixed[0])) > 0 {
			t.Errorf("%q is mended to %q, which still has a problem", source, gotFixed[0])
		}
	}
}

func TestADoubtfulFormulaIsNotRewrittenUnasked(t *testing.T) {
	t.Parallel()
	for _, source := range []string{"y = AB·CD + AB", "y = x(1) + x(0)'", "y = a | a && c", "y = a & a # c & d"} {
		file := open(t, analysis.Bool, source)
		if got := fixed(t, file, analysis.FixOptions{All: true}); got != source {
			t.Errorf("%q is fixed to %q", source, got)
		}
		first := must(file.Rewrites(t.Context(), analysis.Span{}, true))[0]
		if first.Safety != analysis.Review || !strings.Contains(first.Title, "assumes that") {
			t.Errorf("%q has the rewrite %+v", source, first)
		}
	}
}

func TestAFixLeavesTheWordsReadAsTheyWere(t *testing.T) {
	t.Parallel()
	for source, want := range map[string]string{
		"Cout = A B + A Cin + B Cin + A B Cin": "Cout = A B + A Cin + B Cin",
		"y = a sel + a sel' b":                 "y = a sel + a b",
		// Without a blank left, `sel` would be in doubt.
		"y = sel + a sel": "y(a, sel) = sel",
		// A name must not come to touch this comment, which would look like an active-low signal.
		"y = a + ab'# + c": "y = (a)# + c",
	} {
		if got := fixed(t, open(t, analysis.Bool, source), analysis.FixOptions{}); got != want {
			t.Errorf("%q is fixed to %q, want %q", source, got, want)
		}
	}
}

// pastedNotations mix names of several letters with a textbook's operators.
var pastedNotations = []notation{
	{[4]string{"A", "B", "Cin", "EN"}, " ", " + ", "@'"},
	{[4]string{"a", "b", "clk", "sel"}, "*", " + ", "~@"},
	{[4]string{"CS", "RD", "A0", "go"}, " · ", " + ", `\overline{@}`},
	{[4]string{"A", "B", "C_{in}", "x_{i}"}, " ", " + ", `@^{\prime}`},
	{[4]string{"in1", "in2", "d", "rst"}, " ∧ ", " ∨ ", "¬@"},
}

// Whatever boolsp prints or writes for a formula that it has read without a doubt, it reads back without one, and as
// the same function.
func TestAnswersReadBack(t *testing.T) {
	t.Parallel()
	rng := rand.New(rand.NewPCG(17, 0))
	const rounds = 600
	read := 0
	for round := range rounds {
		n := pastedNotations[round%len(pastedNotations)]
		f := n.random(rng, 3+rng.IntN(7))
		source := "y = " + f.text + "\n"
		if _, ok := n.tableOf(t, source); !ok || len(problemsOf(t, source)) > 0 {
			continue
		}
		read++
		file := open(t, analysis.Bool, source)
		versions := []string{source, fixed(t, file, analysis.FixOptions{All: true}), file.Editor().Format()}
		rewrites := must(file.Rewrites(t.Context(), analysis.Span{}, true))
		for _, fix := range append(rewrites, must(file.Conversions(t.Context(), analysis.Span{}, true))...) {
			versions = append(versions, apply(source, fix.Edits))
		}
		for _, form := range []engine.Form{engine.SOP, engine.POS} {
			versions = append(versions, minimalStatements(t, source, form))
		}
		for _, version := range versions {
			if table, ok := n.tableOf(t, version); !ok || table != f.table || len(problemsOf(t, version)) > 0 {
				t.Fatalf("%q has become %q, with the table %04x for %04x", source, version, table, f.table)
			}
		}
	}
	if read < rounds*3/4 {
		t.Errorf("only %d of %d formulas were read", read, rounds)
	}
}

// minimalStatements returns the text that `boolsp min` prints, without its comments.
func minimalStatements(t *testing.T, source string, form engine.Form) string {
	t.Helper()
	functions, _, _ := open(t, analysis.Bool, source).Functions(t.Context())
	var lines []string
	for _, g := range must(analysis.Groups(functions, true)) {
		result := must(g.Minimize(t.Context(), engine.Options{Form: form}))
		lines = append(lines, g.Statements(result.Forms[0], form)...)
	}
	return strings.Join(lines, "\n")
}

func TestAPrintedProductNeverSpellsAFunction(t *testing.T) {
	t.Parallel()
	for _, source := range []string{
		"ab = a + b\nf = ba",
		"ab = a + b\ntable a b | f\n11 1\nelse 0\nend",
		"table a b | ab f\n11 0 1\nelse 1 0\nend",
	} {
		if printed := minimalStatements(t, source, engine.SOP); meaning(t, printed) != meaning(t, source) {
			t.Errorf("%q is answered with %q, which means something else", source, printed)
		}
	}
}
