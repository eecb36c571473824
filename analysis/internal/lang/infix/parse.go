package infix

import (
	"cmp"
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
	"github.com/boolsp/boolsp/engine"
)

// An Expr is an operator with its operands, or with no operator a run of tokens: a word with what is attached to it, as
// in `f(x)` and `bus[3].ready`, or anything in braces.
type Expr struct {
	Op     string
	Args   []*Expr // a run of one binary operator has all its operands
	Tokens []Token // without the brackets around it
	Text   string
	// Span is its text and Outer the same with its brackets.
	Span, Outer text.Span
}

// maxPrimaries is the most names and numbers in an expression. A comparison has two, and a bit of arithmetic more.
const maxPrimaries = 8 * engine.MaxInputs

// A Parser reads expressions from tokens.
type Parser struct {
	*Syntax
	Source string
	Tokens []Token
	At     int // the next token
	// Excess says how the last expression is past a limit, if it is.
	Excess    string
	primaries int
}

// Peek returns the text of the next token, or "".
func (p *Parser) Peek() string {
	if p.At < len(p.Tokens) {
		return p.Tokens[p.At].Text
	}
	return ""
}

func (p *Parser) accept(symbol string) bool {
	if p.Peek() != symbol {
		return false
	}
	p.At++
	return true
}

// Parse reads the longest expression that starts at the next token. It returns nil if that has a mistake.
func (p *Parser) Parse() *Expr {
	p.Excess = ""
	p.primaries = 0
	return p.expression(0)
}

// spanFrom returns the span from a token to the last that was read.
func (p *Parser) spanFrom(first int) text.Span {
	return text.To(p.Tokens[first].Span(), p.Tokens[p.At-1].Span())
}

// node returns the expression from a token to the last that was read, or nil if an operand has a mistake.
func (p *Parser) node(op string, first int, args ...*Expr) *Expr {
	if slices.Contains(args, nil) {
		return nil
	}
	span := p.spanFrom(first)
	return &Expr{
		Op: op, Args: args, Tokens: p.Tokens[first:p.At],
		Text: text.Of(p.Source, span), Span: span, Outer: span,
	}
}

func (p *Parser) expression(depth int) *Expr {
	first := p.At
	test := p.binary(0, depth)
	if test == nil || !p.accept("?") {
		return test
	}
	then := p.expression(depth + 1)
	if then == nil || !p.accept(":") {
		return nil
	}
	return p.node("?", first, test, then, p.expression(depth+1))
}

// level returns that of the next token, or -1 if it is no binary operator.
func (p *Parser) level() int {
	next := p.Peek()
	return slices.IndexFunc(p.Levels, func(operators []string) bool { return slices.Contains(operators, next) })
}

// binary reads the operators of the given level and above, by precedence climbing.
func (p *Parser) binary(least, depth int) *Expr {
	first := p.At
	left := p.operand(depth)
	for level := p.level(); left != nil && level >= least; level = p.level() {
		op, args := p.Peek(), []*Expr{left}
		for args[len(args)-1] != nil && p.accept(op) {
			args = append(args, p.binary(level+1, depth))
		}
		left = p.node(op, first, args...)
	}
	return left
}

func (p *Parser) operand(depth int) *Expr {
	p.primaries++
	if depth > logic.MaxDepth || p.primaries > cmp.Or(p.MaxOperands, maxPrimaries) {
		p.Excess = logic.Excess(depth, p.primaries)
	}
	if p.Excess != "" || p.At == len(p.Tokens) {
		return nil
	}
	first, token := p.At, p.Tokens[p.At]
	p.At++
	switch {
	case !token.Word && slices.Contains(p.Prefixes, token.Text):
		if p.OnePrefix && slices.Contains(p.Prefixes, p.Peek()) {
			return nil
		}
		return p.node(token.Text, first, p.operand(depth+1))
	case token.Text == "(" && !p.NoBrackets:
		inner := p.expression(depth + 1)
		if inner == nil || !p.accept(")") {
			return nil
		}
		inner.Outer = p.spanFrom(first)
		return inner
	case slices.Contains(p.Gates, token.Text) && p.accept("("):
		return p.gate(first, depth)
	case slices.Contains(p.Marks, token.Text) && p.Peek() != "(":
		p.At = min(p.At+1, len(p.Tokens))
	case token.Text == "{" && token.Closer > 0:
		p.At = token.Closer + 1
	case !token.Word && token.Text[0] != '"' && token.Text[0] != '\'':
		return nil
	}
	p.skipSuffixes()
	return p.node("", first)
}

// skipSuffixes passes over what is attached to a name: arguments, indexes, `::name` and `.name`.
func (p *Parser) skipSuffixes() {
	for p.At < len(p.Tokens) {
		switch next := p.Tokens[p.At]; {
		case next.Closer > 0 && next.Text != "{":
			p.At = next.Closer + 1
		case next.Text == "::" && p.At+1 < len(p.Tokens):
			p.At += 2
		case next.Word && next.Text[0] == '.':
			p.At++
		default:
			return
		}
	}
}

// gate reads the arguments of a call such as `all(a, b)`, after its opening bracket.
func (p *Parser) gate(first, depth int) *Expr {
	var args []*Expr
	for !p.accept(")") {
		arg := p.expression(depth + 1)
		if arg == nil {
			return nil
		}
		args = append(args, arg)
		if p.Peek() != ")" && !p.accept(",") {
			return nil
		}
	}
	return p.node(p.Tokens[first].Text, first, args...)
}
