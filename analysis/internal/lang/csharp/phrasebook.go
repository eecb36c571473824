package csharp

import (
	_ "embed"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/lang"
	"github.com/boolsp/boolsp/analysis/internal/lang/lower"
)

//go:embed test.tmpl
var testTemplate string

var phrasebook = &lang.Phrasebook{
	Frame:   "class C {\nvoid F() {\nif (%s) {\n}\n}\n}\n",
	Declare: "bool %s = %s;", Return: "return;", Continue: "continue;", ElseIf: "else if (%s)",
	Pattern: lang.PatternOf("", `\s+is\s+`, `\s+or\s+`, ""),
	// An iterator ends with `yield break`.
	MayReturn:  func(function string) bool { return !strings.Contains(function, "yield") },
	Characters: true,
	Test:       testTemplate, Bool: "bool", Integer: "long", Float: "double", String: "string",
}

var statementKinds = lower.StatementKinds{
	Loops: lower.Kinds{"for_statement", "foreach_statement", "while_statement"},
	Undeclaring: lower.Kinds{
		"expression_statement", "return_statement", "if_statement", "for_statement", "while_statement",
	},
}
