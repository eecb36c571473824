package rules

import (
	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/rewrite"
)

var redundantLiteralRule = finding.Rule{
	Name:     finding.RedundantLiteral,
	Severity: finding.Warning,
	Summary:  "One test can be deleted",
	Reason: "The rest of the condition implies the test, or makes its outcome irrelevant. If it repeats " +
		"another test, look for a copied line that was never edited.",
	Extension: "js",
	Example:   "if (size > 5 && size > 3) split();",
	Mended:    "if (size > 5) split();",
}

// ruleFor tells the two rules of a redundant operand apart, which share the check in redundant_term.go. A single atom
// is a literal, unless it is a whole term of a sum, as the second `a` is in `a || b || a`.
func ruleFor(rc *rewrite.RuleContext, redundant rewrite.Operand) string {
	wholeTerm := redundant.Gate == rc.Root && rc.Root.Op == logic.Or
	if redundant.Node().Literal() && !wholeTerm {
		return finding.RedundantLiteral
	}
	return finding.RedundantTerm
}
