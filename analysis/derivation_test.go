package analysis_test

import (
	"encoding/json"
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/boolsp/boolsp/analysis"
	"github.com/boolsp/boolsp/engine"
)

const cyclic = "f(a,b,c) = m(0,1,2,5,6,7)"

var explainMethods = append(engine.Methods(), analysis.Laws)

func TestQuineMcCluskeyIsTheDefaultUpToSixVariables(t *testing.T) {
	page := explained(t, "f(a,b,c,d) = m(4,8,10,11,12,15) + d(9,14)", engine.Options{})
	expectTable(t, page, `
		Ones | Minterms | Pattern | Merges
		1    | 4        | 0100    | ✓
		     | 8        | 1000    | ✓
		2    | 9        | 1001    | ✓
		     | 10       | 1010    | ✓
		     | 12       | 1100    | ✓
		3    | 11       | 1011    | ✓
		     | 14       | 1110    | ✓
		4    | 15       | 1111    | ✓`)
	expectTable(t, page, `
		Pattern | Prime | ON minterms
		-100    | bc'd' | 4 12
		10--    | ab'   | 8 10 11
		1--0    | ad'   | 8 10 12
		1-1-    | ac    | 10 11 15`)
	expectTable(t, page, `
		Taken | Prime | Alone covers | Strikes out
		P1    | bc'd' | 4            | 4 12
		P4    | ac    | 15           | 10 11 15`)
	expectText(t, page, "Quine and McCluskey", "= ab' + ac + bc'd'\n", "= ac + ad' + bc'd'\n", "all 2 forms")

	full := must(groupOf(t, "f(a,b,c,d,e,g) = M(0)").Explain(t.Context(), engine.Options{}, analysis.Plain))
	if !strings.Contains(full, "Column 6") || strings.Contains(full, "cut short") {
		t.Errorf("the longest columns of six variables are not whole:\n%s", full)
	}
	expectText(t, explained(t, "f(a,b,c,d,e,g,h) = m(0,1)", engine.Options{}), "by the exact search")
}

func TestEveryChartHasItsMintermsAndACycleIsWorked(t *testing.T) {
	for _, method := range []engine.Method{
		engine.Auto, engine.Exact, engine.HwangDirect, engine.HwangIndirect, engine.Prasad,
	} {
		page := must(groupOf(t, cyclic).Explain(t.Context(), engine.Options{Method: method}, analysis.Plain))
		for _, want := range []string{
			`P\d +a'b' +0 1 +x +x\n`, `P\d +ac +5 7 +x +x\n`, `(\(P\d \+ P\d\) ?){6}\n`,
			`(P\d){3} +a'b' \+ ac \+ bc' +3 +6 +yes`, `(P\d){4} +a'b' \+ a'c' \+ ab \+ ac +4 +8 +no`,
		} {
			if !regexp.MustCompile(want).MatchString(page) {
				t.Errorf("%s has no %s:\n%s", method, want, page)
			}
		}
	}
}

func TestDominanceIsStatedAndApplied(t *testing.T) {
	page := explained(t, "f(a,b,c,d) = m(0,2,3,7,11,12,14) + d(6,9,15)", engine.Options{})
	expectText(t, page, "Two rules of dominance may shrink the chart.", "the cover: a'b'd' + abd' + cd.")
	expectTable(t, page, `
		Minterm struck out | Its primes | Dominates | Whose primes are
		7                  | P4 P5 P6   | 3         | P4 P5`)
	expectTable(t, page, `
		Prime struck out | Its minterms | Dominated by | Whose minterms are
		P2               | 11           | P5           | 3 11`)
}

func TestTiesAreStruckOutOnlyToSpareALongProduct(t *testing.T) {
	const ties = "also struck out for one with as many literals"
	r := rand.New(rand.NewPCG(7, 8))
	struck := 0
	for range 60 {
		ones := strings.Trim(strings.ReplaceAll(fmt.Sprint(r.Perm(32)[:20]), " ", ","), "[]")
		page := must(groupOf(t, "f(a,b,c,d,e) = m("+ones+")").Explain(t.Context(), engine.Options{}, analysis.Markdown))
		if !strings.Contains(page, ties) {
			continue
		}
		struck++
		// What the steps arrive at has to cost as little as the result, which does not rest on them.
		taken := regexp.MustCompile("the cover: `(.*)`").FindStringSubmatch(page)
		if taken == nil {
			continue
		}
		literals := len(regexp.MustCompile("[a-e]").FindAllString(taken[1], -1))
		cost := fmt.Sprintf("%d terms, %d literals", strings.Count(taken[1], "+")+1, literals)
		if !strings.Contains(page, cost) {
			t.Errorf("m(%s) arrives at %s", ones, cost)
		}
	}
	short := must(groupOf(t, cyclic).Explain(t.Context(), engine.Options{}, analysis.Markdown))
	if struck == 0 || strings.Contains(short, ties) {
		t.Errorf("ties were struck out in %d charts", struck)
	}
}

func TestHeuristicShowsItsCoverAfterEachPass(t *testing.T) {
	page := must(groupOf(t, cyclic).Explain(t.Context(), engine.Options{Method: engine.Heuristic}, analysis.Plain))
	covers := regexp.MustCompile(`Term +Minterms\n[- ]+\n([abc']+ +\d \d\n)+`).FindAllString(page, -1)
	if len(covers) != 3 || !strings.Contains(covers[2], "ab    6 7") {
		t.Errorf("it shows the covers %q", covers)
	}
}

func TestAWordIsDefinedBeforeItIsUsed(t *testing.T) {
	definitions := map[string]string{
		`\bliteral`: "A literal is", `\bminterm`: "A minterm is", `\bprimes?\b`: "An implicant is",
		`\bdon't-care`: "A don't-care is", `\bclause`: "A clause is", `\bessential`: "A prime is essential if",
		`\birredundant`: "A form is irredundant",
	}
	for _, method := range explainMethods {
		for _, form := range []engine.Form{engine.SOP, engine.POS} {
			g := groupOf(t, "f(a,b,c,d) = m(0,1,2,5,6,7,8,9,10,14) + d(15)")
			page := must(g.Explain(t.Context(), engine.Options{Method: method, Form: form}, analysis.Markdown))
			for word, definition := range definitions {
				use := regexp.MustCompile(word).FindStringIndex(page)
				if at := strings.Index(page, definition); use != nil && (at < 0 || at > use[0]) {
					t.Errorf("%s, %s: %s is used before %q", method, form, word, definition)
				}
			}
		}
	}
}

type lawStep struct{ Law, Rule, Marked, Text string }

func lawSteps(t *testing.T, source string, form engine.Form) (steps []lawStep) {
	t.Helper()
	values := must(groupOf(t, source).LawSteps(t.Context(), engine.Options{Form: form}))
	if err := json.Unmarshal(must(json.Marshal(values)), &steps); err != nil {
		t.Fatal(err)
	}
	return steps
}

func TestLawsSpeakTheNotationOfTheQuestion(t *testing.T) {
	for source, want := range map[string]lawStep{
		"a || a && b || c":            {"absorption", "X || X && Y = X", "«a || a && b» || c", "a || c"},
		"X + X'Y":                     {"simplification", "P + P'Q = P + Q", "«X + X'Y»", "X + Y"},
		"p ∧ q ∨ r ∨ p ∧ ¬q":          {"combining", "X ∧ Y ∨ X ∧ ¬Y = X", "«p ∧ q» ∨ r ∨ «p ∧ ¬q»", "p ∨ r"},
		"not (on or off)":             {"de-morgan", "not (X or Y) = not X and not Y", "«not (on or off)»", "not on and not off"},
		"a xor b":                     {"definition", "X xor Y = X and not Y or not X and Y", "«a xor b»", "a and not b or not a and b"},
		`\overline{\overline{a}} + b`: {"involution", `\overline{\overline{X}} = X`, `«\overline{\overline{a}}» + b`, "a + b"},
		"f(a,b) = m(3)":               {"definition", "", "«f»", "ab"},
	} {
		if steps := lawSteps(t, source, engine.SOP); !slices.Equal(steps, []lawStep{want}) {
			t.Errorf("%s gives %q", source, steps)
		}
	}
}

// The reader of .bool files is the oracle here: each line has to read back as the function.
func TestEachLineOfTheLawsReadsBackAsTheFunction(t *testing.T) {
	for _, body := range []string{
		"(a + b)(a' + c)(b + d)'", "a(a' + b) + c c'd", "(a -> b) <-> (c nand d)", "a ⊕ b ⊕ c + (d ↓ a)",
		"m(1,3,7,11,15) + d(0,2,5)", "M(0,1,2,4,8) · d(15)", "ab + a'cd + dc(a'c + ab'd)", "[ab; a + b]",
		"!(a && !(b || c)) && (d || !a)", "a ? b : c && d", "a + 1", "a a'", "d(a + c) + d' c (a + b)",
	} {
		for _, form := range []engine.Form{engine.SOP, engine.POS} {
			const head = "f(a,b,c,d) = "
			want := must(groupOf(t, head+body).Minimize(t.Context(), engine.Options{Form: form})).Forms[0]
			last := body
			for _, step := range lawSteps(t, head+body, form) {
				last = step.Text
				file := must(analysis.NewWorkspace().Open(t.Context(), "", analysis.Bool,
					head+body+"\ng(a,b,c,d) = "+step.Text, analysis.Options{}))
				functions, _, _ := file.Functions(t.Context())
				if len(functions) != 2 || must(functions[0].Compare(t.Context(), functions[1])) != nil {
					t.Fatalf("%s: %s gives %s", body, step.Law, step.Text)
				}
			}
			wordless := strings.NewReplacer("false", "", "true", "", "and", "").Replace(last)
			if got := len(regexp.MustCompile(`[abcd]`).FindAllString(wordless, -1)); got != want.Literals() {
				t.Errorf("%s ends in %s, but its %s takes %d literals", body, last, form, want.Literals())
			}
		}
	}
}

func TestLawsRefuseWhatIsTooLongToRead(t *testing.T) {
	for _, source := range []string{
		strings.TrimSuffix(numbered("x%d ^ ", 10), " ^ "), "vars x[11:0]\nf = m(1, 2)",
		"vars a[7:0], b[7:0]\nf = a < b",
	} {
		_, err := groupOf(t, source).Explain(t.Context(), engine.Options{Method: analysis.Laws}, analysis.Plain)
		if !errors.Is(err, engine.ErrMethodLimit) {
			t.Errorf("%s gives %v", source, err)
		}
	}
}

func TestLaTeXCompiles(t *testing.T) {
	t.Parallel()
	var parts []string
	explain := func(g *analysis.Group, options engine.Options) {
		parts = append(parts, must(g.Explain(t.Context(), options, analysis.LaTeX)))
	}
	for _, source := range []string{
		cyclic, "f(x1, x_1, α, größe, 入力) = m(0,2,5,7,8,10,13,16,18,31) + d(15)", "out_1 = ¬(p ∧ q) ⊕ (p → r′)", "0",
		"vars op[1:0]\nf = op == 2 && en", "f(a,b,c,d,e,g,h) = a b' + c d (e + g' h)",
	} {
		g := groupOf(t, source)
		for i, method := range explainMethods {
			explain(g, engine.Options{Method: method, Form: engine.Form(i % 2)})
		}
		parts = append(parts, must(g.KMapsInLaTeX(t.Context(), engine.Options{}))...)
	}
	// The names of a PLA may be anything, and would end the document if they were taken for commands.
	const hostile = ".i 3\n.o 2\n.ilb \\end{document} $%&~^ }{\\undefined\n.ob [y] *z\n11- 10\n-01 11\n.e\n"
	functions, _, _ := analysis.ReadPLA(t.Context(), hostile)
	shared := must(analysis.Groups(functions, true))[0]
	explain(shared, engine.Options{})
	parts = append(parts, must(shared.KMapsInLaTeX(t.Context(), engine.Options{}))...)
	var latin strings.Builder
	for r := 'À'; r <= 'ſ'; r++ {
		latin.WriteRune(r)
	}
	parts = append(parts, latin.String(), `\typeout{THE END}`)

	dir := t.TempDir()
	if err := os.WriteFile(filepath.Join(dir, "all.tex"), []byte(analysis.LaTeXDocument(parts)), 0o600); err != nil {
		t.Fatal(err)
	}
	out, err := execute(t, dir, "pdflatex", "-halt-on-error", "-interaction=nonstopmode", "all.tex")
	if err != nil || !strings.Contains(out, "THE END") {
		t.Fatalf("%v\n%s", err, out[max(0, len(out)-1500):])
	}
}
