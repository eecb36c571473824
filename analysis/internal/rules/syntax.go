package rules

import "github.com/boolsp/boolsp/analysis/internal/finding"

// The front ends report this rule while they parse.
var syntaxRule = finding.Rule{
	Name:     finding.Syntax,
	Severity: finding.Error,
	Summary:  "A statement, a table or a PLA cannot be read",
	Reason: "The message says what was expected. The other statements of a `.bool` file are checked all the " +
		"same. It is a warning if a `#` comment may be the rest of a CUPL or ABEL equation.",
	Extension: "bool",
	Example:   "y = a + (b",
	Mended:    "y = a + b",
}
