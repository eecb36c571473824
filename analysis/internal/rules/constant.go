package rules

import (
	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/rewrite"
	"github.com/boolsp/boolsp/analysis/internal/rewrite/printer"
	"github.com/boolsp/boolsp/engine"
)

// constantCondition reports a condition, or a part of one, that has only one value, such as `x != 1 || x != 2`.
// Nobody writes that on purpose, so it is a suspect.
func constantCondition(b *rewrite.RuleContext) *Report {
	part, value := constantPart(b)
	if part == nil {
		return nil
	}
	word := b.Style.Word(value)
	r := &Report{Finding: finding.Finding{
		Span: part.Span, Rule: finding.ConstantCondition, Severity: finding.Warning, Suspect: true,
		Message: printer.Quote(b.Condition, part) + " is always " + word,
	}}
	if excuse := excuse(b, b.Is(part, !value)); excuse != "" {
		r.Message += " " + excuse
	}
	explainConstant(b, r, part, value)
	r.Related = append(r.Related, assumptions(b, b.Is(part, !value))...)
	if !hasSwitch(part) {
		r.Message += "; something else may have been meant"
	}
	if path := pathTo(b.Root, part); path != nil && path[0].Gate.Junction() {
		if o := b.Cut(path[0].Gate, path[0].Index); o != nil && o.Grade != rewrite.Unguarded {
			r.Unnecessary = true
			r.add(o, "Remove "+printer.Quote(b.Condition, part))
		}
	} else if o := b.Replace(part, &logic.Node{Op: logic.Const, Value: value}); o != nil && o.Grade != rewrite.Unguarded {
		r.add(o, "Replace with `"+word+"`")
	}
	return r
}

// constantPart returns the first of the largest parts that are constant, or nil.
func constantPart(b *rewrite.RuleContext) (part *logic.Node, value bool) {
	for n := range b.Root.All() {
		// A part that lies within the don't-cares is merely redundant.
		ignored := b.Logic.Open
		if n != b.Root {
			if n.Literal() || !b.HasRelatedAtoms(n) {
				continue
			}
			ignored = b.Logic.ImpossibleWithin(n)
		}
		for _, value := range []bool{false, true} {
			if b.Never(b.Is(n, !value), ignored) {
				return n, value
			}
		}
	}
	return nil, false
}

// explainConstant names the operands that clash, if the value comes from a clash.
func explainConstant(b *rewrite.RuleContext, r *Report, part *logic.Node, value bool) {
	if neutral, _ := part.Neutral(0); !part.Junction() || neutral == value {
		return
	}
	operands := make([]rewrite.Operand, len(part.Args))
	for i := range operands {
		operands[i] = rewrite.Operand{Gate: part, Index: i}
	}
	clash := nodesOf(culprits(b, engine.Const(true), operands))
	switch {
	case len(clash) == 0:
		return
	case len(clash) == 1:
		r.Message += " because of " + names(b.Condition, clash)
	case value:
		r.Message += ": one of " + names(b.Condition, clash) + " always holds"
	default:
		r.Message += ": " + names(b.Condition, clash) + " cannot hold together"
	}
	r.Related = notes(clash, "this makes it constant")
}
