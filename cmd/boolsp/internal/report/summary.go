package report

import (
	"fmt"

	"github.com/boolsp/boolsp/analysis"
	"github.com/boolsp/boolsp/cmd/boolsp/internal/files"
)

// A Summary says how much `check` has read, so that unread code does not pass for clean. It is a part of the JSON.
type Summary struct {
	Files      int      `json:"files"`
	Conditions int      `json:"conditions"`
	Unread     []Unread `json:"unread"`
}

// Unread is a range of lines whose conditions were not checked.
type Unread struct {
	Path    string `json:"path"`
	Line    int    `json:"line"`
	EndLine int    `json:"end_line"`
	Reason  string `json:"reason"`
}

// UnreadAt returns the lines of a span.
func UnreadAt(file *files.File, span analysis.Span, reason string) Unread {
	// A span that ends with a line break has nothing of the next line.
	last := max(span.Start, span.End-1)
	return Unread{Path: file.Path, Line: file.Place(span.Start).Line, EndLine: file.Place(last).Line, Reason: reason}
}

// String returns the range as a line of text output.
func (u Unread) String() string {
	if u.EndLine == u.Line {
		return fmt.Sprintf("%s:%d: unread: %s", u.Path, u.Line, u.Reason)
	}
	return fmt.Sprintf("%s:%d: unread to line %d: %s", u.Path, u.Line, u.EndLine, u.Reason)
}

// String returns the counts, as in "12 files, 340 conditions, 1 unread range".
func (s Summary) String() string {
	unread := "nothing unread"
	if len(s.Unread) > 0 {
		unread = Counted(len(s.Unread), "unread range")
	}
	return Counted(s.Files, "file") + ", " + Counted(s.Conditions, "condition") + ", " + unread
}

// Counted returns a number with its noun, as in "2 files".
func Counted(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}
