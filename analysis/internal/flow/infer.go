package flow

import (
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/logic"
)

// A cube gives some atoms of a condition truth values. Its variables are their places in a list.
type cube = []logic.Literal

// An inference finds the cubes of a condition's atoms that their values refute.
type inference struct {
	*graph
	condition *ir.Condition
	atoms     []*ir.Term
	// possible tells which cubes are not known to be impossible anyway.
	possible func(cube) bool
	found    []cube
	// questions is how many more cubes of several atoms may be tried.
	questions int
}

// maxQuestions is the budget for those.
const maxQuestions = 160

// refutes reports whether the atoms cannot have some values where their condition stands. Touched may be nil.
func (g *graph) refutes(c *ir.Condition, atoms []*ir.Term, values cube, touched *[]*node) bool {
	s := g.newSearch(c.Block)
	defer s.close()
	s.touched = touched
	for _, l := range values {
		atom := g.formula(atoms[l.Var])
		s.assume(atom, l.Value)
		s.assumeFollowed(c, atom)
	}
	return s.refuted()
}

// infer returns the minimal cubes that are refuted, the short ones first.
func (g *graph) infer(c *ir.Condition, atoms []*ir.Term, possible func(cube) bool) []cube {
	in := &inference{graph: g, condition: c, atoms: atoms, possible: possible, questions: maxQuestions}
	var groups []group
	for i, atom := range atoms {
		// The last operand of `items || []` is there for its value, and its truth is never asked.
		if c.Yields && atom == lastAtom(c.Root) && g.formula(atom).meaning == ir.Truthy {
			continue
		}
		own, before := group{atoms: []int{i}}, len(in.found)
		touched := &own.leaves
		if len(atoms) == 1 {
			touched = nil
		}
		for _, value := range []bool{false, true} {
			if single := (cube{{Var: i, Value: value}}); possible(single) && g.refutes(c, atoms, single, touched) {
				in.found = append(in.found, single)
			}
		}
		switch len(in.found) - before {
		case 0:
			groups = merged(groups, own)
		case 2:
			return nil // the code never runs
		}
	}
	for _, related := range groups {
		if len(related.atoms) > 1 {
			in.combine(nil, related.atoms)
		}
	}
	return in.found
}

func lastAtom(t *ir.Term) *ir.Term {
	for t.Op == logic.And || t.Op == logic.Or {
		t = t.Args[len(t.Args)-1]
	}
	return t
}

// A group is atoms that may bear on each other, with the leaves that their searches have met.
type group struct {
	atoms  []int
	leaves []*node
}

// merged adds a group to others, and joins it with those that share a leaf with it.
func merged(groups []group, added group) (apart []group) {
	for _, other := range groups {
		if slices.ContainsFunc(other.leaves, func(n *node) bool { return slices.Contains(added.leaves, n) }) {
			added = group{append(other.atoms, added.atoms...), union(other.leaves, added.leaves, maxTaken*maxSources)}
		} else {
			apart = append(apart, other)
		}
	}
	return append(apart, added)
}

// combine tries each way to give the rest of a group values.
func (in *inference) combine(chosen cube, rest []int) {
	covers := func(found cube) bool {
		return !slices.ContainsFunc(found, func(l logic.Literal) bool { return !slices.Contains(chosen, l) })
	}
	if in.questions <= 0 || !in.possible(chosen) || slices.ContainsFunc(in.found, covers) {
		return
	}
	if len(rest) > 0 {
		for _, value := range []bool{false, true} {
			in.combine(append(chosen, logic.Literal{Var: rest[0], Value: value}), rest[1:])
		}
		return
	}
	refuted := func(values cube) bool {
		in.questions--
		return len(values) > 0 && in.refutes(in.condition, in.atoms, values, nil)
	}
	if !refuted(chosen) {
		return
	}
	// A search may run out of work on a part of what it has refuted, so the short cube is tried once more.
	short := logic.Fewest(slices.Clone(chosen), refuted)
	if !refuted(short) {
		short = slices.Clone(chosen)
	}
	in.found = append(in.found, short)
}
