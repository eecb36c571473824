package python

import (
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/lang/lower"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// Lands refuses a line break that would end the statement. The grammar overlooks those.
func (d *dialect) Lands(at lower.Landing) bool {
	span := at.Now.Span()
	for end := text.LineEnd(at.Edited, span.Start); end < span.End; end = text.LineEnd(at.Edited, end+1) {
		continued := strings.HasSuffix(strings.TrimSuffix(at.Edited[:end], "\r"), `\`)
		if !continued && !sheltered(at.Edited, at.Now, end) {
			return false
		}
	}
	return true
}

// sheltered reports whether an offset in an expression lies within a string or brackets.
func sheltered(source string, expr node, offset int) bool {
	inner := expr
	expr.Walk(func(n node) bool {
		holds := n.Span().Start <= offset && offset < n.Span().End
		if holds {
			inner = n
		}
		return holds
	})
	for n := inner; n.Exists() && n.Kind() != "block" && n.Kind() != "module"; n = n.Parent() {
		start, first := n.Span().Start, n.First()
		opens := strings.IndexByte("([{", source[start]) >= 0 && (!first.Exists() || first.Span().Start > start)
		if opens || n.Kind() == "string" || n.Kind() == "subscript" && first.Span().End < offset {
			return true
		}
	}
	return false
}
