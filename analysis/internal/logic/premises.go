package logic

import (
	"slices"
)

// Relate gives each atom of c and of its path a literal, so that atoms which say the same or the opposite share a
// variable. It gives c its inputs, its constraints and what the path rules out. The predicates are those of c's atoms,
// from left to right. If there is a path, c.Program must be set.
func Relate(c *Condition, claims []Predicate, known Path) {
	relate(c, slices.Concat(claims, known.Predicates))
	if len(known.Predicates) == 0 {
		return
	}
	inputs := 0
	for _, claim := range claims {
		inputs = max(inputs, claim.Atom.Var+1)
	}
	all, premises := c.Constraints, bearing(known.Conditions, c.Constraints, inputs, len(c.Inputs))
	c.Inputs, c.Constraints = c.Inputs[:inputs], nil
	for _, f := range all {
		if own := narrowed(f, inputs); len(own.Vars) > 1 {
			c.Constraints = append(c.Constraints, own)
		}
	}
	c.Program.context = c.Under(premises, all).Context()
}

// narrowed returns what a fact says of the variables below a limit, which are its first.
func narrowed(f Constraint, limit int) Constraint {
	width, _ := slices.BinarySearch(f.Vars, limit)
	own := Constraint{Vars: f.Vars[:width]}
	for _, values := range f.Cases {
		own.Cases = withCase(own.Cases, values[:width])
	}
	return own
}

// bearing returns the premises that bear on the inputs, directly or through each other, without the atoms that bear on nothing.
func bearing(premises []PathCondition, facts []Constraint, inputs, vars int) (kept []PathCondition) {
	group := make([]int, vars) // the first variable of each one's fact
	for v := range group {
		group[v] = v
	}
	for _, f := range facts {
		for _, v := range f.Vars {
			group[v] = f.Vars[0]
		}
	}
	uses, reached := make([]int, vars), make([]bool, vars)
	for v := range inputs {
		uses[group[v]], reached[group[v]] = 1, true
	}
	for _, p := range premises {
		for _, atom := range p.Root.Atoms() {
			uses[group[atom.Var]]++
		}
	}
	for _, p := range premises {
		if p.Root = Implied(p.Root, true, func(a *Atom) bool { return uses[group[a.Var]] > 1 }); p.Root != nil {
			kept = append(kept, p)
		}
	}
	touches := func(p PathCondition) bool {
		return slices.ContainsFunc(p.Root.Atoms(), func(a *Atom) bool { return reached[group[a.Var]] })
	}
	for grown := true; grown; {
		grown = false
		for _, p := range kept {
			if touches(p) {
				for _, atom := range p.Root.Atoms() {
					grown, reached[group[atom.Var]] = grown || !reached[group[atom.Var]], true
				}
			}
		}
	}
	return slices.DeleteFunc(kept, func(p PathCondition) bool { return !touches(p) })
}
