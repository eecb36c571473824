package main

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/boolsp/boolsp/analysis"
)

var fenced = regexp.MustCompile("(?ms)^```(\\w+) ?([\\w.]*)\n(.*?)^```$")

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

// TestExamplesInTheDocs saves each block that has a file name, holds each .bool block to be formatted and free of
// errors, and runs each console block.
func TestExamplesInTheDocs(t *testing.T) {
	for _, path := range []string{
		"README.md", "docs/commands.md", "docs/language.md", "docs/csv.md", "docs/exports.md", "docs/hazards.md",
		"docs/ci.md", "docs/settings.md", "docs/circuits.md", "docs/formats.md", "docs/derivations.md",
	} {
		t.Run(path, func(t *testing.T) {
			t.Parallel()
			p, commands := openPage(t, path), 0
			for _, block := range fenced.FindAllStringSubmatch(p.text, -1) {
				language, name, body := block[1], block[2], block[3]
				if name != "" {
					p.write(name, body)
				}
				if language == "bool" {
					apart := page{project: newProject(t, map[string]string{"block.bool": body})}
					apart.expect("boolsp check --severity error block.bool 2>/dev/null; boolsp fmt - < block.bool",
						body)
				}
				for _, session := range strings.Split("\n"+body, "\n$ ")[1:] {
					line, want, _ := strings.Cut(strings.TrimSuffix(session, "\n")+"\n", "\n")
					p.expect(line, want)
					commands++
				}
			}
			if commands == 0 {
				t.Error("the page has no example to run")
			}
		})
	}
}

// The last section of the page is what `boolsp rule` prints. UPDATE=1 renews it.
func TestTheRulesInTheDocs(t *testing.T) {
	const path, heading = "docs/rules.md", "\n## The rules\n"
	p := openPage(t, path)
	want, _, _ := strings.Cut(p.text, heading)
	want += heading
	for _, r := range analysis.Rules() {
		want += "\n" + p.succeed("boolsp rule "+r.Name)
	}
	if os.Getenv("UPDATE") != "" {
		project{t, "../.."}.write(path, want)
	} else if p.text != want {
		t.Errorf("%s is out of date; run this test with UPDATE=1", path)
	}
}
