package javascript

import (
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/lang/lower"
)

// A name is in force throughout its block, or with `var` throughout its function. So it is declared before the first
// statement there, and its declaration only gives it a value.

var patternLists = lower.Kinds{"object_pattern", "array_pattern", "rest_pattern", "formal_parameters"}

// eachTarget visits the names and members that a pattern assigns. Evaluate, which may be nil, gets its defaults and
// computed keys.
func eachTarget(pattern node, visit, evaluate func(node)) {
	other := pattern.None()
	switch pattern.Kind() {
	case "":
	case "pair_pattern":
		eachTarget(pattern.Field("value"), visit, evaluate)
		other = pattern.Child("computed_property_name")
	case "assignment_pattern", "object_assignment_pattern":
		eachTarget(pattern.Field("left"), visit, evaluate)
		other = pattern.Field("right")
	case "required_parameter", "optional_parameter":
		eachTarget(pattern.Field("pattern"), visit, evaluate)
		other = pattern.Field("value")
	default:
		if !patternLists.Has(pattern) {
			visit(pattern)
			break
		}
		for part := range pattern.Children() {
			eachTarget(part, visit, evaluate)
		}
	}
	if other.Exists() && evaluate != nil {
		evaluate(other)
	}
}

// declaredType returns the type of a variable, a parameter or a field. One that may be missing has none.
func declaredType(declaration node) ir.Type {
	if declaration.Child("?").Exists() || lower.Is(declaration.Field("value"), "null", "undefined") {
		return ir.Type{}
	}
	return types.Of(writtenType(declaration, "type"))
}

func writtenType(declaration node, field string) string {
	return strings.TrimSpace(strings.TrimPrefix(declaration.Field(field).Text(), ":"))
}

// declareAll declares the names of a pattern. Adjust may be nil.
func (d *dialect) declareAll(pattern node, adjust func(*lower.Binding)) {
	eachTarget(pattern, func(name node) {
		if !d.Names.Has(name) || d.DeclaredHere(name.Text()) != nil {
			return
		}
		b := d.Declare(name, declaredType(name.Parent()))
		if adjust != nil {
			adjust(b)
		}
	}, nil)
}

// hoistVars declares the names after `var` anywhere in the body of a function.
func (d *dialect) hoistVars(body node) {
	body.Walk(func(n node) bool {
		switch {
		case n.Kind() == "variable_declarator" && n.Parent().Kind() == "variable_declaration":
			d.declareAll(n.Field("name"), nil)
		case n.Kind() == "for_in_statement" && n.Child("var").Exists():
			d.declareAll(n.Field("left"), nil)
		}
		return n == body || !functions.Has(n)
	})
}

// hoistLexical declares the names that some statements add to their block.
func (d *dialect) hoistLexical(statements []node) {
	for _, n := range statements {
		if n.Kind() == "export_statement" {
			n = n.Field("declaration")
		}
		switch n.Kind() {
		case "lexical_declaration":
			for declarator := range n.Children() {
				d.declareAll(declarator.Field("name"), func(b *lower.Binding) {
					b.Constant = n.Child("const").Exists() && !isReactive(declarator.Field("value"))
					b.Unset = d.InFunction() && !declarator.Field("value").Exists()
				})
			}
		case "function_declaration", "generator_function_declaration", "class_declaration",
			"abstract_class_declaration", "enum_declaration":
			// Outside strict mode, a function in a block is also assigned to a variable of the function around it.
			d.Escape(n.Field("name"))
			d.DeclareShared(n.Field("name"), ir.Type{})
		case "import_statement":
			d.declareImports(n)
		}
	}
}

func (d *dialect) declareImports(statement node) {
	statement.Walk(func(n node) bool {
		if n.Kind() == "identifier" && (n.Slot() != "name" || !n.Next().Exists()) {
			d.DeclareShared(n, ir.Type{}).Reach = d.Tree.Root().Span()
		}
		return true
	})
}

func (d *dialect) declaration(n node) {
	lexical := n.Kind() == "lexical_declaration"
	for declarator := range n.Children() {
		name, initial := declarator.Field("name"), declarator.Field("value")
		if lexical {
			// It is not hoisted yet if it stands in a place that was not understood.
			d.declareAll(name, nil)
		}
		switch {
		case declarator.Kind() != "variable_declarator":
			d.Unknown(declarator)
		case isReactive(initial):
			// It changes with whatever it is computed from.
			d.EscapeEverything()
			d.Value(initial)
			d.bind(name, nil, declarator, lexical)
		case initial.Exists():
			d.bind(name, d.ValueFor(initial, types.Destination(writtenType(declarator, "type"))), declarator, lexical)
			if b := d.DeclaredHere(name.Text()); b != nil && b.Constant && !d.InFunction() {
				d.Define(b, initial)
			}
		case lexical && !declarator.Child("!").Exists():
			d.bind(name, d.Const("undefined", ir.Type{}, nil).OfSorts(ir.Undefined), declarator, true)
		case lexical:
			d.bind(name, nil, declarator, true)
		}
	}
}

// reactiveMacros are those by which the compilers of Svelte and Vue turn a variable into a getter, even a constant.
var reactiveMacros = []string{
	"$derived", "$derived.by", "$props", "defineProps", "withDefaults", "$ref", "$computed", "$toRef",
}

// isReactive reports whether the initial value of a variable is a call of one of those.
func isReactive(initial node) bool {
	for erasedCasts.Has(initial) {
		initial = initial.First()
	}
	return initial.Kind() == "call_expression" && slices.Contains(reactiveMacros, initial.First().Text())
}

// bind emits the writes to a name or to the targets of a pattern. The value may be nil.
func (d *dialect) bind(pattern node, value *ir.Value, whole node, initializes bool) (last *ir.Value) {
	if !d.Names.Has(pattern) {
		// To destructure runs getters and iterators.
		value = nil
		d.Effect(whole)
	}
	eachTarget(pattern, func(target node) {
		switch b := d.Lookup(target.Text()); {
		case !d.Names.Has(target):
			d.assignOther(target, whole)
		case initializes && b != nil:
			last = d.Initialize(b.Variable, value, whole.Span())
		default:
			last = d.AssignName(target, value, whole)
		}
	}, func(fallback node) { d.Maybe(func() { d.Effect(fallback, fallback) }) })
	if !d.Names.Has(pattern) {
		return nil
	}
	return last
}

// assignOther emits the write to a target that is no plain name, such as a member or `(x as T)`.
func (d *dialect) assignOther(target, whole node) {
	if !lower.Is(target, "member_expression", "subscript_expression", "this") {
		d.EscapeNames(target)
	}
	d.Effect(whole, target)
}

// function emits a function of any kind.
func (d *dialect) function(n node) *ir.Value {
	if key := n.Child("computed_property_name"); key.Exists() {
		d.Value(key)
	}
	return d.Function(n, func() {
		parameters, body := n.Field("parameters"), n.Field("body")
		if n.Field("parameter").Exists() {
			parameters = n.Field("parameter")
		}
		d.Result = types.Destination(writtenType(n, "return_type"))
		d.declareAll(parameters, func(b *lower.Binding) { b.Parameter = true })
		eachTarget(parameters, func(node) {}, func(fallback node) { d.Maybe(func() { d.Effect(fallback, fallback) }) })
		d.hoistVars(body)
		if lower.Is(n, "function_expression", "generator_function") {
			d.declareAll(n.Field("name"), nil)
		}
		if body.Kind() == "statement_block" {
			d.Statement(body)
		} else {
			d.Return(body)
		}
	})
}

// class emits a class. The initializer of a field is a function, which runs for each new object.
func (d *dialect) class(n node) *ir.Value {
	d.Scoped(func() {
		if name := n.Field("name"); name.Exists() && n.Kind() == "class" {
			d.DeclareShared(name, ir.Type{})
		}
		if heritage := n.Child("class_heritage"); heritage.Exists() {
			d.Unknown(heritage)
		}
		for member := range n.Field("body").Children() {
			switch member.Kind() {
			case "method_definition", "class_static_block":
				d.function(member)
			case "field_definition", "public_field_definition":
				d.field(member)
			case "method_signature", "abstract_method_signature", "index_signature":
			default:
				d.Unknown(member)
			}
		}
	})
	return d.Effect(n)
}

func (d *dialect) field(n node) {
	for part := range n.Children() {
		if lower.Is(part, "computed_property_name", "decorator") {
			d.Value(part)
		}
	}
	if initial := n.Field("value"); initial.Exists() {
		d.Function(n, func() { d.ValueFor(initial, types.Destination(writtenType(n, "type"))) })
	}
}
