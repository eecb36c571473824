package server_test

import (
	"encoding/json"
	"strings"
	"testing"
)

// command runs one of the commands that take a target, with any further fields of that.
func (c *client) command(name, where, fields string) message {
	return c.call("workspace/executeCommand",
		`{"command": "boolsp.%s", "arguments": [{"uri": "untitled:a", "range": %s%s}]}`, name, where, fields)
}

func TestMinimizeCommand(t *testing.T) {
	c, _ := start(t, bare)
	c.open("go", program+"// f = ab + ab'\r\n")
	// The cursor is on the indentation.
	c.expect(c.command("minimize", onLine(2, 0, 0), `, "version": 1`).Result,
		`{"title": %s, "safety": "safe", "edits": [{"range": %s, "newText": "a"}]}`,
		quoted("Rewrite as minimal SOP: `a`, 1 term, 1 literal"), onLine(2, 16, 27))
	got := decode[struct{ Safety string }](t, c.command("minimize", onLine(4, 3, 15), "").Result)
	if got.Safety != "review" {
		t.Errorf("a formula in a comment is graded %q", got.Safety)
	}
	c.expectError(c.command("minimize", onLine(0, 0, 0), ""), -32803)
	c.expectError(c.command("minimize", onLine(2, 0, 0), `, "version": 0`), -32801)
	c.expectError(c.command("minimize", onLine(2, 0, 0), `, "form": "nand"`), -32602)
}

func TestCommandsOnATextThatIsNotOpen(t *testing.T) {
	c, _ := start(t, bare)
	text := `, "language": "markdown", "text": ` + quoted("# Title\r\n😀 $ab + ac$")
	c.expectError(c.command("minimize", onLine(1, 5, 5), ""), -32602)
	c.expect(c.command("minimize", onLine(1, 5, 5), text+`, "form": "pos"`).Result,
		`{"title": %s, "safety": "safe", "edits": [{"range": %s, "newText": "a(b + c)"}]}`,
		quoted("Rewrite as minimal POS: `a(b + c)`, 2 terms, 3 literals"), onLine(1, 4, 11))
	for name, want := range map[string]string{"table": "a b c | f\n0 0 0 | 0\n", "kmap": "f(a, b, c) = ab + ac\n"} {
		got := decode[struct{ Text string }](t, c.command(name, onLine(1, 5, 5), text).Result)
		if !strings.HasPrefix(got.Text, want) {
			t.Errorf("the %s is\n%s", name, got.Text)
		}
	}
}

func TestInspectCommand(t *testing.T) {
	c, _ := start(t, bare)
	c.open("bool", "f(a, b) = m(3)")
	got := decode[map[string]any](t, c.command("inspect", onLine(0, 0, 0), "").Result)
	for _, form := range got["forms"].([]any) {
		maps := form.(map[string]any)["maps"].([]any)
		if len(maps) != 1 || !strings.HasPrefix(maps[0].(string), "<svg ") {
			t.Errorf("the maps are %v", maps)
		}
		if circuit := form.(map[string]any)["circuit"].(string); !strings.Contains(circuit, `class="gate and"`) {
			t.Errorf("the circuit is %s", circuit)
		}
		delete(form.(map[string]any), "maps")
		delete(form.(map[string]any), "circuit")
	}
	edits := `[{"range": ` + onLine(0, 10, 14) + `, "newText": "ab"}]`
	c.expect(must(json.Marshal(got)),
		`{"range": %s, "title": "f(a, b)", "inputs": ["a", "b"], "legend": [], "outputs": ["f"], "table": ["0001"],
		"primes": [{"text": "ab", "cube": "11", "essential": true}], "primeCount": 1, "notes": [], "forms": [
		{"title": "Minimal SOP", "cost": "1 term, 2 literals", "operator": " + ", "current": false, "text": "",
			"note": "",
			"terms": [[{"text": "ab", "cube": "11", "loop": "P"}]], "fix": {"title": %s, "safety": "safe",
				"edits": %s}},
		{"title": "Minimal POS", "cost": "2 terms, 2 literals", "operator": "", "current": false, "text": "",
			"note": "",
			"terms": [[{"text": "a", "cube": "0-", "loop": "P"}, {"text": "b", "cube": "-0", "loop": "Q"}]],
			"fix": {"title": %s, "safety": "safe", "edits": %[3]s}}]}`,
		onLine(0, 0, 14), quoted("Rewrite as minimal SOP: `ab`, 1 term, 2 literals"), edits,
		quoted("Rewrite as minimal POS: `ab`, 2 terms, 2 literals"))
}
