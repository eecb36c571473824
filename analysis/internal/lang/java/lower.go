package java

import (
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/lang/lower"
)

// yieldLabel is that of every switch expression. It is a keyword, so no statement has it.
const yieldLabel = "yield"

// Lower emits a statement, or else an expression.
func (d *dialect) Lower(n node) *ir.Value {
	switch n.Kind() {
	case "program", "finally_clause", "enum_body_declarations":
		d.Statements(lower.Children(n)...)
	case "block", "constructor_body":
		d.Block(n)
	case "package_declaration", "import_declaration", "module_declaration", "annotation_type_element_declaration":
	case "expression_statement":
		d.ValueFor(n.First(), lower.Destination{Kind: lower.Discarded})
	case "local_variable_declaration", "field_declaration", "constant_declaration":
		d.declaration(n)
	case "class_declaration", "interface_declaration", "enum_declaration", "record_declaration",
		"annotation_type_declaration":
		d.class(n.Field("body"), n.Field("parameters"))
	case "enum_constant":
		d.creation(n)
	case "method_declaration", "constructor_declaration", "compact_constructor_declaration", "static_initializer":
		d.function(n)
	case "if_statement":
		d.If(n.Field("condition"), n.Field("consequence"), n.Field("alternative"))
	case "while_statement", "do_statement", "for_statement":
		d.loop(n)
	case "enhanced_for_statement":
		d.ForEach(labelsOf(n), n.Field("value"), func() {
			d.Scoped(func() {
				d.Initialize(d.declare(n, n).Variable, nil, n.Field("name").Span())
				d.Statement(n.Field("body"))
			})
		}, nil)
	case "labeled_statement":
		d.Labelled([]string{n.First().Text()}, func() { d.Statement(n.First().Next()) })
	case "break_statement":
		d.Break(n.First().Text())
	case "continue_statement":
		d.Continue(n.First().Text())
	case "yield_statement":
		d.Value(n.First())
		d.Break(yieldLabel)
	case "return_statement":
		d.Return(n.First())
	case "throw_statement":
		d.Throw(n)
	case "assert_statement":
		d.Assert(n)
	case "synchronized_statement":
		d.Value(n.First())
		d.Holding(n, func() { d.Statement(n.Field("body")) })
	case "try_statement", "try_with_resources_statement":
		d.tryStatement(n)
	case "catch_clause":
		d.Scoped(func() {
			d.Declare(n.First().Field("name"), ir.Type{})
			d.Statement(n.Field("body"))
		})
	case "switch_expression":
		d.switchOn(n)
	default:
		return d.expression(n)
	}
	return nil
}

// labelsOf returns the labels that stand before a statement.
func labelsOf(n node) (labels []string) {
	for n = n.Parent(); n.Kind() == "labeled_statement"; n = n.Parent() {
		labels = append(labels, n.First().Text())
	}
	return labels
}

func (d *dialect) loop(n node) {
	test := n.Field("condition")
	d.Loop(lower.Loop{
		Labels:    labelsOf(n),
		Init:      lower.Fields(n, "init"),
		Test:      test,
		Body:      n.Field("body"),
		BodyFirst: n.Kind() == "do_statement",
		Post:      lower.Fields(n, "update"),
	})
	// What a pattern in the test binds may be in force after the loop.
	test.Walk(func(part node) bool {
		if part.Kind() == "instanceof_expression" {
			d.bindPattern(part)
		}
		return true
	})
}

func (d *dialect) tryStatement(n node) {
	body := func() { d.Statement(n.Field("body")) }
	if resources := n.Field("resources"); resources.Exists() {
		block := body
		body = func() {
			d.Scoped(func() {
				for resource := range resources.Children() {
					d.resource(resource)
				}
				d.Holding(resources, block)
			})
		}
	}
	handlers := slices.DeleteFunc(lower.Children(n), func(part node) bool { return part.Kind() != "catch_clause" })
	d.Try(body, handlers, nil, n.Child("finally_clause"))
}

func (d *dialect) resource(n node) {
	if !n.Field("name").Exists() {
		d.Value(n.First())
		return
	}
	initial := d.Value(n.Field("value"))
	d.Initialize(d.declare(n, n).Variable, initial, n.Span())
}

// switchOn emits a switch, which the grammar calls an expression even where it is a statement.
func (d *dialect) switchOn(n node) {
	var arms []lower.Arm
	for clause := range n.Field("body").Children() {
		arm := lower.Arm{Clause: clause, FallsThrough: clause.Kind() != "switch_rule"}
		var statements []node
		for part := range clause.Children() {
			if part.Kind() == "switch_label" {
				d.readLabel(&arm, part)
			} else {
				statements = append(statements, part)
			}
		}
		arm.Body = d.Run(statements)
		arms = append(arms, arm)
	}
	// Strings match by their text, which == does not ask. A label of an enum is no variable.
	equal := func(subject, label *ir.Value) *ir.Value {
		if label.Op != ir.Const || label.Constant == nil {
			return d.Fresh(n.Field("condition").Span())
		}
		return d.Compare(subject, d.Comparators["=="], label)
	}
	emit := func() { d.Scoped(func() { d.Switch(n, n.Field("condition"), arms, equal) }) }
	holder := n.Parent()
	listed := d.Lists.Has(holder) || lower.Is(holder, "switch_block_statement_group", "labeled_statement")
	if listed || slices.Contains([]string{"body", "consequence", "alternative"}, n.Slot()) && holder.IsStatement() {
		d.Breakable(nil, emit)
	} else {
		d.Breakable([]string{yieldLabel}, emit)
	}
}

func (d *dialect) readLabel(arm *lower.Arm, label node) {
	arm.Default = arm.Default || label.Child("default").Exists()
	for part := range label.Children() {
		switch {
		case part.Kind() == "guard":
			arm.Guard = part.First()
		case part.Kind() == "pattern":
			arm.Pattern, arm.Written = func() { d.bindPattern(part) }, part
		case part.Text() == "default":
			arm.Default = true
		default:
			arm.Labels = append(arm.Labels, part)
		}
	}
}

// bindPattern emits the names of a pattern. Where those are in force depends on the flow of control, so each may still
// mean a field. To take a record apart calls its methods.
func (d *dialect) bindPattern(pattern node) {
	pattern.Walk(func(n node) bool {
		if n != pattern && n.Slot() == "left" {
			return false // that is the subject
		}
		if d.Names.Has(n) {
			shadows := d.Lookup(n.Text()) != nil
			b := d.DeclareShared(n, ir.Type{})
			b.Volatile = shadows
			d.Assign(b.Variable, nil, pattern.Span())
		}
		return true
	})
}

// declare adds the name of a declarator, given the node that has its type.
func (d *dialect) declare(declaration, declarator node) *lower.Binding {
	var typ ir.Type
	if !declarator.Field("dimensions").Exists() && declaration.Kind() != "spread_parameter" {
		typ = types.Of(declaration.Field("type").Text())
	}
	b := d.Declare(declarator.Field("name"), typ)
	b.Constant, b.Written = declaresConstant(declaration), declaration.Field("type").Text()
	if declarator.Field("dimensions").Exists() || declaration.Kind() == "spread_parameter" {
		b.Written += "[]"
	}
	return b
}

func (d *dialect) declaration(n node) {
	for _, declarator := range lower.Fields(n, "declarator") {
		initial := declarator.Field("value")
		to := types.Destination(n.Field("type").Text())
		if n.Kind() != "local_variable_declaration" {
			// The class has declared the field already.
			if initial.Exists() {
				d.ValueFor(initial, to)
			}
			continue
		}
		b := d.declare(n, declarator)
		var value *ir.Value
		if initial.Exists() {
			value = d.ValueFor(initial, to)
		}
		// The compiler refuses to read it where it may have no value.
		b.Unset = !initial.Exists()
		if write := d.Initialize(b.Variable, value, declarator.Span()); b.Written == "var" && value != nil {
			write.Meaning = ir.Copy
		}
	}
}

// class emits the body of a class, given the components of a record, which need not exist.
func (d *dialect) class(body, components node) {
	d.Class(func() {
		d.parameters(components)
		members := append(lower.Children(body), lower.Children(body.Child("enum_body_declarations"))...)
		for _, member := range members {
			for _, declarator := range lower.Fields(member, "declarator") {
				if b := d.declare(member, declarator); b.Constant {
					d.Define(b, declarator.Field("value"))
				}
			}
		}
		for member := range body.Children() {
			if d.Functions.Has(member) || member.Kind() != "block" && !d.InFunction() {
				d.Statement(member)
			} else {
				// It runs when an object is made, and not where it stands.
				d.Function(member, func() { d.Statement(member) })
			}
		}
	})
}

func (d *dialect) parameters(list node) {
	if d.Names.Has(list) {
		d.Declare(list, ir.Type{})
	}
	for parameter := range list.Children() {
		switch parameter.Kind() {
		case "identifier":
			d.Declare(parameter, ir.Type{})
		case "formal_parameter":
			d.declare(parameter, parameter)
		case "spread_parameter":
			d.declare(parameter, parameter.Child("variable_declarator"))
		}
	}
}

func (d *dialect) function(n node) *ir.Value {
	return d.Function(n, func() {
		d.Result = types.Destination(n.Field("type").Text())
		d.parameters(n.Field("parameters"))
		switch body := n.Field("body"); {
		case n.Kind() == "static_initializer":
			d.Statement(n.Last())
		case n.Kind() == "lambda_expression" && body.Kind() != "block":
			d.Return(body)
		default:
			d.Statement(body)
		}
	})
}
