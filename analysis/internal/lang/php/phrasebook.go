package php

import (
	_ "embed"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/lang"
	"github.com/boolsp/boolsp/analysis/internal/lang/lower"
	"github.com/boolsp/boolsp/analysis/internal/lang/spelled"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

//go:embed test.tmpl
var testTemplate string

var phrasebook = &lang.Phrasebook{
	Frame:   "<?php\nfunction f() {\nif (%s) {\n}\n}\n",
	Declare: "%s = (%s);", Sigil: "$",
	Return: "return;", MayReturn: mayReturn, Continue: "continue;", ElseIf: "elseif (%s)",
	Test: testTemplate, Bool: "bool", Integer: "int", Float: "float", String: "string",
}

var resultType = text.Pattern(`\)\s*:\s*(\S+)`)

// mayReturn reports whether a function has no type for its result, or `void`. Any other refuses a bare `return`.
func mayReturn(function string) bool {
	head, _, _ := strings.Cut(function, "{")
	written := resultType().FindStringSubmatch(head)
	return written == nil || written[1] == "void"
}

var statementKinds = lower.StatementKinds{
	Else: "else_clause", Then: "body", Loops: lower.Kinds{"while_statement", "for_statement", "foreach_statement"},
	// A block is no scope, so only labels and declarations count.
	Undeclaring: lower.Kinds{
		"expression_statement", "return_statement", "echo_statement", "if_statement", "for_statement",
		"foreach_statement", "while_statement", "break_statement", "continue_statement",
	},
}

var shapes = lower.UsualShapes{
	Return: "return_statement", Wrappers: lower.Kinds{"else_clause"}, Blocks: blocks,
}

// shapeOf minds that an `elseif` is followed by its own alternative.
func shapeOf(n node) lower.Shape {
	test, then := n.Field("condition"), n.Field("body")
	switch n.Kind() {
	case "if_statement", "else_if_clause":
		rest := alternativeOf(n)
		return lower.Shape{Form: spelled.If, A: test, B: then, C: rest, HasElse: rest.Exists()}
	case "else_clause":
		if then.Kind() == "if_statement" {
			return shapeOf(then)
		}
	case "conditional_expression":
		if then.Exists() {
			return lower.Shape{Form: spelled.Choice, A: test, B: then, C: n.Field("alternative")}
		}
	case "expression_statement":
		if write := n.First(); write.Kind() == "assignment_expression" && write.First().Kind() == "variable_name" {
			return lower.Shape{Form: spelled.Assign, A: write.First(), B: write.Last()}
		}
	}
	return shapes.Of(n)
}

// alternativeOf returns the clause that follows the first branch of an `if` or an `elseif`.
func alternativeOf(n node) node {
	if n.Kind() == "else_if_clause" {
		return n.Next()
	}
	return n.Field("alternative")
}
