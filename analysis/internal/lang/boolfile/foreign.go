package boolfile

import (
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// Any two operands side by side are a product. So most of what programs and hardware languages have, and this language
// lacks, would pass for one: `p.ok`, `f(x)`, `sel[i]`, `a eqv b`. Declaring the names settles each of these.

// foreignOperators are words that join operands in other languages, or in English.
var foreignOperators = []string{
	"andalso", "orelse", "bitand", "bitor", "eor", "exor", "exnor", "eqv", "imp",
	"if", "then", "else", "when", "unless", "but", "is", "plus", "times",
}

func (s *statement) checkForeignSyntax() {
	hasAndSign := slices.ContainsFunc(s.body, func(t token) bool { return t.op == logic.And && t.family != textbook })
	for i, t := range s.body[:max(0, len(s.body)-1)] {
		if t.kind != tWord || s.known(s.text(t)) {
			continue
		}
		s.checkOperatorWord(i)
		switch next := s.body[i+1]; {
		case s.programming && s.isMemberAccess(i, hasAndSign):
			s.warnOfProduct(text.To(t.span, s.body[i+2].span), "a field of "+s.describe(t))
		case next.kind != tOpen:
		case s.isIndex(i):
			s.warnOfProduct(text.To(t.span, s.body[i+3].span), "an element or a value of "+s.describe(t))
		case hasAndSign && s.programming && s.touches(i+1):
			s.warnOfProduct(text.To(t.span, next.span), "a call or an element of "+s.describe(t))
		}
	}
}

func (s *statement) checkOperatorWord(i int) {
	t := s.body[i]
	if s.betweenOperands(i) && !s.touches(i) && slices.Contains(foreignOperators, strings.ToLower(s.text(t))) {
		s.failWith(finding.AmbiguousName, t.span,
			s.describe(t)+" stands where an operator would, but is none here; if it is a variable, declare it",
			s.declareAs("Declare whole words", unsplit))
	}
}

// isMemberAccess reports whether the word at an index has a dot after it that is unlikely to be an AND.
func (s *statement) isMemberAccess(i int, hasAndSign bool) bool {
	if i+2 >= len(s.body) || s.text(s.body[i+1]) != "." || !s.touches(i+1) || !s.touches(i+2) {
		return false
	}
	field := s.body[i+2]
	return field.kind == tWord && (hasAndSign || !isSingleLetter(s.text(field)))
}

// isIndex reports whether the bracket after the word at an index holds what looks like a subscript or a time, as in
// `x(1)`, `sel[i]` and `Q(t)`.
func (s *statement) isIndex(i int) bool {
	if i+3 >= len(s.body) || s.body[i+3].kind != tClose {
		return false
	}
	switch inner := s.body[i+2]; {
	case inner.kind == tNumber:
		// The steps of a proof have products such as `AB(1)`.
		return s.keyword != "assert"
	case inner.kind != tWord || s.known(s.text(inner)):
		return false
	default:
		return s.text(s.body[i+1]) == "[" || s.text(inner) == "t"
	}
}

func (s *statement) warnOfProduct(span text.Span, otherwise string) {
	written := text.Quote(text.Of(s.source, span))
	s.warn(doubt{
		rule: finding.AmbiguousName, span: span,
		message: written + " is read as a product, but may be " + otherwise +
			"; give that a plain name, or write an AND",
		assumes: written + " is a product",
	})
}

// checkBitwiseGrouping warns of `a | b && c`. Here AND always binds first, but in programs and in Verilog `|` and `^`
// bind more tightly than `&&` and `and`.
func (p *parser) checkBitwiseGrouping(operators []token, operands []*logic.Node) {
	for i, operator := range operators {
		if spelled := p.text(operator); spelled != "|" && spelled != "^" {
			continue
		}
		left, right := operands[i], operands[i+1]
		for _, side := range []*logic.Node{left, right} {
			and := p.cLike[side]
			if and.op != logic.And || and.family == bitwise || side.Outer != side.Span {
				continue
			}
			p.warn(doubt{
				rule: finding.AmbiguousPrecedence, span: operator.span,
				message: p.describe(and) + " binds first here, but " + p.describe(operator) +
					" does in programs; add brackets",
				assumes: p.describe(and) + " binds before " + p.describe(operator),
				fixes:   []finding.Fix{p.bracket(side, side), p.bracket(p.edge(left, true), p.edge(right, false))},
			})
			return
		}
	}
}

// checkCompoundAssignment refuses `&=` in a program's statement, where it ANDs the old value. In LaTeX it is an `=` at
// which lines are aligned.
func (s *statement) checkCompoundAssignment(assign token) {
	if s.text(assign) == "&=" && (s.programming || s.tokens[len(s.tokens)-1].kind == tSemicolon) {
		s.failWith(finding.Syntax, assign.span, "`&=` would change a value, but a function is defined once, with `=`",
			fix("Write `=`", text.Edit{Span: assign.span, Text: "="}))
	}
}

// fewErrors is the most statements with errors that a file of the language is likely to have for want of proofreading.
const fewErrors = 4

// LooksForeign reports whether a file is more likely to be in another format than to have some mistakes. It has errors,
// and beside them only lines that may be its titles, or far fewer good statements than bad ones.
func (f *File) LooksForeign() bool {
	failed, good := 0, 0
	for _, s := range f.statements {
		isTitle := s.keyword == "" && s.defines == nil &&
			!strings.ContainsAny(text.Of(f.source, s.span), "+*·&|^!~'¬∧∨⊕")
		if s.failed {
			failed++
		} else if !isTitle {
			good++
		}
	}
	hasError := slices.ContainsFunc(f.Problems, func(p finding.Finding) bool { return p.Severity == finding.Error })
	unnamed := !slices.ContainsFunc(f.statements,
		func(s *statement) bool { return s.keyword != "" || s.defines != nil })
	return hasError && (good == 0 && unnamed && len(f.statements) > 1 || failed > fewErrors && failed > good)
}
