package javascript

import (
	_ "embed"
	"fmt"

	"github.com/boolsp/boolsp/analysis/internal/lang"
	"github.com/boolsp/boolsp/analysis/internal/lang/lower"
)

//go:embed test.tmpl
var testTemplate string

func phrasebook(typed bool) *lang.Phrasebook {
	return &lang.Phrasebook{
		Frame:   "async function f() {\nif (%s) {\n}\n}\n",
		Declare: "const %s = %s;", Return: "return;", Continue: "continue;", ElseIf: "else if (%s)",
		Test: fmt.Sprintf("{{$typed := %t}}", typed) + testTemplate,
		Bool: "boolean", Integer: "number", Float: "number", String: "string",
	}
}

var statementKinds = lower.StatementKinds{
	Else:  "else_clause",
	Loops: lower.Kinds{"for_statement", "for_in_statement", "while_statement"},
	Undeclaring: lower.Kinds{
		"expression_statement", "return_statement", "if_statement", "for_statement", "while_statement",
	},
}
