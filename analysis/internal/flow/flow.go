// Package flow works out what holds at each condition of a function, and states the condition as a problem of logic.
//
// It knows two things. The first is the list of tests that every path to a block has passed:
//
//	if p == nil {       // nothing is known
//		return
//	}
//	if n > 5 {          // `p == nil` was false
//		if n > 3 && ok {  // and `n > 5` was true, so `n > 3` adds nothing
//
// Nothing is ever taken out of that list. A test speaks of SSA values, and those never change: after `n = 0` the name n
// has a new value, about which the old test is silent. The same goes for a call and the fields that it may change.
//
// The second is what values the operands can have. That is worked out on demand, backward from each condition: a
// search assumes truth values for its atoms, and tries to refute them with intervals, bits, sorts and differences. Each
// combination that it refutes becomes an inferred constraint, with the assignments and tests that it rests on. Start
// with fact.go and search.go; graph.go says how values become the nodes of a search.
package flow

import "github.com/boolsp/boolsp/analysis/internal/ir"

// A Result has the state at the end of each block of a function.
type Result struct {
	function *ir.Function
	states   []state // by the index of the block
	values   *graph
}

// A state is what holds at one place.
type state struct {
	path path
}

// Analyze solves the dataflow of a function.
func Analyze(f *ir.Function) *Result {
	r := &Result{function: f, states: make([]state, len(f.Blocks)), values: newGraph(&layout{function: f})}
	// In reverse postorder, a block comes after those that dominate it. So one pass is enough, even with loops.
	for _, b := range f.Blocks[1:] {
		r.states[b.Index] = state{path: r.pathThrough(b)}
	}
	return r
}

// at returns the state in which the evaluation of a condition starts.
func (r *Result) at(c *ir.Condition) state { return r.states[c.Block.Index] }
