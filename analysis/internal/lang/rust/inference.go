package rust

import (
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/lang/lower"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// Rust infers the type of a variable from its uses, too. After `let n = 200`, the test `n > 3u8` is what makes n a u8,
// and without it n is an i32. So a condition has to keep each test of a variable whose declaration leaves the type
// open.

// An inferrer tells which types are open in one condition.
type inferrer struct {
	dialect
	c *lower.Condition
}

// keepInference gives each such atom a required use, which only atoms on the same operands make.
func (i inferrer) keepInference() {
	// An earlier test of the same operands has given the type already.
	tested := map[string]bool{}
	for _, a := range i.c.PathAtoms {
		if a.Node.Slot() != "value" {
			tested[i.operandsKey(a.Node)] = true
		}
	}
	uses := lower.Uses{}
	for _, a := range i.c.Atoms {
		open, key := i.inferredName(a.Node), i.operandsKey(a.Node)
		if !open.Exists() || tested[key] {
			continue
		}
		if a.Negated && !a.Relational && i.c.Program.Spelling != nil {
			// The NOT of a reading need not stand in the code, where an `if` may have given the type.
			i.c.Program.Fragile = changesType(open)
		}
		// AND and OR take nothing but a bool, while NOT takes many types.
		use := uses.Of(key, logic.RequiredUse{Loss: changesType(open), Unnegated: !a.Relational})
		// NOT needs to know the type, so after one nothing is left to infer.
		tested[key] = !a.Relational && a.Negated && use.Count == 0
		if a.Relational || !a.Negated {
			a.AddUse(use)
		}
	}
}

func changesType(n node) string {
	return "may change the type that is inferred for " + text.Quote(n.Text())
}

// alone minds that AND and OR give a variable the type bool, and never borrow it.
func (i inferrer) alone(a lower.Atom) string {
	switch {
	case a.Relational:
		return ""
	case i.c.To.Type.Kind != ir.Boolean && i.inferredName(a.Node).Exists():
		return changesType(a.Node)
	case !i.takenByValue(i.c.Expr):
		return "assumes " + a.Quoted() + " is not borrowed here"
	}
	return ""
}

// takenByValue reports whether an expression is moved or copied where it stands, instead of being borrowed.
func (i inferrer) takenByValue(expr node) bool {
	outer := i.Bracketed(expr)
	switch holder := outer.Parent(); holder.Kind() {
	case "arguments":
		_, isMacro := i.macroName(readCall(holder.Parent()))
		return !isMacro || i.inertOperands()
	case "tuple_expression", "array_expression", "field_initializer", "return_expression", "break_expression", "block",
		"expression_statement", "closure_expression", "type_cast_expression", "match_arm", "const_item", "static_item":
		return true
	case "assignment_expression", "compound_assignment_expr":
		return holder.Last() == outer
	case "let_declaration":
		return holder.Field("pattern").Kind() == "identifier"
	}
	return false
}

// inertOperands reports whether the variables of the condition never change, so that to borrow one harms nothing.
func (i inferrer) inertOperands() bool {
	return !slices.ContainsFunc(i.c.Variables(i.c.Expr), func(n node) bool { return !i.c.Resolve(n).Constant })
}

func (i inferrer) isComparison(n node) bool {
	return n.Kind() == "binary_expression" && i.Comparators[n.Operator().Kind()].Relation != 0
}

// operandsKey is the same for atoms that tell the same of the types of their operands.
func (i inferrer) operandsKey(atom node) string {
	if i.isComparison(atom) {
		return lower.Squeezed(i.Unbracket(atom.First())) + " compared with " + lower.Squeezed(i.Unbracket(atom.Last()))
	}
	return lower.Squeezed(atom)
}

// inferredName returns a variable whose type an atom may help to infer, if there is one.
func (i inferrer) inferredName(atom node) node {
	// A number without a suffix takes its type from the left side, and gives none.
	if right := i.Unbracket(atom.Last()); i.isComparison(atom) && literals.Has(right) && !i.settled(right, 0) {
		if lower.Is(i.Unbracket(atom.First()), "identifier", "field_expression") {
			return atom.None()
		}
	}
	for _, name := range i.c.Variables(atom) {
		if !onlyQueried(name) && !i.settledName(name, 0) {
			return name
		}
	}
	return atom.None()
}

// onlyQueried reports whether a name is the receiver of a method without arguments, for which its type must be known.
func onlyQueried(n node) bool {
	for n.Parent().Kind() == "field_expression" {
		n = n.Parent()
	}
	return n.Slot() == "function" && n.Kind() == "field_expression" && !n.Parent().Field("arguments").First().Exists()
}

// maxDeclarations is the most declarations that are followed in search of a type.
const maxDeclarations = 8

// settledName reports whether the declaration of a name fixes its type.
func (i inferrer) settledName(n node, depth int) bool {
	b := i.c.Resolve(n)
	if b == nil || lower.Is(b.Declared.Parent(), "function_item", "const_item", "static_item") {
		return true // an item, whose type is always written
	}
	declaration := b.Declared.Parent()
	for strings.HasSuffix(declaration.Kind(), "_pattern") || lower.Is(declaration, "match_arm", "match_block") {
		declaration = declaration.Parent()
	}
	if written := declaration.Field("type"); written.Exists() {
		return !hasPlaceholder(written)
	}
	source := declaration.Field("value")
	if holder := declaration.Parent().Parent().Parent(); declaration.Kind() == "closure_parameters" {
		call := readCall(holder)
		if holder.Kind() == "call_expression" && slices.Contains(searches, call.Callee.Text()) {
			source = call.Receiver
		}
	}
	return depth < maxDeclarations && i.settled(source, depth+1)
}

// hasPlaceholder reports whether a type leaves a part to be inferred, as `Vec<_>` does.
func hasPlaceholder(written node) bool {
	return lower.Contains(written, func(n node) bool { return n.Text() == "_" })
}

// maxTyped is the most nodes of an expression whose type is worked out.
const maxTyped = 64

var numberSuffix = text.Pattern(`^0x.*[iu](\d+|size)$|^[^x]*[iuf](\d+|size)$`)

// settled reports whether the type of an expression is fixed, however its value is used.
func (i inferrer) settled(e node, depth int) bool {
	if e.Size() > maxTyped {
		return false
	}
	e = i.Unbracket(e)
	switch e.Kind() {
	case "self":
		return true
	case "identifier":
		return i.settledName(e, depth)
	case "integer_literal", "float_literal":
		return numberSuffix().MatchString(e.Text())
	case "type_cast_expression":
		return !hasPlaceholder(e.Field("type"))
	case "field_expression", "index_expression", "try_expression":
		return i.settled(e.First(), depth)
	case "unary_expression", "reference_expression":
		return i.settled(e.Last(), depth)
	case "binary_expression":
		return i.Connective(e) != logic.Leaf || i.isComparison(e) || i.settled(e.First(), depth)
	case "call_expression":
		return i.settledResult(readCall(e), depth)
	case "macro_invocation":
		return e.First().Text() == "matches" || e.First().Text() == "cfg"
	}
	return literals.Has(e)
}

// settledResult reports whether a call has one type of result, unlike `parse()` or `Default::default()`.
func (i inferrer) settledResult(call lower.Invocation, depth int) bool {
	name := call.Callee.Text()
	switch {
	case strings.HasPrefix(name, "is_") || strings.HasPrefix(name, "has_") || name == "matches":
		return true
	case !call.Receiver.Exists():
		b := i.c.Resolve(call.Callee)
		return b != nil && b.Declared.Parent().Kind() == "function_item" &&
			!b.Declared.Parent().Field("type_parameters").Exists()
	case i.Pure(call) || slices.Contains([]string{"any", "all", "contains"}, name):
		return true
	}
	return (slices.Contains(views, name) || slices.Contains(searches, name)) && i.settled(call.Receiver, depth)
}
