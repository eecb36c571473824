package server_test

import (
	"strings"
	"testing"
)

const chain = "package p\nfunc f(a bool, n int) int {\n\tif a && n > 3 {\n\t\treturn 1\n\t} else if !a {\n" +
	"\t\treturn 2\n\t}\n\treturn 0\n}\n"

func TestTestsAndCasesCommands(t *testing.T) {
	c, _ := start(t, bare)
	c.open("go", chain)
	type report struct {
		Rows       [][]string
		Text, Code string
	}
	tests := decode[report](t, c.command("tests", onLine(2, 6, 6), "").Result)
	if len(tests.Rows) != 1+3 || !strings.Contains(tests.Code, "func Test") {
		t.Errorf("the tests are %+v", tests)
	}
	cases := decode[report](t, c.command("cases", onLine(2, 6, 6), "").Result)
	if !strings.Contains(cases.Text, "`a && n <= 3`") || cases.Code != "" {
		t.Errorf("the cases are %+v", cases)
	}
	c.expectError(c.command("tests", onLine(0, 0, 0), ""), -32803)
}

func TestAnEditHasAVerdictUntilItIsSaved(t *testing.T) {
	c, _ := start(t, bare)
	c.open("go", chain)
	expect := func(want string) {
		t.Helper()
		hints := c.call("textDocument/inlayHint", `{"textDocument": {"uri": "untitled:a"}, "range": %s}`,
			onLine(2, 0, 99))
		got := ""
		for _, hint := range decode[[]struct{ Label string }](t, hints.Result) {
			got += hint.Label
		}
		if got != want {
			t.Errorf("the hint is %q, not %q", got, want)
		}
	}
	expect("")
	c.change(2, onLine(2, 9, 14), "n >= 4")
	expect("Δ equal")
	c.change(3, onLine(2, 14, 15), "5")
	expect("Δ stricter")
	c.notify("textDocument/didSave", `{"textDocument": {"uri": "untitled:a"}}`)
	expect("")
	c.change(4, onLine(2, 14, 15), "4")
	expect("Δ looser")
}
