package program

import (
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/branch"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// Rust infers the type of a variable from its uses, too. After `let n = 200`, the test `n > 3u8` is what makes n a u8,
// and without it n is an i32. So a condition has to keep each test of a variable whose declaration leaves the type
// open.

// keepInference gives each such atom a need, which only atoms on the same operands meet.
func keepInference(b *builder) {
	// An earlier test of the same operands has given the type already.
	tested := map[string]bool{}
	for _, s := range b.way {
		if s.Kind == branch.Test {
			b.operands(s.Node, func(atom node, _ int) bool {
				tested[b.operandsKey(atom)] = true
				return true
			})
		}
	}
	needs := needsByKey{}
	for _, l := range b.leaves {
		open, key := b.inferredName(l.node), b.operandsKey(l.node)
		if !open.Exists() || tested[key] {
			continue
		}
		need := needs.of(key, logic.RequiredUse{
			Loss: "may change the type that is inferred for " + text.Quote(open.Text()),
			// AND and OR take nothing but a bool, while NOT takes many types.
			Unnegated: !l.relational,
		})
		// NOT needs to know the type, so after one nothing is left to infer.
		tested[key] = !l.relational && l.negated && need.Count == 0
		if l.relational || !l.negated {
			l.atom.AddUse(need)
		}
	}
}

// operandsKey is the same for atoms that tell the same of the types of their operands.
func (l reader) operandsKey(atom node) string {
	if c := l.comparison(atom); c.relation != 0 {
		return normal(c.left.Text()) + " compared with " + normal(c.right.Text())
	}
	return normal(atom.Text())
}

// inferredName returns a variable whose type an atom may help to infer, if there is one.
func (x *names) inferredName(atom node) node {
	// A number without a suffix takes its type from the left side, and gives none.
	if c := x.comparison(atom); c.relation != 0 && x.role(c.right) == literal && !x.settled(c.right, 0) {
		if x.role(c.left) == name || x.role(c.left) == member {
			return atom.None()
		}
	}
	open := atom.None()
	x.walk(atom, func(n node, r role) bool {
		if r == name && !open.Exists() && !x.onlyQueried(n) && !x.settledName(n, 0) {
			open = n
		}
		return r != path
	})
	return open
}

// onlyQueried reports whether a name is the receiver of a method without arguments, for which its type must be known.
func (l reader) onlyQueried(n node) bool {
	for l.role(n.Parent()) == member {
		n = n.Parent()
	}
	return n.Slot() == "function" && l.role(n) == member && !n.Parent().Field("arguments").First().Exists()
}

// maxDeclarations is the most declarations that are followed in search of a type.
const maxDeclarations = 8

// settledName reports whether the declaration of a name fixes its type.
func (x *names) settledName(n node, depth int) bool {
	b := x.resolve(n)
	if b == nil || !b.function.Exists() {
		return true // an item, whose type is always written
	}
	declaration := b.name.Parent()
	for x.role(declaration) == pattern || declaration.Kind() == "match_pattern" || x.role(declaration) == arm ||
		declaration.Kind() == "match_block" {
		declaration = declaration.Parent()
	}
	if written := declaration.Field("type"); written.Exists() {
		return !hasPlaceholder(written)
	}
	source := declaration.Field("value")
	if declaration.Kind() == "closure_parameters" {
		// The closure of a search gets the items of the receiver.
		receiver, called := x.callee(declaration.Parent().Parent().Parent())
		if slices.Contains(searches, called.Text()) {
			source = receiver
		}
	}
	return declaration.Kind() == "function_item" || depth < maxDeclarations && x.settled(source, depth+1)
}

// The methods of the standard library whose types follow from that of their receiver.
var (
	searches = []string{"any", "all", "contains", "filter", "find", "position", "retain", "skip_while", "take_while"}
	views    = []string{
		"iter", "iter_mut", "into_iter", "enumerate", "rev", "copied", "cloned", "chars", "bytes", "lines", "keys",
		"values", "next", "first", "last", "pop", "clone", "as_ref", "unwrap", "expect", "lock", "borrow",
	}
)

// hasPlaceholder reports whether a type leaves a part to be inferred, as `Vec<_>` does.
func hasPlaceholder(written node) (found bool) {
	written.Walk(func(n node) bool {
		found = found || n.Text() == "_"
		return !found
	})
	return found
}

// settled reports whether the type of an expression is fixed, however its value is used.
func (x *names) settled(e node, depth int) bool {
	if e.Size() > maxTyped {
		return false
	}
	switch e = x.unbracket(e); x.role(e) {
	case self:
		return true
	case name:
		return x.settledName(e, depth)
	case literal:
		number := strings.HasSuffix(e.Kind(), "integer_literal") || e.Kind() == "float_literal"
		return !number || numberSuffix().MatchString(e.Text())
	case cast:
		return !hasPlaceholder(e.Field("type"))
	case member, index:
		return x.settled(e.First(), depth)
	case unary, expose:
		return x.settled(e.Last(), depth)
	case binary:
		return x.connective(e) != logic.Leaf || x.comparison(e).relation != 0 || x.settled(e.First(), depth)
	case call:
		return x.settledResult(e, depth)
	case effect:
		return e.Kind() == "try_expression" && x.settled(e.First(), depth)
	case macro, path:
		return e.First().Text() == "matches" || e.First().Text() == "cfg"
	}
	return false
}

var numberSuffix = lazily(`^0x.*[iu](\d+|size)$|^[^x]*[iuf](\d+|size)$`)

// settledResult reports whether a call has one type of result, unlike `parse()` or `Default::default()`.
func (x *names) settledResult(call node, depth int) bool {
	receiver, called := x.callee(call)
	if x.pure(call) || receiver.Exists() && slices.Contains([]string{"any", "all", "contains"}, called.Text()) {
		return true
	}
	if receiver.Exists() && (slices.Contains(views, called.Text()) || slices.Contains(searches, called.Text())) {
		return x.settled(receiver, depth)
	}
	if strings.HasPrefix(called.Text(), "is_") || strings.HasPrefix(called.Text(), "has_") {
		return true
	}
	if receiver.Exists() || x.role(called) != name {
		return false
	}
	b := x.resolve(called)
	return b != nil && b.name.Parent().Kind() == "function_item" && !b.name.Parent().Field("type_parameters").Exists()
}
