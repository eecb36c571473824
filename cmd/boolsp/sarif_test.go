package main

import (
	"encoding/json"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/owenrumney/go-sarif/v3/pkg/report/v210/sarif"
	"github.com/xeipuuv/gojsonschema"
)

// publishedSchema returns OASIS's schema of SARIF 2.1.0, which go-sarif has but does not export.
func publishedSchema(t *testing.T) gojsonschema.JSONLoader {
	dir := must(exec.CommandContext(t.Context(), "go", "list", "-f", "{{.Dir}}",
		"github.com/owenrumney/go-sarif/v3/pkg/report/v210/sarif").Output())
	source := must(os.ReadFile(filepath.Join(strings.TrimSpace(string(dir)), "schema.go")))
	return gojsonschema.NewBytesLoader(regexp.MustCompile("(?s)`(\\{.*\\})\\s*`").FindSubmatch(source)[1])
}

func TestSARIF(t *testing.T) {
	t.Parallel()
	const name, script = "a: 100% #é.js", "\uFEFFs = '😀';\r\nif (s === '😀' && (m[`{0}`] === 1 || m[`{0}`] === 1) && t !== '[x](https://example.test)' && b) f();\r\n"
	p := newProject(t, map[string]string{
		name: script, "b.js": "if (t === '[x](y)' && t === '[x](y)') f();",
		"logic.bool": "a + (b\nab + ab'\nassert a\n", "broken.go": "package", "empty/keep": "",
	})
	schema := must(gojsonschema.NewSchema(publishedSchema(t)))
	valid := func(log string) bool { return must(schema.Validate(gojsonschema.NewStringLoader(log))).Valid() }
	log, _ := p.run("boolsp check --format sarif --severity hint 2>/dev/null")
	for _, log := range []string{
		log,
		p.succeed("boolsp check --format sarif empty"),
		p.succeed(`boolsp check --format sarif "$PWD/logic.bool" || true`),
	} {
		if !valid(log) || valid(strings.Replace(log, `"level":"warning"`, `"level":"grave"`, 1)) {
			t.Fatalf("%v in %s", must(schema.Validate(gojsonschema.NewStringLoader(log))).Errors(), log)
		}
	}
	var report sarif.Report
	if err := json.Unmarshal([]byte(log), &report); err != nil {
		t.Fatal(err)
	}
	run := report.Runs[0]
	if len(run.Results) != 5 || *run.Invocations[0].ExecutionSuccessful {
		t.Fatalf("got %s", log)
	}
	for i, want := range []string{"`m[`{{0}}`] === 1` is redundant", "`t === '\\[x\\](y)'` is redundant"} {
		if got := *run.Results[i].Message.Text; !strings.HasPrefix(got, want) {
			t.Errorf("got the message %s, want %s", got, want)
		}
	}
	// A reader that counts code points has to arrive where `fix` does.
	change := run.Results[0].Fixes[0].ArtifactChanges[0]
	lines := strings.SplitAfter(script, "\n")
	for _, r := range slices.Backward(change.Replacements) {
		region := r.DeletedRegion
		line := []rune(lines[*region.StartLine-1])
		lines[*region.StartLine-1] = string(line[:*region.StartColumn-1]) + *r.InsertedContent.Text +
			string(line[*region.EndColumn-1:])
	}
	p.run("boolsp fix --all")
	path := must(url.Parse(*change.ArtifactLocation.URI)).Path
	if filepath.Clean(path) != name || strings.Join(lines, "") != p.read(name) {
		t.Errorf("the fix makes %s %q, want %q", path, lines, p.read(name))
	}
}
