package program

import (
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// TypeScript and C# learn types from tests. This file tells the verifier which names each atom may narrow, and for
// which of them the code around the condition would notice a change.

// narrowedBy returns the names whose types an atom may narrow, and those whose narrowed types it depends on.
func (x *names) narrowedBy(atom node) (narrows, uses []string) {
	// An order tells nothing of a type, unless it shows that an optional chain did not stop.
	ordering := x.comparison(atom).relation.Ordering() && !strings.Contains(atom.Text(), "?.")
	for _, n := range x.variablesIn(atom) {
		typ := x.typeOf(n)
		// C# only learns whether something is null.
		if !x.has(exactNarrowing) && typ != anyType && typ != characters {
			continue
		}
		if !ordering {
			narrows = x.withAliased(narrows, n, 0)
		}
		// A primitive that is only tested can have any type, while TypeScript objects to some tests of a function.
		if n != atom || x.has(exactNarrowing) && typ == anyType {
			uses = append(uses, n.Text())
		}
		if x.ownField(n).Exists() {
			uses = append(uses, x.referenceOf(n))
		}
	}
	return narrows, uses
}

// intersects reports whether an atom may be more than a filter on the members of a union. Tests of truth and
// comparisons with a literal are no more than that.
func (l reader) intersects(atom node) bool {
	if !l.has(exactNarrowing) {
		return false
	}
	if c := l.comparison(atom); c.relation != 0 {
		return !l.fixedValue(c.left) && !l.fixedValue(c.right)
	}
	r := l.role(atom)
	return r != name && r != self && r != member && r != index && r != literal
}

// ownField returns the member if a node is the `this` of `this.field` in a method of a class. Since a class is no
// union, a test of the field narrows only the field.
func (l reader) ownField(n node) node {
	access := n.Parent()
	if l.role(n) != self || l.role(access) != member || access.Slot() == "function" {
		return n.None()
	}
	method := l.functionOf(n)
	for method.Kind() == "arrow_function" {
		method = l.functionOf(method)
	}
	declaresThis := l.role(method.Field("parameters").First().First()) == self
	if l.role(method.Parent()) != class || declaresThis {
		return n.None()
	}
	return access
}

// referenceOf returns the name under which the narrowing of a mention is followed.
func (l reader) referenceOf(n node) string {
	if own := l.ownField(n); own.Exists() {
		return "this." + own.Last().Text()
	}
	return n.Text()
}

// variablesIn returns the mentions of variables and of `this` in an expression.
func (x *names) variablesIn(e node) (mentions []node) {
	x.walk(e, func(n node, _ role) bool {
		if x.isVariable(n) {
			mentions = append(mentions, n)
		}
		return true
	})
	return mentions
}

// isVariable reports whether a node is `this`, or a name other than that of a member.
func (l reader) isVariable(n node) bool {
	return l.role(n) == self || l.role(n) == name && (l.role(n.Parent()) != member || n != n.Parent().Last())
}

// maxAliases is the length of the longest chain of constants through which TypeScript narrows.
const maxAliases = 5

// withAliased adds a name to a list, and the names that a test of it narrows as well. After `const ok = x !== null` a
// test of ok narrows x, and after `const { kind, data } = action` one of kind narrows data and action.
func (x *names) withAliased(list []string, n node, depth int) []string {
	reference := x.referenceOf(n)
	if slices.Contains(list, reference) {
		return list
	}
	list = append(list, reference)
	b := x.resolve(n)
	if b == nil || !x.has(exactNarrowing) || depth == maxAliases {
		return list
	}
	declarator := b.name.Parent()
	destructured := x.role(declarator) == pattern
	for x.role(declarator) == pattern {
		declarator = declarator.Parent()
	}
	if !destructured && (!b.fixed || declarator.Field("type").Exists()) {
		return list
	}
	x.walk(declarator, func(other node, r role) bool {
		if r == name || r == self {
			list = x.withAliased(list, other, depth+1)
		}
		return r != function && r < statement
	})
	return list
}

// typing describes what the compiler takes from a condition.
func (b *builder) typing() *logic.Typing {
	t := &logic.Typing{Exact: b.has(exactNarrowing)}
	to := b.destination
	// The type of a variable, and a function's result or type predicate, are inferred from the branches too.
	inferred := to.kind == stored || to.kind == returned && (to.written == "" || !t.Exact)
	for _, l := range b.leaves {
		for _, name := range l.atom.Compiler.Narrows {
			if !slices.Contains(t.Observed, name) && (inferred && !b.plainParameter(name) || b.usedLater(name)) {
				t.Observed = append(t.Observed, name)
			}
		}
	}
	switch {
	case b.use != logic.Yielded || to.kind == tests || to.kind == discarded:
	case to.kind == returned && to.written != "" || b.bracketed(b.site.expr).Parent().Kind() == "jsx_expression":
		t.Result = logic.NarrowerResult
	default:
		t.Result = logic.SameResult
	}
	return t
}

// plainParameter reports whether a name is a parameter of a primitive type that nothing before the condition mentions.
// It still has all the values of that type, and no type predicate is inferred for it.
func (b *builder) plainParameter(name string) bool {
	all := b.mentionsOf(name)
	first := firstFrom(all, b.site.expr.Span().Start)
	if first == 0 || first == len(all) {
		return false
	}
	declared := b.resolve(all[first])
	return declared != nil && declared.name == all[first-1] && declared.typ != anyType &&
		strings.Contains(declared.name.Parent().Kind(), "parameter")
}

// firstFrom returns the index of the first of the sorted nodes that starts at or after an offset.
func firstFrom(nodes []node, offset int) int {
	i, _ := slices.BinarySearchFunc(nodes, offset, func(n node, offset int) int { return n.Span().Start - offset })
	return i
}

// usedLater reports whether code that the condition leads to may depend on the narrowed type of a name.
func (b *builder) usedLater(name string) bool {
	own, reach := b.site.expr.Span(), b.reach(b.site.expr)
	all := b.mentionsOf(name)
	for _, n := range all[firstFrom(all, reach.Start):] {
		if n.Span().Start >= reach.End {
			break
		}
		if !text.Within(n.Span(), own) && !b.takesAnyType(n) {
			return true
		}
	}
	return false
}

// reach returns the code that can run after an expression with the types that it has narrowed: the rest of its
// function, and the loops around it.
func (l reader) reach(expr node) text.Span {
	reach := expr.Span()
	for n := expr; n.Exists(); n = n.Parent() {
		reach.End = n.Span().End
		switch l.role(n) {
		case loop, each:
			reach.Start = n.Span().Start
		case function:
			// The compiler follows a function that is called where it stands.
			if l.bracketed(n).Slot() != "function" {
				return reach
			}
		}
	}
	return reach
}

// takesAnyType reports whether a mention of a variable compiles however its type is narrowed.
func (x *names) takesAnyType(n node) bool {
	holder := x.bracketed(n).Parent()
	if x.role(holder) == assign && holder.First() == n && holder.Child("=").Exists() {
		return true
	}
	// TypeScript objects to the test of a function or a promise that is sure to be there.
	if x.typeOf(n) == anyType {
		return false
	}
	for x.connective(x.bracketed(n).Parent()) != logic.Leaf {
		n = x.bracketed(n).Parent()
	}
	return x.site(n).tested
}

// mentionsOf returns the mentions of a variable's name, or of `this`, in the order of the text.
func (x *names) mentionsOf(name string) []node {
	if x.mentions == nil {
		x.mentions = map[string][]node{}
		// Types count too, since `typeof k` in one is the narrowed type.
		x.tree.Root().Walk(func(n node) bool {
			if x.isVariable(n) {
				x.mentions[n.Text()] = append(x.mentions[n.Text()], n)
			}
			if x.ownField(n).Exists() {
				x.mentions[x.referenceOf(n)] = append(x.mentions[x.referenceOf(n)], n)
			}
			return true
		})
	}
	return x.mentions[name]
}

var checkerDirective = lazily(`@ts-(expect-error|ignore)\b`)

// keepExpectedErrors is for a condition that a comment says has a type error, which JavaScript files may say too. Any
// rewrite may drop the error, or move it to a line that the comment does not cover.
func keepExpectedErrors(b *builder, c *logic.Condition) {
	if b.underDirective(b.site.expr) {
		c.Program.Fragile = "may drop or move the error that a `@ts-` comment expects"
	}
}

// underDirective reports whether such a comment covers a line of an expression.
func (f *File) underDirective(expr node) bool {
	comments := f.tree.Comments
	end, _ := slices.BinarySearchFunc(comments, expr.Span().End, func(s text.Span, end int) int { return s.Start - end })
	// A directive holds for the next line that has code.
	top := text.LineStart(f.source, expr.Span().Start)
	for _, comment := range slices.Backward(comments[:end]) {
		// In JSX a brace closes the comment.
		if comment.End < top && strings.Trim(f.source[comment.End:top], " \t\r\n}") != "" {
			break
		}
		if checkerDirective().MatchString(text.Of(f.source, comment)) {
			return true
		}
		top = min(top, comment.Start)
	}
	return false
}
