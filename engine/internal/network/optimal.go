package network

import (
	_ "embed"
	"slices"
	"strings"
	"sync"

	"github.com/boolsp/boolsp/engine/internal/small"
)

//go:generate go run ./generate

// chainsText has shortest circuits for each class of functions of four inputs, one on a line. The inputs are a to d,
// and the gates take the next letters, so `a^b c&e` is (a ⊕ b)·c. The operators < and > are a'·b and a·b'.
//
//go:embed chains.txt
var chainsText string

// mostSteps is the most gates that a function of four inputs needs.
const mostSteps = 7

// A chain is the steps of one line of chainsText.
type chain []string

// A wiring connects the inputs of a chain: to which of the four operands each goes, times two, plus one if inverted.
type wiring [small.Inputs]uint8

// tables returns the truth tables of the chain's inputs and gates.
func (c chain) tables(w wiring) (tables [small.Inputs + mostSteps]small.Table) {
	for i, wire := range w {
		tables[i] = small.Input(int(wire>>1)) ^ -small.Table(wire&1)
	}
	for i, step := range c {
		a, b := tables[step[0]-'a'], tables[step[2]-'a']
		result := &tables[small.Inputs+i]
		switch step[1] {
		case '&':
			*result = a & b
		case '<':
			*result = b &^ a
		case '>':
			*result = a &^ b
		case '|':
			*result = a | b
		case '^':
			*result = a ^ b
		}
	}
	return tables
}

// A library holds the chains by class. Class 0 is the constants and the literals, which need no gate.
type library struct {
	class   [1 << 16]uint8
	chains  [][]chain
	wirings []wiring
}

var optimal = sync.OnceValue(func() *library {
	l := &library{chains: [][]chain{nil}}
	for code := range 1 << (3 * small.Inputs) {
		var w wiring
		used := 0
		for i := range w {
			w[i] = uint8(code >> (3 * i) & 7)
			used |= 1 << (w[i] >> 1)
		}
		if used == 1<<small.Inputs-1 {
			l.wirings = append(l.wirings, w)
		}
	}
	for line := range strings.Lines(chainsText) {
		if line[0] != '#' {
			l.add(strings.Fields(line))
		}
	}
	return l
})

func (l *library) add(c chain) {
	last := small.Inputs + len(c) - 1
	f := c.tables(l.wirings[0])[last]
	if l.class[f] == 0 {
		for _, w := range l.wirings {
			member := c.tables(w)[last]
			l.class[member] = uint8(len(l.chains))
			l.class[^member] = uint8(len(l.chains))
		}
		l.chains = append(l.chains, nil)
	}
	l.chains[l.class[f]] = append(l.chains[l.class[f]], c)
}

// LeastGates returns how many gates a function of four inputs needs.
func LeastGates(f small.Table) int {
	l := optimal()
	if l.class[f] == 0 {
		return 0
	}
	return len(l.chains[l.class[f]][0])
}

// A recipe is a chain that is wired to give a certain function.
type recipe struct {
	chain     chain
	wiring    wiring
	result    int // among the chain's inputs and gates, or -1 for the constant 0
	inversion Signal
}

// recipesFor returns shortest circuits for f, no two of which have the same gates. Those with the fewest XORs are
// first.
func recipesFor(f small.Table) (recipes []recipe) {
	l := optimal()
	if l.class[f] == 0 {
		return []recipe{trivialRecipe(f)}
	}
	seen := map[[small.Inputs + mostSteps]small.Table]bool{}
	for _, c := range l.chains[l.class[f]] {
		last := small.Inputs + len(c) - 1
		for _, w := range l.wirings {
			tables := c.tables(w)
			if tables[last] != f && tables[last] != ^f {
				continue
			}
			r := recipe{c, w, last, Signal((tables[last] ^ f) & 1)}
			for i, t := range tables {
				tables[i] = min(t, ^t)
			}
			slices.Sort(tables[:])
			if !seen[tables] {
				seen[tables] = true
				recipes = append(recipes, r)
			}
		}
	}
	return recipes
}

func trivialRecipe(f small.Table) recipe {
	r := recipe{wiring: wiring{0, 2, 4, 6}, result: -1, inversion: Signal(f & 1)}
	for i := range small.Inputs {
		if f == small.Input(i) || f == ^small.Input(i) {
			r.result = i
		}
	}
	return r
}

// build makes the gates of a recipe with add, and returns its result.
func (r recipe) build(operands [small.Inputs]Signal, add func(Gate) Signal) Signal {
	if r.result < 0 {
		return r.inversion
	}
	var signals [small.Inputs + mostSteps]Signal
	for i, wire := range r.wiring {
		signals[i] = operands[wire>>1] ^ Signal(wire&1)
	}
	for i, step := range r.chain {
		gate := Gate{A: signals[step[0]-'a'], B: signals[step[2]-'a'], Xor: step[1] == '^'}
		if step[1] == '<' || step[1] == '|' {
			gate.A = gate.A.Not()
		}
		if step[1] == '>' || step[1] == '|' {
			gate.B = gate.B.Not()
		}
		signals[small.Inputs+i] = add(gate)
		if step[1] == '|' {
			signals[small.Inputs+i] ^= 1
		}
	}
	return signals[r.result] ^ r.inversion
}

// Optimal returns a circuit with the fewest gates for a function that reads at most four inputs.
func Optimal(inputs int, f small.Function) *Graph {
	var operands [small.Inputs]Signal
	for i, input := range f.Support {
		operands[i] = Input(input)
	}
	g := New(inputs)
	g.Outputs = []Signal{recipesFor(f.Cheapest(LeastGates))[0].build(operands, g.add)}
	return g.Swept()
}
