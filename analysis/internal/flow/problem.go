package flow

import (
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/logic"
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

// Independent reports whether nothing is known of a condition: it has no constant, and no atom has anything to do with
// another or with a test on the path. Such a condition needs every one of its atoms.
func (r *Result) Independent(c *ir.Condition) bool {
	own := r.operandsOf(c.Root)
	if c.Root.Compound() && (own.repeats() || hasConstant(c.Root)) {
		return false
	}
	return c.Assertion || len(r.at(c).path.sharing(own, 1)) == 0
}

func hasConstant(t *ir.Term) bool {
	return t.Op == logic.Const || slices.ContainsFunc(t.Args, hasConstant)
}

// Problem states a condition, given the text of its file.
func (r *Result) Problem(c *ir.Condition, source string) *Problem {
	var tests []*test
	if !c.Assertion {
		tests = r.at(c).path.bearingOn(r.operandsOf(c.Root))
	}
	return r.withPresumptions(func(level trust) *translator { return r.translate(c, tests, source, level) })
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
