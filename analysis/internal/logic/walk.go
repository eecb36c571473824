package logic

import "slices"

// Excluded returns all the values of the inputs that c knows cannot occur: by its constraints, and by its path.
func (c *Condition) Excluded() []Constraint {
	if c.PathConditions() == nil {
		return c.Constraints
	}
	return slices.Concat(c.Constraints, c.Program.path.excluded)
}

// A Walk sets variables one at a time, and keeps track of what some constraints make of that.
type Walk struct {
	search *modelSearch
	vars   []int
}

// NewWalk returns a walk over the variables below a limit, or nil if the constraints have no model.
func NewWalk(variables int, constraints []Constraint) *Walk {
	w := &Walk{search: newModelSearch(variables, constraints)}
	for v := range variables {
		w.vars = append(w.vars, v)
	}
	if w.search == nil || !w.CanGoOn() {
		return nil
	}
	return w
}

// With calls a function while some literals hold, unless they are seen to break a constraint. It reports whether it
// did.
func (w *Walk) With(literals []Literal, call func()) bool {
	defer w.search.backtrack(w.search.checkpoint())
	possible := w.search.assumeAll(literals)
	if possible {
		call()
	}
	return possible
}

// Value returns that of a variable, if it has been set or follows from those that have.
func (w *Walk) Value(v int) (value, known bool) {
	return w.search.holds[Literal{v, true}.index()], w.search.isSet(v)
}

// CanGoOn reports whether the other variables can get values too. It errs towards true.
func (w *Walk) CanGoOn() bool {
	w.search.work = modelWork
	return w.search.findModel(w.vars) || w.search.spent()
}
