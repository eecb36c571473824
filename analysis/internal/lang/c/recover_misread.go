package c

import (
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/lang/treesitter"
)

// inspectC finds the places where the grammar, which cannot know what names are types, has guessed wrongly.
func inspectC(p *treesitter.Patcher, n treesitter.Node) {
	switch n.Kind() {
	case "cast_expression":
		p.UnwrapFalseCast(n, n.Field("type"), "parenthesized_expression")
	case "identifier", "type_identifier", "field_identifier":
		// The grammar reserves no words.
		switch n.Text() {
		case "if", "else", "while", "for", "return", "switch":
			p.Misread(n)
		}
	}
}

func inspectCpp(p *treesitter.Patcher, n treesitter.Node) {
	inspectC(p, n)
	switch n.Kind() {
	case "template_argument_list":
		inspectTemplate(p, n)
	case "reference_declarator":
		inspectReference(p, n)
	case "identifier", "type_identifier":
		if word := n.Text(); word == "and" || word == "or" || word == "not" {
			p.Misread(n)
		}
	}
}

// inspectTemplate mends `u < 1 && v > (w)` when it is read as a call of `u<1 && v>`.
func inspectTemplate(p *treesitter.Patcher, list treesitter.Node) {
	junction := list.First()
	for junction.Exists() && !junction.IsJunction() {
		junction = junction.Next()
	}
	if !junction.Exists() {
		return
	}
	opener := list.Span().Start
	spaced := opener > 0 && p.Source[opener-1] == ' ' && p.Source[opener+1] <= ' '
	leftmost := junction
	for leftmost.IsJunction() {
		leftmost = leftmost.First()
	}
	// Nobody writes a template with a space on both sides of its bracket, or with `1 && …` as its argument.
	if spaced || leftmost.Kind() == "number_literal" {
		p.Substitute(list.Operator(), ">")
	}
}

// inspectReference mends `a && f(b);` and `bool c(a && b);` when they are read as declarations within a function.
// A reference that is declared there has an initializer.
func inspectReference(p *treesitter.Patcher, declarator treesitter.Node) {
	operator, declaration := declarator.Operator(), declarator.Parent()
	if operator.Kind() != "&&" || declaration.Field("type").Span().Start != declaration.Span().Start {
		return
	}
	if declaration.Kind() == "parameter_declaration" {
		declaration = declaration.Parent().Parent().Parent()
	}
	if declaration.Kind() == "declaration" && !declaration.Field("value").Exists() && withinFunction(declaration) {
		p.Substitute(operator, "||")
	}
}

func withinFunction(statement treesitter.Node) bool {
	holder := statement.Parent()
	for strings.HasPrefix(holder.Kind(), "preproc_") {
		holder = holder.Parent()
	}
	return strings.HasSuffix(holder.Kind(), "_statement")
}
