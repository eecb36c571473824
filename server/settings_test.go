package server_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestSettingsFollowTheirFile(t *testing.T) {
	c, _ := start(t, `{"workspace": {"didChangeWatchedFiles": {"dynamicRegistration": true}}}`)
	if got := string(c.receive("client/registerCapability").Params); !strings.Contains(got, `"**/.boolsp.toml"`) {
		t.Errorf("it registers %s", got)
	}
	dir := t.TempDir()
	// The server must never see a file half written.
	set := func(settings string) {
		save(t, dir, "next", settings)
		if err := os.Rename(filepath.Join(dir, "next"), filepath.Join(dir, ".boolsp.toml")); err != nil {
			t.Fatal(err)
		}
	}
	uri := save(t, dir, "src/a.bool", "")
	c.openAt(uri, "bool", "a + ab")
	c.expectPushed("redundant-term:2")

	set("rules.redundant-term = 'error'")
	c.notify("workspace/didChangeWatchedFiles", `{"changes": []}`)
	c.expectPushed("redundant-term:1")
	c.notify("workspace/didChangeConfiguration", `{"settings": {"boolsp": {"rules": {"redundant-term": "hint"}}}}`)
	c.expectPushed("redundant-term:4")
	c.notify("workspace/didChangeConfiguration", `{"settings": {"gopls": {}}}`)
	c.changeAt(uri, 2, onLine(0, 0, 0), " ")
	c.expectPushed("redundant-term:4")
	c.notify("workspace/didChangeConfiguration", `{"settings": {"boolsp": {}}}`)
	c.expectPushed("redundant-term:1")

	// It notices these on its own.
	set("exclude = ['src']")
	c.expectPushed("")
	set("\nexlude = ['src']")
	got := string(c.receive("window/showMessage").Params)
	if !strings.Contains(got, ".boolsp.toml:2:1: unknown key `exlude`; the nearest is `exclude`") {
		t.Errorf("the user is told %s", got)
	}
}
