package golang

import (
	"go/ast"
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/lang"
	"github.com/boolsp/boolsp/analysis/internal/lang/golang/gotypes"
	"github.com/boolsp/boolsp/analysis/internal/suppress"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// maxRepairedAtOnce is the length of the longest function that is repaired after each key. That takes several parses.
const maxRepairedAtOnce = 4 << 10

// parseFunction parses the one function that encloses a span, and of the rest of the file only the outline. It leaves
// the file without a source if there is no such function, or if anything else is amiss.
func (f *file) parseFunction(span text.Span) error {
	source := f.input.Text
	function, found := functionAt(source, span)
	if !found || strings.Contains(source, suppress.FileKeyword) {
		return nil
	}
	parsed, broken := gotypes.ParseKeeping(f.input.Path, source, function.Start, function.End)
	var r repairer
	if broken {
		if function.End-function.Start > maxRepairedAtOnce {
			return lang.ErrUnfinished
		}
		r.text = []byte(source)
		r.mend(function)
		parsed, _ = gotypes.ParseKeeping(f.input.Path, string(r.text), function.Start, function.End)
		f.syntaxError = &finding.Note{Span: text.At(function.Start), Message: "this function has a syntax error"}
	}
	encloses := func(decl ast.Decl) bool { return lang.Encloses(spanOf(parsed, decl), span) }
	if parsed != nil && slices.ContainsFunc(parsed.File.Decls, encloses) {
		f.source, f.gaps = parsed, r.blanked
	}
	return nil
}

// functionAt returns the lines from the comment of the function at a span up to the next declaration. It goes by the
// words that open lines, so it may be deceived by a comment or a string.
func functionAt(source string, span text.Span) (function text.Span, found bool) {
	opensDeclaration := func(line int) bool {
		return slices.ContainsFunc([]string{"func ", "type ", "var ", "const ", "import "}, func(keyword string) bool {
			return strings.HasPrefix(source[line:], keyword)
		})
	}
	start, end := text.LineStart(source, span.Start), text.NextLine(source, span.Start)
	for start > len(text.BOM) && !opensDeclaration(start) {
		start = strings.LastIndexByte(source[:start-1], '\n') + 1
	}
	for end < len(source) && !opensDeclaration(end) {
		end = text.NextLine(source, end)
	}
	found = start > 0 && strings.HasPrefix(source[start:], "func ") && span.End <= end
	for found && start > 0 {
		above := strings.LastIndexByte(source[:start-1], '\n') + 1
		if !strings.HasPrefix(source[above:], "//") {
			break
		}
		start = above
	}
	return text.Span{Start: start, End: end}, found
}
