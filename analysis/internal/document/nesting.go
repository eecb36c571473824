package document

import (
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/lang"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// hopelessDepth is the number of open brackets at which a program is refused before it is parsed. The count takes in
// the brackets of comments and strings, so it is far above the limit for a condition.
const hopelessDepth = 20 * logic.MaxDepth

// refuseDeepNesting returns the file that stands in for a text that is nested too deeply to be parsed, or nil.
func refuseDeepNesting(frontend lang.Frontend, source string) lang.File {
	if _, flat := frontend.(lang.FlatFrontend); flat {
		return nil
	}
	if strings.Count(source, "(")+strings.Count(source, "[")+strings.Count(source, "{") < hopelessDepth {
		return nil
	}
	depth := 0
	var pastLimit text.Span // the open bracket that is one deeper than a condition may be
	for i := range len(source) {
		switch source[i] {
		case '(', '[', '{':
			depth++
			if depth == logic.MaxDepth+1 {
				pastLimit = text.Span{Start: i, End: i + 1}
			}
		case ')', ']', '}':
			depth = max(0, depth-1)
		}
		if depth == hopelessDepth {
			return lang.Bare{Problems: []finding.Finding{{
				Span: pastLimit, Context: pastLimit, Rule: finding.Limit, Severity: finding.Error,
				Message: "this file is not checked: " + logic.Excess(depth, 0) + ", the limit",
			}}}
		}
	}
	return nil
}
