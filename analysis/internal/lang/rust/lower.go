package rust

import (
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/lang/lower"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// Lower emits an item or a construct of control, or else another expression.
func (d dialect) Lower(n node) *ir.Value {
	switch n.Kind() {
	case "source_file":
		d.body(n)
	case "block":
		if only := soleExpression(n); only.Exists() && d.Testing() {
			return d.Apply("{}", ir.Type{}, d.Value(only))
		}
		d.Labelled(labelsOf(n), func() { d.Scoped(func() { d.body(n) }) })
	case "empty_statement", "label", "attribute_item", "inner_attribute_item", "use_declaration", "struct_item",
		"enum_item", "union_item", "type_item", "associated_type", "extern_crate_declaration", "foreign_mod_item",
		"function_signature_item":
	case "else_clause", "unsafe_block", "const_block":
		d.Statement(n.Last())
	case "expression_statement":
		if inner := n.First(); strings.HasSuffix(inner.Text(), "}") && inner.Kind() != "macro_invocation" {
			d.Statement(inner)
		} else {
			d.ValueFor(inner, lower.Destination{Kind: lower.Discarded})
		}
	case "mod_item":
		if strings.HasPrefix(n.Text(), "macro_rules") {
			// A source patch has made a module of it.
			d.lendToMacro(n)
		}
		d.Scoped(func() {
			d.HideOuter()
			d.body(n.Field("body"))
		})
	case "impl_item", "trait_item":
		d.Scoped(func() {
			d.declareGenerics(n)
			d.Statements(lower.Children(n.Field("body"))...)
		})
	case "const_item", "static_item":
		if initial := n.Field("value"); initial.Exists() {
			d.Function(n, func() { d.ValueFor(initial, types.Destination(n.Field("type").Text())) })
		}
	case "macro_definition":
		d.lendToMacro(n)
	case "let_declaration":
		d.let(n)
	case "if_expression":
		return d.ifExpression(n)
	case "while_expression", "loop_expression":
		d.Loop(lower.Loop{Labels: labelsOf(n), Test: n.Field("condition"), Body: n.Field("body")})
	case "for_expression":
		d.ForEach(labelsOf(n), n.Field("value"), func() {
			d.Scoped(func() {
				d.bind(n.Field("pattern"), n.None(), nil)
				d.Statement(n.Field("body"))
			})
		}, nil)
	case "match_expression":
		d.Scoped(func() { d.match(n) })
	case "break_expression", "continue_expression":
		d.jump(n)
	case "return_expression":
		d.Return(n.First())
	default:
		return d.expression(n)
	}
	return nil
}

// lendToMacro minds that the body of a macro can assign the variables that are in force where it is defined.
func (d dialect) lendToMacro(definition node) {
	for word := range text.Identifiers(definition.Text()) {
		if b := d.Lookup(word); b != nil {
			b.Escape()
		}
	}
}

func labelsOf(n node) []string {
	if label := n.Child("label"); label.Exists() {
		return []string{label.Text()}
	}
	return nil
}

// body emits the statements and items of a block or a module. The items are in force throughout it.
func (d dialect) body(n node) {
	for item := range n.Children() {
		if lower.Is(item, "function_item", "const_item", "static_item") {
			d.declareItem(item)
		}
	}
	for statement := range n.Children() {
		if configured(statement) && d.InFunction() {
			d.Conditionally(func() { d.Statement(statement) })
		} else {
			d.Statement(statement)
		}
	}
}

func (d dialect) declareItem(item node) {
	name := item.Field("name")
	typ := types.Of(item.Field("type").Text())
	if d.DeclaredHere(name.Text()) != nil {
		// Each build has one of them.
		typ = ir.Type{}
	}
	b := d.DeclareShared(name, typ)
	b.Constant = !item.Child("mutable_specifier").Exists()
	if b.Constant {
		d.Define(b, item.Field("value"))
	}
}

// declareGenerics adds the constants among the generic parameters of an item.
func (d dialect) declareGenerics(item node) {
	for parameter := range item.Field("type_parameters").Children() {
		if parameter.Kind() == "const_parameter" {
			d.DeclareShared(parameter.Field("name"), types.Of(parameter.Field("type").Text())).Constant = true
		}
	}
}

// configured reports whether an attribute stands before a statement, so that a build may leave it out.
func configured(statement node) bool {
	return statement.Kind() != "attribute_item" && statement.Prev().Kind() == "attribute_item"
}

// ifExpression keeps what a `let` in the test binds from the `else`.
func (d dialect) ifExpression(n node) *ir.Value {
	first, second := soleExpression(n.Field("consequence")), soleExpression(n.Field("alternative").Last())
	if first.Exists() && second.Exists() && !bindsNames(n) && (d.Testing() || n.Slot() == "value" && isChoice(n)) {
		return d.Choose(n.Field("condition"), first, second)
	}
	var otherwise func()
	if rest := n.Field("alternative"); rest.Exists() {
		otherwise = func() { d.Outside(func() { d.Statement(rest) }) }
	}
	d.Scoped(func() { d.Fork(n.Field("condition"), func() { d.Statement(n.Field("consequence")) }, otherwise) })
	return nil
}

// soleExpression returns the value of a block that has nothing else.
func soleExpression(block node) node {
	if only := block.First(); block.Kind() == "block" && only == block.Last() && !only.IsStatement() {
		return only
	}
	return block.None()
}

func (d dialect) jump(n node) {
	label := n.Child("label")
	if value := n.Last(); value != label {
		d.Value(value)
	}
	if n.Kind() == "break_expression" {
		d.Break(label.Text())
	} else {
		d.Continue(label.Text())
	}
}

func (d dialect) match(n node) {
	subject := n.Field("value")
	if lower.Contains(subject, func(part node) bool { return part.Kind() == "call_expression" }) {
		// Its temporary values are dropped at the end.
		d.Cleanup()
	}
	var arms []lower.Arm
	for clause := range n.Field("body").Children() {
		head := clause.Field("pattern")
		arm := lower.Arm{Clause: clause, Guard: head.Field("condition"), Scoped: true}
		arm.Body = func() { d.Statement(clause.Field("value")) }
		pattern := head.First()
		if pattern == arm.Guard {
			pattern = n.None()
		}
		if !clause.Child("attribute_item").Exists() && !configured(clause) {
			arm.Labels = literalsOf(pattern)
		}
		if arm.Labels == nil {
			arm.Pattern, arm.Written = func() { d.bind(pattern, n.None(), nil) }, pattern
		}
		if clause.Kind() != "match_arm" {
			arm.Body = func() { d.Statement(clause) }
		}
		arms = append(arms, arm)
	}
	// One of the arms always matches.
	arms = append(arms, lower.Arm{Default: true, Body: d.Exit})
	d.Switch(n, subject, arms, func(subject, label *ir.Value) *ir.Value {
		return d.Compare(subject, d.Comparators["=="], label)
	})
}

// literalsOf returns the literals of a pattern such as `1 | 2`, or nil if it has anything else.
func literalsOf(pattern node) []node {
	if literals.Has(pattern) {
		return []node{pattern}
	}
	if pattern.Kind() != "or_pattern" || pattern.Child("_").Exists() {
		return nil
	}
	if left, right := literalsOf(pattern.First()), literalsOf(pattern.Last()); left != nil && right != nil {
		return append(left, right...)
	}
	return nil
}

func (d dialect) let(n node) {
	initial := n.Field("value")
	var value *ir.Value
	if initial.Exists() {
		value = d.ValueFor(initial, types.Destination(n.Field("type").Text()))
	}
	if otherwise := n.Field("alternative"); otherwise.Exists() {
		d.Maybe(func() {
			d.Statement(otherwise)
			d.Exit()
		})
	}
	d.bind(n.Field("pattern"), n.Field("type"), value)
}

// bind declares the names of a pattern. The type and the value are those of the whole, and may be missing.
func (d dialect) bind(pattern, written node, value *ir.Value) {
	pattern.Walk(func(n node) bool {
		switch {
		case n.Kind() == "ref_pattern" || n.Kind() == "field_pattern" && n.Child("ref").Exists():
			// It borrows from what is matched without a word there.
			d.EscapeEverything()
		case n.Kind() == "macro_invocation":
			d.macro(n, true)
			return false
		case lower.Is(n, "identifier", "shorthand_field_identifier") && !isVariant(n.Text()):
			d.bindName(n, pattern, written, value)
		}
		return n.Slot() != "type" && n.Kind() != "scoped_identifier"
	})
}

func isVariant(name string) bool { return 'A' <= name[0] && name[0] <= 'Z' }

func (d dialect) bindName(name, pattern, written node, value *ir.Value) {
	if name.Slot() == "type" {
		return
	}
	var typ ir.Type
	if name == pattern {
		typ = types.Of(written.Text())
	} else {
		value = nil
	}
	b := d.Declare(name, typ)
	holder := name.Parent()
	isMutable := func(n node) bool { return !d.Lists.Has(n) && n.Child("mutable_specifier").Exists() }
	b.Constant = !isMutable(holder) && !isMutable(holder.Parent())
	if holder.Kind() == "let_declaration" && !holder.Field("value").Exists() {
		b.Constant, b.Unset = false, true
	}
	d.Initialize(b.Variable, value, name.Span())
	if typ.Kind == ir.Object {
		// It may have a destructor.
		d.Cleanup()
	}
}

// function emits a function, a closure or an async block.
func (d dialect) function(n node) *ir.Value {
	nestedItem := n.Kind() == "function_item" && d.InFunction()
	return d.Function(n, func() {
		if nestedItem {
			d.HideOuter()
		}
		d.declareGenerics(n)
		d.Result = types.Destination(n.Field("return_type").Text())
		for parameter := range n.Field("parameters").Children() {
			switch parameter.Kind() {
			case "parameter":
				d.bind(parameter.Field("pattern"), parameter.Field("type"), nil)
			case "self_parameter", "attribute_item":
			default:
				d.bind(parameter, n.None(), nil)
			}
		}
		if body := n.Last(); body.Kind() == "block" {
			d.Statement(body)
		} else {
			d.Return(n.Field("body"))
		}
	})
}
