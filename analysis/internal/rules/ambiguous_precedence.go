package rules

import "github.com/boolsp/boolsp/analysis/internal/finding"

// The front ends report this rule while they parse.
var ambiguousPrecedenceRule = finding.Rule{
	Name:     finding.AmbiguousPrecedence,
	Severity: finding.Error,
	Summary:  "People, or programs and logic, group these operators in different ways",
	Reason: "The groupings give different functions, as they do for `a == b && c` and `a ^ b v c`. Each fix " +
		"writes one of them. It is a warning for `a | b && c` and `¬p ^ q`, which are read by the table of " +
		"operators.",
	Extension: "bool",
	Example:   "y = a nand b nand c",
	Mended:    "y = (a nand b) nand c",
}
