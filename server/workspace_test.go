package server_test

import (
	"encoding/json"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"go.lsp.dev/uri"
)

// untidy has a safe fix, and is not formatted.
const untidy = "f=a+ab\n"

// changesOnSave returns the ways in which a save may change a document.
func (c *client) changesOnSave(uri string) string {
	var ways []string
	for _, kind := range []string{"source.fixAll", "quickfix"} {
		actions := c.call("textDocument/codeAction", `{"textDocument": {"uri": %q}, "range": %s,
			"context": {"diagnostics": [], "only": [%q], "triggerKind": 2}}`, uri, onLine(0, 0, 6), kind)
		if string(actions.Result) != "[]" {
			ways = append(ways, kind)
		}
	}
	edits := c.call("textDocument/formatting",
		`{"textDocument": {"uri": %q}, "options": {"tabSize": 2, "insertSpaces": true}}`, uri)
	if string(edits.Result) != "[]" {
		ways = append(ways, "formatting")
	}
	return strings.Join(ways, " ")
}

const allChanges = "source.fixAll quickfix formatting"

func (c *client) expectOnSave(uri, want string) {
	c.t.Helper()
	if got := c.changesOnSave(uri); got != want {
		c.t.Errorf("a save of %s brings %q, want %q", uri, got, want)
	}
}

func (c *client) expectPulled(uri, want string) {
	c.t.Helper()
	if got := c.codes(c.call("textDocument/diagnostic", `{"textDocument": {"uri": %q}}`, uri).Result); got != want {
		c.t.Errorf("%s has the diagnostics %q, want %q", uri, got, want)
	}
}

func (c *client) openUntidy(dir, name string) string {
	uri := save(c.t, dir, name, untidy)
	c.openAt(uri, "bool", untidy)
	return uri
}

// saveSettings replaces the file of settings in one step, so that the server never sees it empty.
func saveSettings(t testing.TB, dir, text string) string {
	save(t, dir, "next", text)
	path := filepath.Join(dir, ".boolsp.toml")
	if err := os.Rename(filepath.Join(dir, "next"), path); err != nil {
		t.Fatal(err)
	}
	return string(uri.File(path))
}

func workspaceFolder(dir string) string {
	return `{"name": "a", "uri": ` + quoted(string(uri.File(dir))) + `}`
}

func TestExcludeHoldsUnderEveryWorkspaceFolder(t *testing.T) {
	c := connect(t)
	first, second, later := t.TempDir(), t.TempDir(), t.TempDir()
	c.call("initialize", `{"capabilities": %s, "workspaceFolders": [%s, %s],
		"initializationOptions": {"exclude": ["gen/**", "*.out.bool"]}}`,
		rich, workspaceFolder(first), workspaceFolder(second))
	for _, dir := range []string{first, second} {
		c.expectOnSave(c.openUntidy(dir, "gen/a.bool"), "")
		c.expectOnSave(c.openUntidy(dir, "src/a.out.bool"), "")
		c.expectOnSave(c.openUntidy(dir, "src/gen/a.bool"), allChanges)
	}
	c.expectOnSave(c.openUntidy(later, "outside.out.bool"), "")

	generated := c.openUntidy(later, "gen/a.bool")
	c.expectPulled(generated, "redundant-term:2")
	c.notify("workspace/didChangeWorkspaceFolders", `{"event": {"added": [%s], "removed": []}}`, workspaceFolder(later))
	c.expectPulled(generated, "")
	c.notify("workspace/didChangeWorkspaceFolders", `{"event": {"added": [], "removed": [%s]}}`, workspaceFolder(later))
	c.expectPulled(generated, "redundant-term:2")
}

func TestATypoKeepsTheLastGoodSettings(t *testing.T) {
	c, _ := start(t, rich)
	dir := t.TempDir()
	const good = "exclude = ['gen']\nrules.redundant-term = 'error'\n"
	settings := saveSettings(t, dir, good)
	generated := c.openUntidy(dir, "gen/a.bool")
	source := c.openUntidy(dir, "a.bool")
	c.expectOnSave(generated, "")
	c.expectOnSave(source, allChanges)

	saveSettings(t, dir, good+"pure = ['é'] }\n")
	c.expectOnSave(source, "")
	c.expectOnSave(generated, "")
	c.expectOnSave(c.openUntidy(dir, "gen/opened later.bool"), "")
	c.expectPulled(generated, "")
	c.expectPulled(source, "redundant-term:1")
	shown := decode[struct {
		URI         string
		Diagnostics []struct{ Range json.RawMessage }
	}](t, c.receive("textDocument/publishDiagnostics").Params)
	if shown.URI != settings || len(shown.Diagnostics) != 1 {
		t.Fatalf("got the diagnostics %+v", shown)
	}
	c.expect(shown.Diagnostics[0].Range, "%s", onLine(2, 14, 15))
	asked := c.call("textDocument/codeAction", `{"textDocument": {"uri": %q}, "range": %s,
		"context": {"diagnostics": [], "triggerKind": 1}}`, source, onLine(0, 4, 4))
	if got := string(asked.Result); !strings.Contains(got, "Remove `ab`") || strings.Contains(got, "fixAll") {
		t.Errorf("a user who asks is offered %s", got)
	}

	saveSettings(t, dir, good)
	c.expectOnSave(source, allChanges)
	c.expect(c.receive("textDocument/publishDiagnostics").Params, `{"uri": %q, "diagnostics": []}`, settings)
}

func TestSettingsThatWereNeverGoodHoldBackAllBelowThem(t *testing.T) {
	c, _ := start(t, rich)
	dir := t.TempDir()
	settings := saveSettings(t, dir, "\nexlude = ['gen']\n")
	// The broken file is meant to exclude this folder, whatever its own settings say.
	saveSettings(t, filepath.Join(dir, "gen"), "cost = 'terms'\n")
	nested := c.openUntidy(dir, "gen/a.bool")
	c.expectOnSave(nested, "")
	c.expectPulled(nested, "redundant-term:2")
	c.expect(c.receive("textDocument/publishDiagnostics").Params, `{"uri": %q, "diagnostics": [
		{"range": %s, "severity": 1, "code": "settings", "source": "boolsp", "message": %s}]}`,
		settings, onLine(1, 0, 16), quoted("unknown key `exlude`; the nearest is `exclude`"))

	// The diagnostic goes with the file, although no document is open any more.
	c.notify("textDocument/didClose", `{"textDocument": {"uri": %q}}`, nested)
	if err := os.Remove(filepath.Join(dir, ".boolsp.toml")); err != nil {
		t.Fatal(err)
	}
	c.expectPushed("")
}

func TestAMistakeInTheEditorsSettingsHoldsBackChangesOnSave(t *testing.T) {
	c, _ := start(t, rich)
	source := c.openUntidy(t.TempDir(), "a.bool")
	steps := []struct{ exclude, want string }{{`["gen"]`, allChanges}, {`"a.bool"`, ""}, {`["gen"]`, allChanges}}
	for _, step := range steps {
		c.notify("workspace/didChangeConfiguration", `{"settings": {"boolsp": {"exclude": %s}}}`, step.exclude)
		c.expectOnSave(source, step.want)
	}
}
