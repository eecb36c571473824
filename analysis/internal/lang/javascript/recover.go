package javascript

import (
	"github.com/boolsp/boolsp/analysis/internal/lang/treesitter"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// prepareTypeScript spares the commonest `!`, that of `a!.b`, a second parse.
func prepareTypeScript(p *treesitter.Patcher) { p.BlankBeforeMember("!") }

// inspectTypeScript mends the postfix operators that the grammar binds too loosely: it reads `a && x!` as `(a && x)!`,
// and `a && x as T` as `(a && x) as T`.
func inspectTypeScript(p *treesitter.Patcher, n treesitter.Node) {
	var bindsLoosely func(treesitter.Node) bool
	switch n.Kind() {
	case "non_null_expression":
		bindsLoosely = isPrefixOrInfix
	case "as_expression", "satisfies_expression":
		bindsLoosely = isBelowRelational
	default:
		return
	}
	operand := n.First()
	if !bindsLoosely(operand) {
		return
	}
	for bindsLoosely(operand) {
		operand = operand.Last()
	}
	p.Unwrap(text.Span{Start: operand.Span().Start, End: n.Span().End}, operand.Span(), n.Kind())
}

func isPrefixOrInfix(n treesitter.Node) bool {
	switch n.Kind() {
	case "binary_expression", "unary_expression", "await_expression", "ternary_expression":
		return true
	}
	return false
}

func isBelowRelational(n treesitter.Node) bool {
	if n.Kind() != "binary_expression" {
		return false
	}
	switch n.Operator().Kind() {
	case "??", "||", "&&", "|", "^", "&", "==", "!=", "===", "!==":
		return true
	}
	return false
}
