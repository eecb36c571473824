package javascript

import (
	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/lang/lower"
)

// erasedCasts leave nothing behind when the program runs.
var erasedCasts = lower.Kinds{"as_expression", "satisfies_expression", "non_null_expression"}

func (d *dialect) expression(n node) *ir.Value {
	switch n.Kind() {
	case "identifier", "shorthand_property_identifier":
		return d.name(n)
	case "this", "super":
		return d.This(n)
	case "number":
		return d.Number(n)
	case "string":
		return d.Text(n)
	case "true", "false", "null", "undefined", "property_identifier", "private_property_identifier":
		return d.Literal(n)
	case "template_string":
		if !n.Child("template_substitution").Exists() {
			return d.Literal(n)
		}
		return d.Effect(n, withoutText(n)...).OfSorts(ir.Texts)
	case "array", "object":
		return fresh(d.Group(n))
	case "pair", "sequence_expression":
		return d.Group(n)
	case "member_expression", "subscript_expression", "call_expression":
		return d.chain(n)
	case "unary_expression":
		return d.unary(n)
	case "binary_expression":
		return d.binary(n)
	case "ternary_expression":
		return d.Choose(n.Field("condition"), n.Field("consequence"), n.Field("alternative"))
	case "as_expression", "satisfies_expression", "non_null_expression":
		// The new type is only the author's word.
		return d.Apply("as", ir.Type{}, d.Value(n.First()))
	case "assignment_expression":
		return d.assignment(n)
	case "augmented_assignment_expression":
		return d.update(n, n.Field("left"), n.Field("right"))
	case "update_expression":
		return d.update(n, n.Field("argument"), n.None())
	case "new_expression":
		return d.Effect(n, append([]node{n.Field("constructor")}, lower.Children(n.Field("arguments"))...)...).
			OfSorts(ir.ObjectSort)
	case "regex":
		return fresh(d.Effect(n))
	case "meta_property", "import", "jsx_closing_element":
		return d.Effect(n)
	case "await_expression", "yield_expression", "spread_element", "template_substitution", "computed_property_name",
		"decorator", "jsx_element", "jsx_self_closing_element", "jsx_opening_element", "jsx_attribute",
		"jsx_expression":
		return d.Effect(n, withoutText(n)...)
	case "class":
		return fresh(d.class(n))
	}
	if functions.Has(n) {
		return fresh(d.function(n))
	}
	return d.Unknown(n)
}

// withoutText returns the children of a template or of markup that are code.
func withoutText(n node) (code []node) {
	for child := range n.Children() {
		if !lower.Is(child, "string_fragment", "escape_sequence", "jsx_text", "html_character_reference",
			"type_arguments") {
			code = append(code, child)
		}
	}
	return code
}

func (d *dialect) name(n node) *ir.Value {
	switch {
	case n.Text() == "eval" || n.Text() == "arguments" && n.Parent().Text() != "arguments.length":
		// Outside strict mode, to assign `arguments[0]` is to assign the parameter.
		d.EscapeEverything()
	case d.getters[n.Text()] && d.Lookup(n.Text()) == nil:
		return d.Effect(n)
	}
	v := d.NameOrFail(n)
	if n.Text() == "NaN" && v.Op == ir.Load {
		v.Sorts = ir.NaN
	}
	if n.Kind() == "shorthand_property_identifier" {
		return d.Apply(n.Text()+":", ir.Type{}, v)
	}
	return v
}

// chain emits a member, an element or a call. After a `?.` the rest of the chain may be skipped.
func (d *dialect) chain(n node) (v *ir.Value) {
	if !optional(n) {
		return d.link(n)
	}
	d.Maybe(func() { v = d.Apply("?.", ir.Type{}, d.link(n)) })
	return v
}

// optional reports whether a `?.` stands in the chain that ends with a link.
func optional(link node) bool {
	for n := link; lower.Is(n, "member_expression", "subscript_expression", "call_expression"); n = n.First() {
		if n.Child("optional_chain").Exists() || n.Child("?.").Exists() {
			return true
		}
	}
	return false
}

func (d *dialect) link(n node) *ir.Value {
	object := n.First()
	switch property := n.Last(); {
	case n.Kind() == "call_expression":
		return d.call(n)
	case n.Kind() == "subscript_expression" && d.getters[unquoted(property)] && property.Kind() == "string":
		return d.Effect(n, object)
	case n.Kind() == "subscript_expression":
		return d.explainMember(d.Access(accessName("[]", n), object, property), n)
	case d.getters[property.Text()]:
		return d.Effect(property, object)
	case object.Kind() == "this":
		return d.Load("."+property.Text(), d.fields[methodOf(object).Parent()][property.Text()], d.This(object))
	default:
		return d.explainMember(d.Access(accessName("."+property.Text(), n), object), n)
	}
}

// accessName sets `a?.b` apart from `a.b`, which may fail where the former does not.
func accessName(name string, link node) string {
	if link.Child("optional_chain").Exists() {
		return "?" + name
	}
	return name
}

// methodOf returns the method whose object a `this` is, if it is sure to be an instance of the class.
func methodOf(this node) node {
	n := this
	for n.Exists() && (!functions.Has(n) || n.Kind() == "arrow_function") && n.Kind() != "class_body" {
		n = n.Parent()
	}
	declaresThis := n.Field("parameters").First().First().Kind() == "this"
	if n.Kind() != "method_definition" || n.Parent().Kind() != "class_body" || declaresThis ||
		n.Child("static").Exists() {
		return this.None()
	}
	return n
}

func (d *dialect) call(n node) *ir.Value {
	arguments := n.Field("arguments")
	call := lower.Invocation{Node: n, Receiver: n.None(), Callee: n.First(), Arguments: lower.Children(arguments)}
	if call.Callee.Kind() == "member_expression" {
		call.Receiver, call.Callee = call.Callee.First(), call.Callee.Last()
	}
	if arguments.Kind() != "arguments" {
		call.Arguments, call.Irregular = []node{arguments}, true
	}
	switch spelling := d.Spelling(call); {
	case spelling == "eval":
		d.EscapeEverything()
	case spelling == "Boolean" && len(call.Arguments) == 1 && d.Lookup(spelling) == nil:
		return d.Convert(call)
	case optional(n) && d.Pure(call):
		// `a?.f()` and `a.f()` differ where a is missing.
		return d.Apply(lower.Squeezed(n.First()), ir.Type{}, d.Invoke(call))
	}
	result := d.Invoke(call)
	d.explainCall(result, call)
	if d.Spelling(call) == "process.exit" && d.Lookup("process") == nil {
		d.Raise()
	}
	return result
}

func (d *dialect) unary(n node) *ir.Value {
	operand := d.Unbracket(n.Last())
	switch operator := n.Operator().Kind(); {
	case operator == "delete":
		return d.Effect(n, operand)
	case operator == "typeof" && d.Names.Has(operand) && d.Lookup(operand.Text()) == nil:
		// This is the one use of a name that does not fail if there is no such variable.
		return d.Apply(operator, ir.Type{Kind: ir.String}, d.Name(operand))
	case operator == "typeof":
		return d.Apply(operator, ir.Type{Kind: ir.String}, d.Value(operand))
	default:
		return d.Unary(operator, operand)
	}
}

func (d *dialect) binary(n node) *ir.Value {
	left, operator, right := n.Field("left"), n.Operator().Kind(), n.Field("right")
	switch {
	case operator == "??":
		return d.coalesced(d.Coalesce(left, operator, right))
	case operator == "in":
		return d.Trapping(d.Load(operator, boolean, d.Operands(left, right)...))
	case operator == "instanceof":
		test := d.Load(operator, boolean, d.Operands(left, right)...)
		return d.Trapping(test.Means(ir.OnlyWithin).OfSorts(ir.ObjectSort))
	case d.Comparators[operator].Relation != 0:
		operands := d.Operands(left, right)
		return d.compare(operands[0], operator, operands[1])
	}
	return d.Binary(left, operator, right)
}

// compare emits a comparison. Strict equality, and loose equality with null, never convert an object.
func (d *dialect) compare(left *ir.Value, operator string, right *ir.Value) *ir.Value {
	nullish := func(v *ir.Value) bool { return v.Op == ir.Const && (v.Name == "null" || v.Name == "undefined") }
	by := d.Comparators[operator]
	by.Identity = !by.Relation.Ordering() && (by.Family == "" || nullish(left) || nullish(right))
	v := d.Compare(left, by, right)
	if !by.Relation.Ordering() {
		d.explainEquality(v, by.Family == "")
	}
	return v
}

func (d *dialect) assignment(n node) *ir.Value {
	target := d.Unbracket(n.Field("left"))
	if d.Names.Has(target) || lower.Is(target, "member_expression", "subscript_expression") {
		return d.Store(n, target, n.Field("right"))
	}
	return d.bind(target, d.ValueFor(n.Field("right"), lower.Destination{Kind: lower.Stored}), n, false)
}

// update emits an assignment that reads its target. The operand need not exist.
func (d *dialect) update(n, target, operand node) *ir.Value {
	target = d.Unbracket(target)
	operands := d.Operands(target)
	write := func() {
		if operand.Exists() {
			operands = append(operands, d.Value(operand))
		}
		if d.Names.Has(target) {
			d.AssignName(target, d.Updated(n.Operator().Kind(), operands), n)
			return
		}
		if !lower.Is(target, "member_expression", "subscript_expression") {
			d.EscapeNames(target)
		}
		d.Effect(n)
	}
	if lower.Is(n.Operator(), "&&=", "||=", "??=") {
		d.Maybe(write)
	} else {
		write()
	}
	return nil
}
