package csharp

import "github.com/boolsp/boolsp/analysis/internal/lang/treesitter"

// Syntax is that of C#.
var Syntax = &treesitter.Syntax{
	Grammar:    grammar,
	Statements: []string{"*_statement", "*_declaration", "block", "declaration_list", "switch_body", "using_directive"},
	Prepare:    prepare,
	Isolation: &treesitter.Isolation{
		Lexicon: lexicon,
		Frames:  []string{"class C { void F() { %s } }", "class C { %s }", "%s"},
	},
	Inspect: inspect,
}
