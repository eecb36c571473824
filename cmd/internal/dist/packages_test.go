package main

import (
	"crypto/sha256"
	"debug/elf"
	"debug/macho"
	"errors"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"github.com/boolsp/boolsp/cmd/internal/release"
)

var built = flag.String("packages", "", "the `folder` that `make dist` has filled")

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func needPackages(t *testing.T) {
	if *built == "" {
		t.Skip("`make test-dist` builds the packages and runs this")
	}
}

// samples has a redundancy for each grammar, and for the front ends that need none.
var samples = map[string]string{
	"a.bool":   "a + ab\n",
	"a.go":     "package p\n\nfunc f(a, b bool) bool { return a || a && b }\n",
	"a.ts":     "export function f(a: boolean, b: boolean) { if (a || a && b) g(); }\n",
	"a.tsx":    "if (a || a && b) g(<p/>);\n",
	"a.js":     "if (a || a && b) g();\n",
	"a.vue":    "<template><p v-if='a || a && b'/></template>\n",
	"a.py":     "if a or a and b: g()\n",
	"a.php":    "<?php if ($a || $a && $b) g();\n",
	"a.c":      "void f(int a, int b) { if (a || a && b) g(); }\n",
	"a.cpp":    "void f(bool a, bool b) { if (a || a && b) g(); }\n",
	"a.cs":     "class A { void F(bool a, bool b) { if (a || a && b) G(); } }\n",
	"A.java":   "class A { void f(boolean a, boolean b) { if (a || a && b) g(); } }\n",
	"src/a.rs": "fn f(a: bool, b: bool) { if a || a && b { g(); } }\n",
}

// try runs a program as a user would.
func try(t *testing.T, command ...string) {
	dir := t.TempDir()
	for name, source := range samples {
		path := filepath.Join(dir, name)
		err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o700), os.WriteFile(path, []byte(source), 0o600))
		if err != nil {
			t.Fatal(err)
		}
	}
	boolsp := func(verb string) string {
		cmd := exec.CommandContext(t.Context(), command[0], append(command[1:], verb)...)
		cmd.Dir = dir
		out, _ := cmd.CombinedOutput()
		return string(out)
	}
	if out := boolsp("version"); strings.Contains(out, "bcryptprimitives.dll not found") {
		t.Skip("this Wine is too old for programs in Go, which need bcryptprimitives.dll")
	} else if !strings.Contains(out, "boolsp "+release.Number) {
		t.Fatalf("version: %s", out)
	}
	if out := boolsp("check"); strings.Count(out, "[redundant-term]") != len(samples) {
		t.Errorf("check: %s", out)
	}
	if out := boolsp("fix") + boolsp("check"); !strings.Contains(out, "No findings.") {
		t.Errorf("fix: %s", out)
	}
}

// runner returns what runs a platform's programs on this machine, or false.
func runner(p platform) ([]string, bool) {
	if p.system == runtime.GOOS && p.processor == runtime.GOARCH {
		return nil, true
	}
	emulators := map[string]string{"linux-x64": "qemu-x86_64", "linux-arm64": "qemu-aarch64", "win32-x64": "wine"}
	name := emulators[p.String()]
	_, err := exec.LookPath(name)
	return []string{name}, err == nil
}

func TestArchives(t *testing.T) {
	needPackages(t)
	sums := string(must(os.ReadFile(filepath.Join(*built, "SHA256SUMS"))))
	for _, p := range platforms {
		t.Run(p.String(), func(t *testing.T) {
			name, dir := fmt.Sprintf("boolsp-%s-%s", release.Number, p), t.TempDir()
			archive, unpack := name+".tar.gz", []string{"tar", "xzf"}
			if p.system == "windows" {
				archive, unpack = name+".zip", []string{"unzip", "-q"}
			}
			for _, file := range []string{archive, name + ".vsix"} {
				sum := sha256.Sum256(must(os.ReadFile(filepath.Join(*built, file))))
				if !strings.Contains(sums, fmt.Sprintf("%x  %s\n", sum, file)) {
					t.Errorf("%s lacks its checksum", file)
				}
			}
			must(run(dir, nil, append(unpack, filepath.Join(*built, archive))...))
			text := string(must(os.ReadFile(filepath.Join(dir, name, noticesFile))))
			if !strings.Contains(text, "cobra") {
				t.Errorf("the notices lack a library:\n%.500s", text)
			}
			program := filepath.Join(dir, name, p.program())
			checkLibraries(t, p, program)
			command, runs := runner(p)
			if !runs {
				t.Skip("it is built, but nothing here runs it")
			}
			try(t, append(command, program)...)
		})
	}
}

// checkLibraries holds that a program for Linux needs none, and one for macOS only those of the system.
func checkLibraries(t *testing.T, p platform, program string) {
	var libraries []string
	switch p.system {
	case "linux":
		libraries = must(must(elf.Open(program)).ImportedLibraries())
	case "darwin":
		libraries = must(must(macho.Open(program)).ImportedLibraries())
	}
	for _, library := range libraries {
		if !strings.HasPrefix(library, "/usr/lib/") && !strings.HasPrefix(library, "/System/") {
			t.Errorf("it needs %s", library)
		}
	}
}

// Git takes this checkout for the address of the module, so the go command fetches its last commit from here.
func TestGoInstall(t *testing.T) {
	needPackages(t)
	const module = "github.com/boolsp/boolsp"
	dir, commit := t.TempDir(), must(run("", nil, "git", "rev-parse", "HEAD"))
	must(run(dir, nil, "git", "init", "--quiet", "--bare", "--initial-branch=main", "boolsp.git"))
	must(run("", nil, "git", "push", "--quiet", filepath.Join(dir, "boolsp.git"), "HEAD:refs/heads/main"))
	must(run(dir, []string{
		"GOBIN=" + dir, "GOPRIVATE=" + module, "GOFLAGS=", "GIT_ALLOW_PROTOCOL=file", "GIT_CONFIG_COUNT=1",
		"GIT_CONFIG_KEY_0=url.file://" + dir + "/boolsp.git.insteadOf", "GIT_CONFIG_VALUE_0=https://" + module,
	}, "go", "install", module+"/cmd/boolsp@"+commit))
	try(t, filepath.Join(dir, "boolsp"))
}
