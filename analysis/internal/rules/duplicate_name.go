package rules

import "github.com/boolsp/boolsp/analysis/internal/finding"

// The front ends report this rule while they parse.
var duplicateNameRule = finding.Rule{
	Name:      finding.DuplicateName,
	Severity:  finding.Error,
	Summary:   "A name is declared, defined or shared twice",
	Reason:    "The first one counts, and the finding points at it.",
	Extension: "bool",
	Example:   "f = a\nf = b",
	Mended:    "f = a\ng = b",
}
