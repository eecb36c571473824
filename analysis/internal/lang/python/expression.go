package python

import (
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/lang/lower"
)

func (d *dialect) expression(n node) *ir.Value {
	switch n.Kind() {
	case "identifier":
		return d.NameOrFail(n)
	case "integer", "float":
		return d.Number(n)
	case "true", "false", "none", "ellipsis":
		return d.Literal(n)
	case "string", "concatenated_string":
		return d.text(n)
	case "tuple", "expression_list":
		return d.Group(n).OfSorts(ir.ObjectSort)
	case "pair":
		return d.Group(n)
	case "list":
		return d.Group(n).Means(ir.New).OfSorts(ir.ObjectSort)
	case "set", "dictionary":
		// Its items may be unhashable.
		return d.Trapping(d.Group(n).Means(ir.New).OfSorts(ir.ObjectSort))
	case "slice":
		return d.Apply(shapeOfSlice(n), ir.Type{}, d.Operands(lower.Children(n)...)...)
	case "keyword_argument":
		return d.Apply(n.Field("name").Text()+"=", ir.Type{}, d.Value(n.Field("value")))
	case "attribute":
		if d.properties[n.Last().Text()] {
			return d.Effect(n.Last(), n.First())
		}
		return d.Qualified(followed(d.Access("."+n.Last().Text(), n.First()), n.Last()), n, n.Last())
	case "subscript":
		return d.subscript(n)
	case "call":
		return d.call(n)
	case "unary_operator":
		return d.Unary(n.Operator().Kind(), n.Last())
	case "binary_operator":
		return d.binary(n)
	case "comparison_operator":
		return d.comparison(n)
	case "conditional_expression":
		return d.Choose(n.First().Next(), n.First(), n.Last())
	case "assignment":
		if !n.Field("right").Exists() {
			return nil
		}
		return d.assign(n.Field("left"), d.ValueFor(n.Field("right"), lower.Destination{Kind: lower.Stored}), n)
	case "named_expression", "as_pattern":
		return d.bind(n)
	case "augmented_assignment":
		return d.Update(n, n.Field("left"), n.Field("right"))
	case "await", "yield", "list_splat", "dictionary_splat", "decorator":
		return d.Effect(n, lower.Children(n)...)
	case "lambda":
		return d.function(n).OfSorts(ir.ObjectSort)
	}
	if comprehensions.Has(n) {
		return d.comprehension(n)
	}
	return d.Unknown(n)
}

// bind emits `name := value` or `value as target`.
func (d *dialect) bind(n node) *ir.Value {
	if n.Kind() == "named_expression" {
		return d.assign(n.First(), d.Value(n.Last()), n)
	}
	d.Effect(n, n.First())
	return d.assign(n.Last(), nil, n)
}

// text emits a string. To format the values in it runs their methods.
func (d *dialect) text(n node) *ir.Value {
	var formatted []node
	n.Walk(func(part node) bool {
		isValue := part != n && part.Slot() == "expression"
		if isValue {
			formatted = append(formatted, part)
		}
		return !isValue
	})
	if formatted == nil {
		return d.Text(n)
	}
	return d.Effect(n, formatted...)
}

// shapeOfSlice tells which bounds a slice has, as "_:" does for `s[1:]`.
func shapeOfSlice(slice node) string {
	var shape strings.Builder
	slice.Walk(func(n node) bool {
		switch {
		case n == slice:
			return true
		case n.Named():
			shape.WriteString("_")
		default:
			shape.WriteString(":")
		}
		return false
	})
	return shape.String()
}

func (d *dialect) subscript(n node) *ir.Value {
	if d.activeIndex {
		return d.Effect(n, lower.Children(n)...)
	}
	if followedByComma(d.Source.Text, n.Last()) {
		return d.Access("[,]", lower.Children(n)...)
	}
	return lower.Follow(d.Access("[]", lower.Children(n)...))
}

func (d *dialect) call(n node) *ir.Value {
	arguments := n.Field("arguments")
	call := lower.Invocation{Node: n, Receiver: n.None(), Callee: n.First(), Arguments: lower.Children(arguments)}
	if call.Callee.Kind() == "attribute" {
		call.Receiver, call.Callee = call.Callee.First(), call.Callee.Last()
	}
	if arguments.Kind() != "argument_list" {
		call.Arguments = []node{arguments}
	}
	call.Irregular = arguments.Child("keyword_argument").Exists()
	spelling := d.Spelling(call)
	if spelling == "bool" && len(call.Arguments) == 1 && d.Lookup(spelling) == nil {
		return d.Convert(call)
	}
	result := d.Invoke(call)
	d.explainCall(result, call)
	if slices.Contains(neverReturning, spelling) {
		d.Raise()
	}
	return result
}

// binary minds that libraries take `>>` and `<<` for ways to feed an object.
func (d *dialect) binary(n node) *ir.Value {
	result := d.Binary(n.First(), n.Operator().Kind(), n.Last())
	if lower.Is(n.Operator(), "<<", ">>") && result.Args[0].Type.Kind == ir.Object && result.Args[1].Op != ir.Const {
		return d.Effect(n)
	}
	return result
}

func (d *dialect) comparison(n node) *ir.Value {
	if n.First().Next() != n.Last() {
		return d.chain(n)
	}
	operator, operands := n.Operator().Kind(), d.Operands(n.First(), n.Last())
	by := d.Comparators[operator]
	switch {
	case operator == "in" || operator == "not in":
		return d.Holds(d.membership(operands[0], operands[1]), operator == "in", false)
	case by.Relation == 0:
		return d.Effect(n)
	}
	result := d.Compare(operands[0], by, operands[1])
	if by.Relation.Ordering() {
		d.MayTrapOnTypes(result)
	}
	return result
}

// chain emits comparisons such as `a < b <= c`, which stop at the first that fails.
func (d *dialect) chain(n node) *ir.Value {
	var operators []string
	n.Walk(func(part node) bool {
		if !part.Named() {
			operators = append(operators, part.Kind())
		}
		return part == n
	})
	operands := d.Operands(n.First(), n.First().Next())
	effects := d.Effects()
	for _, operand := range lower.Children(n)[2:] {
		d.Maybe(func() { operands = append(operands, d.Value(operand)) })
	}
	result := d.Trapping(d.Operate(strings.Join(operators, " "), operands...))
	result.Type.Kind = ir.Boolean
	// An effect of a later operand runs between two comparisons.
	if d.Effects() == effects {
		result.Equals = d.links(operators, operands)
	}
	return result
}
