package program

import (
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A reader takes nodes apart in the ways that the grammars have in common.
type reader struct{ *Language }

// role returns the role of a node's kind, or the one that its operator gives it.
func (l reader) role(n node) role {
	if !n.Named() && n.Exists() {
		return ignored
	}
	r := l.bySymbol[n.Symbol()]
	switch r {
	case group:
		if n.Kind() == "argument" && text.Listed("ref out in", n.Operator().Kind()) {
			return expose
		}
	case unary, cast:
		switch n.Operator().Kind() {
		case "++", "--", "delete":
			return assign
		case "&":
			// Rust lends a variable for writing only by `&mut`.
			if n.Kind() != "reference_expression" || n.First().Kind() == "mutable_specifier" {
				return expose
			}
		}
	case macro:
		if n.Kind() == "macro_invocation" && n.First().Text() == "cfg" {
			return path
		}
	case statement:
		if n.Slot() == "condition" {
			return bracket
		}
	}
	return r
}

// walk visits the nodes that matter when the program runs, parents first: no types, tests of directives or parts of a string.
// It goes below a node only if visit returns true.
func (l reader) walk(root node, visit func(node, role) bool) {
	root.Walk(func(n node) bool {
		r := l.role(n)
		if r == ignored || n.Slot() == "type" || n.Slot() == "condition" && l.has(preprocessed) && l.role(n.Parent()) == unknown ||
			r == unknown && n != root && l.role(n.Parent()) == literal {
			return false
		}
		return visit(n, r)
	})
}

func (l reader) unbracket(n node) node {
	for l.role(n) == bracket {
		n = n.Last()
	}
	return n
}

// bracketed returns a node with the brackets around it.
func (l reader) bracketed(n node) node {
	for l.role(n.Parent()) == bracket && n.Parent().Last() == n {
		n = n.Parent()
	}
	return n
}

// connective returns And, Or or Not for such an operation, and Leaf for any other node.
func (l reader) connective(n node) logic.Op {
	switch l.role(n) {
	case chain:
		return logic.And
	case binary:
		switch n.Operator().Kind() {
		case "&&", "and":
			return logic.And
		case "||", "or":
			return logic.Or
		}
	case unary:
		if operator := n.Operator().Kind(); operator == "!" || operator == "not" {
			return logic.Not
		}
	}
	return logic.Leaf
}

// A comparison is a node that compares two operands, which are without their brackets.
type comparison struct {
	comparator
	left, right node
	operator    string
	place       text.Span // of the operator
}

// comparison takes a node apart. Its relation is 0 if it is no comparison of two operands.
func (l reader) comparison(n node) comparison {
	left, right, operator := n.First(), n.Last(), n.Operator()
	if l.role(n) != binary || left.Next() != right {
		return comparison{}
	}
	c := comparison{left: l.unbracket(left), right: l.unbracket(right), operator: operator.Kind(), place: operator.Span()}
	if operator.Text() == "is" && c.operator != "is" {
		// The parser has taken it for == or !=.
		if c.operator == "==" {
			c.operator = "is"
		} else {
			c.operator, c.place.End = "is not", right.Span().Start-1
		}
	} else if right.Kind() == "negated_pattern" {
		c.right, c.operator, c.place = right.First(), c.operator+" not", text.To(c.place, right.Operator().Span())
	}
	c.comparator = l.comparator(c.operator)
	return c
}

// object returns what a member is taken from. It does not exist where the grammar has only a keyword for it.
func object(n node) node {
	if first := n.First(); first != n.Last() {
		return first
	}
	return n.None()
}

// callee returns the receiver of a call, if it has one, and the name of what is called.
func (l reader) callee(n node) (receiver, called node) {
	if called = n.Field("name"); called.Exists() {
		return n.Field("object"), called
	}
	if called = n.First(); l.role(called) == member {
		return object(called), called.Last()
	}
	return n.None(), called
}

// test returns the condition of a branch, a loop or a guard, with its brackets.
func (l reader) test(n node) node {
	switch r := l.role(n); {
	case r == guard:
		return n.First()
	case r == ternary && !n.Field("condition").Exists():
		return n.First().Next() // `a if test else b`
	case r == ternary || r == choice || r == elif || r == loop || r == declare:
		return n.Field("condition")
	}
	return n.None()
}

// branches returns the code that runs if the test of a choice holds, and what runs or is tried next if it does not.
func (l reader) branches(n node) (then, rest node) {
	switch then = n.Field("consequence"); {
	case l.role(n) == elif:
		return then, n.Next()
	case !n.Field("condition").Exists():
		return n.First(), n.Last()
	}
	return then, n.Field("alternative")
}

// functionOf returns the nearest function around a node.
func (l reader) functionOf(n node) node {
	for n = n.Parent(); n.Exists() && l.role(n) != function; {
		n = n.Parent()
	}
	return n
}

// bare reports whether a text has one of the operators outside its brackets and quotes.
func bare(s string, operators ...string) bool {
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
		case depth == 0:
			for _, operator := range operators {
				if strings.HasPrefix(s[i:], operator) {
					return true
				}
			}
		}
	}
	return false
}
