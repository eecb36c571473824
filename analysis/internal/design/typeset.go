package design

import (
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/design/latex"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// Typeset returns the group such that its names and formulas are the mathematics of LaTeX.
func (g *Group) Typeset() *Group {
	set := *g
	set.typeset = true
	set.Inputs, set.Names = slices.Clone(g.Inputs), slices.Clone(g.Names)
	var symbols latex.Symbols
	atoms := make([]*logic.Atom, len(g.Inputs))
	for i, input := range g.Inputs {
		set.Inputs[i] = symbols.Input(text.Brief(input))
		atoms[i] = &logic.Atom{Literal: g.notation.Inputs[i].Literal, Text: set.Inputs[i]}
	}
	for k, name := range g.Names {
		set.Names[k] = symbols.Name(text.Brief(name))
	}
	set.notation = Notation(atoms, symbols.Style())
	return &set
}

// symbol returns a name that is no input or output, as it stands in the formulas of the group.
func (g *Group) symbol(name string) string {
	if g.typeset {
		return new(latex.Symbols).Name(text.Brief(name))
	}
	return text.OneLine(name)
}

// brief cuts a name or a formula to a length that fits a line. Mathematics stays whole, since a cut might split a
// command.
func (g *Group) brief(s string) string {
	if g.typeset {
		return s
	}
	return text.Brief(s)
}
