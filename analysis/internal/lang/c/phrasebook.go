package c

import (
	_ "embed"

	"github.com/boolsp/boolsp/analysis/internal/lang"
	"github.com/boolsp/boolsp/analysis/internal/lang/lower"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

//go:embed test.tmpl
var testTemplate string

func phrasebook(isCpp bool) *lang.Phrasebook {
	truthType := "_Bool"
	if isCpp {
		truthType = "bool"
	}
	return &lang.Phrasebook{
		Frame:   "void f(void) {\nif (%s) {\n}\n}\n",
		Declare: truthType + " %s = %s;", Return: "return;", Continue: "continue;", ElseIf: "else if (%s)",
		MayReturn:  func(function string) bool { return procedure().MatchString(function) },
		Characters: true, Destroys: isCpp,
		Test: testTemplate, Bool: "bool", Integer: "long long", Float: "double",
	}
}

var procedure = text.Pattern(`^(\w+\s+)*void\s+[\w:]+\s*\(`)

var statementKinds = lower.StatementKinds{
	Else:  "else_clause",
	Loops: lower.Kinds{"for_statement", "for_range_loop", "while_statement"},
	Undeclaring: lower.Kinds{
		"expression_statement", "return_statement", "if_statement", "for_statement", "while_statement",
	},
}
