package engine_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/boolsp/boolsp/engine"
)

// A gate is a formula that the test can evaluate for itself.
type gate struct {
	op    byte // one of "v!&|^"
	input int
	args  []*gate
	expr  engine.Expr
}

const gateInputs = 7

func randomGate(rng *rand.Rand, depth int) *gate {
	if depth == 0 || rng.IntN(5) == 0 {
		input := rng.IntN(gateInputs)
		return &gate{op: 'v', input: input, expr: engine.Var(input)}
	}
	g := &gate{op: "!&&||^"[rng.IntN(6)]}
	var args []engine.Expr
	for range map[byte]int{'!': 1, '^': 2, '&': 2 + rng.IntN(2), '|': 2 + rng.IntN(2)}[g.op] {
		arg := randomGate(rng, depth-1)
		g.args = append(g.args, arg)
		args = append(args, arg.expr)
	}
	switch g.op {
	case '!':
		g.expr = engine.Not(args[0])
	case '^':
		g.expr = engine.Xor(args[0], args[1])
	case '&':
		g.expr = engine.And(args...)
	default:
		g.expr = engine.Or(args...)
	}
	return g
}

// at returns the value at a minterm, as if the operand skip were deleted.
func (g *gate) at(minterm int, skip engine.Operand) bool {
	ones, operands := 0, 0
	for i, arg := range g.args {
		if skip != (engine.Operand{Of: g.expr, Index: i}) {
			operands++
			if arg.at(minterm, skip) {
				ones++
			}
		}
	}
	switch g.op {
	case '!':
		return ones == 0
	case '^':
		return ones == 1
	case '&':
		return ones == operands
	case '|':
		return ones > 0
	}
	return minterm>>(gateInputs-1-g.input)&1 == 1
}

func (g *gate) table(dontCare *gate, skip engine.Operand) spec {
	values := slices.Repeat([]byte{'0'}, 1<<gateInputs)
	for m := range values {
		if dontCare.at(m, engine.Operand{}) {
			values[m] = '-'
		} else if g.at(m, skip) {
			values[m] = '1'
		}
	}
	return spec(values)
}

func (g *gate) operands() (all []engine.Operand) {
	for i, arg := range g.args {
		if g.op == '&' || g.op == '|' {
			all = append(all, engine.Operand{Of: g.expr, Index: i})
		}
		all = append(all, arg.operands()...)
	}
	return all
}

func TestFormulasAgainstBruteForce(t *testing.T) {
	t.Parallel()
	rng := rand.New(rand.NewPCG(5, 0))
	for round := range 200 {
		g := randomGate(rng, 4)
		dontCare := &gate{op: '|'}
		wide := round%2 == 1
		if round%3 == 0 {
			dontCare = randomGate(rng, 2)
		}
		s := g.table(dontCare, engine.Operand{})
		f := function(t, gateInputs, g.expr, dontCare.expr, wide)
		checkPrimes(t, s, f, engine.Auto, bothForms[round/2%2])
		if values, err := f.Table(t.Context()); wide != (err != nil) || !wide && spec(values) != s {
			t.Fatalf("round %d: table %s, %v; want %s", round, values, err, s)
		}

		want := slices.DeleteFunc(g.operands(), func(o engine.Operand) bool { return g.table(dontCare, o) != s })
		if got, err := f.Redundant(t.Context(), 0); err != nil || !slices.Equal(got, want) {
			t.Fatalf("round %d: redundant operands %v, %v; want %v", round, got, err, want)
		}

		if point, err := f.Difference(t.Context(), s.function(t, wide), 0); point != nil || err != nil {
			t.Fatalf("round %d: differs from its own table at %v, %v", round, point, err)
		}
		m := rng.IntN(len(s))
		flipped := s[:m] + s[m:m+1].side(engine.POS) + s[m+1:]
		point, err := f.Difference(t.Context(), flipped.function(t, wide), 0)
		if err != nil || (point == nil) != (s[m] == '-') {
			t.Fatalf("round %d: with minterm %d flipped, got %v, %v", round, m, point, err)
		}
		if point != nil && (f.At(point) != (s[m] == '1') || flipped.function(t, wide).At(point) == f.At(point)) {
			t.Fatalf("round %d: wrong values at the counterexample %v", round, point)
		}
		for i := 0; i < gateInputs && point != nil; i++ {
			if point[i] != (m>>(gateInputs-1-i)&1 == 1) {
				t.Fatalf("round %d: the counterexample %v is not minterm %d", round, point, m)
			}
		}
	}
}

func TestQueriesBeyondDecisionDiagrams(t *testing.T) {
	t.Parallel()
	terms := sparse(200, 150)
	sum := engine.Or(append(terms, engine.And(engine.Seal(terms[7]), engine.Var(0)))...)
	f := newFunction(t, 200, sum, engine.Expr{})
	found, err := f.Redundant(t.Context(), 0)
	found = slices.DeleteFunc(found, func(o engine.Operand) bool { return o.Of != sum })
	if err != nil || len(found) != 1 || found[0].Index != 150 {
		t.Errorf("redundant terms %v, %v; want the last one", found, err)
	}
	same := newFunction(t, 200, engine.Or(terms...), engine.Expr{})
	if point, err := f.Difference(t.Context(), same, 0); point != nil || err != nil {
		t.Errorf("equal sums differ at %v, %v", point, err)
	}
	point, err := f.Difference(t.Context(), newFunction(t, 200, engine.Or(terms[1:]...), engine.Expr{}), 0)
	if err != nil || point == nil {
		t.Fatalf("a missing term went unnoticed: %v", err)
	}
	missing := minimize(t, newFunction(t, 200, terms[0], engine.Expr{}), engine.Options{}).Forms[0][0]
	for _, l := range missing.Literals() {
		if !point[l.Input] {
			t.Errorf("the counterexample lies outside the missing term, at input %d", l.Input)
		}
	}
}

func TestMintermRanges(t *testing.T) {
	t.Parallel()
	for first := range uint64(18) {
		for last := range uint64(18) {
			list := engine.Minterms(count(4), []engine.Range{{First: first, Last: last}})
			values, err := newFunction(t, 4, list, engine.Expr{}).Table(t.Context())
			if err != nil {
				t.Fatal(err)
			}
			for m, value := range values {
				if (value == '1') != (first <= uint64(m) && uint64(m) <= last) {
					t.Fatalf("range %d-%d gives %s", first, last, values)
				}
			}
		}
	}
}
