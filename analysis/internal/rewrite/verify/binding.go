package verify

import (
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/logic"
)

// lostBinding returns an atom whose variable the compiler could no longer follow through the rewrite, or nil.
func (c *circuit) lostBinding(old, rewrite *logic.Node) *logic.Atom {
	for _, atom := range old.Atoms() {
		if atom.Compiler.Binds && !c.keepsBinding(old, rewrite, atom) {
			return atom
		}
	}
	return nil
}

// keepsBinding reports whether the rewrite has the atom once, and no new way around either of its outcomes.
func (c *circuit) keepsBinding(old, rewrite *logic.Node, binder *logic.Atom) bool {
	others := func(a *logic.Atom) bool { return a.Var != binder.Var }
	if len(slices.DeleteFunc(rewrite.Atoms(), others)) != 1 {
		return false
	}
	// Close one or both ways out of the binder, and see what can still be reached.
	for _, left := range []exits{{never, never}, {never, always}, {always, never}} {
		ways := func(a *logic.Atom) exits {
			if others(a) {
				return exits{always, always}
			}
			return left
		}
		if goesFurther(c.trace(old, ways), c.trace(rewrite, ways), others) {
			return false
		}
	}
	return true
}

// goesFurther reports whether a rewrite comes to an end, or to an atom that matters, that the old tree does not. All
// signals of the two traces are constants.
func goesFurther(old, now trace, matters func(*logic.Atom) bool) bool {
	reached := map[int]bool{}
	for _, s := range old.steps {
		reached[s.atom.Var] = reached[s.atom.Var] || s.reached == always
	}
	isNew := func(s step) bool { return s.reached == always && !reached[s.atom.Var] && matters(s.atom) }
	return slices.ContainsFunc(now.steps, isNew) ||
		now.onTrue == always && old.onTrue == never ||
		now.onFalse == always && old.onFalse == never
}
