package finding

import (
	"fmt"
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/text"
)

// The names of the rules.
const (
	RedundantTerm       = "redundant-term"
	RedundantLiteral    = "redundant-literal"
	ConstantCondition   = "constant-condition"
	NotMinimal          = "not-minimal"
	UnreachableBranch   = "unreachable-branch"
	Hazard              = "hazard"
	FailedAssertion     = "failed-assertion"
	MissingRows         = "missing-rows"
	Syntax              = "syntax"
	UnknownName         = "unknown-name"
	AmbiguousName       = "ambiguous-name"
	DuplicateName       = "duplicate-name"
	AmbiguousPrecedence = "ambiguous-precedence"
	OutOfRange          = "out-of-range"
	Contradiction       = "contradiction"
	Limit               = "limit"
	UnreadCode          = "unread-code"
)

// A Rule is a kind of finding. Its texts are Markdown.
type Rule struct {
	Name     string
	Severity Severity // the usual one
	Summary  string   // one line
	Reason   string   // why it matters, and what to do
	// Example has a finding of the rule and Mended has none. Both are whole files with this Extension.
	Extension, Example, Mended string
}

// Help returns the reason with the examples.
func (r Rule) Help() string {
	return fmt.Sprintf("%s\n\n```%s\n%s\n```\n\nMended:\n\n```%[2]s\n%[4]s\n```", r.Reason, r.Extension, r.Example, r.Mended)
}

// RuleNamed returns a rule, or an error that names the nearest one.
func RuleNamed(name string) (Rule, error) {
	if i := slices.IndexFunc(Rules, func(r Rule) bool { return r.Name == name }); i >= 0 {
		return Rules[i], nil
	}
	var names []string
	for _, r := range Rules {
		names = append(names, r.Name)
	}
	return Rule{}, fmt.Errorf("there is no rule %s; the nearest is `%s`", text.Quote(name), text.Nearest(name, names))
}

// Rules is the one source of `boolsp rule`, of docs/rules.md and of the rules in SARIF.
var Rules = []Rule{{
	RedundantTerm, Warning, "A term, a clause or a row of a PLA can be deleted",
	"The other terms already decide the result wherever this one would. It makes a reader look for a case that does not exist, " +
		"and often shows that something else was meant.",
	"js", "if (admin || admin && owner) allow();", "if (admin) allow();",
}, {
	RedundantLiteral, Warning, "One test can be deleted",
	"The rest of the condition implies the test, or makes its outcome irrelevant. If it repeats another test, look for a " +
		"copied line that was never edited.",
	"js", "if (size > 5 && size > 3) split();", "if (size > 5) split();",
}, {
	ConstantCondition, Warning, "A condition, or a part of it, has only one value",
	"Nobody tests on purpose what cannot vary, so this is mostly a wrong operator. The fix keeps what the code does now, " +
		"which may be the bug.",
	"js", "if (kind !== 1 || kind !== 2) reject();", "if (kind !== 1 && kind !== 2) reject();",
}, {
	UnreachableBranch, Warning, "Earlier tests decide a condition, so one of its branches never runs",
	"Either the condition is not what was meant, or the tests are in the wrong order, or the branch should go. Only the " +
		"author knows which, so there is no fix.",
	"py", "def size(n):\n    if n > 10:\n        return \"large\"\n    elif n > 100:\n        return \"huge\"",
	"def size(n):\n    if n > 100:\n        return \"huge\"\n    elif n > 10:\n        return \"large\"",
}, {
	NotMinimal, Info, "Nothing can be deleted, but another form has fewer atoms",
	"A test that stands twice has to be read twice and changed twice. De Morgan's laws alone never give a finding, and an SOP " +
		"or a POS in a `.bool` file is compared only with forms of its own kind.",
	"js", "if (open && read || open && write) use();", "if (open && (read || write)) use();",
}, {
	Hazard, Warning, "The output may glitch while one input changes",
	"One gate lets go of the output before another takes it over. A further term that holds across the change prevents that. " +
		"The rule is off until `--hazards` or the setting `hazards` turns it on.",
	"bool", "y = ab + a'c", "y = ab + a'c + bc",
}, {
	FailedAssertion, Error, "An assertion does not hold",
	"The message gives values of the variables at which it fails. Points that are don't-cares, or that an assumption rules " +
		"out, do not count.",
	"bool", "assert a + b == a ^ b", "assert a + b == a ^ b + ab",
}, {
	MissingRows, Warning, "A truth table leaves rows out",
	"They are taken as 0, though they may have been forgotten or be don't-cares. An `else` says which.",
	"bool", "table a | y\n  1 | 1\nend", "table a | y\n  1 | 1\n  else 0\nend",
}, {
	Syntax, Error, "A statement, a table or a PLA cannot be read",
	"The message says what was expected. The other statements of a `.bool` file are checked all the same. It is a " +
		"warning if a `#` comment may be the rest of a CUPL or ABEL equation.",
	"bool", "y = a + (b", "y = a + b",
}, {
	UnknownName, Error, "A name is not known where it stands",
	"A function with parameters can use no other variable, and `share` names only functions of its own file. It is a warning " +
		"if a `boolsp:ignore` comment names no rule.",
	"bool", "f(a, b) = a + c", "f(a, b, c) = a + c",
}, {
	AmbiguousName, Error, "A word can be read in two ways",
	"In textbook notation a word may be one name or a product of letters, and `v` may be OR. boolsp does not guess where a " +
		"reader could not; declare the variables. It is a warning where one reading is the likely one, and where a " +
		"`vars` changes what a list numbers.",
	"bool", "y = enable + clk", "y(enable, clk) = enable + clk",
}, {
	DuplicateName, Error, "A name is declared, defined or shared twice",
	"The first one counts, and the finding points at it.",
	"bool", "f = a\nf = b", "f = a\ng = b",
}, {
	AmbiguousPrecedence, Error, "People, or programs and logic, group these operators in different ways",
	"The groupings give different functions, as they do for `a == b && c` and `a ^ b v c`. Each fix writes one of " +
		"them. It is a warning for `a | b && c` and `¬p ^ q`, which are read by the table of operators.",
	"bool", "y = a nand b nand c", "y = (a nand b) nand c",
}, {
	OutOfRange, Error, "A list has a number that its variables cannot give",
	"With n variables the minterms run from 0 to 2ⁿ − 1, and a range runs upward.",
	"bool", "f(a, b) = m(4)", "f(a, b, c) = m(4)",
}, {
	Contradiction, Error, "No function fits, or nothing satisfies the assumptions",
	"Two rows give one point different values, an interval such as `[a; ab]` is empty, or assumptions exclude each other. It is a warning " +
		"if a point is both specified and a don't-care.",
	"bool", "assume a\nassume a'", "assume a",
}, {
	Limit, Hint, "Something is past a limit, or too complex for the work budget of a check",
	"The message names the limit. It is an error if that keeps a statement or a file from being read.",
	"bool", "f = m(99999999999999999999)", "f = m(99)",
}, {
	UnreadCode, Hint, "Some code cannot be parsed, so its conditions are not checked",
	"The code has a syntax error, or syntax that boolsp does not know. The rest of the file is checked all the same. " +
		"Only an editor shows this hint: `check` counts such code in its summary, and `--strict` lists it.",
	"go", "package p\n\nfunc f(a, b bool) bool {\n\treturn a || a && b)\n}",
	"package p\n\nfunc f(a, b bool) bool {\n\treturn a\n}",
}}
