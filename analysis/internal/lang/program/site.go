package program

import (
	"slices"
	"strings"

	clang "github.com/boolsp/boolsp/analysis/internal/lang/c"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A site is a condition in the syntax tree: an outermost AND or OR, with the negations around it, or the test of a branch.
type site struct {
	expr      node
	role      logic.Role
	tested    bool // only its truth is used
	lone      bool // it has no AND or OR, so it counts only if the way to it decides it
	repeats   bool // an operand stands twice in it, or a constant once
	examined  bool
	condition *logic.Condition // nil if there is nothing to say of it
}

// siteAt returns the site that a node is or holds as its lone test, or nil.
func (l reader) siteAt(n node, r role) *site {
	switch r {
	case binary, unary, chain:
		if l.compound(n) && l.connective(l.bracketed(n).Parent()) == logic.Leaf {
			return l.site(n)
		}
	case choice, elif, ternary, loop, guard:
		if test := l.unbracket(l.test(n)); test.Exists() && !l.compound(test) {
			return l.site(test)
		}
	}
	return nil
}

func (l reader) compound(n node) bool { return l.connective(l.unnegated(n)) != logic.Leaf }

// unnegated returns what stands under the negations that an expression starts with.
func (l reader) unnegated(n node) node {
	for l.connective(n) == logic.Not {
		n = l.unbracket(n.Last())
	}
	return n
}

func (l reader) site(expr node) *site {
	outer := l.bracketed(expr)
	s, holder := &site{expr: expr, lone: !l.compound(expr)}, outer.Parent()
	switch r := l.role(holder); {
	case l.test(holder) != outer:
		converts := r == group && l.role(holder.Parent()) == call && text.Listed("Boolean bool", holder.Parent().First().Text())
		s.tested = converts || r == assert && holder.First() == outer
		return s
	case r == loop && !testsFirst(holder):
	case r == ternary || r == choice || r == elif:
		s.role = logic.Guard
		if _, rest := l.branches(holder); rest.Exists() {
			s.role = logic.Fork
		}
	default:
		s.role = logic.Guard
	}
	s.tested = true
	return s
}

func testsFirst(loop node) bool {
	return loop.Field("condition").Span().Start < loop.Field("body").Span().Start
}

// operands visits the atoms of a condition with their depth, until visit returns false.
func (l reader) operands(expr node, visit func(atom node, depth int) bool) {
	type place struct {
		node
		depth int
	}
	for stack := []place{{expr, 0}}; len(stack) > 0; {
		top := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		switch op := l.connective(top.node); {
		case op == logic.And || op == logic.Or:
			for operand := range top.Children() {
				stack = append(stack, place{operand, top.depth})
			}
		case op == logic.Not || l.role(top.node) == bracket:
			stack = append(stack, place{top.Last(), top.depth + 1})
		case !visit(top.node, top.depth):
			return
		}
	}
}

// topics appends the texts of what an atom is about. Two atoms can be related only if they have one in common.
func (l reader) topics(topics []string, atom node) []string {
	subjects := []node{atom}
	if c := l.comparison(atom); c.relation != 0 {
		subjects = []node{c.left, c.right}
	} else if receiver, called := l.callee(atom); l.role(atom) == call && l.complement(called.Text()) != "" {
		subjects[0] = receiver
	}
	for _, subject := range subjects {
		if r := l.role(subject); r != literal && (r != unary && r != cast || !l.fixedValue(subject)) {
			topics = append(topics, normal(subject.Text()))
		}
	}
	return topics
}

// normal drops the white space that cannot matter from the text of an expression.
func normal(s string) string {
	if !strings.ContainsAny(s, " \t\r\n") || strings.ContainsAny(s, "\"'`/#") {
		return s
	}
	var out strings.Builder
	for part := range strings.FieldsSeq(s) {
		if so := out.String(); so != "" && inWord(so[len(so)-1]) == inWord(part[0]) && !strings.ContainsAny(so[len(so)-1:]+part[:1], "()[],.") {
			out.WriteByte(' ')
		}
		out.WriteString(part)
	}
	return out.String()
}

func inWord(c byte) bool {
	return c == '_' || c == '$' || c >= 0x80 || '0' <= c && c <= '9' || 'a' <= c|0x20 && c|0x20 <= 'z'
}

// trusted reports whether the tree of an expression can be taken for what the compiler reads.
//
// The grammars recover from errors by guessing, and get some precedences wrong: `a || b[0]!` becomes `(a || b[0])!`.
func (l reader) trusted(errors []text.Span, source string, expr node) bool {
	span, holder := expr.Span(), expr.Parent()
	before, after := strings.TrimRight(source[:span.Start], " \t\r\n("), strings.TrimLeft(source[span.End:], " \t\r\n)")
	if touchesAny(errors, text.Span{Start: len(before), End: len(source) - len(after)}) {
		return false
	}
	switch r := l.role(holder); {
	case holder.Kind() == "template_argument_list":
		return false // it may be `a < b && c > d`
	case r == assign && holder.First() == expr:
		return false // in C++, `a || u < 1 && v >= 2` may be taken for an assignment to `a || u<1 && v>`
	case r >= statement || r == bracket || r == group || r == assign || r == declare || r == pattern:
	case holder.Span().Start == span.Start || holder.Span().End == span.End:
		return false
	}
	if l.has(preprocessed) && strings.Contains(expr.Text(), "#") && slices.ContainsFunc(strings.Split(strings.ReplaceAll(expr.Text(), "\r", "\n"), "\n"), isDirective) {
		return false
	}
	sound := true
	l.operands(expr, func(atom node, _ int) bool {
		// In C, `(a) && b` may be taken for a cast.
		enclosed := l.bracketed(atom) != atom && l.role(atom) >= assign
		sound = atom.Exists() && (enclosed || !bare(atom.Text(), "&&", "||"))
		if sound && l.grammar == clang.SyntaxCpp {
			sound = !l.exposes(atom, l.misreadJunction)
		}
		return sound
	})
	return sound
}

// misreadJunction reports whether a node is an AND or an OR that the grammar of C++ has taken for something else: for
// the argument of a template in `u < 1 and v > (w)`, or for the name of a function in `(a) or (b)`.
func (l reader) misreadJunction(n node) bool {
	if l.role(n) == name {
		return n.Text() == "and" || n.Text() == "or" || n.Text() == "not"
	}
	return n.Parent().Kind() == "template_argument_list" && l.compound(n)
}

func isDirective(line string) bool { return strings.HasPrefix(strings.TrimSpace(line), "#") }

// touchesAny reports whether a span touches one of the sorted, disjoint spans.
func touchesAny(spans []text.Span, span text.Span) bool {
	i, _ := slices.BinarySearchFunc(spans, span.Start, func(s text.Span, start int) int { return s.End - start })
	return i < len(spans) && text.Touch(spans[i], span)
}

// needsForm reports whether more than the value of an expression matters: `(o.f || o.f)()` does not pass `o` as `this`, and
// `assert(0 && "why")` prints its text.
func (l reader) needsForm(expr node) bool {
	if l.has(numericTruth) && l.connective(expr) == logic.And && strings.Contains(expr.Last().Kind(), "string") && l.role(expr.First()) == literal {
		return true
	}
	// TypeScript's casts leave nothing behind when the program runs.
	outer := l.bracketed(expr)
	for l.role(outer.Parent()) == cast {
		outer = l.bracketed(outer.Parent())
	}
	holder := outer.Parent()
	return l.role(holder) == call && holder.First() == outer && l.use == logic.Yielded ||
		holder.Kind() == "unary_expression" && text.Listed("typeof delete", holder.Operator().Kind()) ||
		l.quotedOrMatched(expr)
}

// quotedOrMatched reports whether an expression is a part of one that Python prints, as in `f"{a or b=}"`, or that C++
// compares with other declarations token by token.
func (l reader) quotedOrMatched(expr node) bool {
	for n := expr.Parent(); n.Exists() && l.role(n) != block; n = n.Parent() {
		switch n.Kind() {
		case "template_argument_list", "requires_clause", "concept_definition", "decltype":
			return true
		case "interpolation":
			if n.Child("=").Exists() {
				return true
			}
		}
	}
	return false
}
