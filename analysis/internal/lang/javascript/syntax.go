package javascript

import "github.com/boolsp/boolsp/analysis/internal/lang/treesitter"

// The syntaxes of JavaScript, TypeScript, and TypeScript with JSX.
var (
	Syntax           = &treesitter.Syntax{Grammar: grammar, Statements: statements}
	SyntaxTypeScript = typedSyntax(grammarTypeScript)
	SyntaxTSX        = typedSyntax(grammarTSX)
)

var statements = []string{"*_statement", "*_declaration", "*_definition", "*_signature", "statement_block", "*_body"}

func typedSyntax(grammar treesitter.Grammar) *treesitter.Syntax {
	return &treesitter.Syntax{
		Grammar:    grammar,
		Statements: statements,
		Prepare:    prepareTypeScript,
		Inspect:    inspectTypeScript,
	}
}
