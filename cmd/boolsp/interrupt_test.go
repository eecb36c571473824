//go:build unix

package main

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
)

// terminateAtPipe runs a command line until it has opened a named pipe that nothing is written to, and then sends it
// SIGTERM. It returns both outputs and the exit code.
func (p project) terminateAtPipe(line, pipe string) (string, int) {
	p.succeed("rm -f " + pipe + " && mkfifo " + pipe)
	cmd := p.command(line)
	var out bytes.Buffer
	cmd.Stdout, cmd.Stderr = &out, &out
	if err := cmd.Start(); err != nil {
		p.Fatal(err)
	}
	// This returns once the command has opened the other end.
	writer := must(os.OpenFile(filepath.Join(p.dir, pipe), os.O_WRONLY, 0))
	defer func() { _ = writer.Close() }()
	if err := cmd.Process.Signal(syscall.SIGTERM); err != nil {
		p.Fatal(err)
	}
	_ = cmd.Wait()
	return out.String(), cmd.ProcessState.ExitCode()
}

func TestASignalEndsTheWaitForANamedPipe(t *testing.T) {
	t.Parallel()
	p := newProject(t, map[string]string{"a.bool": "a\n"})
	for _, arguments := range []string{
		"check pipe.bool", "fix pipe.bool", "fmt pipe.bool", "min pipe.bool", "table pipe.bool", "equiv a pipe.bool",
		"check --baseline pipe.bool a.bool",
	} {
		out, code := p.terminateAtPipe("exec boolsp "+arguments, "pipe.bool")
		if code != 2 || out != "boolsp: interrupted\n" {
			t.Errorf("boolsp %s: exit code %d, and %q", arguments, code, out)
		}
	}
}

func TestANamedPipeIsRead(t *testing.T) {
	t.Parallel()
	out, code := newProject(t, nil).run("mkfifo p.bool && { echo 'a + ab' > p.bool & boolsp check p.bool; }")
	if code != 1 || !strings.HasPrefix(out, "p.bool:1:5: warning") {
		t.Errorf("exit code %d, and %q", code, out)
	}
}

func TestAnInterruptedCommandNamesWhatItChanged(t *testing.T) {
	t.Parallel()
	for command, want := range map[string]string{"fix": "first.bool: 1 fix\n", "fmt": "first.bool\n"} {
		const before = "f=a+ab\n"
		p := newProject(t, map[string]string{"first.bool": before, "last.bool": before})
		// On one core the files take their turns, so the pipe holds the command up between the two.
		line := fmt.Sprintf("GOMAXPROCS=1 exec boolsp %s first.bool pipe.bool last.bool", command)
		out, code := p.terminateAtPipe(line, "pipe.bool")
		first, last := p.read("first.bool"), p.read("last.bool")
		if code != 2 || out != want+"boolsp: interrupted\n" || first == before || last != before {
			t.Errorf("%s: exit code %d, %q, and the files %q and %q", command, code, out, first, last)
		}
	}
}

func TestHardLinksAreNotSplit(t *testing.T) {
	t.Parallel()
	p := newProject(t, map[string]string{"a.bool": "f=a+ab\n"})
	p.succeed("ln a.bool twin")
	for _, command := range []string{"fix", "fmt"} {
		out, code := p.run("boolsp " + command)
		const want = "a.bool: the file has 2 hard links, which replacing it would split; it is left as it was\n"
		if code != 2 || out != want {
			t.Errorf("%s: exit code %d, and %q", command, code, out)
		}
	}
	p.succeed("test a.bool -ef twin && grep -q ab twin")
}

func TestTheServerEndsWithTheProcessOfItsFlag(t *testing.T) {
	t.Parallel()
	p := newProject(t, nil)
	editor := p.command("exec cat")
	editorInput := must(editor.StdinPipe())
	if err := editor.Start(); err != nil {
		t.Fatal(err)
	}
	server := p.command(fmt.Sprint("exec boolsp lsp --stdio --clientProcessId=", editor.Process.Pid))
	in, out := must(server.StdinPipe()), must(server.StdoutPipe())
	if err := server.Start(); err != nil {
		t.Fatal(err)
	}
	// Once it has answered, it is watching. Its input stays open.
	must(in.Write([]byte("Content-Length: 1\r\n\r\n?")))
	must(out.Read(make([]byte, 1)))
	_ = editorInput.Close()
	_ = editor.Wait()
	_ = server.Wait()
	if server.ProcessState.ExitCode() != 1 {
		t.Errorf("the server ended with %v", server.ProcessState)
	}
}
