package flow

import (
	"context"
	"go/constant"
	"math/rand/v2"
	"testing"

	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/rewrite/verify"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

var (
	integer   = ir.Type{Kind: ir.Signed}
	operators = []string{"<", "<=", "==", "!=", ">", ">="}
)

// A comparison is an atom of a random program: a variable against a number, or against the other variable.
type comparison struct {
	variable int
	relation logic.Relation
	number   int
	paired   bool
}

func (c comparison) holds(values [2]int) bool {
	left, right := values[c.variable], c.number
	if c.paired {
		right = values[1-c.variable]
	}
	outcome := logic.Equal
	if left < right {
		outcome = logic.Less
	} else if left > right {
		outcome = logic.Greater
	}
	return c.relation&outcome != 0
}

func holds(t *ir.Term, values [2]int) bool {
	switch t.Op {
	case logic.Leaf:
		return t.Syntax.(comparison).holds(values)
	case logic.Not:
		return !holds(t.Args[0], values)
	case logic.And:
		return holds(t.Args[0], values) && holds(t.Args[1], values)
	}
	return holds(t.Args[0], values) || holds(t.Args[1], values)
}

func randomTerm(r *rand.Rand, depth int) *ir.Term {
	if depth == 0 || r.IntN(2) == 0 {
		relation := logic.RelationOf(operators[r.IntN(len(operators))])
		return &ir.Term{Op: logic.Leaf, Syntax: comparison{r.IntN(2), relation, r.IntN(3), r.IntN(5) == 0}}
	}
	t := &ir.Term{Op: []logic.Op{logic.And, logic.Or, logic.Not}[r.IntN(3)], Args: []*ir.Term{randomTerm(r, depth-1)}}
	if t.Op != logic.Not {
		t.Args = append(t.Args, randomTerm(r, depth-1))
	}
	return t
}

// A statement is an `if`, a `while`, a change of a variable, a `break` or a `return`.
type statement struct {
	kind            string
	variable        int
	condition       *ir.Condition
	body, otherwise []*statement
}

func randomBlock(r *rand.Rand, depth int, inLoop bool) (block []*statement) {
	for range 1 + r.IntN(3) {
		kinds := []string{"change", "return", "break", "if", "if", "if", "if", "while"}
		if depth == 0 {
			kinds = kinds[:3]
		}
		s := &statement{kind: kinds[r.IntN(len(kinds))], variable: r.IntN(2)}
		switch s.kind {
		case "if", "while":
			s.condition = &ir.Condition{Root: randomTerm(r, 2)}
			s.body = randomBlock(r, depth-1, inLoop || s.kind == "while")
			if s.kind == "if" && r.IntN(2) == 0 {
				s.otherwise = randomBlock(r, depth-1, inLoop)
			}
		case "break", "return":
			if !inLoop {
				s.kind = "return"
			}
			return append(block, s)
		}
		block = append(block, s)
	}
	return block
}

type emitter struct {
	*ir.Builder
	variables [2]*ir.Variable
}

func newEmitter(typ ir.Type) emitter {
	b := ir.NewBuilder()
	return emitter{b, [2]*ir.Variable{b.Local("x", typ), b.Local("y", typ)}}
}

func (e emitter) atom(t *ir.Term) *ir.Value {
	c := t.Syntax.(comparison)
	left := e.Read(e.variables[c.variable])
	how := ir.Comparison{Relation: c.relation, Domain: logic.Integers, Inspects: !left.Type.Primitive()}
	if c.paired {
		return e.Compare(left, e.Read(e.variables[1-c.variable]), how, "", nil)
	}
	number := constant.MakeInt64(int64(c.number))
	return e.Compare(left, e.Const("n", integer, number), how, "", number)
}

func (e emitter) block(block []*statement) {
	for _, s := range block {
		test := func() (yes, no *ir.Block) { return e.Test(s.condition, e.atom) }
		switch s.kind {
		case "change":
			e.Assign(e.variables[s.variable], nil, text.Span{})
		case "call":
			e.Call("f", ir.Type{}, text.Span{})
		case "return":
			e.Exit()
		case "break":
			e.Break("")
		case "if":
			yes, no := test()
			e.Branches(yes, no, func() { e.block(s.body) }, func() { e.block(s.otherwise) })
		case "while":
			e.Loop(ir.Loop{Test: test, Body: func() { e.block(s.body) }})
		}
	}
}

// A run executes a program, and notes each outcome of each condition.
type run struct {
	*rand.Rand
	values   [2]int
	steps    int
	outcomes map[*ir.Condition]map[bool]bool
}

func (r *run) test(c *ir.Condition) bool {
	if r.outcomes[c] == nil {
		r.outcomes[c] = map[bool]bool{}
	}
	outcome := holds(c.Root, r.values)
	r.outcomes[c][outcome] = true
	return outcome
}

// block returns the jump that ends a block, if any.
func (r *run) block(block []*statement) string {
	for _, s := range block {
		var jump string
		switch s.kind {
		case "change":
			r.values[s.variable] = r.IntN(5) - 1
		case "return", "break":
			jump = s.kind
		case "if":
			if r.test(s.condition) {
				jump = r.block(s.body)
			} else {
				jump = r.block(s.otherwise)
			}
		case "while":
			jump = r.loop(s)
		}
		if jump != "" {
			return jump
		}
	}
	return ""
}

func (r *run) loop(s *statement) string {
	for r.test(s.condition) {
		r.steps++
		switch jump := r.block(s.body); {
		case jump == "break":
			return ""
		case jump == "return" || r.steps > 50:
			return "return"
		}
	}
	return ""
}

// always reports whether a problem shows that its condition has a value.
func always(p *Problem, value bool) bool {
	return verify.Equal(context.Background(), p.Condition, &logic.Node{Op: logic.Const, Value: value})
}

func TestWhatIsShownHoldsWhenTheProgramRuns(t *testing.T) {
	random, decidedByPath := rand.New(rand.NewPCG(1, 18)), 0
	for i := range 400 {
		program, e := randomBlock(random, 4, false), newEmitter(integer)
		e.block(program)
		outcomes := map[*ir.Condition]map[bool]bool{}
		for start := range 100 {
			r := &run{Rand: random, values: [2]int{start%5 - 1, start/5%5 - 1}, outcomes: outcomes}
			r.block(program)
		}
		for _, function := range e.Finish() {
			analysis := Analyze(function)
			for _, c := range function.Conditions {
				p := analysis.Problem(c, "")
				for outcome := range outcomes[c] {
					if always(p, !outcome) {
						t.Fatalf("program %d: a condition was %v, which was ruled out:\n%s", i, outcome,
							function.Dump(""))
					}
					if always(p, outcome) && p.PathConditions() != nil {
						decidedByPath++
					}
				}
				if analysis.Independent(c) && p.MayHaveFinding() {
					t.Fatalf("program %d: an independent condition may have a finding:\n%s", i, function.Dump(""))
				}
			}
		}
	}
	if decidedByPath < 100 {
		t.Errorf("only %d conditions were decided by their path", decidedByPath)
	}
}

// repeated returns the problem of the second `x > 1` in `if x > 1 { between; if x > 1 {} }`.
func repeated(typ ir.Type, between ...*statement) *Problem {
	greater := func(body ...*statement) *statement {
		root := &ir.Term{Op: logic.Leaf, Syntax: comparison{relation: logic.Greater, number: 1}}
		return &statement{kind: "if", condition: &ir.Condition{Root: root}, body: body}
	}
	second, e := greater(), newEmitter(typ)
	e.block([]*statement{greater(append(between, second)...)})
	return Analyze(e.Finish()[0]).Problem(second.condition, "")
}

func TestACallMayChangeHowAnObjectCompares(t *testing.T) {
	call, presumed := &statement{kind: "call"}, ir.Type{Kind: ir.Signed, Presumed: true}
	for name, c := range map[string]struct {
		*Problem
		decided, presuming bool
	}{
		"a number":                       {repeated(integer, call), true, false},
		"an object":                      {repeated(ir.Type{}, call), false, false},
		"an object, with no call":        {repeated(ir.Type{}), true, false},
		"a presumed number":              {repeated(presumed, call), true, true},
		"a presumed number with no call": {repeated(presumed), true, false},
	} {
		if decided := always(c.Problem, true); decided != c.decided || (c.Program.Presumption != "") != c.presuming {
			t.Errorf("%s: decided is %v, under the presumption %q", name, decided, c.Program.Presumption)
		}
	}
}

func TestATestIsAdjacentUntilSomethingElseRuns(t *testing.T) {
	if !repeated(integer).PathConditions()[0].Adjacent {
		t.Error("with nothing between, it is not adjacent")
	}
	if repeated(integer, &statement{kind: "call"}).PathConditions()[0].Adjacent {
		t.Error("after a call, it is adjacent")
	}
}
