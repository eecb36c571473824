package javascript

import (
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/lang/lower"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// Lands checks the places where the language is stricter than its grammars.
func (d *dialect) Lands(at lower.Landing) bool {
	return startsAsExpression(at) && staysApart(at) && !d.endsForHeader(at) && !d.FormsTypeArguments(at, at.Old)
}

// openers are the kinds of expression that cannot be taken for the start of a block or a declaration.
var openers = lower.Kinds{
	"identifier", "this", "super", "number", "true", "false", "null", "undefined", "string", "template_string", "regex",
	"parenthesized_expression", "array", "unary_expression", "update_expression", "new_expression", "await_expression",
	"import", "meta_property", "jsx_opening_element", "jsx_self_closing_element",
}

// startsAsExpression checks the places where a statement may stand too.
func startsAsExpression(at lower.Landing) bool {
	start := lower.Opened(at.Old)
	if start.Kind() != "expression_statement" && !lower.Is(start.Parent(), "arrow_function", "export_statement") {
		return true
	}
	first := lower.Leftmost(at.Now)
	// A string alone is a directive, as "use strict" is, and `let[0]` starts a declaration.
	directive := first == at.Now && first.Kind() == "string" && start.Kind() == "expression_statement"
	return openers.Has(first) && !directive && first.Text() != "let"
}

// staysApart checks the statements above and below, from which only a line break may part the condition.
func staysApart(at lower.Landing) bool {
	if followsOpenStatement(at.Old) && !at.Separated && continues(at.Now.Text()) {
		return false
	}
	// The old end may be what kept the next line from continuing it, as `x++` does before `(`.
	return at.SameEnd || !continues(at.Following)
}

// continues reports whether a text may be read as going on with an expression before it.
func continues(s string) bool {
	return s != "" && !text.InIdentifier(s[0]) && !strings.ContainsRune(`!~'"#@{}]),;:?`, rune(s[0]))
}

// followsOpenStatement reports whether an expression starts a statement, and the one above may lack its semicolon.
func followsOpenStatement(expr node) bool {
	start := lower.Opened(expr)
	listed := lower.Is(start.Parent(), "program", "statement_block", "switch_case", "switch_default")
	above := start.Prev()
	if start.Kind() != "expression_statement" || !listed || above.Slot() == "value" {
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
func (d *dialect) endsForHeader(at lower.Landing) bool {
	isInitializer := func(n node) bool { return n.Slot() == "initializer" }
	isIn := func(n node) bool { return n.Kind() == "binary_expression" && n.Operator().Kind() == "in" }
	return d.InHeader(at.Old, isInitializer) && d.Exposes(at.Now, isIn)
}
