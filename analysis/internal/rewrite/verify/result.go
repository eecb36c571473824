package verify

import (
	"maps"

	"github.com/boolsp/boolsp/analysis/internal/logic"
)

// Where && and || give one of their operands, the static type of a condition is a union: `s && n` has the false values
// of the type of s, and all values of the type of n. A compiler builds that union without doing logic.

// A member is a part of such a union: the true or the false values of one variable's type, or of the Boolean type.
type member struct {
	variable int
	boolean  bool
	truthy   bool
}

// retyped reports whether the static type of the rewrite may fail the demand that the program makes on it.
func retyped(c *logic.Condition, rewrite *logic.Node) bool {
	if c.Program.Typing.Result == logic.AnyResult {
		return false
	}
	old, now := unionOf(c.Root), unionOf(rewrite)
	for m := range now {
		if !old[m] {
			return true
		}
	}
	return c.Program.Typing.Result == logic.SameResult && len(now) < len(old)
}

func unionOf(n *logic.Node) map[member]bool {
	switch {
	case n.Op == logic.Const:
		return map[member]bool{{boolean: true, truthy: n.Value}: true}
	case n.Op == logic.Leaf && n.Atom.Raw:
		return map[member]bool{{variable: n.Atom.Var}: true, {variable: n.Atom.Var, truthy: true}: true}
	case !n.Junction():
		return map[member]bool{{boolean: true}: true, {boolean: true, truthy: true}: true}
	}
	union := map[member]bool{}
	for _, arg := range n.Args {
		// Evaluation goes on past the true operands of an AND, and past the false ones of an OR.
		maps.DeleteFunc(union, func(m member, _ bool) bool { return m.truthy == (n.Op == logic.And) })
		maps.Copy(union, unionOf(arg))
	}
	return union
}
