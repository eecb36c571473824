package design

import (
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/design/export"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/rewrite"
	"github.com/boolsp/boolsp/engine"
)

// MaxShown is the most terms of a form, and the most primes, that are spelled out in a title, a hover or a panel.
const MaxShown = 32

// Notation returns a condition that has no formula of its own, and only serves to spell covers over some inputs.
func Notation(inputs []*logic.Atom, style logic.Style) *logic.Condition {
	return &logic.Condition{Root: logic.Gate(logic.And), Inputs: inputs, Style: style}
}

// Spell returns a cover in the notation of a condition, in the engine's order.
func Spell(c *logic.Condition, cover engine.Cover, form engine.Form) string {
	return rewrite.NewSpeller(c).Spell(cover, form)
}

// Speller returns one for the notation of the group.
func (g *Group) Speller() *rewrite.Speller { return rewrite.NewSpeller(g.notation) }

// Format writes a cover in the notation of the group. It names each of several outputs, as in "f = a; g = ab".
func (g *Group) Format(cover engine.Cover, form engine.Form) string {
	formulas := g.formulas(cover, form)
	if len(g.Names) == 1 {
		return formulas[0]
	}
	for k, name := range g.Names {
		formulas[k] = name + " = " + formulas[k]
	}
	return strings.Join(formulas, "; ")
}

// Statements writes a cover as a statement of the .bool language for each output.
func (g *Group) Statements(cover engine.Cover, form engine.Form) []string {
	statements := g.formulas(cover, form)
	for k, formula := range statements {
		statements[k] = g.Heading(k) + " = " + formula
	}
	return statements
}

func (g *Group) formulas(cover engine.Cover, form engine.Form) []string {
	speller := g.Speller()
	gates := g.writer(export.Block{Cover: cover})
	gates.Form = form
	formulas := make([]string, len(g.Names))
	for k := range formulas {
		switch {
		case g.gates:
			formulas[k] = gates.Formula("", k)
		case len(formulas) == 1:
			formulas[k] = speller.Spell(cover, form)
		default:
			formulas[k] = speller.Spell(cover.Of(k), form)
		}
	}
	return formulas
}

// writer returns one for a block in the notation of the group.
func (g *Group) writer(b export.Block) *export.Writer {
	return &export.Writer{Block: b, Style: g.notation.Style, Gates: g.gates, Inputs: g.bracketedInputs()}
}

// bracketedInputs returns the inputs such that they may stand under any operator.
func (g *Group) bracketedInputs() []string {
	inputs := slices.Clone(g.Inputs)
	for i, atom := range g.notation.Inputs {
		if atom.Precedence != logic.Primary {
			inputs[i] = "(" + inputs[i] + ")"
		}
	}
	return inputs
}

// Heading returns the name of an output with its variables, as in "f(a, b)".
func (g *Group) Heading(output int) string {
	if len(g.Inputs) == 0 {
		return g.Names[output]
	}
	buses := g.module().Buses
	if g.typeset {
		buses = nil
	}
	return g.Names[output] + "(" + export.Parameters(g.Inputs, buses) + ")"
}

// Operator returns what stands between the terms of a form, with its spacing.
func (g *Group) Operator(form engine.Form) string {
	if form == engine.POS {
		return g.notation.Style.And
	}
	return g.notation.Style.Or
}
