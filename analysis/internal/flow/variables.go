package flow

import "github.com/boolsp/boolsp/analysis/internal/ir"

// variable returns the node of a read, a write or a phi.
func (g *graph) variable(v *ir.Value) *node {
	switch v.Op {
	case ir.Read:
		return g.definition(v.Args[0], v)
	case ir.Phi:
		return g.join(v)
	case ir.Load:
		// The variable escapes, but nothing has run since it was written.
		if v.Memory != nil && v.Memory.Op == ir.Call && v.Memory.Variable == v.Variable {
			return g.node(v.Memory)
		}
		return g.opaque(v)
	}
	if v.Meaning == ir.Unexplained || !g.admits(premise{kind: assigned, value: v}) {
		return g.unknown(v)
	}
	return g.converted(v)
}

// definition returns the value that a write, a phi or a forget has given the variable of a use.
func (g *graph) definition(def, use *ir.Value) *node {
	if def.Op != ir.Forget {
		return g.node(def)
	}
	static := factOfType(use.Type)
	if use.Type.Presumed && !g.admits(premise{kind: annotated, variable: use.Variable}) {
		static = anything
	}
	return g.intern(key{op: ir.Read, variable: use.Variable, memory: def}, node{typ: use.Type, static: static})
}

// converted returns the node of a copy or a conversion. That is the node of its operand if nothing can change.
func (g *graph) converted(v *ir.Value) *node {
	source := v.Args[0]
	from, draft := g.node(source), node{meaning: v.Meaning, typ: v.Type}
	losesNothing := from.static.sorts != ir.AnySort || v.Type.Kind == ir.Object || v.Type.Kind == ir.Pointer
	if v.Meaning == ir.Copy && losesNothing {
		return from
	}
	if v.Meaning == ir.Convert && source.Type.Width.Within(v.Type.Width) && from.static.only(ir.Numbers) {
		return from
	}
	draft.static = g.staticOf(v)
	if v.Meaning == ir.Copy {
		// The type of the variable says more than that of the value.
		return g.derive(draft, from)
	}
	if from.static.integer() && v.Type.Width.Holds().Has(from.static.span()) {
		return from
	}
	// Two types of which as little is known may still differ, so only a cast that is spelled alike is the same.
	k := key{meaning: ir.Convert, typ: v.Type, name: v.Name, variable: v.Variable, memory: v.Memory}
	if v.HasEffect() {
		k.memory = v
	}
	return g.intern(k, draft, g.view(asNumber, from, v.Memory))
}

// maxPredecessors is the most paths into a block that are told apart.
const maxPredecessors = 24

// join returns the node of a phi. It is a leaf, until a search picks the path that led to it.
func (g *graph) join(phi *ir.Value) *node {
	n := g.add(node{meaning: joined, typ: phi.Type, phi: phi, born: phi.Block.Index, static: anything})
	if !phi.Type.Presumed && !phi.Type.Unchecked {
		n.static = factOfType(phi.Type)
	}
	if headsLoop(phi.Block) {
		n.loop = &invariant{}
		return n
	}
	var either fact
	for _, arg := range phi.Args {
		either = either.join(g.definition(arg, phi).static)
	}
	if narrower := n.static.meet(either); !narrower.empty() {
		n.static = narrower
	}
	return n
}

// headsLoop reports whether an edge leads back to a block.
func headsLoop(b *ir.Block) bool { return b.Preds[len(b.Preds)-1].Index >= b.Index }
