package program

import (
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/text"
)

// mayHaveConditions looks at the bare text for an AND, an OR or two tests. Parsing takes far longer, and many files, headers
// above all, have none.
func (l *Language) mayHaveConditions(source string) bool {
	tests := 0
	for continued := false; source != ""; {
		end := text.LineEnd(source, 0)
		line := strings.TrimSpace(source[:end])
		source = source[min(end+1, len(source)):]
		if line == "" {
			continue
		}
		directive := continued || line[0] == '#' && (l.has(preprocessed) || l.has(linesEnd))
		if continued = directive && l.has(preprocessed) && strings.HasSuffix(line, `\`); directive || strings.HasPrefix(line, "//") && !l.has(linesEnd) {
			continue
		}
		if strings.Contains(line, "&&") || strings.Contains(line, "||") {
			return true
		}
		code := l.has(linesEnd) || !strings.HasPrefix(line, "* ") && !strings.HasPrefix(line, "/*") || strings.Contains(line, "{") || strings.HasSuffix(line, ";")
		if code && (l.has(linesEnd) || l.wordStyle.And != "") && (words(line, "and") > 0 || words(line, "or") > 0) {
			return true
		}
		if code {
			tests += words(line, "if") + words(line, "elif") + words(line, "while") + words(line, "switch") + words(line, "match") + words(line, "for") + strings.Count(line, "?")
		}
		if tests > 1 {
			return true
		}
	}
	return false
}

// words counts how often a word stands in a line.
func words(line, word string) (count int) {
	for at := 0; ; {
		i := strings.Index(line[at:], word)
		if i < 0 {
			return count
		}
		start := at + i
		if at = start + len(word); (start == 0 || !inWord(line[start-1])) && (at == len(line) || !inWord(line[at])) {
			count++
		}
	}
}
