package rules

import "github.com/boolsp/boolsp/analysis/internal/finding"

// Package suppress finds these, once the other rules have run.
var unusedIgnoreRule = finding.Rule{
	Name:     finding.UnusedIgnore,
	Severity: finding.Hint,
	Summary:  "A `boolsp:ignore` comment silences nothing",
	Reason: "The finding that it was written for is gone, and the comment would hide the next one. Delete it. " +
		"A comment is left alone if its code is not read, or if the rule that it names is turned off.",
	Extension: "js",
	Example:   "// boolsp:ignore redundant-term\nif (admin || owner) grant();",
	Mended:    "if (admin || owner) grant();",
}
