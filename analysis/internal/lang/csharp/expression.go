package csharp

import (
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/lang/lower"
	"github.com/boolsp/boolsp/analysis/internal/logic"
)

// is and isNot compare with a constant pattern. They call no overloaded operator.
var (
	is    = lower.Comparator{Relation: logic.Equal, Family: "is", Identity: true}
	isNot = lower.Comparator{Relation: logic.NotEqual, Family: "is", Identity: true}
)

func (d *dialect) expression(n node) *ir.Value {
	switch n.Kind() {
	case "identifier":
		if b := d.Lookup(n.Text()); d.unstable[n.Text()] && (b == nil || b.Reach.End == 0) {
			return d.Effect(n)
		}
		return d.Name(n)
	case "generic_name", "qualified_name", "predefined_type", "alias_qualified_name":
		return d.Load(lower.Squeezed(n), ir.Type{})
	case "integer_literal", "real_literal":
		return d.Number(n)
	case "character_literal":
		return d.Character(n)
	case "string_literal":
		return d.Text(n)
	case "boolean_literal", "null_literal", "verbatim_string_literal", "raw_string_literal", "typeof_expression",
		"sizeof_expression", "default_expression":
		return d.Literal(n)
	case "argument":
		return d.argument(n)
	case "tuple_expression", "bracketed_argument_list":
		return d.Group(n)
	case "member_access_expression":
		return d.maybeSkipped(n, d.member)
	case "element_access_expression":
		return d.maybeSkipped(n, func(n node) *ir.Value { return lower.Follow(d.Access("[]", n.First(), n.Last())) })
	case "invocation_expression":
		return d.maybeSkipped(n, d.call)
	case "prefix_unary_expression", "postfix_unary_expression":
		return d.unary(n)
	case "binary_expression":
		return d.binary(n)
	case "is_pattern_expression", "is_expression":
		return d.typeTest(n)
	case "cast_expression":
		written := n.Field("type").Text()
		return d.Trapping(lower.Cast(d.converted("("+written+")", types.Of(written), n.Field("value"))))
	case "as_expression":
		return d.converted("as "+n.Last().Text(), ir.Type{}, n.First())
	case "conditional_expression":
		return d.Choose(n.Field("condition"), n.Field("consequence"), n.Field("alternative"))
	case "switch_expression":
		return d.switchExpression(n)
	case "assignment_expression":
		return d.assignment(n)
	case "declaration_expression":
		return d.bindAll(n)
	case "throw_expression":
		return d.Throw(n)
	case "object_creation_expression", "implicit_object_creation_expression", "array_creation_expression",
		"implicit_array_creation_expression":
		parts := append(lower.Children(n.Child("argument_list")), lower.Children(n.Field("type").Field("rank"))...)
		if initializer := n.Child("initializer_expression"); initializer.Exists() {
			parts = append(parts, initializer)
		}
		return created(n, d.Effect(n, parts...))
	case "initializer_expression":
		return d.initializer(n)
	case "await_expression", "checked_expression":
		return d.Effect(n, n.First())
	case "interpolated_string_expression":
		return d.interpolated(n)
	case "query_expression":
		// Its clauses are lambdas, whose parameters may have any name in it.
		return d.Function(n, func() { d.Unknown(n) })
	}
	if functions.Has(n) {
		return d.function(n)
	}
	return d.Unknown(n)
}

// maybeSkipped emits a link of a chain, all of whose rest is skipped if it meets null at a `?.`. A source patch hides
// that mark from the tree, so this goes by the text.
func (d *dialect) maybeSkipped(n node, link func(node) *ir.Value) (v *ir.Value) {
	chain := lower.Kinds{"member_access_expression", "element_access_expression", "invocation_expression"}
	for part := n; chain.Has(part); part = part.First() {
		between := d.Source.Text[part.First().Span().End:max(part.First().Span().End, part.Last().Span().Start)]
		if strings.HasPrefix(strings.TrimSpace(between), "?") {
			d.Maybe(func() { v = d.Apply(lower.Squeezed(n), ir.Type{}, link(n)) })
			return v
		}
	}
	return link(n)
}

func (d *dialect) member(n node) *ir.Value {
	object, name := n.Field("expression"), n.Field("name")
	switch {
	case !object.Exists() && d.unstable[name.Text()]:
		return d.Effect(name)
	case d.unstable[name.Text()]:
		return d.Effect(name, object)
	case object.Exists():
		return d.explainMember(d.Access("."+name.Text(), object), n)
	}
	// The grammar has no node for `this` or `base`.
	if b := d.Member(name.Text()); b != nil && n.Child("this").Exists() {
		return d.ReadBinding(b, n)
	}
	return d.Load(n.Operator().Kind()+"."+name.Text(), ir.Type{})
}

func (d *dialect) call(n node) *ir.Value {
	call := lower.Invocation{Node: n, Receiver: n.None(), Callee: n.First(), Arguments: lower.Children(n.Last())}
	if call.Callee.Kind() == "member_access_expression" && call.Callee.Field("expression").Exists() {
		call.Receiver, call.Callee = call.Callee.Field("expression"), call.Callee.Field("name")
	}
	call.Irregular = slices.ContainsFunc(call.Arguments, func(a node) bool { return a.Field("name").Exists() })
	if call.Callee.Text() == "nameof" && !call.Receiver.Exists() && !d.Defined["nameof"] {
		return d.Literal(n)
	}
	// An extension method may take a number or a struct by reference.
	receiver := d.Unbracket(call.Receiver)
	if b := d.Lookup(receiver.Text()); b != nil && b.Type.Kind != ir.String && !d.Pure(call) {
		if !slices.Contains(readingMethods, call.Callee.Text()) {
			b.Escape()
		}
	}
	result := d.Invoke(call)
	d.explainCall(result)
	if d.Spelling(call) == "Environment.Exit" {
		d.Raise()
	}
	return result
}

func (d *dialect) argument(n node) *ir.Value {
	value := n.Last()
	if n.Size() == 2 && !value.Exists() {
		return d.This(n)
	}
	if !n.Child("ref").Exists() && !n.Child("out").Exists() && !n.Child("in").Exists() {
		return d.Value(value)
	}
	// The callee may even return the reference.
	d.EscapeNames(value)
	if d.Names.Has(value) {
		d.AssignName(value, nil, n)
		return d.Effect(n)
	}
	return d.Effect(n, value)
}

func (d *dialect) unary(n node) *ir.Value {
	switch operator := n.Operator().Kind(); operator {
	case "++", "--":
		return d.Update(n, n.First(), n.None())
	case "&":
		return d.Unknown(n)
	case "*":
		return d.Access("*", n.First())
	case "!":
		// After an operand it only tells the compiler that it is not null.
		return d.Apply(operator, ir.Type{}, d.Value(n.First()))
	default:
		return d.Unary(operator, n.First())
	}
}

func (d *dialect) converted(name string, typ ir.Type, operand node) *ir.Value {
	v := d.Value(operand)
	if d.Inspects(v) {
		return d.Load(name, typ, v)
	}
	return d.Apply(name, typ, v)
}

func (d *dialect) binary(n node) *ir.Value {
	left, operator, right := n.Field("left"), n.Operator(), n.Field("right")
	switch {
	case operator.Kind() == "??":
		return d.Coalesce(left, "??", right)
	case operator.Text() == operator.Kind():
		return d.Binary(left, operator.Kind(), right)
	case operator.Text() == "is" && lower.Is(operator, "==", "!=") && isConstantPattern(right):
		// A source patch has made == of `is`, and != of `is not`.
		return d.constantTest(left, operator.Kind() == "==", right)
	}
	return d.Unknown(n)
}

// isConstantPattern reports whether a pattern only names types and compares with constants. It binds nothing, and reads
// no property.
func isConstantPattern(pattern node) bool {
	return !lower.Contains(pattern, func(n node) bool {
		literal := strings.HasSuffix(n.Kind(), "_literal") || strings.HasSuffix(n.Parent().Kind(), "_literal")
		return n.Named() && !literal && !lower.Is(n,
			"identifier", "member_access_expression", "predefined_type", "generic_name", "type_argument_list",
			"qualified_name", "prefix_unary_expression", "constant_pattern", "type_pattern", "relational_pattern",
			"negated_pattern", "and_pattern", "or_pattern", "parenthesized_pattern")
	})
}

// constantTest emits `is` or `is not` with a constant or a type.
func (d *dialect) constantTest(subject node, holds bool, pattern node) *ir.Value {
	by := isNot
	if holds {
		by = is
	}
	v := d.Compare(d.Value(subject), by, d.Literal(pattern))
	if lower.Is(pattern, "identifier", "predefined_type", "generic_name") && d.Lookup(pattern.Text()) == nil {
		// It is a type, or a constant from elsewhere, and null is of no type.
		v.Equals = d.Derive(ir.OnlyWithin, v.Type, v.Args...).OfSorts(notNull)
		if !holds {
			v.Equals = d.Derive(ir.Not, v.Type, v.Equals)
		}
	}
	return v
}

func (d *dialect) typeTest(n node) *ir.Value {
	pattern, holds := n.Last(), true
	if pattern.Kind() == "negated_pattern" {
		pattern, holds = pattern.First(), false
	}
	if lower.Is(pattern, "constant_pattern", "type_pattern") {
		pattern = pattern.First()
	}
	if n.First() != n.Last() && isConstantPattern(pattern) {
		return d.constantTest(n.First(), holds, pattern)
	}
	if n.First() != n.Last() {
		d.Value(n.First())
	}
	matched := d.bindAll(n.Last())
	matched.Type.Kind = ir.Boolean
	return matched
}

func (d *dialect) assignment(n node) *ir.Value {
	target, value := d.Unbracket(n.Field("left")), n.Field("right")
	switch operator := n.Operator().Kind(); {
	case !target.Exists() || !value.Exists():
		return d.Unknown(n)
	case lower.Is(target, "tuple_expression", "declaration_expression"):
		d.Value(value)
		d.Value(target)
		d.EscapeNames(target)
		return d.Effect(n)
	case operator == "=":
		return d.Store(n, target, value)
	case operator == "??=":
		d.Maybe(func() { d.Store(n, target, value) })
		return nil
	}
	return d.Update(n, target, value)
}

// initializer emits the braces after a `new`. The left side of an assignment in them is a member of the new object.
func (d *dialect) initializer(n node) *ir.Value {
	for item := range n.Children() {
		if item.Kind() == "assignment_expression" && d.Names.Has(item.First()) {
			// In the initializer of an array it is a variable after all.
			if n.Parent().Kind() != "object_creation_expression" {
				d.Escape(item.First())
			}
			item = item.Last()
		}
		d.Effect(item, item)
	}
	return d.Effect(n)
}

func (d *dialect) interpolated(n node) *ir.Value {
	for hole := range n.Children() {
		for part := range hole.Children() {
			if hole.Kind() == "interpolation" && !strings.HasPrefix(part.Kind(), "interpolation_") {
				// A handler may skip the holes.
				d.Maybe(func() { d.Effect(part, part) })
			}
		}
	}
	return d.Effect(n)
}
