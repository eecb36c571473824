package infix

import (
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/logic"
)

// A Reading says what the parts of one condition mean.
type Reading struct {
	*Syntax
	Gates     map[string]logic.Op // by operator; a prefix operator counts only as Not
	Constants map[string]bool
	// Describe completes the predicate of an atom, which comes with its text and a value. It may be nil.
	Describe func(*Expr, *logic.Predicate, logic.Interner)
	// Read returns the expression that all of some tokens are, or nil. If it is nil, a [Parser] does that.
	Read func(source string, tokens []Token) *Expr
	// Accepts reports whether an expression may stand in the place of an old one, with the given text around it. It may
	// be nil.
	Accepts func(written string, e, old *Expr) bool

	// These go into the condition as they are.
	Style  logic.Style
	Origin logic.Origin
	Use    logic.Use
	Caveat string
}

func (r *Reading) read(source string, tokens []Token) *Expr {
	if r.Read != nil {
		return r.Read(source, tokens)
	}
	p := &Parser{Syntax: r.Syntax, Source: source, Tokens: tokens}
	if e := p.Parse(); p.At == len(tokens) {
		return e
	}
	return nil
}

// Gate returns the operator of an expression, or Leaf if it is an atom.
func (r *Reading) Gate(e *Expr) logic.Op {
	op := r.Gates[e.Op]
	unary := len(e.Args) == 1
	called := slices.Contains(r.Syntax.Gates, e.Op)
	// NOT has one operand. Any other operator with just one, such as the reduction `&bus`, is no gate.
	if op == logic.Not && !unary || op != logic.Not && unary && !called {
		return logic.Leaf
	}
	return op
}

// Atoms visits the atoms and constants of an expression, from left to right.
func (r *Reading) Atoms(e *Expr, visit func(*Expr)) {
	if r.Gate(e) == logic.Leaf {
		visit(e)
		return
	}
	for _, arg := range e.Args {
		r.Atoms(arg, visit)
	}
}

// tree returns the logic of an expression, given the way to make its atoms.
func (r *Reading) tree(e *Expr, atom func(*Expr) *logic.Atom) *logic.Node {
	n := &logic.Node{Op: r.Gate(e), Span: e.Span, Outer: e.Outer}
	value, isConstant := r.Constants[e.Text]
	switch {
	case isConstant:
		n.Op = logic.Const
		n.Value = value
	case n.Op == logic.Leaf:
		n.Atom = atom(e)
	default:
		for _, arg := range e.Args {
			n.Args = append(n.Args, r.tree(arg, atom))
		}
	}
	if n.Junction() && len(n.Args) < 2 {
		// `any(a)` is `a` in brackets, and `any()` is false.
		n = logic.Gate(n.Op, n.Args...)
		if !n.Written() {
			n.Span = e.Span
		}
		n.Outer = e.Outer
	}
	return n
}

// Key returns the tokens of an expression with one space between them.
func Key(e *Expr) string {
	if len(e.Tokens) == 1 {
		return e.Text
	}
	words := make([]string, len(e.Tokens))
	for i, token := range e.Tokens {
		words[i] = token.Text
	}
	return strings.Join(words, " ")
}

// Opposite returns the text of the comparison that holds just where e does not, or "" if there is none.
func Opposite(e *Expr, domain logic.Domain) string {
	opposite := logic.RelationOf(e.Op).Opposite(domain)
	if opposite == "" {
		return ""
	}
	afterLeft := slices.IndexFunc(e.Tokens, func(t Token) bool { return t.Start >= e.Args[0].Outer.End })
	operator := e.Tokens[afterLeft].Span()
	return e.Text[:operator.Start-e.Span.Start] + opposite + e.Text[operator.End-e.Span.Start:]
}
