package main

import (
	"os"
	"regexp"
	"strings"
	"testing"

	"go.yaml.in/yaml/v3"

	"github.com/boolsp/boolsp/analysis"
)

func TestAsAToolOfGoVet(t *testing.T) {
	t.Parallel()
	const source = `package p

func F(a, b bool) bool {
	c := b
	if a || a && c {
		println()
	}
	if b || b && c {
		println()
	}
	return b && b // boolsp:ignore
}
`
	p := newProject(t, map[string]string{
		"go.mod": "module example.test\n\ngo 1.26\n", "p.go": source, ".boolsp.toml": "exclude = ['old.go']",
		"old.go": "package p\n\nfunc G(a bool) bool { return a && a }\n",
	})
	const vet = `go vet -vettool="$(command -v boolsp)" `
	out, code := p.run(vet + "./...")
	if code != 1 || !strings.Contains(out, "p.go:5:10: `a && c` is redundant") ||
		strings.Count(out, " is redundant") != 2 {
		t.Fatalf("exit code %d:\n%s", code, out)
	}
	// The two fixes together would leave c unused.
	p.succeed(vet + "-fix ./... && go build ./...")
	if got := p.read("p.go"); !strings.Contains(got, "if a {") || !strings.Contains(got, "if b || b && c {") {
		t.Errorf("it has become\n%s", got)
	}
}

func TestPreCommitHooks(t *testing.T) {
	t.Parallel()
	var hooks []struct{ ID, Entry, Files, Exclude string }
	if err := yaml.Unmarshal(must(os.ReadFile("../../.pre-commit-hooks.yaml")), &hooks); err != nil || len(hooks) != 3 {
		t.Fatal(hooks, err)
	}
	p := newProject(t, map[string]string{"a.bool": "a+ab+c\n"})
	for i, want := range []string{"a.bool:1:3: warning", "a.bool: 1 fix", "a.bool\n"} {
		hook := hooks[i]
		out, _ := p.run(hook.Entry + " a.bool")
		if !strings.HasPrefix(out, want) || !regexp.MustCompile(hook.Exclude).MatchString("x/vendor/a.bool") {
			t.Errorf("%s gives %s", hook.ID, out)
		}
	}
	// Every extension of up to three letters is tried.
	const letters = "abcdefghijklmnopqrstuvwxyz"
	files := regexp.MustCompile(hooks[0].Files)
	names := []string{"a.java", "a.bool", "a.phtml", "a.svelte"}
	for i := range 27 * 27 * 27 {
		name := "a."
		for ; i > 0; i /= 27 {
			name += letters[max(0, i%27-1) : i%27]
		}
		names = append(names, name)
	}
	for _, name := range names {
		if language, read := analysis.LanguageOf(name); files.MatchString(name) != (read && language != analysis.CSV) {
			t.Fatalf("the hooks and boolsp disagree on %s", name)
		}
	}
}

// Only the build knows that the tag makes Level an integer, so that no value lies between 3 and 4.
func TestGoVetHandsOverItsTypes(t *testing.T) {
	t.Parallel()
	p := newProject(t, map[string]string{
		"go.mod":         "module example.test\n\ngo 1.26\n",
		"unit/whole.go":  "//go:build whole\n\npackage unit\n\ntype Level int\n",
		"unit/broken.go": "//go:build !whole\n\npackage unit\n\ntype Level float64\n",
		"unit/unit.go":   "package unit\n\nconst Low, High = 1, 2\n\nfunc Odd(n int) bool { return n%2 == 1 }\n",
		"p.go": `package p

import "example.test/unit"

func F(l unit.Level) bool { return l > 3 && l < 4 }
func G(n int, b bool) bool { return unit.Odd(n) || unit.Odd(n) && b }
func H(n int) bool { return n == unit.Low && n == unit.High }
`,
	})
	const vet = `go vet -vettool="$(command -v boolsp)" `
	for flags, count := range map[string]int{"-tags whole": 3, "": 2} {
		out, _ := p.run(vet + flags + " .")
		if strings.Count(out, "is always false")+strings.Count(out, "is redundant") != count {
			t.Errorf("with %q it should have %d findings:\n%s", flags, count, out)
		}
	}
}

func TestGoWorkJoinsModules(t *testing.T) {
	t.Parallel()
	p := newProject(t, map[string]string{
		"go.work":        "go 1.26\n\nuse (\n\t./app\n\t./lib\n)\n\nreplace example.test/old => ./new\n",
		"lib/go.mod":     "module example.test/lib\n",
		"lib/lib.go":     "package lib\n\ntype Level int\n",
		"new/go.mod":     "module example.test/old\n",
		"new/old.go":     "package old\n\ntype Level int\n",
		"app/go.mod":     "module example.test/app\n\nrequire example.test/old v1.0.0\n",
		"outside/go.mod": "module example.test/outside\n",
	})
	const source = `package p

import (
	"example.test/lib"
	"example.test/old"
)

func F(l lib.Level) bool { return l > 3 && l < 4 }
func G(l old.Level) bool { return l > 3 && l < 4 }
`
	p.write("app/p.go", source)
	p.write("outside/p.go", source)
	for line, count := range map[string]int{
		"boolsp check app": 2, "GOWORK=off boolsp check app": 0, "boolsp check outside": 0,
	} {
		if out, _ := p.run(line); strings.Count(out, "is always false") != count {
			t.Errorf("%s should have %d findings:\n%s", line, count, out)
		}
	}
}
