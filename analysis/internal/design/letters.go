package design

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// The atoms of a program make long formulas. Letters then stand for them, and a legend says for which:
// `user.isAdmin() || items.length > 0` is shown as A + B.

const (
	// longAtom is the length past which an atom is too long for a formula.
	longAtom = 16
	// hugeAtom is the length past which it is too long even for a list of terms.
	hugeAtom = 60
	// longName is the length past which it is too long for a whole page of them.
	longName = 8
)

// A Variable is an input of a condition, with the letter that may stand for it.
type Variable struct{ Symbol, Text string }

// Variables returns the variable of each input.
func Variables(inputs []*logic.Atom) (variables []Variable) {
	for i, input := range inputs {
		symbol := string(rune('A' + i))
		if len(inputs) > 'Z'-'A'+1 {
			symbol = fmt.Sprint("X", i+1)
		}
		variables = append(variables, Variable{Symbol: symbol, Text: text.Brief(input.Text)})
	}
	return variables
}

// NeedsLegend reports whether the atoms of a program are too long for formulas or do not tell its inputs apart, or
// whether its gates do not stand between their operands.
func NeedsLegend(c *logic.Condition) bool { return needsLegend(c, longAtom) }

// CannotSpell is a laxer [NeedsLegend], for formulas that each have a line of their own.
func CannotSpell(c *logic.Condition) bool {
	// A line break may be a part of a string, and a formula on one line would hide that.
	broken := func(input *logic.Atom) bool { return strings.ContainsAny(input.Text, "\r\n") }
	return needsLegend(c, hugeAtom) || NeedsLegend(c) && slices.ContainsFunc(c.Inputs, broken)
}

func needsLegend(c *logic.Condition, longest int) bool {
	seen := map[string]bool{}
	for _, input := range c.Inputs {
		if c.Style.Calls || c.InProgram() && (seen[input.Text] || utf8.RuneCountInString(input.Text) > longest) {
			return true
		}
		seen[input.Text] = true
	}
	return false
}

// CrowdsPage is a stricter [NeedsLegend], for a page with many formulas. It lets only short names stand.
func CrowdsPage(c *logic.Condition) bool {
	crowds := func(atom *logic.Atom) bool { return !isShortName(atom.Text) }
	return NeedsLegend(c) || c.InProgram() && slices.ContainsFunc(c.Inputs, crowds)
}

func isShortName(atom string) bool {
	for i, c := range atom {
		if c != '_' && !unicode.IsLetter(c) && (i == 0 || !unicode.IsNumber(c)) {
			return false
		}
	}
	return atom != "" && utf8.RuneCountInString(atom) <= longName
}

// InLetters returns a [Notation] that spells the covers of a condition in textbook style, with letters for its atoms.
func InLetters(c *logic.Condition) *logic.Condition {
	var letters []*logic.Atom
	for i, v := range Variables(c.Inputs) {
		letters = append(letters, &logic.Atom{Literal: c.Inputs[i].Literal, Text: v.Symbol})
	}
	return Notation(letters, logic.Style{Or: " + ", NotAfter: "'", True: c.Style.True, False: c.Style.False})
}

// UseLetters makes the group speak of letters in place of its atoms.
func (g *Group) UseLetters() {
	g.Legend = Variables(g.notation.Inputs)
	g.notation = InLetters(g.notation)
	for i, v := range g.Legend {
		g.Inputs[i] = v.Symbol
	}
}

// LegendLines says for each variable what its letter stands for, in the markup of a page.
func LegendLines(p interface{ Code(string) string }, variables []Variable) (lines []string) {
	for _, v := range variables {
		lines = append(lines, p.Code(v.Symbol)+" is "+p.Code(v.Text))
	}
	return lines
}
