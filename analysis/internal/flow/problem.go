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
	// Presuming is set if the problem takes presumed types for real ones.
	Presuming bool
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
	proven := r.translate(c, tests, source, false)
	if proven.presumed == nil {
		return proven.Problem
	}
	// A presumption costs the fixes their grade, so it is only made if it shows something more.
	presuming := r.translate(c, tests, source, true)
	if showSame(proven.Problem, presuming.Problem) {
		return proven.Problem
	}
	presuming.Presume(proven.presumed)
	return presuming.Problem
}

// Presume notes that the problem rests on the presumed type of a value.
func (p *Problem) Presume(v *ir.Value) {
	subject := "an operand"
	for v.Variable == nil && len(v.Args) > 0 {
		v = v.Args[0]
	}
	if v.Variable != nil {
		subject = text.Quote(v.Variable.Name)
	}
	p.Presuming = true
	p.Program.Presumption = "assumes " + subject + " has the type that its annotation gives"
}

// showSame reports whether two statements of one condition seem to rule out the same. To err here only costs a finding
// or the grade of a fix.
func showSame(a, b *Problem) bool {
	sameLiteral := func(x, y Leaf) bool { return x.Atom.Literal == y.Atom.Literal }
	return slices.EqualFunc(a.Leaves, b.Leaves, sameLiteral) &&
		slices.EqualFunc(a.PathLeaves, b.PathLeaves, sameLiteral) &&
		len(a.Constraints) == len(b.Constraints) &&
		a.MayHaveFinding() == b.MayHaveFinding()
}

// Path returns the formula that holds if all the tests before a condition have come out as they must, whether they
// bear on it or not.
func (r *Result) Path(c *ir.Condition) *logic.Condition {
	var tests []*test
	for t := r.at(c).path.last; t != nil && len(tests) < maxTests; t = t.before {
		tests = append(tests, t)
	}
	path := r.newTranslator(false).path(tests, 0)
	var outcomes []*logic.Node
	for _, p := range path.Conditions {
		outcomes = append(outcomes, p.Root)
	}
	all := &logic.Condition{Root: logic.Gate(logic.And, outcomes...)}
	logic.Relate(all, path.Predicates, logic.Path{})
	return all
}
