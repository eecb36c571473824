package java

import (
	_ "embed"

	"github.com/boolsp/boolsp/analysis/internal/lang"
	"github.com/boolsp/boolsp/analysis/internal/lang/lower"
)

//go:embed test.tmpl
var testTemplate string

var phrasebook = &lang.Phrasebook{
	Frame:   "class C {\nvoid f() {\nif (%s) {\n}\n}\n}\n",
	Declare: "boolean %s = %s;", Return: "return;", Continue: "continue;", ElseIf: "else if (%s)",
	Characters: true,
	Test:       testTemplate, Bool: "boolean", Integer: "long", Float: "double",
}

var statementKinds = lower.StatementKinds{
	Loops: lower.Kinds{"for_statement", "enhanced_for_statement", "while_statement"},
	Undeclaring: lower.Kinds{
		"expression_statement", "return_statement", "if_statement", "for_statement", "while_statement",
	},
}
