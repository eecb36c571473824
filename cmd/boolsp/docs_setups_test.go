package main

import (
	"bufio"
	"cmp"
	"encoding/json"
	"fmt"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/pelletier/go-toml/v2"
	"go.yaml.in/yaml/v3"
)

// setUps has the test for each file that the docs give to another program.
var setUps = map[string]func(t *testing.T, body string){
	".github/workflows/boolsp.yml": tryGitHub,
	".gitlab-ci.yml":               tryGitLab,
	".pre-commit-config.yaml":      tryPreCommit,
	".vscode/settings.json":        tryVSCode,
	".zed/settings.json":           tryZed,
	"languages.toml":               tryHelix,
	"init.lua":                     tryNeovim,
	"init.el":                      tryEmacs,
}

// tool returns the path of a program. `make test` names them all; without it, a missing one skips the test.
func tool(t *testing.T, name string) string {
	named := os.Getenv("BOOLSP_TEST_" + strings.ToUpper(name))
	path, err := exec.LookPath(cmp.Or(named, name))
	if err != nil && named == "" {
		t.Skipf("%s is not on PATH; `make test` installs it", name)
	}
	return must(path, err)
}

func decoded[T any](t *testing.T, unmarshal func([]byte, any) error, body string) (value T) {
	if err := unmarshal([]byte(body), &value); err != nil {
		t.Fatal(err)
	}
	return value
}

// pullRequest returns a repository whose last commit brings in a bug, and the shell's lines that set a job up in it.
// The job finds boolsp only in the archive.
func pullRequest(t *testing.T) (project, string) {
	p := newProject(t, map[string]string{"a.js": "if (n !== 1 && n !== 2) f();\n"})
	outside := newProject(t, map[string]string{"boolsp-0.0.0/README.md": ""})
	outside.succeed(`cp "$(command -v boolsp)" boolsp-0.0.0 && tar c boolsp-0.0.0 | gzip -1 > boolsp.tar.gz && mkdir temp`)
	const commit = "git add . && git -c user.name=A -c user.email=a@example.test commit -qm change"
	p.succeed("git init -q && " + commit + " && git update-ref refs/remotes/origin/main HEAD")
	p.write("a.js", "if (n !== 1 || n !== 2) f();\n")
	p.succeed(commit)
	_, others, _ := strings.Cut(os.Getenv("PATH"), string(filepath.ListSeparator))
	const setUp = "set -e; export PATH=%q OUTSIDE=%q BOOLSP_URL=file://%[2]s/boolsp.tar.gz\n"
	return p, fmt.Sprintf(setUp, others, outside.dir)
}

func tryGitHub(t *testing.T, body string) {
	type workflow struct {
		Jobs map[string]struct{ Steps []struct{ Run string } }
	}
	p, script := pullRequest(t)
	script += "RUNNER_TEMP=$OUTSIDE/temp GITHUB_PATH=$OUTSIDE/path GITHUB_STEP_SUMMARY=summary GITHUB_BASE_REF=main\n"
	for _, step := range decoded[workflow](t, yaml.Unmarshal, body).Jobs["conditions"].Steps {
		script += step.Run + "\n" + `PATH=$(touch "$GITHUB_PATH"; cat "$GITHUB_PATH"):$PATH` + "\n"
	}
	out, code := p.run(script)
	annotated := strings.Contains(out, "::warning file=a.js,line=1")
	if code != 1 || !annotated || !strings.Contains(p.read("summary"), "looser") {
		t.Errorf("exit code %d:\n%s", code, out)
	}
	p.write("workflow.yml", body)
	p.succeed(fmt.Sprintf("%q workflow.yml", tool(t, "actionlint")))
}

func tryGitLab(t *testing.T, body string) {
	type job struct {
		Script    []string
		Artifacts struct{ Reports map[string]string }
	}
	p, script := pullRequest(t)
	own := decoded[map[string]job](t, yaml.Unmarshal, body)["boolsp"]
	script += "export TMPDIR=$OUTSIDE/temp CI_PROJECT_DIR=$PWD CI_MERGE_REQUEST_DIFF_BASE_SHA=origin/main\n"
	out, code := p.run(script + strings.Join(own.Script, "\n"))
	issues := decoded[[]map[string]any](t, json.Unmarshal, p.read(own.Artifacts.Reports["codequality"]))
	if code != 1 || !strings.Contains(out, "a.js:1: looser") || len(issues) != 1 {
		t.Errorf("exit code %d, %v:\n%s", code, issues, out)
	}
}

func tryPreCommit(t *testing.T, body string) {
	type hook struct{ ID, Entry string }
	type config struct{ Repos []struct{ Hooks []hook } }
	offered := decoded[[]hook](t, yaml.Unmarshal, project{t, "../.."}.read(".pre-commit-hooks.yaml"))[0]
	out, _ := newProject(t, map[string]string{"a.bool": "a + ab\n"}).run(offered.Entry + " a.bool")
	if wanted := decoded[config](t, yaml.Unmarshal, body).Repos[0].Hooks[0]; wanted.ID != offered.ID ||
		!strings.Contains(out, "redundant-term") {
		t.Errorf("the hook %s is not %s, or gives %s", wanted.ID, offered.ID, out)
	}
}

// serves holds that a command line starts a server which says something, as it starts or of a file with a finding.
func serves(t *testing.T, wanted string, command ...string) {
	server := exec.CommandContext(t.Context(), command[0], command[1:]...)
	in, out := must(server.StdinPipe()), bufio.NewScanner(must(server.StdoutPipe()))
	if err := server.Start(); err != nil {
		t.Fatal(err)
	}
	defer func() { _, _ = in.Close(), server.Wait() }()
	for _, message := range []string{
		`"id": 1, "method": "initialize", "params": {"capabilities": {"textDocument": {"codeAction": {"codeActionLiteralSupport": {"codeActionKind": {"valueSet": []}}}}}}`,
		`"method": "initialized", "params": {}`,
		`"method": "textDocument/didOpen", "params": {"textDocument": {"uri": "untitled:a", "languageId": "go", "version": 1, "text": "package p; func f(a bool) bool { return a && a }"}}`,
	} {
		message = `{"jsonrpc": "2.0", ` + message + "}"
		must(fmt.Fprintf(in, "Content-Length: %d\r\n\r\n%s", len(message), message))
	}
	out.Split(bufio.ScanRunes)
	said := ""
	for !strings.Contains(said, "redundant-literal") && out.Scan() {
		said += out.Text()
	}
	if !strings.Contains(said, wanted) {
		t.Errorf("%v does not say %s:\n%s", command, wanted, said)
	}
}

func tryVSCode(t *testing.T, body string) {
	kinds := decoded[map[string]map[string]string](t, json.Unmarshal, body)["editor.codeActionsOnSave"]
	serves(t, strconv.Quote(slices.Collect(maps.Keys(kinds))[0]), "boolsp", "lsp")
}

func tryZed(t *testing.T, body string) {
	type settings struct {
		LSP map[string]struct{ Binary struct{ Arguments []string } }
	}
	binary := decoded[settings](t, json.Unmarshal, body).LSP["typescript-language-server"].Binary
	serves(t, "redundant-literal", append([]string{"boolsp"}, binary.Arguments...)...)
}

func tryHelix(t *testing.T, body string) {
	type languages struct {
		Servers map[string]struct {
			Command string
			Args    []string
		} `toml:"language-server"`
	}
	server := decoded[languages](t, toml.Unmarshal, body).Servers["boolsp"]
	serves(t, "redundant-literal", append([]string{server.Command}, server.Args...)...)
}

func tryNeovim(t *testing.T, body string) {
	p := newProject(t, map[string]string{
		"init.lua": strings.ReplaceAll(body, "/path/to/boolsp", must(filepath.Abs("../.."))), "a.bool": "a + ab\n",
	})
	const wait = `lua vim.wait(60000, function() return vim.diagnostic.get(0)[1] end) print(vim.diagnostic.get(0)[1].code)`
	const command = `XDG_STATE_HOME=$PWD %q --headless -n -u init.lua a.bool -c '%s' -c qa`
	out, _ := p.run(fmt.Sprintf(command, tool(t, "nvim"), wait))
	if !strings.Contains(out, "redundant-term") {
		t.Error(out)
	}
}

func tryEmacs(t *testing.T, body string) {
	const visit = `
(package-initialize)
(setq lsp-auto-guess-root t lsp-enable-snippet nil lsp-client-packages nil)
(require 'lsp-mode)
(dolist (name '("a.bool" "a.py"))
  (with-current-buffer (find-file name)
    (lsp)
    (with-timeout (60)
      (while (not (gethash (buffer-file-name) (lsp-diagnostics t))) (accept-process-output nil 0.05))
      (message "%s has %s" name (lsp:diagnostic-code? (car (gethash (buffer-file-name) (lsp-diagnostics t))))))))
`
	p := newProject(t, map[string]string{"init.el": body + visit, "a.bool": "a + ab\n", "a.py": "x = a or a and b\n"})
	emacs := tool(t, "emacs")
	if _, code := p.run(fmt.Sprintf("%q --batch -f package-initialize -l lsp-mode", emacs)); code != 0 {
		t.Skip("Emacs has no lsp-mode; `make test` installs it")
	}
	out, _ := p.run(fmt.Sprintf("git init -q; HOME=$PWD %q --batch --load init.el </dev/null", emacs))
	if !strings.Contains(out, "a.bool has redundant-term") || !strings.Contains(out, "a.py has redundant-term") {
		t.Error(out)
	}
}
