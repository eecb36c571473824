package java

import (
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/lang/lower"
)

var shapes = lower.UsualShapes{
	If: "if_statement", Choice: "ternary_expression", Return: "return_statement", Assignment: "assignment_expression",
	Wrappers: lower.Kinds{"expression_statement"}, Blocks: lower.Kinds{"block"},
}

// notNull are the sorts of an object. It may be a box, and then it compares as a number or a truth value does.
const notNull = ir.AnySort &^ ir.Nullish

// Assignment minds that a number is boxed anew each time, and that an operand of unknown type may be one.
func (d *dialect) Assignment(value *ir.Value, to ir.Type) ir.Meaning {
	isObject := value.Variable != nil || value.Sorts&(ir.Null|ir.ObjectSort) != 0 || value.Op == ir.Call
	switch {
	case to.Kind == ir.Boolean,
		to.Kind == ir.Object && value.Type.Kind == ir.Object && isObject && value.Constant == nil:
		return ir.Copy
	case to.Kind == ir.Object:
		return ir.Unexplained
	}
	return d.Emitter.Assignment(value, to)
}

// explainCall says what is known of a call and of its result.
func (d *dialect) explainCall(v *ir.Value, call lower.Invocation) {
	if call.Receiver.Exists() {
		lower.Follow(v)
	}
	switch {
	case lower.IsPureCall(v, "length", "size"):
		v.Equals = d.Length(v.Args[0], ir.Int32)
	case lower.IsPureCall(v, "isEmpty"):
		v.Equals = d.IsEmpty(v.Args[0], ir.Int32)
	case lower.IsPureCall(v, "isNull"):
		v.Equals = d.IsOf(v.Args[1], ir.Nullish)
	case lower.IsPureCall(v, "nonNull"):
		v.Equals = d.IsOf(v.Args[1], notNull)
	case lower.IsPureCall(v, "equals"):
		subject, other := v.Args[len(v.Args)-2], v.Args[len(v.Args)-1]
		if subject.Op == ir.Const {
			subject, other = other, subject
		}
		if literal := d.Contents(other); literal != nil {
			v.Equals = d.Equal(subject, literal)
		}
	}
}

// failsOnlyOnNull reports whether a call is of a method that every string has a result for.
func (d *dialect) failsOnlyOnNull(call lower.Invocation) bool {
	b := d.Lookup(call.Receiver.Text())
	isString := b != nil && b.Written == "String" || call.Receiver.Kind() == "string_literal"
	return isString && d.Pure(call) && slices.Contains([]string{"length", "isEmpty", "equals"}, call.Callee.Text())
}
