package c

import "github.com/boolsp/boolsp/analysis/internal/lang/treesitter"

// The syntaxes of C and C++.
var (
	SyntaxC   = newSyntax(grammarC, prepareC, inspectC)
	SyntaxCpp = newSyntax(grammarCpp, prepareCpp, inspectCpp)
)

func newSyntax(
	grammar treesitter.Grammar, prepare func(*treesitter.Patcher), inspect func(*treesitter.Patcher, treesitter.Node),
) *treesitter.Syntax {
	return &treesitter.Syntax{
		Grammar: grammar,
		Statements: []string{
			"*_statement", "for_range_loop", "declaration", "field_declaration", "function_definition",
			"type_definition", "*declaration_list", "preproc_include", "preproc_def", "preproc_function_def",
			"preproc_call",
		},
		Prepare: prepare,
		Isolation: &treesitter.Isolation{
			Lexicon: fileLexicon,
			Frames:  []string{"void f() { %s }", "%s", "struct S { %s };"},
		},
		Inspect: inspect,
	}
}
