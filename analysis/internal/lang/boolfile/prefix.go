package boolfile

import (
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// Two things may stand before the name of a definition. `let rom = …` makes it a helper, which later statements can use
// but which is no output. `!cs = …` makes it active low: the formula says where cs is 0.
//
// Findings and rewrites are about the formula as it is written, so the condition of such a statement is that of `!cs`.
// Whatever uses or exports cs takes the complement.

// markLets finds each `let` that is a keyword. Anywhere but before a definition it is a name like any other.
func markLets(source string, tokens []token) {
	for i, t := range tokens {
		if t.gap == sameLine || t.kind != tWord || text.Of(source, t.span) != "let" {
			continue
		}
		if headerLength(tokens[i+1:]) > 0 && tokens[i+1].gap == sameLine {
			tokens[i].kind = tLet
		}
	}
}

// prefixLength counts the `let` and the NOT that open the tokens.
func prefixLength(tokens []token) (length int) {
	for _, k := range []kind{tLet, tNot} {
		if length+1 < len(tokens) && tokens[length].kind == k && tokens[length+1].gap == sameLine {
			length++
		}
	}
	return length
}

// takePrefix moves what stands before the name of a definition out of the statement's tokens.
func (s *statement) takePrefix() {
	length := prefixLength(s.tokens)
	if length == 0 || headerLength(s.tokens) == 0 {
		return
	}
	s.helper = s.tokens[0].kind == tLet
	s.activeLow = s.tokens[length-1].kind == tNot
	s.tokens = s.tokens[length:]
}

// signalOf returns the function that the name of the statement stands for, given that of its formula.
func (s *statement) signalOf(c *logic.Condition) *logic.Condition {
	if !s.activeLow {
		return c
	}
	signal := *c
	signal.Name = text.Of(s.source, s.defines[0])
	signal.Reparser = nil
	signal.Design.Specified = true
	signal.Design.Declare = nil
	signal.Root = &logic.Node{
		Op: logic.Unit, Args: []*logic.Node{logic.Negate(c.Root)}, Span: c.Root.Outer, Outer: c.Root.Outer,
		Atom: &logic.Atom{Literal: logic.Literal{Var: -1}, Text: signal.Name},
	}
	return &signal
}
