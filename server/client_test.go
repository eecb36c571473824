package server_test

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"
	"net/textproto"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/boolsp/boolsp/analysis"
	"github.com/boolsp/boolsp/server"
)

// A client speaks JSON by hand, so that it shares none of the server's ideas of the protocol.
type client struct {
	t       testing.TB
	in      io.WriteCloser
	out     chan message
	stopped chan error
	backlog []message
	lastID  int
}

type message struct {
	ID     *int
	Method string
	Params json.RawMessage
	Result json.RawMessage
	Error  *struct{ Code int }
	at     time.Time // when it was read
}

const (
	bare = `{}`
	rich = `{
		"general": {"positionEncodings": ["utf-32", "utf-8", "utf-16"]},
		"workspace": {"workspaceEdit": {"documentChanges": true}, "inlayHint": {"refreshSupport": true}},
		"textDocument": {
			"diagnostic": {}, "hover": {"contentFormat": ["markdown"]},
			"publishDiagnostics": {"relatedInformation": true, "tagSupport": {"valueSet": [1]}},
			"codeAction": {"codeActionLiteralSupport": {"codeActionKind": {"valueSet": []}}}}}`
)

func connect(t *testing.T) *client { return connectTo(t, (*analysis.Workspace).Open) }

func connectTo(t *testing.T, open server.Opener) *client {
	t.Helper()
	t.Parallel()
	serverIn, in := io.Pipe()
	out, serverOut := io.Pipe()
	c := newClient(t, in, out)
	go func() {
		c.stopped <- server.ServeWith(t.Context(), serverIn, serverOut, server.Options{Version: "test"}, open)
	}()
	return c
}

func newClient(t testing.TB, in io.WriteCloser, out io.ReadCloser) *client {
	c := &client{t: t, in: in, out: make(chan message, 10_000), stopped: make(chan error, 1)}
	go func() {
		for r := bufio.NewReader(out); ; {
			header, err := textproto.NewReader(r).ReadMIMEHeader()
			length, _ := strconv.Atoi(header.Get("Content-Length"))
			body := make([]byte, length)
			_, cut := io.ReadFull(r, body)
			m := message{at: time.Now()}
			if err != nil || cut != nil || json.Unmarshal(body, &m) != nil {
				return
			}
			c.out <- m
		}
	}()
	t.Cleanup(func() { _, _ = in.Close(), out.Close() })
	return c
}

func start(t *testing.T, capabilities string) (*client, json.RawMessage) {
	t.Helper()
	c := connect(t)
	result := c.call("initialize", `{"processId": null, "rootUri": null, "capabilities": %s}`, capabilities).Result
	c.notify("initialized", `{}`)
	return c, result
}

func (c *client) raw(text string) {
	c.t.Helper()
	if _, err := io.WriteString(c.in, text); err != nil {
		c.t.Fatal(err)
	}
}

func (c *client) send(body string) {
	c.raw(fmt.Sprintf("Content-Length: %d\r\n\r\n%s", len(body), body))
}

func (c *client) notify(method, params string, args ...any) {
	c.send(fmt.Sprintf(`{"jsonrpc": "2.0", "method": %q, "params": %s}`, method, fmt.Sprintf(params, args...)))
}

func (c *client) ask(method, params string, args ...any) int {
	c.lastID++
	c.send(fmt.Sprintf(`{"jsonrpc": "2.0", "id": %d, "method": %q, "params": %s}`,
		c.lastID, method, fmt.Sprintf(params, args...)))
	return c.lastID
}

func (c *client) reply(to message, result string) {
	c.send(fmt.Sprintf(`{"jsonrpc": "2.0", "id": %d, "result": %s}`, *to.ID, result))
}

// await returns the first message that is wanted, and keeps the others.
func (c *client) await(wanted func(message) bool) message {
	c.t.Helper()
	for i := 0; ; i++ {
		if i == len(c.backlog) {
			select {
			case m := <-c.out:
				c.backlog = append(c.backlog, m)
			case <-time.After(time.Minute):
				c.t.Fatalf("the message never came; these did: %+v", c.backlog)
			}
		}
		if m := c.backlog[i]; wanted(m) {
			c.backlog = append(c.backlog[:i], c.backlog[i+1:]...)
			return m
		}
	}
}

func (c *client) answer(id int) message {
	c.t.Helper()
	return c.await(func(m message) bool { return m.Method == "" && m.ID != nil && *m.ID == id })
}

func (c *client) call(method, params string, args ...any) message {
	c.t.Helper()
	return c.answer(c.ask(method, params, args...))
}

func (c *client) receive(method string) message {
	c.t.Helper()
	return c.await(func(m message) bool { return m.Method == method })
}

func quoted(text string) string {
	encoded, _ := json.Marshal(text)
	return string(encoded)
}

// document opens the params of a request about the one document that a test has.
const document = `{"textDocument": {"uri": "untitled:a"}`

func (c *client) open(language, text string) { c.openAt("untitled:a", language, text) }

func (c *client) openAt(uri, language, text string) {
	c.notify("textDocument/didOpen", `{"textDocument": {"uri": %q, "languageId": %q, "version": 1, "text": %s}}`,
		uri, language, quoted(text))
}

func (c *client) change(version int, where, text string) {
	c.changeAt("untitled:a", version, where, text)
}

func (c *client) changeAt(uri string, version int, where, text string) {
	c.notify("textDocument/didChange",
		`{"textDocument": {"uri": %q, "version": %d}, "contentChanges": [{"range": %s, "text": %s}]}`,
		uri, version, where, quoted(text))
}

func onLine(line, from, to int) string {
	return fmt.Sprintf(`{"start": {"line": %d, "character": %d}, "end": {"line": %[1]d, "character": %[3]d}}`,
		line, from, to)
}

func decode[T any](t testing.TB, raw []byte) (value T) {
	t.Helper()
	if err := json.Unmarshal(raw, &value); err != nil {
		t.Fatalf("%v in %s", err, raw)
	}
	return value
}

func (c *client) expect(got json.RawMessage, want string, args ...any) {
	c.t.Helper()
	if diff := cmp.Diff(decode[any](c.t, fmt.Appendf(nil, want, args...)), decode[any](c.t, got)); diff != "" {
		c.t.Errorf("(-want +got)\n%s", diff)
	}
}

func (c *client) expectError(m message, code int) {
	c.t.Helper()
	if m.Error == nil || m.Error.Code != code {
		c.t.Errorf("got the result %s and the error %v, want the error %d", m.Result, m.Error, code)
	}
}

// codes returns the rule and the severity of each diagnostic, as in "limit:4 syntax:1".
func (c *client) codes(report json.RawMessage) string {
	type diagnostics []struct {
		Code     string
		Severity int
	}
	read := decode[struct{ Diagnostics, Items diagnostics }](c.t, report)
	var codes []string
	for _, d := range append(read.Diagnostics, read.Items...) {
		codes = append(codes, fmt.Sprint(d.Code, ":", d.Severity))
	}
	return strings.Join(codes, " ")
}

func (c *client) expectPushed(want string) {
	c.t.Helper()
	if got := c.codes(c.receive("textDocument/publishDiagnostics").Params); got != want {
		c.t.Fatalf("got the diagnostics %q, want %q", got, want)
	}
}
