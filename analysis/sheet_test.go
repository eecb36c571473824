package analysis_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/boolsp/boolsp/analysis"
	"github.com/boolsp/boolsp/engine"
)

func sheet(t *testing.T, language analysis.Language, marked string) *analysis.Sheet {
	t.Helper()
	file, span := cursor(t, language, marked)
	return must(file.Sheet(t.Context(), span))
}

// points returns the truth table of a cube over four inputs.
func points(cube string) (table uint16) {
	for minterm := range 16 {
		inside := cube != ""
		for i, digit := range []byte(cube) {
			inside = inside && (digit == '-' || int(digit-'0') == minterm>>(3-i)&1)
		}
		if inside {
			table |= 1 << minterm
		}
	}
	return table
}

// marks returns an attribute of each element of a kind in a map.
func marks(t *testing.T, svg, name, attribute string) (values []string) {
	t.Helper()
	for _, e := range parseXML(t, svg).all(name) {
		values = append(values, e.attributes[attribute])
	}
	return values
}

func TestSheetAgreesWithItsFunction(t *testing.T) {
	t.Parallel()
	rng, n := rand.New(rand.NewPCG(5, 5)), textbook
	const head = "f(p, q, r, s) = "
	for range 300 {
		f := n.random(rng, 2+rng.IntN(10))
		s := sheet(t, analysis.Bool, "‸"+head+f.text)
		for minterm, value := range s.Table[0] {
			if value-'0' != rune(f.table>>minterm&1) {
				t.Fatalf("%s has the table %s", f.text, s.Table)
			}
		}
		for _, prime := range s.Primes {
			if table, _ := n.tableOf(t, head+prime.Text); table != points(prime.Cube) || table&^f.table != 0 {
				t.Errorf("%s has the prime %+v", f.text, prime)
			}
		}
		for _, form := range s.Forms {
			flip := map[string]uint16{"Minimal SOP": 0, "Minimal POS": 0xFFFF}[form.Title]
			loops, cells := marks(t, form.Maps[0], "g", "data-loop"), marks(t, form.Maps[0], "rect", "data-cube")
			covered, texts := uint16(0), []string{}
			for _, term := range form.Terms[0] {
				covered, texts = covered|points(term.Cube), append(texts, term.Text)
				if table, _ := n.tableOf(t, head+term.Text); table^flip != points(term.Cube) {
					t.Errorf("%s has the term %+v", f.text, term)
				}
				if term.Cube != "" && !slices.Contains(loops, term.Loop) {
					t.Errorf("%s has no loop for %+v", f.text, term)
				}
			}
			if covered^flip != f.table || len(cells) != 16 {
				t.Errorf("%s has the form %v with %d cells", f.text, texts, len(cells))
			}
			if form.Current == (form.Fix != nil) {
				t.Fatalf("%s: %v is current: %t, with the fix %v", f.text, texts, form.Current, form.Fix)
			}
			if form.Current {
				continue
			}
			// The fix writes the terms in the order in which they are shown.
			written := strings.TrimPrefix(apply(head+f.text, form.Fix.Edits), head)
			if table, _ := n.tableOf(t, head+written); table != f.table {
				t.Errorf("%s became %s", f.text, written)
			}
			if terms := strings.Split(written, " + "); flip == 0 && len(terms) > 1 && !strings.Contains(written, "(") {
				for i, term := range terms {
					if table, _ := n.tableOf(t, head+term); table != points(form.Terms[0][i].Cube) {
						t.Errorf("%v is written as %s", texts, written)
					}
				}
			}
		}
	}
}

func TestSheetOfAProgram(t *testing.T) {
	t.Parallel()
	s := sheet(t, analysis.Go, `(a || w == "<img src=x>") ‸&& next()`)
	if diff := cmp.Diff([]string{"a", `w == "<img src=x>"`, "next()"}, s.Legend); diff != "" || !slices.Equal(s.Inputs, []string{"A", "B", "C"}) {
		t.Errorf("the inputs are %q, with the legend\n%s", s.Inputs, diff)
	}
	sop, pos := s.Forms[0], s.Forms[1]
	if sop.Fix.Safety != analysis.Review || sop.Note != "assumes `next()` has no side effects" ||
		sop.Text != `a && next() || w == "<img src=x>" && next()` {
		t.Errorf("the SOP is graded %s, as it %s, and writes %s", sop.Fix.Safety, sop.Note, sop.Text)
	}
	if !pos.Current || pos.Fix != nil {
		t.Errorf("the POS is not taken for what is written")
	}
	if texts := parseXML(t, sheet(t, analysis.Go, `a ‸|| w == "<b>&"`).Forms[0].Maps[0]).text; !strings.Contains(texts,
		`w == "<b>&"`) {
		t.Errorf("the map has the texts %q", texts)
	}
}

func TestSheetOfOtherSizes(t *testing.T) {
	t.Parallel()
	product := func(n int) (text string) {
		for i := range n {
			text += fmt.Sprintf("(x%d + y%[1]d)", i)
		}
		return "‸" + text
	}
	for _, c := range []struct {
		text                string
		rows, forms, maps   int
		note, cell, outputs string
	}{
		{"‸1", 1, 2, 1, "", "", "[f]"},
		{"f = ab + c\ng = ab + c'\n‸share f, g", 8, 2, 2, "", "000", "[f g]"},
		{product(4), 256, 2, 1, "what is left of the function", "0000----", "[f]"},
		{product(6), 0, 2, 1, "up to 8 variables", "0000--------", "[f]"},
		{product(40), 0, 1, 0, "No SOP is shown", "", "[f]"},
	} {
		s := sheet(t, analysis.Bool, c.text)
		rows := len(append(s.Table, "")[0])
		if rows != c.rows || len(s.Forms) != c.forms || len(s.Forms[0].Maps) != c.maps ||
			fmt.Sprint(s.Outputs) != c.outputs || !strings.Contains(fmt.Sprint(s.Notes), c.note) {
			t.Errorf("%s: %d rows, %d forms, %d maps, the outputs %s and the notes %q", c.text, rows, len(s.Forms),
				len(s.Forms[0].Maps), s.Outputs, s.Notes)
		} else if c.maps > 0 && marks(t, s.Forms[0].Maps[0], "rect", "data-cube")[0] != c.cell {
			t.Errorf("%s: the map is %s", c.text, s.Forms[0].Maps[0])
		}
	}
}

func TestFigures(t *testing.T) {
	t.Parallel()
	file, span := cursor(t, analysis.Go, "x > 5 ‸|| x > 3")
	if got, want := must(file.Table(t.Context(),
		span)), "A is x > 5\nB is x > 3\n\nA B | f\n0 0 | 0\n0 1 | 1\n1 1 | 1"; got != want {
		t.Errorf("the table is\n%s", got)
	}
	file, span = cursor(t, analysis.Bool, "sum = a ^ b\nc = ab\n‸share sum, c")
	if got, want := must(file.Table(t.Context(),
		span)), "a b | sum c\n0 0 | 0   0\n0 1 | 1   0\n1 0 | 1   0\n1 1 | 0   1"; got != want {
		t.Errorf("the table is\n%s", got)
	}
	if got := must(file.KMap(t.Context(), span, engine.POS)); !strings.Contains(got, "sum(a, b) = (a + b) (a' + b')") ||
		!strings.Contains(got, "c(a, b) =") {
		t.Errorf("the maps are\n%s", got)
	}
}
