package verify

import (
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/logic"
)

// A compiler narrows the type of one name at a time. For each value that the name can have, it follows the branches of
// a condition: an atom that it understands goes one way, and any other goes both. The narrowed type at a place is the
// set of values that get there.
//
// We do not know which atoms it understands. So for each atom about the name, whether it can hold and whether it can
// fail are free variables here, and a rewrite narrows alike if it reaches the same places whatever those are.

// narrowedOtherwise returns a name that a compiler may narrow otherwise in the rewrite, where that matters, or "".
func (c *comparison) narrowedOtherwise() string {
	tried := map[string]bool{}
	for _, atom := range c.condition.Root.Atoms() {
		for _, name := range atom.Compiler.Narrows {
			if !tried[name] && !newNarrowing(c, name).keptBy(c.rewrite) {
				return name
			}
			tried[name] = true
		}
	}
	return ""
}

// A narrowing compares what a compiler learns of one name from a condition and from its rewrites.
type narrowing struct {
	*comparison
	name     string
	atoms    []*logic.Atom // those of the condition and its path that narrow the name
	entered  signal        // the earlier tests let a value get to the condition
	bothWays map[opening]signal
}

// An opening stands for the atoms that the compiler understands alike: all of a variable, or one occurrence.
type opening struct {
	variable   int
	occurrence *logic.Atom
}

func newNarrowing(c *comparison, name string) *narrowing {
	n := &narrowing{comparison: c, name: name, entered: always, bothWays: map[opening]signal{}}
	atoms := c.condition.Root.Atoms()
	for _, p := range c.condition.PathConditions() {
		atoms = append(atoms, p.Root.Atoms()...)
		n.entered = n.and(n.entered, n.trace(p.Root, n.understood).onTrue)
	}
	n.atoms = slices.DeleteFunc(atoms, func(a *logic.Atom) bool { return !slices.Contains(a.Compiler.Narrows, name) })
	return n
}

// understood gives the ways out of an atom as the compiler sees them. There is always at least one.
func (n *narrowing) understood(atom *logic.Atom) exits {
	if !slices.Contains(atom.Compiler.Narrows, n.name) {
		return exits{always, always}
	}
	key := opening{variable: atom.Var}
	if atom.Compiler.Intersects {
		key.occurrence = atom
	}
	both, known := n.bothWays[key]
	if !known {
		both = n.newInput()
		n.bothWays[key] = both
	}
	holds := n.literal(atom.Literal)
	return exits{n.or(holds, both), n.or(holds.not(), both)}
}

// can reports whether some signals can hold together. After an error it assumes that they can.
func (n *narrowing) can(signals ...signal) bool {
	all := n.and(signals...)
	if all == never {
		return false
	}
	possible, err := n.possible(n.ctx, all, always)
	return possible || err != nil
}

// within reports whether every value that gets to one place gets to another.
func (n *narrowing) within(place, other signal) bool { return !n.can(n.entered, place, other.not()) }

func (n *narrowing) keptBy(rewrite *logic.Node) bool {
	old, now := n.trace(n.condition.Root, n.understood), n.trace(rewrite, n.understood)
	if slices.Contains(n.condition.Program.Typing.Observed, n.name) {
		if !n.alike(old.onTrue, now.onTrue) || !n.alike(old.onFalse, now.onFalse) {
			return false
		}
	}
	for i, s := range now.steps {
		takesNarrower := func() bool { return n.undecided(rewrite, i) }
		if slices.Contains(s.atom.Compiler.ReliesOn, n.name) && !n.compiles(s, old.steps, takesNarrower) {
			return false
		}
	}
	return true
}

// alike reports whether the type at a way out of the rewrite is as good as it was.
func (n *narrowing) alike(old, now signal) bool {
	return n.within(now, old) && (!n.condition.Program.Typing.Exact || n.within(old, now))
}

// compiles reports whether an atom of the rewrite sees a type that it is known to accept. That is one between the type
// at one of its old places and the union of them all.
func (n *narrowing) compiles(s step, old []step, takesNarrower func() bool) bool {
	var places []signal
	for _, o := range old {
		if o.atom.Var == s.atom.Var {
			places = append(places, o.reached)
		}
	}
	if !n.within(s.reached, n.or(places...)) {
		return false
	}
	noNarrower := func(place signal) bool { return n.within(place, s.reached) }
	return !n.condition.Program.Typing.Exact || slices.ContainsFunc(places, noNarrower) || takesNarrower()
}

// undecided reports whether the atom at an index can still go both ways, and the name is only ever compared with
// constants. Then its own constant is still in the type, as 2 is in `k === 1 || k === 2`.
func (n *narrowing) undecided(rewrite *logic.Node, index int) bool {
	evaluated := n.trace(rewrite, func(atom *logic.Atom) exits {
		holds := n.literal(atom.Literal)
		return exits{holds, holds.not()}
	})
	s := evaluated.steps[index]
	foreign := func(a *logic.Atom) bool { return a.Family != s.atom.Family }
	if s.atom.Family == 0 || slices.ContainsFunc(n.atoms, foreign) {
		return false
	}
	holds := n.literal(s.atom.Literal)
	return n.can(n.feasible, s.reached, holds) && n.can(n.feasible, s.reached, holds.not())
}
