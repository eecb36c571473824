package logic_test

import (
	"fmt"
	"go/constant"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/engine"
)

// The operands of the random tests: x is compared with numbers, y with z, and p and q are truth values.
const (
	x logic.Operand = iota + 1
	y
	z
	p
	q
)

// A state gives each operand a value.
type state [q + 1]float64

var operators = []string{"==", "!=", "<", "<=", ">", ">="}

func holds(a float64, operator string, b float64) bool {
	return map[string]bool{"==": a == b, "!=": a != b, "<": a < b, "<=": a <= b, ">": a > b, ">=": a >= b}[operator]
}

// states returns enough of them to give the atoms of a generator every combination of values that they can have.
func states(domain logic.Domain) []state {
	xs := map[logic.Domain][]float64{
		logic.Naturals: {0, 1, 2, 3, 4},
		logic.Integers: {-1, 0, 1, 2, 3, 4},
		logic.Total:    {-1, 0, 0.5, 1, 1.5, 2, 2.5, 3, 4},
		logic.Partial:  {-1, 0, 0.5, 1, 1.5, 2, 2.5, 3, 4, math.NaN()},
	}[domain]
	ys := []float64{0, 1, 2}
	if domain == logic.Partial {
		ys = append(ys, math.NaN())
	}
	var all []state
	for _, xValue := range xs {
		for _, yValue := range ys {
			for bits := range 4 {
				all = append(all, state{x: xValue, y: yValue, z: 1, p: float64(bits & 1), q: float64(bits >> 1)})
			}
		}
	}
	return all
}

// A generator makes random formulas, and remembers what their atoms mean.
type generator struct {
	*rand.Rand
	domain     logic.Domain
	predicates []logic.Predicate
	meaning    map[*logic.Atom]func(state) bool
}

func newGenerator(round int) *generator {
	return &generator{
		Rand:    rand.New(rand.NewPCG(18, uint64(round))),
		domain:  logic.Partial + logic.Domain(round%4),
		meaning: map[*logic.Atom]func(state) bool{},
	}
}

func (g *generator) atom() *logic.Atom {
	predicate := logic.Predicate{Atom: &logic.Atom{}}
	operator := operators[g.IntN(len(operators))]
	comparison := &logic.Comparison{Relation: logic.RelationOf(operator), Domain: g.domain}
	switch kind := g.IntN(8); kind {
	case 0, 1:
		predicate.Value = p + logic.Operand(kind)
		g.meaning[predicate.Atom] = func(s state) bool { return s[predicate.Value] == 1 }
	case 2, 3:
		comparison.Left, comparison.Right = y, z
		if kind == 3 {
			comparison.Left, comparison.Right = z, y
		}
		predicate.Comparison = comparison
		g.meaning[predicate.Atom] = func(s state) bool {
			return holds(s[comparison.Left], operator, s[comparison.Right])
		}
	default:
		bound := g.IntN(4)
		if g.domain == logic.Naturals && (operator == "<" || operator == ">=") {
			bound = max(bound, 1) // an atom that is constant by itself is left alone
		}
		comparison.Left = x
		comparison.Constant = constant.MakeInt64(int64(bound))
		predicate.Comparison = comparison
		g.meaning[predicate.Atom] = func(s state) bool { return holds(s[x], operator, float64(bound)) }
	}
	g.predicates = append(g.predicates, predicate)
	return predicate.Atom
}

func (g *generator) formula(size int) *logic.Node {
	n := &logic.Node{Op: logic.Leaf}
	if size == 1 {
		n.Atom = g.atom()
	} else {
		left := 1 + g.IntN(size-1)
		n.Op = []logic.Op{logic.And, logic.And, logic.Or, logic.Or, logic.Xor}[g.IntN(5)]
		n.Args = []*logic.Node{g.formula(left), g.formula(size - left)}
	}
	if g.IntN(4) == 0 {
		return logic.Gate(logic.Not, n)
	}
	return n
}

// related returns a random condition behind some random tests.
func (g *generator) related(tests int) (*logic.Condition, logic.Path) {
	c := &logic.Condition{Root: g.formula(1 + g.IntN(5)), Program: &logic.Program{}}
	own := len(g.predicates)
	var path logic.Path
	for range tests {
		path.Conditions = append(path.Conditions, logic.PathCondition{Root: g.formula(1 + g.IntN(3))})
	}
	path.Predicates = g.predicates[own:]
	logic.Relate(c, g.predicates[:own], path)
	return c, path
}

func evaluate(n *logic.Node, atom func(*logic.Atom) bool) bool {
	switch n.Op {
	case logic.Leaf:
		return atom(n.Atom)
	case logic.Not:
		return !evaluate(n.Args[0], atom)
	}
	left, right := evaluate(n.Args[0], atom), evaluate(n.Args[1], atom)
	return map[logic.Op]bool{logic.And: left && right, logic.Or: left || right, logic.Xor: left != right}[n.Op]
}

func passes(path logic.Path, atom func(*logic.Atom) bool) bool {
	return !slices.ContainsFunc(path.Conditions, func(p logic.PathCondition) bool { return !evaluate(p.Root, atom) })
}

// at gives the atoms their values at a point, which has one bit for each variable.
func at(point int) func(*logic.Atom) bool {
	return func(a *logic.Atom) bool { return point>>a.Var&1 == 1 == a.Value }
}

// reachable returns which points of the inputs occur in a state that passes the tests of a path.
func (g *generator) reachable(t *testing.T, c *logic.Condition, path logic.Path) []bool {
	t.Helper()
	points := make([]bool, 1<<len(c.Inputs))
	for _, s := range states(g.domain) {
		actual := func(a *logic.Atom) bool { return g.meaning[a](s) }
		point := 0
		for v, input := range c.Inputs {
			if actual(input) {
				point |= 1 << v
			}
		}
		if slices.ContainsFunc(c.Root.Atoms(), func(a *logic.Atom) bool { return at(point)(a) != actual(a) }) {
			t.Fatalf("in the state %v, an atom has another value than its literal", s)
		}
		points[point] = points[point] || passes(path, actual)
	}
	return points
}

// specified returns which points of the inputs are no don't-cares.
func specified(t *testing.T, c *logic.Condition) []bool {
	t.Helper()
	f, err := engine.NewFunction(len(c.Inputs), logic.Lower(c).Open, engine.Const(false))
	if err != nil {
		t.Fatal(err)
	}
	points := make([]bool, 1<<len(c.Inputs))
	for point := range points {
		values := make([]bool, len(c.Inputs))
		for v := range values {
			values[v] = point>>v&1 == 1
		}
		points[point] = !f.At(values)
	}
	return points
}

func TestDontCaresAreWhatNoNumbersGive(t *testing.T) {
	t.Parallel()
	onPath := 0
	for round := range 4000 {
		g := newGenerator(round)
		c, path := g.related(g.IntN(4))
		want := g.reachable(t, c, path)
		if !slices.Contains(want, true) {
			continue // the code is dead, so anything may be said of it
		}
		if got := specified(t, c); !slices.Equal(got, want) {
			t.Fatalf("round %d: the points that matter are %v, but those that occur are %v", round, got, want)
		}
		if c.PathConditions() != nil {
			onPath++
		}
	}
	if onPath < 500 {
		t.Errorf("only %d paths ruled something out", onPath)
	}
}

func TestOnlyIrredundantConditionsAreSkipped(t *testing.T) {
	t.Parallel()
	seen := map[bool]int{}
	for round := range 4000 {
		g := newGenerator(round)
		c, _ := g.related(g.IntN(3))
		matters := specified(t, c)
		needed := 0
		for point := range matters {
			for v := range c.Inputs {
				other := point ^ 1<<v
				if matters[point] && matters[other] && evaluate(c.Root, at(point)) != evaluate(c.Root, at(other)) {
					needed |= 1 << v
				}
			}
		}
		irredundant := c.Root.Size() == len(c.Inputs) && needed == len(matters)-1
		if c.MayHaveFinding() == irredundant {
			t.Fatalf("round %d: irredundant is %v, and so is MayHaveFinding", round, irredundant)
		}
		seen[irredundant]++
	}
	if min(seen[false], seen[true]) < 500 {
		t.Errorf("the outcomes are lopsided: %v", seen)
	}
}

// Constraints that are added later may overlap in any way, and link the inputs to each other through the path.
func TestProjectionOfArbitraryConstraints(t *testing.T) {
	t.Parallel()
	const inputs, variables = 3, 7
	ruledOut := 0
	for round := range 3000 {
		rng := rand.New(rand.NewPCG(19, uint64(round)))
		var predicates []logic.Predicate
		var leaves []*logic.Node
		for v := range variables {
			predicates = append(predicates, logic.Predicate{Atom: &logic.Atom{}, Value: logic.Operand(v + 1)})
			leaves = append(leaves, &logic.Node{Op: logic.Leaf, Atom: predicates[v].Atom})
		}
		path := logic.Path{Predicates: predicates[inputs:], Conditions: []logic.PathCondition{
			{Root: logic.Gate(logic.Or, leaves[3], leaves[rng.IntN(variables)])},
			{Root: logic.Gate(logic.Xor, leaves[4], logic.Gate(logic.And, leaves[5], leaves[6]))},
		}}
		c := &logic.Condition{Root: logic.Gate(logic.And, leaves[:inputs]...), Program: &logic.Program{}}
		logic.Relate(c, predicates[:inputs], path)
		broken := make([]bool, 1<<variables)
		for range 1 + rng.IntN(6) {
			var cube []logic.Literal
			for _, v := range rng.Perm(variables)[:1+rng.IntN(3)] {
				cube = append(cube, logic.Literal{Var: v, Value: rng.IntN(2) == 0})
			}
			c.Constrain(logic.Constraint{Cube: cube})
			for point := range broken {
				misses := func(l logic.Literal) bool { return !at(point)(&logic.Atom{Literal: l}) }
				broken[point] = broken[point] || !slices.ContainsFunc(cube, misses)
			}
		}
		var allowed, reachable [1 << inputs]bool
		for point := range broken {
			if !broken[point] {
				allowed[point%len(allowed)] = true
				reachable[point%len(allowed)] = reachable[point%len(allowed)] || passes(path, at(point))
			}
		}
		// What the constraints rule out between them, without any path condition, need not be found.
		for point, matters := range specified(t, c) {
			if slices.Contains(reachable[:], true) && allowed[point] && matters != reachable[point] {
				t.Fatalf("round %d: point %d matters: %v; the projection is %v", round, point, matters, reachable)
			}
		}
		if c.PathConditions() != nil {
			ruledOut++
		}
	}
	if ruledOut < 500 {
		t.Errorf("only %d paths ruled something out", ruledOut)
	}
}

// equalTo returns a leaf and its predicate, for the test that x has a value.
func equalTo(value constant.Value, domain logic.Domain) (*logic.Node, logic.Predicate) {
	atom := &logic.Atom{Text: fmt.Sprint("x == ", value)}
	comparison := &logic.Comparison{Left: x, Relation: logic.Equal, Constant: value, Domain: domain}
	return &logic.Node{Op: logic.Leaf, Atom: atom}, logic.Predicate{Atom: atom, Comparison: comparison}
}

func TestLongListsNeedNoEngine(t *testing.T) {
	t.Parallel()
	for _, length := range []int{200, 1000} {
		c := &logic.Condition{Root: &logic.Node{Op: logic.Or}, Program: &logic.Program{}}
		var predicates []logic.Predicate
		for i := range length {
			leaf, predicate := equalTo(constant.MakeInt64(int64(i)), logic.Integers)
			c.Root.Args = append(c.Root.Args, leaf)
			predicates = append(predicates, predicate)
		}
		logic.Relate(c, predicates, logic.Path{})
		if c.MayHaveFinding() {
			t.Errorf("a list of %d values is not seen to be irredundant", length)
		}
		if got, pairs := len(c.Constraints), length*(length-1)/2; got < min(pairs, 30_000) || got > min(pairs, 40_000) {
			t.Errorf("a list of %d values has %d constraints", length, got)
		}
	}
}

func TestALongChainKeepsOnlyTheTestThatMatters(t *testing.T) {
	t.Parallel()
	var path logic.Path
	for i := range 1000 {
		leaf, predicate := equalTo(constant.MakeInt64(int64(i)), logic.Naturals)
		path.Conditions = append(path.Conditions, logic.PathCondition{Root: logic.Gate(logic.Not, leaf)})
		path.Predicates = append(path.Predicates, predicate)
	}
	for value, want := range map[int64]int{990: 1, 1000: 0} {
		leaf, predicate := equalTo(constant.MakeInt64(value), logic.Naturals)
		c := &logic.Condition{Root: leaf, Program: &logic.Program{}}
		logic.Relate(c, []logic.Predicate{predicate}, path)
		if got := len(c.PathConditions()); got != want || len(c.AllConstraints()) > 0 {
			t.Errorf("x == %d has %d path conditions and %d constraints", value, got, len(c.AllConstraints()))
		}
	}
}

func TestOddConstantsAreNotRelated(t *testing.T) {
	t.Parallel()
	for name, values := range map[string][2]constant.Value{
		"a string and a number": {constant.MakeString("1"), constant.MakeInt64(1)},
		"truth values":          {constant.MakeBool(true), constant.MakeBool(false)},
		"unknown values":        {constant.MakeUnknown(), constant.MakeUnknown()},
	} {
		left, first := equalTo(values[0], logic.Naturals)
		right, second := equalTo(values[1], logic.Naturals)
		c := &logic.Condition{Root: logic.Gate(logic.And, left, right)}
		logic.Relate(c, []logic.Predicate{first, second}, logic.Path{})
		if len(c.Inputs) != 2 || c.HasConstraints() {
			t.Errorf("%s give %d inputs and the constraints %v", name, len(c.Inputs), c.Constraints)
		}
	}
}
