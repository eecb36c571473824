package export

import (
	"fmt"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/engine"
)

// A Writer spells the two levels of a cover.
type Writer struct {
	Style  logic.Style
	Form   engine.Form
	Gates  bool
	Inputs []string

	lineBreak string   // within a long formula, or empty for none
	wires     []string // the name of each term of the cover that has one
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
	literals := term.Literals()
	spelled := make([]string, len(literals))
	for i, l := range literals {
		spelled[i] = w.literal(l, w.Gates && len(literals) == 1)
	}
	if w.Gates && len(literals) > 1 {
		before, after := w.inverted()
		return before + strings.Join(spelled, inner) + after
	}
	return strings.Join(spelled, inner)
}

// nameShared gives a name to each gate that several outputs use, and returns the names with what they stand for.
func (w *Writer) nameShared(b Block, s *scope) (wires [][2]string) {
	w.wires = make([]string, len(b.Cover))
	for i, term := range b.Cover {
		users := 0
		for k := range b.Outputs {
			if term.Serves(k) {
				users++
			}
		}
		if users > 1 && len(term.Literals()) > 1 {
			s.wires++
			w.wires[i] = s.fresh(fmt.Sprint("t", s.wires))
			wires = append(wires, [2]string{w.wires[i], w.term(term)})
		}
	}
	return wires
}

// Formula returns the formula of one output of a cover, after a lead.
func (w *Writer) Formula(lead string, cover engine.Cover, output int) string {
	own := cover.Of(output)
	var operands []string
	for i, term := range cover {
		switch size := len(term.Literals()); {
		case !term.Serves(output):
		case size == 0:
			return lead + w.Style.Word(w.Form == engine.SOP)
		case size == 1 && len(own) == 1:
			return lead + w.literal(term.Literals()[0], false)
		case w.wires != nil && w.wires[i] != "":
			operands = append(operands, w.wires[i])
		case size > 1 && len(own) > 1 && !w.Gates && (w.Form == engine.POS || w.Style.BracketTerms):
			operands = append(operands, "("+w.term(term)+")")
		default:
			operands = append(operands, w.term(term))
		}
	}
	operator, inner := w.operators()
	before, after := "", ""
	switch {
	case operands == nil:
		return lead + w.Style.Word(w.Form == engine.POS)
	case w.Gates:
		operator = inner
		before, after = w.inverted()
	}
	// A line cannot break within the braces of an overline.
	if w.lineBreak == "" || strings.HasSuffix(before, "{") {
		return lead + before + strings.Join(operands, operator) + after
	}
	return fold(lead+before, operands, operator, w.lineBreak) + after
}
