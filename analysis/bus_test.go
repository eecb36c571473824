package analysis_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/boolsp/boolsp/analysis"
)

func TestComparisonsAgreeWithArithmetic(t *testing.T) {
	t.Parallel()
	rng := rand.New(rand.NewPCG(21, 6))
	relations := map[string]func(a, b int) bool{
		"==": func(a, b int) bool { return a == b }, "!=": func(a, b int) bool { return a != b },
		"<": func(a, b int) bool { return a < b }, "<=": func(a, b int) bool { return a <= b },
		">": func(a, b int) bool { return a > b }, ">=": func(a, b int) bool { return a >= b },
	}
	for range 40 {
		low := rng.IntN(16)
		high, n := low+rng.IntN(16-low), rng.IntN(16)
		number := fmt.Sprintf([]string{"%d", "0x%X", "0b%b", "4'b%04b", "4'd%d"}[rng.IntN(5)], n)
		cases := map[string]func(p, q int) bool{
			fmt.Sprintf("p in %d..%d", low, high): func(p, _ int) bool { return low <= p && p <= high },
			fmt.Sprintf("q in {%d, %d..%d}", n, low, high): func(_, q int) bool {
				return q == n ||
					low <= q && q <= high
			},
			fmt.Sprintf("p[0] ? p > q : q[0:1] == %d", n%4): func(p, q int) bool {
				return p%2 == 1 && p > q ||
					p%2 == 0 && q/4 == n%4
			},
		}
		for relation, holds := range relations {
			cases["p "+relation+" q"] = holds
			cases["p "+relation+" "+number] = func(p, _ int) bool { return holds(p, n) }
			cases[number+" "+relation+" q && p[3]"] = func(p, q int) bool { return holds(n, q) && p > 7 }
			cases["p[2:1] "+relation+" q[2..3]"] = func(p, q int) bool { return holds(p/2%4, q%4) }
		}
		for formula, want := range cases {
			source := "let h(p[3:0], q[0:3]) = " + formula + "\n!y(p[3:0], q[0:3]) = !h"
			functions, problems := readFunctions(t, "a.bool", source)
			if len(functions) != 1 {
				t.Fatalf("%s: %v", source, problems)
			}
			for m, value := range must(functions[0].Logic.Table(t.Context())) {
				if (value == '1') != want(m>>4, m&15) {
					t.Fatalf("%s is %c at p=%d, q=%d", formula, value, m>>4, m&15)
				}
			}
		}
	}
}

func TestMistakesWithBuses(t *testing.T) {
	t.Parallel()
	for statement, rule := range map[string]string{
		"y = n == 16": "out-of-range", "y = n in 9..3": "out-of-range", "y = n[4]": "out-of-range",
		"y = n[0:3] == 1": "out-of-range", "y = n == k": "out-of-range", "y = n == 2'd4": "out-of-range",
		"y = n && e": "syntax", "y = n == 1 + 1": "syntax", "y = n == 0011": "syntax", "y = n == 4'b1x00": "syntax",
		"y = e ? e": "syntax", "y = e < e": "syntax", "y[1:0] = e": "syntax", "y = 1 < n < 3": "syntax",
		"y = !n == 0": "ambiguous-precedence", "y = z[1:0] == 1": "unknown-name", "vars n": "duplicate-name",
		"vars w[300:0]": "limit", "let h = e\nx = e\nshare h, x": "unknown-name",
		"table n | y\n011 | 1\nend": "syntax",
	} {
		_, problems := readFunctions(t, "a.bool", "vars n[3:0], k[1:0], e\n"+statement)
		if len(problems) != 1 || problems[0].Rule != rule {
			t.Errorf("%s: want %s, got %+v", statement, rule, problems)
		}
	}
}

func TestTheNewWordsAreStillNames(t *testing.T) {
	t.Parallel()
	for source, want := range map[string]string{"let = in && let2": "let in let2", "y = let && in": "y in let"} {
		functions, problems := readFunctions(t, "a.bool", source)
		if len(problems) > 0 || functions[0].Name+" "+strings.Join(functions[0].Inputs, " ") != want {
			t.Errorf("%s: %v, %v", source, functions, problems)
		}
	}
}

func TestEditingBuses(t *testing.T) {
	t.Parallel()
	const source = "vars op[1:0],en\nlet  hit=op==0b10\n!cs=hit&&op[0]?en:op[1:0] in 1..2\ntable op en|out[1:0]\n00 1|01\nelse -\nend\nshare cs,out\n"
	editor := editorOf(t, source)
	formatted := "vars op[1:0], en\nlet hit = op == 0b10\n!cs = hit && op[0] ? en : op[1:0] in 1..2\n" +
		"table op en | out[1:0]\n      00 1  | 01\n      else -\nend\nshare cs, out\n"
	if got := editor.Format(); got != formatted {
		t.Errorf("formatted, it is\n%s", got)
	}
	for old, name := range map[string]string{"op": "code", "hit": "found", "cs": "chip", "out": "bus"} {
		edits, err := editor.Rename(t.Context(), strings.LastIndex(source, old), name)
		if got := apply(source, edits); err != nil || got != strings.ReplaceAll(source, old, name) {
			t.Errorf("renaming %s gives %v and\n%s", old, err, got)
		}
	}
	var names []string
	for _, c := range editorOf(t, source+"y = en && ").Completions(len(source) + len("y = en && ")) {
		names = append(names, c.Name)
	}
	if !slices.Contains(names, "op") || !slices.Contains(names, "hit") {
		t.Errorf("the completions are %q", names)
	}
	kinds := map[string]analysis.TokenKind{}
	for _, token := range editor.Tokens() {
		kinds[source[token.Span.Start:token.Span.End]] = token.Kind
	}
	if kinds["let"] != "keyword" || kinds["0b10"] != "number" || kinds["hit"] != "function" ||
		kinds["in"] != "keyword" {
		t.Errorf("the tokens are %v", kinds)
	}
}

func TestFixesKeepComparisonsAndHelpers(t *testing.T) {
	t.Parallel()
	for before, want := range map[string]string{
		"y = n > 3 && e || n > 3":       "y = n > 3",
		"y = n > 3 && n > 5":            "y = n > 5",
		"!y = e || e && n == 1":         "!y = e",
		"let h = (e ? n == 1 : e) && e": "let h = e ? n == 1 : e",
		"y = e (n == 1) + e' (n == 1)":  "y = n == 1",
	} {
		const head = "vars n[3:0], e\n"
		got := fixed(t, open(t, analysis.Bool, head+before), analysis.FixOptions{})
		old, _ := readFunctions(t, "a.bool", head+before+"\nz = e")
		now, _ := readFunctions(t, "a.bool", got+"\nz = e")
		if got != head+want || must(old[0].Compare(t.Context(), now[0])) != nil {
			t.Errorf("%s becomes %s", before, strings.TrimPrefix(got, head))
		}
	}
}

func TestTheHintOnXor(t *testing.T) {
	t.Parallel()
	w := analysis.NewWorkspace()
	for source, want := range map[string]string{
		"s = a'b'c + a'bc' + ab'c' + abc": "`a ⊕ b ⊕ c`", "x = p && !q || !p && q": "`p ^ q`",
		"g(a, b, c) = m(1, 2, 4, 7)": "`a ⊕ b ⊕ c`", "g(a, b, c) = m(1, 3, 6, 7)": "", "y = ab + a'c": "", "y = a ⊕ b": "",
	} {
		file := must(w.Open(t.Context(), "", analysis.Bool, source, analysis.Options{}))
		findings := must(file.Findings(t.Context()))
		switch {
		case want == "" && len(findings) == 0:
		case len(findings) != 1 || findings[0].Rule != "shorter-with-xor" ||
			!strings.HasSuffix(findings[0].Message, ": "+want):
			t.Errorf("%s: %+v", source, findings)
		case fixed(t, file, analysis.FixOptions{All: true, Unsafe: true}) != source:
			t.Errorf("%s: a bulk fix has chosen XOR gates", source)
		}
	}
}

func FuzzFormats(f *testing.F) {
	for _, seed := range []string{
		"a b[1..0] | y\n~~~\n0 1- | 1\n", "| a | b |\n|--|--|\n| 0 | 1 |\n| 1 | x |\n", "a,b,,y,z\n1,X,,1,0\nX,1,,0,1\n",
		".model m\n.inputs a b\n.outputs y\n.names a b y\n1- 1\n.exdc\n.names a y\n0 1\n.end\n",
		"module m #(parameter W = 2)(input [W-1:0] a, output y); wire [1:0] t = {2{a[0]}} + a; and(y, t[1], ~&a); endmodule",
		"vars a[1:0]\nlet h = a in {1, 2..3}\n!y = h ? a[0] : a < 2\n", ".i 1\n.o 1\n#.phase 0\n1 1\n",
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, source string) {
		if _, err := analysis.FormatOf("input", source); err != nil || len(source) > 400 {
			return
		}
		_, problems := readFunctions(t, "input", source)
		for _, p := range problems {
			if p.Span.Start < 0 || p.Span.Start > p.Span.End || p.Span.End > len(source) {
				t.Fatalf("%+v does not lie in the text", p)
			}
		}
	})
}
