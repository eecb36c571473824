package python

import (
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/lang/lower"
	"github.com/boolsp/boolsp/analysis/internal/lang/spelled"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

var shapes = lower.UsualShapes{
	If: "if_statement", Return: "return_statement", Assignment: "assignment", Choice: "conditional_expression",
	Wrappers: lower.Kinds{"else_clause", "expression_statement"}, Blocks: lower.Kinds{"block"},
}

// shapeOf minds that an `elif` is followed by its own alternative, and that a conditional has its test in the middle.
func shapeOf(n node) lower.Shape {
	switch n.Kind() {
	case "elif_clause":
		return lower.Shape{
			Form: spelled.If, A: n.Field("condition"), B: n.Field("consequence"),
			C: n.Next(), HasElse: n.Next().Exists(),
		}
	case "conditional_expression":
		return lower.Shape{Form: spelled.Choice, A: n.First().Next(), B: n.First(), C: n.Last()}
	}
	return shapes.Of(n)
}

func definesOperator(function node) bool {
	return strings.HasPrefix(function.Field("name").Text(), "__")
}

var boolean = ir.Type{Kind: ir.Boolean}

// isFilledTuple reports whether a value is a tuple that is written with at least one plain item.
func isFilledTuple(v *ir.Value) bool {
	return v.Op == ir.Apply && v.Name == "tuple" && slices.ContainsFunc(v.Args, func(item *ir.Value) bool {
		return item.Name != "list_splat"
	})
}

// explainCall says what is known of a call and of its result.
func (d *dialect) explainCall(v *ir.Value, call lower.Invocation) {
	switch {
	case call.Receiver.Exists():
		followed(v, call.Callee)
	case lower.IsPureCall(v, "len"):
		// A container counts as true just if it has items.
		length := d.Length(v.Args[0], ir.Unbounded)
		filled := d.Derive(ir.Maximum, length.Type, length, d.Integer(1))
		v.Type, v.Meaning = length.Type, ir.LengthOf
		v.Equals = d.Derive(ir.Select, length.Type, d.Truth(v.Args[0]), filled, d.Integer(0))
		v.Presumes = ir.IsContainer
	case lower.IsPureCall(v, "isinstance") && slices.Contains(builtinTypes, call.Arguments[1].Text()):
		v.Equals = d.Load("isinstance", boolean, v.Args...).Means(ir.OnlyWithin).OfSorts(ir.AnySort &^ ir.Nullish)
	}
}

// followed says that taking an attribute fails for None, unless it is one that every object has.
func followed(v *ir.Value, attribute node) *ir.Value {
	if strings.HasPrefix(attribute.Text(), "__") {
		return v
	}
	return lower.Follow(v)
}

// membership emits `in`, given its operands.
func (d *dialect) membership(item, among *ir.Value) *ir.Value {
	v := d.Trapping(d.Operate("in", item, among))
	if among.Op == ir.Apply && slices.Contains([]string{"tuple", "list", "set"}, among.Name) {
		v.Equals = d.AnyOf(item, among.Args, func(v, item *ir.Value) *ir.Value {
			return d.Compare(v, d.Comparators["=="], item)
		})
	}
	return v
}

// links returns the AND of the comparisons in a chain, or nil if they are not all plain.
func (d *dialect) links(operators []string, operands []*ir.Value) *ir.Value {
	var links []*ir.Value
	for i, operator := range operators {
		by := d.Comparators[operator]
		if len(operands) != len(operators)+1 || by.Relation == 0 || by.Family == "in" {
			return nil
		}
		links = append(links, d.Compare(operands[i], by, operands[i+1]))
	}
	return d.Derive(ir.And, boolean, links...)
}

var capitals = text.Pattern(`^_?[A-Z][A-Z\d_]+$`)

// defineConstant takes a name in capitals for a constant, if a statement of the module assigns it and no other does.
func (d *dialect) defineConstant(name, assignment node) {
	b := d.DeclaredHere(name.Text())
	if b != nil && assignment.Parent().Parent().Kind() == "module" && d.assignments[b.Name] == 1 {
		d.Define(b, assignment.Field("right"))
	}
}

// countAssignment notes a name in capitals that is assigned, or that a function declares global.
func (d *dialect) countAssignment(name node) {
	holder := name.Parent()
	assigned := name.Slot() == "left" && !lower.Is(holder, "binary_operator", "boolean_operator")
	if (assigned || targetLists.Has(holder) && holder.Slot() == "left" || holder.Kind() == "global_statement") &&
		capitals().MatchString(name.Text()) {
		d.assignments[name.Text()]++
	}
}
