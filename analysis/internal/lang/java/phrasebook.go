package java

import (
	_ "embed"

	"github.com/boolsp/boolsp/analysis/internal/lang"
)

//go:embed test.tmpl
var testTemplate string

var phrasebook = &lang.Phrasebook{
	Frame:   "class C {\nvoid f() {\nif (%s) {\n}\n}\n}\n",
	Declare: "boolean %s = %s;", Return: "return;", Continue: "continue;", ElseIf: "else if (%s)",
	Characters: true,
	Test:       testTemplate, Bool: "boolean", Integer: "long", Float: "double",
}
