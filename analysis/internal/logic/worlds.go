package logic

import (
	"iter"
	"math"
	"slices"
)

// Worlds are the combinations of values that some variables can have. A variable that is in no fact counts as a fact of
// two cases.
type Worlds []Constraint

var bothValues = [][]bool{{false}, {true}}

// NewWorlds returns the worlds of the variables, and of those that share a fact with one. No two facts may have a variable
// in common.
func NewWorlds(vars []int, facts []Constraint) (w Worlds) {
	for _, v := range vars {
		has := func(f Constraint) bool { return slices.Contains(f.Vars, v) }
		if slices.ContainsFunc(w, has) {
			continue
		}
		if i := slices.IndexFunc(facts, has); i >= 0 {
			w = append(w, facts[i])
		} else {
			w = append(w, Constraint{[]int{v}, bothValues})
		}
	}
	return w
}

// Vars returns the variables in order.
func (w Worlds) Vars() (vars []int) {
	for _, f := range w {
		vars = append(vars, f.Vars...)
	}
	slices.Sort(vars)
	return vars
}

// Count returns the number of worlds, or math.MaxInt32 if there are more.
func (w Worlds) Count() int {
	count := int64(1)
	for _, f := range w {
		count = min(count*int64(len(f.Cases)), math.MaxInt32)
	}
	return int(count)
}

// All yields each world as the values by variable. The slice is used again for the next.
func (w Worlds) All() iter.Seq[[]bool] {
	return func(yield func([]bool) bool) {
		w.each(make([]bool, 1+slices.Max(append(w.Vars(), 0))), yield)
	}
}

func (w Worlds) each(values []bool, yield func([]bool) bool) bool {
	if len(w) == 0 {
		return yield(values)
	}
	for _, one := range w[0].Cases {
		for k, v := range w[0].Vars {
			values[v] = one[k]
		}
		if !w[1:].each(values, yield) {
			return false
		}
	}
	return true
}

// eval returns the value of a condition in a program, given the values by variable.
func (n *Node) eval(values []bool) bool {
	switch n.Op {
	case Leaf:
		return values[n.Atom.Var] == n.Atom.Value
	case Const:
		return n.Value
	case Not:
		return !n.Args[0].eval(values)
	}
	result := n.Args[0].eval(values)
	for _, arg := range n.Args[1:] {
		if n.Junction() && result != (n.Op == And) {
			break
		}
		if value := arg.eval(values); n.Junction() {
			result = value
		} else {
			result = (result != value) == (n.Op == Xor)
		}
	}
	return result
}

// irredundant reports whether a condition in a program has each variable once, and needs each: two worlds that differ in that
// alone give it different values. Then no form has fewer atoms. If there are too many worlds, it reports false.
func (c *Condition) irredundant() bool {
	if len(c.Inputs) > 64 || c.Root.Size() != len(c.Inputs) || c.Root.Has(Const) {
		return false
	}
	facts := c.Constraints
	if c.Context() != nil {
		// NewWorlds takes the first fact that has a variable, and this one has all the variables of those that it overlaps.
		facts = append([]Constraint{c.Context().Left}, facts...)
	}
	vars := Vars(c.Inputs)
	worlds := NewWorlds(vars, facts)
	if worlds.Count() > maxWorlds {
		return false
	}
	results, needed := map[uint64]bool{}, uint64(0)
	for values := range worlds.All() {
		var point uint64
		for i, v := range vars {
			if values[v] {
				point |= 1 << i
			}
		}
		result := c.Root.eval(values)
		results[point] = result
		for i := range vars {
			if needed>>i&1 == 0 {
				if other, feasible := results[point^1<<i]; feasible && other != result {
					needed |= 1 << i
				}
			}
		}
	}
	return needed == 1<<len(vars)-1
}

// MayHaveFindingOnPath reports whether c has a context, in which a rule could find something.
func (c *Condition) MayHaveFindingOnPath() bool { return c.Context() != nil && !c.irredundant() }

// MayHaveFinding reports whether a rule could find something in c. Most conditions have each atom once and none related.
func (c *Condition) MayHaveFinding() bool {
	if c.Root.Op == Unit || c.Root.Size() == 0 && c.Root.Literal() {
		return false
	}
	return (c.DontCare != nil || c.Context() != nil || c.Design.Assumed != nil || c.HasRelatedAtoms(c.Root)) && (!c.InProgram() || c.DontCare != nil || !c.irredundant())
}
