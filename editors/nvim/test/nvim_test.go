// Package test drives the plugin and the server in a real Neovim.
package test

import (
	"cmp"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/boolsp/boolsp/analysis"
)

const root = "../../.."

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func absolute(t *testing.T, path string) string {
	t.Helper()
	path, err := filepath.Abs(path)
	check(t, err)
	return path
}

// checkout copies the plugin and the sources of the server, and returns the plugin's folder.
func checkout(t *testing.T) string {
	t.Helper()
	dir := t.TempDir()
	for _, folder := range []string{"cmd", "server", "analysis", "engine", "internal", "editors/nvim"} {
		check(t, os.CopyFS(filepath.Join(dir, folder), os.DirFS(filepath.Join(root, folder))))
	}
	for _, file := range []string{"go.mod", "go.sum"} {
		content, err := os.ReadFile(filepath.Join(root, file))
		check(t, err)
		check(t, os.WriteFile(filepath.Join(dir, file), content, 0o600))
	}
	return filepath.Join(dir, "editors", "nvim")
}

// readNames returns a file name for each extension that boolsp reads in an editor. It tries all of up to four letters.
func readNames() string {
	var names []string
	var try func(name string)
	try = func(name string) {
		// Few CSV files are truth tables, so no editor attaches to them.
		if language, ok := analysis.LanguageOf(name); ok && language != analysis.CSV {
			names = append(names, name)
		}
		for letter := 'a'; letter <= 'z' && len(name) < len("a.java"); letter++ {
			try(name + string(letter))
		}
	}
	try("a.")
	return strings.Join(append(names, "a.phtml", "a.svelte"), " ")
}

// A session is one start of Neovim.
type session struct {
	script, plugin string
	path           string // the only folder on PATH
	late           bool   // the script puts the plugin on 'runtimepath' itself
	env            []string
}

func (s session) run(t *testing.T, nvim string) {
	t.Helper()
	args := []string{"--clean", "--headless", "-n", "-S", absolute(t, "run.lua")}
	// netrw would try to fetch a buffer whose name is a URI.
	args = append(args, "--cmd", "let g:loaded_netrw = 1 | let g:loaded_netrwPlugin = 1")
	if !s.late {
		args = append(args, "--cmd", "lua vim.opt.runtimepath:prepend(vim.env.PLUGIN)")
	}
	cmd := exec.CommandContext(t.Context(), nvim, args...)
	cmd.Dir = t.TempDir()
	cmd.Env = append(append(os.Environ(), s.env...), "SCRIPT="+absolute(t, s.script), "PLUGIN="+s.plugin,
		"PATH="+s.path, "XDG_STATE_HOME="+t.TempDir())
	if out, err := cmd.CombinedOutput(); err != nil || !strings.Contains(string(out), "all seen") {
		t.Fatalf("%v\n%s", err, out)
	}
}

func TestInNeovim(t *testing.T) {
	// `make test` always names a Neovim, so only a bare `go test` can skip.
	named := os.Getenv("BOOLSP_TEST_NVIM")
	nvim, err := exec.LookPath(cmp.Or(named, "nvim"))
	if err != nil && named == "" {
		t.Skip("Neovim is not on PATH; `make test` installs it")
	}
	check(t, err)
	bin, onlyGo := t.TempDir(), t.TempDir()
	if out, err := exec.CommandContext(t.Context(), "go", "build", "-o", bin,
		root+"/cmd/boolsp").CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, out)
	}
	goCommand, err := exec.LookPath("go")
	check(t, err)
	check(t, os.Symlink(goCommand, filepath.Join(onlyGo, "go")))
	plugin, broken := absolute(t, ".."), checkout(t)
	check(t, os.WriteFile(filepath.Join(broken, "../../cmd/boolsp/main.go"), []byte("package main\nfunc {"), 0o600))
	names := []string{"NAMES=" + readNames()}

	for name, s := range map[string]session{
		"main job in UTF-16": {script: "main_job.lua", plugin: plugin, path: bin, late: true, env: []string{"ENCODING=utf-16"}},
		"main job in UTF-8":  {script: "main_job.lua", plugin: plugin, path: bin, env: []string{"ENCODING=utf-8"}},
		"commands":           {script: "commands.lua", plugin: plugin, path: bin},
		"coursework":         {script: "coursework.lua", plugin: plugin, path: bin},
		"editing":            {script: "editing.lua", plugin: plugin, path: bin},
		"team":               {script: "team.lua", plugin: plugin, path: bin},
		"buffers":            {script: "buffers.lua", plugin: plugin, path: bin},
		"projects":           {script: "projects.lua", plugin: plugin, path: bin},
		"file types":         {script: "filetypes.lua", plugin: plugin, path: bin, env: names},
		"installed":          {script: "installed.lua", plugin: plugin, path: bin},
		"missing binary":     {script: "missing.lua", plugin: checkout(t), path: t.TempDir()},
		"build":              {script: "build.lua", plugin: checkout(t), path: onlyGo},
		"failed build":       {script: "build.lua", plugin: broken, path: onlyGo, env: []string{"BROKEN=1"}},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			s.run(t, nvim)
		})
	}
}
