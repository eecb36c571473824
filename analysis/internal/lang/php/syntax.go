package php

import (
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/lang/lower"
	"github.com/boolsp/boolsp/analysis/internal/lang/treesitter"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// Syntax is that of PHP, with the HTML around it.
var Syntax = &treesitter.Syntax{
	Grammar:    grammar,
	Statements: []string{"*_statement", "*_definition", "*_declaration", "declaration_list", "colon_block"},
	Markup:     []string{"text", "php_tag", "text_interpolation"},
	Inspect:    inspect,
}

func inspect(p *treesitter.Patcher, n node) {
	switch {
	case n.Kind() == "<>":
		p.Write(n.Span().Start, "!=")
	case !n.Parent().Exists():
		doubtBlade(p, n.Tree())
	case n.Slot() == "body" && n.IsStatement() && !blocks.Has(n):
		// In `if ($a) ?>text<?php f();` the closing tag is an empty body, and f runs in any case.
		head := text.Span{Start: max(n.Parent().Span().Start, n.Prev().Span().End), End: n.Span().Start}
		before, _, closes := strings.Cut(text.Of(p.Source, head), "?>")
		if closes && !n.Prev().IsStatement() && !strings.Contains(before, ":") {
			p.Gap(n.Parent().Span(), "a closing tag is the body of this statement")
		}
	}
}

// bladeDirective matches a condition of Laravel's templates, to the end of its line. To PHP that is plain text.
var bladeDirective = text.Pattern(`\B@(?:if|elseif|unless|while)\s*\([^\r\n]*`)

func doubtBlade(p *treesitter.Patcher, tree *treesitter.Tree) {
	for _, markup := range tree.Markup {
		for _, match := range bladeDirective().FindAllStringIndex(text.Of(p.Source, markup), -1) {
			line := text.Shifted(text.Span{Start: match[0], End: match[1]}, markup.Start)
			p.Doubt(line, "boolsp does not read Blade's directives")
		}
	}
}

// Obscure minds that `print` and `yield` bind more tightly than `and` and `or`. The grammar gives them all that
// follows.
func (d *dialect) Obscure(condition node, atoms []node) string {
	prefixes := lower.Kinds{"print_intrinsic", "yield_expression"}
	holder := condition.Parent()
	if holder.Kind() == "array_element_initializer" {
		holder = holder.Parent()
	}
	if prefixes.Has(holder) && d.Exposes(condition, isWord) {
		return lower.Misgrouped
	}
	for _, atom := range atoms {
		if d.Bracketed(atom) == atom && d.Exposes(atom, prefixes.Has) && d.Exposes(atom, isWord) {
			return lower.Misgrouped
		}
	}
	return ""
}

// isWord reports whether a node is an `and`, an `or` or an `xor`.
func isWord(n node) bool {
	return n.Kind() == "binary_expression" && lower.Is(n.Operator(), "and", "or", "xor")
}
