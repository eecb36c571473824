package analysis_test

import (
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/boolsp/boolsp/analysis"
	"github.com/boolsp/boolsp/engine"
)

func configured(t *testing.T, settings string) (dir string, config analysis.Config, err error) {
	dir = t.TempDir()
	writeFiles(t, dir, map[string]string{analysis.ConfigFile: settings, "src/deep/keep": ""})
	config, err = analysis.NewWorkspace().FindConfig(filepath.Join(dir, "src", "deep"))
	return dir, config, err
}

func TestSettingsChangeFindings(t *testing.T) {
	t.Parallel()
	const call = "function f(x) { if (util.isOK(x) || util.isOK(x) && x) g(); }"
	const goCall = "package p\nfunc f(c interface{ OK() bool }, b bool) bool { return c.OK() || c.OK() && b }"
	for _, c := range []struct {
		settings, editor string
		language         analysis.Language
		source, want     string
	}{
		{"[rules]\nredundant-term = 'error'", `{}`, "bool", "a + ab", "error redundant-term «ab»"},
		{"rules.redundant-term = 'off'", `{"rules": []}`, "bool", "a + ab", ""},
		{"rules.redundant-term = 'off'", `{"boolsp": {"rules": {"redundant-term": "info"}, "path": "x"}}`, "bool", "a + ab", "info redundant-term «ab»"},
		{"rules.redundant-literal = 'error'", `{}`, "javascript", "if (!a || (a && b)) g();", "hint redundant-literal «a»"},
		{"rules.hazard = 'info'", `{"hazards": null}`, "bool", "ab + a'c", "info hazard «ab + a'c»"},
		{"hazards = true", `{"hazards": false}`, "bool", "ab + a'c", ""},
		{"", `{}`, "javascript", call, ""},
		{"pure = ['util.is*']", `{}`, "javascript", call, "warning redundant-term «util.isOK(x) && x»"},
		{"pure = ['other']", `{"pure": ["isOK"]}`, "javascript", call, "warning redundant-term «util.isOK(x) && x»"},
		{"pure = ['other.isOK', 'util']", `{}`, "javascript", call, ""},
		{"pure = ['get*']", `{}`, "javascript", "if (get(x)(e) && get(x)(e) || gets[i](e) && gets[i](e)) g();", ""},
		{"pure = ['ns::ok']", `{}`, "cpp", "void f(int x) { if (ns::ok(x) && ns::ok(x)) g(); }", "warning redundant-literal «ns::ok(x)» suspect"},
		{"", `{}`, "go", goCall, ""},
		{"pure = ['OK']", `{}`, "go", goCall, "warning redundant-term «c.OK() && b»"},
	} {
		dir, config, err := configured(t, c.settings)
		if err != nil {
			t.Fatal(err)
		}
		options := config.Under(must(analysis.EditorConfig([]byte(c.editor), dir))).Options()
		if got := brief(t, must(workspace.Open(t.Context(), "", c.language, c.source, options)),
			c.source); got != c.want {
			t.Errorf("%q under %s: got %q, want %q", c.settings, c.editor, got, c.want)
		}
	}
}

// The file is one of version 1, which every release has to read.
func TestEverySetting(t *testing.T) {
	t.Parallel()
	dir, config, err := configured(t, "\uFEFFversion = 1\r\ncost = 'literals'\r\nmethod = 'prasad'\r\nnotation = 'unicode'\r\ntimeout = '2s'\r\nhazards = true\r\n"+
		"pure = ['f']\r\nexclude = ['*.pb.go', '/gen/', 'src/**/old']\r\n[rules]\r\nlimit = 'off'\r\n")
	if err != nil {
		t.Fatal(err)
	}
	options := config.Options()
	if timeout, _ := config.Timeout(); options.Cost != engine.ByLiterals || options.Method != engine.Prasad ||
		!options.Hazards || timeout.Seconds() != 2 {
		t.Errorf("got %+v and %v", options, timeout)
	}
	for path, want := range map[string]bool{
		"a.pb.go": true, "src/a.pb.go": true, "a.go": false, "gen": true, "gen/x/a.go": true, "src/gen/a.go": false, "src/old/a.go": true,
		"src/x/old/a.go": true, "src/older.go": false, "../a.pb.go": false,
	} {
		if config.Excludes(filepath.Join(dir, path)) != want {
			t.Errorf("%s is excluded: want %v", path, want)
		}
	}
	const source = "f(a, b) = m(1)"
	inlays := must(must(workspace.Open(t.Context(), "", analysis.Bool, source, options)).Inlays(t.Context(),
		analysis.Span{}))
	if len(inlays) != 1 || apply(source, inlays[0].Fix.Edits) != "f(a, b) = ¬a ∧ b" {
		t.Errorf("got %+v", inlays)
	}
}

func TestMistakesInSettings(t *testing.T) {
	t.Parallel()
	for settings, want := range map[string]string{
		"cost = 'terms'\nexlude = []":            "2:1: unknown key `exlude`; the nearest is `exclude`",
		"[rule]\nlimit = 'off'":                  "1:2: unknown key `rule`; the nearest is `rules`",
		"[rules]\n\n  redundant_term = 'off'":    "3:3: there is no rule `redundant_term`; the nearest is `redundant-term`",
		"[rules]\ncost = 'terms'":                "2:1: `cost` is no rule, so it belongs above `[rules]`",
		"limit = 'off'":                          "1:1: `limit` is a rule, so it belongs under `[rules]`",
		"rules = { limit = false }":              `1:1: ` + "`limit`" + ` takes one of "off", "hint", "info", "warning", "error", not false`,
		"timeout = 5":                            "1:1: `timeout` takes a time such as",
		"exclude = 'gen'":                        "1:1: `exclude` takes a list of strings",
		"exclude = ['[']":                        "1:1: `exclude` takes patterns",
		"pure = [3]":                             "1:1: `pure` takes strings",
		"added = 1\nversion = 2":                 "2:1: `version` is 2, but this boolsp reads only version 1",
		"\ncost = terms":                         "2:",
		"cost = 'terms'\ncost = 'terms'":         "2:",
		"#" + strings.Repeat(" ", 64<<10) + "\n": " the file is larger than 64 KiB, the limit",
	} {
		if dir, _, err := configured(t, settings); err == nil ||
			!strings.HasPrefix(err.Error(), filepath.Join(dir, analysis.ConfigFile)+":"+want) {
			t.Errorf("%.40q: got %v, want %s", settings, err, want)
		}
	}
}

func FuzzConfig(f *testing.F) {
	f.Add("version = 1\ncost = 'terms'\ntimeout = '1s'\nexclude = ['a/**/{b,c}', '/[d-e]*']\npure = ['x.*']\n[rules]\nhazard = 'off'\n[[other.key]]\na = {b = 1}")
	placed := regexp.MustCompile(`\.toml(:[1-9]\d*:[1-9]\d*: .|: the file is larger)`)
	f.Fuzz(func(t *testing.T, settings string) {
		dir, config, err := configured(t, settings)
		if err != nil && !placed.MatchString(err.Error()) {
			t.Fatalf("the error has no place: %v", err)
		}
		config.Excludes(filepath.Join(dir, "a", "b"))
		must(must(workspace.Open(t.Context(), "", analysis.Bool, "f = m(1)\na + ab",
			config.Options())).Findings(t.Context()))
	})
}

func TestExamplesOfTheRules(t *testing.T) {
	t.Parallel()
	for _, r := range analysis.Rules() {
		language, _ := analysis.LanguageOf("example." + r.Extension)
		findings := func(source string) []analysis.Finding {
			file := must(workspace.Open(t.Context(), "", language, source,
				analysis.Options{Hazards: r.Name == "hazard"}))
			return append(must(file.Findings(t.Context())), must(file.Draft(t.Context())).Unread()...)
		}
		if got := findings(r.Example); len(got) != 1 || got[0].Rule != r.Name || got[0].Severity != r.Severity &&
			r.Name != "limit" {
			t.Errorf("the example of %s has %+v", r.Name, got)
		}
		if got := findings(r.Mended); len(got) > 0 {
			t.Errorf("the mended example of %s has %+v", r.Name, got)
		}
	}
}
