package boolfile

import (
	"slices"
	"strings"
	"unicode"

	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// Logic that is typed on a keyboard uses look-alikes: `v` for ∨, `^` for ∧, and `T` and `F` for the constants.

// checkLoneV refuses an undeclared v between two operands, where it may be a typed ∨, and makes ^ a typed ∧.
func (s *statement) checkLoneV() {
	letters := slices.DeleteFunc(s.undeclaredVs(), func(i int) bool { return !s.betweenOperands(i) })
	if len(letters) == 0 {
		return
	}
	first := s.body[letters[0]]
	asOperators, asVariables := s.readingsOfV(letters)
	if len(s.caretsAsAnd()) > 0 {
		s.failWith(finding.AmbiguousPrecedence, first.span,
			"`^` and "+s.describe(first)+" may be AND and OR, or XOR and a variable",
			fix("Read them as AND and OR", asOperators...), fix("Read them as XOR and a variable", asVariables...))
	}
	s.failWith(finding.AmbiguousName, first.span, s.describe(first)+" may be OR or a variable",
		fix("Read it as OR", asOperators...), fix("Read it as a variable", asVariables...))
}

// checkLookalikes warns of the look-alikes that show only once the words are split into names.
func (s *statement) checkLookalikes() {
	s.checkInnerV()
	logical := slices.ContainsFunc(s.body, func(t token) bool { return t.family == symbols || t.family == latex })
	if logical {
		s.checkCaret()
		s.checkTruthLetters()
	}
}

// undeclaredVs returns the places in the body of the letter v.
func (s *statement) undeclaredVs() (places []int) {
	for i, t := range s.body {
		if word := s.text(t); strings.EqualFold(word, "v") && !s.known(word) {
			places = append(places, i)
		}
	}
	return places
}

func (s *statement) betweenOperands(i int) bool {
	if i == 0 || i == len(s.body)-1 {
		return false
	}
	return endsOperand(s.body[i-1]) && startsOperand(s.body[i+1])
}

func (s *statement) caretsAsAnd() (edits []text.Edit) {
	for _, t := range s.body {
		if s.text(t) == "^" {
			edits = append(edits, text.Edit{Span: t.span, Text: "∧"})
		}
	}
	return edits
}

// readingsOfV returns the edits that make the v at each of some places an operator, and those that make it a variable.
func (s *statement) readingsOfV(places []int) (asOperators, asVariables []text.Edit) {
	asOperators = s.caretsAsAnd()
	for _, i := range places {
		t := s.body[i]
		asOperators = append(asOperators, text.Edit{Span: t.span, Text: "∨"})
		asVariables = append(asVariables, text.Edit{Span: t.span, Text: "· " + s.text(t) + " ·"})
	}
	return asOperators, asVariables
}

// checkInnerV warns of `pvq`: a v that only ever stands between operands, and has no u or w to keep it company.
func (s *statement) checkInnerV() {
	letters := s.undeclaredVs()
	if len(letters) == 0 || slices.ContainsFunc(letters, func(i int) bool { return !s.betweenOperands(i) }) {
		return
	}
	if slices.ContainsFunc(s.body, func(t token) bool {
		return t.op == logic.Or || strings.EqualFold(s.text(t), "u") || strings.EqualFold(s.text(t), "w")
	}) {
		return
	}
	first := s.body[letters[0]]
	asOperators, asVariables := s.readingsOfV(letters)
	s.warn(doubt{
		rule: finding.AmbiguousName, span: first.span,
		message: s.describe(first) + " is read as a variable, but may be OR",
		assumes: s.describe(first) + " is a variable",
		fixes:   []finding.Fix{fix("Read it as OR", asOperators...), fix("Read it as a variable", asVariables...)},
	})
}

// checkCaret warns of `¬p ^ q`: a caret among the symbols of logic, in a statement that has no other AND.
func (s *statement) checkCaret() {
	asAnd := s.caretsAsAnd()
	if len(asAnd) == 0 {
		return
	}
	for i, t := range s.body {
		if t.op == logic.And || s.juxtaposed(i) {
			return
		}
	}
	asXor := slices.Clone(asAnd)
	for i := range asXor {
		asXor[i].Text = "⊕"
	}
	s.warn(doubt{
		rule: finding.AmbiguousPrecedence, span: asAnd[0].Span,
		message: "`^` is read as XOR, but among the symbols of logic it may be AND",
		assumes: "`^` is XOR",
		fixes:   []finding.Fix{fix("Read it as AND", asAnd...), fix("Read it as XOR", asXor...)},
	})
}

// juxtaposed reports whether the token at an index opens a factor that follows another without an operator.
func (s *statement) juxtaposed(i int) bool {
	return i > 0 && endsOperand(s.body[i-1]) && startsOperand(s.body[i])
}

// checkTruthLetters warns of `p ∧ T`: a T or an F that is the only capital among the variables.
func (s *statement) checkTruthLetters() {
	constants := map[string]string{"T": "1", "F": "0"}
	var asConstants []text.Edit
	lowerCase := false
	for _, t := range s.body {
		switch word := s.text(t); {
		case t.kind != tName:
		case constants[word] != "" && !s.known(word):
			asConstants = append(asConstants, text.Edit{Span: t.span, Text: constants[word]})
		case unicode.IsUpper(initial(word)):
			return
		default:
			lowerCase = true
		}
	}
	if len(asConstants) == 0 || !lowerCase {
		return
	}
	first := text.Of(s.source, asConstants[0].Span)
	s.warn(doubt{
		rule: finding.AmbiguousName, span: asConstants[0].Span,
		message: text.Quote(first) + " is read as a variable, but may be the constant " + constants[first],
		assumes: text.Quote(first) + " is a variable",
		fixes: []finding.Fix{
			fix("Read it as a constant", asConstants...),
			s.declareAs("Declare the variables", unsplit),
		},
	})
}
