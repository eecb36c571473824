package javascript

import (
	"go/constant"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/lang/lower"
	"github.com/boolsp/boolsp/analysis/internal/logic"
)

var style = logic.Style{
	And: " && ", Or: " || ", NotBefore: "!", True: "true", False: "false", Strict: "=", Default: " ?? ",
}

var shapes = lower.UsualShapes{
	If: "if_statement", Choice: "ternary_expression", Return: "return_statement", Assignment: "assignment_expression",
	Wrappers: lower.Kinds{"else_clause", "expression_statement"}, Blocks: lower.Kinds{"statement_block"},
}

var boolean = ir.Type{Kind: ir.Boolean}

// Truth knows that every object counts as true.
func (d *dialect) Truth(v *ir.Value) *ir.Value {
	if v.Type.Kind == ir.Boolean {
		return v
	}
	return d.Apply("truth", boolean, v).Means(ir.Truthy).OfSorts(ir.ObjectSort)
}

func fresh(v *ir.Value) *ir.Value { return v.Means(ir.New).OfSorts(ir.ObjectSort) }

// typeNames has the sorts for which `typeof` gives each name. A symbol or a big integer counts as an object here.
var typeNames = map[string]ir.Sorts{
	"undefined": ir.Undefined, "boolean": ir.Booleans, "number": ir.Numbers, "string": ir.Texts,
	"object": ir.Null | ir.ObjectSort, "function": ir.ObjectSort, "symbol": ir.ObjectSort,
	// 0n counts as false, and old browsers have one more name.
	"bigint": ir.AnySort &^ ir.Nullish, "unknown": ir.AnySort,
}

// explainEquality says what an equality asks, where that is not what it does in other languages.
func (d *dialect) explainEquality(v *ir.Value, strict bool) {
	subject, with := v.Args[0], v.Args[1]
	isText := with.Op == ir.Const && with.Constant != nil && with.Constant.Kind() == constant.String
	var holds *ir.Value
	switch {
	case subject.Name == "typeof" && subject.Op == ir.Apply && isText:
		sorts := typeNames[constant.StringVal(with.Constant)]
		holds = d.IsOf(subject.Args[0], sorts)
		if sorts&ir.ObjectSort != 0 {
			// Objects go by several names, of which each has one.
			named := d.Compare(subject, d.Comparators["==="], with)
			isNull := d.IsOf(subject.Args[0], sorts&ir.Null)
			holds = d.Derive(ir.Or, boolean, isNull, d.Derive(ir.And, boolean, holds, named))
		}
	case !strict && with.Op == ir.Const && with.Sorts&ir.Nullish != 0:
		holds = d.IsOf(subject, ir.Nullish)
	case !strict && isText && strings.IndexAny(constant.StringVal(with.Constant)+" ", "0123456789 +-.I") == 0:
		// Against a number, "1" and "1.0" are the same.
		v.Meaning = ir.Unexplained
	}
	v.Equals = holds
	if holds != nil && v.Comparison.Relation == logic.NotEqual {
		v.Equals = d.Derive(ir.Not, boolean, holds)
	}
}

// explainMember says what is known of the reading of a member, and returns its value.
func (d *dialect) explainMember(v *ir.Value, n node) *ir.Value {
	if n.Child("optional_chain").Exists() {
		return v
	}
	if n.Kind() == "subscript_expression" {
		return lower.Follow(v)
	}
	if n.Last().Text() != "length" {
		return d.Qualified(lower.Follow(v), n, n.Last())
	}
	// Anything else has no length, and that is a usual way to tell.
	if compared := n.Parent(); compared.Kind() == "binary_expression" && compared.Last().Kind() == "number" {
		v.Equals = d.Length(v.Args[0], ir.Unbounded)
		if v.Args[0].Type.Kind != ir.String {
			v.Presumes = ir.IsContainer
		}
	}
	return lower.Follow(v)
}

// explainCall says what is known of a call and of its result.
func (d *dialect) explainCall(v *ir.Value, call lower.Invocation) {
	switch {
	case lower.IsPureCall(v, "includes") && call.Receiver.Kind() == "array" && len(v.Args) == 2:
		strictly := func(v, item *ir.Value) *ir.Value { return d.compare(v, "===", item) }
		v.Equals = d.AnyOf(v.Args[1], v.Args[0].Args, strictly)
	case lower.IsPureCall(v, "isArray") && len(v.Args) == 2:
		v.Equals = d.Apply("isArray", boolean, v.Args[1]).Means(ir.OnlyWithin).OfSorts(ir.ObjectSort)
	case call.Receiver.Exists() && !optional(call.Node):
		lower.Follow(v)
	}
}

// coalesced says what `??` gives, and returns its value.
func (d *dialect) coalesced(v *ir.Value) *ir.Value {
	v.Equals = d.Derive(ir.Select, ir.Type{}, d.IsOf(v.Args[0], ir.Nullish), v.Args[1], v.Args[0])
	return v
}

func (d *dialect) enumeration(n node) {
	written := func(member node) node { return member.Field("value") }
	d.Enumerate(lower.Children(n.Field("body")), written, func(member node, value constant.Value) {
		if member.Kind() == "enum_assignment" {
			member = member.First()
		}
		// A declared enumeration has its numbers from elsewhere.
		if value != nil && n.Parent().Kind() != "ambient_declaration" {
			d.Enumerators.Add(n.Field("name").Text()+"."+member.Text(), value)
		}
	})
}
