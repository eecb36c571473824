package analysis_test

import (
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/boolsp/boolsp/analysis"
)

// A sample is a random condition that the tests can evaluate by themselves.
type sample struct {
	op       string // "&&", "||", "!", or "" for an atom
	operands []*sample
	atom     sampleAtom
}

type sampleAtom struct {
	text  string
	holds func(sampleInput) bool
}

type sampleInput struct{ flags, n int }

func flagAtom(i int) sampleAtom {
	return sampleAtom{fmt.Sprint("f", i), func(in sampleInput) bool { return in.flags>>i&1 == 1 }}
}

// relatedAtoms has four flags, and comparisons of one number.
func relatedAtoms() []sampleAtom {
	atoms := []sampleAtom{flagAtom(0), flagAtom(1), flagAtom(2), flagAtom(3)}
	for _, k := range []int{2, 5, 8} {
		atoms = append(atoms,
			sampleAtom{fmt.Sprint("n > ", k), func(in sampleInput) bool { return in.n > k }},
			sampleAtom{fmt.Sprint("n == ", k), func(in sampleInput) bool { return in.n == k }})
	}
	return atoms
}

func allInputs() (inputs []sampleInput) {
	for i := range 16 * 11 {
		inputs = append(inputs, sampleInput{i % 16, i / 16})
	}
	return inputs
}

func sampleOf(rng *rand.Rand, atoms []sampleAtom) *sample {
	s := &sample{atom: atoms[0]}
	if len(atoms) > 1 {
		cut := 1 + rng.IntN(len(atoms)-1)
		s = &sample{op: []string{"&&", "||"}[rng.IntN(2)]}
		s.operands = []*sample{sampleOf(rng, atoms[:cut]), sampleOf(rng, atoms[cut:])}
	}
	if rng.IntN(4) == 0 {
		return &sample{op: "!", operands: []*sample{s}}
	}
	return s
}

func relatedSample(rng *rand.Rand, size int) *sample {
	var atoms []sampleAtom
	for range size {
		atoms = append(atoms, relatedAtoms()[rng.IntN(10)])
	}
	return sampleOf(rng, atoms)
}

func (s *sample) String() string {
	switch s.op {
	case "":
		return s.atom.text
	case "!":
		return "!(" + s.operands[0].String() + ")"
	}
	return fmt.Sprintf("(%s %s %s)", s.operands[0], s.op, s.operands[1])
}

// value notes each atom that it evaluates.
func (s *sample) value(in sampleInput, evaluated map[string]bool) bool {
	switch s.op {
	case "":
		evaluated[s.atom.text] = s.atom.holds(in)
		return s.atom.holds(in)
	case "!":
		return !s.operands[0].value(in, evaluated)
	}
	if first := s.operands[0].value(in, evaluated); first == (s.op == "||") {
		return first
	}
	return s.operands[1].value(in, evaluated)
}

// chainOf returns a program whose test k is on line 2 + k.
func chainOf(t testing.TB, conditions ...*sample) (*analysis.File, analysis.Span) {
	source := "int f(_Bool f0, _Bool f1, _Bool f2, _Bool f3, int n) {\n"
	start := len(source)
	for k, c := range conditions {
		source += fmt.Sprintf("%sif (%s) use(%d);\n", strings.Repeat("else ", min(k, 1)), c, k)
	}
	file := must(analysis.NewWorkspace().Open(t.Context(), "", "c", source+"}\n", analysis.Options{}))
	return file, analysis.Span{Start: start, End: start + strings.IndexByte(source[start:], '\n')}
}

type reportData struct {
	Atoms   []string
	Fewest  bool
	Missing string
	Tests   []sampleTest
	Rows    []struct {
		When string
		Line int
	}
}

type sampleTest struct {
	When  string
	Value bool
}

func dataOf(t *testing.T, report *analysis.Report) (data reportData) {
	if err := json.Unmarshal(must(json.Marshal(report.Data())), &data); err != nil {
		t.Fatal(err)
	}
	return data
}

// shownAtoms returns the places of the atoms for which some tests have a pair.
func shownAtoms(tests []sampleTest) map[int]bool {
	shown := map[int]bool{}
	for _, s := range tests {
		for _, u := range tests {
			var differing []int
			for i := range s.When {
				if s.When[i] == '0' && u.When[i] == '1' || s.When[i] == '1' && u.When[i] == '0' {
					differing = append(differing, i)
				}
			}
			if len(differing) == 1 && s.Value != u.Value {
				shown[differing[0]] = true
			}
		}
	}
	return shown
}

func TestTestsShowEveryAtomThatAnyInputsCan(t *testing.T) {
	t.Parallel()
	rng := seeded(20)
	for range 300 {
		condition := relatedSample(rng, 2+rng.IntN(6))
		file, at := chainOf(t, condition)
		data := dataOf(t, must(file.Tests(t.Context(), at)))
		var possible []sampleTest
		for _, in := range allInputs() {
			evaluated := map[string]bool{}
			one := sampleTest{Value: condition.value(in, evaluated)}
			for _, atom := range data.Atoms {
				value, known := evaluated[atom]
				one.When += map[[2]bool]string{{}: "-", {false, true}: "0", {true, true}: "1"}[[2]bool{value, known}]
			}
			if !slices.Contains(possible, one) {
				possible = append(possible, one)
			}
		}
		if i := slices.IndexFunc(data.Tests, func(one sampleTest) bool {
			return !slices.Contains(possible,
				one)
		}); i >= 0 {
			t.Fatalf("%s: no input gives %v", condition, data.Tests[i])
		}
		shown := len(shownAtoms(data.Tests))
		if shown != len(shownAtoms(possible)) || data.Fewest != (len(data.Tests) == shown+1) {
			t.Fatalf("%s: %+v shows %d atoms, but %d can be", condition, data, shown, len(shownAtoms(possible)))
		}
	}
}

func flagAtoms(count int) (atoms []sampleAtom) {
	for i := range count {
		atoms = append(atoms, flagAtom(i))
	}
	return atoms
}

func TestUnrelatedAtomsNeedOneTestMore(t *testing.T) {
	t.Parallel()
	rng := seeded(21)
	for atoms := 1; atoms <= 40; atoms++ {
		condition := sampleOf(rng, flagAtoms(atoms))
		file, at := chainOf(t, condition)
		if data := dataOf(t, must(file.Tests(t.Context(), at))); len(data.Tests) != atoms+1 ||
			len(shownAtoms(data.Tests)) != atoms {
			t.Fatalf("%d tests show %d of the %d atoms of %s", len(data.Tests), len(shownAtoms(data.Tests)), atoms,
				condition)
		}
	}
}

func TestCasesAgreeWithRunningTheChain(t *testing.T) {
	t.Parallel()
	rng := seeded(22)
	for range 150 {
		var chain []*sample
		for range 2 + rng.IntN(4) {
			chain = append(chain, relatedSample(rng, 1+rng.IntN(3)))
		}
		file, at := chainOf(t, chain...)
		data := dataOf(t, must(file.Cases(t.Context(), at)))
		used, missed := map[int]bool{}, false
		for _, in := range allInputs() {
			line := 2 + slices.IndexFunc(chain, func(c *sample) bool { return c.value(in, map[string]bool{}) })
			if line == 1 {
				line, missed = 0, true
			}
			fitting := 0
			for i, row := range data.Rows {
				if !fits(data.Atoms, row.When, in) {
					continue
				}
				used[i], fitting = true, fitting+1
				if row.Line != line {
					t.Fatalf("%v: %v takes line %d, not %+v", chain, in, line, row)
				}
			}
			if fitting == 0 {
				t.Fatalf("%v: %v is in no row of %+v", chain, in, data)
			}
		}
		if len(used) != len(data.Rows) || missed != (data.Missing != "") {
			t.Fatalf("%v has a row that cannot occur, or a wrong gap: %+v", chain, data)
		}
	}
}

func atomNamed(text string) sampleAtom {
	return relatedAtoms()[slices.IndexFunc(relatedAtoms(), func(a sampleAtom) bool { return a.text == text })]
}

func fits(atoms []string, when string, in sampleInput) bool {
	for i, atom := range atoms {
		if when[i] != '-' && atomNamed(atom).holds(in) != (when[i] == '1') {
			return false
		}
	}
	return true
}

func TestVerdictsAgreeWithEvaluation(t *testing.T) {
	t.Parallel()
	rng, seen := seeded(23), map[string]bool{}
	for range 300 {
		was, is := relatedSample(rng, 1+rng.IntN(4)), relatedSample(rng, 1+rng.IntN(4))
		old, _ := chainOf(t, was)
		now, _ := chainOf(t, is)
		changes := must(now.ChangesFrom(t.Context(), old)).Changed
		if len(changes) != 1 && was.String() != is.String() {
			t.Fatalf("%s to %s gives %v", was, is, changes)
		}
		for _, change := range changes {
			var differences [2]bool
			for _, in := range allInputs() {
				before, after := was.value(in, map[string]bool{}), is.value(in, map[string]bool{})
				differences = [2]bool{differences[0] || after && !before, differences[1] || before && !after}
				witnessed := change.Witness != nil
				for atom, value := range change.Witness {
					witnessed = witnessed && atomNamed(atom).holds(in) == value
				}
				if witnessed && before == after {
					t.Fatalf("%s and %s agree at %v", was, is, change.Witness)
				}
			}
			verdicts := map[[2]bool]string{{}: "equal", {true, false}: "looser", {false, true}: "stricter",
				{true, true}: "different"}
			seen[change.Verdict] = true
			if change.Verdict != verdicts[differences] {
				t.Fatalf("%s to %s is %s, not %s", was, is, verdicts[differences], change.Verdict)
			}
		}
	}
	if len(seen) != 4 {
		t.Errorf("not every verdict came up: %v", seen)
	}
}

func TestGeneratedTestsPass(t *testing.T) {
	t.Parallel()
	const condition = `(p.ok && n > 3 || n <= -2 && !want) && (x < 0.5 || i < n) || ` +
		`k == "a" && !(c >= 'b') || get("\\u000a")`
	commands := map[string][][]string{
		"go":         {{"go", "test", "main_test.go"}},
		"python":     {{"python3", "main.py"}},
		"rust":       {{"rustc", "--test", "--edition=2021", "-o", "main", "main.rs"}, {"./main"}},
		"java":       {{"java", "Main.java"}},
		"c":          nil,
		"cpp":        nil,
		"csharp":     nil,
		"javascript": nil,
		"typescript": nil,
		"php":        nil,
	}
	for language, own := range commands {
		t.Run(language, func(t *testing.T) {
			t.Parallel()
			written, tools := condition, toolchains[language]
			if language == "python" {
				written = strings.NewReplacer("&&", "and", "||", "or", "!", "not ").Replace(condition)
			}
			if language == "php" {
				written = `($p->ok && $n > 3 || $n <= -2 && !$want) && $x < 0.5 || $k === '{${exit()}}' || get('?>')`
			}
			file, at, err := analysis.NewWorkspace().OpenCondition(t.Context(), analysis.Language(language), written)
			if err != nil {
				t.Fatal(err)
			}
			code, name := must(must(file.Tests(t.Context(), at)).Code()), strings.Replace(tools.file, ".go",
				"_test.go", 1)
			// With the results that are wanted turned round, it has to fail.
			spoiled := regexp.MustCompile(`, (false|False)([})\]],)`).ReplaceAllStringFunc(code, func(s string) string {
				return strings.NewReplacer("false", "true", "False", "True").Replace(s)
			})
			for text, passes := range map[string]bool{code: true, spoiled: false} {
				dir, steps := t.TempDir(), own
				writeFiles(t, dir, map[string]string{name: text})
				if steps == nil {
					steps = [][]string{tools.build(t, dir), tools.run}
				}
				for i, step := range steps {
					if _, err := execute(t, dir, step...); (err == nil) != (passes || i < len(steps)-1) {
						t.Fatalf("%v\n%s", err, text)
					}
				}
			}
		})
	}
}

// BenchmarkReview measures tests and cases from the text of a file.
func BenchmarkReview(b *testing.B) {
	rng := seeded(24)
	var values, pairs, bounds []*sample
	compared := flagAtoms(30)
	for k := range 50 {
		values = append(values, &sample{atom: sampleAtom{text: fmt.Sprint("n == ", k)}})
		pairs = append(pairs, &sample{op: "&&",
			operands: []*sample{{atom: flagAtom(2 * k)}, {atom: flagAtom(2*k + 1)}}})
		bounds = append(bounds, &sample{atom: sampleAtom{text: fmt.Sprint("n < ", 10*k)}})
		compared[k%30].text = fmt.Sprintf("x%d > %d", k%7, k)
	}
	for name, chain := range map[string][]*sample{
		"tests/30 atoms": {sampleOf(rng, flagAtoms(30))}, "tests/30 related atoms": {sampleOf(rng, compared)},
		"cases/50 values": values, "cases/50 ranges": bounds, "cases/50 pairs": pairs,
		"cases/30 atoms": {sampleOf(rng, flagAtoms(30))},
	} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				if file, at := chainOf(b, chain...); strings.HasPrefix(name, "tests") {
					must(file.Tests(b.Context(), at)).Page(analysis.Plain)
				} else {
					must(file.Cases(b.Context(), at)).Page(analysis.Plain)
				}
			}
		})
	}
}

func TestAConditionThatHasMovedIsNotPairedByItsPlace(t *testing.T) {
	const frame = "package p\nfunc f(typed, gone, bound bool) {\n%s\n}\n"
	old := open(t, analysis.Go, fmt.Sprintf(frame, "if typed && !gone {\n\tselectedElement := !bound\n}"))
	now := open(t, analysis.Go, fmt.Sprintf(frame, "selectedElement := !typed"))
	for _, change := range must(now.ChangesFrom(t.Context(), old)).Changed {
		if change.Old == "!bound" {
			t.Errorf("%s is paired with %s", change.Old, change.New)
		}
	}
}
