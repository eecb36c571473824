package verify

import "github.com/boolsp/boolsp/analysis/internal/logic"

// A compiler that narrows types or checks that variables are assigned does not do logic. It follows the branches of a
// condition, minds some atoms, and lets every other atom go both ways. So an equal rewrite may not compile.

// exits are the cases in which a compiler takes each way out of a node.
type exits struct{ onTrue, onFalse signal }

// A trace is the way of a compiler through one tree.
type trace struct {
	exits
	steps []step // every atom
}

// trace follows a tree, given the ways out of each atom.
func (c *circuit) trace(root *logic.Node, ways func(*logic.Atom) exits) trace {
	var steps []step
	var follow func(n *logic.Node, reached signal) exits
	follow = func(n *logic.Node, reached signal) exits {
		switch n.Op {
		case logic.Leaf:
			steps = append(steps, step{n.Atom, reached})
			out := ways(n.Atom)
			return exits{c.and(reached, out.onTrue), c.and(reached, out.onFalse)}
		case logic.Const:
			return exits{c.and(reached, c.value(n)), c.and(reached, c.value(n).not())}
		case logic.Not:
			return follow(n.Args[0], reached).swapped()
		}
		// An OR is an AND with the two ways out swapped.
		out := exits{onTrue: reached, onFalse: never}
		for _, arg := range n.Args {
			inner := follow(arg, out.onTrue)
			if n.Op == logic.Or {
				inner = inner.swapped()
			}
			out = exits{inner.onTrue, c.or(out.onFalse, inner.onFalse)}
		}
		if n.Op == logic.Or {
			return out.swapped()
		}
		return out
	}
	out := follow(root, always)
	return trace{out, steps}
}

func (e exits) swapped() exits { return exits{e.onFalse, e.onTrue} }
