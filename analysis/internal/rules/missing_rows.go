package rules

import "github.com/boolsp/boolsp/analysis/internal/finding"

// The front ends report this rule while they parse.
var missingRowsRule = finding.Rule{
	Name:      finding.MissingRows,
	Severity:  finding.Warning,
	Summary:   "A truth table leaves rows out",
	Reason:    "They are taken as 0, though they may have been forgotten or be don't-cares. An `else` says which.",
	Extension: "bool",
	Example:   "table a | y\n  1 | 1\nend",
	Mended:    "table a | y\n  1 | 1\n  else 0\nend",
}
