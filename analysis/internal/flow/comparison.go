package flow

import (
	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/logic"
)

// comparison returns the node of one. All are made of `<`, `<=`, `==` and NOT.
func (g *graph) comparison(v *ir.Value) *node {
	left, right := g.node(v.Args[0]), g.node(v.Args[1])
	relation := v.Comparison.Relation
	if v.Meaning == ir.Unexplained || isNamed(v.Args[0], v.Args[1]) || isNamed(v.Args[1], v.Args[0]) {
		return g.opaque(v)
	}
	if truth, decided := g.evident(v, left == right); decided {
		return g.intern(key{op: ir.Const, sorts: ir.SortOf(truth)}, node{static: ofSorts(ir.SortOf(truth))})
	}

	draft := node{meaning: equal, static: truthValue}
	// An overloaded operator may give something that is no truth value.
	draft.static.declared = v.Meaning == ir.Overloadable
	args := g.compared(v, &draft, left, right)
	switch relation {
	case logic.Less, logic.Greater:
		draft.meaning = less
	case logic.Less | logic.Equal, logic.Greater | logic.Equal:
		draft.meaning = atMost
	}
	if relation.Ordering() && relation&logic.Greater != 0 || !relation.Ordering() && args[0].id > args[1].id {
		args[0], args[1] = args[1], args[0]
		draft.guard.nonNegative = [2]bool{draft.guard.nonNegative[1], draft.guard.nonNegative[0]}
	}
	k := key{meaning: draft.meaning, guard: draft.guard}
	if draft.guard != (guard{}) {
		// While the guard fails, the outcome depends on more than the values.
		k.memory, k.name, k.typ = g.memoryOf(v), v.Name, v.Args[0].Type
	}
	n := g.intern(k, draft, args[0], args[1])
	if relation == logic.NotEqual {
		return g.gate(ir.Not, n)
	}
	return n
}

// isNamed reports whether a named constant is compared with another constant. That is a choice of configuration.
func isNamed(one, other *ir.Value) bool {
	named := func(v *ir.Value) bool {
		return v.Meaning == ir.Named || v.Equals != nil && v.Equals.Meaning == ir.Symbol
	}
	return named(one) && (named(other) || other.Meaning == ir.Literal)
}

// evident returns the value of a comparison that is plain from its shape, given whether its sides are the same.
func (g *graph) evident(v *ir.Value, same bool) (truth, decided bool) {
	relation, left := v.Comparison.Relation, v.Args[0]
	switch {
	case v.Meaning == ir.Identical && (left.Meaning == ir.New && !v.Args[1].HasEffect() || v.Args[1].Meaning == ir.New):
		return relation == logic.NotEqual, true
	case !same:
		return false, false
	case relation == logic.Less || relation == logic.Greater:
		return false, true
	case relation&logic.Equal != 0 && left.Type.Kind == ir.Object &&
		(left.Op == ir.Load || left.Meaning == ir.Getter) && left.Variable == nil && len(left.Args) > 0:
		// `x == x` is how a test for NaN is written, but `a.id == a.id` is a slip.
		return true, g.admits(premise{kind: ordinary, value: v})
	}
	return false, false
}

// compared returns what a comparison really compares, and gives it its guard.
func (g *graph) compared(v *ir.Value, draft *node, left, right *node) [2]*node {
	equality, memory := !v.Comparison.Relation.Ordering(), g.memoryOf(v)
	isToken := func(n *node) bool { return n.static.token != 0 || n.static.sorts == ir.EmptyText }
	isNumber := func(n *node) bool { return n.static.sorts == ir.NumberSort && n.static.single() }
	overloadable := v.Meaning == ir.Overloadable
	switch {
	case v.Meaning == ir.Identical:
		return [2]*node{left, right}
	case !equality:
	case isToken(right):
		return [2]*node{g.view(asToken, left, memory), right}
	case isToken(left):
		return [2]*node{left, g.view(asToken, right, memory)}
	case overloadable && isNumber(right):
		return [2]*node{g.view(asEqual, left, memory), right}
	case overloadable && isNumber(left):
		return [2]*node{left, g.view(asEqual, right, memory)}
	case overloadable:
		draft.guard.oneSort = !left.static.join(right.static).only(ir.Numbers)
		return [2]*node{left, right}
	}

	args := [2]*node{g.view(asNumber, left, memory), g.view(asNumber, right, memory)}
	draft.guard.onePlain = args[0] != left && args[1] != right
	for i, side := range args {
		// A negative number is still unequal to a small one when it is converted.
		harmless := equality && args[1-i].static.low >= 0 && args[1-i].static.high <= lowBits
		if v.Meaning == ir.Converting && !staysSigned(v.Args[1-i]) && !harmless && side.static.low < 0 {
			draft.guard.nonNegative[i] = true
		}
		if isInteger(side.typ) && !isInteger(args[1-i].typ) && !side.static.small() && !args[1-i].static.small() {
			draft.guard.oneSmall = true
		}
	}
	return args
}

func isInteger(t ir.Type) bool { return t.Kind.Number() && t.Kind != ir.Float }

// staysSigned reports whether an operand is sure not to make the other side of a comparison unsigned.
func staysSigned(v *ir.Value) bool {
	switch t := v.Type; {
	case t.Kind == ir.Float, t.Kind == ir.Boolean, v.Meaning == ir.Named && t.Kind != ir.Unsigned:
		return true
	default:
		return t.Width.Within(ir.Int32) || t.Width.Whole() && t.Width.Spans().Low < 0
	}
}
