package refactor

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/lang"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// New statements are laid out as the `if` at hand is.

func (s *site) indent() string { return text.Indent(s.Source, s.statement.Span.Start) }

func (s *site) lineBreak() string { return text.LineBreak(s.Source, s.statement.Span.Start) }

// step returns one level of indentation.
func (s *site) step() string {
	deeper := ""
	if body := s.statement.Body; len(body) > 0 {
		deeper = strings.TrimPrefix(text.Indent(s.Source, body[0].Start), s.indent())
	}
	return cmp.Or(deeper, "    ")
}

func (s *site) startsLine(span text.Span) bool {
	return strings.TrimSpace(s.Source[text.LineStart(s.Source, span.Start):span.Start]) == ""
}

// isBlock reports whether a branch is in braces, or on lines of its own where those mark a block.
func (s *site) isBlock(branch text.Span) bool {
	if s.book.Indents {
		return s.startsLine(branch)
	}
	return strings.HasPrefix(s.text(branch), "{")
}

func (s *site) comments(span text.Span) int {
	return len(text.Inside(s.document.File.Comments(), span))
}

// block returns a branch with some code in it.
func (s *site) block(code string) string {
	switch {
	case s.book.Indents:
		return code
	case code != "":
		code = s.lineBreak() + s.indent() + s.step() + code
	}
	return "{" + code + s.lineBreak() + s.indent() + "}"
}

// branch returns an `else if` that can follow a branch.
func (s *site) branch(test, body string) string {
	head, line := fmt.Sprintf(s.book.ElseIf, test), s.lineBreak()+s.indent()
	switch {
	case s.book.Indents:
		return line + head + line + s.step() + body
	case s.startsLine(s.statement.Then):
		return line + head + line + body
	}
	return " " + head + " " + body
}

// reindented returns some code with another indentation on all lines but the first. The lines of a string keep theirs.
func (s *site) reindented(code text.Span, from, to string) string {
	var out strings.Builder
	for at := code.Start; at < code.End; {
		end := min(text.NextLine(s.Source, at), code.End)
		line := s.Source[at:end]
		inString := !s.document.File.InCode(at) && s.outsideComments(at)
		if rest, indented := strings.CutPrefix(line, from); at > code.Start && indented && !inString &&
			strings.TrimSpace(line) != "" {
			line = to + rest
		}
		out.WriteString(line)
		at = end
	}
	return out.String()
}

func (s *site) outsideComments(offset int) bool {
	return lang.Outside(s.document.File.Comments(), offset)
}

// reindentedText moves the last line of the head of an `if`, on which its branch starts.
func (s *site) reindentedText(head, from, to string) string {
	last := strings.LastIndexAny(head, "\r\n") + 1
	if last == 0 || strings.TrimSpace(head[last:]) != "" {
		return head
	}
	return head[:last] + to + strings.TrimPrefix(head[last:], from)
}
