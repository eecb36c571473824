package php

import (
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/lang/lower"
)

// A variable belongs to the whole of its function, and no function sees those of another. But `f($x)` may take it by
// reference, and keep that for later. So a variable is followed only if each mention of it is known to be a plain read
// or a plain write. Any other lives in memory, as all do outside a function.

// A use is what a mention does to a variable. Each tells less than the one before.
type use uint8

const (
	read use = iota
	written
	exposed // other code may get hold of it
)

// readers are the holders that only take the value of what stands in them.
var readers = lower.Kinds{
	"binary_expression", "unary_op_expression", "conditional_expression", "cast_expression", "clone_expression",
	"match_expression", "match_condition_list", "match_conditional_expression", "match_default_expression",
	"if_statement", "else_if_clause", "while_statement", "do_statement", "for_statement", "switch_statement",
	"case_statement", "expression_statement", "return_statement", "echo_statement", "exit_statement",
	"sequence_expression", "print_intrinsic", "throw_expression", "error_suppression_expression",
	"encapsed_string", "heredoc_body", "subscript_expression", "member_access_expression",
	"nullsafe_member_access_expression", "member_call_expression", "nullsafe_member_call_expression",
	"function_call_expression", "scoped_call_expression", "scoped_property_access_expression",
	"class_constant_access_expression", "object_creation_expression", "anonymous_function_use_clause",
	"arrow_function",
}

// useOf classifies a mention. An array is a value, so what is done to an element is done to its variable.
func (d *dialect) useOf(mention node) use {
	n, inObject := d.Bracketed(mention), false
	for isPartOf(n.Parent(), n) {
		inObject = inObject || members.Has(n.Parent())
		n = d.Bracketed(n.Parent())
	}
	own := d.useAsWhole(n)
	if own == exposed && inObject {
		// A reference to a property is none to the variable that has the object.
		return read
	}
	return own
}

// isPartOf reports whether an expression is an element or a property of another.
func isPartOf(part, whole node) bool {
	return (part.Kind() == "subscript_expression" || members.Has(part)) && part.First() == whole
}

func (d *dialect) useAsWhole(n node) use {
	holder := n.Parent()
	switch holder.Kind() {
	case "assignment_expression", "augmented_assignment_expression", "foreach_statement":
		source, target := holder.Last(), holder.First()
		if holder.Kind() == "foreach_statement" {
			source, target = holder.First(), holder.First().Next()
		}
		switch {
		case n != source:
			return written
		case !lower.Contains(target, isReference):
			return read
		}
	case "update_expression", "unset_statement", "catch_clause", "list_literal", "pair":
		return written
	case "simple_parameter", "variadic_parameter", "property_promotion_parameter":
		if !holder.Child("reference_modifier").Exists() {
			return read
		}
	case "array_element_initializer":
		return useInArray(holder.Parent())
	case "argument":
		if d.takesValues(holder.Parent().Parent()) {
			return read
		}
	default:
		if readers.Has(holder) {
			return read
		}
	}
	return exposed
}

func isReference(n node) bool { return n.Kind() == "by_ref" }

// useInArray classifies an item. The grammar may take the target of a `foreach` for an array, and a generator may yield
// by reference.
func useInArray(array node) use {
	for array.Parent().Kind() == "array_element_initializer" {
		array = array.Parent().Parent()
	}
	if array.Kind() == "array_creation_expression" && !lower.Is(array.Parent(), "foreach_statement", "pair") {
		return read
	}
	return exposed
}

// takesValues reports whether a call is known to take no argument by reference.
func (d *dialect) takesValues(call node) bool {
	name := d.builtinOf(call)
	return name == "isset" || name == "empty" || calls.Has(call) && d.isPure(call)
}

var includes = lower.Kinds{
	"include_expression", "include_once_expression", "require_expression", "require_once_expression",
}

// opensScope reports whether a node may reach any variable of its function without naming it.
func (d *dialect) opensScope(n node) bool {
	if n.Kind() == "function_call_expression" {
		return d.renamesExtract || reachesVariables(functionName(n.First()))
	}
	return includes.Has(n) || n.Kind() == "dynamic_variable_name"
}

// isShared reports whether PHP itself may set a variable, as it does `$_GET`.
func isShared(name string) bool {
	isSuperglobal := strings.HasPrefix(name, "$_") && name == strings.ToUpper(name) || name == "$GLOBALS"
	return isSuperglobal || slices.Contains([]string{"$this", "$http_response_header", "$php_errormsg"}, name)
}

// declareVariables declares those that a function mentions.
func (d *dialect) declareVariables(function node) {
	var firsts []node
	uses, open := map[string]use{}, false
	function.Walk(func(n node) bool {
		open = open || d.opensScope(n)
		if d.Names.Has(n) && !isShared(n.Text()) && !namesProperty(n) {
			before, known := uses[n.Text()]
			if !known {
				firsts = append(firsts, n)
			}
			uses[n.Text()] = max(before, d.useOf(n))
		}
		// A closure gets copies, but for the references in its `use`.
		inner := n.Parent() != function && functions.Has(n.Parent())
		return (!inner || n.Kind() == "anonymous_function_use_clause") && n.Kind() != "declaration_list"
	})
	for _, name := range firsts {
		own := uses[name.Text()]
		if open {
			own = exposed
		}
		d.declare(name, own)
	}
}

// namesProperty reports whether a name is that of a static property, as in `self::$count`.
func namesProperty(name node) bool {
	return name.Parent().Kind() == "scoped_property_access_expression" && name.Slot() == "name"
}

// declare adds a variable, given its first mention. The type of a parameter holds only until that is assigned.
func (d *dialect) declare(name node, most use) {
	holder := name.Parent()
	isParameter := holder.Parent().Kind() == "formal_parameters"
	var typ ir.Type
	// A default of null makes a type nullable.
	if holder.Kind() == "simple_parameter" && most == read && holder.Field("default_value").Kind() != "null" {
		typ = types[strings.ToLower(holder.Field("type").Text())]
	}
	b := d.Declare(name, typ)
	b.Parameter, b.Unset = isParameter, !isParameter || most != read
	if most == exposed {
		b.Escape()
	}
}

// function emits a function of any kind.
func (d *dialect) function(n node) *ir.Value {
	return d.Function(n, func() {
		d.HideOuter()
		d.declareVariables(n)
		d.Result = types.Destination(n.Field("return_type").Text())
		if body := n.Field("body"); body.IsStatement() {
			d.Statement(body)
		} else {
			d.Return(body)
		}
	})
}

// class emits the methods and the hooks of a class, a trait or an enumeration.
func (d *dialect) class(n node) {
	n.Field("body").Walk(func(member node) bool {
		if functions.Has(member) {
			d.function(member)
		}
		return !functions.Has(member)
	})
	d.Effect(n)
}

// write emits a change to a variable, an element or a property. The value may be nil.
func (d *dialect) write(target node, value *ir.Value, whole node) *ir.Value {
	root := d.Unbracket(target)
	for isPartOf(root, root.First()) {
		root, value = d.Unbracket(root.First()), nil
	}
	b := d.Lookup(root.Text())
	// A store may run a setter, and an object that loses its last variable runs its destructor.
	isFirst := b != nil && b.Declared == target && !repeats(target)
	if !isFirst {
		d.Effect(whole)
	}
	if !d.Names.Has(root) || root.Text() == "$this" {
		return nil
	}
	if root != target {
		d.AssignName(root, nil, whole)
		return nil
	}
	return d.AssignName(root, value, whole)
}

// bind emits the writes to the targets of a list, a `foreach` or an `unset`.
func (d *dialect) bind(target, whole node) {
	switch target.Kind() {
	case "list_literal", "pair", "by_ref", "array_creation_expression", "array_element_initializer", "unset_statement":
		for part := range target.Children() {
			d.bind(part, whole)
		}
	default:
		d.place(target)
		d.write(target, nil, whole)
	}
}

// place emits what has to be computed to find a target, such as its index.
func (d *dialect) place(target node) {
	if !d.Names.Has(target) {
		d.Maybe(func() { d.Value(target) })
	}
}

// repeats reports whether a node stands in a loop of its function.
func repeats(n node) bool {
	for n.Exists() && !functions.Has(n) && !loops.Has(n) {
		n = n.Parent()
	}
	return loops.Has(n)
}
