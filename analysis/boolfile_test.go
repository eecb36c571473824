package analysis_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/boolsp/boolsp/analysis"
	"github.com/boolsp/boolsp/engine"
)

// last returns the last function of a text that has no errors.
func last(t testing.TB, source string) *analysis.Function {
	t.Helper()
	functions, problems, err := open(t, analysis.Bool, source).Functions(t.Context())
	if err != nil || len(functions) == 0 || len(problems) > 0 && problems[0].Severity == analysis.Error {
		t.Fatalf("%q: %d functions, %+v, %v", source, len(functions), problems, err)
	}
	return functions[len(functions)-1]
}

func TestBoolReadings(t *testing.T) {
	t.Parallel()
	// Each text has its inputs as read, and its truth table.
	for want, sources := range map[string][]string{
		"a b: 0001": {"ab", "a b", "a*b", "a·b", "a ⋅ b", "a.b", "a & b", "a && b", "a ∧ b", `a /\ b`, "a AND b", `a \cdot b`, `a \land b`,
			`a \wedge b`, "(a)[b]", "y = a & b;", "\uFEFFab\r\n", "a\u00A0b", `\left(a\right) b`, "a (b + 0) 1", "a and b and True", "ab + ⊥"},
		"a b: 0111":       {"a + b", "a|b", "a || b", "a ∨ b", `a \/ b`, "a Or b", `a \lor b`, `a \vee b`, "a +\n b", "a # c\n+ b", "(a\n\n+ b)", "f =\n a + b", "a +\r b"},
		"a b: 0110":       {"a ^ b", "a ⊕ b", "a ⊻ b", "a xor b", `a \oplus b`, "a != b", "a’b + ab′", "a̅b + ab̅"},
		"a b: 1001":       {"a xnor b", "a ⊙ b", "a <-> b", "a <=> b", "a ↔ b", "a ⇔ b", "a ≡ b", "a == b", "a iff b"},
		"a b: 1101":       {"a -> b", "a => b", "a → b", "a ⇒ b", "a implies b"},
		"a b: 1110":       {"a nand b", "a ↑ b", "(ab)'", `\overline{ab}`, "!(a b)", "not (a and b)"},
		"a b: 1000":       {"a nor b", "a ↓ b", `\bar{a}\bar b`, `\neg a \lnot b`, "¬a ~b", "a'b'''"},
		"a b: 0100":       {"~ab"},
		"a b c: 00011110": {"a ^ b & c", "a ⊕ bc"},
		"a b c: 01111101": {"a ^ b | c"},
		"a b c: 11111101": {"a -> b -> c"},
		"a b c: 10010101": {"a + b == c"},

		"x2 x10: 0010":         {"x10' x2"},
		"x₂ x₁₀: 0001":         {"x₁₀x₂"},
		"sel[2] sel[10]: 0001": {"sel[10] sel[2]"},
		"x_{1} x_{2}: 0001":    {"x_{1}x_{2}"},
		"α β: 0001":            {"αβ"},
		"A a: 0001":            {"aA"},
		"enable reset: 1011":   {"enable + reset'"},
		"clk en: 0001":         {"en && clk"},
		"en clk: 0010":         {"vars en, clk, rst\nenclk'", "vars en,\n  clk\nenclk'", "f(en, clk) = en clk'"},
		"b a new: 00000001":    {"vars b\nvars a\nnew ab"},
		"u v w: 00000001":      {"vars u v w\nu v w"},
		"a d: 0001":            {"d(a + a)"},
		"a b c: 00010101":      {"t = a + b\nf = tc", "either = a || b\neither && c"},
		"Q R: 0010":            {"Q = QR'"},
		": 1":                  {"1", "f() = ⊤"},

		"A B: 0101":       {"m(1, 3)", "Σm(1,3)", "Σ(3, 1)", "∑ m(1,3,)", `\sum m(1,3)`, "ΠM(0,2)", "Π(0, 2)", "M(0)·M(2)", "m(1) + AB"},
		"A: 00":           {"m()"},
		"A B C: 0111-000": {"m(1-3) + d(4)", "m(1..4) + d(4)", "d(4) + m(1, 2–3)", "M(0, 5-7) · d(4)"},
		"m d: 01-0":       {"f(m, d) = m(1) + d(2)"},
		"x y: 0100":       {"vars x, y\nm(1)"},
		"a b: 011-":       {"a + b + dc(ab)", "a + dc(ab) + b", "(a + b) · dc(ab)", "[a ^ b; a + b]"},
		"a b: 0--1":       {"[ab; a + b]"},

		"p q: 011-": {
			"table p q | y\n0 0 | 0\n0 1 | 1\n1 0 | 1\n1 1 | -\nend", "table p, q || y\n00 0\n\n# c\n01 1 // d\n1,0,1\nelse x", "table p q|y\rFF F\rL H true\rT f TRUE\r1 1 ?\r end # c",
			"table p q | z y\n1 1 | 0 –\n0 0 | 1 0\nelse 0 1\nend", "table p q | y\n1 - | -\n1 0 | 1\n0 1 | 1\nelse 0\nend",
			"assume !(p && q)\np + q", "assume p -> r\nassume r -> q'\nassume x + y\ny(p, q) = p + q", "t = pq\nassume t'\np + q", "vars p, q\nassume M(3)\nm(1-3)",
		},
		"p q: 0111": {"f = p + q\nassume p'", "assume p -> r\np + q", "table p q | t\n00 1\nelse 0\nend\nt'"},
	} {
		for _, source := range sources {
			f := last(t, source)
			if got := strings.Join(f.Inputs, " ") + ": " + string(must(f.Logic.Table(t.Context()))); got != want {
				t.Errorf("%q reads as %s, want %s", source, got, want)
			}
		}
	}
}

// Each case has a text, its error, and the text after each fix.
var boolErrors = [][]string{
	{"a + (b", "syntax «(»", "a + (b)"},
	{"a + b)", "syntax «)»", "a + b"},
	{"a + + b", "syntax «+»"},
	{"a +", "syntax «+»"},
	{"y =", "syntax «=»"},
	{"(a]", "syntax «]»"},
	{"a + 2", "syntax «2»"},
	{"a + b = c", "syntax «=»"},
	{"a \xAC b", "syntax «\xAC»"},
	{`a \times b`, `syntax «\times»`},
	{"m(1, x)", "syntax «x»"},
	{"m(1", "syntax «(»"},
	{"a + b dc(c)", "syntax «dc(c)»"},
	{"[a; b] + c", "syntax «[a; b]»"},
	{"vars a,, b", "syntax «,»"},
	{"f(a,) = a", "syntax «,»"},
	{"assume a + dc(b)", "syntax «a»"},
	{"f = a\nassert f = a", "syntax «=»", "f = a\nassert f == a"},
	{"f = a\nassume clk + rst", "ambiguous-name «clk»", "f = a\nvars clk, rst\nassume clk + rst", "f = a\nvars c, k, l, r, s, t\nassume clk + rst"},
	{"assume aa'", "contradiction «aa'»"},
	{"assume a -> b\nassume b -> c\nassume ac'", "contradiction «ac'»"},
	{"assert a + b == a ^ b", "failed-assertion «a + b == a ^ b»"},
	{"assert a + ab == a == ab", "failed-assertion «a == ab»"},
	{"assert a -> b", "failed-assertion «a -> b»"},
	{"table a | y\n0 | 1\n1 | 0", "syntax «table»", "table a | y\n0 | 1\n1 | 0\nend"},
	{"table a y\n0 1\nend", "syntax «table a y»"},
	{"table a a | y\nend", "duplicate-name «a»"},
	{"y = a\ntable a | y\n- 1\nend", "duplicate-name «y»"},
	{"table a | y\n0 | 2\nend", "syntax «2»"},
	{"table a | y\n0 | 1 1\nend", "syntax «0 | 1 1»"},
	{"table a b | y\n0 | 1 1\nend", "syntax «|»"},
	{"table a | y\nelse 0\n0 | 1\nend", "syntax «0 | 1»"},
	{"table a | y\nelse 0 1\nend", "syntax «else 0 1»"},
	{"table a | y\n- | 1\nend y", "syntax «end y»"},
	{"table a b | y\n0 - | 0\n0 1 | 1 # why\nend", "contradiction «0 1 | 1 # why»"},
	{"f(a, b) = a + c", "unknown-name «c»", "f(a, b, c) = a + c"},
	{"t = ac\nf(a) = t", "unknown-name «t»", "t = ac\nf(a, c) = t"},
	{"vars a, b\nm(1) + c", "unknown-name «c»"},
	{"vars a, b, ab, bc, c\nf = abc", "ambiguous-name «abc»", "vars a, b, ab, bc, c\nf = a b c", "vars a, b, ab, bc, c\nf = ab c"},
	{"vars a, b, d\nf = bad && a", "ambiguous-name «bad»", "vars a, b, d\nf = (b && a && d) && a", "vars a, b, d\nf(a, bad) = bad && a"},
	{"enable + clk", "ambiguous-name «clk»", "f(clk, enable) = enable + clk", "f(c, enable, k, l) = enable + clk"},
	{"y = RESET'", "ambiguous-name «RESET»", "y(RESET) = RESET'", "y(E, R, S, T) = RESET'"},
	{"y = clk + rst", "ambiguous-name «clk»", "y(clk, rst) = clk + rst", "y(c, k, l, r, s, t) = clk + rst"},
	{"a v b", "ambiguous-name «v»", "a ∨ b", "a · v · b"},
	{"t = a + dc(a'b)\nf = t + c", "ambiguous-name «t»"},
	{"a ^ b v c", "ambiguous-precedence «v»", "a ∧ b ∨ c", "a ^ b · v · c"},
	{"a nand b nand c", "ambiguous-precedence «nand»", "(a nand b) nand c", "a nand (b nand c)"},
	{"a + b ↓ c", "ambiguous-precedence «↓»", "(a + b) ↓ c", "a + (b ↓ c)"},
	{"a == b && c", "ambiguous-precedence «==»", "a == (b && c)", "(a == b) && c"},
	{"vars a, a", "duplicate-name «a»"},
	{"f(a, a) = a", "duplicate-name «a»"},
	{"f = a\nf = b", "duplicate-name «f»"},
	{"vars a\na = b", "duplicate-name «a»"},
	{"f = a\nshare f", "syntax «share f»"},
	{"f = a\nshare f,, f", "syntax «,»"},
	{"f = a\nshare f, g", "unknown-name «g»"},
	{"vars a\nf = a\nshare f, a", "unknown-name «a»"},
	{"f = a\nshare f, f", "duplicate-name «f»"},
	{"f = a\ng = b\nh = c\nshare f, g\nshare h, g", "duplicate-name «g»"},
	{"f = m(1)\ng = m(7)\nshare f, g", "ambiguous-name «share f, g»"},
	{"f(a, b) = m(4)", "out-of-range «4»"},
	{"f(a, b) = m(0) + d(2-9)", "out-of-range «2-9»"},
	{"m(3-1)", "out-of-range «3-1»"},
	{"m(4000000000)", "out-of-range «4000000000»"},
	{"f(a, b) = [a; ab]", "contradiction «[a; ab]»"},
	{"m(99999999999999999999)", "limit «99999999999999999999»"},
	{strings.Repeat("(", 1001) + "a" + strings.Repeat(")", 1001), "limit «(»"},
	{"a" + strings.Repeat("'", 1001), "limit «'»"},
	{strings.Repeat("a -> ", 1002) + "a", "limit «->»"},
	{numbered("x%d ", 1025), "limit «x1024»"},
}

func numbered(format string, count int) string {
	var b strings.Builder
	for i := range count {
		fmt.Fprintf(&b, format, i)
	}
	return b.String()
}

func TestBoolErrors(t *testing.T) {
	t.Parallel()
	for _, c := range boolErrors {
		file := open(t, analysis.Bool, c[0])
		if got := brief(t, file, c[0]); got != "error "+c[1] {
			t.Errorf("%.50q: found %q, want %q", c[0], got, c[1])
			continue
		}
		var results []string
		for _, fix := range must(file.Findings(t.Context()))[0].Fixes {
			results = append(results, apply(c[0], fix.Edits))
			last(t, results[len(results)-1])
		}
		if fmt.Sprintf("%q", results) != fmt.Sprintf("%q", c[2:]) {
			t.Errorf("%q: the fixes give %q, want %q", c[0], results, c[2:])
		}
		// No error hides the lines around it, and no bulk fix guesses at it.
		const around = "before(p, q) = p + pq\n%s\nafter(p, q) = q + pq\n"
		want := strings.ReplaceAll(fmt.Sprintf(around, c[0]), " + pq", "")
		if got := fixed(t, open(t, analysis.Bool, fmt.Sprintf(around, c[0])),
			analysis.FixOptions{All: true, Unsafe: true}); got != want {
			t.Errorf("%.50q between two findings is fixed to %.200q", c[0], got)
		}
	}
}

func TestBoolFindings(t *testing.T) {
	t.Parallel()
	// Each case has a text, its findings, and the text after `fix --all` if that differs.
	for _, c := range [][3]string{
		{"y = ab + ac + bc + abc  # majority", "warning redundant-term «abc»", "y = ab + ac + bc  # majority"},
		{"ab + a'c + bc", "warning redundant-term «bc»", "ab + a'c"},
		{"a + a'b", "warning redundant-literal «a'»", "a + b"},
		{"(a + b)(a + b + c)d", "warning redundant-term «a + b + c»", "(a + b)d"},
		{"a'b'c + a'bc + abc' + abc", "warning redundant-literal «c»", "a'c + ab"},
		{"a'b' + a'c + bc + ab + ac' + b'c'", "warning redundant-term «b'c'»", "a'b' + bc + ac'"},
		{`\overline{A + AB} + C`, "warning redundant-term «AB»", `\overline{A} + C`},
		{"p → q ∨ q ∧ r", "warning redundant-term «q ∧ r»", "p → q"},
		{"a ^ b ^ a", "info not-minimal «a ^ b ^ a»", "b"},
		{"ab + dc(ab')", "warning redundant-literal «b»", "a + dc(ab')"},
		{"a + bc + dc(bc)", "warning redundant-term «bc»; warning contradiction «dc(bc)» review", "a + dc(bc)"},
		{"a + a'", "warning constant-condition «a + a'» suspect", "1"},
		{"aa' + b", "warning constant-condition «aa'» suspect", "b"},
		{"a·1", "warning redundant-literal «1»", "a"},
		{"t = a + b\nf = tc + ac", "warning redundant-term «ac»", "t = a + b\nf = tc"},
		{"vars a, b,\na + ab", "error syntax «,»; warning redundant-term «ab»", "vars a, b,\n(a)"},
		{"y = a +\n  ab + c\n= d", "warning redundant-term «ab»; error syntax «=»", "y = a + c\n= d"},
		{"m(1,\na + ab", "error syntax «(»; warning redundant-term «ab»", "m(1,\n(a)"},
		{"(a\nb + bc", "error syntax «(»; warning redundant-term «bc»", "(a\nb"},
		{"y = ab + # one\n    abc  # two", "warning redundant-term «abc»", "# one\ny = ab  # two"},
		{"f(a, b) = m(1, 2) + d(2)", "warning contradiction «2»"},
		{"vars r, w\nassume !(r && w)\nf = r && !w", "warning redundant-literal «!w»", "vars r, w\nassume !(r && w)\nf = r"},
		{"assume a -> b\nassume b -> c\nf = a + c", "warning redundant-term «a»", "assume a -> b\nassume b -> c\nf = c"},
		{"t = a ^ b\nf = (t + c)(t + d)' + (t + c)e", "warning redundant-literal «t»", "t = a ^ b\nf = (t + c)(t'd' + e)"},
		{"t = a + b\nf = t ^ tc", "info not-minimal «t ^ tc»", "t = a + b\nf = tc'"},
		{"table a b | y\n0 0 | 1\nend", "warning missing-rows «table a b | y»"},
		{"table a | y\n- | -\n1 | 0\nend", "warning contradiction «- | -»"},
		{"vars a, b\ntable en x | y\n11 1\n00 -\nelse 0\nend\nassert y == enx == (en + x)' + en x\nassume en\nassert y == x"},
		{"f(en, clk) = en clk'\nassert f == en clk'\nassert f && clk == false"},
		{"t = (a\nassert t == a", "error syntax «(»"},
		{"assume (a\nassert a", "error syntax «(»"},
		{"ab + ac"}, {"(a + b)(a + c)"}, {"a(b + c)"}, {"a ^ b"}, {"0"}, {"m(0-7)"}, {"[ab; a + b]"},

		// Alone, `en` would read as e·n.
		{"y = en || en && rst", "warning redundant-term «en && rst»", "y(en, rst) = en"},
		{"en || en && rst\nf + g", "warning redundant-term «en && rst»", "f_1(en, rst) = en\nf + g"},
		// The product is printed anew, and has two comments that read alike.
		{"f(o,r,a,b) = o(o + # c\n a)r(a + # c\n b)", "warning redundant-term «o + # c\n a»", "# c\nf(o,r,a,b) = o r (a + # c\n b)"},
		{"f(o,r,a,b) = o(o + # c\n a)r(a + # cd\n b)", "warning redundant-term «o + # c\n a»", "# c\nf(o,r,a,b) = o r (a + # cd\n b)"},
		{"o(r + rs)", "warning redundant-term «rs»", "o(r)"},
	} {
		file := open(t, analysis.Bool, c[0])
		if got := brief(t, file, c[0]); got != c[1] {
			t.Errorf("%q: found %q, want %q", c[0], got, c[1])
		}
		if got := fixed(t, file, analysis.FixOptions{All: true}); got != c[2] && (c[2] != "" || got != c[0]) {
			t.Errorf("%q: fixed to %q, want %q", c[0], got, c[2])
		}
	}
}

func TestAnswersKeepTheNotation(t *testing.T) {
	t.Parallel()
	for question, want := range map[string]string{
		"a'b + c":                       "(a' + c)(b + c)",
		"a’·b + c":                      "(a’ + c)·(b + c)",
		"!a && b || c":                  "(!a || c) && (b || c)",
		"~a & b | c":                    "(~a | c) & (b | c)",
		"NOT a AND b OR c":              "(NOT a OR c) AND (b OR c)",
		"a → b ∧ c":                     "(¬a ∨ b) ∧ (¬a ∨ c)",
		`\neg a \land b \lor c`:         `(\neg a \lor c) \land (b \lor c)`,
		`\overline{a + b}`:              `\overline{a}\overline{b}`,
		"f(en, clk) = (en + clk')'":     "en' clk",
		"f(o, r) = m(3)":                "o r",
		"f(a, b, c) = M(0-3, 5) + d(7)": "ac'",
	} {
		f := last(t, question)
		result := must(f.Logic.Minimize(t.Context(), engine.Options{Form: engine.POS}))
		if got := f.Format(result.Forms[0], engine.POS); got != want {
			t.Errorf("%q is answered with %q, want %q", question, got, want)
		}
	}
}

func TestDefinitionsThatDouble(t *testing.T) {
	t.Parallel()
	source := "t0 = a\n"
	for i := range 101 {
		source += fmt.Sprintf("t%d = t%d b' + t%d' b\n", i+1, i, i)
	}
	if got := string(must(last(t, source).Logic.Table(t.Context()))); got != "0110" {
		t.Errorf("the table is %s", got)
	}
}
