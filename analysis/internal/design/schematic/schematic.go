// Package schematic draws a netlist as a textbook would: inputs on the left, outputs on the right, the gates in columns
// between them, and wires that run straight or turn at right angles.
//
// It follows Sugiyama's method for layered graphs. Each symbol gets a column (layers.go), a place in the order of its
// column (order.go) and a height (heights.go). A channel router then lays the wires between each two columns
// (channel.go). A few orders are carried through, and the one with the fewest crossings is drawn (draw.go).
package schematic

import (
	"fmt"
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/text"
	"github.com/boolsp/boolsp/engine"
)

// MaxGates is the most gates and inverters of a drawing.
const MaxGates = 400

// A Circuit is what is to be drawn.
type Circuit struct {
	Netlist         *engine.Netlist
	Inputs, Outputs []string
	// Inverting says that all gates are of one kind, and are drawn as NANDs or as NORs. So are the inverters, with
	// their inputs tied together.
	Inverting bool
	Kind      engine.GateOp
}

type kind uint8

const (
	input kind = iota // or a constant
	output
	gate
	inverter
	wire // a net on its way through a column
)

// A part is a symbol, or a piece of wire. Each drives one net.
type part struct {
	kind    kind
	op      engine.GateOp
	bubble  bool // its output is inverted
	label   string
	sources []*part // one for each pin, from the top
	sinks   []*part
	layer   int
	rank    int // within its layer
	y       int // in units
}

// A Drawing is a circuit that has been laid out.
type Drawing struct {
	layout
	circuit Circuit
	size    string
}

// New lays a circuit out. It fails past the limit.
func New(c Circuit) (*Drawing, error) {
	tooMany := func(gates int) error {
		return fmt.Errorf("a drawing has at most %d gates, the limit, and this circuit has %d", MaxGates, gates)
	}
	if len(c.Netlist.Gates) > MaxGates {
		return nil, tooMany(len(c.Netlist.Gates))
	}
	parts := c.parts()
	gates, inverters := count(parts, gate), count(parts, inverter)
	if gates+inverters > MaxGates {
		return nil, tooMany(gates + inverters)
	}
	d := &Drawing{circuit: c, size: fmt.Sprintf("%s, depth %d", text.Count(gates, "gate"), depth(parts))}
	if inverters > 0 {
		d.size += ", not counting " + text.Count(inverters, "inverter")
	}
	d.layout = bestLayout(layered(parts))
	return d, nil
}

func count(parts []*part, k kind) (n int) {
	for _, p := range parts {
		if p.kind == k {
			n++
		}
	}
	return n
}

// depth returns the most gates on a path.
func depth(parts []*part) (deepest int) {
	depths := map[*part]int{}
	for _, p := range parts {
		for _, source := range p.sources {
			depths[p] = max(depths[p], depths[source])
		}
		if p.kind == gate {
			depths[p]++
		}
		deepest = max(deepest, depths[p])
	}
	return deepest
}

// parts returns the symbols, each after its sources. A gate that is only read inverted gets a bubble, and any other
// inversion an inverter. An input that nothing reads is left out.
func (c Circuit) parts() (parts []*part) {
	n := c.Netlist
	wanted := map[engine.Signal]bool{}
	for _, s := range n.Outputs {
		wanted[s] = true
	}
	for node, g := range slices.Backward(n.Gates) {
		if s := (engine.Signal{Node: n.Inputs + node}); wanted[s] || wanted[s.Not()] {
			for _, operand := range g.Operands {
				wanted[operand] = true
			}
		}
	}
	drivers := map[engine.Signal]*part{}
	add := func(s engine.Signal, p *part) {
		drivers[s] = p
		parts = append(parts, p)
	}
	for node := engine.ConstantNode; node < n.Inputs+len(n.Gates); node++ {
		s := engine.Signal{Node: node}
		switch {
		case !wanted[s] && !wanted[s.Not()]:
			continue
		case node == engine.ConstantNode:
			for value, constant := range []engine.Signal{s, s.Not()} {
				if wanted[constant] {
					add(constant, &part{kind: input, label: fmt.Sprint(value)})
				}
			}
			continue
		case node < n.Inputs:
			add(s, &part{kind: input, label: c.Inputs[node]})
		default:
			g := n.Gates[node-n.Inputs]
			s.Inverted = c.Inverting || !wanted[s]
			p := &part{kind: gate, op: g.Op, bubble: s.Inverted}
			for _, operand := range g.Operands {
				p.sources = append(p.sources, drivers[operand])
			}
			add(s, p)
		}
		if wanted[s.Not()] {
			add(s.Not(), c.inverterOf(drivers[s]))
		}
	}
	for k, s := range n.Outputs {
		parts = append(parts, &part{kind: output, label: c.Outputs[k], sources: []*part{drivers[s]}})
	}
	return parts
}

func (c Circuit) inverterOf(source *part) *part {
	if c.Inverting {
		return &part{kind: gate, op: c.Kind, bubble: true, sources: []*part{source, source}}
	}
	return &part{kind: inverter, bubble: true, sources: []*part{source}}
}
