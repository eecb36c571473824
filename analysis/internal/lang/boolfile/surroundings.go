package boolfile

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// Surroundings are the text on both sides of an excerpt.
type Surroundings uint8

// The kinds of surroundings. The operators of the last two may bind a part of the excerpt.
const (
	Prose Surroundings = iota
	Mathematics
	Program
)

// levelNot is that of a negation, and of anything else that takes just one operand.
const levelNot = levelAnd + 1

// An embedded statement is an excerpt within other text. Its reparse check passes only the rewrites that keep their
// meaning there: between `x ·` and `· y`, the sum `a + b` needs its brackets.
type embedded struct {
	*statement
	// declare is never written, since a reader takes `busy` for a name without being told.
	declare []text.Edit
	outer   uint8 // the precedence of the operators around it
	fuses   bool  // a name at its start would join the word before
}

// reparser returns the reparse check of a statement that has been read. It fails if the statement is no whole operand
// where it stands.
func (around Surroundings) reparser(s *statement) *embedded {
	c := s.condition
	e := &embedded{statement: s, declare: c.Design.Declare}
	if around == Prose {
		return e
	}
	before, after := s.source[:c.Extent.Start], s.source[c.Extent.End:]
	e.fuses = endsInWord(before)
	cutsFirst := e.fuses && startsInWord(s.source[c.Extent.Start:])
	cutsLast := endsInWord(s.source[:c.Extent.End]) && startsInWord(after)
	if cutsFirst || cutsLast {
		s.fail(finding.AmbiguousName, c.Extent, "the selection cuts a word in two; select whole operands")
	}
	if headerLength(s.tokens) == 0 {
		e.outer = max(around.precedenceBefore(s.source, len(before)), around.precedenceAfter(s.source, c.Extent.End))
	}
	if lowestPrecedence(s.body) < e.outer {
		s.fail(finding.AmbiguousPrecedence, c.Extent,
			"an operator beside the selection binds only a part of it; select whole operands")
	}
	return e
}

// ParsesAs implements logic.Reparser.
func (e *embedded) ParsesAs(edits []text.Edit, want *logic.Node) bool {
	extent := e.condition.Extent
	if len(edits) > 0 && edits[0].Start < extent.Start {
		return false
	}
	written := text.Apply(e.source, extent, edits)
	tokens, _ := lex(written, 0)
	level := lowestPrecedence(tokens)
	if want.Junction() && tokens[0].kind != tOpen {
		// A single word may be a product.
		level = min(level, levelAnd)
	}
	if level < e.outer || e.fuses && startsInWord(written) {
		return false
	}
	return e.statement.ParsesAs(edits, want) || e.statement.ParsesAs(text.Tidy(slices.Concat(e.declare, edits)), want)
}

func inWord(r rune, _ int) bool  { return r == '_' || isLetter(r) || isDigit(r) }
func startsInWord(s string) bool { return inWord(utf8.DecodeRuneInString(s)) }
func endsInWord(s string) bool   { return inWord(utf8.DecodeLastRuneInString(s)) }

// precedenceBefore returns the precedence with which the token before an offset binds what follows it, or 0.
func (around Surroundings) precedenceBefore(source string, offset int) uint8 {
	end := text.Trim(source, text.Span{End: offset}).End
	tokens, _ := lex(source[:end], text.LineStart(source, end))
	if len(tokens) == 0 || tokens[len(tokens)-1].span.End < end {
		return 0
	}
	t := tokens[len(tokens)-1]
	return around.precedence(t, text.Of(source, t.span), t.kind == tNot || t.kind == tOverline, endsOperand(t))
}

// precedenceAfter returns the precedence with which the token after an offset binds what precedes it, or 0.
func (around Surroundings) precedenceAfter(source string, offset int) uint8 {
	start := text.Trim(source, text.Span{Start: offset, End: len(source)}).Start
	tokens, _ := lex(source[:text.LineEnd(source, start)], start)
	if len(tokens) == 0 || strings.HasPrefix(source[start:], `\quad`) {
		return 0
	}
	t := tokens[0]
	return around.precedence(t, text.Of(source, t.span), t.kind == tPrime, startsOperand(t))
}

func (around Surroundings) precedence(t token, spelled string, negation, operand bool) uint8 {
	switch {
	case around == Program && (spelled == "==" || spelled == "!=" || spelled == "^" || negation && t.kind == tNot):
		return levelNot
	case around == Program:
		if programming(t.spelling, spelled) {
			return t.level
		}
		return 0
	case negation:
		return levelNot
	case operand:
		return levelAnd
	case spelled == "&": // It parts columns.
		return 0
	}
	return t.level
}

// lowestPrecedence returns the lowest precedence among the operators outside all brackets.
func lowestPrecedence(tokens []token) uint8 {
	level, depth := uint8(levelNot), 0
	for i, t := range tokens {
		switch {
		case depth > 0:
		case t.kind == tBinary:
			level = min(level, t.level)
		case i > 0 && endsOperand(tokens[i-1]) && startsOperand(t):
			level = min(level, levelAnd)
		}
		switch t.kind {
		case tOpen:
			depth++
		case tClose:
			depth--
		}
	}
	return level
}
