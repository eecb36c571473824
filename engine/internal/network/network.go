// Package network finds small circuits of two-input gates.
//
// A circuit is an XOR-AND graph: each gate is an AND or an XOR, and any wire may be inverted at no cost, so an OR is an
// AND with three inversions. A graph is built from a formula as it stands (formula.go). Then each part of it that has
// at most four inputs is replaced by a shortest circuit for that part, if that saves gates (rewrite.go). The shortest
// circuits come from a generated table (optimal.go).
package network

// A Signal is a node, or its inverse: twice the node's number, plus one if inverted. Node 0 is the constant 0, and the
// inputs follow it.
type Signal int32

// The constants.
const (
	False Signal = iota
	True
)

// Input returns the signal of an input.
func Input(input int) Signal { return Signal(input+1) << 1 }

// Node returns the number of the node that drives s.
func (s Signal) Node() int { return int(s >> 1) }

// Inverted reports whether s is the inverse of its node.
func (s Signal) Inverted() bool { return s&1 == 1 }

// Not returns the inverse of s.
func (s Signal) Not() Signal { return s ^ 1 }

// A Gate is the AND or the XOR of two signals.
type Gate struct {
	A, B Signal
	Xor  bool
}

// A Graph is a circuit in which no two gates have the same operation and operands.
type Graph struct {
	Inputs  int
	Nodes   []Gate // the entries of the constant and of the inputs are unused
	Outputs []Signal
	known   map[Gate]Signal
}

// New returns a graph without gates.
func New(inputs int) *Graph {
	return &Graph{Inputs: inputs, Nodes: make([]Gate, 1+inputs), known: map[Gate]Signal{}}
}

// Size counts the gates, whether or not an output needs them.
func (g *Graph) Size() int { return len(g.Nodes) - 1 - g.Inputs }

func (g *Graph) isGate(node int) bool { return node > g.Inputs }

// And returns the product of two signals.
func (g *Graph) And(a, b Signal) Signal {
	a, b = min(a, b), max(a, b)
	switch {
	case a == False || a == b.Not():
		return False
	case a == True || a == b:
		return b
	}
	return g.intern(Gate{A: a, B: b})
}

// Or returns the sum of two signals.
func (g *Graph) Or(a, b Signal) Signal { return g.And(a.Not(), b.Not()).Not() }

// Xor returns the signal that is 1 where a and b differ.
func (g *Graph) Xor(a, b Signal) Signal {
	inversion := (a ^ b) & 1
	a, b = min(a, b)&^1, max(a, b)&^1
	switch a {
	case b:
		return inversion
	case False:
		return b ^ inversion
	}
	return g.intern(Gate{A: a, B: b, Xor: true}) ^ inversion
}

func (g *Graph) add(gate Gate) Signal {
	if gate.Xor {
		return g.Xor(gate.A, gate.B)
	}
	return g.And(gate.A, gate.B)
}

func (g *Graph) intern(gate Gate) Signal {
	s, ok := g.known[gate]
	if !ok {
		s = Signal(len(g.Nodes)) << 1
		g.Nodes = append(g.Nodes, gate)
		g.known[gate] = s
	}
	return s
}

// truncate forgets the nodes from the given one on.
func (g *Graph) truncate(nodes int) {
	for _, gate := range g.Nodes[nodes:] {
		delete(g.known, gate)
	}
	g.Nodes = g.Nodes[:nodes]
}

// Append copies the outputs of another graph over the same inputs, with the gates that they need.
func (g *Graph) Append(other *Graph) { g.copyOutputs(other, func(s Signal) Signal { return s }) }

// copyOutputs is Append that reads each signal of the other graph through resolve.
func (g *Graph) copyOutputs(other *Graph, resolve func(Signal) Signal) {
	copies := map[int]Signal{}
	var copyOf func(s Signal) Signal
	copyOf = func(s Signal) Signal {
		s = resolve(s)
		if !other.isGate(s.Node()) {
			return s
		}
		copied, ok := copies[s.Node()]
		if !ok {
			gate := other.Nodes[s.Node()]
			copied = g.add(Gate{copyOf(gate.A), copyOf(gate.B), gate.Xor})
			copies[s.Node()] = copied
		}
		return copied ^ s&1
	}
	for _, output := range other.Outputs {
		g.Outputs = append(g.Outputs, copyOf(output))
	}
}

// Swept returns the graph without the gates that no output needs.
func (g *Graph) Swept() *Graph {
	swept := New(g.Inputs)
	swept.Append(g)
	return swept
}
