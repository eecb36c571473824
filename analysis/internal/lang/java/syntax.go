package java

import "github.com/boolsp/boolsp/analysis/internal/lang/treesitter"

// Syntax is that of Java.
var Syntax = &treesitter.Syntax{
	Grammar:    grammar,
	Statements: []string{"*_statement", "*_declaration", "*block", "*_body", "switch_rule"},
	Isolation: &treesitter.Isolation{
		Lexicon: lexicon,
		Frames:  []string{"class C { void f() { %s } }", "class C { %s }", "%s"},
	},
	Inspect: inspect,
}
