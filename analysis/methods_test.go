package analysis_test

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/boolsp/boolsp/analysis"
	"github.com/boolsp/boolsp/engine"
)

// groupOf returns the last group of a text that has no errors.
func groupOf(t testing.TB, source string) *analysis.Group {
	t.Helper()
	functions, problems, err := open(t, analysis.Bool, source).Functions(t.Context())
	// The papers' don't-cares may overlap their formulas, which gets a warning.
	isError := func(p analysis.Finding) bool { return p.Severity == analysis.Error }
	if err != nil || slices.ContainsFunc(problems, isError) {
		t.Fatalf("%q: %+v, %v", source, problems, err)
	}
	groups := must(analysis.Groups(functions, true))
	return groups[len(groups)-1]
}

// unordered gives the same text for two-level formulas that differ only in the order of their terms and literals. Its
// names are a letter with any digits.
func unordered(formula string) string {
	outputs := strings.Split(formula, "; ")
	for k, output := range outputs {
		name, body, named := strings.Cut(output, " = ")
		if !named {
			name, body = "", output
		}
		terms := strings.Split(body, " + ")
		if strings.Contains(body, "(") {
			terms = clause.FindAllString(body, -1)
		}
		for i, term := range terms {
			terms[i] = strings.Join(slices.Sorted(slices.Values(literal.FindAllString(term, -1))), "")
		}
		slices.Sort(terms)
		outputs[k] = name + fmt.Sprint(terms)
	}
	return strings.Join(outputs, "; ")
}

var (
	literal = regexp.MustCompile(`\w\d*'?`)
	clause  = regexp.MustCompile(`\(.*?\)|\w\d*'?`)
)

func (e paperExample) methods() []engine.Method {
	paper, _, _ := strings.Cut(e.name, "-")
	switch {
	case paper == "hwang":
		return []engine.Method{engine.HwangDirect, engine.HwangIndirect}
	case e.name == "prasad-8":
		return []engine.Method{engine.Prasad, engine.PrasadIrredundant}
	}
	return []engine.Method{engine.Method(paper)}
}

func (e paperExample) text(source string) string {
	if !strings.Contains(source, "share") {
		source = fmt.Sprintf("f(%s) = %s", e.vars, source)
	}
	return "vars " + e.vars + "\n" + source
}

// read returns the group, and the options with which the paper solves it.
func (e paperExample) read(t testing.TB, method engine.Method) (*analysis.Group, engine.Options) {
	g := groupOf(t, e.text(e.source))
	options := engine.Options{Method: method, Form: e.form, Cost: method.Cost(), Forms: 100}
	if e.mapped != "" {
		options.Map = must(g.Map(strings.Split(e.mapped, ",")))
	}
	return g, options
}

// checkCover holds a cover to the truth table of each output, point by point.
func checkCover(t *testing.T, source string, cover engine.Cover, form engine.Form) {
	t.Helper()
	functions, _, _ := open(t, analysis.Bool, source).Functions(t.Context())
	for k, f := range functions {
		var rows []string
		for _, term := range cover.Of(k) {
			rows = append(rows, term.String())
		}
		for m, want := range must(f.Logic.Table(t.Context())) {
			covered := slices.ContainsFunc(rows, func(row string) bool { return holds(row, m) })
			if want != '-' && (covered == (form == engine.SOP)) != (want == '1') {
				t.Fatalf("the %v %v is wrong for %s at %d", form, rows, f.Name, m)
			}
		}
	}
}

// holds reports whether a row of 0, 1 and - takes in a minterm.
func holds(row string, minterm int) bool {
	for i, digit := range row {
		if digit != '-' && int(digit-'0') != minterm>>(len(row)-1-i)&1 {
			return false
		}
	}
	return true
}

func TestPaperExamples(t *testing.T) {
	t.Parallel()
	for _, e := range paperExamples {
		for _, method := range e.methods() {
			t.Run(e.name+"/"+string(method), func(t *testing.T) {
				e.checkMinima(t, method)
				if e.pos != (size{}) {
					e.checkFunction(t, method)
				}
			})
		}
	}
}

func (e paperExample) checkMinima(t *testing.T, method engine.Method) {
	g, asInPaper := e.read(t, method)
	solve := func(form engine.Form, cost engine.Cost) engine.Result {
		options := asInPaper
		options.Form, options.Cost = form, cost
		result := must(g.Minimize(t.Context(), options))
		if want := map[bool]engine.Proof{true: engine.Minimal,
			false: engine.Irredundant}[method.Proves()]; result.Proof != want || result.Method != method {
			t.Errorf("the %v is %s by %s, want %s", form, result.Proof, result.Method, want)
		}
		for _, cover := range result.Forms {
			checkCover(t, e.text(e.source), cover, form)
		}
		return result
	}
	for form, want := range map[engine.Form]size{engine.SOP: e.sop, engine.POS: e.pos} {
		// A method without a proof is held to the minimum only where its paper reaches that.
		result := solve(form, engine.ByTerms)
		if want == (size{}) || !method.Proves() && form != e.form {
			continue
		}
		got := size{terms: len(result.Forms[0]), literals: result.Forms[0].Literals()}
		if method.Proves() && len(g.Names) == 1 {
			got.forms, got.fewestLiterals = len(result.Forms), solve(form, engine.ByLiterals).Forms[0].Literals()
		} else {
			want.forms, want.fewestLiterals = 0, 0
		}
		if got != want {
			t.Errorf("the %v has the size %+v, want %+v", form, got, want)
		}
	}
	var forms []string
	for _, cover := range solve(e.form, asInPaper.Cost).Forms {
		forms = append(forms, unordered(g.Format(cover, e.form)))
	}
	if e.answer != "" && !slices.Contains(forms, unordered(e.answer)) {
		t.Errorf("the paper's %s is not among %q", e.answer, forms)
	}
}

func (e paperExample) checkFunction(t *testing.T, method engine.Method) {
	f := last(t, e.text(e.source))
	table := string(must(f.Logic.Table(t.Context())))
	if ones := strings.Count(table, "1"); ones != e.ones {
		t.Errorf("it has %d ones, want %d", ones, e.ones)
	}
	if e.listed != "" {
		if want := string(must(last(t, e.text(e.listed)).Logic.Table(t.Context()))); table != want {
			t.Errorf("its table is %s, want %s", table, want)
		}
	}
	if !method.ListsPrimes() {
		return
	}
	for i, form := range []engine.Form{engine.SOP, engine.POS} {
		var all engine.Cover
		for _, prime := range must(f.Logic.PrimesBy(t.Context(), method, form, 0)) {
			all = append(all, prime.Cube)
		}
		if len(all) != e.primes[i] {
			t.Errorf("the %v has %d primes, want %d", form, len(all), e.primes[i])
		}
		if got := f.Format(all, form); form == e.form && e.complete != "" && unordered(got) != unordered(e.complete) {
			t.Errorf("the primes are %s, want %s", got, e.complete)
		}
	}
}

// BenchmarkPaperExamples times the way from the text of each example to all its minimal forms, by its paper's method,
// and to the page that explains them.
func BenchmarkPaperExamples(b *testing.B) {
	for _, e := range paperExamples {
		for _, method := range e.methods() {
			b.Run(fmt.Sprintf("%s/%s/min", e.name, method), func(b *testing.B) {
				for b.Loop() {
					g, options := e.read(b, method)
					must(g.Minimize(b.Context(), options))
				}
			})
			b.Run(fmt.Sprintf("%s/%s/explain", e.name, method), func(b *testing.B) {
				for b.Loop() {
					g, options := e.read(b, method)
					must(g.Explain(b.Context(), options, analysis.Markdown))
				}
			})
		}
	}
}
