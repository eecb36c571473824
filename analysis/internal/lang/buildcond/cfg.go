package buildcond

import (
	"regexp"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/lang/infix"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

var cfg = &infix.Reading{
	Syntax:    &infix.Syntax{Levels: []string{"="}, Gates: "all any not", NoBrackets: true},
	Gates:     map[string]logic.Op{"all": logic.And, "any": logic.Or, "not": logic.Not},
	Constants: map[string]bool{"true": true, "false": false},
	Template: logic.Condition{
		Program: &logic.Program{Origin: logic.BuildCondition}, Style: logic.Style{Calls: true, And: "all", Or: "any", NotBefore: "not(", NotAfter: ")", True: "all()", False: "any()"},
	},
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

var cfgOpening = regexp.MustCompile(`^cfg(?:_attr|!)?\s*\(\s*(?:all|any|not)\b`)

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
		rest, before := source[start:min(len(source), start+maxPredicate)], strings.TrimRight(source[:start], " \t")
		at = start + len("cfg")
		// Without a ! or an attribute around it, cfg is a function like any other.
		if !cfgOpening.MatchString(rest) || rest[len("cfg")] != '!' && !strings.HasSuffix(before, "#[") && !strings.HasSuffix(before, "#![") {
			continue
		}
		open, depth := strings.IndexByte(rest, '('), 0
		if end := strings.IndexFunc(rest, func(r rune) bool {
			switch r {
			case '(':
				depth++
			case ')':
				depth--
			}
			return r == ')' && depth == 0
		}); end >= 0 {
			add(f, cfg, text.Span{Start: start + open + 1, End: start + end}, ",")
			at = start + end
		}
	}
}
