package analysis_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/boolsp/boolsp/analysis"
)

func editorOf(t *testing.T, source string) analysis.Editor {
	t.Helper()
	return open(t, analysis.Bool, source).Editor()
}

func TestFormat(t *testing.T) {
	t.Parallel()
	for source, want := range map[string]string{
		"\n\nvars  a,b\n\n\n  f (a,b)=a '+b*a·b ;\t#x \n": "vars a, b\n\nf(a, b) = a' + b*a·b;  #x\n",
		"\uFEFFg=not(a)and ! b # one\r\nh=~ a&b // two":   "\uFEFFg = not (a) and !b  # one\r\nh = ~a & b          // two\r\n",
		"f=m( 1 , 3 - 5 )+d(7)\nk=[ a b;a+b ]":            "f = m(1, 3-5) + d(7)\nk = [a b; a + b]\n",
		"f=(a+\n# why\nb\n  )\n+c":                        "f = (a +\n    # why\n    b\n)\n    + c\n",
		`f=\neg a\,b+c`:                                   `f=\neg a\,b+c` + "\n",
		"x  [0]  a":                                       "x [0] a\n",
		"f=a+(b  \ng=a":                                   "f=a+(b\ng = a\n",
		"table 門,b|out z # head\n\n00 1 x\nfalse 1|0 0 # row\n# note\nelse|- 0\n  end": "table 門    b | out z  # head\n\n      0     0 | 1   x\n" +
			"      false 1 | 0   0  # row\n      # note\n      else - 0\nend\n",
		"": "",
	} {
		if got := editorOf(t, source).Format(); got != want {
			t.Errorf("%q is formatted as\n%s\nwant\n%s", source, got, want)
		}
	}
}

func checkFormat(t *testing.T, source string) {
	t.Helper()
	formatted := editorOf(t, source).Format()
	bare := func(s string) string {
		return strings.Join(strings.FieldsFunc(strings.Join(strings.Fields(s), ""),
			func(r rune) bool { return strings.ContainsRune("|,\u200B\uFEFF", r) }), "")
	}
	if again := editorOf(t, formatted).Format(); again != formatted || bare(formatted) != bare(source) {
		t.Fatalf("%q is formatted as %q, and that as %q", source, formatted, again)
	}
}

func TestFormatKeepsTheFileAndIsIdempotent(t *testing.T) {
	t.Parallel()
	rng := rand.New(rand.NewPCG(7, 4))
	for round := range 1000 {
		source := notations[round%len(notations)].randomFile(rng)
		checkFormat(t, source)
		if formatted := editorOf(t, source).Format(); meaning(t, formatted) != meaning(t, source) {
			t.Fatalf("%q means something else as %q", source, formatted)
		}
	}
}

func TestRename(t *testing.T) {
	t.Parallel()
	for _, c := range [][3]string{
		{"f = a‸b'c + b", "x", "f = ax'c + x"},
		{"vars a, b, c\nf = ‸ab'c + ca", "en", "vars en, b, c\nf = en b'c + c en"},
		{"f = ‸ab'c", "en", "f(en, b, c) = en b'c"},
		{"f = ‸ab\ng = a + c\nassert a + c", "en", "vars en, b, c\nf = en b\ng = en + c\nassert en + c"},
		{"f = o‸x", "r", "f = o r"},
		{"vars a, b\nf(‸a, b) = a\ng = a", "x", "vars x, b\nf(x, b) = x\ng = x"},
		{"f(‸a, b) = m(1)\ng = f + a\nh(a) = a", "z", "f(z, b) = m(1)\ng = f + z\nh(z) = z"},
		{"assume ‸a + b\nf(a, b) = ab", "z", "assume z + b\nf(z, b) = zb"},
		{"f(‸a) = a\ng(a) = a'\nshare f, g", "z", "f(z) = z\ng(z) = z'\nshare f, g"},
		{"F = m(1)\nG = F + ‸A", "Z", "F(Z) = m(1)\nG(Z) = F + Z"},
		{"table x | ‸y z\n- 1 0\nend\nshare y, z\nw = yz # y", "sum",
			"table x | sum z\n- 1 0\nend\nshare sum, z\nw = sum z # y"},
		{"f = ‸a + b\ng = ab + (", "x", "f = x + b\ng = xb + ("},
		{"‸Q = QR'", "next", "next = QR'"},
		{"f = ‸a + b", "b", "`b` is taken; see line 1"},
		{"assume b\nf(‸a) = a", "b", "`b` is taken; see line 1"},
		{"f = ‸a", "or", "`or` cannot be a name: that has letters, digits and `_`, and is no operator or keyword"},
		{"f = a + ‸ b", "c", "there is no name at this place"},
		{"‸t = a\ng(x, a) = t + x", "x", "with the name `x`, line 2 would be read in another way"},
	} {
		source, at := unmark(c[0])
		edits, err := editorOf(t, source).Rename(t.Context(), at, c[1])
		got := apply(source, edits)
		if err != nil {
			got = err.Error()
		}
		if got != c[2] {
			t.Errorf("%q to %s: got %q, want %q", c[0], c[1], got, c[2])
		}
	}
}

// A rename leaves each function as it was, over its old name or the new one.
func TestRenameKeepsTheFunctions(t *testing.T) {
	t.Parallel()
	rng, done := rand.New(rand.NewPCG(7, 5)), 0
	const rounds = 800
	for round := range rounds {
		source := notations[round%len(notations)].randomFile(rng)
		editor := editorOf(t, source)
		names := slices.DeleteFunc(editor.Tokens(), func(t analysis.Token) bool {
			return t.Kind != "function" && t.Kind != "parameter" && t.Kind != "variable"
		})
		old, name := names[rng.IntN(len(names))].Span, []string{"z", "go", "x3", "enable", "m", "t", "Q",
			"sel[1]"}[rng.IntN(8)]
		edits, err := editor.Rename(t.Context(), old.Start, name)
		if err != nil {
			continue
		}
		done++
		after := apply(source, edits)
		if want := meaning(t, source); meaning(t, after, name, source[old.Start:old.End]) != want ||
			!strings.Contains(after, name) {
			t.Fatalf("renaming to %s makes\n%s\nof\n%s", name, after, source)
		}
	}
	if done < rounds*9/10 {
		t.Errorf("only %d of %d renames were done", done, rounds)
	}
}

func TestNavigation(t *testing.T) {
	t.Parallel()
	// The name at the cursor is declared at the first mark, and stands at every mark.
	for _, marked := range []string{
		"vars «a», b\nf = ‸«a»b'\ng(«a») = «a»\nassert f -> «a»",
		"g(«a») = «a»‸«a»\nh(«a») = «a»",
		"«t» = a\nf = «t»‸ + b\nshare «t», f",
		"table «en» | y\n- 1\nend\nassert y == ‸«en»",
		"f = «x» + y\ng = ‸«x»",
	} {
		source, at := unmark(strings.NewReplacer("«", "", "»", "").Replace(marked))
		editor, got := editorOf(t, source), source
		all := editor.Occurrences(at)
		for _, o := range slices.Backward(all) {
			got = got[:o.Span.Start] + "«" + got[o.Span.Start:o.Span.End] + "»" + got[o.Span.End:]
		}
		if declared, _ := editor.Declaration(at); got != strings.Replace(marked, "‸", "", 1) ||
			declared != all[0].Span {
			t.Errorf("%q: got %q, declared at %v", marked, got, declared)
		}
	}
}

func TestCompletions(t *testing.T) {
	t.Parallel()
	for marked, want := range map[string]string{
		"vars en, clk\nt = en\nf = cl‸\nlater = 1": "«cl» en clk t",
		"vars en\nt = en\nf(x, y) = x + (‸":        "«» x y t",
		"f(p) = p\nas‸":                            "«as» f vars assume assert share table let",
		"f(p) = p\nassert f == ‸":                  "«» p f",
		"share ‸\nf = a\ng = b":                    "«» f g",
		"table a | y\n0 1\ne‸":                     "«e» else end",
		"table a | y\n0 ‸":                         "",
		"f = a # ‸":                                "",
		"f = a + m(1‸":                             "",
	} {
		source, at := unmark(marked)
		var got []string
		for i, c := range editorOf(t, source).Completions(at) {
			if i == 0 {
				got = append(got, "«"+source[c.Span.Start:c.Span.End]+"»")
			}
			got = append(got, c.Name)
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%q: got %q, want %q", marked, got, want)
		}
	}
}

func TestCosts(t *testing.T) {
	t.Parallel()
	const source = "f = ab + abc\ng = (a + b)c\nh = a ^ b\nk = m(1, 3)\ntable a b | y z\n11 1 1\nelse 0\nend\nshare y, z"
	var got []string
	for _, note := range must(open(t, analysis.Bool, source).Costs(t.Context())) {
		got = append(got, fmt.Sprint(note.Span.Start, " ", note.Message))
	}
	want := []string{
		"0 2 terms, 5 literals: not minimal; 1 term, 2 literals are enough", "13 2 terms, 3 literals: minimal POS",
		"26 2 literals; a minimal SOP has 2 terms, 4 literals", "36 a minimal SOP has 1 term, 1 literal",
		"60 y: a minimal SOP has 1 term, 2 literals", "62 z: a minimal SOP has 1 term, 2 literals", "82 1 term, 2 literals: minimal shared SOP, proven",
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}
