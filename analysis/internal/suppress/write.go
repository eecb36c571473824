package suppress

import (
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/lang"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// An Insertion adds a comment with a directive.
type Insertion struct {
	text.Edit
	Block bool // it is a block comment, so code may follow on its line
}

// otherTools matches a comment by which another tool is told something of the next line.
var otherTools = text.Pattern(`(?i)^\s*(//|/\*|#\s).*(ignore|disable|nolint|@ts-|next)`)

// Insertions returns the comments that may suppress a finding, the best first. Whether one is read as a comment where
// it lands is for the caller to find out.
func Insertions(source string, language *lang.Language, f finding.Finding) (insertions []Insertion) {
	written, opener := keyword+" "+f.Rule, language.LineComment
	line := text.LineStart(source, f.Context.Start)
	before := strings.TrimSuffix(strings.TrimSuffix(source[:line], "\n"), "\r")
	// A comment would break a line that is continued by a backslash.
	if !strings.HasSuffix(before, `\`) {
		if above := text.LineStart(source, len(before)); otherTools().MatchString(before[above:]) {
			line = above
		}
		lineBreak := text.LineBreak(source, max(0, line-len("\r\n")))
		above := func(comment string) text.Edit {
			return text.Insert(line, text.Indent(source, f.Context.Start)+comment+lineBreak)
		}
		insertions = append(insertions, Insertion{Edit: above(opener + " " + written)})
		if language.InMarkup {
			insertions = append(insertions, Insertion{Edit: above("<!-- " + written + " -->"), Block: true})
		}
	}
	if opener == "//" {
		return append(insertions, Insertion{Edit: text.Insert(f.Context.Start, "/* "+written+" */ "), Block: true})
	}
	if end := text.LineEnd(source, f.Span.End); !strings.HasSuffix(source[:end], `\`) {
		insertions = append(insertions, Insertion{Edit: text.Insert(end, "  "+opener+" "+written)})
	}
	return insertions
}
