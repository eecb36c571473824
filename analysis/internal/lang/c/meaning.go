package c

import (
	"go/constant"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/lang/lower"
	"github.com/boolsp/boolsp/analysis/internal/lang/spelled"
)

var shapes = lower.UsualShapes{
	If: "if_statement", Choice: "conditional_expression", Return: "return_statement",
	Assignment: "assignment_expression",
	Wrappers:   lower.Kinds{"else_clause", "expression_statement"}, Blocks: lower.Kinds{"compound_statement"},
}

// shapeOf minds that C++ has more in the head of an `if` than its test.
func shapeOf(n node) lower.Shape {
	shape := shapes.Of(n)
	if head := shape.A; shape.Form == spelled.If && head.Kind() == "condition_clause" {
		shape.A = head.Field("value")
		if head.First() != shape.A || shape.A.Kind() == "declaration" || head.Parent().Child("constexpr").Exists() {
			return lower.Shape{}
		}
	}
	return shape
}

func definesOperator(function node) bool {
	return strings.Contains(function.Field("declarator").Text(), "operator")
}

// Assignment knows that in C a type of unknown name is a number or a pointer if it takes one.
func (d *dialect) Assignment(value *ir.Value, to ir.Type) ir.Meaning {
	if !d.cpp && to.Kind == ir.Object && value.Op == ir.Const {
		return ir.Convert
	}
	return d.Emitter.Assignment(value, to)
}

// following says that an operation follows the pointer that is its first operand, and returns it. Under `&` it only
// computes an address, and in C++ an object may overload it.
func (d *dialect) following(v *ir.Value, n node) *ir.Value {
	place := d.Bracketed(n)
	for lower.Is(place.Parent(), "field_expression", "subscript_expression") && place.Parent().First() == place &&
		place.Parent().Operator().Kind() != "->" {
		place = d.Bracketed(place.Parent())
	}
	addressed := place.Parent().Kind() == "pointer_expression" && place.Parent().Operator().Kind() == "&"
	takesOnlyPointers := !d.cpp && n.Kind() != "subscript_expression"
	if !addressed && len(v.Args) > 0 && (v.Args[0].Type.Kind == ir.Pointer || takesOnlyPointers) {
		v.Dereference = ir.FailsOnZero
	}
	return v
}

// explainCall says what is known of the result of a library's call.
func (d *dialect) explainCall(v *ir.Value) {
	switch {
	case lower.IsPureCall(v, "strlen"):
		v.Equals = d.Load("strlen", ir.Type{Kind: ir.Length, Width: ir.Uword}, v.Args...)
	case lower.IsPureCall(v, "size", "length"):
		v.Equals = d.Length(v.Args[0], ir.Uword)
	case lower.IsPureCall(v, "empty"):
		v.Equals = d.IsEmpty(v.Args[0], ir.Uword)
	}
}

// allocated returns the value of a `new`, which throws and never gives null, unless it is told where to put the object.
func (d *dialect) allocated(n node, object *ir.Value) *ir.Value {
	if n.Field("placement").Exists() {
		return object
	}
	return d.nonNull(d.Apply("new", ir.Type{}, object), object)
}

// nonNull says that a value is the address of an object, and returns it.
func (d *dialect) nonNull(address, object *ir.Value) *ir.Value {
	address.Equals = d.Derive(ir.Maximum, pointer, d.Apply("address", pointer, object), d.Integer(1))
	return address
}

// enumeration declares the enumerators of a type, each with its value as far as that is known.
func (d *dialect) enumeration(n node) {
	scoped := n.Child("class").Exists() || n.Child("struct").Exists()
	members := lower.Children(n.Field("body"))
	plain := !lower.Contains(n.Field("body"), func(part node) bool { return strings.HasPrefix(part.Kind(), "preproc") })
	valueOf := func(member node) node { return member.Field("value") }
	d.Enumerate(members, valueOf, func(member node, value constant.Value) {
		name := member.Field("name")
		if !name.Exists() {
			return
		}
		// A macro among the enumerators may stand for any number of them.
		plain = plain && !d.macros[name.Text()].code
		if !plain || value != nil && value.Kind() != constant.Int {
			value = nil
		}
		if !scoped {
			b := d.DeclareShared(name, ir.Type{})
			b.Constant, b.Value = true, value
		}
		if value != nil {
			d.Enumerators.Add(n.Field("name").Text()+"::"+name.Text(), value)
		}
	})
}
