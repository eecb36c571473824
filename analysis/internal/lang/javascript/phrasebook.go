package javascript

import (
	_ "embed"
	"fmt"

	"github.com/boolsp/boolsp/analysis/internal/lang"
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
