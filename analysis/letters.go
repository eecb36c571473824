package analysis

import (
	"fmt"
	"slices"
	"unicode"
	"unicode/utf8"

	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// longAtom is the length past which a condition's atoms get letters and a legend.
const longAtom = 16

func variables(c *logic.Condition) (all []Variable) {
	for i, input := range c.Inputs {
		all = append(all, Variable{symbol(i, len(c.Inputs)), text.Brief(input.Text)})
	}
	return all
}

// needsLegend reports whether the atoms of a program are too long for formulas or do not tell its inputs apart, or its
// gates do not stand between their operands.
func needsLegend(c *logic.Condition) bool {
	seen := map[string]bool{}
	for _, input := range c.Inputs {
		if c.Style.Calls || c.InProgram() && (seen[input.Text] || utf8.RuneCountInString(input.Text) > longAtom) {
			return true
		}
		seen[input.Text] = true
	}
	return false
}

func symbol(i, count int) string {
	if count <= 'Z'-'A'+1 {
		return string(rune('A' + i))
	}
	return fmt.Sprint("X", i+1)
}

// withSymbols returns a stand-in for c that spells covers in textbook style, with symbols for its atoms.
func withSymbols(c *logic.Condition, variables []Variable) *logic.Condition {
	lettered := standIn(nil, logic.Style{Or: " + ", NotAfter: "'", True: c.Style.True, False: c.Style.False})
	for i, input := range c.Inputs {
		lettered.Inputs = append(lettered.Inputs, &logic.Atom{Literal: input.Literal, Text: variables[i].Symbol})
	}
	return lettered
}

// withLetters makes g speak of letters in place of the atoms of a program.
func (g *Group) withLetters() {
	g.legend = variables(g.spelling)
	g.spelling = withSymbols(g.spelling, g.legend)
	for i, v := range g.legend {
		g.Inputs[i] = v.Symbol
	}
}

// plainName reports whether an atom reads well in a formula of any length: it is a name of up to eight characters.
func plainName(atom string) bool {
	length := 0
	for _, c := range atom {
		if length++; length > 8 || c != '_' && !unicode.IsLetter(c) && (length == 1 || !unicode.IsNumber(c)) {
			return false
		}
	}
	return length > 0
}

// unreadable reports whether a condition of a program has atoms that would crowd a page of formulas.
func unreadable(c *logic.Condition) bool {
	return needsLegend(c) || c.InProgram() && slices.ContainsFunc(c.Inputs, func(a *logic.Atom) bool { return !plainName(a.Text) })
}
