package rules

import "github.com/boolsp/boolsp/analysis/internal/finding"

// The front ends report this rule while they parse.
var outOfRangeRule = finding.Rule{
	Name:      finding.OutOfRange,
	Severity:  finding.Error,
	Summary:   "A list has a number that its variables cannot give",
	Reason:    "With n variables the minterms run from 0 to 2ⁿ − 1, and a range runs upward.",
	Extension: "bool",
	Example:   "f(a, b) = m(4)",
	Mended:    "f(a, b, c) = m(4)",
}
