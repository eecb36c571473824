package infix

import (
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
	"github.com/boolsp/boolsp/engine"
)

// An Expr is an operator with its operands, or with no operator a run of tokens: a word with what is attached to it, as in
// `f(x)` and `bus[3].ready`, or anything in braces.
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
	p.Excess, p.primaries = "", 0
	return p.expression(0)
}

func (p *Parser) node(op string, first int, args ...*Expr) *Expr {
	if slices.Contains(args, nil) {
		return nil
	}
	span := text.To(p.Tokens[first].Span(), p.Tokens[p.At-1].Span())
	return &Expr{op, args, p.Tokens[first:p.At], text.Of(p.Source, span), span, span}
}

func (p *Parser) expression(depth int) *Expr {
	first := p.At
	test := p.binary(0, depth)
	if test == nil || !p.accept("?") {
		return test
	}
	if then := p.expression(depth + 1); then != nil && p.accept(":") {
		return p.node("?", first, test, then, p.expression(depth+1))
	}
	return nil
}

// level returns that of the next token, or -1 if it is no binary operator.
func (p *Parser) level() int {
	return slices.IndexFunc(p.Levels, func(list string) bool { return text.Listed(list, p.Peek()) })
}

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
	if p.primaries++; depth > logic.MaxDepth || p.primaries > maxPrimaries {
		p.Excess = logic.Excess(depth, p.primaries)
	}
	if p.Excess != "" || p.At == len(p.Tokens) {
		return nil
	}
	first, token := p.At, p.Tokens[p.At]
	switch p.At++; {
	case !token.Word && text.Listed(p.Prefixes, token.Text):
		if p.OnePrefix && text.Listed(p.Prefixes, p.Peek()) {
			return nil
		}
		return p.node(token.Text, first, p.operand(depth+1))
	case token.Text == "(" && !p.NoBrackets:
		inner := p.expression(depth + 1)
		if inner == nil || !p.accept(")") {
			return nil
		}
		inner.Outer = text.To(token.Span(), p.Tokens[p.At-1].Span())
		return inner
	case text.Listed(p.Gates, token.Text) && p.accept("("):
		return p.gate(first, depth)
	case text.Listed(p.Marks, token.Text) && p.Peek() != "(":
		p.At = min(p.At+1, len(p.Tokens))
	case token.Text == "{" && token.Closer > 0:
		p.At = token.Closer + 1
	case !token.Word && token.Text[0] != '"' && token.Text[0] != '\'':
		return nil
	}
	for p.At < len(p.Tokens) {
		switch next := p.Tokens[p.At]; {
		case next.Closer > 0 && next.Text != "{":
			p.At = next.Closer + 1
		case next.Text == "::" && p.At+1 < len(p.Tokens):
			p.At += 2
		case next.Word && next.Text[0] == '.':
			p.At++
		default:
			return p.node("", first)
		}
	}
	return p.node("", first)
}

func (p *Parser) gate(first, depth int) *Expr {
	var args []*Expr
	for !p.accept(")") {
		if args = append(args, p.expression(depth+1)); args[len(args)-1] == nil || !p.accept(",") && p.Peek() != ")" {
			return nil
		}
	}
	return p.node(p.Tokens[first].Text, first, args...)
}
