package golang

import (
	_ "embed"

	"github.com/boolsp/boolsp/analysis/internal/lang"
)

//go:embed test.tmpl
var testTemplate string

var phrasebook = &lang.Phrasebook{
	Frame:   "package p\n\nfunc _() {\nif (%s) {\n}\n}\n",
	Declare: "%s := %s", Return: "return", Continue: "continue", ElseIf: "else if %s",
	Characters: true,
	Test:       testTemplate, Bool: "bool", Integer: "int64", Float: "float64", String: "string",
}
