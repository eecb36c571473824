package rust

import "github.com/boolsp/boolsp/analysis/internal/lang/treesitter"

// Syntax is that of Rust.
var Syntax = &treesitter.Syntax{
	Grammar:    grammar,
	Statements: []string{"*_statement", "*_item", "*_declaration", "*block", "*declaration_list", "match_arm"},
	Prepare:    prepare,
	Isolation:  &treesitter.Isolation{Lexicon: lexicon, Frames: []string{"fn f() { %s }"}},
	Inspect:    inspect,
}
