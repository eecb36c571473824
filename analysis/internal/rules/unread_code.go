package rules

import "github.com/boolsp/boolsp/analysis/internal/finding"

// This rule is made from the stretches that a front end reports as unread.
var unreadCodeRule = finding.Rule{
	Name:     finding.UnreadCode,
	Severity: finding.Hint,
	Summary:  "Some code cannot be parsed, so its conditions are not checked",
	Reason: "The code has a syntax error, or syntax that boolsp does not know. The rest of the file is checked " +
		"all the same. Only an editor shows this hint: `check` counts such code in its summary, and `--strict` " +
		"lists it.",
	Extension: "go",
	Example:   "package p\n\nfunc f(a, b bool) bool {\n\treturn a || a && b)\n}",
	Mended:    "package p\n\nfunc f(a, b bool) bool {\n\treturn a\n}",
}
