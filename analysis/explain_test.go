package analysis_test

import (
	"bytes"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/extension"
	"github.com/yuin/goldmark/renderer/html"

	"github.com/boolsp/boolsp/analysis"
	"github.com/boolsp/boolsp/engine"
)

// rendered returns a page as a viewer shows it that lets all HTML through.
func rendered(t *testing.T, markdown string) *element {
	t.Helper()
	var out bytes.Buffer
	viewer := goldmark.New(goldmark.WithExtensions(extension.GFM),
		goldmark.WithRendererOptions(html.WithUnsafe(), html.WithXHTML()))
	if err := viewer.Convert([]byte(markdown), &out); err != nil {
		t.Fatal(err)
	}
	return parseXML(t, out.String())
}

var sum = regexp.MustCompile(`^[\w']+( \+ [\w']+)+$`)

// expectTable finds the table with the head of want, in whose lines | parts the cells, and compares those columns. The
// order of a sum's terms does not count.
func expectTable(t *testing.T, page *element, want string) {
	t.Helper()
	tidy := func(cell string) string {
		cell = strings.TrimSpace(cell)
		if sum.MatchString(cell) {
			return unordered(cell)
		}
		return cell
	}
	var rows [][]string
	for line := range strings.Lines(strings.TrimSpace(want)) {
		var row []string
		for cell := range strings.SplitSeq(line, "|") {
			row = append(row, tidy(cell))
		}
		rows = append(rows, row)
	}
	for _, table := range page.all("table") {
		var columns []int
		for _, title := range rows[0] {
			columns = append(columns, slices.IndexFunc(table.all("th"), func(th *element) bool {
				return th.text == title
			}))
		}
		if slices.Contains(columns, -1) {
			continue
		}
		var got [][]string
		for _, tr := range table.all("tr") {
			var row []string
			for _, column := range columns {
				row = append(row, tidy(tr.children[column].text))
			}
			got = append(got, row)
		}
		if diff := cmp.Diff(rows, got); diff != "" {
			t.Errorf("(-want +got)\n%s", diff)
		}
		return
	}
	t.Errorf("no table has the head %q", rows[0])
}

func expectText(t *testing.T, page *element, wanted ...string) {
	t.Helper()
	for _, want := range wanted {
		if !strings.Contains(page.text, want) {
			t.Errorf("%q is not in\n%.5000s", want, page.text)
		}
	}
}

func explained(t *testing.T, source string, options engine.Options) *element {
	t.Helper()
	return rendered(t, must(groupOf(t, source).Explain(t.Context(), options, analysis.Markdown)))
}

func TestUmezawaDerivation(t *testing.T) {
	page := explained(t, "abe + a'de + b'ce' + a'c'd'e' + ab'c'd' + abcd",
		engine.Options{Method: engine.Umezawa, Cost: engine.ByLiterals})
	expectTable(t, page, `
		Set        | Minterms
		ON         | 0 3 4 6 7 8 11 15 16 17 20 22 25 27 29 30 31
		OFF        | 1 2 5 9 10 12 13 14 18 19 21 23 24 26 28
		Don't-care | none`)
	expectTable(t, page, `
		Literal | First range                | Second range
		a       | 16 17 20 22 25 27 29 30 31 | 1 2 5 9 10 12 13 14
		a'      | 0 3 4 6 7 8 11 15          | 18 19 21 23 24 26 28
		b       | 8 11 15 25 27 29 30 31     | 1 2 5 18 19 21 23
		b'      | 0 3 4 6 7 16 17 20 22      | 9 10 12 13 14 24 26 28
		c       | 4 6 7 15 20 22 29 30 31    | 1 2 9 10 18 19 24 26
		c'      | 0 3 8 11 16 17 25 27       | 5 12 13 14 21 23 28
		d       | 3 6 7 11 15 22 27 30 31    | 1 5 9 12 13 21 24 28
		d'      | 0 4 8 16 17 20 25 29       | 2 10 14 18 19 23 26
		e       | 3 7 11 15 17 25 27 29 31   | 2 10 12 14 18 24 26 28
		e'      | 0 4 6 8 16 20 22 30        | 1 5 9 13 19 21 23`)
	expectTable(t, page, `
		Visit | Why                   | Primes and live ranges             | Sample after
		0     | next in line          | b'd'e' {0 4 16 20}, a'c'd'e' {0 8} | 0
		3     | next in line          | a'de {3 7 11 15}                   | 0
		6     | next in line          | b'ce' {4 6 20 22}, a'b'cd {6}      | 0
		8     | next in line          | a'c'd'e' {0 8}                     | none
		17    | next in line          | ab'c'd' {16 17}, ac'd'e {17 25}    | 17
		27    | next in line          | abe {25 27 29 31}, bde {27 31}     | 17 27
		30    | next in line          | abcd {30 31}, acde' {30}           | 17 27 30
		29    | in one pool term only | abe {25 27 29 31}                  | 17 30`)
	expectTable(t, page, `
		Visit | Result
		0     | 2 primes to the pool
		3     | fix a'de, which retires 3 7 11 15
		6     | a'b'cd is dominated by b'ce'; fix b'ce', which retires 4 6 20 22
		8     | fix a'c'd'e', which retires 0 8
		17    | 2 primes to the pool
		27    | 2 primes to the pool
		30    | 2 primes to the pool
		29    | fix abe, which retires 25 27 29 31; out of the pool: bde`)
	expectTable(t, page, `
		Cover           | Literals | Misses
		ab'c'd' + abcd  | 8        | none
		ab'c'd' + acde' | 8        | none
		ac'd'e + abcd   | 8        | 16
		ac'd'e + acde'  | 8        | 16`)
	expectText(t, page, "Still live: 16 17 30.", "b'd'e' {16}, ab'c'd' {16 17}, ac'd'e {17}, abcd {30}, acde' {30}",
		"= a'c'd'e' + a'de + ab'c'd' + abcd + abe + b'ce'\n", "= a'c'd'e' + a'de + ab'c'd' + abe + acde' + b'ce'\n",
		"6 terms, 21 literals: minimal SOP, proven; all 2 forms.")
}

func TestHwangDerivations(t *testing.T) {
	const source = "F(A,B,C,D) = m(0,2,3,6,7,8,9,10,13)"
	direct, indirect := explained(t, source, engine.Options{Method: engine.HwangDirect}), explained(t, source,
		engine.Options{Method: engine.HwangIndirect})
	for _, page := range []*element{direct, indirect} {
		expectTable(t, page, `
			Base \ test | 2   | 3   | 6   | 7   | 8   | 9   | 10  | 13
			0           | [2] | 3   | 6   | 7   | [8] | 9   | 10  | 13
			2           | 0   | [1] | [4] | 5   | 6   | 7   | [8] | 11
			3           |     | 0   | 3   | [4] | 5   | 6   | 7   | 10
			6           |     |     | 0   | [1] | 2   | 3   | 4   | 7
			7           |     |     |     | 0   | 1   | 2   | 3   | 6
			8           |     |     |     |     | 0   | [1] | [2] | 5
			9           |     |     |     |     |     | 0   | 1   | [4]
			10          |     |     |     |     |     |     | 0   | 3
			13          |     |     |     |     |     |     |     | 0`)
		expectTable(t, page, `
			Cube           | Term  | Covers   | Only cover of
			0,2,8,10 (8,2) | B'D'  | 0 2 8 10 | 0 10
			2,3,6,7 (4,1)  | A'C   | 2 3 6 7  | 3 6 7
			8,9 (1)        | AB'C' | 8 9      | none
			9,13 (4)       | AC'D  | 9 13     | 13`)
		expectText(t, page, "Essential primes: A'C, AC'D, B'D'.", "= A'C + AC'D + B'D'\n",
			"3 terms, 7 literals: minimal SOP, proven")
	}
	expectTable(t, direct, `
		Direction | Circled cells
		1         | 3
		2         | 2
		4         | 3
		8         | 2`)
	expectText(t, direct, "K = 3. So N = floor(log2 K) = 1, and the top dimension is N + 1 = 2.",
		"2,6 (4)\n1\ninside 2,3,6,7")
	expectTable(t, indirect, `
		Minterm | 8 | 4 | 2 | 1
		0       | 0 |   | 0 |
		2       | 0 | 0 | 1 | 0
		3       |   | 0 |   | 1
		6       |   | 1 |   | 0
		7       |   | 1 |   | 1
		8       | 1 |   | 0 | 0
		9       |   | 0 |   | 1
		10      | 1 |   | 1 |
		13      |   | 1 |   |`)
	expectTable(t, indirect, `
		Prime | Root | Doublings, by direction
		A'C   | 2    | 1 gives 2,3; 4 gives 2,3,6,7
		B'D'  | 2    | 2 gives 0,2; 8 gives 0,2,8,10
		AB'C' | 8    | 1 gives 8,9
		AC'D  | 9    | 4 gives 9,13`)
}

func TestHwangDerivationOfSeveralOutputs(t *testing.T) {
	page := explained(t, "vars A,B,C,D\na = m(2,4,10-13)\nb = m(4,5,10,11,13)\nc = m(1-3,10-12)\nshare a, b, c", engine.Options{Method: engine.HwangIndirect})
	expectTable(t, page, `
		Minterm | Tag
		1       | c
		2       | a, c
		3       | c
		4       | a, b
		5       | b
		10      | a, b, c
		11      | a, b, c
		12      | a, c
		13      | a, b`)
	expectTable(t, page, `
		Term    | Tag
		B'C     | c
		A'B'D   | c
		B'CD'   | a, c
		A'BC'   | b
		BC'D'   | a
		BC'D    | b
		AB'C    | a, b, c
		ABC'    | a
		A'BC'D' | a, b
		ABC'D'  | a, c
		ABC'D   | a, b`)
	expectText(t, page, "= A'BC'D' + AB'C + ABC' + B'CD'\nb(A, B, C, D) = A'BC'D' + AB'C + BC'D\nc(A, B, C, D) = A'B'D + AB'C + ABC'D' + B'CD'\n",
		"7 terms, 23 literals: minimal shared SOP, proven; all 2 forms.")
}

func TestPrasadDerivation(t *testing.T) {
	const source = "(x1 + x3 + x4)(x1 + x2' + x3' + x4)(x1' + x2 + x3')(x2 + x3' + x4)"
	one, two := explained(t, source, engine.Options{Method: engine.Prasad}), explained(t, source,
		engine.Options{Method: engine.PrasadIrredundant})
	for _, page := range []*element{one, two} {
		expectTable(t, page, `
			Clause              | After multiplying and absorbing
			x1 + x3 + x4        | x1 + x3 + x4
			x1 + x2' + x3' + x4 | x1 + x2'x3 + x4
			x1' + x2 + x3'      | x1x2 + x1x3' + x1'x2'x3 + x1'x4 + x2x4 + x3'x4
			x2 + x3' + x4       | x1x2 + x1x3' + x1'x4 + x2x4 + x3'x4`)
		expectText(t, page, "x1'x2'x3\nnone\nx2, x3'\nx1'x2'x3x4 by x1'x4\n", "of 5 primes", "= x1'x4 + x1x2 + x1x3'\n")
	}
	expectTable(t, two, `
		Prime | Values set     | Cofactor of the other terms | Tautology | Action
		x1x2  | x1 = 1, x2 = 1 | x4 + x3' + x3'x4            | no        | keep
		x2x4  | x2 = 1, x4 = 1 | x1 + x1x3' + x3' + x1'      | yes       | delete
		x1x3' | x1 = 1, x3 = 0 | x2 + x4                     | no        | keep
		x3'x4 | x3 = 0, x4 = 1 | x1x2 + x1 + x1'             | yes       | delete
		x1'x4 | x1 = 0, x4 = 1 | 0                           | no        | keep`)
	expectText(t, one, "3 terms, 6 literals: minimal SOP, proven")
	expectText(t, two, "3 terms, 6 literals: irredundant SOP, not proven minimal", "A separate exact search proves")

	expectText(t, explained(t, "ab + a'c + dc(ab'c')", engine.Options{Method: engine.Prasad, Form: engine.POS}),
		"a'c + ab.\nIts dual", "(a' + c)(a + b).")
	expectTable(t, explained(t, "f(a,b) = m(0) + d(3)", engine.Options{Method: engine.Prasad}), `
		Prime | Covers
		a'b'  | an ON minterm
		ab    | only don't-cares, so it is dropped`)
}

func TestVEKMDerivation(t *testing.T) {
	page := explained(t, "f(A,B,C,D) = m(2,4,5,10,11,13) + d(0,1,6,15)",
		engine.Options{Method: engine.VEKM, Map: &engine.Map{Inputs: []int{0, 1}}})
	expectTable(t, page, `
		Cell A B | 00          | 01          | 11          | 10
		Entry    | CD' + d(C') | C' + d(CD') | C'D + d(CD) | C`)
	expectTable(t, page, `
		Term | 00 | 01 | 11 | 10 | d by rule 4
		C'D  | d  | d  | 1  | 0  | none
		CD'  | 1  | d  | 0  | d  | none
		C'   | d  | d  | 0  | 0  | 01
		C    | 0  | 0  | 0  | 1  | none`)
	expectTable(t, page, `
		Term | Loop        | Enlarged to | Prime | New minterms | Chosen
		C'D  | B           |             | BC'D  | 5 13         | yes
		C'D  | AB          | D           | ABD   | 13           | no
		CD'  | B'          |             | B'CD' | 2 10         | no
		CD'  | A'          | D'          | A'D'  | 2 4          | yes
		C'   | none needed |             |       |              |
		C    | AB'         |             | AB'C  | 10 11        | yes`)
	expectText(t, page, "Rules 1 to 3: a cell", "Rule 4: a cell", "Rule 5: of", "Rule 6: if",
		"│ [P]", "│ [PR]", "P: A'D'\nQ: AB'C\nR: BC'D")
	expectText(t, page, "Map variables: A, B. Entered variables: C, D.", "C'D, CD', C', C.", "Removed: none.",
		"= A'D' + AB'C + BC'D\n",
		"3 terms, 8 literals: irredundant SOP, not proven minimal")

	byA := engine.Options{Method: engine.VEKM, Map: &engine.Map{Inputs: []int{0}}}
	expectText(t, explained(t, "f(A,B,C) = m(0,1,3,4)", byA), "Removed: A'B'.")
	expectText(t, explained(t, "f(A,B,C) = m(1-6)", byA), "4 terms, 8 literals: irredundant",
		"finds a minimal form of 3 terms, 6 literals.")
}

func TestLongDerivationsAreCutShort(t *testing.T) {
	t.Parallel()
	g := groupOf(t, strings.TrimSuffix(numbered("x%d ^ ", 10), " ^ "))
	for _, method := range engine.Methods() {
		for _, markup := range []analysis.Markup{analysis.Plain, analysis.Markdown} {
			page := must(g.Explain(t.Context(), engine.Options{Method: method}, markup))
			if len(page) > 150_000 || !strings.Contains(page, "cut short") ||
				!strings.Contains(page, "512 terms, 5120 literals") {
				t.Errorf("%s takes %d bytes, and ends in\n%s", method, len(page), page[len(page)-400:])
			}
		}
	}
}

func TestUnfinishedDerivationsSaySo(t *testing.T) {
	for _, method := range engine.Methods() {
		page := explained(t, "f(a,b,c,d) = m(1-14)", engine.Options{Method: method, Budget: 1})
		expectText(t, page, "has cut the work short", "not proven minimal")
		if strings.Contains(page.text,
			", proven") {
			t.Errorf("%s claims a proof:\n%s", method, page.text)
		}
	}
}

func TestDerivationsShowTextAsText(t *testing.T) {
	t.Parallel()
	for _, c := range []struct {
		language     analysis.Language
		marked, want string
	}{
		{analysis.Bool, "‸_a_ && !__b__ || sel[0] && __b__ # <img src=x>", "__b__ && sel[0]"},
		{analysis.Bool, "y = ‸a*b*c + a'*d*e", "a*b*c"},
		{analysis.Go, "use(‸w == `<img src=x> **b** ` + \"````\" && a || w == \"[l](u) | &amp;\" && !a)",
			`w == "[l](u) | &amp;"`},
	} {
		file, at := cursor(t, c.language, c.marked)
		for _, method := range engine.Methods() {
			for _, form := range []engine.Form{engine.SOP, engine.POS} {
				page := rendered(t, must(file.Explain(t.Context(), at, method, form)))
				if found := page.all("img", "a", "em", "strong", "del"); len(found) > 0 {
					t.Errorf("%s by %s has <%s>%s", c.marked, method, found[0].name, found[0].text)
				}
				// A bar that was taken for the end of a cell would break a code span in two.
				for _, cell := range page.all("td", "th") {
					if strings.ContainsAny(cell.text, "`") || strings.Contains(cell.text, `\|`) {
						t.Errorf("%s by %s has the cell %q", c.marked, method, cell.text)
					}
				}
				if form == engine.SOP {
					expectText(t, page, c.want)
				}
			}
		}
	}
}

func TestWhatCanBeExplained(t *testing.T) {
	for marked, want := range map[string]string{
		"y = a +‸ b":                       "y(a, b) by the method of Quine",
		"y = a\nz = ab\nsh‸are y, z":       "y(a, b), z(a, b) by Hwang's",
		"y = ‸a\nz = ab\nshare y, z":       "y(a) by the method of Quine",
		"y = a + b\n# a note‸\nz = ab + c": "",
	} {
		file, at := cursor(t, analysis.Bool, marked)
		page, err := file.Explain(t.Context(), at, "", engine.SOP)
		if got := fmt.Sprint(file.Explainable(t.Context(), at),
			errors.Is(err, analysis.ErrNothingThere)); got != fmt.Sprint(want != "", want == "") {
			t.Errorf("%q: explainable and nothing there are %s", marked, got)
		}
		expectText(t, rendered(t, page), want)
	}
}
