package python

import (
	_ "embed"

	"github.com/boolsp/boolsp/analysis/internal/lang"
	"github.com/boolsp/boolsp/analysis/internal/lang/lower"
)

//go:embed test.tmpl
var testTemplate string

var phrasebook = &lang.Phrasebook{
	Frame:   "def f():\n    if (%s):\n        pass\n",
	Declare: "%s = %s", OneOf: "%s in (%s)", Separator: ", ",
	Return: "return", Continue: "continue", ElseIf: "elif %s:", Idle: "pass",
	Indents: true, Chains: true,
	Test: testTemplate, Bool: "bool", Integer: "int", Float: "float", String: "str",
}

var statementKinds = lower.StatementKinds{
	Else: "else_clause", Loops: lower.Kinds{"for_statement", "while_statement"},
}
