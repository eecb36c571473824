package rules

import "github.com/boolsp/boolsp/analysis/internal/finding"

// The front ends report this rule while they parse.
var ambiguousNameRule = finding.Rule{
	Name:     finding.AmbiguousName,
	Severity: finding.Error,
	Summary:  "A word can be read in two ways",
	Reason: "In textbook notation a word may be one name or a product of letters, and `v` may be OR. boolsp " +
		"does not guess where a reader could not; declare the variables. It is a warning where one reading is " +
		"the likely one, and where a `vars` changes what a list numbers.",
	Extension: "bool",
	Example:   "y = enable + clk",
	Mended:    "y(enable, clk) = enable + clk",
}
