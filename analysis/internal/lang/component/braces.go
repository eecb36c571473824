package component

import (
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/text"
)

// This file finds the end of code in braces. That takes just enough of JavaScript to pass over a brace in a string, a
// comment or a regular expression.

// hole reads code in braces, and returns what is between them.
func (s *scanner) hole() text.Span {
	s.takes("{")
	code := s.code()
	s.takes("}")
	return code
}

// code moves to the brace that ends some code, or to a blank before one of some words outside its brackets.
func (s *scanner) code(words ...string) text.Span {
	start := s.at
	var open []byte   // the brackets, and a backtick for each `${`
	last := byte('(') // that is not blank
	for !s.done() {
		c := s.source[s.at]
		if len(open) == 0 && (c == '}' || s.seesWord(words)) {
			break
		}
		if s.skipComment() {
			continue
		}
		s.at++
		switch {
		case strings.IndexByte(blanks, c) >= 0:
			continue
		case c == '"' || c == '\'', c == '/' && strings.IndexByte("(,=:[&|?{;>", last) >= 0:
			s.skipQuoted(c)
		case c == '(' || c == '[' || c == '{':
			open = append(open, c)
		case len(open) > 0 && (c == ')' || c == ']' || c == '}'):
			c, open = open[len(open)-1], open[:len(open)-1]
			last = ')'
			if c != '`' {
				continue
			}
			fallthrough
		case c == '`':
			if s.skipTemplate() {
				open, c = append(open, '`'), '{'
			}
		}
		// A `!` may follow an operand in TypeScript, and come before one anywhere.
		if c != '!' {
			last = c
		}
	}
	return text.Span{Start: start, End: s.at}
}

func (s *scanner) seesWord(words []string) bool {
	if strings.IndexByte(blanks, s.source[s.at]) < 0 {
		return false
	}
	for _, word := range words {
		rest, found := strings.CutPrefix(s.source[s.at+1:], word)
		if found && rest != "" && (word == "(" || !text.InIdentifier(rest[0])) {
			return true
		}
	}
	return false
}

// skipComment moves past one of JavaScript, if it comes next.
func (s *scanner) skipComment() bool {
	switch {
	case s.takes("//"):
		s.upTo("\r\n")
	case s.takes("/*"):
		s.before("*/")
		s.takes("*/")
	default:
		return false
	}
	return true
}

// skipQuoted moves past the rest of a string or a regular expression. One that is left open ends with its line.
func (s *scanner) skipQuoted(quote byte) {
	inClass := false
	for !s.done() && !s.sees("\n") && !s.sees("\r") {
		c := s.source[s.at]
		s.at++
		switch {
		case c == '\\':
			s.at = min(s.at+1, len(s.source))
		case c == quote && !inClass:
			return
		case quote == '/' && (c == '[' || c == ']'):
			inClass = c == '['
		}
	}
}

// skipTemplate moves past the text of a template string, and reports whether that ends at a `${`.
func (s *scanner) skipTemplate() bool {
	for s.upTo("\\`$"); !s.done() && !s.takes("`"); s.upTo("\\`$") {
		if s.takes("${") {
			return true
		}
		s.takes(`\`)
		s.at = min(s.at+1, len(s.source))
	}
	return false
}
