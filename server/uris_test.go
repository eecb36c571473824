package server_test

import (
	"encoding/json"
	"fmt"
	"regexp"
	"strings"
	"testing"
)

// oddURIs are spelled otherwise by the protocol library, or refused by it. None names a host.
var oddURIs = []string{
	"file://",
	"file:///boolsp-test/a+b@c,d=e(f).bool",
	"file:///boolsp-test/caf%c3%a9.bool",
	"file:///boolsp-test/caf%e9.bool",
	"file:///boolsp-test/café.bool",
	"file:///C:/boolsp-test/a.bool",
	"file:/boolsp-test/short.bool",
	"fugitive:///boolsp-test/.git//0/a b+c.bool",
	"fugitive:///boolsp-test/.git//0/a%20b+c.bool",
	"fugitive:////boolsp-test/.git//0/a.bool",
	"zipfile:///boolsp-test/a.zip::100%.bool",
	`git:/boolsp-test/a.bool?{"ref":"~"}#`,
	"untitled:\x01\U000E0001",
	"boolsp-verbatim:61",
}

// expectOnlyURI checks that some JSON has the given URI, as a member "uri" or the key of a change, and no other.
func (c *client) expectOnlyURI(what string, got json.RawMessage, want string) {
	c.t.Helper()
	found := regexp.MustCompile(`(?:"uri":|"changes":\{)("(?:[^"\\]|\\.)*")`).FindAllSubmatch(got, -1)
	if len(found) == 0 {
		c.t.Errorf("%s of %q has no URI: %s", what, want, got)
	}
	for _, match := range found {
		if uri := decode[string](c.t, match[1]); uri != want {
			c.t.Errorf("%s has the URI %q, want %q", what, uri, want)
		}
	}
}

func (c *client) openOdd(uri, text string) {
	c.notify("textDocument/didOpen", `{"textDocument": {"uri": %s, "languageId": "bool", "version": 1, "text": %s}}`,
		quoted(uri), quoted(text))
}

func TestURIsComeBackAsTheyWereSent(t *testing.T) {
	for name, capabilities := range map[string]string{"bare": bare, "rich": rich} {
		t.Run(name, func(t *testing.T) {
			c, _ := start(t, capabilities)
			// All are open at once, and each has its own variable, so that no two can be taken for one.
			for i, uri := range oddURIs {
				c.openOdd(uri, fmt.Sprintf("vars x%d, b\nf = x%[1]d + x%[1]d b\n", i))
				if capabilities == bare {
					c.expectOnlyURI("the diagnostics", c.receive("textDocument/publishDiagnostics").Params, uri)
				}
			}
			methods := []string{"codeAction", "codeLens", "definition", "references", "rename", "documentSymbol"}
			if capabilities == rich {
				methods = append(methods, "diagnostic")
			}
			for i, uri := range oddURIs {
				for _, method := range methods {
					answer := c.call("textDocument/"+method, `{"textDocument": {"uri": %s}, "range": %s, "newName": "n",
						"position": {"line": 1, "character": 4},
						"context": {"diagnostics": [], "includeDeclaration": true}}`,
						quoted(uri), onLine(1, 4, 4))
					c.expectOnlyURI(method, answer.Result, uri)
				}
				table := c.call("workspace/executeCommand",
					`{"command": "boolsp.table", "arguments": [{"uri": %s, "range": %s}]}`,
					quoted(uri), onLine(1, 4, 4))
				if !strings.Contains(string(table.Result), fmt.Sprintf("x%d ", i)) {
					t.Errorf("the table of %q is %s", uri, table.Result)
				}
			}
		})
	}
}

func TestURIsSurviveTheApplyCommandAndClosing(t *testing.T) {
	for name, capabilities := range map[string]string{
		"changes":          bare,
		"document changes": `{"workspace": {"workspaceEdit": {"documentChanges": true}}}`,
	} {
		t.Run(name, func(t *testing.T) {
			c, _ := start(t, capabilities)
			for _, uri := range oddURIs {
				c.openOdd(uri, "a + ab")
				c.expectPushed("redundant-term:2")
				actions := c.call("textDocument/codeAction",
					`{"textDocument": {"uri": %s}, "range": %s, "context": {"diagnostics": []}}`,
					quoted(uri), onLine(0, 4, 4))
				c.ask("workspace/executeCommand", "%s", decode[[]json.RawMessage](t, actions.Result)[0])
				edit := c.receive("workspace/applyEdit")
				c.expectOnlyURI("the edit", edit.Params, uri)
				c.reply(edit, `{"applied": true}`)
				c.notify("textDocument/didClose", `{"textDocument": {"uri": %s}}`, quoted(uri))
				c.expectOnlyURI("the last diagnostics", c.receive("textDocument/publishDiagnostics").Params, uri)
			}
		})
	}
}

func TestAFileIsFoundUnderAnotherSpelling(t *testing.T) {
	c, _ := start(t, bare)
	const opened = "file:///boolsp-test/a+b.bool"
	c.openAt(opened, "bool", "a")
	c.expectPushed("")
	c.changeAt("file:///boolsp-test/a%2Bb.bool", 2, onLine(0, 1, 1), " + ab")
	c.expectOnlyURI("the diagnostics", c.receive("textDocument/publishDiagnostics").Params, opened)
}

func TestAChangeWithANullRangeReplacesTheText(t *testing.T) {
	c, _ := start(t, rich)
	c.open("bool", "first + line\n")
	for i, change := range []string{
		`{"range": null, "text": "a + b"}`,
		`{"text": "a + b", "range": null, "rangeLength": null}`,
		`{"range": null, "text": "a + c"}, {"range": ` + onLine(0, 4, 5) + `, "rangeLength": null, "text": "b"}`,
	} {
		c.notify("textDocument/didChange",
			`{"textDocument": {"uri": "untitled:a", "version": %d}, "contentChanges": [%s]}`, 2+i, change)
		hover := c.call("textDocument/hover", document+`, "position": {"line": 0, "character": 0}}`).Result
		c.expect(decode[struct{ Range json.RawMessage }](t, hover).Range, "%s", onLine(0, 0, 5))
		if got := c.hover(1, 0) + c.hover(0, 0); strings.Contains(got, "first") || !strings.Contains(got, "`a + b`") {
			t.Errorf("after %s the hover is %q", change, got)
		}
	}
}
