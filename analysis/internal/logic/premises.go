package logic

import (
	"slices"
)

// Known is what the way to a condition has shown: premises, with the claims of their atoms.
type Known struct {
	Premises []Premise
	Claims   []Claim
}

// RelateWithin is Relate for a condition that has premises. It also gives c its context.
func RelateWithin(c *Condition, claims []Claim, known Known) {
	Relate(c, slices.Concat(claims, known.Claims))
	if len(known.Claims) == 0 {
		return
	}
	inputs := 0
	for _, claim := range claims {
		inputs = max(inputs, claim.Atom.Var+1)
	}
	all, premises := c.Facts, bearing(known.Premises, c.Facts, inputs, len(c.Inputs))
	c.Inputs, c.Facts = c.Inputs[:inputs], nil
	for _, f := range all {
		if own := narrowed(f, inputs); len(own.Vars) > 1 {
			c.Facts = append(c.Facts, own)
		}
	}
	c.Context = c.Under(premises, all).Context
}

// narrowed returns what a fact says of the variables below a limit, which are its first.
func narrowed(f Fact, limit int) Fact {
	width, _ := slices.BinarySearch(f.Vars, limit)
	own := Fact{Vars: f.Vars[:width]}
	for _, values := range f.Cases {
		own.Cases = withCase(own.Cases, values[:width])
	}
	return own
}

// bearing returns the premises that bear on the inputs, directly or through each other, without the atoms that bear on nothing.
func bearing(premises []Premise, facts []Fact, inputs, vars int) (kept []Premise) {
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
	touches := func(p Premise) bool {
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
	return slices.DeleteFunc(kept, func(p Premise) bool { return !touches(p) })
}
