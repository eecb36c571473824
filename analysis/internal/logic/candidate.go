package logic

import "slices"

// Nearly every condition of a code base has each atom once, and no two that bear on each other. The tests in this file
// tell those apart from the few that are worth the engine's time.

// MayHaveFinding reports whether a rule could find something in c.
func (c *Condition) MayHaveFinding() bool {
	p := c.Program
	switch {
	case c.MayBeRedundant():
		return true
	case p == nil:
		return c.MayUseXor()
	case p.Misguard != nil, p.Overnegated, len(p.Readings) > 0, c.hasStrayConstant(), c.Mergeable() != nil:
		return true
	}
	return len(p.Inferred) > 0 && c.Informed(p.Inferred).MayBeRedundant()
}

// maxXorInputs is the most inputs of a function for which an XOR of products is sought unasked.
const maxXorInputs = 6

// MayUseXor reports whether c is a small function of a .bool file that could be much shorter with XOR. That is a list,
// or a formula of plain variables, each of which it has about twice or more.
func (c *Condition) MayUseXor() bool {
	switch {
	case c.InProgram() || c.Design.Tabular || len(c.Design.Shared) > 0 || len(c.Inputs) > maxXorInputs:
		return false
	case c.Design.Specified:
		return len(c.Inputs) > 1
	}
	return c.Root.Size() >= 2*len(c.Inputs) && c.Root.Size() > 2 && !c.Root.Has(Unit)
}

func (c *Condition) hasStrayConstant() bool {
	return c.Root.Size() > 1 && slices.ContainsFunc(c.Inputs, func(a *Atom) bool { return a.Constant })
}

// Mergeable returns the Ands and Ors that have two comparisons of the same operands side by side.
func (c *Condition) Mergeable() (gates []*Node) {
	if !c.HasConstraints() {
		return nil
	}
	for n := range c.Root.All() {
		for i := 1; n.Junction() && i < len(n.Args); i++ {
			if left, right := n.Args[i-1].Atom, n.Args[i].Atom; left != nil && right != nil && left.Pair != 0 &&
				left.Pair == right.Pair {
				gates = append(gates, n)
				break
			}
		}
	}
	return gates
}

// MayBeRedundant reports whether c may have a part that is constant or needless, or a shorter form. It goes without the
// inferred constraints.
func (c *Condition) MayBeRedundant() bool {
	switch {
	case c.Root.Op == Unit, c.Root.Size() == 0 && c.Root.Literal():
		return false
	case c.DontCare != nil, c.Design.Assumed != nil:
		return true
	case c.PathConditions() == nil && !c.HasRelatedAtoms(c.Root):
		return false
	}
	return !c.InProgram() || !c.irredundant()
}

// HasRelatedAtoms reports whether two parts of n bear on each other, by their variables or by the constraints, or
// whether one is constant. If not, n is as short as it can be, other don't-cares aside.
func (c *Condition) HasRelatedAtoms(n *Node) bool {
	var classes partition
	classes.joinCubes(c.Constraints)
	seen := map[int]bool{}
	for _, constraint := range c.Constraints {
		if len(constraint.Cube) == 1 {
			seen[classes.find(constraint.Cube[0].Var)] = true
		}
	}
	for part := range n.All() {
		switch part.Op {
		case Const, Unit:
			return true
		case Leaf:
			class := classes.find(part.Atom.Var)
			if seen[class] {
				return true
			}
			seen[class] = true
		}
	}
	return false
}

// irredundant reports whether a condition in a program is shown to have each variable once, and to need each: two
// models that differ in that variable alone give it different values. Then no form has fewer atoms.
//
// `c == 1 || c == 2` needs its first atom, because c may be 1 or 3.
func (c *Condition) irredundant() bool {
	if c.Root.Size() != len(c.Inputs) || c.Root.Has(Const) {
		return false
	}
	s := newModelSearch(len(c.Inputs), c.Constraints, c.Program.path.excluded)
	return s != nil && s.needsEveryAtom(c.Root, Vars(c.Inputs))
}

// needsEveryAtom reports whether each atom of n can decide n in some model, with either of its values. An operand
// decides its gate where all the others are neutral.
func (s *modelSearch) needsEveryAtom(n *Node, vars []int) bool {
	start := s.checkpoint()
	defer s.backtrack(start)
	if n.Op == Leaf {
		return s.assumeBoth(n.Atom.Var) && s.findModel(vars)
	}
	if !n.Junction() {
		return !slices.ContainsFunc(n.Args, func(arg *Node) bool { return !s.needsEveryAtom(arg, vars) })
	}
	for i, arg := range n.Args {
		for k, other := range n.Args {
			if k != i && !s.require(other, n.Op == And) {
				return false
			}
		}
		if !s.needsEveryAtom(arg, vars) {
			return false
		}
		s.backtrack(start)
	}
	return true
}
