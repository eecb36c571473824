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

// GitHub returns the workflow command by which GitHub Actions shows a finding as an annotation.
func GitHub(f Finding) string {
	level := f.Severity
	if level != "warning" && level != "error" {
		level = "notice"
	}
	place := fmt.Sprintf("line=%d,endLine=%d", f.Line, f.EndLine)
	// GitHub takes columns only within one line.
	if f.Line == f.EndLine {
		place += fmt.Sprintf(",col=%d,endColumn=%d", f.Column, f.EndColumn)
	}
	message := f.Message
	for _, fix := range f.Fixes {
		message += fmt.Sprintf("\nfix (%s): %s", fix.Safety, fix.Title)
	}
	return spell.Printable(fmt.Sprintf("::%s file=%s,%s,title=boolsp %s::%s\n",
		level, inProperty.Replace(filepath.ToSlash(filepath.Clean(f.Path))), place, f.Rule, inMessage.Replace(message)))
}
