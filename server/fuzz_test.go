package server_test

import (
	"bytes"
	"fmt"
	"io"
	"strings"
	"sync"
	"testing"

	"go.uber.org/zap"
	"go.uber.org/zap/zaptest/observer"

	"github.com/boolsp/boolsp/server"
)

type lockedBuffer struct {
	sync.Mutex
	bytes.Buffer
}

func (b *lockedBuffer) Write(data []byte) (int, error) {
	b.Lock()
	defer b.Unlock()
	return b.Buffer.Write(data)
}

// FuzzMessages sends a message with any params, and then any bytes. The server must answer in between, end with its
// input, and never panic.
func FuzzMessages(f *testing.F) {
	methods := []string{
		"didChange", "didOpen", "didClose", "hover", "codeAction", "inlayHint", "diagnostic", "rename", "completion",
		"formatting", "codeLens", "semanticTokens/full", "definition",
	}
	where := `{"textDocument": {"uri": "untitled:a", "version": 2, "text": "x", "languageId": "go"}, ` +
		`"newName": "n", "position": {"line": 0, "character": 1}, "range": ` + onLine(0, 1, 3)
	for i := range methods {
		f.Add(uint8(i), where+`, "context": {"diagnostics": []}, "contentChanges": [{"range": `+onLine(0, 9, 1)+
			`, "text": "😀\r"}]}`, "Content-Length: 2\r\n\r\n[]")
	}
	f.Fuzz(func(t *testing.T, which uint8, params, rest string) {
		var in strings.Builder
		send := func(format string, args ...any) {
			body := `{"jsonrpc": "2.0", ` + fmt.Sprintf(format, args...) + "}"
			fmt.Fprintf(&in, "Content-Length: %d\r\n\r\n%s", len(body), body)
		}
		send(`"id": 1, "method": "initialize", "params": {"capabilities": {}}`)
		send(
			`"method": "textDocument/didOpen", "params": {"textDocument": {"uri": "untitled:a", "languageId": "bool", "version": 1, "text": "é + éb\r\nf = m(1)"}}`)
		send(`"id": 2, "method": "textDocument/%s", "params": %s`, methods[int(which)%len(methods)], params)
		send(`"id": "last", "method": "textDocument/diagnostic", "params": %s}`, document)
		core, logged := observer.New(zap.ErrorLevel)
		var out lockedBuffer
		_ = server.Serve(t.Context(), io.MultiReader(strings.NewReader(in.String()), strings.NewReader(rest)), &out,
			server.Options{Log: zap.New(core)})
		out.Lock()
		defer out.Unlock()
		if !strings.Contains(out.String(), `"id":"last"`) || logged.Len() > 0 {
			t.Fatalf("the log has %v, and the output is %s", logged.All(), out.String())
		}
	})
}
