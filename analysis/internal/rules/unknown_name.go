package rules

import "github.com/boolsp/boolsp/analysis/internal/finding"

// The front ends report this rule while they parse.
var unknownNameRule = finding.Rule{
	Name:     finding.UnknownName,
	Severity: finding.Error,
	Summary:  "A name is not known where it stands",
	Reason: "A function with parameters can use no other variable, and `share` names only functions of its " +
		"own file. It is a warning if a `boolsp:ignore` comment names no rule.",
	Extension: "bool",
	Example:   "f(a, b) = a + c",
	Mended:    "f(a, b, c) = a + c",
}
