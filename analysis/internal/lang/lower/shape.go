package lower

import (
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/logic"
)

// This file takes nodes apart in the ways that all grammars have in common.

// Unbracket returns an expression without its brackets.
func (l *Language) Unbracket(n Node) Node {
	for l.Brackets.Has(n) && n.Last().Exists() {
		n = n.Last()
	}
	return n
}

// Bracketed returns an expression with the brackets around it.
func (l *Language) Bracketed(n Node) Node {
	for l.Brackets.Has(n.Parent()) && n.Parent().Last() == n {
		n = n.Parent()
	}
	return n
}

// Unnegated returns what stands under the negations that an expression starts with.
func (l *Language) Unnegated(n Node) Node {
	for l.Connective(n) == logic.Not {
		n = l.Unbracket(n.Last())
	}
	return n
}

// Compound reports whether an expression is an AND or an OR, perhaps negated.
func (l *Language) Compound(n Node) bool { return l.Connective(l.Unnegated(n)) != logic.Leaf }

// FunctionOf returns the nearest function around a node.
func (l *Language) FunctionOf(n Node) Node {
	n = n.Parent()
	for n.Exists() && !l.Functions.Has(n) {
		n = n.Parent()
	}
	return n
}

// Encloses reports whether a node has brackets of some kind around its operands.
func (l *Language) Encloses(n Node) bool {
	return l.Brackets.Has(n) || l.Lists.Has(n) || l.Sequences.Has(n) && strings.IndexAny(n.Text(), "([{") == 0
}

// Exposes reports whether an expression has a part outside all of its brackets that found accepts.
func (l *Language) Exposes(expr Node, found func(Node) bool) bool {
	exposed := false
	expr.Walk(func(n Node) bool {
		exposed = exposed || found(n)
		return !exposed && !l.Encloses(n)
	})
	return exposed
}

// Connectives returns a [Language.Connective] for a grammar that has one kind for AND and OR, and one for NOT.
func Connectives(binary, unary string) func(Node) logic.Op {
	return func(n Node) logic.Op {
		switch kind := n.Kind(); {
		case kind == binary && Is(n.Operator(), "&&", "and"):
			return logic.And
		case kind == binary && Is(n.Operator(), "||", "or"):
			return logic.Or
		case kind == unary && Is(n.Operator(), "!", "not"):
			return logic.Not
		}
		return logic.Leaf
	}
}

// Children returns the named children of a node.
func Children(n Node) []Node { return slices.Collect(n.Children()) }

// Fields returns the named children that fill a field.
func Fields(n Node, field string) []Node {
	return slices.DeleteFunc(Children(n), func(child Node) bool { return child.Slot() != field })
}

// Contains reports whether a node, or one below it, is accepted by found.
func Contains(root Node, found func(Node) bool) (contains bool) {
	root.Walk(func(n Node) bool {
		contains = contains || found(n)
		return !contains
	})
	return contains
}

// Leftmost returns the innermost node that an expression starts with.
func Leftmost(expr Node) Node {
	for expr.First().Exists() && expr.First().Span().Start == expr.Span().Start {
		expr = expr.First()
	}
	return expr
}

// Opened returns the statement that starts with an expression, or else the outermost expression that does.
func Opened(expr Node) Node {
	for expr.Parent().Exists() && expr.Parent().Span().Start == expr.Span().Start && !expr.IsStatement() {
		expr = expr.Parent()
	}
	return expr
}

// Bare reports whether a text has one of the operators outside its brackets and quotes.
func Bare(s string, operators ...string) bool {
	depth, quote := 0, byte(0)
	for i := 0; i < len(s); i++ {
		switch c := s[i]; {
		case c == '\\':
			i++
		case quote != 0:
			if c == quote {
				quote = 0
			}
		case c == '"' || c == '\'' || c == '`':
			quote = c
		case c == '(' || c == '[' || c == '{':
			depth++
		case c == ')' || c == ']' || c == '}':
			depth--
		case depth == 0 && slices.ContainsFunc(operators, func(op string) bool { return strings.HasPrefix(s[i:], op) }):
			return true
		}
	}
	return false
}

// Squeezed returns the text of a node without its white space, as a key for what is written alike.
func Squeezed(n Node) string {
	if strings.ContainsAny(n.Text(), "\"'`") {
		return n.Text()
	}
	return strings.Join(strings.Fields(n.Text()), " ")
}
