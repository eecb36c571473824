package rewrite

import (
	"cmp"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/rewrite/printer"
	"github.com/boolsp/boolsp/analysis/internal/text"
	"github.com/boolsp/boolsp/engine"
)

// Cost spells out the size of a cover.
func Cost(cover engine.Cover) string {
	return text.Count(len(cover), "term") + ", " + text.Count(cover.Literals(), "literal")
}

// A Speller writes covers over the atoms of a condition, in the engine's order and on one line.
type Speller struct {
	condition *logic.Condition
	index     *index
	literals  []string // by twice the input, plus one for the value 1; empty until it is needed
}

// NewSpeller returns a speller for the inputs of c.
func NewSpeller(c *logic.Condition) *Speller {
	return &Speller{c, newIndex(c, false), make([]string, 2*len(c.Inputs))}
}

// Spell returns a cover as a formula.
func (s *Speller) Spell(cover engine.Cover, form engine.Form) string {
	style := s.condition.Style
	if style.Calls {
		return text.OneLine(printer.Print("", style, s.index.twoLevel(termsOf(s.condition, cover, form), form)))
	}
	between, none := style.Or, style.False
	if form == engine.POS {
		between, none = style.And, style.True
	}
	var out strings.Builder
	for i, cube := range cover {
		if i > 0 {
			out.WriteString(between)
		}
		s.term(&out, cube, form, len(cover) > 1)
	}
	return cmp.Or(out.String(), none)
}

// Operand returns a term as one of several in a formula.
func (s *Speller) Operand(cube engine.Cube, form engine.Form) string {
	var out strings.Builder
	s.term(&out, cube, form, true)
	return out.String()
}

func (s *Speller) term(out *strings.Builder, cube engine.Cube, form engine.Form, oneOfSeveral bool) {
	style, literals := s.condition.Style, cube.Literals()
	between, empty := style.And, style.True
	if form == engine.POS {
		between, empty = style.Or, style.False
	}
	open, shut := "", ""
	if len(literals) > 1 && oneOfSeveral && (form == engine.POS || style.BracketTerms) {
		open, shut = "(", ")"
	} else if len(literals) == 0 {
		open = empty
	}
	out.WriteString(open)
	for i, l := range literals {
		if i > 0 {
			out.WriteString(between)
		}
		out.WriteString(s.literal(l.Input, l.Value == (form == engine.SOP)))
	}
	out.WriteString(shut)
}

func (s *Speller) literal(input int, value bool) string {
	spelled, atom := &s.literals[2*input], s.condition.Inputs[input]
	if value {
		spelled = &s.literals[2*input+1]
	}
	if *spelled == "" {
		leaf := s.index.leaf(logic.Literal{Var: atom.Var, Value: value == atom.Value})
		*spelled = text.OneLine(printer.Print("", s.condition.Style, leaf))
	}
	return *spelled
}
