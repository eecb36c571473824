//go:build unix

package main

import (
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/creack/pty"
)

// longFile returns a text that takes a while to save, before and after `fix`.
func longFile(megabytes int) (before, after string) {
	remarks := strings.Repeat("# "+strings.Repeat("-", 1021)+"\n", megabytes<<10)
	return "a + ab\n" + remarks, "a\n" + remarks
}

func TestFixOnAFullDisk(t *testing.T) {
	t.Parallel()
	before, _ := longFile(1)
	p := newProject(t, map[string]string{"a.bool": before})
	// A limit on the size of files fails a write half way, as a full disk does.
	out, code := p.run("ulimit -f 100 && boolsp fix a.bool")
	if code != 2 || out != "a.bool: file too large; it is left as it was\n" || p.read("a.bool") != before ||
		len(must(os.ReadDir(p.dir))) != 1 {
		t.Errorf("exit code %d, %s, and the folder has %v", code, out, must(os.ReadDir(p.dir)))
	}
}

func TestFixWhenKilled(t *testing.T) {
	t.Parallel()
	before, after := longFile(12)
	p := newProject(t, nil)
	for attempt, caught := 0, false; !caught; attempt++ {
		p.write("a.bool", before)
		if attempt == 50 {
			t.Fatal("it was never caught while it was saving")
		}
		cmd := p.command("exec boolsp fix a.bool")
		ended := make(chan bool, 1)
		if err := cmd.Start(); err != nil {
			t.Fatal(err)
		}
		go func() { ended <- cmd.Wait() == nil }()
		saving := func() bool { return must(filepath.Glob(filepath.Join(p.dir, ".boolsp-*"))) != nil }
		for len(ended) == 0 && !saving() {
			continue
		}
		_ = cmd.Process.Kill()
		<-ended
		if got := p.read("a.bool"); got != before && got != after {
			t.Fatalf("the file has %d bytes, and is neither the old nor the new", len(got))
		}
		caught = saving()
	}
	p.succeed("boolsp fix")
	if p.read("a.bool") != after {
		t.Error("the draft that was left behind keeps the file from being fixed")
	}
}

func TestFixKeepsLinksAndBytesThatAreNotUTF8(t *testing.T) {
	t.Parallel()
	p := newProject(t, map[string]string{
		"real/a.c": "/* caf\xE9 */ void f(int a) { if (a == '\xFF' || a == '\xFF' && g) h(); }\n",
	})
	p.succeed("ln -s real/a.c link.c && boolsp fix link.c && test -L link.c")
	if got := p.read("real/a.c"); got != "/* caf\xE9 */ void f(int a) { if (a == '\xFF') h(); }\n" {
		t.Errorf("got %q", got)
	}
}

func TestTheServerEndsWithItsParent(t *testing.T) {
	t.Parallel()
	// The shell ends once the server has answered, while this process holds the input open. The output ends with the
	// server.
	p := newProject(t, nil)
	cmd := p.command("exec 3<&0; boolsp lsp <&3 & until test -e answered; do sleep 0.01; done")
	in, held := pipe(t)
	seen, out := pipe(t)
	cmd.Stdin, cmd.Stdout = in, out
	if err := cmd.Start(); err != nil {
		t.Fatal(err)
	}
	_ = out.Close()
	must(held.WriteString("Content-Length: 1\r\n\r\n?"))
	must(seen.Read(make([]byte, 1)))
	p.write("answered", "")
	if rest := must(io.ReadAll(seen)); cmd.Wait() != nil || !strings.Contains(string(rest), "-32700") {
		t.Errorf("it said %s", rest)
	}
}

func pipe(t *testing.T) (r, w *os.File) {
	r, w, err := os.Pipe()
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _, _ = r.Close(), w.Close() })
	return r, w
}

func TestFindingsOnATerminal(t *testing.T) {
	t.Parallel()
	p := newProject(t, map[string]string{"a.js": "\tif (名前 || 名前 && b) f('\x1b[2J');\n"})
	const plain = "a.js:1:12: warning: `名前 && b` is redundant: `名前` already covers it [redundant-term]\n" +
		"    1 | if (名前 || 名前 && b) f('\uFFFD[2J');\n" +
		"      |             ^^^^^^^^^\n" +
		"    fix (safe): Remove `名前 && b`\n\n" +
		"1 file, 1 condition, nothing unread\n"
	for line, coloured := range map[string]bool{
		"NO_COLOR= boolsp check": true, "NO_COLOR=1 boolsp check": false, "boolsp check --color never": false,
		"NO_COLOR=1 boolsp check --color always 2>&1 | cat": true, // in one pipe, so that the summary comes last
	} {
		cmd := p.command("export TERM=xterm; " + line)
		terminal, err := pty.Start(cmd)
		if err != nil {
			t.Skip(err)
		}
		out, _ := io.ReadAll(terminal)
		_ = cmd.Wait()
		_ = terminal.Close()
		got := strings.ReplaceAll(string(out), "\r\n", "\n")
		bare := strings.NewReplacer("\x1b[0m", "", "\x1b[1m", "", "\x1b[2m", "", "\x1b[1;33m", "").Replace(got)
		if !strings.HasSuffix(bare, plain) || strings.Contains(got, "\x1b[1;33m名前 && b\x1b[0m") != coloured ||
			!coloured && bare != got {
			t.Errorf("$ %s\n%q", line, got)
		}
	}
}
