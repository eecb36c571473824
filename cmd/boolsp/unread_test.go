package main

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/owenrumney/go-sarif/v3/pkg/report/v210/sarif"
	"github.com/xeipuuv/gojsonschema"

	"github.com/boolsp/boolsp/analysis"
	"github.com/boolsp/boolsp/cmd/boolsp/internal/report"
)

// unreadScript has a condition that is read, and on line 3 one that is not.
const unreadScript = "if (a && b) f();\n\nif (c && @@@ d) g();\n"

func summaryOf(t *testing.T, p project, arguments string) report.Summary {
	t.Helper()
	out, _ := p.run("boolsp check --format json " + arguments + " 2>/dev/null")
	var result struct {
		Findings []struct{ Rule string }
		Summary  report.Summary
	}
	if err := json.Unmarshal([]byte(out), &result); err != nil {
		t.Fatalf("%v in %s", err, out)
	}
	for _, f := range result.Findings {
		if f.Rule == "unread-code" {
			t.Errorf("unread code is among the findings: %s", out)
		}
	}
	return result.Summary
}

func TestTheSummaryLocatesEachKindOfUnreadCode(t *testing.T) {
	t.Parallel()
	p := newProject(t, map[string]string{
		".boolsp.toml": "[rules]\nunread-code = 'off'\nlimit = 'off'\n",
		"clean.py":     "if a and b:\n    f()\n",
		"deep.js":      "f();\n" + strings.Repeat("(", 30_000) + "\ng();\n",
		"grammar.js":   unreadScript,
		"huge.c":       strings.Repeat(" ", analysis.MaxFileSize+1),
		"logic.bool":   "f = a + b\ng = (a +\n     + b)\nh = ab\n",
		"rows.pla":     ".i 2\n.o 1\n1x2 1\n.e\n",
		"syntax.go":    "package p\n\nfunc f(a, b bool) bool {\n\treturn a || b)\n}\n",
		"wide.py":      "f()\nif " + series(1100, " or ", "x<i>") + ":\n    f()\n",
	})
	summary := summaryOf(t, p, "--severity hint "+
		"clean.py deep.js grammar.js huge.c logic.bool rows.pla syntax.go wide.py")
	var got []string
	for _, u := range summary.Unread {
		got = append(got, fmt.Sprintf("%s:%d-%d", u.Path, u.Line, u.EndLine))
		if u.Reason == "" || strings.Contains(u.Reason, u.Path) {
			t.Errorf("%s has the reason %q", u.Path, u.Reason)
		}
	}
	want := []string{
		"deep.js:1-3", "grammar.js:3-3", "huge.c:1-1", "logic.bool:2-3", "rows.pla:1-4", "syntax.go:4-4", "wide.py:2-2",
	}
	if summary.Files != 8 || !slices.Equal(got, want) {
		t.Errorf("got %d files with %q unread, want 8 with %q", summary.Files, got, want)
	}
	clean := summaryOf(t, p, "clean.py")
	if clean.Files != 1 || clean.Conditions != 1 || clean.Unread == nil || len(clean.Unread) > 0 {
		t.Errorf("a clean file gives %#v", clean)
	}
}

func TestOnlyStrictFailsOnUnreadCode(t *testing.T) {
	t.Parallel()
	p := newProject(t, map[string]string{"a.js": unreadScript, "clean.bool": "a + b", "found.bool": "a + ab"})
	for _, c := range []struct {
		arguments, output string
		code              int
	}{
		{"a.js", "1 unread range; --strict says where\n", 0},
		{"a.js found.bool", "1 unread range; --strict says where\n", 1},
		{"--strict a.js", "a.js:3: unread: ", 2},
		{"--strict a.js found.bool", "[redundant-term]", 2},
		{"--strict --format json a.js", `"unread":[{"path":"a.js","line":3,"end_line":3,`, 2},
		{"--strict --format github a.js", "::error file=a.js,line=3,endLine=3,title=boolsp unread-code::", 2},
		{"--strict clean.bool", "1 file, 1 condition, nothing unread\n", 0},
		{"--strict found.bool", "1 file, 1 condition, nothing unread\n", 1},
		{"--severity hint --baseline b.json --update-baseline a.js", "findings accepted: 0\n", 0},
	} {
		out, code := p.run("boolsp check " + c.arguments)
		if code != c.code || !strings.Contains(out, c.output) {
			t.Errorf("$ boolsp check %s\n%s\nexit code %d, want %d and %q", c.arguments, out, code, c.code, c.output)
		}
	}
}

func TestUnreadCodeIsANotificationInSARIF(t *testing.T) {
	t.Parallel()
	p := newProject(t, map[string]string{"a b.bool": "f = a\ng = a {\n"})
	log, _ := p.run("boolsp check --format sarif")
	schema := must(gojsonschema.NewSchema(publishedSchema(t)))
	if result := must(schema.Validate(gojsonschema.NewStringLoader(log))); !result.Valid() {
		t.Fatalf("%v in %s", result.Errors(), log)
	}
	var read sarif.Report
	if err := json.Unmarshal([]byte(log), &read); err != nil {
		t.Fatal(err)
	}
	notifications := read.Runs[0].Invocations[0].ToolExecutionNotifications
	if len(notifications) != 1 {
		t.Fatalf("got %s", log)
	}
	at := notifications[0].Locations[0].PhysicalLocation
	got := fmt.Sprint(*at.ArtifactLocation.URI, " ", *at.Region.StartLine, *at.Region.EndLine)
	// The reason quotes the brace, which must not open a placeholder.
	if message := *notifications[0].Message.Text; got != "a%20b.bool 2 2" || !strings.Contains(message, "`{{`") {
		t.Errorf("got %q at %s", message, got)
	}
}

func TestAnUnreadAnnotationIsOneCommand(t *testing.T) {
	t.Parallel()
	got := report.GitHubUnread(report.Unread{Path: "a,b:c.js", Line: 1, EndLine: 2, Reason: "100%\n::error::x"})
	const want = "::error file=a%2Cb%3Ac.js,line=1,endLine=2,title=boolsp unread-code::100%25%0A::error::x\n"
	if got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
