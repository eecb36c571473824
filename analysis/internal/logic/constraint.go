package logic

import "slices"

// A Constraint says that some literals cannot hold together, as `x > 5` and `!(x > 3)` cannot. Constraints may share
// variables and overlap freely. The union of their cubes is a set of don't-cares.
type Constraint struct {
	Cube []Literal // at least one, each of another variable
	// Reasons tell a user why it holds. There are none for plain arithmetic, which needs no explanation.
	Reasons []Reason
}

// Constrain adds constraints to a condition that has been through [Relate], and works out again what its path rules
// out. They may be about the atoms of the condition and those of its path.
func (c *Condition) Constrain(constraints ...Constraint) {
	// Copies of a condition share these slices.
	c.Constraints = slices.Clip(c.Constraints)
	if c.Program == nil {
		c.Constraints = append(c.Constraints, constraints...)
		return
	}
	whole := &c.Program.wholePath
	whole.constraints = slices.Clip(whole.constraints)
	for _, constraint := range constraints {
		if slices.ContainsFunc(constraint.Cube, c.onPath) {
			whole.constraints = append(whole.constraints, constraint)
		} else {
			c.Constraints = append(c.Constraints, constraint)
		}
	}
	c.Program.path = c.project(c.relevantConditions())
}

// onPath reports whether a literal is about an atom that only the path has. Relate numbers those after the inputs.
func (c *Condition) onPath(l Literal) bool { return l.Var >= len(c.Inputs) }

// HasConstraints reports whether some values of the inputs cannot occur together, whatever the path says.
func (c *Condition) HasConstraints() bool { return len(c.Constraints) > 0 }

// AllConstraints returns the constraints on the inputs, then those that link them to the path conditions.
func (c *Condition) AllConstraints() []Constraint {
	if c.PathConditions() == nil {
		return c.Constraints
	}
	return slices.Concat(c.Constraints, c.Program.path.constraints)
}

// A partition sorts variables into classes that bear on each other. It is a union-find structure: it holds the parent
// of each variable, and one past its end is alone in its class.
type partition []int

// find returns the variable that stands for the class of v.
func (p partition) find(v int) int {
	for v < len(p) && p[v] != v {
		p[v] = p[p[v]]
		v = p[v]
	}
	return v
}

// join merges the classes of two variables.
func (p *partition) join(v, w int) {
	for len(*p) <= max(v, w) {
		*p = append(*p, len(*p))
	}
	(*p)[p.find(v)] = p.find(w)
}

// joinCubes merges the classes of the variables of each constraint.
func (p *partition) joinCubes(constraints []Constraint) {
	for _, constraint := range constraints {
		for _, l := range constraint.Cube[1:] {
			p.join(l.Var, constraint.Cube[0].Var)
		}
	}
}
