package report

import (
	"fmt"
	"path/filepath"
	"strings"

	"github.com/boolsp/boolsp/cmd/boolsp/internal/spell"
)

var (
	inMessage  = strings.NewReplacer("%", "%25", "\r", "%0D", "\n", "%0A")
	inProperty = strings.NewReplacer("%", "%25", "\r", "%0D", "\n", "%0A", ":", "%3A", ",", "%2C")
)

// GitHubUnread returns the workflow command by which GitHub Actions shows an unread range as an error.
func GitHubUnread(u Unread) string {
	return annotation("error", u.Path, lineRange(u.Line, u.EndLine), "unread-code", u.Reason)
}

// GitHubChange returns the workflow command by which GitHub Actions shows the verdict on a changed condition.
func GitHubChange(path string, line int, equal bool, message string) string {
	level := map[bool]string{false: "warning", true: "notice"}[equal]
	return annotation(level, path, lineRange(line, line), "diff", message)
}

func lineRange(first, last int) string { return fmt.Sprintf("line=%d,endLine=%d", first, last) }

// GitHub returns the workflow command by which GitHub Actions shows a finding as an annotation.
func GitHub(f Finding) string {
	level := f.Severity
	if level != "warning" && level != "error" {
		level = "notice"
	}
	place := lineRange(f.Line, f.EndLine)
	// GitHub takes columns only within one line.
	if f.Line == f.EndLine {
		place += fmt.Sprintf(",col=%d,endColumn=%d", f.Column, f.EndColumn)
	}
	message := f.Message
	for _, fix := range f.Fixes {
		message += fmt.Sprintf("\nfix (%s): %s", fix.Safety, fix.Title)
	}
	return annotation(level, f.Path, place, f.Rule, message)
}

// annotation escapes the path and the message, so that neither can end the command or start another.
func annotation(level, path, place, rule, message string) string {
	file := inProperty.Replace(filepath.ToSlash(filepath.Clean(path)))
	command := fmt.Sprintf("::%s file=%s,%s,title=boolsp %s::%s", level, file, place, rule, inMessage.Replace(message))
	return spell.Printable(command) + "\n"
}
