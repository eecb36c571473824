package rust

import (
	_ "embed"

	"github.com/boolsp/boolsp/analysis/internal/lang"
	"github.com/boolsp/boolsp/analysis/internal/lang/lower"
)

//go:embed test.tmpl
var testTemplate string

var phrasebook = &lang.Phrasebook{
	Frame:   "fn f() {\nif (%s) {\n}\n}\n",
	Declare: "let %s = %s;", OneOf: "matches!(%s, %s)", Separator: " | ",
	Pattern: lang.PatternOf(`matches!\(\s*`, `\s*,\s*`, `\s*\|\s*`, `\s*\)`),
	Return:  "return;", Continue: "continue;", ElseIf: "else if %s",
	Characters: true,
	Test:       testTemplate, Bool: "bool", Integer: "i64", Float: "f64", String: "&str",
}

var statementKinds = lower.StatementKinds{
	Else: "else_clause", Wrapper: "expression_statement", Attributes: lower.Kinds{"attribute_item"},
	Loops:       lower.Kinds{"for_expression", "while_expression", "loop_expression"},
	Undeclaring: lower.Kinds{"expression_statement", "call_expression"},
}
