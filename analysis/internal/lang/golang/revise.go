package golang

import (
	"go/ast"
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/lang"
	"github.com/boolsp/boolsp/analysis/internal/lang/golang/gotypes"
	"github.com/boolsp/boolsp/analysis/internal/suppress"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// parseFunction parses the one function that encloses a span, and of the rest of the file only the outline. It returns
// nil if there is no such function or if anything else is amiss, and [lang.ErrUnfinished] for an error in the function.
func parseFunction(path, source string, span text.Span) (*gotypes.Source, error) {
	function, found := functionAt(source, span)
	if !found || strings.Contains(source, suppress.FileKeyword) {
		return nil, nil
	}
	parsed, broken := gotypes.ParseKeeping(path, source, function.Start, function.End)
	if broken {
		return nil, lang.ErrUnfinished
	}
	encloses := func(decl ast.Decl) bool { return lang.Encloses(spanOf(parsed, decl), span) }
	if parsed == nil || !slices.ContainsFunc(parsed.File.Decls, encloses) {
		return nil, nil
	}
	return parsed, nil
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
