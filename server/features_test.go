package server_test

import (
	"encoding/json"
	"slices"
	"strings"
	"testing"
)

// The condition starts at byte 19 of its line, and at UTF-16 unit 16.
const program = "package p\r\nfunc f(a, b bool) {\r\n\tprintln(\"é😀\", a || a && b)\r\n}\r\n"

func TestRichClient(t *testing.T) {
	c, initialized := start(t, rich)
	// The menus have a test of their own.
	result := decode[map[string]map[string]any](t, initialized)
	delete(result["capabilities"], "experimental")
	c.expect(must(json.Marshal(result)), `{"serverInfo": {"name": "boolsp", "version": "test"}, "capabilities": {
		"positionEncoding": "utf-8", "textDocumentSync": {"openClose": true, "save": true, "change": 2}, "hoverProvider": true, "inlayHintProvider": true,
		"codeActionProvider": {"codeActionKinds": ["quickfix", "refactor.rewrite", "source.fixAll.boolsp", "boolsp.explain", "boolsp.tests", "boolsp.cases"]},
		"executeCommandProvider": {"commands": ["boolsp.explain", "boolsp.minimize", "boolsp.inspect", "boolsp.kmap", "boolsp.table", "boolsp.tests", "boolsp.cases",
			"boolsp.derive", "boolsp.export", "boolsp.setCell", "boolsp.configure", "boolsp.sample"]},
		"completionProvider": {}, "definitionProvider": true, "referencesProvider": true, "documentHighlightProvider": true, "renameProvider": true,
		"documentSymbolProvider": true, "foldingRangeProvider": true, "documentFormattingProvider": true, "codeLensProvider": {},
		"semanticTokensProvider": {"full": true, "legend": {"tokenModifiers": ["declaration"],
			"tokenTypes": ["comment", "function", "keyword", "number", "operator", "parameter", "variable"]}},
		"workspace": {"workspaceFolders": {"supported": true, "changeNotifications": true}},
		"diagnosticProvider": {"identifier": "boolsp", "interFileDependencies": true, "workspaceDiagnostics": false}}}`)
	c.open("go", program)

	diagnostic := `{"range": ` + onLine(2, 24, 30) +
		`, "severity": 2, "code": "redundant-term", "source": "boolsp", "tags": [1],
		"message": ` + quoted("`a && b` is redundant: `a` already covers it") + `, "relatedInformation": [
		{"location": {"uri": "untitled:a", "range": ` + onLine(2, 19, 20) + `}, "message": ` +
		quoted("this makes `a && b` redundant") + `}]}`
	removal := `[{"range": ` + onLine(2, 20, 30) + `, "newText": ""}]`
	c.expect(c.call("textDocument/diagnostic", document+`}`).Result, `{"kind": "full", "items": [%s]}`, diagnostic)
	c.expect(c.call("textDocument/inlayHint", document+`, "range": %s}`, onLine(2, 0, 99)).Result,
		`[{"position": {"line": 2, "character": 30}, "label": "≡ a", "paddingLeft": true, "tooltip": %s, "textEdits": %s}]`,
		quoted("Remove `a && b`"), removal)
	c.expect(c.call("textDocument/codeAction",
		document+`, "range": %s, "context": {"diagnostics": [], "only": ["quickfix"]}}`, onLine(2, 0, 0)).Result,
		`[{"title": %s, "kind": "quickfix", "isPreferred": true, "diagnostics": [%s],
		"edit": {"documentChanges": [{"textDocument": {"uri": "untitled:a", "version": 1}, "edits": %s}]}},
		{"title": "Suppress redundant-term here", "kind": "quickfix", "diagnostics": [%[2]s], "edit": {"documentChanges": [
		{"textDocument": {"uri": "untitled:a", "version": 1}, "edits": [{"range": %[4]s, "newText": "\t// boolsp:ignore redundant-term\r\n"}]}]}}]`,
		quoted("Remove `a && b`"), diagnostic, removal, onLine(2, 0, 0))
	c.expect(c.call("textDocument/codeAction",
		document+`, "range": %s, "context": {"diagnostics": [], "only": ["source.fixAll"]}}`, onLine(0, 0, 0)).Result,
		`[{"title": "Apply all safe boolsp fixes", "kind": "source.fixAll.boolsp", "edit": {"documentChanges": [
		{"textDocument": {"uri": "untitled:a", "version": 1}, "edits": [{"newText": %s,
		"range": {"start": {"line": 2, "character": 0}, "end": {"line": 3, "character": 0}}}]}]}}]`,
		quoted("\tprintln(\"é😀\", a)\r\n"))
	c.expect(c.call("textDocument/hover", document+`, "position": {"line": 2, "character": 19}}`).Result, `null`)

	c.call("shutdown", `null`)
	if len(c.backlog) > 0 {
		t.Errorf("a client that pulls was sent %+v", c.backlog)
	}
}

func TestBareClient(t *testing.T) {
	c, _ := start(t, bare)
	c.open("go", program)
	c.expect(c.receive("textDocument/publishDiagnostics").Params, `{"uri": "untitled:a", "version": 1, "diagnostics": [
		{"range": %s, "severity": 2, "code": "redundant-term", "source": "boolsp", "message": %s}]}`,
		onLine(2, 21, 27), quoted("`a && b` is redundant: `a` already covers it"))
	c.expect(c.call("textDocument/hover", document+`, "position": {"line": 2, "character": 18}}`).Result,
		`{"range": %s, "contents": {"kind": "plaintext", "value": %s}}`, onLine(2, 16, 27),
		quoted(
			"True when\n\n- `a`\n\nPrime implicants\n\n- a (essential)\n\nMinimal SOP (1 term, 1 literal): a\n\nMinimal POS (1 term, 1 literal): a\n\n"+
				"a \\ b │ 0    1\n──────┼─────────\n    0 │ 0    0\n    1 │ 1 P  1 P\n\nP: a"))

	commands := decode[[]json.RawMessage](t, c.call("textDocument/codeAction",
		document+`, "range": %s, "context": {"diagnostics": []}}`, onLine(2, 22, 22)).Result)
	running := c.ask("workspace/executeCommand", "%s", commands[0])
	edit := c.receive("workspace/applyEdit")
	c.expect(edit.Params, `{"edit": {"changes": {"untitled:a": [{"range": %s, "newText": ""}]}}}`, onLine(2, 17, 27))
	c.reply(edit, `{"applied": true}`)
	c.expect(c.answer(running).Result, `null`)

	c.change(2, onLine(2, 17, 27), "")
	c.expect(c.receive("textDocument/publishDiagnostics").Params,
		`{"uri": "untitled:a", "version": 2, "diagnostics": []}`)
	c.expectError(c.call("workspace/executeCommand", "%s", commands[0]), -32801)
	c.notify("textDocument/didClose", document+`}`)
	c.expect(c.receive("textDocument/publishDiagnostics").Params, `{"uri": "untitled:a", "diagnostics": []}`)
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func (c *client) hover(line, character int) string {
	c.t.Helper()
	result := c.call("textDocument/hover", document+`, "position": {"line": %d, "character": %d}}`, line,
		character).Result
	return decode[struct{ Contents struct{ Value string } }](c.t, result).Contents.Value
}

func TestHoverShowsTextAsText(t *testing.T) {
	c, _ := start(t, rich)
	c.open("go", "package p\nvar v = a || w == `<img src=x> **b**`\n")
	if got, want := c.hover(1, 10), "- `B` is `` w == `<img src=x> **b**` ``"; !strings.Contains(got, want+"\n") {
		t.Errorf("got %q, want a line %q", got, want)
	}
}

func TestAtMostThreeFormsAreOffered(t *testing.T) {
	c, _ := start(t, rich)
	c.open("bool", "f(a,b,c,d) = m(1-14)")
	result := c.call("textDocument/codeAction",
		document+`, "range": %s, "context": {"diagnostics": [], "only": ["refactor"]}}`, onLine(0, 0, 0)).Result
	var got []string
	for _, action := range decode[[]struct{ Kind, Title string }](t, result) {
		if form, _, _ := strings.Cut(action.Title, ":"); strings.Contains(form, "minimal") {
			got = append(got, action.Kind+" "+strings.TrimPrefix(form, "Rewrite as "))
		}
	}
	want := append(slices.Repeat([]string{"refactor.rewrite minimal SOP"}, 3), "refactor.rewrite minimal POS")
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestCostSetting(t *testing.T) {
	c, _ := start(t, rich)
	// One long term covers the ones, and so do two short ones.
	c.open("bool", "f(a,b,c,d,e) = [cde(a + b); cde + a + b] + dc(cdea'b')")
	const byTerms, byLiterals = "(1 term, 3 literals): `cde`", "(2 terms, 2 literals): `a + b`"
	if got := c.hover(0, 0); !strings.Contains(got, byTerms) {
		t.Errorf("by default: %s", got)
	}
	c.notify("workspace/didChangeConfiguration", `{"settings": {"boolsp": {"cost": "literals"}}}`)
	c.receive("workspace/inlayHint/refresh")
	c.notify("workspace/didChangeConfiguration", `{"settings": {"boolsp": {"cost": "gates"}}}`)
	c.expect(c.receive("window/showMessage").Params, `{"type": 2, "message": %s}`,
		quoted("boolsp ignores its settings: `cost` "+`takes one of "terms", "literals", not "gates"`))
	if got := c.hover(0, 0); !strings.Contains(got, byLiterals) {
		t.Errorf("by literals: %s", got)
	}
}
