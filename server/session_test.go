package server_test

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"strings"
	"testing"

	"github.com/boolsp/boolsp/analysis"
	"github.com/boolsp/boolsp/server"
)

func TestLifecycle(t *testing.T) {
	c := connect(t)
	c.expectError(c.call("textDocument/hover", `{}`), -32002)
	c.call("initialize", `{"capabilities": {}}`)
	c.expectError(c.call("initialize", `{"capabilities": {}}`), -32600)
	c.expect(c.call("shutdown", `null`).Result, `null`)
	c.expectError(c.call("textDocument/hover", `{}`), -32600)
	c.notify("exit", `null`)
	if err := <-c.stopped; err != nil {
		t.Error(err)
	}
}

func TestExitWithoutShutdown(t *testing.T) {
	c, _ := start(t, bare)
	c.notify("exit", `null`)
	if err := <-c.stopped; !errors.Is(err, server.ErrNoShutdown) {
		t.Errorf("got %v", err)
	}
}

func TestEndOfInputStillAnswers(t *testing.T) {
	c, _ := start(t, rich)
	c.open("bool", "a + ab")
	id := c.ask("textDocument/diagnostic", document+`}`)
	_ = c.in.Close()
	if err := <-c.stopped; err != nil || !strings.Contains(string(c.answer(id).Result), "redundant-term") {
		t.Errorf("got no diagnostic, or the error %v", err)
	}
}

func TestBadMessagesAreSurvived(t *testing.T) {
	c, _ := start(t, rich)
	refusal := func() message { return c.await(func(m message) bool { return m.ID == nil && m.Error != nil }) }
	c.send(`{"jsonrpc": `)
	c.expectError(refusal(), -32700)
	c.send(`42`)
	c.expectError(refusal(), -32600)
	c.raw("Content-Length: 67108865\r\n\r\n" + strings.Repeat(" ", 67108865))
	c.expectError(refusal(), -32600)
	c.raw(strings.Repeat("noise", 10_000) + "\r\n\r\n")
	c.notify("no/such", `{}`)
	c.notify("textDocument/didOpen", `{"textDocument": 7}`)
	c.notify("$/cancelRequest", `{}`)
	c.change(2, onLine(0, 0, 0), "not open")
	c.expectError(c.call("no/such", `{}`), -32601)
	c.expectError(c.call("textDocument/hover", `{"position": "here"}`), -32602)
	c.expect(c.call("textDocument/diagnostic", document+`}`).Result, `{"kind": "full", "items": []}`)

	c.open("bool", "a +")
	c.change(2, onLine(7, 99, 99), " b")
	if got := c.hover(0, 999); !strings.Contains(got, "`a + b`") {
		t.Errorf("afterwards the hover is %q", got)
	}
}

func TestBurstsOfEditsStayInOrder(t *testing.T) {
	c, _ := start(t, bare)
	c.open("bool", "")
	const edits = 300
	typed := strings.Repeat("a + ab\n", edits/7+1)[:edits]
	for i := range edits {
		c.change(2+i, onLine(i/7, i%7, i%7), typed[i:i+1])
	}
	for last := 0; last < 1+edits; {
		published := decode[struct {
			Version     int
			Diagnostics []struct{ Code string }
		}](t, c.receive("textDocument/publishDiagnostics").Params)
		got := strings.Count(fmt.Sprint(published.Diagnostics), "redundant-term")
		// A line has its finding from the moment that it reads "a + a".
		if want := strings.Count(typed[:published.Version-1], "a + a"); published.Version <= last || got != want {
			t.Fatalf("version %d came after %d with %d findings, want %d", published.Version, last, got, want)
		}
		last = published.Version
	}
}

func TestCancellation(t *testing.T) {
	c, _ := start(t, rich)
	// Checking all of this would take minutes.
	var line strings.Builder
	for i := range 40 {
		fmt.Fprintf(&line, "x%d ^ ", i)
	}
	c.open("bool", strings.Repeat(line.String()+"x0\n", 2000))
	id := c.ask("textDocument/diagnostic", document+`}`)
	c.notify("$/cancelRequest", `{"id": %d}`, id)
	c.expectError(c.answer(id), -32800)
}

func TestDocumentPastTheLimit(t *testing.T) {
	c, _ := start(t, rich)
	c.open("bool", strings.Repeat(" ", 16<<20+1))
	c.expect(c.call("textDocument/diagnostic", document+`}`).Result,
		`{"kind": "full", "items": [{"range": %s, "severity": 3,
		"code": "limit", "source": "boolsp", "message": "not checked: the file is larger than 16 MiB, the limit"}]}`,
		onLine(0, 0, 0))
}

func TestBracketsPastTheLimit(t *testing.T) {
	c, _ := start(t, bare)
	c.open("javascript", strings.Repeat("(", 1_000_000))
	c.expectPushed("limit:1")
	c.expect(c.call("textDocument/hover", document+`, "position": {"line": 0, "character": 0}}`).Result, `null`)
}

func TestAPanicCostsOneDocument(t *testing.T) {
	c := connectTo(t, func(
		w *analysis.Workspace, ctx context.Context,
		path string, language analysis.Language, source string, o analysis.Options,
	) (*analysis.File, error) {
		if language == analysis.Go {
			panic("on purpose")
		}
		return w.Open(ctx, path, language, source, o)
	})
	c.call("initialize", `{"capabilities": {}}`)
	for range 5 {
		c.open("go", program)
		c.expectError(c.call("textDocument/hover", document+`, "position": {"line": 0, "character": 0}}`), -32603)
		c.change(2, onLine(0, 0, 0), " ")
		c.expectError(c.call("textDocument/diagnostic", document+`}`), -32603)
	}
	c.open("bool", "a + ab")
	c.expectPushed("redundant-term:2")
}

func TestTheEndOfTheClientEndsTheSession(t *testing.T) {
	editor := exec.CommandContext(t.Context(), os.Args[0], "-test.run=^$")
	if err := editor.Start(); err != nil {
		t.Fatal(err)
	}
	// The process counts as alive until it is waited for.
	c := connect(t)
	c.call("initialize", `{"processId": %d, "capabilities": {}}`, editor.Process.Pid)
	_ = editor.Wait()
	if err := <-c.stopped; !errors.Is(err, server.ErrNoShutdown) {
		t.Errorf("got %v", err)
	}
}
