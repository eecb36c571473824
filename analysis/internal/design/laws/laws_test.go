package laws

import (
	"errors"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/engine"
)

var printer = Printer{
	Style:  logic.Style{Or: " + ", NotAfter: "'", True: "1", False: "0"},
	Inputs: []string{"a", "b", "c", "d", "e", "f", "g", "h", "i", "j", "k", "l"},
	Dot:    "·",
	Mark:   func(s string) string { return "«" + s + "»" },
}

func valueAt(f *Formula, point int) bool {
	var v []bool
	for _, arg := range f.args {
		v = append(v, valueAt(arg, point))
	}
	switch f.op {
	case logic.Leaf:
		return point>>f.input&1 == 1
	case logic.Const:
		return f.value
	case logic.Unit:
		return v[0]
	case logic.Not:
		return !v[0]
	case logic.And:
		return !slices.Contains(v, false)
	case logic.Or:
		return slices.Contains(v, true)
	case logic.Xor:
		return v[0] != v[1]
	case logic.Xnor:
		return v[0] == v[1]
	case logic.Nand:
		return !v[0] || !v[1]
	case logic.Nor:
		return !v[0] && !v[1]
	}
	return !v[0] || v[1]
}

func minimalCovers(t testing.TB, f *Formula, inputs int, form engine.Form) []engine.Cover {
	var ones []engine.Range
	digits := make([]int, inputs)
	for i := range digits {
		digits[i] = inputs - 1 - i
	}
	for point := range 1 << inputs {
		if valueAt(f, point) {
			ones = append(ones, engine.Range{First: uint64(point), Last: uint64(point)})
		}
	}
	function, err := engine.NewFunction(inputs, engine.Minterms(digits, ones), engine.Const(false))
	if err != nil {
		t.Fatal(err)
	}
	result, err := function.Minimize(t.Context(), engine.Options{Form: form, Forms: 64})
	if err != nil {
		t.Fatal(err)
	}
	return result.Forms
}

func randomFormula(r *rand.Rand, size, inputs int, allGates bool) (f *Formula) {
	switch {
	case size == 1 && allGates && r.IntN(12) == 0:
		f = Const(r.IntN(2) == 0)
	case size == 1:
		f = Var(r.IntN(inputs))
	default:
		cut := 1 + r.IntN(size-1)
		left, right := randomFormula(r, cut, inputs, allGates), randomFormula(r, size-cut, inputs, allGates)
		f = Join(logic.And+logic.Op(r.IntN(2)), left, right)
		if allGates && r.IntN(5) == 0 {
			f = Gate(logic.Xor+logic.Op(r.IntN(5)), " ? ", left, right)
		}
	}
	if r.IntN(3) == 0 {
		f = Not(f)
	}
	return f
}

// randomSum returns a sum of short products, which often takes consensus to become minimal.
func randomSum(r *rand.Rand, inputs int, outer logic.Op) *Formula {
	terms := make([]*Formula, 3+r.IntN(6))
	for i := range terms {
		var literals []*Formula
		for _, input := range r.Perm(inputs)[:2+r.IntN(2)] {
			literals = append(literals, []*Formula{Var(input), Not(Var(input))}[r.IntN(2)])
		}
		terms[i] = Join(dual(outer), literals...)
	}
	return Join(outer, terms...)
}

// substituted returns a side of a rule with formulas for its letters. Like a student, it writes a consensus with each
// factor once.
func substituted(step Step, side *Formula) *Formula {
	if step.Law != Consensus {
		return side.instance(step.With)
	}
	var terms []*Formula
	for _, term := range side.args {
		full := term.instance(step.With)
		if term.equals(Join(term.op, y, z)) {
			factors := slices.Clone(step.With[1].parts(term.op))
			for _, factor := range step.With[2].parts(term.op) {
				if !slices.ContainsFunc(factors, factor.equals) {
					factors = append(factors, factor)
				}
			}
			full = Join(term.op, factors...)
		}
		terms = append(terms, full)
	}
	return Join(side.op, terms...)
}

// asStated returns what a step gives if its marked place is the left side of its rule, and only that place changes.
func asStated(step Step, f *Formula, path []int) *Formula {
	if len(path) > 0 {
		changed := asStated(step, f.args[path[0]], path[1:])
		if changed == nil {
			return nil
		}
		return f.replaced(path[0], changed)
	}
	marked, rest := f, []*Formula(nil)
	if step.operands != nil {
		var operands []*Formula
		for i, arg := range f.args {
			if slices.Contains(step.operands, i) {
				operands = append(operands, arg)
			} else {
				rest = append(rest, arg)
			}
		}
		marked = Join(f.op, operands...)
	}
	if !substituted(step, step.Left).equals(marked) {
		return nil
	}
	if rest == nil {
		return substituted(step, step.Right)
	}
	return Join(f.op, append(rest, substituted(step, step.Right))...)
}

// derive checks every step of the way from f, and returns their number.
func derive(t testing.TB, f *Formula, inputs int, form engine.Form) int {
	t.Helper()
	minimal := minimalCovers(t, f, inputs, form)
	steps, err := Simplify(t.Context(), f, form, minimal)
	if err != nil {
		t.Fatalf("%s: %v", printer.Print(f), err)
	}
	at := f
	for _, step := range steps {
		line := printer.Marked(step) + " by " + printer.Rule(step.Rule) + " gives " + printer.Print(step.After)
		if step.Before != at {
			t.Fatalf("%s does not follow %s", line, printer.Print(at))
		}
		for point := range 1 << inputs {
			if valueAt(step.After, point) != valueAt(f, point) {
				t.Fatalf("%s, which is another function", line)
			}
		}
		if step.With != nil {
			if want := asStated(step, at, step.path); want == nil || !want.equals(step.After) {
				t.Fatalf("%s, which is not what the rule says", line)
			}
		} else if step.Law != DeMorgan && step.Law != Distribution {
			t.Fatalf("%s, without saying what the letters are", line)
		}
		at = step.After
	}
	cubes, twoLevel := cubesOf(at, outerOf(form))
	if !twoLevel || len(cubes) != len(minimal[0]) || literals(cubes) != minimal[0].Literals() {
		t.Fatalf("%s ends in %s, which is no minimal %s", printer.Print(f), printer.Print(at), form)
	}
	return len(steps)
}

func TestEachStepIsItsLawAndTheLastIsMinimal(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for i := range 150 {
		form := engine.Form(i % 2)
		if f := randomFormula(r, 3+r.IntN(6), 4, false); derive(t, f, 4, form) > 25 {
			t.Errorf("%s takes too long a way to its %s", printer.Print(f), form)
		}
		derive(t, randomFormula(r, 2+r.IntN(5), 4, true), 4, form)
	}
}

func TestTwoLevelsThatNoLawShortens(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 4))
	stuck := 0
	for i := range 1500 {
		form := engine.Form(i % 2)
		f := randomSum(r, 5, outerOf(form))
		s := search{outer: outerOf(form)}
		for _, cover := range minimalCovers(t, f, 5, form) {
			cubes, _ := cubesOf(OfCover(cover, form), s.outer)
			s.minimal = append(s.minimal, cubes)
		}
		way, ok := s.follow(f)
		if !ok {
			t.Fatalf("%s does not arrive", printer.Print(f))
		}
		if slices.ContainsFunc(way, func(step Step) bool { return step.Rule == addConsensus[s.outer] }) {
			stuck++
		}
		for _, step := range way {
			if want := asStated(step, step.Before, step.path); want == nil || !want.equals(step.After) {
				t.Fatalf("%s by %s gives %s", printer.Marked(step), printer.Rule(step.Rule), printer.Print(step.After))
			}
		}
	}
	if stuck < 100 {
		t.Errorf("only %d formulas needed a consensus added", stuck)
	}
}

func TestRulesAreIdentities(t *testing.T) {
	rules := []Rule{involution}
	for _, pair := range []dualRules{
		identity, domination, idempotence, complement, absorption, combining, factoring, distribution, deMorgan,
		dropComplement, dropPlain, dropConsensus, addConsensus,
	} {
		rules = append(rules, pair[logic.And], pair[logic.Or])
	}
	for op, sides := range definitions {
		for _, right := range sides {
			rules = append(rules, Rule{Definition, Gate(op, " ? ", x, y), right})
		}
	}
	for _, rule := range rules {
		for point := range 8 {
			if valueAt(rule.Left, point) != valueAt(rule.Right, point) {
				t.Errorf("%s is false", printer.Rule(rule))
			}
		}
	}
}

func TestTextbookExercisesTakeNoMoreStepsThanByHand(t *testing.T) {
	a, b, c := Var(0), Var(1), Var(2)
	for _, exercise := range []struct {
		f     *Formula
		steps int
	}{
		{or(a, and(a, b)), 1},
		{and(or(a, b), or(a, c)), 1},
		{or(and(a, b), and(Not(a), c), and(b, c)), 1},
		{or(and(a, b), and(a, or(b, c)), and(b, or(b, c))), 4},
		{Not(or(Not(a), Not(b))), 3},
		{or(and(Not(a), b, c), and(a, Not(b), c), and(a, b, Not(c)), and(a, b, c)), 5},
		{or(a, b, and(Not(or(a, b)), c)), 1},
	} {
		if steps := derive(t, exercise.f, 3, engine.SOP); steps > exercise.steps {
			t.Errorf("%s takes %d steps, want %d", printer.Print(exercise.f), steps, exercise.steps)
		}
	}
}

func TestAFormulaThatMultipliesOutTooFarIsRefused(t *testing.T) {
	parity := Var(0)
	for i := 1; i < 9; i++ {
		parity = Gate(logic.Xor, " ? ", parity, Var(i))
	}
	_, err := Simplify(t.Context(), parity, engine.SOP, minimalCovers(t, parity, 9, engine.SOP))
	if !errors.Is(err, ErrTooLong) {
		t.Errorf("got %v", err)
	}
}
