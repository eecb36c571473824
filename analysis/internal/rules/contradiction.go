package rules

import "github.com/boolsp/boolsp/analysis/internal/finding"

// The front ends report this rule while they parse.
var contradictionRule = finding.Rule{
	Name:     finding.Contradiction,
	Severity: finding.Error,
	Summary:  "No function fits, or nothing satisfies the assumptions",
	Reason: "Two rows give one point different values, an interval such as `[a; ab]` is empty, or assumptions " +
		"exclude each other. It is a warning if a point is both specified and a don't-care.",
	Extension: "bool",
	Example:   "assume a\nassume a'",
	Mended:    "assume a",
}
