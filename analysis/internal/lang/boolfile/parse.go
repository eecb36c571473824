package boolfile

import (
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A parser reads the body of a statement as an expression.
type parser struct {
	*statement
	dry       bool // the words are not resolved yet, and only the syntax is checked
	at        int
	nesting   int
	brackets  int
	dontCares map[*logic.Node]bool  // the nodes that stand for dc(…) and d(…)
	ends      *logic.Node           // the node that stands for an interval
	cLike     map[*logic.Node]token // gates whose operator has a lower precedence than == in C
}

func (p *parser) parse() *logic.Node {
	p.dontCares = map[*logic.Node]bool{}
	p.cLike = map[*logic.Node]token{}
	n := p.equation()
	switch t := p.peek(); t.kind {
	case tEnd:
	case tClose:
		p.failWith(finding.Syntax, t.span, p.describe(t)+" closes no bracket",
			fix("Remove it", text.Edit{Span: t.span}))
	case tAssign:
		if p.keyword != "" {
			p.failWith(finding.Syntax, t.span, "equivalence is `==`",
				fix("Write `==`", text.Edit{Span: t.span, Text: "=="}))
		}
		p.fail(finding.Syntax, t.span, "`=` follows the name of a function, as in `f(a, b) = ab`; equivalence is `==`")
	default:
		p.fail(finding.Syntax, t.span, "expected an operator, found %s", p.describe(t))
	}
	return n
}

func (p *parser) peek() token {
	if p.at < len(p.body) {
		return p.body[p.at]
	}
	return token{span: p.tokens[len(p.tokens)-1].span}
}

func (p *parser) next() token {
	t := p.peek()
	p.at++
	return t
}

func (p *parser) deeper(levels int, at token) {
	p.nesting += levels
	if p.nesting > logic.MaxDepth {
		p.failTooDeep(at)
	}
}

func (s *statement) failTooDeep(at token) {
	s.fail(finding.Limit, at.span, "nested more than %d deep, the limit", logic.MaxDepth)
}

func written(op logic.Op, span text.Span, args ...*logic.Node) *logic.Node {
	return &logic.Node{Op: op, Args: args, Span: span, Outer: span}
}

func startsOperand(t token) bool {
	switch t.kind {
	case tWord, tName, tList, tComparison, tDontCare, tNumber, tTrue, tFalse, tNot, tOverline, tOpen:
		return true
	}
	return false
}

func endsOperand(t token) bool {
	switch t.kind {
	case tWord, tName, tList, tComparison, tNumber, tTrue, tFalse, tPrime, tClose:
		return true
	}
	return false
}

// continuesLevel reports whether a token is an operator of the given precedence, or opens a factor without one.
func (p *parser) continuesLevel(t token, level uint8) bool {
	return t.kind == tBinary && t.level == level && !p.parts(t) || level == levelAnd && startsOperand(t)
}

// binary reads operands joined by the operators of one level.
func (p *parser) binary(level uint8) *logic.Node {
	if level > levelAnd {
		return p.unary()
	}
	first := p.binary(level + 1)
	var operators []token
	var operands []*logic.Node
	for t := p.peek(); p.continuesLevel(t, level); t = p.peek() {
		if t.kind == tBinary {
			p.at++
		} else {
			t = token{spelling: spelling{op: logic.And}, span: text.At(t.span.Start)}
		}
		if t.op == logic.Implies && len(operators) > logic.MaxDepth {
			p.failTooDeep(t)
		}
		operators = append(operators, t)
		operands = append(operands, p.binary(level+1))
	}
	if operators == nil {
		return first
	}
	operands = slices.Insert(operands, 0, first)
	p.checkGrouping(operators, operands)
	if !p.dry {
		p.checkBitwiseGrouping(operators, operands)
	}
	n := p.fold(operators, operands)
	isCLike := func(t token) bool { return programming(t.spelling, "") || p.text(t) == "^" }
	if i := slices.IndexFunc(operators, isCLike); i >= 0 {
		p.cLike[n] = operators[i]
	}
	return n
}

// fold groups implications to the right and all else to the left, a run of one operator as one gate.
func (p *parser) fold(operators []token, operands []*logic.Node) *logic.Node {
	defer func(outside int) { p.nesting = outside }(p.nesting)
	if operators[0].op == logic.Implies {
		n := operands[len(operands)-1]
		for i := len(operators) - 1; i >= 0; i-- {
			n = written(logic.Implies, text.To(operands[i].Outer, n.Outer), operands[i], n)
			p.deeper(min(i, 1), operators[i])
		}
		return n
	}
	n := operands[0]
	for i, operator := range operators {
		if i == 0 || operator.op != operators[i-1].op {
			n = written(operator.op, n.Outer, n)
			p.deeper(min(i, 1), operator)
		}
		n.Args = append(n.Args, operands[i+1])
		n.Span.End, n.Outer.End = operands[i+1].Outer.End, operands[i+1].Outer.End
	}
	return n
}

// bracket returns the fix that groups a run of operands.
func (p *parser) bracket(from, to *logic.Node) finding.Fix {
	span := text.To(from.Outer, to.Outer)
	title := "Group as " + text.Quote("("+text.Of(p.source, span)+")")
	return fix(title, text.Insert(span.Start, "("), text.Insert(span.End, ")"))
}

// checkGrouping refuses a chain that people group in two ways with different results.
func (p *parser) checkGrouping(operators []token, operands []*logic.Node) {
	for i, operator := range operators {
		if (operator.op == logic.Nand || operator.op == logic.Nor) && len(operators) > 1 {
			k := max(0, i-1)
			p.failWith(finding.AmbiguousPrecedence, operator.span,
				p.describe(operator)+" gives different results for different groupings; add brackets",
				p.bracket(operands[k], operands[k+1]), p.bracket(operands[k+1], operands[k+2]))
		}
		if spelled := p.text(operator); spelled != "==" && spelled != "!=" {
			continue
		}
		left, right := operands[i], operands[i+1]
		for _, side := range []*logic.Node{left, right} {
			if other, ok := p.cLike[side]; ok && side.Outer == side.Span {
				p.failWith(finding.AmbiguousPrecedence, operator.span,
					p.describe(operator)+" binds more tightly than "+p.describe(other)+
						" in programs, and more loosely in logic; add brackets",
					p.bracket(side, side), p.bracket(p.edge(left, true), p.edge(right, false)))
			}
		}
	}
}

// edge returns the first or last operand of n as a C compiler would see it beside ==.
func (p *parser) edge(n *logic.Node, last bool) *logic.Node {
	for n.Outer == n.Span {
		if _, ok := p.cLike[n]; !ok {
			break
		}
		if last {
			n = n.Args[len(n.Args)-1]
		} else {
			n = n.Args[0]
		}
	}
	return n
}

func (p *parser) unary() *logic.Node {
	defer func(outside int) { p.nesting = outside }(p.nesting)
	var n *logic.Node
	if t := p.peek(); t.kind == tNot || t.kind == tOverline {
		p.deeper(1, p.next())
		if t.kind == tOverline && p.text(p.peek()) == "{" {
			inner, span := p.enclosed(p.next())
			n = written(logic.Not, text.To(t.span, span), inner)
		} else {
			inner := p.unary()
			return written(logic.Not, text.To(t.span, inner.Outer), inner)
		}
	} else {
		n = p.primary()
	}
	for p.peek().kind == tPrime {
		p.deeper(1, p.peek())
		n = written(logic.Not, text.To(n.Outer, p.next().span), n)
	}
	return n
}

func (p *parser) primary() *logic.Node {
	t := p.next()
	n := written(logic.Const, t.span)
	switch t.kind {
	case tWord, tName:
		if !p.dry {
			p.reference(n)
		}
	case tComparison:
		if !p.dry {
			p.compare(n)
		}
	case tTrue, tFalse:
		n.Value = t.kind == tTrue
	case tNumber:
		n.Value = p.text(t) == "1"
		if !n.Value && p.text(t) != "0" {
			p.fail(finding.Syntax, t.span, "%s is no truth value; numbers of minterms go in a list, as in `m(2, 3)`",
				p.describe(t))
		}
	case tList:
		l := p.lists[t.span.Start]
		l.node = written(logic.List, t.span)
		switch l.role {
		case ones:
			n = l.node
		case zeros:
			n = written(logic.Not, t.span, l.node)
		case open:
			n = written(logic.Unit, t.span, l.node)
			p.dontCares[n] = true
		}
	case tDontCare:
		p.deeper(1, t)
		inner, span := p.enclosed(p.next())
		n = written(logic.Unit, text.To(t.span, span), inner)
		p.dontCares[n] = true
	case tOpen:
		p.deeper(1, t)
		inner, span := p.enclosed(t)
		n = inner
		inner.Outer = span
		p.nesting--
	case tEnd:
		p.fail(finding.Syntax, t.span, "expected an operand after %s", text.Quote(p.text(t)))
	default:
		p.fail(finding.Syntax, t.span, "expected an operand, found %s", p.describe(t))
	}
	return n
}

var closers = strings.NewReplacer(`\left`, `\right`, "(", ")", "[", "]", "{", "}")

// enclosed reads what follows an opening bracket, and returns it with the span of the brackets.
func (p *parser) enclosed(first token) (*logic.Node, text.Span) {
	p.brackets++
	defer func() { p.brackets-- }()
	opener := p.text(first)
	closer := closers.Replace(opener)
	n := p.conditional()
	if p.peek().kind == tSemicolon && strings.HasSuffix(opener, "[") && p.ends == nil {
		p.at++
		p.ends = written(logic.Unit, first.span)
		p.ends.Args = []*logic.Node{n, p.conditional()}
		n = p.ends
		n.Span.End = p.peek().span.End
	}
	switch t := p.next(); {
	case t.kind == tEnd:
		p.failWith(finding.Syntax, first.span, p.describe(first)+" is never closed",
			fix("Close it at the end", text.Insert(p.body[len(p.body)-1].span.End, closer)))
	case p.text(t) != closer:
		p.fail(finding.Syntax, t.span, "expected an operator or `%s`, found %s", closer, p.describe(t))
	default:
		first.span.End = t.span.End
	}
	return n, first.span
}
