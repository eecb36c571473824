package ir

import (
	"math/rand/v2"
	"testing"

	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A program is a random statement. It can be emitted, and it can be run by the rules of its own kind, which know
// nothing of blocks.
type program struct {
	kind     string
	variable int
	parts    []*program
	emitted  *Value
}

var (
	simpleKinds   = []string{"write", "write", "read", "read", "read", "call", "load", "break", "continue", "return"}
	compoundKinds = []string{"list", "list", "list", "if", "loop", "do", "catch", "finally", "cleanup", "switch"}
)

const variables = 3

func randomProgram(r *rand.Rand, depth int, inLoop bool) *program {
	p := &program{kind: simpleKinds[r.IntN(len(simpleKinds))], variable: r.IntN(variables)}
	if depth > 0 && r.IntN(4) > 0 {
		p.kind = compoundKinds[r.IntN(len(compoundKinds))]
		for range 2 {
			p.parts = append(p.parts, randomProgram(r, depth-1, inLoop || p.kind == "loop" || p.kind == "do"))
		}
	}
	if !inLoop && (p.kind == "break" || p.kind == "continue") {
		p.kind = "read"
	}
	return p
}

func (p *program) emit(b *Builder, locals []*Variable) {
	part := func(i int) func() { return func() { p.parts[i].emit(b, locals) } }
	both := func() {
		part(0)()
		part(1)()
	}
	switch p.kind {
	case "write":
		p.emitted = b.Assign(locals[p.variable], nil, text.Span{})
	case "read":
		p.emitted = b.Read(locals[p.variable])
	case "call":
		p.emitted = b.Call("f", Type{}, text.Span{})
	case "load":
		p.emitted = b.Load("g", Type{})
	case "break":
		b.Break("")
	case "continue":
		b.Continue("")
	case "return":
		b.Exit()
	case "list":
		both()
	case "if":
		b.Either(part(0), part(1))
	case "loop", "do":
		b.Loop(Loop{Test: b.Undecided, Body: both, BodyFirst: p.kind == "do"})
	case "catch":
		b.Catch(part(0), nil, part(1))
	case "finally":
		b.Finally(part(0), part(1))
	case "cleanup":
		b.Scope(func() {
			b.Cleanup()
			both()
		})
	case "switch":
		b.Switch([]Arm{{Default: true, Body: part(0), FallsThrough: true}, {Test: b.Undecided, Body: part(1)}})
	}
}

// A machine runs a program. Each write and each call gives a new number.
type machine struct {
	*testing.T
	*rand.Rand
	function *Function
	state    [variables + 1]int // the last is memory
	clock    int
	// seen has what each value of the SSA form stood for when it was last used.
	seen map[*Value]int
	// turns counts the starts of loop bodies. A value in a loop may stand for another number in each turn.
	turns    int
	seenTurn map[*Value]int
	compared int
}

// observe checks that two uses of one value, with no new turn of a loop between them, see the same number.
func (m *machine) observe(v *Value, number int) {
	v = m.function.Canonical(v)
	if before, known := m.seen[v]; known && (m.seenTurn[v] == m.turns || m.startsAtEntry(v)) {
		m.compared++
		if before != number {
			m.Fatalf("v%d stands for both %d and %d in\n%s", v.ID, before, number, m.function.Dump(""))
		}
	}
	m.seen[v], m.seenTurn[v] = number, m.turns
}

func (m *machine) startsAtEntry(v *Value) bool {
	entry := m.function.Blocks[0].Values[0]
	return v.Memory == entry || v.Op == Read && v.Args[0] == entry
}

func (m *machine) change(slot int) {
	m.clock++
	m.state[slot] = m.clock
}

// run returns how a program ends: "", "break", "continue", "return" or "throw".
func (m *machine) run(p *program) string {
	switch p.kind {
	case "write":
		m.change(p.variable)
		m.seen[p.emitted], m.seenTurn[p.emitted] = m.clock, m.turns
	case "read":
		m.observe(p.emitted, m.state[p.variable])
	case "call":
		m.change(variables)
	case "load":
		m.observe(p.emitted, m.state[variables])
	case "break", "continue", "return":
		return p.kind
	default:
		return m.runCompound(p)
	}
	if m.IntN(8) == 0 {
		return "throw"
	}
	return ""
}

func (m *machine) runBoth(p *program) string {
	if end := m.run(p.parts[0]); end != "" {
		return end
	}
	return m.run(p.parts[1])
}

func (m *machine) runCompound(p *program) string {
	switch p.kind {
	case "if":
		return m.run(p.parts[m.IntN(2)])
	case "loop", "do":
		for first := p.kind == "do"; first || m.IntN(3) > 0; first = false {
			m.turns++
			if end := m.runBoth(p); end == "break" {
				break
			} else if end != "" && end != "continue" {
				return end
			}
		}
		m.turns++
		return ""
	case "catch":
		if end := m.run(p.parts[0]); end != "throw" || m.IntN(4) == 0 {
			return end
		}
		return m.run(p.parts[1])
	case "finally":
		end := m.run(p.parts[0])
		if overriding := m.run(p.parts[1]); overriding != "" {
			return overriding
		}
		return end
	case "cleanup":
		defer m.change(variables)
	case "switch":
		if m.IntN(2) == 0 {
			return m.run(p.parts[1])
		}
	}
	return m.runBoth(p)
}

// test gives a function the condition without which it would not be finished.
func test(b *Builder, atom func() *Value) (yes, no *Block) {
	return b.Test(&Condition{Root: &Term{Op: logic.Leaf}}, func(*Term) *Value { return atom() })
}

func TestEqualValuesAreEqualWhenTheProgramRuns(t *testing.T) {
	r, compared := rand.New(rand.NewPCG(1, 18)), 0
	for range 2000 {
		b, p := NewBuilder(), randomProgram(r, 5, false)
		locals := []*Variable{b.Local("a", Type{}), b.Local("b", Type{}), b.Local("c", Type{})}
		yes, no := test(b, func() *Value { return b.Const("k", Type{}, nil) })
		b.Branches(yes, no, func() { p.emit(b, locals) }, nil)
		function := b.Finish()[0]
		for range 20 {
			m := &machine{T: t, Rand: r, function: function, seen: map[*Value]int{}, seenTurn: map[*Value]int{}}
			m.run(p)
			compared += m.compared
		}
	}
	if compared < 10_000 {
		t.Errorf("only %d uses had the value of an earlier one", compared)
	}
}
