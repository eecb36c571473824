package main

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/boolsp/boolsp/analysis"
)

var fenced = regexp.MustCompile("(?ms)^```(\\w*) ?([\\w./-]*)\n(.*?)^```$")

// A page is a doc with a folder to try its examples in.
type page struct {
	project
	text string
}

func openPage(t *testing.T, path string) page {
	t.Helper()
	p := page{newProject(t, nil), string(must(os.ReadFile(filepath.Join("../..", path))))}
	if err := os.CopyFS(filepath.Join(p.dir, "docs", "examples"), os.DirFS("../../docs/examples")); err != nil {
		t.Fatal(err)
	}
	return p
}

// expect runs a command line, whose output must be the wanted text. A line of … in that stands for any lines.
func (p page) expect(line, want string) {
	got, _ := p.run(line)
	if !regexp.MustCompile(`^` + strings.ReplaceAll(regexp.QuoteMeta(want), "…\n", `(?s:.*)`) + `$`).MatchString(got) {
		p.Errorf("$ %s\n%s\nwant\n%s", line, got, want)
	}
}

func pages() []string {
	paths := []string{"README.md", "CONTRIBUTING.md"}
	for _, path := range must(filepath.Glob("../../docs/*.md")) {
		paths = append(paths, "docs/"+filepath.Base(path))
	}
	return paths
}

// TestExamplesInTheDocs tries each block of each page. One that it has no way to try is an error.
func TestExamplesInTheDocs(t *testing.T) {
	for _, path := range pages() {
		t.Run(path, func(t *testing.T) {
			t.Parallel()
			p := openPage(t, path)
			// The examples of the rules are tried where they are written.
			p.text, _, _ = strings.Cut(p.text, rulesHeading)
			for _, block := range fenced.FindAllStringSubmatch(p.text, -1) {
				// Package golang holds the function of that page to its dump.
				if path != "docs/architecture.md" {
					p.try(t, block[1], block[2], block[3])
				}
			}
		})
	}
}

func (p page) try(t *testing.T, language, name, body string) {
	if language == "bool" {
		apart := page{project: newProject(t, map[string]string{"block.bool": body})}
		apart.expect("boolsp check --severity error block.bool >/dev/null 2>&1 && boolsp fmt - < block.bool", body)
	}
	isUsed := regexp.MustCompile(`(?m)^\$ .*` + regexp.QuoteMeta(name)).MatchString(p.text)
	switch {
	case language == "console":
		for _, session := range strings.Split("\n"+body, "\n$ ")[1:] {
			line, want, _ := strings.Cut(strings.TrimSuffix(session, "\n")+"\n", "\n")
			p.expect(line, want)
		}
	case language == "sh":
		// CI or the release workflow runs each of these targets, so here they only have to exist.
		project{t, "../.."}.succeed("set -e\n" + strings.ReplaceAll(body, "make ", "make --dry-run "))
	case setUps[name] != nil:
		t.Run(name, func(t *testing.T) { setUps[name](t, body) })
	case strings.HasPrefix(name, "docs/"):
		if !strings.Contains(p.read(name), body) {
			t.Errorf("%s does not have\n%s", name, body)
		}
	case name != "" && (isUsed || filepath.Base(name) == analysis.ConfigFile):
		p.write(name, body)
	case language != "bool":
		t.Errorf("nothing tries this block of %s:\n%s", language, body)
	}
}

var (
	link        = regexp.MustCompile(`\]\(([^)#]*)#?([^)]*)\)`)
	heading     = regexp.MustCompile(`(?m)^#+ (.*)`)
	punctuation = regexp.MustCompile(`[^\w -]`)
)

func TestLinksInTheDocs(t *testing.T) {
	root := project{t, "../.."}
	for _, path := range pages() {
		for _, match := range link.FindAllStringSubmatch(fenced.ReplaceAllString(root.read(path), ""), -1) {
			target := path
			if match[1] != "" {
				target = filepath.Join(filepath.Dir(path), match[1])
			}
			content, err := os.ReadFile(filepath.Join(root.dir, target))
			isAnchor := func(h []string) bool {
				return strings.ReplaceAll(punctuation.ReplaceAllString(strings.ToLower(h[1]), ""), " ", "-") == match[2]
			}
			headings := heading.FindAllStringSubmatch(string(content), -1)
			if err != nil || match[2] != "" && !slices.ContainsFunc(headings, isAnchor) {
				t.Errorf("%s: %s leads nowhere", path, match[0])
			}
		}
	}
}

const rulesHeading = "\n## The rules\n"

// The last section of the page is what `boolsp rule` prints. UPDATE=1 renews it.
func TestTheRulesInTheDocs(t *testing.T) {
	const path = "docs/rules.md"
	p := openPage(t, path)
	want, _, _ := strings.Cut(p.text, rulesHeading)
	want += rulesHeading
	for _, r := range analysis.Rules() {
		want += "\n" + p.succeed("boolsp rule "+r.Name)
	}
	if os.Getenv("UPDATE") != "" {
		project{t, "../.."}.write(path, want)
	} else if p.text != want {
		t.Errorf("%s is out of date; run this test with UPDATE=1", path)
	}
}
