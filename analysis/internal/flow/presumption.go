package flow

import (
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// Some things are likely but not proven. A problem takes one on trust only if that shows something more. Then the
// finding says so, and its fix needs review.

// A trust is how much a problem takes for granted. Each level includes those before it.
type trust uint8

const (
	proof trust = iota
	// annotations takes presumed types for real ones.
	annotations
	// primitives takes a value that is compared with a literal for a number or a string, which no call changes, unless
	// code between the two tests handles it.
	primitives
)

// withPresumptions returns the problem at the level of trust that is worth its price.
func (r *Result) withPresumptions(translate func(trust) *translator) *Problem {
	best := translate(proof)
	annotated := best.annotated
	if annotated != nil {
		if trusting := translate(annotations); !showSame(best.Problem, trusting.Problem) {
			best = trusting
			best.PresumeType(annotated)
		}
	}
	if len(best.likelyPrimitive) == 0 || best.MayBeRedundant() {
		return best.Problem
	}

	trusting := translate(primitives)
	if !trusting.MayBeRedundant() {
		return best.Problem
	}
	if annotated != nil {
		trusting.PresumeType(annotated)
	}
	// Every fix of the condition may rest on it, whichever atom that drops.
	caveat := "assumes no call changes how " + nameOf(trusting.likelyPrimitive[0]) + " compares"
	for _, leaf := range trusting.Leaves {
		leaf.Atom.Presumes = caveat
	}
	return trusting.Problem
}

// PresumeType notes that the problem rests on the presumed type of a value.
func (p *Problem) PresumeType(v *ir.Value) { p.Program.Presumption = presumedType(v) }

func presumedType(v *ir.Value) string {
	return "assumes " + nameOf(v) + " has the type that its annotation gives"
}

// nameOf returns the variable that a value comes from, as a message has it.
func nameOf(v *ir.Value) string {
	for v.Variable == nil && len(v.Args) > 0 && v.Op != ir.Phi {
		v = v.Args[0]
	}
	if v.Variable == nil {
		return "an operand"
	}
	return text.Quote(v.Variable.Name)
}

// showSame reports whether two statements of one condition seem to rule out the same. To err here only costs a finding
// or the grade of a fix.
func showSame(a, b *Problem) bool {
	sameLiteral := func(x, y Leaf) bool { return x.Atom.Literal == y.Atom.Literal }
	return slices.EqualFunc(a.Leaves, b.Leaves, sameLiteral) &&
		len(a.Constraints) == len(b.Constraints) &&
		a.MayBeRedundant() == b.MayBeRedundant()
}
