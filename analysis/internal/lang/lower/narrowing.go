package lower

import (
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// Some compilers learn types from tests: after `x != null`, x is no longer null. A dialect says which names each atom
// may narrow. This file finds those for which the code around the condition would notice a change.

// Mentions is an index of the places where a file mentions each variable.
type Mentions struct {
	// Root is that of the file, and Keys returns the names under which a node is a mention.
	Root Node
	Keys func(Node) []string

	byName map[string][]Node // nil until it is needed
}

// Of returns the mentions of a name in the order of the text.
func (m *Mentions) Of(name string) []Node {
	if m.byName == nil {
		m.byName = map[string][]Node{}
		m.Root.Walk(func(n Node) bool {
			for _, key := range m.Keys(n) {
				m.byName[key] = append(m.byName[key], n)
			}
			return true
		})
	}
	return m.byName[name]
}

// Observed returns the names whose narrowed types matter outside the condition. Inferred says that the compiler infers
// something from the condition itself, such as the type of a variable or a type predicate.
func (c *Condition) Observed(mentions *Mentions, inferred bool) (observed []string) {
	for _, a := range c.Atoms {
		for _, name := range a.Compiler.Narrows {
			if slices.Contains(observed, name) {
				continue
			}
			if all := mentions.Of(name); inferred && !c.plainParameter(all) || c.usedLater(name, all) {
				observed = append(observed, name)
			}
		}
	}
	return observed
}

// plainParameter reports whether some mentions are of a parameter of a primitive type that nothing before the condition
// mentions. It still has all the values of that type, and no type predicate is inferred for it.
func (c *Condition) plainParameter(mentions []Node) bool {
	first := firstFrom(mentions, c.Expr.Span().Start)
	if first == 0 || first == len(mentions) {
		return false
	}
	b := c.Resolve(mentions[first])
	return b != nil && b.Parameter && b.Declared == mentions[first-1] && b.Type.Kind != ir.Object
}

// firstFrom returns the index of the first of the sorted nodes that starts at or after an offset.
func firstFrom(nodes []Node, offset int) int {
	i, _ := slices.BinarySearchFunc(nodes, offset, func(n Node, offset int) int { return n.Span().Start - offset })
	return i
}

// within returns those of the sorted nodes that start in a span.
func within(nodes []Node, span text.Span) []Node {
	return nodes[firstFrom(nodes, span.Start):firstFrom(nodes, span.End)]
}

// usedLater reports whether a mention of a name, in code that the condition leads to, may depend on a narrowed type.
func (c *Condition) usedLater(name string, mentions []Node) bool {
	u, reach := c.site.unit, c.Reach()
	later := within(mentions, reach)
	if len(later) > len(within(later, u.span)) {
		return true // Nothing is known of a mention in another unit.
	}
	if _, known := u.needTypes[name]; !known {
		u.needTypes[name] = slices.DeleteFunc(slices.Clone(within(mentions, u.span)), c.takesAnyType)
	}
	return slices.ContainsFunc(within(u.needTypes[name], reach), func(n Node) bool {
		return !text.Within(n.Span(), c.Expr.Span())
	})
}

// takesAnyType reports whether a mention compiles however its type is narrowed. The test of an object may not: a
// compiler may object to that of a function which is sure to be there.
func (c *Condition) takesAnyType(mention Node) bool {
	u := c.site.unit
	return u.overwritten[mention] || u.tested[mention] && c.TypeOf(mention).Kind != ir.Object
}

// Reach returns the code that can run after the condition with the types that it has narrowed: the rest of its
// function, and the loops around it.
func (c *Condition) Reach() text.Span {
	l, reach := c.site.emitter.Language, c.Expr.Span()
	for n := c.Expr; n.Exists(); n = n.Parent() {
		reach.End = n.Span().End
		if l.Loops.Has(n) {
			reach.Start = n.Span().Start
		}
		// A compiler may follow a function that is called where it stands.
		if outer := l.Bracketed(n); l.Functions.Has(n) && (outer == n || !l.Primaries.Has(outer.Parent())) {
			break
		}
	}
	return reach
}
