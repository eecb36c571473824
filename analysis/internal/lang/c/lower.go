package c

import (
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/lang/lower"
)

// Lower emits a statement, or else an expression.
func (d *dialect) Lower(n node) *ir.Value {
	switch n.Kind() {
	case "translation_unit", "declaration_list", "else_clause", "init_statement", "friend_declaration",
		"attributed_statement":
		d.Statements(lower.Children(n)...)
	case "compound_statement":
		d.Block(n)
	case "preproc_include", "preproc_def", "preproc_function_def", "preproc_call", "alias_declaration",
		"access_specifier", "attribute_declaration":
	case "expression_statement":
		d.expressionStatement(n.First())
	case "declaration", "field_declaration", "type_definition":
		return d.declaration(n)
	case "struct_specifier", "union_specifier", "class_specifier", "enum_specifier":
		d.typeSpecifier(n)
	case "function_definition":
		d.function(n)
	case "linkage_specification":
		d.Statement(n.Field("body"))
	case "namespace_definition", "template_declaration":
		d.namespace(n)
	case "using_declaration":
		d.using(n)
	case "static_assert_declaration":
		d.Assert(n)
	case "if_statement":
		d.Scoped(func() { d.If(d.header(n), n.Field("consequence"), n.Field("alternative")) })
	case "while_statement", "do_statement", "for_statement":
		d.Scoped(func() { d.loop(n) })
	case "for_range_loop":
		d.Scoped(func() { d.rangeLoop(n) })
	case "switch_statement":
		d.Scoped(func() { d.Breakable(nil, func() { d.switchStatement(n) }) })
	case "labeled_statement":
		d.Label(n.Field("label").Text())
		d.Statements(statementsOf(n)...)
	case "case_statement":
		// It stands deeper in its switch than the others.
		d.Entrance()
		d.Statements(statementsOf(n)...)
	case "break_statement":
		d.Break("")
	case "continue_statement":
		d.Continue("")
	case "goto_statement":
		d.Goto(n.Field("label").Text())
	case "return_statement":
		d.Return(n.First())
	case "throw_statement", "co_return_statement":
		d.Throw(n)
	case "try_statement":
		d.tryStatement(n)
	case "catch_clause":
		d.Scoped(func() {
			d.parameters(n.Field("parameters"))
			d.Statement(n.Field("body"))
		})
	default:
		if directives.Has(n) {
			d.directive(n)
			return nil
		}
		return d.expression(n)
	}
	return nil
}

func (d *dialect) expressionStatement(expr node) {
	switch {
	case !expr.Exists():
	case d.Names.Has(expr):
		d.expand(expr)
	default:
		d.Discard(expr)
	}
}

// directive emits the branches of an `#if`. The build conditions have a front end of their own.
func (d *dialect) directive(n node) {
	d.Conditionally(func() { d.Statements(statementsOf(n)...) })
	d.Statement(n.Field("alternative"))
}

// header emits what stands before the test of a statement, and returns the test.
func (d *dialect) header(n node) node {
	test := n.Field("condition")
	if test.Kind() != "condition_clause" {
		return test
	}
	d.Statement(test.Field("initializer"))
	return test.Field("value")
}

func (d *dialect) loop(n node) {
	d.Loop(lower.Loop{
		Init:      lower.Fields(n, "initializer"),
		Test:      d.header(n),
		Body:      n.Field("body"),
		BodyFirst: n.Kind() == "do_statement",
		Post:      lower.Fields(n, "update"),
	})
}

func (d *dialect) rangeLoop(n node) {
	d.Statement(n.Field("initializer"))
	d.ForEach(nil, n.Field("right"), func() {
		d.Scoped(func() {
			d.declarator(n, n.Field("declarator"), true)
			d.Statement(n.Field("body"))
		})
	}, nil)
}

// statementsOf returns the statements under a case, a label or a directive.
func statementsOf(n node) []node {
	return slices.DeleteFunc(lower.Children(n), func(part node) bool { return part.Slot() != "" })
}

func (d *dialect) switchStatement(n node) {
	// What stands before the first case gets an arm that nothing leads to.
	arms, bodies := []lower.Arm{{FallsThrough: true}}, [][]node{nil}
	for item := range n.Field("body").Children() {
		if item.Kind() == "case_statement" {
			labels := lower.Fields(item, "value")
			arms = append(arms, lower.Arm{Clause: item, Labels: labels, Default: len(labels) == 0, FallsThrough: true})
			bodies = append(bodies, statementsOf(item))
		} else {
			bodies[len(bodies)-1] = append(bodies[len(bodies)-1], item)
		}
	}
	for i, statements := range bodies {
		arms[i].Body = d.Run(statements)
	}
	d.Switch(n, d.header(n), arms, func(subject, label *ir.Value) *ir.Value { return d.compare(subject, "==", label) })
}

func (d *dialect) tryStatement(n node) {
	handlers := slices.DeleteFunc(lower.Children(n), func(part node) bool { return part.Kind() != "catch_clause" })
	d.Try(func() {
		d.initializers(n)
		d.Statement(n.Field("body"))
	}, handlers, nil, n.None())
}
