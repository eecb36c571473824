package verify

import (
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/logic"
)

// A front end may presume that an atom has no effects, such as a name that could be a macro. If it is wrong, each
// occurrence is a call with a value of its own. A rewrite is free of the presumption if it is right even then: it makes
// the same calls in the same cases, and has the same value whatever they return.

// presumptions returns those of the condition's atoms that the rewrite relies on.
func (c *comparison) presumptions() []string {
	var all []string
	for _, atom := range c.condition.Root.Atoms() {
		if atom.Presumes != "" && !slices.Contains(all, atom.Presumes) {
			all = append(all, atom.Presumes)
		}
	}
	return slices.DeleteFunc(all, c.holdsWithout)
}

// holdsWithout reports whether the rewrite is right even if a presumption is false.
func (c *comparison) holdsWithout(presumption string) bool {
	calls := &callTable{presumption: presumption, circuit: c.circuit}
	old, oldCalls := calls.separate(c.condition.Root)
	now, newCalls := calls.separate(c.rewrite)
	same := func(a, b step) bool { return a.atom.Var == b.atom.Var && !c.canDiffer(a.reached, b.reached) }
	return slices.EqualFunc(oldCalls, newCalls, same) && !c.canDiffer(old, now)
}

// A callTable gives the first, the second and each further atom under a presumption a free value.
type callTable struct {
	*circuit
	presumption string
	results     []signal
}

// separate returns the value of a tree whose atoms under the presumption are calls, and those calls in order.
func (t *callTable) separate(root *logic.Node) (signal, []step) {
	var calls []step
	var evaluate func(n *logic.Node, reached signal) signal
	evaluate = func(n *logic.Node, reached signal) signal {
		if n.Op == logic.Leaf && n.Atom.Presumes == t.presumption {
			calls = append(calls, step{n.Atom, reached})
			return t.result(len(calls)-1, n.Atom.Value)
		}
		args := make([]signal, len(n.Args))
		for i, arg := range n.Args {
			args[i] = evaluate(arg, reached)
			reached = t.goesOn(n, args[i], reached)
		}
		return t.gate(n, args)
	}
	value := evaluate(root, always)
	return value, calls
}

// result returns the signal that a call, counted from 0, gives a value.
func (t *callTable) result(call int, value bool) signal {
	if call == len(t.results) {
		t.results = append(t.results, t.newInput())
	}
	if !value {
		return t.results[call].not()
	}
	return t.results[call]
}
