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

// A guest is the host of an excerpt's condition. It passes only the rewrites that fit between their neighbours.
type guest struct {
	*statement
	// declare is never written, since a reader takes `busy` for a name without being told.
	declare []text.Edit
	grip    uint8 // of the operators around it
	fuses   bool  // a name at its start would join the word before
}

// host returns the host of a statement that has been read, and fails if the statement is no operand where it stands.
func (around Surroundings) host(s *statement) *guest {
	c := s.condition
	g := &guest{statement: s, declare: c.Design.Declare}
	if around == Prose {
		return g
	}
	before, after := s.source[:c.Extent.Start], s.source[c.Extent.End:]
	g.fuses = endsInWord(before)
	if g.fuses && startsInWord(s.source[c.Extent.Start:]) || endsInWord(s.source[:c.Extent.End]) && startsInWord(after) {
		s.fail(finding.AmbiguousName, c.Extent, "the selection cuts a word in two; select whole operands")
	}
	if headerLength(s.tokens) == 0 {
		g.grip = max(around.gripBefore(s.source, len(before)), around.gripAfter(s.source, c.Extent.End))
	}
	if loosest(s.body) < g.grip {
		s.fail(finding.AmbiguousPrecedence, c.Extent, "an operator beside the selection binds only a part of it; select whole operands")
	}
	return g
}

// ParsesAs implements logic.Reparser.
func (g *guest) ParsesAs(edits []text.Edit, want *logic.Node) bool {
	extent := g.condition.Extent
	if len(edits) > 0 && edits[0].Start < extent.Start {
		return false
	}
	written := text.Apply(g.source, extent, edits)
	tokens, _ := lex(written, 0)
	level := loosest(tokens)
	if want.Junction() && tokens[0].kind != tOpen {
		// A single word may be a product.
		level = min(level, levelAnd)
	}
	if level < g.grip || g.fuses && startsInWord(written) {
		return false
	}
	return g.statement.ParsesAs(edits, want) || g.statement.ParsesAs(text.Tidy(slices.Concat(g.declare, edits)), want)
}

func inWord(r rune, _ int) bool  { return r == '_' || isLetter(r) || isDigit(r) }
func startsInWord(s string) bool { return inWord(utf8.DecodeRuneInString(s)) }
func endsInWord(s string) bool   { return inWord(utf8.DecodeLastRuneInString(s)) }

// gripBefore returns how tightly the token before an offset binds what follows it, or 0.
func (around Surroundings) gripBefore(source string, offset int) uint8 {
	end := text.Trim(source, text.Span{End: offset}).End
	tokens, _ := lex(source[:end], text.LineStart(source, end))
	if len(tokens) == 0 || tokens[len(tokens)-1].span.End < end {
		return 0
	}
	t := tokens[len(tokens)-1]
	return around.grip(t, text.Of(source, t.span), t.kind == tNot || t.kind == tOverline, endsOperand(t))
}

// gripAfter returns how tightly the token after an offset binds what precedes it, or 0.
func (around Surroundings) gripAfter(source string, offset int) uint8 {
	start := text.Trim(source, text.Span{Start: offset, End: len(source)}).Start
	tokens, _ := lex(source[:text.LineEnd(source, start)], start)
	if len(tokens) == 0 || strings.HasPrefix(source[start:], `\quad`) {
		return 0
	}
	t := tokens[0]
	return around.grip(t, text.Of(source, t.span), t.kind == tPrime, startsOperand(t))
}

func (around Surroundings) grip(t token, spelled string, negation, operand bool) uint8 {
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

// loosest returns the level of the loosest operator that is outside all brackets.
func loosest(tokens []token) uint8 {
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
