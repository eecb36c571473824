package server_test

import (
	"bytes"
	"cmp"
	"encoding/json"
	"slices"
	"strings"
	"testing"
)

const resolving = `{"codeActionLiteralSupport": {"codeActionKind": {"valueSet": [""]}},
	"dataSupport": true, "resolveSupport": {"properties": ["edit"]}}`

type listedAction struct {
	Title      string
	Edit, Data json.RawMessage
}

// actionsAtTop lists the actions on the first line, each also as it was sent.
func (c *client) actionsAtTop(context string) (actions []listedAction, sent []json.RawMessage) {
	c.t.Helper()
	result := c.call("textDocument/codeAction", `{"textDocument": {"uri": "untitled:a"}, "range": %s, "context": %s}`,
		onLine(0, 7, 7), context).Result
	if err := cmp.Or(json.Unmarshal(result, &actions), json.Unmarshal(result, &sent)); err != nil {
		c.t.Fatal(err)
	}
	return actions, sent
}

// unresolved returns the action with a title, which must have no edit yet.
func (c *client) unresolved(title string) json.RawMessage {
	c.t.Helper()
	actions, sent := c.actionsAtTop(`{"diagnostics": [], "triggerKind": 1}`)
	i := slices.IndexFunc(actions, func(a listedAction) bool { return a.Title == title })
	if i < 0 || actions[i].Edit != nil {
		c.t.Fatalf("no action %q is left to resolve: %.500s", title, sent)
	}
	return sent[i]
}

func TestAHardTableIsMinimizedOnceItIsChosen(t *testing.T) {
	c, _ := start(t, `{"textDocument": {"codeAction": `+resolving+`}, "window": {"workDoneProgress": true}}`)
	c.open("bool", hardTable("bool", 11).text)
	action := c.unresolved("Minimize to POS; drops the don't-cares")
	id := c.ask("codeAction/resolve", "%s", action)
	c.reply(c.receive("window/workDoneProgress/create"), "null")
	if begin := c.receive("$/progress").Params; !bytes.Contains(begin, []byte("Minimize to POS")) {
		t.Errorf("the progress begins with %s", begin)
	}
	if resolved := c.answer(id).Result; !bytes.Contains(resolved, []byte(`x(a, b, c, d, e, f, g, h, i, j, k) = (`)) {
		t.Errorf("the edit has no POS: %.300s", resolved)
	}
	if told := c.receive("window/showMessage").Params; !bytes.Contains(told, []byte("minimal POS: ")) {
		t.Errorf("the user is told %s", told)
	}

	c.change(2, onLine(0, 0, 0), "\n")
	c.expectError(c.call("codeAction/resolve", "%s", action), -32801)
}

func TestTheFixesOfALongFileWaitUntilTheyAreChosen(t *testing.T) {
	c, _ := start(t, `{"textDocument": {"codeAction": `+resolving+`}}`)
	c.open("bool", "f = a + ab\n"+strings.Repeat("# a long comment\n", 5000))
	resolved := c.call("codeAction/resolve", "%s", c.unresolved("Apply all safe boolsp fixes")).Result
	if !bytes.Contains(resolved, []byte(`"newText":"f = a\n"`)) {
		t.Errorf("it resolves to %s", resolved)
	}
	// On save, the edit is what the client is after.
	if actions, sent := c.actionsAtTop(`{"diagnostics": [], "only": ["source.fixAll"]}`); actions[0].Edit == nil {
		t.Errorf("the list is %s", sent)
	}
}

func TestAnActionWithItsEditResolvesToItself(t *testing.T) {
	c, _ := start(t, `{"textDocument": {"codeAction": `+resolving+`}}`)
	const action = `{"title": "Remove", "edit": {"documentChanges": [
		{"textDocument": {"uri": "file:///C%%3A/%%c3%%a9.bool", "version": 1}, "edits": []}]}}`
	c.expect(c.call("codeAction/resolve", action).Result, action)
}
