package server_test

import "testing"

func TestUnreadCodeGetsAHint(t *testing.T) {
	const broken = "if (a || a && b) f();\nif (c && @@@ d) g();"
	c, _ := start(t, bare)
	c.open("javascript", broken)
	c.expectPushed("redundant-term:2 unread-code:4")

	for _, step := range []struct{ severity, want string }{
		{"warning", "redundant-term:2 unread-code:2"},
		{"off", "redundant-term:2"},
		{"hint", "redundant-term:2 unread-code:4"},
	} {
		c.notify("workspace/didChangeConfiguration", `{"settings": {"rules": {"unread-code": %q}}}`, step.severity)
		c.expectPushed(step.want)
	}

	c.change(2, onLine(1, 0, 0), "// boolsp:ignore unread-code\n")
	c.expectPushed("redundant-term:2")
}
