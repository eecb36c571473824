package python

import "github.com/boolsp/boolsp/analysis/internal/lang/treesitter"

// Syntax is that of Python.
var Syntax = &treesitter.Syntax{
	Grammar:    grammar,
	Statements: []string{"*_statement", "*_definition", "block"},
}
