package server_test

import (
	"fmt"
	"strings"
	"testing"
)

// In UTF-16 the first name is two units long.
const workbench = "# one\n# two\nvars 𝑥, b\nf=𝑥b' +\n  b\n"

func at(line, character int) string {
	return fmt.Sprintf(document+`, "position": {"line": %d, "character": %d}`, line, character)
}

func TestEditingABoolFile(t *testing.T) {
	c, _ := start(t, bare)
	c.open("bool", workbench)
	place := func(line, from, to int) string {
		return `{"uri": "untitled:a", "range": ` + onLine(line, from, to) + `}`
	}
	c.expect(c.call("textDocument/definition", "%s}", at(3, 4)).Result, `[%s]`, place(2, 9, 10))
	c.expect(c.call("textDocument/references", `%s, "context": {"includeDeclaration": false}}`, at(2, 9)).Result,
		`[%s, %s]`, place(3, 4, 5), place(4, 2, 3))
	c.expect(c.call("textDocument/documentHighlight", "%s}", at(3, 2)).Result,
		`[{"range": %s, "kind": 3}, {"range": %s, "kind": 2}]`, onLine(2, 5, 7), onLine(3, 2, 4))
	c.expect(c.call("textDocument/prepareRename", "%s}", at(3, 4)).Result, `%s`, onLine(3, 4, 5))
	c.expect(c.call("textDocument/prepareRename", "%s}", at(0, 3)).Result, `null`)
	c.expect(c.call("textDocument/rename", `%s, "newName": "en"}`, at(3, 2)).Result,
		`{"changes": {"untitled:a": [{"range": %s, "newText": "en"}, {"range": %s, "newText": "en "}]}}`,
		onLine(2, 5, 7), onLine(3, 2, 4))
	c.expectError(c.call("textDocument/rename", `%s, "newName": "b"}`, at(3, 2)), -32803)
	c.expect(c.call("textDocument/completion", "%s}", at(4, 3)).Result, `{"isIncomplete": true, "items": []}`)
	c.expect(c.call("textDocument/completion", "%s}", at(4, 1)).Result, `{"isIncomplete": true, "items": [
		{"label": "𝑥", "kind": 6, "sortText": "00000", "textEdit": {"range": %s, "newText": "𝑥"}},
		{"label": "b", "kind": 6, "sortText": "00001", "textEdit": {"range": %[1]s, "newText": "b"}}]}`,
		onLine(4, 1, 1))
	c.expect(c.call("textDocument/foldingRange", document+`}`).Result,
		`[{"startLine": 0, "endLine": 1, "kind": "comment"}, {"startLine": 3, "endLine": 4}]`)
	c.expect(c.call("textDocument/semanticTokens/full", document+`}`).Result,
		`{"data": [0,0,5,0,0, 1,0,5,0,0, 1,0,4,2,0, 0,5,2,6,1, 0,4,1,6,1, 1,0,1,1,1, 0,1,1,4,0, 0,1,2,6,0, 0,2,1,6,0, 0,1,1,4,0, 0,2,1,4,0, 1,2,1,6,0]}`)
	statement := `{"start": {"line": 3, "character": 0}, "end": {"line": 4, "character": 3}}`
	c.expect(c.call("textDocument/documentSymbol", document+`}`).Result,
		`[{"name": "𝑥", "kind": 13, "location": %s}, {"name": "b", "kind": 13, "location": %s},
		{"name": "f", "kind": 12, "location": {"uri": "untitled:a", "range": %s}}]`,
		place(2, 5, 7), place(2, 9, 10), statement)
	c.expect(c.call("textDocument/formatting", document+`, "options": {"tabSize": 4, "insertSpaces": true}}`).Result,
		`[{"range": {"start": {"line": 3, "character": 0}, "end": {"line": 5, "character": 0}}, "newText": "f = 𝑥b' +\n    b\n"}]`)
	c.expect(c.call("textDocument/codeLens", document+`}`).Result,
		`[{"range": %s, "command": {"command": "boolsp.explain",
		"title": "2 terms, 3 literals: not minimal; 2 terms, 2 literals are enough", "arguments": [{"uri": "untitled:a", "range": %[1]s, "version": 1}]}}]`, onLine(3, 0, 0))
}

func TestAProgramHasNoEditingFeatures(t *testing.T) {
	c, initialized := start(t, `{"textDocument": {"formatting": {"dynamicRegistration": true}}}`)
	if strings.Contains(string(initialized), "documentFormattingProvider") {
		t.Errorf("formatting is declared for every document: %s", initialized)
	}
	registration := c.receive("client/registerCapability")
	c.expect(registration.Params, `{"registrations": [{"id": "formatting", "method": "textDocument/formatting",
		"registerOptions": {"documentSelector": [{"language": "bool"}, {"pattern": "**/*.bool"}]}}]}`)
	c.reply(registration, "null")
	c.open("go", program)
	methods := []string{"completion", "definition", "documentHighlight", "documentSymbol", "foldingRange", "codeLens"}
	for _, method := range methods {
		c.expect(c.call("textDocument/"+method, "%s}", at(2, 16)).Result, `[]`)
	}
	c.expect(c.call("textDocument/rename", `%s, "newName": "x"}`, at(2, 16)).Result, `null`)
}
