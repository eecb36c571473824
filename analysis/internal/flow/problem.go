package flow

import (
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A Problem is a condition as a function of its atoms, with the combinations that cannot occur. The front end completes
// it with what only the language knows, such as how to spell AND.
type Problem struct {
	*logic.Condition
	Leaves     []Leaf // of the condition, from left to right
	PathLeaves []Leaf // of the tests on the path to it
}

// A Leaf is an atom in both of its forms.
type Leaf struct {
	Term *ir.Term
	Atom *logic.Atom
	// Domain is that of the operands of a comparison.
	Domain logic.Domain
	// Negated is set if the atom stands directly under a NOT.
	Negated bool
	// Assigns is set if evaluating the atom may declare or assign a variable.
	Assigns bool
}

// Independent reports whether nothing is known of a condition: it has no constant and no needless NOT, and no atom has
// anything to do with another, with a test on the path, or with what values it can have.
func (r *Result) Independent(c *ir.Condition) bool {
	own := r.operandsOf(c.Root)
	switch {
	case c.Root.Compound() && (own.repeats() || hasConstant(c.Root)):
		return false
	case c.Assertion:
		return true
	case len(c.Readings) > 0, overnegated(c.Root), len(r.at(c).path.sharing(own, 1)) > 0:
		return false
	}
	anyCube := func(cube) bool { return true }
	return r.values.misguardIn(c.Root) == nil && r.values.infer(c, slices.Collect(c.Root.Atoms()), anyCube) == nil
}

func hasConstant(t *ir.Term) bool {
	return t.Op == logic.Const || t.Constant || slices.ContainsFunc(t.Args, hasConstant)
}

// overnegated reports whether a NOT has another NOT or a written comparison under it.
func overnegated(t *ir.Term) bool {
	if t.Op == logic.Not {
		return takesNegation(t.Args[0])
	}
	return slices.ContainsFunc(t.Args, overnegated)
}

func takesNegation(t *ir.Term) bool {
	if t.Op == logic.Leaf {
		return t.Value.Op == ir.Compare && t.Value.Span == t.Span
	}
	return t.Op == logic.Not || slices.ContainsFunc(t.Args, takesNegation)
}

// Problem states a condition, given the text of its file.
func (r *Result) Problem(c *ir.Condition, source string) *Problem {
	var tests []*test
	if !c.Assertion {
		tests = r.at(c).path.bearingOn(r.operandsOf(c.Root))
	}
	p := r.withPresumptions(func(level trust) *translator { return r.translate(c, tests, source, level) })
	if c.Assertion {
		return p
	}
	var inferred []logic.Constraint
	for _, refuted := range r.values.infer(c, p.inputTerms(), p.Possible()) {
		inferred = append(inferred, logic.Constraint{Cube: refuted})
	}
	if inferred != nil {
		p.Infer(inferred)
	}
	if m := r.values.misguardIn(c.Root); m != nil {
		p.Program.Misguard = &logic.Misguard{
			Guard: p.atomOf(m.guard), Follower: p.atomOf(m.follower), Pointer: text.Of(source, m.pointer), Late: m.late,
		}
	}
	p.Program.Overnegated = overnegated(c.Root)
	p.Program.Debugging = inferred != nil && r.at(c).path.passesSwitch(source)
	p.Program.Raises = [2]bool{raises(c.No), raises(c.Yes)}
	return p
}

// inputTerms returns the atom that stands for each input.
func (p *Problem) inputTerms() []*ir.Term {
	terms := make([]*ir.Term, len(p.Inputs))
	for _, leaf := range slices.Backward(p.Leaves) {
		terms[leaf.Atom.Var] = leaf.Term
	}
	return terms
}

func (p *Problem) atomOf(term *ir.Term) *logic.Atom {
	return p.Leaves[slices.IndexFunc(p.Leaves, func(leaf Leaf) bool { return leaf.Term == term })].Atom
}

// raises reports whether a branch, which may be nil, leads straight to an exception or a like end.
func raises(b *ir.Block) bool {
	for b != nil && !b.Raises {
		// The last edge is the one that is taken unless something unusual happens.
		if len(b.Succs) == 0 || b.Tested != nil || b.Succs[len(b.Succs)-1].To.Idom != b {
			return false
		}
		b = b.Succs[len(b.Succs)-1].To
	}
	return b != nil
}

// Path returns the formula that holds if all the tests before a condition have come out as they must, whether they
// bear on it or not.
func (r *Result) Path(c *ir.Condition) *logic.Condition {
	var tests []*test
	for t := r.at(c).path.last; t != nil && len(tests) < maxTests; t = t.before {
		tests = append(tests, t)
	}
	path := r.newTranslator(proof).path(tests, 0)
	var outcomes []*logic.Node
	for _, p := range path.Conditions {
		outcomes = append(outcomes, p.Root)
	}
	all := &logic.Condition{Root: logic.Gate(logic.And, outcomes...)}
	logic.Relate(all, path.Predicates, logic.Path{})
	return all
}
