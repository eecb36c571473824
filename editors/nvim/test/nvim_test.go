// Package test drives the plugin and the server in a real Neovim.
package test

import (
	"cmp"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

func TestMainJobInNeovim(t *testing.T) {
	// `make test` always names a Neovim, so only a bare `go test` can skip.
	named := os.Getenv("BOOLSP_TEST_NVIM")
	nvim, err := exec.LookPath(cmp.Or(named, "nvim"))
	if err != nil && named == "" {
		t.Skip("Neovim is not on PATH; `make test` installs it")
	} else if err != nil {
		t.Fatal(err)
	}
	bin := t.TempDir()
	if out, err := exec.CommandContext(t.Context(), "go", "build", "-o", bin, "../../../cmd/boolsp").CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, out)
	}
	plugin, err := filepath.Abs("..")
	if err != nil {
		t.Fatal(err)
	}
	for _, encoding := range []string{"utf-16", "utf-8"} {
		t.Run(encoding, func(t *testing.T) {
			cmd := exec.CommandContext(t.Context(), nvim, "--clean", "--headless", "-n",
				"--cmd", "lua vim.opt.runtimepath:prepend(vim.env.PLUGIN)", "-l", filepath.Join(plugin, "test", "main_job.lua"), encoding)
			cmd.Dir = t.TempDir()
			cmd.Env = append(os.Environ(), "PLUGIN="+plugin, "XDG_STATE_HOME="+t.TempDir(), "XDG_CACHE_HOME="+t.TempDir(),
				"PATH="+bin+string(os.PathListSeparator)+os.Getenv("PATH"))
			if out, err := cmd.CombinedOutput(); err != nil || !strings.Contains(string(out), "all seen") {
				t.Fatalf("%v\n%s", err, out)
			}
		})
	}
}
