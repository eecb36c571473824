// Package rules decides what is worth saying about a condition: as a rule one finding, with its fixes.
//
// Each rule has a file of its name, with its documentation, its check and its messages. A rule that a front end reports
// while it parses has only its documentation here. [Check] tries the rules from the gravest: a condition is constant,
// or has a slip, or a part of it can be deleted, or it has a hazard, or it has a shorter or a plainer form.
//
// To add a rule, give it a name in package finding, a file here, a line in the list below and a call in check.go.
package rules

import (
	"fmt"
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// all is the one source of `boolsp rule`, of docs/rules.md and of the rules in SARIF, in their order.
var all = []finding.Rule{
	redundantTermRule,
	redundantLiteralRule,
	constantConditionRule,
	unreachableBranchRule,
	wrongGuardRule,
	notMinimalRule,
	needlessBooleanRule,
	needlessNegationRule,
	shorterWithXorRule,
	hazardRule,
	failedAssertionRule,
	missingRowsRule,
	syntaxRule,
	unknownNameRule,
	ambiguousNameRule,
	duplicateNameRule,
	ambiguousPrecedenceRule,
	outOfRangeRule,
	contradictionRule,
	limitRule,
	unreadCodeRule,
	unusedIgnoreRule,
}

// All returns every rule.
func All() []finding.Rule { return slices.Clone(all) }

// Named returns a rule, or an error that names the nearest one.
func Named(name string) (finding.Rule, error) {
	var names []string
	for _, rule := range all {
		if rule.Name == name {
			return rule, nil
		}
		names = append(names, rule.Name)
	}
	nearest := text.Nearest(name, names)
	return finding.Rule{}, fmt.Errorf("there is no rule %s; the nearest is `%s`", text.Quote(name), nearest)
}
