package analysis_test

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"
)

// tool returns the path of a program. `make test` installs them all and names them; without it, a missing one skips
// the test.
func tool(t *testing.T, name string) string {
	t.Helper()
	if path := os.Getenv("BOOLSP_TEST_" + strings.ToUpper(strings.ReplaceAll(name, "+", "X"))); path != "" {
		return path
	}
	path, err := exec.LookPath(name)
	if err != nil {
		t.Skipf("%s is not on PATH; `make test` installs it", name)
	}
	return path
}

// execute runs a command in a folder. Its error has what the command wrote to standard error.
func execute(t *testing.T, dir string, command ...string) (string, error) {
	t.Helper()
	program := filepath.Join(dir, command[0])
	if !strings.HasPrefix(command[0], "./") {
		program = tool(t, command[0])
	}
	cmd := exec.CommandContext(t.Context(), program, command[1:]...)
	var complaints strings.Builder
	cmd.Dir = dir
	cmd.Stderr = &complaints
	cmd.Env = append(os.Environ(), "DOTNET_CLI_TELEMETRY_OPTOUT=1", "DOTNET_SYSTEM_GLOBALIZATION_INVARIANT=1")
	out, err := cmd.Output()
	if err != nil {
		err = fmt.Errorf("%s: %w\n%s", command[0], err, complaints.String())
	}
	return string(out), err
}

// run runs commands in a folder with one file, and returns the output of the last.
func run(t *testing.T, file, content string, commands ...[]string) (out string) {
	t.Helper()
	dir := t.TempDir()
	writeFiles(t, dir, map[string]string{file: content})
	for _, command := range commands {
		var err error
		out, err = execute(t, dir, command...)
		if err != nil {
			t.Fatalf("%.3000v", err)
		}
	}
	return out
}

// A toolchain builds and runs a program of one file.
type toolchain struct {
	file  string
	build func(t *testing.T, dir string) []string
	run   []string
}

func command(words ...string) func(*testing.T, string) []string {
	return func(*testing.T, string) []string { return words }
}

var toolchains = map[string]toolchain{
	"c":          {"main.c", buildC, []string{"./main"}},
	"cpp":        {"main.cpp", command("c++", "-w", "-std=c++17", "-o", "main", "main.cpp"), []string{"./main"}},
	"csharp":     {"main.cs", buildCSharp, []string{"dotnet", "main.dll"}},
	"go":         {"main.go", command("go", "build", "-gcflags=-e -N -l", "-o", "main", "main.go"), []string{"./main"}},
	"java":       {"Main.java", buildJava, []string{"java", "-cp", ".", "Main"}},
	"javascript": {"main.js", command("node", "--check", "main.js"), []string{"node", "main.js"}},
	"php":        {"main.php", command("php", "-n", "-l", "main.php"), []string{"php", "-n", "main.php"}},
	"python":     {"main.py", command("python3", "-Wignore", "-m", "py_compile", "main.py"), []string{"python3", "main.py"}},
	"rust":       {"main.rs", buildRust, []string{"./main"}},
	"typescript": {"main.ts", buildTypeScript, []string{"node", "main.js"}},
}

var (
	// Without the traps, a compiler may fold a failure away in one version of a function and not in another.
	buildC = command("cc", "-w", "-fsanitize=integer-divide-by-zero,null", "-fsanitize-undefined-trap-on-error",
		"-o", "main", "main.c")
	buildJava = command("java", "-m", "jdk.compiler/com.sun.tools.javac.Main", "-nowarn", "-Xmaxerrs", "9999",
		"Main.java")
	buildRust = command("rustc", "--edition=2021", "-Awarnings", "--error-format=short", "main.rs")
)

func buildTypeScript(t *testing.T, _ string) []string {
	return []string{"node", tool(t, "tsc"), "--strict", "--target", "es2022", "--lib", "es2022", "--pretty", "false",
		"main.ts"}
}

// buildCSharp calls the compiler itself. A project file would make the SDK look for packages on the network.
func buildCSharp(t *testing.T, dir string) []string {
	newest := func(listing string) (folder, version string) {
		out, err := execute(t, dir, "dotnet", listing)
		all := regexp.MustCompile(`(?m)^(?:Microsoft\.NETCore\.App )?(\d\S*) \[(.*)\]`).FindAllStringSubmatch(out, -1)
		if err != nil || all == nil {
			t.Fatalf("dotnet %s: %v\n%s", listing, err, out)
		}
		last := all[len(all)-1]
		return filepath.Join(last[2], last[1]), last[1]
	}
	sdk, _ := newest("--list-sdks")
	runtime, version := newest("--list-runtimes")
	writeFiles(t, dir, map[string]string{
		"main.runtimeconfig.json": `{"runtimeOptions": {"framework": {"name": "Microsoft.NETCore.App", "version": "` + version + `"}}}`,
	})
	build := []string{"dotnet", filepath.Join(sdk, "Roslyn", "bincore", "csc.dll"), "-nologo", "-warn:0",
		"-out:main.dll", "main.cs"}
	for _, library := range []string{"Private.CoreLib", "Runtime", "Console"} {
		build = append(build, "-r:"+filepath.Join(runtime, "System."+library+".dll"))
	}
	return build
}

var complaint = regexp.MustCompile(`(?i)main\.\w+(?:", line | on line |[:(])(\d+).*`)

// compile builds a program in a folder, and returns what the compiler objects to by line.
func (c toolchain) compile(t *testing.T, dir, program string) map[int]string {
	t.Helper()
	writeFiles(t, dir, map[string]string{c.file: program})
	out, err := execute(t, dir, c.build(t, dir)...)
	if err == nil {
		return nil
	}
	errors := map[int]string{}
	for _, match := range complaint.FindAllStringSubmatch(out+err.Error(), -1) {
		errors[must(strconv.Atoi(match[1]))] = match[0]
	}
	if len(errors) == 0 {
		t.Fatalf("%.3000v\n%.3000s", err, out)
	}
	return errors
}
