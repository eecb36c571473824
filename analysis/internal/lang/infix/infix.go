// Package infix reads the conditions of the languages that need no grammar beyond that of their expressions.
package infix

import (
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A Reading says what the parts of one condition mean.
type Reading struct {
	*Syntax
	Gates     map[string]logic.Op // by operator; a prefix operator counts only as Not
	Constants map[string]bool
	// Describe completes the claim of an atom, which comes with its text and key.
	Describe func(*Expr, *logic.Predicate, logic.Interner)
	// Read returns the expression that all of some tokens are, or nil. If it is nil, a [Parser] does that.
	Read func(source string, tokens []Token) *Expr
	// Accepts reports whether an expression may stand in the place of an old one, with the given text around it. It may be nil.
	Accepts func(written string, e, old *Expr) bool
	// Template has what does not follow from the expression, such as the style.
	Template logic.Condition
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
	if (op == logic.Not) != (len(e.Args) == 1) && !text.Listed(r.Syntax.Gates, e.Op) || op == logic.Not && len(e.Args) != 1 {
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

func (r *Reading) tree(e *Expr, atom func(*Expr) *logic.Atom) *logic.Node {
	n := &logic.Node{Op: r.Gate(e), Span: e.Span, Outer: e.Outer}
	if value, constant := r.Constants[e.Text]; constant {
		n.Op, n.Value = logic.Const, value
	} else if n.Op == logic.Leaf {
		n.Atom = atom(e)
	}
	for i := 0; i < len(e.Args) && n.Op >= logic.Not; i++ {
		n.Args = append(n.Args, r.tree(e.Args[i], atom))
	}
	if n.Junction() && len(n.Args) < 2 {
		// `any(a)` is `a` in brackets, and `any()` is false.
		if n = logic.Gate(n.Op, n.Args...); !n.Written() {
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
	operator := e.Tokens[slices.IndexFunc(e.Tokens, func(t Token) bool { return t.Start >= e.Args[0].Outer.End })].Span()
	return e.Text[:operator.Start-e.Span.Start] + opposite + e.Text[operator.End-e.Span.Start:]
}
