package program

import (
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/logic"
)

// The grammars accept more than the compilers do, so it is not enough that a rewrite parses to the intended tree.
// `k => { v: k }` has an object for a body in the grammar, and a block in JavaScript. The checks here name what is
// harmless at each such place. Whatever they refuse is tried again in brackets.

// A landing is a rewritten condition in the place of the old one.
type landing struct {
	reader
	old node // in the tree of the file
	now node // in the tree of the edited text
	// separated is set if a semicolon has been written before it, and sameEnd if its last token is the old one.
	separated, sameEnd bool
	following          string // the text after it, without the blanks and comments that come first
}

// opened returns the statement that starts with an expression, or else the outermost expression that does.
func (l reader) opened(expr node) node {
	for expr.Parent().Exists() && expr.Parent().Span().Start == expr.Span().Start && l.role(expr) != statement {
		expr = expr.Parent()
	}
	return expr
}

// leftmost returns the innermost node that an expression starts with.
func leftmost(expr node) node {
	for expr.First().Exists() && expr.First().Span().Start == expr.Span().Start {
		expr = expr.First()
	}
	return expr
}

// encloses reports whether a node has brackets of some kind around its operands.
func (l reader) encloses(n node) bool {
	return l.role(n) == bracket || l.role(n) == block || l.role(n) == group && strings.IndexAny(n.Text(), "([{") == 0
}

// inHeader reports whether an expression lies in a part of a statement that isHeader accepts, with no brackets between.
func (l reader) inHeader(expr node, isHeader func(node) bool) bool {
	for n := expr; n.Exists() && !l.encloses(n); n = n.Parent() {
		if isHeader(n) {
			return true
		}
	}
	return false
}

// exposes reports whether an expression has a part outside all of its brackets that found accepts.
func (l reader) exposes(expr node, found func(node) bool) bool {
	exposed := false
	expr.Walk(func(n node) bool {
		exposed = exposed || found(n)
		return !exposed && !l.encloses(n)
	})
	return exposed
}

// landsInScript is the check of JavaScript and TypeScript.
func landsInScript(at landing) bool {
	return startsAsScriptExpression(at) && staysApart(at) && !endsForHeader(at) && !formsTypeArguments(at)
}

// scriptOpeners are the kinds of expression that cannot be taken for the start of a block or a declaration.
var scriptOpeners = []string{
	"identifier", "this", "super", "number", "true", "false", "null", "undefined", "string", "template_string", "regex",
	"parenthesized_expression", "array", "unary_expression", "update_expression", "new_expression", "await_expression",
	"import", "meta_property", "jsx_opening_element", "jsx_self_closing_element",
}

// startsAsScriptExpression checks the places where a statement may stand too.
func startsAsScriptExpression(at landing) bool {
	start := at.opened(at.old)
	holder := start.Parent().Kind()
	if start.Kind() != "expression_statement" && holder != "arrow_function" && holder != "export_statement" {
		return true
	}
	first := leftmost(at.now)
	// A string alone is a directive, as "use strict" is, and `let[0]` starts a declaration.
	directive := first == at.now && first.Kind() == "string" && start.Kind() == "expression_statement"
	return slices.Contains(scriptOpeners, first.Kind()) && !directive && first.Text() != "let"
}

// staysApart checks the statements above and below, from which only a line break may part the condition.
func staysApart(at landing) bool {
	if followsOpenStatement(at.reader, at.old) && !at.separated && continues(at.now.Text()) {
		return false
	}
	// The old end may be what kept the next line from continuing it, as `x++` does before `(`.
	return at.sameEnd || !continues(at.following)
}

// continues reports whether a text may be read as going on with an expression before it.
func continues(s string) bool {
	return s != "" && !inWord(s[0]) && !strings.ContainsRune(`!~'"#@{}]),;:?`, rune(s[0]))
}

// followsOpenStatement reports whether an expression starts a statement, and the one above may lack its semicolon.
func followsOpenStatement(l reader, expr node) bool {
	start := l.opened(expr)
	list, above := l.role(start.Parent()), start.Prev()
	if start.Kind() != "expression_statement" || list != block && list != arm || above.Slot() == "value" {
		return false
	}
	for above.Exists() && !strings.HasSuffix(above.Text(), ";") {
		switch above.Kind() {
		case "statement_block", "switch_statement", "try_statement", "function_declaration", "class_declaration":
			return false
		case "if_statement", "else_clause", "for_statement", "for_in_statement", "while_statement":
			above = above.Last()
		default:
			return true
		}
	}
	return false
}

// endsForHeader reports whether the operator `in` would be taken for that of a `for … in`.
func endsForHeader(at landing) bool {
	return at.inHeader(at.old, func(n node) bool { return n.Slot() == "initializer" }) &&
		at.exposes(at.now, func(n node) bool { return n.Kind() == "binary_expression" && n.Operator().Kind() == "in" })
}

// formsTypeArguments reports whether two items of a list would read as a generic call, as in `f(a < b, c > (d))`.
func formsTypeArguments(at landing) bool {
	item := at.old
	if item.Parent().Kind() == "argument" {
		item = item.Parent()
	}
	if at.role(item.Parent()) != group {
		return false
	}
	opens := func(n node) bool { return at.comparison(n).operator == "<" }
	closes := func(n node) bool {
		return at.comparison(n).operator == ">" && !inWord(n.Last().Text()[0])
	}
	for other := range item.Parent().Children() {
		first, second := other, at.now
		if other.Span().Start > item.Span().Start {
			first, second = at.now, other
		}
		if other != item && at.exposes(first, opens) && at.exposes(second, closes) {
			return true
		}
	}
	return false
}

// landsInCSharp is the check of C#.
func landsInCSharp(at landing) bool { return !formsTypeArguments(at) }

// rustOpeners are the kinds of expression that do not end a statement when they stand at its start, as a block does.
var rustOpeners = []string{
	"identifier", "type_identifier", "self", "crate", "super", "bracketed_type", "scoped_identifier",
	"integer_literal", "float_literal", "char_literal", "string_literal", "raw_string_literal", "boolean_literal",
	"parenthesized_expression", "tuple_expression", "array_expression", "unary_expression", "reference_expression",
}

// landsInRust is the check of Rust.
func landsInRust(at landing) bool {
	isStruct := func(n node) bool { return n.Kind() == "struct_expression" }
	if at.inHeader(at.old, beforeRustBlock) && at.exposes(at.now, isStruct) {
		return false // its brace would open the block
	}
	start := at.opened(at.old)
	holder := start.Parent().Kind()
	if start.Kind() != "expression_statement" && holder != "block" && holder != "match_arm" {
		return true
	}
	first := leftmost(at.now)
	bracedMacro := first.Parent().Kind() == "macro_invocation" && strings.HasSuffix(first.Parent().Text(), "}")
	return slices.Contains(rustOpeners, first.Kind()) && !bracedMacro
}

// beforeRustBlock reports whether a node is the expression between a keyword such as `if` and its block.
func beforeRustBlock(n node) bool {
	switch n.Parent().Kind() {
	case "if_expression", "while_expression":
		return n.Slot() == "condition"
	case "match_expression", "for_expression":
		return n.Slot() == "value"
	}
	return false
}

// landsInC is the check of C. A call may be a macro, which splits its arguments at every comma outside round
// brackets, even that of `is_same<A, B>`.
func landsInC(at landing) bool {
	return at.role(at.opened(at.old).Parent()) != group || looseCommas(at.now.Text()) == looseCommas(at.old.Text())
}

// landsInCpp also minds that GCC takes `!!c` for the variable c itself, and binds a reference to that.
func landsInCpp(at landing) bool {
	operand, negations := at.unbracket(at.now), 0
	for at.connective(operand) == logic.Not {
		operand = at.unbracket(operand.Last())
		negations++
	}
	variable := negations > 0 && negations%2 == 0 && at.role(operand) != binary
	return landsInC(at) && (!variable || at.site(at.old).tested)
}

// looseCommas counts the commas outside round brackets and literals.
func looseCommas(code string) int {
	commas, depth := 0, 0
	for i := 0; i < len(code); i++ {
		switch code[i] {
		case '"', '\'':
			i = until(code, i+1, code[i:i+1]) - 1
		case '(':
			depth++
		case ')':
			depth--
		case ',':
			if depth == 0 {
				commas++
			}
		}
	}
	return commas
}

// endsInType reports whether an expression ends in a cast such as `as usize`. A `<` after that opens type arguments.
func (l reader) endsInType(expr node) bool {
	for n := expr; n.Exists() && n.Span().End == expr.Span().End; n = n.Last() {
		if l.role(n) == cast && (n.Child("as").Exists() || n.Child("satisfies").Exists()) {
			return true
		}
	}
	return false
}
