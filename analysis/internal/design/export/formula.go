package export

import (
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/engine"
)

// A Writer spells the formulas of a block.
type Writer struct {
	Block  Block
	Style  logic.Style
	Form   engine.Form
	Gates  bool
	Inputs []string // as they are written

	xor       string // or empty for that of the .bool language
	lineBreak string // within a long formula, or empty for none
	eachGate  bool
	terms     []string      // the name of each term of the cover that has one
	gates     map[int]named // by node, the gates of the netlist that have a name
	products  []product     // the helpers that may stand for some literals of a term
}

// A Wire is a name for a part of a circuit.
type Wire struct{ Name, Formula string }

// NameWires gives a name to each term or gate that needs one, and returns the wires in the order of their use.
func (w *Writer) NameWires(fresh func() string) []Wire {
	if w.Block.Netlist != nil {
		return w.nameGates(fresh)
	}
	return w.nameShared(fresh)
}

// Formula returns that of one output, after a lead.
func (w *Writer) Formula(lead string, output int) string {
	switch {
	case w.Block.Netlist != nil:
		return w.signal(lead, w.Block.Netlist.Outputs[output])
	case w.Block.inverts(output):
		before, after := w.inverted()
		return w.unbroken().twoLevels(lead+before, output) + after
	}
	return w.twoLevels(lead, output)
}

// unbroken returns the writer for what an inversion encloses. A line cannot break within the braces of an overline.
func (w *Writer) unbroken() *Writer {
	inner := *w
	if strings.HasSuffix(w.Style.NotBefore, "{") {
		inner.lineBreak = ""
	}
	return &inner
}

// join returns operands with an operator between them, after a lead.
func (w *Writer) join(lead string, operands []string, operator string) string {
	if w.lineBreak == "" {
		return lead + strings.Join(operands, operator)
	}
	return fold(lead, operands, operator, w.lineBreak)
}

func (w *Writer) operators() (outer, inner string) {
	if w.Form == engine.POS {
		return w.Style.And, w.Style.Or
	}
	return w.Style.Or, w.Style.And
}

// inverted returns what stands before and after a gate whose output is inverted.
func (w *Writer) inverted() (before, after string) {
	if strings.HasSuffix(w.Style.NotBefore, "{") {
		return w.Style.NotBefore, w.Style.NotAfter
	}
	return w.Style.NotBefore + "(", ")" + w.Style.NotAfter
}

func (w *Writer) literal(l engine.Literal, inverted bool) string {
	if (l.Value == (w.Form == engine.SOP)) != inverted {
		return w.Inputs[l.Input]
	}
	return w.Style.NotBefore + w.Inputs[l.Input] + w.Style.NotAfter
}

// term returns the output of a gate of the first level.
func (w *Writer) term(term engine.Cube) string {
	_, inner := w.operators()
	spelled, literals := w.factorOut(term.Literals())
	for _, l := range literals {
		spelled = append(spelled, w.literal(l, w.Gates && len(literals) == 1))
	}
	if w.Gates && len(literals) > 1 {
		before, after := w.inverted()
		return before + strings.Join(spelled, inner) + after
	}
	return strings.Join(spelled, inner)
}

// nameShared gives a name to each term that several outputs use.
func (w *Writer) nameShared(fresh func() string) (wires []Wire) {
	w.terms = make([]string, len(w.Block.Cover))
	for i, term := range w.Block.Cover {
		users := 0
		for k := range w.Block.Outputs {
			if term.Serves(k) {
				users++
			}
		}
		if users > 1 && w.factors(term) > 1 {
			w.terms[i] = fresh()
			wires = append(wires, Wire{w.terms[i], w.term(term)})
		}
	}
	return wires
}

// factors counts the operands of a term as it is written.
func (w *Writer) factors(term engine.Cube) int {
	helpers, literals := w.factorOut(term.Literals())
	return len(helpers) + len(literals)
}

// twoLevels returns the formula that the cover has for one output, after a lead.
func (w *Writer) twoLevels(lead string, output int) string {
	own := w.Block.Cover.Of(output)
	bracketed := len(own) > 1 && !w.Gates && (w.Form == engine.POS || w.Style.BracketTerms)
	var operands []string
	for i, term := range w.Block.Cover {
		if !term.Serves(output) {
			continue
		}
		switch size := len(term.Literals()); {
		case size == 0:
			return lead + w.Style.Word(w.Form == engine.SOP)
		case size == 1 && len(own) == 1 && w.Gates:
			return lead + w.literal(term.Literals()[0], false)
		case w.terms != nil && w.terms[i] != "":
			operands = append(operands, w.terms[i])
		case bracketed && w.factors(term) > 1:
			operands = append(operands, "("+w.term(term)+")")
		default:
			operands = append(operands, w.term(term))
		}
	}
	outer, inner := w.operators()
	switch {
	case operands == nil:
		return lead + w.Style.Word(w.Form == engine.POS)
	case w.Gates:
		before, after := w.inverted()
		return w.unbroken().join(lead+before, operands, inner) + after
	}
	return w.join(lead, operands, outer)
}
