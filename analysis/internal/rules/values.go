package rules

import (
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/rewrite"
	"github.com/boolsp/boolsp/analysis/internal/rewrite/printer"
	"github.com/boolsp/boolsp/analysis/internal/text"
	"github.com/boolsp/boolsp/engine"
)

// This file finds constant and redundant parts again, now with the constraints that are inferred from the values of
// the operands. Each finding keeps just those that it needs, and tells their reasons.

// grounds are what a finding needs beyond the condition itself.
type grounds struct {
	*rewrite.RuleContext // it has those inferred constraints, and no others
	reasons              []logic.Reason
	tests                []logic.PathCondition
	// informed has all the inferred constraints.
	informed *rewrite.RuleContext
}

// groundsOf returns the grounds on which there is no counterexample. It prefers those that are proven.
func groundsOf(rc *rewrite.RuleContext, wrong counterexample) grounds {
	inferred := slices.Clone(rc.Program.Inferred)
	slices.SortStableFunc(inferred, func(p, q logic.Constraint) int { return caveats(p) - caveats(q) })
	needed := logic.Fewest(inferred, func(some []logic.Constraint) bool {
		return wrong.impossibleIn(rc.With(rc.Informed(some)))
	})
	g := grounds{RuleContext: rc.With(rc.Informed(needed)), informed: rc.With(rc.Informed(inferred))}
	g.tests = decidingTests(g.RuleContext, wrong)
	for _, constraint := range needed {
		for _, reason := range constraint.Reasons {
			cited := slices.ContainsFunc(g.tests, func(p logic.PathCondition) bool { return p.Span == reason.Span })
			if !cited && !slices.Contains(g.reasons, reason) {
				g.reasons = append(g.reasons, reason)
			}
		}
	}
	return g
}

func caveats(constraint logic.Constraint) (count int) {
	for _, reason := range constraint.Reasons {
		if reason.Caveat != "" {
			count++
		}
	}
	return count
}

func (g grounds) has(kind logic.ReasonKind) bool { return g.count(kind) > 0 }

func (g grounds) count(kind logic.ReasonKind) (count int) {
	for _, reason := range g.reasons {
		if reason.Kind == kind {
			count++
		}
	}
	return count
}

// steps counts the places outside the condition that the grounds lie in.
func (g grounds) steps() int {
	steps := len(g.tests)
	for _, reason := range g.reasons {
		if reason.Span != (text.Span{}) {
			steps++
		}
	}
	return steps
}

// local reports whether the condition would be the same wherever it stood.
func (g grounds) local() bool { return g.steps() == 0 }

// maxReasons is the most reasons that a message spells out. The others are only pointed at.
const maxReasons = 3

// cite goes on with the grounds after a separator, as in ": `x` is set to `0` on line 4, and not changed since". The
// report must have no notes yet if there are tests among them.
func (r *Report) cite(g grounds, separator string) {
	if len(g.tests) > 0 {
		r.Message += separator
		r.citeTests(g.RuleContext, g.tests, "this decides it")
		separator = "; "
	}
	told := len(g.tests)
	for _, reason := range g.reasons {
		note := finding.Note{Span: reason.Span, Message: reason.Message}
		switch placed := reason.Span != (text.Span{}); {
		case reason.Message == "":
			continue
		case placed && told >= maxReasons:
			r.Related = append(r.Related, note)
		case placed:
			r.Message += separator + reason.Message + " on line "
			finding.Cite(&r.Finding, note)
			r.Message += reason.Sequel
		default:
			r.Message += separator + reason.Message
		}
		separator, told = "; ", told+1
	}
}

// admit ends the message with what the grounds take on trust.
func (r *Report) admit(g grounds) {
	for _, reason := range g.reasons {
		if reason.Kind == logic.Annotated || reason.Kind == logic.Guessed {
			r.assuming(reason.Caveat)
		}
	}
}

// doubt lowers the grade of a rewrite by the caveats of its grounds.
func (g grounds) doubt(v *rewrite.Verified) {
	for _, reason := range g.reasons {
		// A rewrite that drops a call says already that it takes that to have no effect.
		said := reason.Kind == logic.Guessed && v.Grade >= rewrite.Assuming
		if reason.Caveat != "" && !said && !strings.Contains(v.Caveat, reason.Caveat) {
			v.Doubt(rewrite.Presuming, reason.Caveat)
		}
	}
}

// constantByValues reports the condition, or the largest gate in it, if the values of its operands make that constant.
func constantByValues(rc *rewrite.RuleContext) *Report {
	if len(rc.Program.Inferred) == 0 {
		return nil
	}
	informed := rc.With(rc.Informed(rc.Program.Inferred))
	for part := range rc.Root.All() {
		// In `name || "none"` a gate is there for its value.
		forValue := rc.Program.Use == logic.Yielded && slices.ContainsFunc(part.Atoms(), isRaw) && !part.Literal()
		if part != rc.Root && part.Literal() || part.Size() == 0 || forValue {
			continue
		}
		for _, value := range []bool{false, true} {
			otherValue := counterexample(func(rc *rewrite.RuleContext) engine.Expr { return rc.Is(part, !value) })
			if !otherValue.impossibleIn(informed) || otherValue.impossibleIn(rc) {
				continue
			}
			g := groundsOf(rc, otherValue)
			if clash := clashIn(g.RuleContext, part, value); part == rc.Root || g.local() && len(clash) > 1 {
				return constantOn(g, part, value, clash)
			}
		}
	}
	return nil
}

func isRaw(a *logic.Atom) bool { return a.Raw }

func constantOn(g grounds, part *logic.Node, value bool, clash []*logic.Node) *Report {
	rc := g.RuleContext
	r := decided(rc, value)
	// One constant may have an odd value today, but two that clash were not meant to.
	slip := g.local() && len(clash) > 1 && g.count(logic.Tunable) != 1
	if g.local() {
		r.Span, r.Rule = part.Span, finding.ConstantCondition
		r.Message = printer.Quote(rc.Condition, part) + " is always " + rc.Style.Word(value)
	}
	if slip {
		r.citeClash(rc, part, value)
		r.cite(g, ", as ")
		r.guessMeant(g.informed, part)
	} else {
		r.cite(g, ": ")
	}
	if !slip && deliberate(rc, g, !value) {
		r.Severity, r.Suspect = finding.Hint, false
	}
	r.admit(g)
	r.admitPresumptions(part)
	return r
}

// redundantByValues reports an operand that can be deleted because of the values that the operands can have.
func redundantByValues(rc *rewrite.RuleContext) *Report {
	if len(rc.Program.Inferred) == 0 {
		return nil
	}
	operands, err := rc.With(rc.Informed(rc.Program.Inferred)).Redundant()
	if err != nil {
		return tooComplex(rc, "redundant parts", err)
	}
	return gravest(operands, func(operand rewrite.Operand) *Report { return redundantOn(rc, operand) })
}

func redundantOn(rc *rewrite.RuleContext, operand rewrite.Operand) *Report {
	without := rc.Root.Replace(operand.Gate, operand.Gate.Without(operand.Index))
	g := groundsOf(rc, func(rc *rewrite.RuleContext) engine.Expr {
		return engine.Xor(rc.Logic.Expr(rc.Root), rc.Logic.Expr(without))
	})
	rc = g.RuleContext
	r := startDeletion(rc, operand)
	if r == nil || len(g.reasons) == 0 {
		return nil
	}
	part := operand.Node()
	quoted := printer.Quote(rc.Condition, part)
	neutral, _ := operand.Gate.Neutral(operand.Index)
	others := culprits(rc, rc.Is(part, !neutral), rivals(rc.Root, part))
	repeated := repeats(g.informed, operand, others) && g.has(logic.Guessed)
	switch {
	case len(others) == 0:
		r.Message = quoted + " is always " + rc.Style.Word(neutral) + " here"
		r.cite(g, ": ")
	case repeated:
		r.Message = quoted + " is redundant: it repeats " + names(rc.Condition, nodesOf(others)) +
			"; something else may have been meant"
	case g.has(logic.Guessed):
		return nil
	default:
		r.Message = quoted + " is redundant: " + whyRedundant(rc, operand, others, "")
		r.cite(g, "; ")
	}
	r.addNotes(nodesOf(others), "this makes "+quoted+" redundant")
	r.Suspect = repeated || len(others) == 0 && mistaken(g)
	r.admit(g)
	g.doubt(r.cut)
	r.finishDeletion(rc, quoted)
	r.Severity = finding.Hint
	if r.Suspect {
		r.Severity = finding.Warning
	}
	return r
}
