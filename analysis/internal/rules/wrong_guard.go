package rules

import (
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/rewrite"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

var wrongGuardRule = finding.Rule{
	Name:     finding.WrongGuard,
	Severity: finding.Warning,
	Summary:  "A test for null does not protect the operand that needs it",
	Reason: "The guard has the wrong operator, so that only null gets past it, or it stands after the operand that " +
		"follows the pointer. Either way the code fails on the very input that the guard is there for.",
	Extension: "js",
	Example:   "function f(user) {\n  return user !== null || user.admin;\n}",
	Mended:    "function f(user) {\n  return user !== null && user.admin;\n}",
}

// wrongGuard reports `p != nil || p.ok` and `p.ok && p != nil`.
func wrongGuard(rc *rewrite.RuleContext) *Report {
	m := rc.Program.Misguard
	if m == nil {
		return nil
	}
	for gate := range rc.Root.All() {
		holding := func(atom *logic.Atom) int {
			return slices.IndexFunc(gate.Args, func(arg *logic.Node) bool { return slices.Contains(arg.Atoms(), atom) })
		}
		if guard, follower := holding(m.Guard), holding(m.Follower); guard >= 0 && follower >= 0 && guard != follower {
			return wrongGuardIn(rc, gate, guard, follower)
		}
	}
	return nil
}

func wrongGuardIn(rc *rewrite.RuleContext, gate *logic.Node, guard, follower int) *Report {
	m := rc.Program.Misguard
	r := &Report{Finding: finding.Finding{
		Span: gate.Span, Rule: finding.WrongGuard, Severity: finding.Warning, Suspect: true,
		Message: text.Quote(m.Follower.Text) + " follows " + text.Quote(m.Pointer),
	}}
	r.addNotes(gate.Args[guard:guard+1], "this is the guard")
	if m.Late {
		r.Message += " before " + text.Quote(rc.Text(gate.Args[guard])) + " has tested it"
		others := slices.Delete(slices.Clone(gate.Args), guard, guard+1)
		r.suggest(rc, gate, logic.Gate(gate.Op, slices.Insert(others, follower, gate.Args[guard])...))
		return r
	}
	r.Message += ", but runs only if that is null"
	if len(gate.Args) == 2 {
		r.suggest(rc, gate, flipped(gate))
	}
	return r
}
