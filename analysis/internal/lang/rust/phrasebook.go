package rust

import (
	_ "embed"

	"github.com/boolsp/boolsp/analysis/internal/lang"
)

//go:embed test.tmpl
var testTemplate string

var phrasebook = &lang.Phrasebook{
	Frame:   "fn f() {\nif (%s) {\n}\n}\n",
	Declare: "let %s = %s;", OneOf: "matches!(%s, %s)", Separator: " | ",
	Return: "return;", Continue: "continue;", ElseIf: "else if %s",
	Characters: true,
	Test:       testTemplate, Bool: "bool", Integer: "i64", Float: "f64", String: "&str",
}
