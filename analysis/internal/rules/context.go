package rules

import (
	"fmt"
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/rewrite"
	"github.com/boolsp/boolsp/analysis/internal/rewrite/printer"
	"github.com/boolsp/boolsp/engine"
)

// inContext checks a condition that has premises. What is wrong with it wherever it stands comes first, unless the premises
// show something graver. They never yield a shorter form but by deletion: that would be no help to a reader.
func inContext(b *rewrite.RuleContext) *Report {
	var alone *Report
	if without := b.Given(nil); without.MayHaveFinding() {
		alone = firstReport(without)
	}
	if alone != nil && alone.Rule == finding.ConstantCondition {
		return alone
	}
	for _, value := range []bool{false, true} {
		if never := func(b *rewrite.RuleContext) engine.Expr { return b.Is(b.Root, !value) }; b.Never(never(b), b.Logic.Open) {
			if b.Program.Use == logic.Yielded && value {
				return alone // `count || limit` is there for its value
			}
			if r := constantHere(b, value, deciders(b, never)); alone == nil || r.Severity >= alone.Severity {
				return r
			}
		}
	}
	if alone != nil {
		return alone
	}
	operands, _ := b.Redundant()
	return gravest(operands, func(operand rewrite.Operand) *Report { return redundantHere(b, operand) })
}

// deciders returns premises under which a formula is never 1, none of them needless, in the order of the text.
func deciders(b *rewrite.RuleContext, never func(*rewrite.RuleContext) engine.Expr) []logic.PathCondition {
	needed := fewest(b.PathConditions(), func(some []logic.PathCondition) bool {
		given := b.Given(some)
		return given.Never(never(given), given.Logic.Open)
	})
	slices.SortFunc(needed, func(p, q logic.PathCondition) int { return p.Span.Start - q.Span.Start })
	return needed
}

// constantHere reports a condition whose value the premises decide. It has no fix: either the condition is not what was
// meant, or a branch should go.
func constantHere(b *rewrite.RuleContext, value bool, premises []logic.PathCondition) *Report {
	r := &Report{Finding: finding.Finding{
		Span: b.Root.Span, Rule: finding.UnreachableBranch, Severity: finding.Warning, Suspect: true,
		Message: fmt.Sprintf("%s is always %v here", printer.Quote(b.Condition, b.Root), value),
		Related: pointers(premises, "this decides it"),
	}}
	switch {
	case b.Program.Role != logic.Value && !value:
		r.Message += ", so its branch never runs"
	case b.Program.Role == logic.Fork:
		r.Message += ", so the other branch never runs"
	default:
		r.Rule = finding.ConstantCondition
	}
	if r.Message += ": " + outcomes(b, premises); value && remainingCase(premises) {
		r.Severity = finding.Hint
	}
	return r
}

// redundantHere reports an operand that the premises make redundant, or returns nil if that is not why, or it guards something.
func redundantHere(b *rewrite.RuleContext, operand rewrite.Operand) *Report {
	cut := b.Cut(operand.Gate, operand.Index)
	if cut == nil || cut.Grade == rewrite.Unguarded {
		return nil
	}
	premises := deciders(b, func(b *rewrite.RuleContext) engine.Expr {
		return engine.Xor(b.Logic.Expr(b.Root), b.Logic.Expr(cut.Tree))
	})
	if len(premises) == 0 {
		return nil
	}
	part, quoted := operand.Node(), printer.Quote(b.Condition, operand.Node())
	r := &Report{Finding: finding.Finding{
		Span: part.Span, Rule: ruleFor(b, operand), Severity: finding.Warning, Unnecessary: true,
		Message: quoted + " is redundant here: " + outcomes(b, premises),
		Related: pointers(premises, "this makes "+quoted+" redundant"),
	}}
	if remainingCase(premises) || !settled(b, operand) || bound(operand) || doubtful(b, cut) {
		r.Severity = finding.Hint
	}
	r.add(cut, "Remove "+quoted)
	return r
}

// outcomes tells how the tests came out, as in "`a` was false on line 3".
func outcomes(b *rewrite.RuleContext, premises []logic.PathCondition) string {
	return listed(premises, func(p logic.PathCondition) string {
		test := printer.Quote(b.Condition, &logic.Node{Span: p.Span})
		if !p.Case {
			return fmt.Sprintf("%s was %v on line %s", test, p.Outcome, finding.Line)
		}
		if test = strings.ReplaceAll(test, ": case ", ", "); p.Outcome {
			return fmt.Sprintf("the case %s matched on line %s", test, finding.Line)
		}
		return fmt.Sprintf("the case %s did not match on line %s", test, finding.Line)
	})
}

func pointers(premises []logic.PathCondition, message string) (related []finding.Note) {
	for _, p := range premises {
		related = append(related, finding.Note{Span: p.Span, Message: message})
	}
	return related
}
