package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// A project is a folder to run command lines in.
type project struct {
	testing.TB
	dir string
}

func newProject(t testing.TB, files map[string]string) project {
	p := project{t, t.TempDir()}
	for name, content := range files {
		p.write(name, content)
	}
	return p
}

func (p project) write(name, content string) {
	path := filepath.Join(p.dir, name)
	err := os.MkdirAll(filepath.Dir(path), 0o700)
	if err == nil {
		err = os.WriteFile(path, []byte(content), 0o600)
	}
	if err != nil {
		p.Fatal(err)
	}
}

func (p project) read(name string) string {
	return string(must(os.ReadFile(filepath.Join(p.dir, name))))
}

func (p project) command(line string) *exec.Cmd {
	cmd := exec.CommandContext(p.Context(), "sh", "-c", line)
	cmd.Dir = p.dir
	return cmd
}

// run returns both outputs and the exit code.
func (p project) run(line string) (string, int) {
	cmd := p.command(line)
	out, _ := cmd.CombinedOutput()
	return string(out), cmd.ProcessState.ExitCode()
}

func (p project) succeed(line string) string {
	p.Helper()
	out, code := p.run(line)
	if code != 0 {
		p.Fatalf("$ %s\n%s\nexit code %d", line, out, code)
	}
	return out
}

// series joins copies of a format, in which <i> counts from 0 and <next> from 1.
func series(count int, separator, format string) string {
	parts := make([]string, count)
	for i := range parts {
		parts[i] = strings.NewReplacer("<i>", fmt.Sprint(i), "<next>", fmt.Sprint(i+1)).Replace(format)
	}
	return strings.Join(parts, separator)
}
