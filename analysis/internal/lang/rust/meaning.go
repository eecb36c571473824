package rust

import (
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/lang/lower"
	"github.com/boolsp/boolsp/analysis/internal/lang/spelled"
)

// shapeOf minds that an `if` is an expression, and that the last expression of a function is what it returns.
func shapeOf(n node) lower.Shape {
	inner := n
	if lower.Is(n, "expression_statement", "else_clause") {
		inner = n.Last()
	}
	switch kind := inner.Kind(); {
	case kind == "if_expression" && !bindsNames(inner) && !configured(n):
		test, then, otherwise := inner.Field("condition"), inner.Field("consequence"), inner.Field("alternative")
		if isChoice(inner) && n.Kind() != "expression_statement" {
			return lower.Shape{Form: spelled.Choice, A: test, B: then, C: otherwise}
		}
		return lower.Shape{Form: spelled.If, A: test, B: then, C: otherwise, HasElse: otherwise.Exists()}
	case kind == "block" && isPlainValue(soleExpression(inner)):
		return lower.Shape{Form: spelled.Bracket, A: inner.First()}
	case kind == "block" && inner.Size() <= maxBlock:
		return lower.Shape{Form: spelled.Block, Body: lower.Children(inner)}
	case kind == "return_expression" && inner.First().Exists():
		return lower.Shape{Form: spelled.Return, A: inner.First()}
	case kind == "assignment_expression" && inner.First().Kind() == "identifier":
		return lower.Shape{Form: spelled.Assign, A: inner.First(), B: inner.Last()}
	}
	return lower.Shape{}
}

// maxBlock is the most nodes of a block that may be a part of a formula.
const maxBlock = 400

// isResult reports whether a node is the last expression of a function.
func isResult(n node) bool {
	return n == n.Parent().Last() && n.Parent().Slot() == "body" && n.Parent().Parent().Kind() == "function_item" &&
		isPlainValue(n)
}

func bindsNames(branching node) bool {
	return lower.Contains(branching.Field("condition"), func(part node) bool { return part.Kind() == "let_condition" })
}

// isChoice reports whether each branch of an `if` is a plain value.
func isChoice(n node) bool {
	otherwise := n.Field("alternative").Last()
	return isPlainValue(soleExpression(n.Field("consequence"))) &&
		(isPlainValue(soleExpression(otherwise)) || otherwise.Kind() == "if_expression" && isChoice(otherwise))
}

func isPlainValue(n node) bool {
	return lower.Is(n, "boolean_literal", "identifier", "binary_expression", "unary_expression", "call_expression",
		"field_expression", "index_expression", "parenthesized_expression")
}

func definesOperator(function node) bool {
	return slices.Contains([]string{"eq", "ne", "lt", "le", "gt", "ge"}, function.Field("name").Text())
}
