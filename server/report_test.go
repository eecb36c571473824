package server_test

import (
	"fmt"
	"strings"
	"testing"
)

func TestAHardFunctionFollowsWithProgress(t *testing.T) {
	c, _ := start(t, `{"window": {"workDoneProgress": true}}`)
	// Each takes some tenths of a second.
	hard := hardFunction("h1", 1) + hardFunction("h2", 2) + hardFunction("h3", 3)
	c.open("bool", hard+"easy = a + ab\n")
	c.expectPushed("redundant-term:2")
	c.reply(c.receive("window/workDoneProgress/create"), "null")
	got := string(c.receive("$/progress").Params)
	if !strings.Contains(got, `"begin"`) || !strings.Contains(got, "of 3 hard conditions") {
		t.Errorf("the progress starts with %s", got)
	}
	var all string
	for strings.Count(all, ":") < 4 {
		all = c.codes(c.receive("textDocument/publishDiagnostics").Params)
	}
	c.await(func(m message) bool { return m.Method == "$/progress" && strings.Contains(string(m.Params), `"end"`) })
	// From then on they come at once, wherever they stand.
	c.change(2, onLine(0, 0, 0), "\n\n")
	c.expectPushed(all)
}

func TestAnEditEndsTheWorkOnTheLastVersion(t *testing.T) {
	c, _ := start(t, `{"window": {"workDoneProgress": true}}`)
	var hard string
	for i := range uint64(30) {
		hard += hardFunction(fmt.Sprint("h", i), i)
	}
	c.open("bool", hard)
	c.reply(c.receive("window/workDoneProgress/create"), "null")
	c.notify("textDocument/didChange",
		`{"textDocument": {"uri": "untitled:a", "version": 2}, "contentChanges": [{"text": "a"}]}`)
	for kind := ""; kind != "end"; {
		value := decode[struct {
			Value struct {
				Kind       string
				Percentage int
			}
		}](t, c.receive("$/progress").Params).Value
		kind = value.Kind
		if value.Percentage > 50 {
			t.Fatal("the work goes on")
		}
	}
}

func TestAClientThatPullsIsToldToAskAgain(t *testing.T) {
	c, _ := start(t, `{"textDocument": {"diagnostic": {}},
		"workspace": {"diagnostics": {"refreshSupport": true}, "codeLens": {"refreshSupport": true}}}`)
	c.open("bool", hardFunction("hard", 1)+"easy = a + ab\n")
	counts := func() string {
		lenses := decode[[]any](t, c.call("textDocument/codeLens", document+`}`).Result)
		return fmt.Sprint(strings.Count(c.codes(c.call("textDocument/diagnostic", document+`}`).Result), ":"),
			len(lenses))
	}
	// The lens of the hard function may be quick enough.
	first := counts()
	c.reply(c.receive("workspace/diagnostic/refresh"), "null")
	if first == "1 1" {
		c.reply(c.receive("workspace/codeLens/refresh"), "null")
	}
	if then := counts(); first[0] != '1' || then != "2 2" {
		t.Errorf("the diagnostics and lenses are first %s, then %s", first, then)
	}
}

func TestAnEditReachesTheStatementsThatUseIt(t *testing.T) {
	c, _ := start(t, bare)
	c.open("bool",
		"t = a + b\n"+strings.Repeat("# A line that makes the file long.\nc + d\n", 300)+"assert t == a + b\n")
	c.expectPushed("")
	c.change(2, onLine(0, 9, 9), " + c + c")
	c.expectPushed("redundant-term:2")
	c.expectPushed("redundant-term:2 failed-assertion:1")
}

// TestTypingInManyDocuments is for the race detector: edits, requests and new settings, none of which waits for the
// last.
func TestTypingInManyDocuments(t *testing.T) {
	c, _ := start(t, bare)
	var typists []*typist
	for i, s := range []sample{
		boolSample(200, 1),
		programSample("go", 400, 0),
		programSample("typescript", 400, 0),
		programSample("python", 400, 0),
		boolSample(20, 2),
	} {
		typists = append(typists, c.typist(save(t, t.TempDir(), fmt.Sprint(i, s.name), s.text), s))
	}
	var asked []int
	for step := range 40 * len(typists) {
		one := typists[step%len(typists)]
		one.key()
		if step%7 == 0 {
			method := []string{"hover", "inlayHint", "codeAction", "codeLens"}[step/7%4]
			asked = append(asked,
				c.ask("textDocument/"+method,
					`{"textDocument": {"uri": %q}, "position": {"line": %d, "character": %d}, "range": %s, "context": {"diagnostics": [], "triggerKind": 2}}`,
					one.uri, one.at[0], one.at[1]+1, onLine(one.at[0], 0, 99)))
		} else if step%90 == 0 {
			c.notify("workspace/didChangeConfiguration", `{"settings": {"timeout": "%ds"}}`, step)
		}
	}
	for _, id := range asked {
		if m := c.answer(id); m.Error != nil {
			t.Errorf("request %d failed with %d", id, m.Error.Code)
		}
	}
	// Once the typing is taken back, each has the findings that it would have if it were opened now.
	for _, one := range typists {
		for (one.version-1)%(len(one.typed)+1) != 0 {
			one.key()
		}
		fresh := c.typist(save(t, t.TempDir(), one.name, one.text), one.sample)
		for got, want := "got", "want"; got != want; {
			m := c.await(func(m message) bool { return one.isCurrent(m) || fresh.isCurrent(m) })
			if one.isCurrent(m) {
				got = c.codes(m.Params)
			} else {
				want = c.codes(m.Params)
			}
		}
	}
}
