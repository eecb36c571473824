package flow

import (
	"fmt"
	"math/bits"
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// shapeOf says what makes an atom constant wherever it stands, such as the type of an operand or the bits of a mask.
func (e explainer) shapeOf(atom *ir.Term, g *graph) logic.Reason {
	mismatch := func(message string) logic.Reason { return logic.Reason{Kind: logic.Mismatched, Message: message} }
	v := atom.Value
	if atom.Constant {
		return mismatch("it is a constant, and no test")
	}
	if v.Op != ir.Compare && v.Meaning != ir.Truthy && v.Meaning != ir.OnlyWithin {
		return mismatch("")
	}
	left := v.Args[0]
	if v.Op == ir.Compare && v.Meaning != ir.Truthy {
		right := v.Args[1]
		switch {
		case isComputedFromConstants(left) && isComputedFromConstants(right):
			return logic.Reason{Kind: logic.Tunable, Message: "both sides are constants"}
		case g.node(left) == g.node(right) && e.quote(left.Span) == e.quote(right.Span):
			return mismatch("both sides are the same")
		case g.node(left) == g.node(right):
			return logic.Reason{Kind: logic.Assured, Message: "both sides have the same value"}
		case right.Meaning == ir.New:
			return mismatch(e.quote(right.Span) + " is a new object, which is identical to no other")
		case right.Sorts == ir.NaN:
			return mismatch("NaN is equal to nothing")
		case v.Equals != nil && v.Equals.Meaning == ir.Within && v.Equals.Sorts == 0:
			return mismatch(e.quote(left.Span) + " is never " + e.quote(right.Span))
		case right.Op != ir.Const && right.Meaning != ir.Named:
			return mismatch("")
		}
	}
	return e.valuesOf(left, g)
}

func isComputedFromConstants(v *ir.Value) bool {
	varies := func(arg *ir.Value) bool { return !isComputedFromConstants(arg) }
	return v.Op == ir.Const || v.Op == ir.Apply && len(v.Args) > 0 && v.Meaning != ir.New &&
		!slices.ContainsFunc(v.Args, varies)
}

// valuesOf returns those that a value can have whatever its path.
func (g *graph) valuesOf(v *ir.Value, c *ir.Condition) fact {
	s := g.newSearch(c.Block)
	defer s.close()
	s.takeIn(g.node(v))
	s.propagate()
	return s.at(g.node(v))
}

func (e explainer) valuesOf(v *ir.Value, g *graph) logic.Reason {
	f, subject := g.valuesOf(v, e.condition), e.quote(v.Span)
	if v.Span == (text.Span{}) {
		subject = "its operand"
	}
	reason := logic.Reason{Kind: logic.Mismatched}
	switch possible := ^f.zeros & lowBits; {
	case !f.only(ir.Numbers):
		reason.Message = describeSorts(f.sorts)
	case f.single():
		reason.Message = fmt.Sprintf("is always %.0f", f.low)
	case v.Meaning == ir.BitOr && f.ones != 0:
		reason.Message = fmt.Sprintf("always has the %s %#x", bitsNoun(f.ones), f.ones)
	case v.Meaning == ir.BitAnd && f.low >= 0 && f.high <= lowBits:
		reason.Message = fmt.Sprintf("can have only the %s %#x", bitsNoun(possible), possible)
	default:
		reason.Kind, reason.Message = logic.Bounded, describeInterval(f.interval)
	}
	if reason.Message != "" {
		reason.Message = subject + " " + reason.Message
	}
	return reason
}

func bitsNoun(mask uint32) string {
	if bits.OnesCount32(mask) == 1 {
		return "bit"
	}
	return "bits"
}

func describeSorts(sorts ir.Sorts) string {
	switch {
	case sorts&^ir.Booleans == 0:
		return "is always true or false"
	case sorts&^ir.Texts == 0:
		return "is always a string"
	case sorts == ir.ObjectSort:
		return "is always an object"
	case sorts&ir.Nullish == 0:
		return "is never null"
	}
	return ""
}

func describeInterval(i interval) string {
	switch {
	case i.low == 0 && i.high > lowBits:
		return "is never negative"
	case i.finite() && i.whole:
		return fmt.Sprintf("lies between %.0f and %.0f", i.low, i.high)
	case i.finite():
		return fmt.Sprintf("lies between %.0f and %.0f", i.outward().low, i.outward().high)
	case i.low > -infinity:
		return fmt.Sprintf("is at least %.0f", i.outward().low)
	case i.whole:
		return "is a whole number"
	}
	return "is a number"
}
