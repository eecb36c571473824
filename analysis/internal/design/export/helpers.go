package export

import (
	"slices"

	"github.com/boolsp/boolsp/engine"
)

// Minimizing dissolves the helpers of a .bool file. A hardware language gets each of them back as a wire, which shows
// in a simulation. The outputs read that wire where the circuit still has it: as a gate, or as a part of a term.

// A product is a helper that is an AND of literals.
type product struct {
	wire     string
	literals []engine.Literal
}

// nameHelpers makes the writer use the helpers of its block, and returns the wires that it does not define itself. The
// map has the name of each helper that the module has defined so far, and gains the new ones.
func (w *Writer) nameHelpers(s *scope, defined map[string]string) (wires []Wire) {
	w.gates = map[int]named{}
	for _, h := range w.Block.Helpers {
		name, known := defined[h.Name]
		if !known {
			name = s.allocate([]string{h.Name})[0]
			defined[h.Name] = name
		}
		if literals := literalsOf(h.Formula); literals != nil && w.Form == engine.SOP && !w.Gates {
			w.products = append(w.products, product{name, literals})
		}
		switch {
		case known:
		case h.Gate != nil && w.gates[h.Gate.Node].wire == "":
			w.gates[h.Gate.Node] = named{name, h.Gate.Inverted}
		default:
			own := Writer{Block: Block{Netlist: h.Formula}, Style: w.Style, Inputs: w.Inputs, lineBreak: w.lineBreak}
			wires = append(wires, Wire{name, own.Formula("", 0)})
		}
	}
	slices.SortStableFunc(w.products, func(a, b product) int { return len(b.literals) - len(a.literals) })
	return wires
}

// literalsOf returns those of a tree that is one product, or nil.
func literalsOf(tree *engine.Netlist) (literals []engine.Literal) {
	operands := tree.Outputs
	if len(tree.Gates) == 1 && tree.Gates[0].Op == engine.AndGate {
		operands = tree.Gates[0].Operands
	}
	for _, s := range operands {
		if s.Node == engine.ConstantNode || s.Node >= tree.Inputs {
			return nil
		}
		literals = append(literals, engine.Literal{Input: s.Node, Value: !s.Inverted})
	}
	return literals
}

// factorOut returns the helpers that stand for some literals of a term, and the literals that are left.
func (w *Writer) factorOut(literals []engine.Literal) (helpers []string, rest []engine.Literal) {
	for _, p := range w.products {
		if !slices.ContainsFunc(p.literals, func(l engine.Literal) bool { return !slices.Contains(literals, l) }) {
			helpers = append(helpers, p.wire)
			literals = slices.DeleteFunc(literals,
				func(l engine.Literal) bool { return slices.Contains(p.literals, l) })
		}
	}
	return helpers, literals
}
