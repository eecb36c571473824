package document

import (
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/lang"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A parser needs memory for all of a condition before anyone can refuse it. So a program with one that is far past a
// limit is refused whole, by a count that also takes in its comments and strings.
const (
	hopelessDepth  = 20 * logic.MaxDepth // in open brackets
	hopelessLength = 100_000             // in ANDs and ORs
)

// refuseHopeless returns the file that stands in for a text that is not to be parsed, or nil.
func refuseHopeless(language *lang.Language, source string) lang.File {
	if _, flat := language.Frontend.(lang.FlatFrontend); flat {
		return nil
	}
	if at, found := hopelessNesting(source); found {
		return refusal(at, logic.Excess(hopelessDepth, 0))
	}
	// The gates of a circuit may be many more.
	if language.Phrasebook == nil {
		return nil
	}
	if at, found := hopelessChain(source); found {
		return refusal(at, logic.Excess(0, hopelessLength))
	}
	return nil
}

func refusal(offset int, excess string) lang.File {
	at := text.Span{Start: offset, End: offset + 1}
	return lang.Bare{Problems: []finding.Finding{{
		Span: at, Context: at, Rule: finding.Limit, Severity: finding.Error,
		Message: "this file is not checked: " + excess + ", the limit",
	}}}
}

// hopelessChain returns the offset of the first operator of a statement that has too many.
func hopelessChain(source string) (first int, found bool) {
	count := func(operator string) int { return strings.Count(source, operator) }
	if len(source) < 2*hopelessLength || count("&")+count("|")+count(" and")+count(" or") < hopelessLength {
		return 0, false
	}
	operators, last := 0, 0 // of the statement so far
	for i := 0; i < len(source) && operators < hopelessLength; i++ {
		switch length := operatorAt(source[i:]); {
		case length > 0:
			if operators == 0 {
				first = i
			}
			operators++
			i += length - 1
			last = i + 1
		case source[i] == ';', source[i] == '{', source[i] == '}':
			operators = 0
		case source[i] == '\n' && operators > 0:
			// A statement goes on over a line break that stands beside an operator.
			before, after := strings.Trim(source[last:i], " \t\r\\"), strings.TrimLeft(source[i+1:], " \t")
			if before != "" && operatorAt(after) == 0 && operatorAt(" "+after[:min(len(after), 4)]) == 0 {
				operators = 0
			}
		}
	}
	return first, operators == hopelessLength
}

// operatorAt returns the length of the AND or OR that a text starts with, or 0.
func operatorAt(s string) int {
	if s == "" || s[0] != '&' && s[0] != '|' && s[0] != ' ' {
		return 0
	}
	for _, operator := range []string{"&&", "||", "&", "|", " and", " or"} {
		rest, ok := strings.CutPrefix(s, operator)
		if ok && (s[0] != ' ' || rest == "" || !text.InIdentifier(rest[0])) {
			return len(operator)
		}
	}
	return 0
}

// hopelessNesting returns the offset of the open bracket that is one deeper than a condition may be, if it gets far
// deeper from there.
func hopelessNesting(source string) (pastLimit int, found bool) {
	if strings.Count(source, "(")+strings.Count(source, "[")+strings.Count(source, "{") < hopelessDepth {
		return 0, false
	}
	depth := 0
	for i := 0; i < len(source) && depth < hopelessDepth; i++ {
		switch source[i] {
		case '(', '[', '{':
			depth++
			if depth == logic.MaxDepth+1 {
				pastLimit = i
			}
		case ')', ']', '}':
			depth = max(0, depth-1)
		}
	}
	return pastLimit, depth == hopelessDepth
}
