package analysis_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/boolsp/boolsp/analysis"
)

// meaning gives each function of a text as its sorted inputs and its table over those, under other names if any are
// given.
func meaning(t *testing.T, source string, renamed ...string) string {
	t.Helper()
	functions, problems, err := open(t, analysis.Bool, source).Functions(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	var out strings.Builder
	for _, p := range problems {
		if p.Severity == analysis.Error {
			fmt.Fprintln(&out, "error", p.Rule == "failed-assertion")
		}
	}
	for _, f := range functions {
		inputs, table := slices.Clone(f.Inputs), must(f.Logic.Table(t.Context()))
		if i := slices.IndexFunc(inputs,
			func(input string) bool { return renamed != nil && input == renamed[0] }); i >= 0 {
			inputs[i] = renamed[1]
		}
		sorted := slices.Sorted(slices.Values(inputs))
		fmt.Fprint(&out, sorted, " ")
		for point := range table {
			minterm := 0
			for _, input := range inputs {
				minterm = 2*minterm + point>>slices.Index(sorted, input)&1
			}
			out.WriteByte(table[minterm])
		}
		out.WriteByte('\n')
	}
	return out.String()
}

// randomFile returns statements of every kind in one notation, with uneven spacing.
func (n notation) randomFile(rng *rand.Rand) string {
	names, formula := strings.Join(n.names[:], " ,"), func() string { return n.random(rng, 1+rng.IntN(6)).text }
	lines := []string{"vars " + names}[:rng.IntN(2)]
	for i := range 1 + rng.IntN(4) {
		name := fmt.Sprint("out_", i)
		switch rng.IntN(9) {
		case 0:
			lines = append(lines,
				fmt.Sprintf("%s(%s)=m(%d,%d-15)+d(%d)", name, names, rng.IntN(8), 12+rng.IntN(4), 8+rng.IntN(4)))
		case 1:
			table := fmt.Sprintf("table %s %s|%s  more_%d # note", n.names[2], n.names[0], name, i)
			for _, row := range []string{"00", "0 1", " T F"} {
				table += fmt.Sprintf("\n%s |%c %c", row, "01x"[rng.IntN(3)], "01H"[rng.IntN(3)])
			}
			lines = append(lines, table+" # note\nelse "+"01-"[i%3:][:1]+"\nend")
		case 2:
			lines = append(lines, name+" = ("+formula()+")"+n.or+"dc("+formula()+")")
		case 3:
			lines = append(lines, "assume  "+n.names[rng.IntN(2)]+" -> "+formula())
		case 4:
			lines = append(lines, "assert "+formula()+"=="+formula(), "", "")
		case 5:
			lines = append(lines,
				name+"=("+formula()+")"+[]string{" nand ", " nor ", "<->", " != ", "⊙"}[rng.IntN(5)]+"("+formula()+")")
		case 6:
			lines = append(lines, "  "+formula()+"  # note ")
		default:
			lines = append(lines, name+" ="+formula(), fmt.Sprint("use_", i, " = ", name, n.or, formula()))
		}
	}
	return strings.ReplaceAll(strings.Join(lines, "\n"), "\n", []string{"\n", "\r\n"}[rng.IntN(2)])
}

// Each conversion keeps every function of its file with its don't-cares, every failed assertion and every comment.
func TestConversionsKeepTheFile(t *testing.T) {
	t.Parallel()
	rng, seen := rand.New(rand.NewPCG(7, 3)), map[string]int{}
	for round := range 300 {
		source := notations[round%len(notations)].randomFile(rng)
		for range 4 {
			at := rng.IntN(len(source))
			fixes := slices.DeleteFunc(must(open(t, analysis.Bool, source).Conversions(t.Context(),
				analysis.Span{Start: at, End: at}, true)),
				func(fix analysis.Fix) bool { return !strings.HasPrefix(fix.Title, "Convert") })
			want, before := meaning(t, source), source
			for i, fix := range fixes {
				after := apply(before, fix.Edits)
				if got := meaning(t, after); got != want ||
					strings.Count(after, "# note") != strings.Count(before, "# note") {
					t.Fatalf("%s makes\n%s\nof\n%s\nwhich means\n%swant\n%s", fix.Title, after, before, got, want)
				}
				seen[fix.Title]++
				if rng.IntN(i+1) == 0 {
					source = after
				}
			}
		}
	}
	for _, to := range []string{"a formula", "a minterm list", "a maxterm list", "a truth table", "textbook notation",
		"programming notation", "Unicode notation"} {
		if seen["Convert to "+to] < 100 {
			t.Errorf("the conversion to %s was offered only %d times", to, seen["Convert to "+to])
		}
	}
}

// unmark returns a text without its ‸, and where that was.
func unmark(marked string) (source string, at int) {
	return strings.Replace(marked, "‸", "", 1), strings.Index(marked, "‸")
}

func TestConversions(t *testing.T) {
	t.Parallel()
	const adder = "table x y | sum cout\n      0 0 | 0   0\n      0 1 | 1   0\n      1 0 | 1   0\n      1 1 | 0   1\nend"
	for _, c := range [][3]string{
		{"‸f = ab + c  # why", "minterm list", "f(a, b, c) = m(1, 3, 5, 6, 7)  # why"},
		{"vars a, b\n‸f = a + b + dc(ab)", "maxterm list", "vars a, b\nf = M(0) · d(3)"},
		{"‸f(a, b, c, d, e, g) = a", "minterm list", "f(a, b, c, d, e, g) = m(32-63)"},
		{"‸f(a, b) = m(2) + d(3)", "formula", "f(a, b) = ab' + dc(ab)"},
		{"‸a + # why\r\n b\r\n", "truth table", "# why\r\ntable a b | f\r\n      0 0 | 0\r\n      0 1 | 1\r\n      1 0 | 1\r\n      1 1 | 1\r\nend\r\n"},
		{"‸" + adder, "formula", "sum(x, y) = x'y + xy'\ncout(x, y) = xy"},
		{"‸" + adder, "minimal POS", "sum(x, y) = (x + y)(x' + y')\ncout(x, y) = xy"},
		{"‸table a b | ab s\n11 0 1\nelse 0\nend", "minimal SOP", "ab(a, b) = 0\ns(a, b) = a b"},
		{"‸table d c a b | y\n11 1- 1\n11 -1 1\nelse 0\nend", "minimal POS", "y(d, c, a, b) = d c (a + b)"},
		{"‸f = ab + a'c", "hazard-free", "f = ab + bc + a'c"},
		{"‸f = (ab' + c)' ⊕ d", "programming", "f = !(a && !b || c) ^ d"},
		{"‸y = (en && !clk) || rst", "textbook", "y = en clk' + rst"},
		{"‸y = en || rst", "textbook", "y(en, rst) = en + rst"},
		{"t = a + b\n‸f = t c -> (a nand 1)", "Unicode", "t = a + b\nf = (t ∧ c) → (a ↑ 1)"},
		{"‸assert (ab)' == a' + b'", "Unicode", "assert ¬(a ∧ b) == ¬a ∨ ¬b"},
		{"vars ‸en, f\nz = en", "empty", "vars en, f\n\ntable en f | y\n      0  0 | -\n      0  1 | -\n      1  0 | -\n      1  1 | -\nend\nz = en"},
		{"vars a\n‸\nvars b", "empty", "vars a\ntable a | f\n      0 | -\n      1 | -\nend\nvars b"},
		{"vars a\n‸z = a", "empty"},
		{"‸Q = QR'", "truth table"},
		{"‸f = ab", "textbook"},
		{"‸table a | y\n- 1\nend\n+ b", "formula"},
	} {
		source, at := unmark(c[0])
		file, span := open(t, analysis.Bool, source), analysis.Span{Start: at, End: at}
		fixes, got := append(must(file.Conversions(t.Context(), span, true)),
			must(file.Rewrites(t.Context(), span, true))...), ""
		if i := slices.IndexFunc(fixes,
			func(fix analysis.Fix) bool { return strings.Contains(fix.Title, c[1]) }); i >= 0 {
			got = apply(source, fixes[i].Edits)
		}
		if got != c[2] {
			t.Errorf("%q by %s: got %q, want %q", c[0], c[1], got, c[2])
		}
	}
}
