package java

import (
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/lang/lower"
)

func (d *dialect) expression(n node) *ir.Value {
	switch n.Kind() {
	case "identifier":
		if d.volatile[n.Text()] {
			return d.Effect(n)
		}
		return d.Name(n)
	case "this", "super":
		return d.This(n)
	case "decimal_floating_point_literal":
		return d.Number(n)
	case "character_literal":
		return d.Character(n)
	case "true", "false", "null_literal", "class_literal", "hex_floating_point_literal":
		return d.Literal(n)
	case "string_literal":
		if n.Child("string_interpolation").Exists() {
			return d.Unknown(n)
		}
		return d.Literal(n).OfSorts(notNull)
	case "field_access":
		return d.field(n)
	case "array_access":
		return lower.Follow(d.Access("[]", n.First(), n.Last()))
	case "method_invocation":
		return d.call(n)
	case "unary_expression":
		return d.Unary(n.Operator().Kind(), n.Last())
	case "binary_expression":
		return d.binary(n)
	case "instanceof_expression":
		return d.instanceOf(n)
	case "cast_expression":
		written := d.Source.Text[n.Span().Start:n.Field("value").Span().Start]
		return d.Trapping(lower.Cast(d.Apply(written, types.Of(n.Field("type").Text()), d.Value(n.Field("value")))))
	case "ternary_expression":
		return d.Choose(n.Field("condition"), n.Field("consequence"), n.Field("alternative"))
	case "assignment_expression":
		if n.Operator().Kind() == "=" {
			return d.Store(n, n.First(), n.Last())
		}
		return d.Update(n, n.First(), n.Last())
	case "update_expression":
		return d.Update(n, n.First(), n.None())
	case "object_creation_expression", "explicit_constructor_invocation":
		return d.creation(n)
	case "array_creation_expression":
		return d.Effect(n, append(lower.Fields(n, "dimensions"), lower.Fields(n, "value")...)...).OfSorts(notNull)
	case "array_initializer", "dimensions_expr", "dimensions":
		return d.Effect(n, lower.Children(n)...)
	case "method_reference":
		return d.Effect(n, n.First())
	case "lambda_expression":
		return d.function(n)
	}
	if integers.Has(n) {
		return d.Number(n)
	}
	return d.Unknown(n)
}

func (d *dialect) field(n node) *ir.Value {
	object, name := n.First(), n.Last()
	if d.volatile[name.Text()] {
		return d.Effect(name, object)
	}
	if object.Kind() != "this" {
		v := d.Qualified(lower.Follow(d.Access("."+name.Text(), object)), n, name)
		if b := d.Lookup(object.Text()); name.Text() == "length" && b != nil && strings.HasSuffix(b.Written, "]") {
			v.Equals = d.Length(v.Args[0], ir.Int32)
		}
		return v
	}
	// A final field has another value before a constructor has assigned it.
	switch b := d.Member(name.Text()); {
	case b != nil && b.Constant && d.FunctionOf(n).Kind() != "method_declaration":
		return d.Load("this."+b.Name, b.Type)
	case b != nil:
		return d.ReadBinding(b, n)
	}
	return d.Load("this."+name.Text(), ir.Type{})
}

func (d *dialect) call(n node) *ir.Value {
	call := lower.Invocation{
		Node: n, Receiver: n.Field("object"), Callee: n.Field("name"), Arguments: lower.Children(n.Field("arguments")),
	}
	call.FailsOnlyOnNull = d.failsOnlyOnNull(call)
	result := d.Invoke(call)
	d.explainCall(result, call)
	if d.Spelling(call) == "System.exit" {
		d.Raise()
	}
	return result
}

// creation emits the call of a constructor, which may have the body of a class.
func (d *dialect) creation(n node) *ir.Value {
	var operands []node
	if outer := n.First(); outer.Slot() == "" && outer.Span().Start == n.Span().Start && outer.Kind() != "modifiers" ||
		outer.Slot() == "object" {
		operands = append(operands, outer)
	}
	created := d.Effect(n, append(operands, lower.Children(n.Field("arguments"))...)...)
	if body := n.Child("class_body"); body.Exists() {
		d.class(body, n.None())
	}
	return created.OfSorts(notNull)
}

func (d *dialect) binary(n node) *ir.Value {
	v := d.Binary(n.First(), n.Operator().Kind(), n.Last())
	switch {
	case v.Op == ir.Compare:
		left, right := v.Args[0], v.Args[1]
		// A length is never boxed.
		mayBeBoxed := func(v *ir.Value) bool {
			return v.Type.Kind == ir.Object && (v.Equals == nil || !isNumber(v.Equals))
		}
		if (mayBeBoxed(left) || mayBeBoxed(right)) && right.Name != "null" {
			d.MayTrapOnTypes(v)
		}
	case v.Name == "+" && slices.ContainsFunc(v.Args, isObject) && !slices.ContainsFunc(v.Args, isNumber) &&
		!d.needsNumber(n):
		// To join an object to a string calls a method of it.
		return d.Call("toString", ir.Type{}, n.Span(), v)
	}
	return v
}

func isObject(v *ir.Value) bool { return v.Op != ir.Const && v.Type.Kind == ir.Object }

func isNumber(v *ir.Value) bool { return v.Type.Kind.Number() }

// needsNumber reports whether a sum stands where no string can.
func (d *dialect) needsNumber(sum node) bool {
	holder := d.Bracketed(sum).Parent()
	switch {
	case holder.Kind() != "binary_expression":
		return lower.Is(holder, "array_access", "unary_expression")
	case holder.Operator().Kind() == "+":
		return d.needsNumber(holder)
	}
	other := holder.First()
	if other == d.Bracketed(sum) {
		other = holder.Last()
	}
	return !lower.Is(holder.Operator(), "==", "!=") || integers.Has(other)
}

func (d *dialect) instanceOf(n node) *ir.Value {
	tested := d.Value(n.Field("left"))
	result := d.Apply("instanceof "+n.Field("right").Text(), ir.Type{Kind: ir.Boolean}, tested)
	result.Means(ir.OnlyWithin).OfSorts(notNull)
	if n.Field("name").Exists() || n.Field("pattern").Exists() {
		d.bindPattern(n)
		matched := d.Call("match", result.Type, n.Span(), result)
		matched.Equals = d.Derive(ir.And, result.Type, result, d.Call("deconstruction", result.Type, n.Span()))
		return matched
	}
	return result
}
