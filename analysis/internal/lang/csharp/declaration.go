package csharp

import (
	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/lang/lower"
)

// declare adds a local variable or a member, given its type, which need not exist.
func (d *dialect) declare(name, written node) *lower.Binding {
	if written.Kind() == "ref_type" {
		return d.DeclareShared(name, types.Of(written.Field("type").Text()))
	}
	b := d.Declare(name, types.Of(written.Text()))
	b.Written = written.Text()
	return b
}

func (d *dialect) declaration(n node) {
	written, isLocal := n.Field("type"), !lower.Is(n.Parent(), "field_declaration", "event_field_declaration")
	for declarator := range n.Children() {
		if declarator.Kind() != "variable_declarator" {
			continue
		}
		name, initial := declarator.Field("name"), n.None()
		if declarator.Child("=").Exists() {
			initial = declarator.Last()
		}
		var b *lower.Binding
		if isLocal && name.Exists() {
			b = d.declare(name, written)
			b.Constant, b.Unset = hasModifier(n.Parent(), "const"), !initial.Exists()
		}
		var value *ir.Value
		if initial.Exists() {
			value = d.ValueFor(initial, types.Destination(written.Text()))
		}
		switch {
		case b != nil:
			if write := d.Initialize(b.Variable, value, declarator.Span()); b.Written == "var" && value != nil {
				write.Meaning = ir.Copy
			}
		case isLocal:
			d.bindAll(declarator.First())
		}
	}
}

// bindAll emits a pattern or a deconstruction, which may run getters, and declares the names that it binds. Those may
// be in force up to the end of the block around the statement.
func (d *dialect) bindAll(pattern node) *ir.Value {
	pattern.Walk(func(n node) bool {
		binds := n.Slot() == "name" || n.Parent().Kind() == "parenthesized_variable_designation"
		if d.Names.Has(n) && binds && !lower.Is(n.Parent(), "member_access_expression", "qualified_name") {
			shadows := d.Lookup(n.Text()) != nil && d.DeclaredHere(n.Text()) == nil
			b := d.Declare(n, types.Of(n.Parent().Field("type").Text()))
			if shadows {
				// After its own statement the name may mean the member again.
				b.Type, b.Volatile = ir.Type{}, true
			}
			d.Assign(b.Variable, nil, pattern.Span())
		}
		return true
	})
	return d.Effect(pattern)
}

func (d *dialect) class(n node) {
	body := n.Field("body")
	d.Class(func() {
		d.parameters(n.Child("parameter_list"))
		for member := range body.Children() {
			for declarator := range member.Child("variable_declaration").Children() {
				if name := declarator.Field("name"); declarator.Kind() == "variable_declarator" && name.Exists() {
					b := d.declare(name, declarator.Parent().Field("type"))
					b.Constant = hasModifier(member, "const")
					if b.Constant {
						d.Define(b, declarator.Last())
					}
				}
			}
		}
		d.Statements(lower.Children(body)...)
	})
}

func (d *dialect) parameters(list node) {
	if d.Names.Has(list) {
		d.Declare(list, ir.Type{})
	}
	for parameter := range list.Children() {
		name, written := parameter.Field("name"), parameter.Field("type")
		switch {
		case d.Names.Has(parameter):
			// The grammar has the parts of a `params` directly in the list.
			d.Declare(parameter, ir.Type{})
		case parameter.Kind() != "parameter" || !name.Exists():
		case hasModifier(parameter, "ref", "out", "in"):
			d.DeclareShared(name, types.Of(written.Text()))
		default:
			d.declare(name, written).Parameter = true
		}
	}
}

// function emits a function of any kind, or a property with its accessors.
func (d *dialect) function(n node) *ir.Value {
	return d.Function(n, func() {
		d.Result = types.Destination(resultType(n).Text())
		d.parameters(n.Field("parameters"))
		if n.Kind() == "accessor_declaration" && !n.Child("get").Exists() {
			d.DeclareImplicit("value")
		}
		for part := range n.Children() {
			switch {
			case part.Kind() == "accessor_list":
				d.Statements(lower.Children(part)...)
			case part.Kind() == "constructor_initializer":
				d.Effect(part, lower.Children(part.Child("argument_list"))...)
			case part.Kind() == "block":
				d.Statement(part)
			case part.Kind() == "arrow_expression_clause":
				d.Return(part.First())
			case part.Slot() == "body" || part.Slot() == "value":
				d.Return(part)
			}
		}
	})
}

func resultType(function node) node {
	if function.Kind() == "accessor_declaration" {
		function = function.Parent().Parent()
	}
	if written := function.Field("returns"); written.Exists() {
		return written
	}
	return function.Field("type")
}
