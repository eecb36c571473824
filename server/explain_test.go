package server_test

import (
	"encoding/json"
	"errors"
	"io/fs"
	"os"
	"strings"
	"testing"

	"go.lsp.dev/uri"
)

// explain runs the command on the start of the document, with any further fields of its argument.
func (c *client) explain(fields string) int {
	return c.ask("workspace/executeCommand",
		`{"command": "boolsp.explain", "arguments": [{"uri": "untitled:a", "range": %s%s}]}`, onLine(0, 0, 0), fields)
}

// derivation returns the file that a command answers with, and its text.
func (c *client) derivation(id int) (uri.URI, string) {
	c.t.Helper()
	u := decode[struct{ URI uri.URI }](c.t, c.answer(id).Result).URI
	return u, string(must(os.ReadFile(u.FsPath())))
}

func TestExplainOpensADocument(t *testing.T) {
	c, _ := start(t, `{"window": {"showDocument": {"support": true}},
		"textDocument": {"codeAction": {"codeActionLiteralSupport": {"codeActionKind": {"valueSet": []}}}}}`)
	c.notify("workspace/didChangeConfiguration", `{"settings": {"boolsp": {"method": "hwang-direct"}}}`)
	c.open("go", program)
	actions := decode[[]struct {
		Title   string
		Command json.RawMessage
	}](t, c.call("textDocument/codeAction",
		document+`, "range": %s, "context": {"diagnostics": [], "only": ["boolsp.explain"]}}`,
		onLine(2, 18, 18)).Result)
	if len(actions) != 1 || actions[0].Title != "Explain step by step" {
		t.Fatalf("the actions are %s", actions)
	}
	running := c.ask("workspace/executeCommand", "%s", actions[0].Command)
	show := c.receive("window/showDocument")
	c.reply(show, `{"success": true}`)
	u, text := c.derivation(running)
	c.expect(show.Params, `{"uri": %s, "takeFocus": true}`, quoted(string(u)))
	if !strings.Contains(text, "Simple Table") {
		t.Errorf("the derivation is\n%s", text)
	}

	c.change(2, onLine(0, 0, 0), " ")
	c.expectError(c.call("workspace/executeCommand", "%s", actions[0].Command), -32801)

	c.call("shutdown", `null`)
	c.notify("exit", `null`)
	if err := <-c.stopped; err != nil {
		t.Error(err)
	}
	if _, err := os.Stat(u.FsPath()); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("after the exit the file gives %v", err)
	}
}

func TestExplainInAClientThatOnlyAppliesEdits(t *testing.T) {
	c, _ := start(t, `{"workspace": {"applyEdit": true}}`)
	c.open("bool", "f = ab + a'c")
	running := c.explain(`, "method": "prasad", "form": "pos"`)
	edit := c.receive("workspace/applyEdit")
	c.reply(edit, `{"applied": true}`)
	u, text := c.derivation(running)
	c.expect(edit.Params, `{"edit": {"changes": {%s: [{"range": %s, "newText": %q}]}}}`,
		quoted(string(u)), onLine(0, 0, 1), text[:1])
	if !strings.Contains(text, "Prasad") || !strings.Contains(text, "(a + c)(a' + b)") {
		t.Errorf("the derivation is\n%s", text)
	}
}

func TestExplainInABareClient(t *testing.T) {
	c, _ := start(t, bare)
	c.open("bool", "f = ab + a'c")
	u, _ := c.derivation(c.explain(""))
	c.expect(c.receive("window/showMessage").Params, `{"type": 3, "message": %s}`,
		quoted("boolsp has written the derivation to "+u.FsPath()))
	for _, fields := range []string{`, "method": "guess"`, `, "form": "nand"`} {
		c.expectError(c.answer(c.explain(fields)), -32602)
	}
}

const wide = "f = x1 x2 + x3 x4 + x5 x6 + x7 x8 + x9 x10 + x11 x12 + x13 x14 + x15 x16 + x17 x18"

func TestExplainNamesALimit(t *testing.T) {
	c, _ := start(t, bare)
	c.open("bool", wide)
	c.expect(c.answer(c.explain(`, "method": "vekm"`)).Result, `null`)
	c.expect(c.receive("window/showMessage").Params, `{"type": 1, "message": %s}`, quoted(
		"boolsp cannot explain this: it is too large for the method vekm: it has more than 16 variables, the limit; set the method to auto"))
}

func TestMethodSetting(t *testing.T) {
	c, _ := start(t, rich)
	c.open("bool", "f = ab + a'c + bc")
	c.notify("workspace/didChangeConfiguration", `{"settings": {"boolsp": {"method": "vekm"}}}`)
	c.notify("workspace/didChangeConfiguration", `{"settings": {"boolsp": {"method": "guess"}}}`)
	got := string(c.receive("window/showMessage").Params)
	if !strings.Contains(got, `takes one of \"auto\", \"exact\"`) {
		t.Errorf("got the message %s", got)
	}
	if got := c.hover(0, 0); !strings.Contains(got, "**SOP, best found** (2 terms, 4 literals, by vekm)") {
		t.Errorf("the hover is %s", got)
	}
	actions := string(c.call("textDocument/codeAction",
		document+`, "range": %s, "context": {"diagnostics": [], "only": ["refactor"]}}`, onLine(0, 0, 0)).Result)
	if !strings.Contains(actions, "not a proven minimal SOP") || strings.Contains(actions, "as minimal") {
		t.Errorf("the rewrites are %s", actions)
	}

	c.change(2, onLine(0, 0, 17), wide)
	if got := c.hover(0, 0); !strings.Contains(got, "more than 16 variables") || !strings.Contains(got, "auto") {
		t.Errorf("past the limit the hover is %s", got)
	}
}
