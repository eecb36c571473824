package java

import "github.com/boolsp/boolsp/analysis/internal/lang/treesitter"

// Syntax is that of Java.
var Syntax = &treesitter.Syntax{
	Grammar:    grammar,
	Statements: []string{"*_statement", "*_declaration", "*block", "*_body", "switch_rule"},
}
