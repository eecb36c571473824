package csharp

import (
	"go/constant"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/lang/lower"
)

var shapes = lower.UsualShapes{
	If: "if_statement", Choice: "conditional_expression", Return: "return_statement",
	Assignment: "assignment_expression",
	Wrappers:   lower.Kinds{"expression_statement"}, Blocks: lower.Kinds{"block"},
}

func definesOperator(function node) bool { return function.Kind() == "operator_declaration" }

const notNull = ir.AnySort &^ ir.Nullish

// Assignment minds that a type may define a conversion from any other. That is unlikely to make an object of null, or
// null of a new object.
func (d *dialect) Assignment(value *ir.Value, to ir.Type) ir.Meaning {
	if to.Kind == ir.Object && value.Sorts&(ir.Null|ir.ObjectSort) != 0 && value.Meaning == ir.Unexplained {
		return ir.Copy
	}
	return d.Emitter.Assignment(value, to)
}

// created returns the value of a `new`, which is null only for a nullable number.
func created(n node, v *ir.Value) *ir.Value {
	if written := n.Field("type").Text(); strings.HasSuffix(written, "?") || strings.Contains(written, "Nullable") {
		return v
	}
	return v.OfSorts(notNull)
}

// explainMember says what is known of the reading of a member, and returns its value.
func (d *dialect) explainMember(v *ir.Value, n node) *ir.Value {
	object, name := n.Field("expression"), n.Field("name")
	switch name.Text() {
	case "HasValue", "Value":
		// A nullable number has these even when it is null.
		return v
	case "Length", "Count":
		v.Equals, v.Presumes = d.Length(v.Args[0], ir.Int32), ir.IsContainer
		if b := d.Lookup(object.Text()); b != nil && (b.Type.Kind == ir.String || strings.HasSuffix(b.Written, "]")) {
			v.Presumes = ir.Proven
		}
		return lower.Follow(v)
	}
	return d.Qualified(lower.Follow(v), n, name)
}

// explainCall says what is known of the result of a library's call.
func (d *dialect) explainCall(v *ir.Value) {
	switch last := len(v.Args) - 1; {
	case lower.IsPureCall(v, "IsNullOrEmpty"):
		v.Equals = d.IsOf(v.Args[last], ir.Nullish|ir.EmptyText)
	case lower.IsPureCall(v, "IsNullOrWhiteSpace"):
		blank := d.Load("blank", ir.Type{Kind: ir.Boolean}, v.Args[last])
		v.Equals = d.Derive(ir.Or, blank.Type, d.IsOf(v.Args[last], ir.Nullish|ir.EmptyText), blank)
	case lower.IsPureCall(v, "Equals") && last == 1:
		if literal := d.Contents(v.Args[1]); literal != nil {
			v.Equals = d.Equal(v.Args[0], literal)
		}
	}
}

func (d *dialect) enumeration(n node) {
	body := n.Field("body")
	if lower.Contains(body, directives.Has) {
		return
	}
	written := func(member node) node { return member.Field("value") }
	d.Enumerate(lower.Children(body), written, func(member node, value constant.Value) {
		if value != nil {
			d.Enumerators.Add(n.Field("name").Text()+"."+member.Field("name").Text(), value)
		}
	})
}
