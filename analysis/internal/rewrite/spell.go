package rewrite

import (
	"cmp"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/cond"
	"github.com/boolsp/boolsp/analysis/internal/printer"
	"github.com/boolsp/boolsp/analysis/internal/text"
	"github.com/boolsp/boolsp/engine"
)

// A Speller writes covers over the atoms of a condition, in the engine's order and on one line.
type Speller struct {
	condition *cond.Condition
	index     *index
	literals  []string // by twice the input, plus one for the value 1; empty until it is needed
}

// NewSpeller returns a speller for the inputs of c.
func NewSpeller(c *cond.Condition) *Speller {
	return &Speller{c, newIndex(c), make([]string, 2*len(c.Inputs))}
}

// Spell returns a cover as a formula.
func (s *Speller) Spell(cover engine.Cover, form engine.Form) string {
	style := s.condition.Style
	outer, inner, none, whole := style.Or, style.And, style.False, style.True
	if form == engine.POS {
		outer, inner, none, whole = inner, outer, whole, none
	}
	var out strings.Builder
	for i, cube := range cover {
		if i > 0 {
			out.WriteString(outer)
		}
		literals, open, shut := cube.Literals(), "", ""
		if len(literals) > 1 && len(cover) > 1 && (form == engine.POS || style.BracketTerms) {
			open, shut = "(", ")"
		} else if len(literals) == 0 {
			open = whole
		}
		for out.WriteString(open); len(literals) > 0; literals = literals[1:] {
			if out.WriteString(s.literal(literals[0].Input, literals[0].Value == (form == engine.SOP))); len(literals) > 1 {
				out.WriteString(inner)
			}
		}
		out.WriteString(shut)
	}
	return cmp.Or(out.String(), none)
}

func (s *Speller) literal(input int, value bool) string {
	spelled, atom := &s.literals[2*input], s.condition.Inputs[input]
	if value {
		spelled = &s.literals[2*input+1]
	}
	if *spelled == "" {
		leaf := s.index.leaf(cond.Literal{Var: atom.Var, Value: value == atom.Value})
		*spelled = text.OneLine(printer.Print("", s.condition.Style, leaf))
	}
	return *spelled
}
