package boolfile

import (
	"math/big"
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A comparison tests a bus, as `op == 3`, `p < q` and `addr in 0x40..0x4F` do. It is gathered into one token before the
// words are resolved. That makes it bind more tightly than any gate, and leaves `==` between truth values as it is.
type comparison struct {
	relation string // one of == != < <= > >= in
	left     operand
	right    operand
	ranges   [][2]operand // after `in`
}

// An operand of a comparison is a bus or a number.
type operand struct {
	token
	bits  []string // the most significant first
	value *big.Int
}

var relations = map[string]string{
	"==": "==", "!=": "!=", "<": "<", "<=": "<=", "≤": "<=", ">": ">", ">=": ">=", "≥": ">=", "in": "in",
}

// gatherComparisons turns each comparison in the body into one token.
func (s *statement) gatherComparisons() {
	if s.file.excerpt != nil || !slices.ContainsFunc(s.body, s.isBus) {
		return
	}
	s.comparisons = map[int]*comparison{}
	for _, t := range s.body {
		if s.isBus(t) {
			s.mentions = append(s.mentions, t.span)
		}
	}
	var body []token
	for rest := s.body; len(rest) > 0; {
		t, length := rest[0], 1
		if s.opensComparison(rest) {
			s.comparisons[t.span.Start], length = s.readComparison(rest)
			t.spelling = spelling{kind: tComparison}
			t.span.End = rest[length-1].span.End
		}
		body = append(body, t)
		rest = rest[length:]
	}
	for i, t := range body {
		if t.kind == tComparison {
			s.checkNeighbours(body, i)
		}
	}
	// What is left is no comparison, and the other passes would note it again.
	for _, t := range body {
		if s.isBus(t) {
			s.failAsBus(t.span, s.busOf(t))
		}
	}
	s.body = body
}

func (s *statement) opensComparison(tokens []token) bool {
	if len(tokens) < 2 || relations[s.text(tokens[1])] == "" {
		return false
	}
	return s.isBus(tokens[0]) || s.isNumber(tokens[0]) && len(tokens) > 2 && s.isBus(tokens[2])
}

// readComparison returns the comparison that opens the tokens, and its length.
func (s *statement) readComparison(tokens []token) (*comparison, int) {
	c := &comparison{relation: relations[s.text(tokens[1])], left: s.operandAt(tokens, 0)}
	if c.relation == "in" {
		return c, s.readRanges(c, tokens)
	}
	c.right = s.operandAt(tokens, 2)
	s.checkWidths(c.left, c.right)
	s.checkWidths(c.right, c.left)
	return c, 3
}

// readRanges reads what follows `in`: a range, or numbers and ranges in brackets. It returns where that ends.
func (s *statement) readRanges(c *comparison, tokens []token) (at int) {
	is := func(k kind) bool { return at < len(tokens) && tokens[at].kind == k }
	at = 2
	bracketed := is(tOpen)
	if bracketed && s.text(tokens[at]) != "{" {
		s.fail(finding.Syntax, tokens[at].span, "`in` takes a range such as `2..5`, or a set such as `{1, 4..7}`")
	}
	for more := true; more; more = bracketed && is(tComma) {
		if bracketed {
			at++
		}
		low := s.operandAt(tokens, at)
		high := low
		at++
		if is(tDash) {
			high = s.operandAt(tokens, at+1)
			at += 2
		}
		for _, end := range []operand{low, high} {
			s.checkWidths(c.left, end)
			s.checkWidths(end, c.left)
		}
		if low.value != nil && high.value != nil && low.value.Cmp(high.value) > 0 {
			span := text.To(low.span, high.span)
			s.fail(finding.OutOfRange, span, "the range %s runs backwards", text.Quote(text.Of(s.source, span)))
		}
		c.ranges = append(c.ranges, [2]operand{low, high})
	}
	if !bracketed {
		return at
	}
	if !is(tClose) || s.text(tokens[at]) != "}" {
		s.fail(finding.Syntax, tokens[at-1].span, "expected `,` or `}` after %s", s.describe(tokens[at-1]))
	}
	return at + 1
}

func (s *statement) operandAt(tokens []token, at int) operand {
	if at >= len(tokens) {
		last := tokens[len(tokens)-1]
		s.fail(finding.Syntax, last.span, "expected a number or a bus after %s", s.describe(last))
	}
	t := tokens[at]
	if s.isBus(t) {
		bits := s.sliceOf(t).Bits()
		if i := slices.IndexFunc(bits, func(bit string) bool { return !s.known(bit) }); i >= 0 {
			s.fail(finding.UnknownName, t.span,
				"%s is not declared here; name the bus in `vars` or among the parameters",
				text.Quote(bits[i]))
		}
		return operand{token: t, bits: bits}
	}
	if !s.isNumber(t) {
		s.fail(finding.Syntax, t.span, "expected a number or a bus, found %s", s.describe(t))
	}
	// Otherwise `0xZZ` would be 0 beside a variable, and `1_000` would be 1.
	rest := s.source[t.span.End:]
	if startsInWord(rest) {
		t.span.End += wordLength(rest)
		s.fail(finding.Syntax, t.span, "cannot read the number %s", s.describe(t))
	}
	if digits := s.text(t); t.kind == tNumber && digits[0] == '0' && len(strings.TrimLeft(digits, "0")) > 1 {
		s.fail(finding.Syntax, t.span,
			"%s may be binary or decimal; write `0b` before it, or leave out the leading zeros",
			s.describe(t))
	}
	return operand{token: t, value: s.number(t)}
}

// checkWidths refuses an operand that does not fit the bus on the other side.
func (s *statement) checkWidths(bus, other operand) {
	width := text.Count(len(bus.bits), "bit")
	switch {
	case bus.bits == nil:
	case other.value != nil && other.value.BitLen() > len(bus.bits):
		s.fail(finding.OutOfRange, other.span, "%s does not fit in %s, which has %s",
			s.describe(other.token), s.describe(bus.token), width)
	case other.value == nil && len(other.bits) != len(bus.bits):
		s.fail(finding.OutOfRange, other.span, "%s has %s, but %s has %d; take a slice of the wider",
			s.describe(bus.token), width, s.describe(other.token), len(other.bits))
	}
}

// checkNeighbours refuses what a program would apply to one operand of the comparison at an index. In `p == q + 1` the
// sign would be an OR, and in `!p == 0` the NOT would take the whole.
func (s *statement) checkNeighbours(body []token, i int) {
	at := func(k int) token {
		if k < 0 || k >= len(body) {
			return token{}
		}
		return body[k]
	}
	span := body[i].span
	if at(i-1).kind == tNot && at(i-1).family != words || at(i+1).kind == tPrime {
		s.failWith(finding.AmbiguousPrecedence, span, "the NOT may apply to the comparison or to a bus; add brackets",
			fix("Negate the comparison", text.Insert(span.Start, "("), text.Insert(span.End, ")")))
	}
	for _, step := range []int{-1, 1} {
		sign := at(i + step)
		isArithmetic := sign.kind == tBinary && len(s.text(sign)) == 1 || sign.kind == tDash
		if isArithmetic && s.isNumber(at(i+2*step)) {
			s.fail(finding.Syntax, sign.span, "there is no arithmetic on buses; compare a bus with a number or a bus")
		}
	}
}

// compare makes n stand for the comparison that starts where it does. Rewrites keep that whole, like a defined name.
func (s *statement) compare(n *logic.Node) {
	c := s.comparisons[n.Span.Start]
	width := max(len(c.left.bits), len(c.right.bits))
	for _, ends := range c.ranges {
		width = max(width, len(ends[0].bits))
	}
	bitsOf := func(o operand) []*logic.Node {
		bits := make([]*logic.Node, width)
		for i := range bits {
			if o.value != nil {
				bits[i] = &logic.Node{Op: logic.Const, Value: o.value.Bit(width-1-i) == 1}
				continue
			}
			bits[i] = &logic.Node{}
			s.referTo(bits[i], o.bits[i], o.span)
		}
		return bits
	}
	left := bitsOf(c.left)
	var formula *logic.Node
	if c.relation == "in" {
		var members []*logic.Node
		for _, ends := range c.ranges {
			members = append(members, logic.Between(left, bitsOf(ends[0]), bitsOf(ends[1])))
		}
		formula = logic.Gate(logic.Or, members...)
	} else {
		formula = logic.CompareBits(c.relation, left, bitsOf(c.right))
	}
	// Beside a product without a sign, only brackets show where a comparison ends.
	precedence := logic.BelowOr
	if s.programming {
		precedence = logic.BelowNot
	}
	s.seal(n, formula, precedence)
}

// seal makes a written node an atom that stands for a formula.
func (s *statement) seal(n, formula *logic.Node, precedence logic.Precedence) {
	spelled := text.Of(s.source, n.Span)
	n.Op = logic.Unit
	n.Args = []*logic.Node{formula}
	n.Atom = &logic.Atom{Literal: logic.Literal{Var: s.id(spelled), Value: true}, Text: spelled, Precedence: precedence}
}

// conditional reads `c ? a : b`, which binds more loosely than all else and groups to the right.
func (p *parser) conditional() *logic.Node {
	test := p.binary(levelIff)
	if p.peek().kind != tQuestion {
		return test
	}
	defer func(outside int) { p.nesting = outside }(p.nesting)
	question := p.next()
	// The formula has a unit, an OR and an AND for each.
	p.deeper(3, question)
	then := p.conditional()
	if p.next().kind != tColon {
		p.fail(finding.Syntax, question.span, "`?` needs its `:`, as in `s ? a : b`")
	}
	otherwise := p.conditional()
	n := written(logic.Const, text.To(test.Outer, otherwise.Outer))
	if !p.dry {
		p.seal(n, logic.Choose(test, then, otherwise), logic.BelowOr)
	}
	return n
}
