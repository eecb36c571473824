package c

import (
	"go/constant"
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/lang/lower"
	"github.com/boolsp/boolsp/analysis/internal/logic"
)

func (d *dialect) expression(n node) *ir.Value {
	switch n.Kind() {
	case "identifier":
		return d.name(n)
	case "this":
		return d.Apply("this", pointer)
	case "qualified_identifier", "template_function":
		if d.volatile[lastName(n).Text()] {
			return d.Effect(n)
		}
		return d.Qualified(d.Load(lower.Squeezed(n), ir.Type{}), n, lastName(n))
	case "number_literal":
		return d.Number(n)
	case "char_literal":
		return d.Character(n)
	case "null":
		return d.Const("NULL", pointer, constant.MakeInt64(0))
	case "true", "false", "string_literal", "raw_string_literal", "concatenated_string":
		return d.Literal(n)
	case "sizeof_expression", "alignof_expression", "offsetof_expression":
		return d.unevaluated(n)
	case "comma_expression":
		return d.Apply(",", ir.Type{}, d.Emitter.Operands(n.First(), n.Last())...)
	case "initializer_list", "argument_list", "subscript_argument_list":
		return d.Group(n)
	case "initializer_pair", "compound_literal_expression":
		return d.Effect(n, n.Field("value"))
	case "field_expression":
		return d.member(n)
	case "subscript_expression":
		return d.subscript(n)
	case "call_expression":
		return d.call(n)
	case "pointer_expression":
		if n.Operator().Kind() == "*" {
			return d.following(d.Access("*", n.Last()), n)
		}
		// The name has escaped, and its address is never the same as that of another.
		return d.Apply("&", pointer, d.Value(n.Last())).Means(ir.Address)
	case "unary_expression":
		return d.Unary(n.Operator().Kind(), n.Last())
	case "binary_expression":
		return d.binary(n)
	case "cast_expression":
		return d.cast(n)
	case "conditional_expression":
		if !n.Field("consequence").Exists() {
			return d.Coalesce(n.Field("condition"), "?:", n.Field("alternative"))
		}
		return d.Choose(n.Field("condition"), n.Field("consequence"), n.Field("alternative"))
	case "assignment_expression", "update_expression":
		return d.assignment(n)
	case "new_expression":
		operands := slices.DeleteFunc(lower.Children(n), func(part node) bool { return part.Slot() == "type" })
		return d.allocated(n, d.Effect(n, operands...))
	case "delete_expression", "co_await_expression", "co_yield_statement":
		return d.Effect(n, lower.Children(n)...)
	case "gnu_asm_expression":
		result := d.Unknown(n)
		d.mayJump()
		return result
	case "lambda_expression":
		for capture := range n.Field("captures").Children() {
			if initial := capture.Field("right"); initial.Exists() {
				d.Value(initial)
			}
		}
		return d.function(n)
	}
	return d.Unknown(n)
}

func lastName(n node) node {
	for n.Field("name").Exists() {
		n = n.Field("name")
	}
	return n
}

// Operands leaves their order open, as the language does.
func (d *dialect) Operands(nodes ...node) []*ir.Value {
	return d.Unordered(len(nodes), func(i int) *ir.Value { return d.Value(nodes[i]) })
}

// Inspects knows that C compares nothing but numbers and addresses.
func (d *dialect) Inspects(v *ir.Value) bool { return d.cpp && d.Emitter.Inspects(v) }

// Truth compares with 0, unless an object may convert itself.
func (d *dialect) Truth(v *ir.Value) *ir.Value {
	switch {
	case v.Op == ir.Compare:
		return v
	case d.Inspects(v):
		return d.Holds(v, true, true)
	}
	return d.compare(v, "!=", d.Integer(0))
}

func (d *dialect) name(n node) *ir.Value {
	if d.lends(n) {
		d.Escape(n)
	}
	switch name := n.Text(); {
	case d.macros[name].code:
		return d.expand(n)
	case d.volatile[name]:
		return d.Effect(n)
	case name == "__COUNTER__" || name == "__LINE__":
		return d.Fresh(n.Span())
	}
	v := d.Name(n)
	if b := d.Lookup(n.Text()); b != nil && d.arrays[b.Declared] && v.Op != ir.Call {
		return d.nonNull(d.Apply("array", pointer, v), v)
	}
	return v
}

// unevaluated emits an operator such as sizeof. It depends on which variables its names stand for.
func (d *dialect) unevaluated(n node) *ir.Value {
	var variables []*ir.Value
	n.Walk(func(part node) bool {
		if b := d.Resolve(part); b != nil && part.Size() == 1 {
			variables = append(variables, d.Read(b.Variable))
		}
		return true
	})
	return d.Load(lower.Squeezed(n), ir.Type{}, variables...)
}

func (d *dialect) member(n node) *ir.Value {
	object, field := n.First(), n.Field("field")
	if d.volatile[field.Text()] || d.macros[field.Text()].code {
		return d.Effect(field, object)
	}
	switch {
	case object.Kind() != "this" && n.Operator().Kind() == "->":
		return d.following(d.Access("->"+field.Text(), object), n)
	case object.Kind() != "this":
		return d.Access(n.Operator().Kind()+field.Text(), object)
	}
	if b := d.Member(field.Text()); b != nil {
		return d.ReadBinding(b, n)
	}
	return d.Load("this."+field.Text(), ir.Type{})
}

// subscript minds that to look something up in a C++ map adds it.
func (d *dialect) subscript(n node) *ir.Value {
	operands := d.Operands(n.First(), n.Last())
	b := d.Lookup(n.First().Text())
	if d.Inspects(operands[0]) && (b == nil || !plainContainer().MatchString(b.Written)) {
		return d.Call("[]", ir.Type{}, n.Span(), operands...)
	}
	return d.following(d.Trapping(d.Load("[]", ir.Type{}, operands...)), n)
}

func (d *dialect) invocation(n node) lower.Invocation {
	call := lower.Invocation{
		Node: n, Receiver: n.None(), Callee: n.Field("function"), Arguments: lower.Children(n.Field("arguments")),
	}
	if call.Callee.Kind() == "field_expression" {
		call.Receiver, call.Callee = call.Callee.First(), call.Callee.Last()
	}
	return call
}

func (d *dialect) call(n node) *ir.Value {
	call := d.invocation(n)
	switch name := call.Callee.Text(); {
	case call.Callee.Kind() == "primitive_type" && name == "bool" && len(call.Arguments) == 1:
		return d.Convert(call)
	case call.Callee.Kind() == "primitive_type":
		return d.Effect(n, call.Arguments...)
	case d.looksLikeMacro(call):
		// It may run its arguments any number of times, and do anything between.
		d.expand(n)
		asserts := d.Asserts(call)
		return d.Opaque(n.Span(), len(call.Arguments), func(i int) {
			if asserts {
				d.Asserting(func() { d.Value(call.Arguments[i]) })
			} else {
				d.Value(call.Arguments[i])
			}
		})
	}
	result := d.Invoke(call)
	d.explainCall(result)
	if slices.Contains(neverReturning, d.Spelling(call)) && d.Lookup(d.Spelling(call)) == nil {
		d.Raise()
	} else if d.Names.Has(call.Callee) && result.HasEffect() && !d.isFunction(call.Callee.Text()) {
		// What looks like a function from a header may be a macro.
		d.mayJump()
	}
	return result
}

// maxRegrouped is the most nodes of an operator that is searched for macros. Its operands have been, if it is larger.
const maxRegrouped = 200

func (d *dialect) binary(n node) *ir.Value {
	operator, operands := n.Operator().Kind(), d.Operands(n.First(), n.Last())
	spills := func(part node) bool { return d.Names.Has(part) && d.macros[part.Text()].spills }
	switch {
	case n.Size() <= maxRegrouped && d.Exposes(n, spills):
		// The operators of the macro mix with this one.
		return d.Call(operator, ir.Type{}, n.Span(), operands...)
	case d.Comparators[operator].Relation != 0:
		return d.compare(operands[0], operator, operands[1])
	case (operator == "<<" || operator == ">>") && d.Inspects(operands[0]):
		// It may be a stream.
		return d.Call(operator, ir.Type{}, n.Span(), operands...)
	}
	return d.Trapping(d.Operate(operator, operands...))
}

func (d *dialect) compare(left *ir.Value, operator string, right *ir.Value) *ir.Value {
	v := d.Compare(left, d.Comparators[operator], right)
	if !v.Comparison.Inspects {
		v.Meaning = ir.Converting
	}
	if v.Constant == nil {
		return v
	}
	switch subject := v.Args[0].Type.Kind; {
	case d.cpp && subject == ir.Object && v.Args[1].Type.Kind == ir.Pointer:
		// For an object, `== nullptr` and `== 0` may be different operators.
		v.Constant = nil
	case constant.Sign(v.Constant) < 0 && subject != ir.Signed && subject != ir.Float:
		// The number may be converted to a large unsigned one.
		v.Name = v.Constant.Kind().String() + " below 0"
		v.Comparison.Domain = min(v.Comparison.Domain, logic.Total)
	}
	return v
}

func (d *dialect) cast(n node) *ir.Value {
	written, operand := n.Field("type").Text(), n.Field("value")
	typ := d.types.Of(written)
	// `(a) - b` and `(f)(x)` may have been taken for casts, which hides a and f.
	doubtful := typ.Kind == ir.Object && !strings.ContainsAny(written, " *<") &&
		lower.Is(operand, "unary_expression", "pointer_expression", "parenthesized_expression", "number_literal") &&
		strings.IndexAny(operand.Text(), "+-*&(") == 0
	if doubtful || d.mentionsVolatile(written) {
		d.EscapeNames(operand)
		return d.Effect(n, operand)
	}
	v := d.Value(operand)
	if d.Inspects(v) {
		return d.Trapping(d.Load("("+written+")", typ, v))
	}
	return d.Trapping(lower.Cast(d.Apply("("+written+")", typ, v)))
}

func (d *dialect) assignment(n node) *ir.Value {
	target := d.Unbracket(n.First())
	if !d.Names.Has(target) && !lower.Is(target, "field_expression", "subscript_expression", "pointer_expression") {
		// It may stand for a variable, as `c ? a : b` does.
		d.EscapeNames(target)
	}
	switch {
	case d.macros[target.Text()].code:
		d.Value(n.Last())
		return d.expand(n)
	case n.Kind() == "update_expression":
		return d.Update(n, target, n.None())
	case n.Operator().Kind() != "=":
		return d.Update(n, target, n.Last())
	}
	if d.Names.Has(target) && d.lends(target) {
		d.Escape(target)
	}
	return d.Store(n, target, n.Last())
}
