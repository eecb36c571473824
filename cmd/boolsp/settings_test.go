package main

import (
	"strings"
	"testing"
)

func TestABrokenFileOfSettingsGuardsAFolderThatHasItsOwn(t *testing.T) {
	t.Parallel()
	p := newProject(t, map[string]string{
		".boolsp.toml":     "exlude = ['gen']\n",
		"gen/.boolsp.toml": "cost = 'terms'\n",
		"gen/a.bool":       "a + ab\n",
	})
	out, code := p.run("boolsp fix gen/a.bool")
	if code != 2 || !strings.Contains(out, "unknown key `exlude`") || p.read("gen/a.bool") != "a + ab\n" {
		t.Errorf("exit code %d, %q, and the file is %q", code, out, p.read("gen/a.bool"))
	}
}
