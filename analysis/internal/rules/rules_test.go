package rules_test

import (
	"fmt"
	"math/rand/v2"
	"os"
	"strings"
	"testing"

	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/lang/infix/infixtest"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/rewrite"
	"github.com/boolsp/boolsp/analysis/internal/rules"
	"github.com/boolsp/boolsp/analysis/internal/text"
	"github.com/boolsp/boolsp/engine"
)

func check(t *testing.T, c *logic.Condition) *rules.Report {
	t.Helper()
	return rules.Check(rewrite.NewRuleContext(t.Context(), c, engine.ByLiterals, 0))
}

// expect compares the finding on a condition with its severity and message, and then each fix.
func expect(t *testing.T, c *logic.Condition, want ...string) *rules.Report {
	t.Helper()
	r := check(t, c)
	if r == nil {
		t.Fatalf("%s has no finding", c.Source)
	}
	got := fmt.Sprint(r.Severity, ": ", r.Message)
	for _, fix := range r.Fixes {
		got += fmt.Sprint("\n", fix.Safety, ": ", fix.Title)
	}
	if got != strings.Join(want, "\n") {
		t.Errorf("%s gives\n%s\nand not\n%s", c.Source, got, strings.Join(want, "\n"))
	}
	return r
}

func TestEachRuleHasItsOwnFile(t *testing.T) {
	t.Parallel()
	for _, rule := range rules.All() {
		source, err := os.ReadFile(strings.ReplaceAll(rule.Name, "-", "_") + ".go")
		if err != nil || !strings.Contains(string(source), rule.Summary) {
			t.Errorf("%s is not documented in a file of its name: %v", rule.Name, err)
		}
	}
}

// Without calls, a condition has a finding whenever an operand can be deleted, and its fixes keep its value.
func TestFindingsAgainstEvaluation(t *testing.T) {
	t.Parallel()
	rng := rand.New(rand.NewPCG(21, 0))
	seen := map[string]int{}
	for range 600 {
		source := strings.ReplaceAll(infixtest.Random(rng, 2+rng.IntN(5)), "f()", "c")
		c, want := infixtest.Parse(t, source), infixtest.Behaviour(t, source)
		whole := text.Span{End: len(source)}
		deletable := false
		for gate := range c.Root.All() {
			for i := 0; i < len(gate.Args) && gate.Junction(); i++ {
				neutral := text.Edit{Span: gate.Args[i].Outer, Text: fmt.Sprint(gate.Op == logic.And)}
				deletable = deletable || infixtest.Behaviour(t, text.Apply(source, whole, []text.Edit{neutral})) == want
			}
		}
		r := check(t, c)
		constant := r != nil && r.Rule == finding.ConstantCondition
		if !constant && deletable != (r != nil && r.Unnecessary) || r != nil && !c.MayHaveFinding() {
			t.Fatalf("%s has the finding %+v, while deletable is %v", source, r, deletable)
		}
		if r == nil {
			continue
		}
		seen[r.Rule]++
		for _, fix := range r.Fixes {
			fixed := text.Apply(source, whole, fix.Edits)
			isGuess := strings.Contains(fix.Title, "changes what the code does")
			if isGuess && fix.Safety == finding.Safe || !isGuess && infixtest.Behaviour(t, fixed) != want {
				t.Fatalf("%s is no fix of %s", fixed, source)
			}
		}
	}
	if len(seen) != 4 {
		t.Errorf("not every rule came up: %v", seen)
	}
}

type refusing struct{}

func (refusing) ParsesAs([]text.Edit, *logic.Node) bool { return false }

func TestADeletionThatCannotBeWrittenIsReported(t *testing.T) {
	t.Parallel()
	for source, want := range map[string]string{
		"a || a && b":   "warning: `a && b` is redundant: `a` already covers it",
		"a || f() && a": "hint: `f() && a` is redundant: `a` already covers it (assumes `f()` has no side effects)",
	} {
		c := infixtest.Parse(t, source)
		c.Reparser = refusing{}
		expect(t, c, want)
	}
}

func TestPresumedAtoms(t *testing.T) {
	t.Parallel()
	const caveat = " (assumes `N` is no macro)"
	for source, want := range map[string][]string{
		// The rewrite drops an occurrence.
		"N > 5 && N > 3": {
			"hint: `N > 3` is redundant: `N > 5` already requires it", "review: Remove `N > 3`" + caveat,
		},
		// It evaluates the atom just as before.
		"N && (a || a && b)": {"warning: `a && b` is redundant: `a` already covers it", "safe: Remove `a && b`"},
		// It drops the atom, which was evaluated where b is false.
		"(b || N) && b && a": {
			"hint: `b || N` is redundant: `b` already requires it", "review: Remove `b || N`" + caveat,
		},
		"N == 1 && N == 2": {
			"hint: `N == 1 && N == 2` is always false: `N == 1` and `N == 2` cannot hold together; " +
				"`N == 1 || N == 2` was probably meant" + caveat,
			"review: Change to `N == 1 || N == 2` (changes what the code does)",
			"review: Replace with `false`" + caveat,
		},
	} {
		expect(t, infixtest.Parse(t, source), want...)
	}
}

func TestARewriteThatKeepsEveryOccurrenceMayStillPresume(t *testing.T) {
	t.Parallel()
	for source, index := range map[string]int{
		"N > 5 && (N > 3 || a)": 1, // `a` is needless only if both occurrences have one value
		"(a && N || b) && a":    0, // without the first `a`, N is evaluated in more cases
	} {
		rc := rewrite.NewRuleContext(t.Context(), infixtest.Parse(t, source), engine.ByLiterals, 0)
		gate := rc.Root.Args[index]
		if index == 0 {
			gate = gate.Args[0]
		}
		if cut := rc.Cut(rewrite.Operand{Gate: gate, Index: index}); cut == nil || cut.Grade != rewrite.Assuming {
			t.Errorf("the deletion in %s is %+v", source, cut)
		}
	}
}

func TestAPresumptionKeepsTheSeverity(t *testing.T) {
	t.Parallel()
	c := infixtest.Parse(t, "x > 5 && x > 3")
	c.Program.Presumption = "assumes `x` is a number"
	r := expect(t, c,
		"warning: `x > 3` is redundant: `x > 5` already requires it (assumes `x` is a number)",
		"review: Remove `x > 3` (assumes `x` is a number)")
	if r.Rewrites[0].MayBreak {
		t.Error("an unsafe run would not apply the fix")
	}
}

func TestAFindingGivesTheReasonsThatItNeeds(t *testing.T) {
	t.Parallel()
	c := infixtest.Parse(t, "a && x > 5 && b")
	a, above, b := c.Inputs[0].Literal, c.Inputs[1].Literal, c.Inputs[2].Literal
	assignment := text.Span{Start: 100, End: 105}
	c.Infer([]logic.Constraint{
		{Cube: []logic.Literal{a.Not(), b}, Reasons: []logic.Reason{{Message: "`b` implies `a`"}}},
		{
			Cube:    []logic.Literal{above},
			Reasons: []logic.Reason{{Message: "`x` is 0", Sequel: " still", Span: assignment}},
		},
	})
	r := expect(t, c, "warning: `a && x > 5 && b` is always false here: `x` is 0 on line  still")
	if last := r.Related[len(r.Related)-1]; last.Span != assignment || c.OuterSpans()[0] != assignment {
		t.Errorf("the notes are %v, and the outer spans %v", r.Related, c.OuterSpans())
	}
}

func TestLineNumbersFollowAFindingThatMoves(t *testing.T) {
	t.Parallel()
	const source = "a\nb\na && b"
	leaf := func(start int) (*logic.Node, logic.Predicate) {
		span := text.Span{Start: start, End: start + 1}
		atom := &logic.Atom{Text: text.Of(source, span)}
		return &logic.Node{Op: logic.Leaf, Atom: atom, Span: span, Outer: span},
			logic.Predicate{Atom: atom, Value: logic.Operand(source[start])}
	}
	var path logic.Path
	var predicates []logic.Predicate
	root := &logic.Node{Op: logic.And, Span: text.Span{Start: 4, End: len(source)}}
	for _, starts := range [][2]int{{0, 4}, {2, 9}} {
		test, tested := leaf(starts[0])
		path.Conditions = append(path.Conditions, logic.PathCondition{Root: test, Span: test.Span, Outcome: true})
		path.Predicates = append(path.Predicates, tested)
		operand, predicate := leaf(starts[1])
		root.Args = append(root.Args, operand)
		predicates = append(predicates, predicate)
	}
	c := &logic.Condition{Source: source, Extent: root.Span, Root: root, Program: &logic.Program{}}
	logic.Relate(c, predicates, path)
	found := check(t, c)
	for _, blank := range []int{0, 8} {
		moved := found.Moved(func(s text.Span) text.Span { return text.Shifted(s, blank) })
		got := moved.Numbered(func() text.Lines { return text.LinesOf(strings.Repeat("\n", blank) + source) }).Message
		want := fmt.Sprintf("`a && b` is always true here: `a` was true on line %d and `b` was true on line %d",
			blank+1, blank+2)
		if got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
