package server_test

import (
	"encoding/json"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// The fix for the caller drops a call, which is right only as long as the function has no effects. Its two versions
// have the same length, so the size of their file does not tell them apart.
const (
	callerText = "package p\n\nimport \"m/lib\"\n\nfunc f(a bool, x int) bool {\n\treturn CALL(x) && a || a\n}\n\n" +
		"var _ = lib.OK\n"
	pureBody   = "(x int) bool { x++; return x > 0 }\n"
	impureBody = "(x int) bool { N++; return x > 0 }\n"
)

// A goModule has an open file that calls a function of another file.
type goModule struct {
	*client
	dir    string
	caller string // its URI
	callee string // the name of the other file
	head   string // what that has before the parameters of the function
}

// callees are the places where the function may be.
var callees = map[string]struct{ call, file, head string }{
	"same package":     {"ok", "b.go", "package p\n\nvar N int\n\nfunc ok"},
	"imported package": {"lib.OK", "lib/lib.go", "package lib\n\nvar N int\n\nfunc OK"},
	"second hand":      {"viaDeep", "deep/deep.go", "package deep\n\nvar N int\n\nfunc OK"},
}

func openGoModule(t *testing.T, capabilities, place string) *goModule {
	c, _ := start(t, capabilities)
	m := &goModule{client: c, dir: t.TempDir(), callee: callees[place].file, head: callees[place].head}
	save(t, m.dir, "go.mod", "module m\n")
	save(t, m.dir, "via.go", "package p\n\nimport \"m/deep\"\n\nfunc viaDeep(x int) bool { return deep.OK(x) }\n")
	for _, callee := range callees {
		save(t, m.dir, callee.file, callee.head+pureBody)
	}
	text := strings.ReplaceAll(callerText, "CALL", callees[place].call)
	m.caller = save(t, m.dir, "a.go", text)
	c.openAt(m.caller, "go", text)
	return m
}

func (m *goModule) request(method, fields string) json.RawMessage {
	answer := m.call("textDocument/"+method, `{"textDocument": {"uri": %q}, "range": %s%s}`,
		m.caller, onLine(5, 10, 10), fields)
	if answer.Error != nil {
		m.t.Fatalf("%s failed with %d", method, answer.Error.Code)
	}
	return answer.Result
}

// expectCallDropped checks whether each way to a safe edit drops the call. It never waits for the server to notice.
func (m *goModule) expectCallDropped(want bool) {
	m.t.Helper()
	actions := func(kind string) json.RawMessage {
		return m.request("codeAction", `, "context": {"diagnostics": [], "only": ["`+kind+`"]}`)
	}
	for way, got := range map[string]bool{
		"quick fix":  strings.Contains(string(actions("quickfix")), `"isPreferred":true`),
		"fix-all":    strings.Contains(string(actions("source.fixAll")), "newText"),
		"inlay hint": strings.Contains(string(m.request("inlayHint", "")), "textEdits"),
		"diagnostic": m.codes(m.request("diagnostic", "")) == "redundant-term:2", // With effects it is only a hint.
	} {
		if got != want {
			m.t.Errorf("the %s drops the call: %v, want %v", way, got, want)
		}
	}
}

func (m *goModule) write(body string) string { return save(m.t, m.dir, m.callee, m.head+body) }

// edit replaces the text of an open document.
func (m *goModule) edit(uri string, version int, text string) {
	m.notify("textDocument/didChange", `{"textDocument": {"uri": %q, "version": %d}, "contentChanges": [{"text": %s}]}`,
		uri, version, quoted(text))
}

func TestFixesFollowAFunctionInAnotherFile(t *testing.T) {
	scenarios := map[string]func(*goModule){
		"written": func(m *goModule) {
			for range 5 {
				m.write(impureBody)
				m.expectCallDropped(false)
				m.write(pureBody)
				m.expectCallDropped(true)
			}
		},
		"written and announced": func(m *goModule) {
			m.notify("workspace/didChangeWatchedFiles", `{"changes": [{"uri": %q, "type": 2}]}`, m.write(impureBody))
			m.expectCallDropped(false)
		},
		"deleted": func(m *goModule) {
			if err := os.Remove(filepath.Join(m.dir, m.callee)); err != nil {
				m.t.Fatal(err)
			}
			m.expectCallDropped(false)
			m.write(pureBody)
			m.expectCallDropped(true)
		},
		"made a variable": func(m *goModule) {
			head, name, _ := strings.Cut(m.head, "func ")
			save(m.t, m.dir, m.callee, head+"var "+name+" = func"+pureBody)
			m.expectCallDropped(false)
		},
		"edited and discarded": func(m *goModule) {
			uri := m.write(pureBody)
			m.openAt(uri, "go", m.head+pureBody)
			m.expectCallDropped(true)
			m.edit(uri, 2, m.head+impureBody)
			m.expectCallDropped(false)
			m.notify("textDocument/didClose", `{"textDocument": {"uri": %q}}`, uri)
			m.expectCallDropped(true)
		},
		"edited and saved": func(m *goModule) {
			uri := m.write(pureBody)
			m.openAt(uri, "go", m.head+impureBody)
			m.expectCallDropped(false)
			m.write(impureBody)
			m.expectCallDropped(false)
			m.edit(uri, 2, m.head+pureBody)
			m.expectCallDropped(true)
			m.notify("textDocument/didClose", `{"textDocument": {"uri": %q}}`, uri)
			m.expectCallDropped(false)
		},
		"written behind the editor's back": func(m *goModule) {
			m.openAt(m.write(pureBody), "go", m.head+pureBody)
			m.expectCallDropped(true)
			m.write(impureBody)
			m.expectCallDropped(false)
			m.write(pureBody)
			m.expectCallDropped(true)
		},
		"changed before the caller is opened": func(m *goModule) {
			m.notify("textDocument/didClose", `{"textDocument": {"uri": %q}}`, m.caller)
			m.write(impureBody)
			m.openAt(m.caller, "go", string(must(os.ReadFile(filepath.Join(m.dir, "a.go")))))
			m.expectCallDropped(false)
		},
	}
	for place := range callees {
		for name, scenario := range scenarios {
			t.Run(place+"/"+name, func(t *testing.T) {
				m := openGoModule(t, rich, place)
				m.expectCallDropped(true)
				scenario(m)
			})
		}
	}
}

func TestFixesFollowGoMod(t *testing.T) {
	m := openGoModule(t, rich, "imported package")
	m.expectCallDropped(true)
	save(t, m.dir, "fork/lib/lib.go", m.head+impureBody)
	save(t, m.dir, "go.mod", "module other\n\nrequire m v1.0.0\n\nreplace m => ./fork\n")
	m.expectCallDropped(false)
}

func TestFixesFollowAPackageThatOnlyTheUnsavedTextImports(t *testing.T) {
	m := openGoModule(t, rich, "same package")
	m.expectCallDropped(true)
	save(t, m.dir, "more/more.go", "package more\n\nvar Level int\n")
	m.edit(m.caller, 2, "package p\n\nimport \"m/more\"\n\nvar level = more.Level\n"+
		"func f(a bool) bool { return a && (level < 1 || level >= 1) }\n")
	before := m.codes(m.request("diagnostic", ""))
	// A float may be NaN, which is neither.
	save(t, m.dir, "more/more.go", "package more\n\nvar Level float64\n")
	if after := m.codes(m.request("diagnostic", "")); before == "" || after != "" {
		t.Errorf("the diagnostics are %q for an int and %q for a float", before, after)
	}
}

func TestPushedDiagnosticsFollowAnotherFile(t *testing.T) {
	m := openGoModule(t, bare, "imported package")
	awaitFinding := func(want bool) {
		m.await(func(got message) bool {
			return strings.Contains(string(got.Params), m.caller) && (m.codes(got.Params) == "redundant-term:2") == want
		})
		m.backlog = nil
	}
	awaitFinding(true)
	uri := m.write(impureBody)
	awaitFinding(false)
	m.openAt(uri, "go", m.head+pureBody)
	awaitFinding(true)
}

func TestAClientThatPullsHearsOfAnotherFile(t *testing.T) {
	m := openGoModule(t, `{"textDocument": {"diagnostic": {}},
		"workspace": {"diagnostics": {"refreshSupport": true}, "inlayHint": {"refreshSupport": true}}}`, "same package")
	m.request("inlayHint", "")
	m.write(impureBody)
	m.receive("workspace/diagnostic/refresh")
	m.receive("workspace/inlayHint/refresh")
}

func TestTheApplyCommandRefusesAFixThatAnotherFileHasOutdated(t *testing.T) {
	m := openGoModule(t, bare, "same package")
	commands := decode[[]json.RawMessage](t, m.request("codeAction", `, "context": {"diagnostics": []}`))
	m.write(impureBody)
	m.expectError(m.call("workspace/executeCommand", "%s", commands[0]), -32801)
}
