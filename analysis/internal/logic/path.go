package logic

import (
	"maps"
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A PathCondition is an earlier test whose outcome is known where a condition stands.
type PathCondition struct {
	// Root is a formula that holds because of the outcome: after `a || b` was false, it is !a && !b. It may have
	// variables beyond the inputs of the condition. See [Implied].
	Root    *Node
	Span    text.Span // of the test
	Outcome bool
	Case    bool // the test is the label of a case
	// Adjacent is set if nothing but tests runs between it and the condition, as in a chain of `else if`.
	Adjacent bool
}

// A Path is what the tests on the way to a condition have shown.
type Path struct {
	Conditions []PathCondition // the nearest first
	Predicates []Predicate     // of their atoms
}

// knowledge is a path whose atoms have their variables.
type knowledge struct {
	conditions  []PathCondition
	constraints []Constraint // each has a variable that is no input
}

// A projection is what some path conditions say of the inputs alone. The engine works with that, since it must not
// write a form over atoms that the condition does not have.
type projection struct {
	knowledge
	excluded []Constraint // the values of the inputs that are ruled out
}

// maxModels is the most combinations of values of the inputs that are put to a path.
const maxModels = 2048

// PathConditions returns the earlier tests that bear on c, the nearest first. It returns nil if they rule out nothing,
// or everything: that is for the finding on one of them to say.
func (c *Condition) PathConditions() []PathCondition {
	if c.Program == nil {
		return nil
	}
	return c.Program.path.conditions
}

// Under returns a copy of c that has only some of its path conditions.
func (c *Condition) Under(conditions []PathCondition) *Condition {
	under := *c
	under.Program = new(*c.Program)
	under.Program.path = c.project(conditions)
	return &under
}

// relevantConditions returns the path conditions that bear on the inputs, directly or through each other. It takes out
// the atoms that nothing else is about: if `a && z` held and z occurs nowhere else, only a is left.
func (c *Condition) relevantConditions() []PathCondition {
	whole := c.Program.wholePath
	if len(whole.conditions) == 0 {
		return nil
	}
	mentions := make([]int, c.variables(whole))
	for _, constraint := range whole.constraints {
		for _, l := range constraint.Cube {
			mentions[l.Var]++
		}
	}
	for _, p := range whole.conditions {
		for _, atom := range p.Root.Atoms() {
			mentions[atom.Var]++
		}
	}
	linked := func(a *Atom) bool { return !c.onPath(a.Literal) || mentions[a.Var] > 1 }

	var classes partition
	classes.joinCubes(whole.constraints)
	for v := range c.Inputs {
		classes.join(v, 0)
	}
	var kept []PathCondition
	for _, p := range whole.conditions {
		// Implied gives up on an XOR that has an unknown atom, though the others may still decide it.
		if !p.Root.Has(Xor) && !p.Root.Has(Xnor) {
			p.Root = Implied(p.Root, true, linked)
		}
		if p.Root == nil || p.Root.Size() == 0 {
			continue
		}
		kept = append(kept, p)
		atoms := p.Root.Atoms()
		for _, atom := range atoms {
			classes.join(atom.Var, atoms[0].Var)
		}
	}
	return slices.DeleteFunc(kept, func(p PathCondition) bool {
		return classes.find(p.Root.Atoms()[0].Var) != classes.find(0)
	})
}

// variables returns a number above every variable of c and of a path.
func (c *Condition) variables(path knowledge) int {
	count := len(c.Inputs)
	for _, p := range path.conditions {
		for _, atom := range p.Root.Atoms() {
			count = max(count, atom.Var+1)
		}
	}
	for _, constraint := range path.constraints {
		for _, l := range constraint.Cube {
			count = max(count, l.Var+1)
		}
	}
	return count
}

// project returns what path conditions say of the inputs. If that is too much work, it does without the farthest.
func (c *Condition) project(conditions []PathCondition) projection {
	for ; len(conditions) > 0; conditions = conditions[:len(conditions)*3/4] {
		path := knowledge{conditions, c.constraintsOn(conditions)}
		excluded, done := c.excludedBy(path)
		if len(excluded) > 0 {
			return projection{path, excluded}
		}
		if done {
			break
		}
	}
	return projection{}
}

// constraintsOn returns the constraints that the atoms of some path conditions are in, directly or by way of other
// atoms of the path.
func (c *Condition) constraintsOn(conditions []PathCondition) []Constraint {
	all := c.Program.wholePath.constraints
	// No input is joined to anything, so the first can stand for the conditions.
	const reached = 0
	var classes partition
	for _, p := range conditions {
		for _, atom := range p.Root.Atoms() {
			if c.onPath(atom.Literal) {
				classes.join(atom.Var, reached)
			}
		}
	}
	anchor := func(constraint Constraint) int {
		return constraint.Cube[slices.IndexFunc(constraint.Cube, c.onPath)].Var
	}
	for _, constraint := range all {
		first := anchor(constraint)
		for _, l := range constraint.Cube {
			if c.onPath(l) {
				classes.join(l.Var, first)
			}
		}
	}
	return slices.DeleteFunc(slices.Clone(all), func(constraint Constraint) bool {
		return classes.find(anchor(constraint)) != classes.find(reached)
	})
}

// excludedBy goes through the values of the inputs that a path is about, and returns those with which the path has no
// model. It returns none if that is all of them, and false for done if it gave up.
func (c *Condition) excludedBy(path knowledge) (excluded []Constraint, done bool) {
	inputs, others := c.splitVariables(path)
	alone := newModelSearch(len(c.Inputs), c.Constraints)
	along := newModelSearch(c.variables(path), c.Constraints, path.constraints)
	if alone == nil || along == nil {
		return nil, true
	}
	for _, p := range path.conditions {
		if !along.require(p.Root, true) {
			return nil, true
		}
	}
	start, models := along.checkpoint(), 0
	done = alone.eachModel(inputs, func() bool {
		models++
		values := alone.model(inputs)
		if !along.assumeAll(values) || !along.findModel(others) {
			excluded = append(excluded, Constraint{Cube: values})
		}
		along.backtrack(start)
		return models <= maxModels && !along.spent()
	})
	if !done || len(excluded) == models {
		return nil, done
	}
	return excluded, true
}

// splitVariables returns the variables of a path in order: those that are inputs of c, and the others.
func (c *Condition) splitVariables(path knowledge) (inputs, others []int) {
	seen := map[int]bool{}
	for _, p := range path.conditions {
		for _, atom := range p.Root.Atoms() {
			seen[atom.Var] = true
		}
	}
	for _, constraint := range path.constraints {
		for _, l := range constraint.Cube {
			seen[l.Var] = true
		}
	}
	vars := slices.Sorted(maps.Keys(seen))
	firstOther, _ := slices.BinarySearch(vars, len(c.Inputs))
	return vars[:firstOther], vars[firstOther:]
}

// Implied returns what follows for the known atoms if n has the value, or nil if nothing does. With b unknown, a
// follows from `a && b` being true, and nothing from its being false.
func Implied(n *Node, value bool, known func(*Atom) bool) *Node {
	switch {
	case n.Op == Not:
		return Implied(n.Args[0], !value, known)
	case n.Junction():
		return impliedByJunction(n, value, known)
	case n.Op == Const && n.Value == value:
		return nil
	case slices.ContainsFunc(n.Atoms(), func(a *Atom) bool { return !known(a) }):
		return nil
	case value:
		return n
	}
	return Gate(Not, n)
}

func impliedByJunction(n *Node, value bool, known func(*Atom) bool) *Node {
	// A true And and a false Or give every operand their value. The other two give it only to some operand.
	every := (n.Op == And) == value
	var operands []*Node
	for _, arg := range n.Args {
		part := Implied(arg, value, known)
		if part != nil {
			operands = append(operands, part)
		} else if !every {
			return nil
		}
	}
	switch {
	case len(operands) == 0:
		return nil
	case every:
		return Gate(And, operands...)
	}
	return Gate(Or, operands...)
}

// CaseOutcome says how a case came out, given its quoted labels.
func CaseOutcome(labels string, matched bool) string {
	// The span of several labels takes in the keywords between them.
	labels = strings.ReplaceAll(labels, ": case ", ", ")
	if matched {
		return "the case " + labels + " matched"
	}
	return "the case " + labels + " did not match"
}
