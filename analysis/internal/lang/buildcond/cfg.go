package buildcond

import (
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/lang/infix"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

var cfg = &infix.Reading{
	Syntax:    &infix.Syntax{Levels: [][]string{{"="}}, Gates: []string{"all", "any", "not"}, NoBrackets: true},
	Gates:     map[string]logic.Op{"all": logic.And, "any": logic.Or, "not": logic.Not},
	Constants: map[string]bool{"true": true, "false": false},
	Origin:    logic.BuildCondition,
	Style: logic.Style{
		Calls: true, And: "all", Or: "any", NotBefore: "not(", NotAfter: ")", True: "all()", False: "any()",
	},
	// A deletion must not leave `any(a)` behind.
	Accepts: func(_ string, e, old *infix.Expr) bool { return needless(e) <= needless(old) },
}

// needless counts the gates that have one operand and could have more.
func needless(e *infix.Expr) (count int) {
	if len(e.Args) == 1 && e.Op != "not" {
		count++
	}
	for _, arg := range e.Args {
		count += needless(arg)
	}
	return count
}

var cfgOpening = text.Pattern(`^cfg(?:_attr|!)?\s*\(\s*(?:all|any|not)\b`)

// maxPredicate is the most bytes that are searched for the end of a predicate.
const maxPredicate = 64 << 10

// Rust reads the predicates of `#[cfg]`, `#[cfg_attr]` and `cfg!`.
func Rust(source string) *infix.File {
	f := &infix.File{Source: source}
	for at := 0; ; {
		i := strings.Index(source[at:], "cfg")
		if i < 0 {
			return f
		}
		start := at + i
		at = start + len("cfg")
		rest := source[start:min(len(source), start+maxPredicate)]
		if !cfgOpening().MatchString(rest) || !isConfiguration(source[:start], rest) {
			continue
		}
		if end := closingBracket(rest); end >= 0 {
			open := strings.IndexByte(rest, '(')
			read(f, cfg, text.Span{Start: start + open + 1, End: start + end}, ",")
			at = start + end
		}
	}
}

// isConfiguration reports whether the `cfg` between two texts is the macro or the attribute. Otherwise it is a function
// like any other.
func isConfiguration(before, rest string) bool {
	before = strings.TrimRight(before, " \t")
	return strings.HasPrefix(rest, "cfg!") || strings.HasSuffix(before, "#[") || strings.HasSuffix(before, "#![")
}

// closingBracket returns the offset of the bracket that closes the first one of a text, or -1.
func closingBracket(s string) int {
	depth := 0
	for i := range len(s) {
		switch s[i] {
		case '(':
			depth++
		case ')':
			depth--
			if depth == 0 {
				return i
			}
		}
	}
	return -1
}
