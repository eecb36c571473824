package javascript

import (
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/lang/lower"
	"github.com/boolsp/boolsp/analysis/internal/logic"
)

// TypeScript learns types from tests: after `x !== null`, x is no longer null. This file tells the verifier which names
// each atom may narrow, and for which of them the code around the condition would notice a change.

// A narrower describes one condition.
type narrower struct {
	*dialect
	c *lower.Condition
}

func (d *dialect) keepNarrowing(c *lower.Condition) {
	n := narrower{d, c}
	for _, a := range slices.Concat(c.Atoms, c.PathAtoms) {
		n.describe(a)
	}
	c.Program.Typing = n.typing()
	if c.To.Kind == lower.Tested {
		c.KeepReachable()
	}
	// Where earlier tests contradict each other, their variables have the type `never`. In a loop the compiler then
	// objects to a use of one or not, depending on the number of branches that lead there.
	if inLoop := c.Reach().Start < c.Expr.Span().Start; inLoop && c.Dead() {
		c.Program.Fragile = "may change what the compiler objects to in this loop, which never gets here"
	}
}

// describe notes the names whose types an atom may narrow, and those whose narrowed types it relies on.
func (n narrower) describe(a lower.Atom) {
	view := &a.Compiler
	compares := a.Relational && a.Value.Op == ir.Compare
	// An order tells nothing of a type, unless it shows that an optional chain did not stop.
	ordering := compares && a.Value.Comparison.Relation.Ordering() && !strings.Contains(a.Node.Text(), "?.")
	a.Node.Walk(func(mention node) bool {
		if !n.isVariable(mention) {
			return true
		}
		if !ordering {
			view.Narrows = n.withAliased(view.Narrows, mention, 0)
		}
		// A primitive that is only tested can have any type, while the compiler objects to some tests of a function.
		if mention != a.Node || n.c.TypeOf(mention).Kind == ir.Object {
			view.ReliesOn = append(view.ReliesOn, mention.Text())
		}
		if ownField(mention).Exists() {
			view.ReliesOn = append(view.ReliesOn, referenceOf(mention))
		}
		return true
	})
	// Tests of truth and comparisons with a literal only filter the members of a union. Anything else may do more.
	if compares {
		view.Intersects = a.Value.Args[1].Op != ir.Const
	} else {
		filters := lower.Is(a.Node, "identifier", "this", "member_expression", "subscript_expression")
		view.Intersects = !filters && a.Value.Op != ir.Const
	}
}

// isVariable reports whether a node is a name or `this`.
func (d *dialect) isVariable(n node) bool { return d.Names.Has(n) || lower.Is(n, "this", "super") }

// ownField returns the member if a node is the `this` of `this.field` in a method of a class. Since a class is no
// union, a test of the field narrows only the field.
func ownField(n node) node {
	access := n.Parent()
	if n.Kind() != "this" || access.Kind() != "member_expression" || access.Slot() == "function" ||
		!methodOf(n).Exists() {
		return n.None()
	}
	return access
}

// referenceOf returns the name under which the narrowing of a mention is followed.
func referenceOf(n node) string {
	if own := ownField(n); own.Exists() {
		return "this." + own.Last().Text()
	}
	return n.Text()
}

// maxAliases is the length of the longest chain of constants through which the compiler narrows.
const maxAliases = 5

var patternParts = lower.Kinds{
	"object_pattern", "array_pattern", "rest_pattern", "pair_pattern", "assignment_pattern",
	"object_assignment_pattern",
}

// withAliased adds a name to a list, and the names that a test of it narrows as well. After `const ok = x !== null` a
// test of ok narrows x, and after `const { kind, data } = action` one of kind narrows data and action.
func (n narrower) withAliased(list []string, mention node, depth int) []string {
	reference := referenceOf(mention)
	if slices.Contains(list, reference) {
		return list
	}
	list = append(list, reference)
	b := n.c.Resolve(mention)
	if b == nil || depth == maxAliases {
		return list
	}
	declarator := b.Declared.Parent()
	destructured := patternParts.Has(declarator)
	for patternParts.Has(declarator) {
		declarator = declarator.Parent()
	}
	if !destructured && (!b.Constant || declarator.Field("type").Exists()) {
		return list
	}
	declarator.Walk(func(other node) bool {
		if n.isVariable(other) {
			list = n.withAliased(list, other, depth+1)
		}
		return other == declarator || !functions.Has(other) && !other.IsStatement() && other.Slot() != "type"
	})
	return list
}

// typing describes what the compiler takes from the condition.
func (n narrower) typing() *logic.Typing {
	t, to := &logic.Typing{Exact: true}, n.c.To
	// The type of a variable, and a function's result or type predicate, are inferred from the branches too.
	inferred := to.Kind == lower.Stored || to.Kind == lower.Returned && to.Written == ""
	t.Observed = n.c.Observed(n.mentions, inferred)
	switch {
	case to.Kind == lower.Tested || to.Kind == lower.Discarded:
	case to.Kind == lower.Returned && to.Written != "" || n.Bracketed(n.c.Expr).Parent().Kind() == "jsx_expression":
		t.Result = logic.NarrowerResult
	default:
		t.Result = logic.SameResult
	}
	return t
}

// mentionKeys returns the names under which a node is a mention. Those in types count too, since `typeof k` in one is
// the narrowed type.
func (d *dialect) mentionKeys(n node) []string {
	switch {
	case ownField(n).Exists():
		return []string{n.Text(), referenceOf(n)}
	case d.isVariable(n):
		return []string{n.Text()}
	}
	return nil
}
