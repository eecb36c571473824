package server_test

import (
	"encoding/json"
	"os"
	"strings"
	"testing"

	"go.lsp.dev/uri"
)

func TestALensExplainsTheFormThatItNames(t *testing.T) {
	c, _ := start(t, bare)
	c.open("bool", "f = (a + b)(a' + c)\ng = ab + a'c\n")
	type lens struct {
		Command struct {
			Title     string
			Arguments []json.RawMessage
		}
	}
	lenses := decode[[]lens](t, c.call("textDocument/codeLens", document+`}`).Result)
	for i, want := range []struct{ title, answer string }{
		{"minimal POS", "(a + b)(a' + c)"},
		{"minimal SOP", "a'c + ab"},
	} {
		command := lenses[i].Command
		const explain = `{"command": "boolsp.explain", "arguments": [%s]}`
		result := c.call("workspace/executeCommand", explain, command.Arguments[0]).Result
		derivation, err := os.ReadFile(decode[struct{ URI uri.URI }](t, result).URI.FsPath())
		if err != nil {
			t.Fatal(err)
		}
		page := string(derivation)
		derived := strings.Contains(page, want.title) && strings.Contains(page, want.answer)
		if !strings.HasSuffix(command.Title, want.title) || !derived {
			t.Errorf("the lens %q opens\n%s", command.Title, page)
		}
	}
}
