package boolfile

import (
	"slices"
	"strconv"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
	"github.com/boolsp/boolsp/engine"
)

// Textbooks also name the minterms one by one, as in `f(a, b, c) = m0 + m2 + m5`, and the maxterms as in `M0 M2`.

const termNamePattern = `([mMd])_?\{?([0-9₀-₉]+)\}?`

var (
	termName  = text.Pattern(termNamePattern)
	termNames = text.Pattern(`^(?:` + termNamePattern + `)+$`)
)

// onlyTermNames reports whether every word of the body names minterms, and none can be read as declared names.
func (s *statement) onlyTermNames() bool {
	found := false
	for _, t := range s.body {
		if t.kind != tWord {
			continue
		}
		word := s.text(t)
		if !termNames().MatchString(word) || len(s.readings(word, s.lengths())) > 0 {
			return false
		}
		found = true
	}
	return found
}

// gatherTermNames turns each name of a minterm into a list of one number. That takes parameters: without them `m0` is
// a fine name for a variable.
func (s *statement) gatherTermNames() {
	if !s.onlyTermNames() {
		return
	}
	if !s.hasParams() {
		s.warnOfTermNames()
		return
	}
	var body []token
	for _, t := range s.body {
		if t.kind != tWord {
			body = append(body, t)
			continue
		}
		for _, at := range termName().FindAllStringIndex(s.text(t), -1) {
			span := text.Span{Start: t.span.Start + at[0], End: t.span.Start + at[1]}
			letter, digits := splitTermName(text.Of(s.source, span))
			number := s.mintermNumber(digits, span)
			only := item{engine.Range{First: number, Last: number}, span}
			s.lists[span.Start] = &list{role: roles[letter], items: []item{only}, span: span}
			body = append(body, token{spelling: spelling{kind: tList}, span: span})
		}
	}
	s.body = body
}

// splitTermName returns the letter of a name such as `m₁₂`, and its number in plain digits.
func splitTermName(name string) (letter, digits string) {
	match := termName().FindStringSubmatch(name)
	digits, _ = leadingNumber([]rune(match[2]))
	if digits == "" {
		digits = "0"
	}
	return match[1], digits
}

func (s *statement) mintermNumber(digits string, span text.Span) uint64 {
	number, err := strconv.ParseUint(digits, 10, 64)
	if err != nil {
		s.fail(finding.Limit, span, "%s needs more than 64 bits, the limit for a minterm number", text.Quote(digits))
	}
	return number
}

// warnOfTermNames warns of a sum such as `m1 + m4`, or a product such as `M0 M2`, that is read as variables.
func (s *statement) warnOfTermNames() {
	var letters, numbers []string
	gate := logic.And
	for _, t := range s.body {
		switch {
		case t.kind == tWord:
			for _, name := range termName().FindAllString(s.text(t), -1) {
				letter, digits := splitTermName(name)
				letters = append(letters, letter)
				numbers = append(numbers, digits)
			}
		case t.op == logic.Or:
			gate = logic.Or
		case t.op != logic.And:
			return
		}
	}
	letter, what := "M", "maxterms"
	if gate == logic.Or {
		letter, what = "m", "minterms"
	}
	if s.programming || len(letters) < 2 || slices.ContainsFunc(letters, func(l string) bool { return l != letter }) {
		return
	}
	span := text.To(s.body[0].span, s.body[len(s.body)-1].span)
	asList := letter + "(" + strings.Join(numbers, ", ") + ")"
	s.warn(doubt{
		rule: finding.AmbiguousName, span: span,
		message: "these are read as variables, but may be " + what + "; write a list, or give the function parameters",
		assumes: "these are variables, not " + what,
		fixes: []finding.Fix{
			fix("Write "+text.Quote(asList), text.Edit{Span: span, Text: asList}),
			s.declareAs("Declare the variables", splitByShape),
		},
	})
}
