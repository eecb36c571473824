package main

import (
	"cmp"
	"os"
	"path/filepath"
	"runtime"
)

// A platform is a system with a processor, each by its name in Go.
type platform struct {
	system, processor string
	triple            string // its name in zig
	zig               string // the path of that, or "" to build with the usual C compiler
}

var platforms = []platform{
	{system: "linux", processor: "amd64", triple: "x86_64-linux-musl"},
	{system: "linux", processor: "arm64", triple: "aarch64-linux-musl"},
	{system: "darwin", processor: "amd64", triple: "x86_64-macos.12.0"},
	{system: "darwin", processor: "arm64", triple: "aarch64-macos.12.0"},
	{system: "windows", processor: "amd64", triple: "x86_64-windows-gnu"},
}

// thisPlatform returns the one that the go command builds for.
func thisPlatform() platform {
	return platform{
		system:    cmp.Or(os.Getenv("TARGET_GOOS"), runtime.GOOS),
		processor: cmp.Or(os.Getenv("TARGET_GOARCH"), runtime.GOARCH),
	}
}

// String returns the name that VS Code has for the platform.
func (p platform) String() string {
	names := map[string]string{"windows": "win32", "amd64": "x64", "arm": "armhf"}
	return cmp.Or(names[p.system], p.system) + "-" + cmp.Or(names[p.processor], p.processor)
}

func (p platform) program() string {
	if p.system == "windows" {
		return "boolsp.exe"
	}
	return "boolsp"
}

func (p platform) environment() []string {
	all := []string{"GOOS=" + p.system, "GOARCH=" + p.processor}
	if p.zig == "" {
		return all
	}
	// Nothing is linked against a debugger's tables, and they take long to make.
	return append(all, "CGO_ENABLED=1", "CGO_CFLAGS=-O2 -g0", "CC='"+p.zig+"' cc -target "+p.triple)
}

// build compiles boolsp into a folder.
func (p platform) build(folder string) error {
	command := []string{"go", "build", "-o", filepath.Join(folder, p.program())}
	linking := "-s -w"
	if p.zig != "" {
		// The tags spare the C library's look-ups of hosts and users, which boolsp never makes.
		command = append(command, "-trimpath", "-tags", "netgo,osusergo")
		stubs, err := filepath.Abs("cmd/internal/dist/macos")
		if err != nil {
			return err
		}
		linking += map[string]string{
			"linux":   " -linkmode external -extldflags '-static -s'",
			"darwin":  ` -extldflags '"-L` + stubs + `" "-F` + stubs + `"'`,
			"windows": " -extldflags -s",
		}[p.system]
	}
	_, err := run("", p.environment(), append(command, "-ldflags", linking, "./cmd/boolsp")...)
	return err
}
