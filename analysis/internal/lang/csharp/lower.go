package csharp

import (
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/lang/lower"
)

// Lower emits a statement, or else an expression.
func (d *dialect) Lower(n node) *ir.Value {
	switch n.Kind() {
	case "compilation_unit", "global_statement", "finally_clause", "checked_statement", "unsafe_statement":
		d.Statements(lower.Children(n)...)
	case "block":
		d.Block(n)
	case "empty_statement", "using_directive", "extern_alias_directive", "file_scoped_namespace_declaration",
		"attribute_list", "global_attribute", "enum_declaration", "delegate_declaration":
	case "namespace_declaration":
		d.Statements(lower.Children(n.Field("body"))...)
	case "class_declaration", "struct_declaration", "record_declaration", "interface_declaration":
		d.class(n)
	case "expression_statement":
		d.Discard(n.First())
	case "local_declaration_statement", "field_declaration", "event_field_declaration":
		d.Statement(n.Child("variable_declaration"))
		if n.Child("using").Exists() {
			d.Cleanup()
		}
	case "variable_declaration":
		d.declaration(n)
	case "if_statement":
		d.If(n.Field("condition"), n.Field("consequence"), n.Field("alternative"))
	case "while_statement", "do_statement", "for_statement":
		d.Loop(lower.Loop{
			Init:      lower.Fields(n, "initializer"),
			Test:      n.Field("condition"),
			Body:      n.Field("body"),
			BodyFirst: n.Kind() == "do_statement",
			Post:      lower.Fields(n, "update"),
		})
	case "foreach_statement":
		d.ForEach(nil, n.Field("right"), func() { d.Scoped(func() { d.turn(n) }) }, nil)
	case "switch_statement":
		d.Scoped(func() { d.Breakable(nil, func() { d.switchStatement(n) }) })
	case "labeled_statement":
		d.Label(n.First().Text())
		d.Statement(n.Last())
	case "goto_statement":
		d.gotoStatement(n)
	case "break_statement":
		d.Break("")
	case "continue_statement":
		d.Continue("")
	case "return_statement":
		d.Return(n.First())
	case "throw_statement":
		d.Throw(n)
	case "yield_statement":
		d.Effect(n, lower.Children(n)...)
		if n.Child("break").Exists() {
			d.Exit()
		}
	case "using_statement", "lock_statement", "fixed_statement":
		d.Scoped(func() {
			d.Statement(n.First())
			d.Holding(n, func() { d.Statement(n.Last()) })
		})
	case "try_statement":
		handlers := slices.DeleteFunc(lower.Children(n), func(part node) bool { return part.Kind() != "catch_clause" })
		d.Try(func() { d.Statement(n.Field("body")) }, handlers, nil, n.Child("finally_clause"))
	case "catch_clause":
		d.Scoped(func() { d.catchClause(n) })
	default:
		if directives.Has(n) {
			return d.directive(n)
		}
		return d.expression(n)
	}
	return nil
}

// directive emits the branches of an `#if`, which may also stand for an expression.
func (d *dialect) directive(n node) *ir.Value {
	code := slices.DeleteFunc(lower.Children(n), func(part node) bool { return part.Slot() != "" })
	d.Conditionally(func() { d.Statements(code...) })
	d.Statement(n.Field("alternative"))
	return nil
}

// turn emits one turn of a foreach.
func (d *dialect) turn(loop node) {
	if item := loop.Field("left"); d.Names.Has(item) {
		d.Initialize(d.declare(item, loop.Field("type")).Variable, nil, item.Span())
	} else {
		d.bindAll(item)
	}
	d.Statement(loop.Field("body"))
}

func goesToArm(n node) bool {
	return n.Kind() == "goto_statement" && (n.Child("case").Exists() || n.Child("default").Exists())
}

func (d *dialect) gotoStatement(n node) {
	if goesToArm(n) {
		// Each arm of its switch is an entrance.
		d.Exit()
		return
	}
	d.Goto(n.First().Text())
}

func (d *dialect) catchClause(n node) {
	if name := n.Child("catch_declaration").Field("name"); name.Exists() {
		d.Declare(name, ir.Type{})
	}
	if filter := n.Child("catch_filter_clause"); filter.Exists() {
		// A filter runs before the finally blocks within the `try`, and also if a later handler is the one.
		d.EscapeNames(filter)
		d.ValueFor(filter.First(), lower.Destination{Kind: lower.Tested})
	}
	d.Statement(n.Field("body"))
}

func (d *dialect) switchStatement(n node) {
	jumpsToArms := lower.Contains(n, goesToArm)
	var arms []lower.Arm
	for section := range n.Field("body").Children() {
		if section.Kind() != "switch_section" {
			// It is a directive, with arms of its own.
			arms = append(arms, lower.Arm{Pattern: func() {}, Body: func() { d.Unknown(section) }, FallsThrough: true})
			continue
		}
		arm, statements := d.arm(section)
		arm.Default, arm.FallsThrough = section.Child("default").Exists(), true
		arm.Body, arm.Scoped = d.Run(statements), arm.Pattern != nil
		if jumpsToArms && arm.Body != nil {
			arm.Body = func() {
				d.Entrance()
				d.Statements(statements...)
			}
		}
		arms = append(arms, arm)
	}
	d.Switch(n, n.Field("value"), arms, d.matches)
}

func (d *dialect) switchExpression(n node) *ir.Value {
	var arms []lower.Arm
	for _, clause := range lower.Children(n)[1:] {
		arm, _ := d.arm(clause)
		arm.Scoped, arm.Body = true, func() { d.Value(clause.Last()) }
		arms = append(arms, arm)
	}
	d.Switch(n, n.First(), arms, d.matches)
	return nil
}

// arm reads the pattern and the guard of a section or of an arm, and returns what follows them.
func (d *dialect) arm(clause node) (arm lower.Arm, rest []node) {
	arm.Clause, rest = clause, lower.Children(clause)
	if !clause.Child("default").Exists() && len(rest) > 0 {
		pattern := rest[0]
		rest = rest[1:]
		arm.Labels = literalsOf(pattern)
		if arm.Labels == nil {
			arm.Pattern, arm.Written = func() { d.bindAll(pattern) }, pattern
		}
	}
	if len(rest) > 0 && rest[0].Kind() == "when_clause" {
		arm.Guard = rest[0].First()
		rest = rest[1:]
	}
	return arm, rest
}

// literalsOf returns the literals of a pattern such as `1 or 2`, or nil if it has anything else.
func literalsOf(pattern node) []node {
	switch pattern.Kind() {
	case "integer_literal", "character_literal", "string_literal":
		return []node{pattern}
	case "prefix_unary_expression":
		if pattern.Operator().Kind() == "-" && pattern.First().Kind() == "integer_literal" {
			return []node{pattern}
		}
	case "constant_pattern":
		return literalsOf(pattern.First())
	case "or_pattern":
		if left, right := literalsOf(pattern.First()), literalsOf(pattern.Last()); left != nil && right != nil {
			return append(left, right...)
		}
	}
	return nil
}

// matches emits the test of a literal pattern. It is == only for the built-in types.
func (d *dialect) matches(subject, label *ir.Value) *ir.Value {
	if subject.Type.Kind == ir.Object && label.Type.Kind == ir.String {
		return d.Compare(subject, is, label)
	}
	return d.Compare(subject, d.Comparators["=="], label)
}
