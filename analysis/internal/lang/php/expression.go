package php

import (
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/lang/lower"
)

func (d *dialect) expression(n node) *ir.Value {
	switch n.Kind() {
	case "variable_name":
		if n.Text() == "$this" {
			return d.This(n)
		}
		return d.NameOrFail(n)
	case "name", "qualified_name", "relative_scope":
		return d.constant(n)
	case "integer":
		return d.Number(n)
	case "float", "nowdoc":
		return d.Literal(n)
	case "boolean":
		return d.Bool(strings.EqualFold(n.Text(), "true"), boolean)
	case "null":
		return d.null()
	case "string", "encapsed_string", "heredoc", "shell_command_expression":
		return d.text(n)
	case "array_creation_expression":
		// An item may be a reference, or a key that is not allowed.
		return d.Trapping(d.Load("array", ir.Type{}, d.Operands(lower.Children(n)...)...)).OfSorts(ir.ObjectSort)
	case "array_element_initializer", "argument":
		return d.item(n)
	case "sequence_expression":
		d.Discard(n.First())
		return d.Value(n.Last())
	case "class_constant_access_expression", "scoped_property_access_expression":
		return d.staticMember(n)
	case "member_access_expression", "nullsafe_member_access_expression", "subscript_expression",
		"member_call_expression", "nullsafe_member_call_expression", "scoped_call_expression",
		"function_call_expression":
		return d.chain(n)
	case "unary_op_expression":
		return d.Trapping(d.Unary(n.Operator().Kind(), n.Last()))
	case "error_suppression_expression":
		return d.Apply("@", ir.Type{}, d.silently(n.First()))
	case "cast_expression":
		return d.cast(n)
	case "binary_expression":
		return d.binary(n)
	case "conditional_expression":
		if !n.Field("body").Exists() {
			return d.Coalesce(n.First(), "?:", n.Last())
		}
		return d.Choose(n.Field("condition"), n.Field("body"), n.Field("alternative"))
	case "match_expression":
		d.match(n)
		return nil
	case "assignment_expression", "reference_assignment_expression":
		return d.assignment(n)
	case "augmented_assignment_expression", "update_expression":
		d.update(n)
		return nil
	case "object_creation_expression":
		return d.creation(n).OfSorts(ir.ObjectSort)
	case "anonymous_function", "arrow_function":
		return d.function(n).OfSorts(ir.ObjectSort)
	case "throw_expression":
		return d.Throw(n)
	case "clone_expression", "print_intrinsic", "yield_expression", "variadic_unpacking", "by_ref":
		return d.Effect(n, lower.Children(n)...)
	}
	return d.Unknown(n)
}

func (d *dialect) null() *ir.Value { return d.Const("null", ir.Type{}, nil).OfSorts(ir.Null) }

// constant emits a bare name. Once a constant is defined, nothing changes it.
func (d *dialect) constant(n node) *ir.Value {
	switch functionName(n) {
	case "exit", "die":
		return d.Throw(n)
	case "__line__":
		return nil
	}
	return d.Trapping(d.Qualified(d.Apply(n.Text(), ir.Type{}), n, lastName(n)))
}

// text emits a string. To put an object into one runs its code.
func (d *dialect) text(n node) *ir.Value {
	var inserted []node
	n.Walk(func(part node) bool {
		plain := part == n || !part.Named() ||
			lower.Is(part, "string_content", "escape_sequence", "heredoc_start", "heredoc_body", "heredoc_end")
		if !plain {
			inserted = append(inserted, part)
		}
		return plain
	})
	switch {
	case inserted != nil || n.Kind() == "shell_command_expression":
		return d.Effect(n, inserted...)
	case n.Text() == `"0"` || n.Text() == "'0'":
		// It is the one string besides the empty one that counts as false.
		return d.Const("'0'", ir.Type{}, nil).OfSorts(ir.ObjectSort)
	}
	return d.Text(n)
}

// item emits one of an array or of a call, with its key or its name.
func (d *dialect) item(n node) *ir.Value {
	switch name := n.Field("name"); {
	case n.First() == n.Last():
		return d.Value(n.First())
	case name.Exists():
		return d.Apply(name.Text()+":", ir.Type{}, d.Value(n.Last()))
	}
	return d.Apply("=>", ir.Type{}, d.Operands(lower.Children(n)...)...)
}

// silently emits an expression whose warnings are not shown. To have got past it says nothing of the same expression
// elsewhere.
func (d *dialect) silently(n node) (v *ir.Value) {
	d.Maybe(func() { v = d.Value(n) })
	return v
}

// staticMember emits `Color::Red` or `self::$count`.
func (d *dialect) staticMember(n node) *ir.Value {
	name := n.Last()
	if !strings.HasSuffix(n.Text(), name.Text()) || name.Kind() == "dynamic_variable_name" {
		return d.Unknown(n)
	}
	return d.Qualified(d.Access("::"+name.Text(), n.First()), n, name)
}

// chain emits a property, an element or a call. After a `?->` the rest of the chain may be skipped.
func (d *dialect) chain(n node) (v *ir.Value) {
	if !isOptional(n) {
		return d.link(n)
	}
	d.Maybe(func() { v = d.Apply("?->", ir.Type{}, d.link(n)) })
	return v
}

// isOptional reports whether a `?->` stands in the chain that ends with a link.
func isOptional(link node) bool {
	for n := link; isPartOf(n, n.First()) || calls.Has(n); n = n.First() {
		if strings.HasPrefix(n.Kind(), "nullsafe") {
			return true
		}
	}
	return false
}

func (d *dialect) link(n node) *ir.Value {
	if calls.Has(n) {
		return d.call(n)
	}
	return d.Trapping(d.part(n, d.Value))
}

// part emits the reading of an element or a property, given how to emit what it is a part of.
func (d *dialect) part(n node, whole func(node) *ir.Value) *ir.Value {
	key := n.First().Next()
	name, operands := "[]", []node{n.First(), key}
	runsCode := d.magicElements
	if members.Has(n) {
		name, runsCode = "->", d.magicMembers && !d.plain[key.Text()] || d.hooked[key.Text()]
		if key.Kind() == "name" && strings.HasSuffix(n.Text(), key.Text()) {
			name, operands = "->"+key.Text(), operands[:1]
		} else {
			runsCode = d.magicMembers || len(d.hooked) > 0
		}
	}
	values := d.Unordered(len(operands), func(i int) *ir.Value {
		if i == 0 {
			return whole(operands[0])
		}
		return d.Value(key)
	})
	if runsCode {
		return d.Call(name, ir.Type{}, n.Span(), values...)
	}
	if strings.HasPrefix(n.Kind(), "nullsafe") {
		name = "?" + name
	}
	return d.Load(name, ir.Type{}, values...)
}

func (d *dialect) cast(n node) *ir.Value {
	switch to := strings.ToLower(n.Field("type").Text()); to {
	case "bool", "boolean":
		truth := d.Truth(d.ValueFor(n.Last(), lower.Destination{Kind: lower.Tested}))
		return d.Derive(ir.Copy, boolean, truth)
	case "int", "integer":
		return d.Trapping(d.Load("(int)", integer, d.Value(n.Last())))
	case "string", "float", "array":
		return d.Trapping(d.Load("("+to+")", ir.Type{}, d.Value(n.Last())))
	}
	return d.Effect(n, n.Last())
}

func (d *dialect) binary(n node) *ir.Value {
	left, operator, right := n.Field("left"), n.Operator().Kind(), n.Field("right")
	if operator == "??" {
		first := d.quietly(left)
		return d.Load(operator, ir.Type{}, first, d.silently(right))
	}
	if operator == "instanceof" && lower.Is(right, "name", "qualified_name") {
		// The name of a class is not looked up, so that cannot fail.
		return d.instanceOf(d.Value(left), d.Apply(right.Text(), ir.Type{}))
	}
	operands := d.Operands(left, right)
	switch {
	case comparators[operator].Relation != 0:
		return d.compare(operands[0], operator, operands[1])
	case operator == "xor":
		return d.Derive(ir.Xor, boolean, d.Truth(operands[0]), d.Truth(operands[1]))
	case operator == "instanceof":
		return d.Trapping(d.instanceOf(operands[0], operands[1]))
	}
	return d.Trapping(d.arithmetic(operator, operands...))
}

func (d *dialect) instanceOf(v, class *ir.Value) *ir.Value {
	return d.Apply("instanceof", boolean, v, class).Means(ir.OnlyWithin).OfSorts(ir.ObjectSort)
}

// arithmetic emits an operator that is no comparison.
func (d *dialect) arithmetic(operator string, operands ...*ir.Value) *ir.Value {
	v := d.Operate(operator, operands...)
	switch operator {
	case "+", "-", "*", "<<":
		// An integer that overflows becomes a float.
		v.Type.Kind = ir.Object
	case "%":
		// It first cuts its operands down to integers.
		if !v.Type.Kind.Number() {
			v.Meaning, v.Presumes = ir.Unexplained, ir.Proven
		}
		v.Type = integer
	}
	return v
}

func (d *dialect) assignment(n node) *ir.Value {
	target := n.Field("left")
	var value *ir.Value
	d.Unordered(2, func(i int) *ir.Value {
		if i == 1 {
			value = d.ValueFor(n.Field("right"), lower.Destination{Kind: lower.Stored})
		} else if target.Kind() != "list_literal" {
			d.place(target)
		}
		return nil
	})
	switch {
	case target.Kind() == "list_literal":
		d.bind(target, n)
		return nil
	case n.Kind() == "reference_assignment_expression":
		value = nil
	}
	return d.write(target, value, n)
}

// update emits an assignment that reads its target, such as `$x += 1`.
func (d *dialect) update(n node) {
	target, operator := n.First(), n.Operator().Kind()
	if operator == "??=" {
		d.quietly(target)
		d.Maybe(func() { d.write(target, d.Value(n.Last()), n) })
		return
	}
	operands := d.Operands(lower.Children(n)...)
	if len(operands) == 1 {
		operator, operands = operator[:1], append(operands, d.Integer(1))
	}
	d.write(target, d.arithmetic(strings.TrimSuffix(operator, "="), operands...), n)
}

func (d *dialect) creation(n node) *ir.Value {
	if class := n.Child("anonymous_class"); class.Exists() {
		d.class(class)
		return d.Effect(n, lower.Children(class.Child("arguments"))...)
	}
	return d.Effect(n, append([]node{n.First()}, lower.Children(n.Child("arguments"))...)...)
}
