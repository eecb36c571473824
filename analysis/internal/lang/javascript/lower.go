package javascript

import (
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/lang/lower"
)

// Lower emits a statement, or else an expression.
func (d *dialect) Lower(n node) *ir.Value {
	switch n.Kind() {
	case "program":
		d.hoistVars(n)
		d.body(lower.Children(n))
	case "statement_block":
		d.Scoped(func() { d.body(lower.Children(n)) })
	case "empty_statement", "hash_bang_line", "import_statement", "interface_declaration", "type_alias_declaration",
		"function_signature", "ambient_declaration", "export_clause":
	case "expression_statement":
		d.Discard(n.First())
	case "else_clause", "finally_clause", "export_statement":
		d.Statements(lower.Children(n)...)
	case "lexical_declaration", "variable_declaration":
		d.declaration(n)
	case "function_declaration", "generator_function_declaration":
		d.function(n)
	case "class_declaration", "abstract_class_declaration":
		d.class(n)
	case "if_statement":
		d.If(n.Field("condition"), n.Field("consequence"), n.Field("alternative"))
	case "while_statement", "do_statement", "for_statement":
		d.Scoped(func() { d.loop(n) })
	case "for_in_statement":
		d.Scoped(func() { d.forEach(n) })
	case "switch_statement":
		d.Breakable(nil, func() { d.switchStatement(n) })
	case "labeled_statement":
		d.Labelled([]string{n.Field("label").Text()}, func() { d.Statement(n.Field("body")) })
	case "break_statement":
		d.Break(n.Field("label").Text())
	case "continue_statement":
		d.Continue(n.Field("label").Text())
	case "return_statement":
		d.Return(n.First())
	case "throw_statement":
		d.Throw(n)
	case "try_statement":
		d.Try(func() { d.Statement(n.Field("body")) }, lower.Fields(n, "handler"), nil, n.Field("finalizer"))
	case "catch_clause":
		d.Scoped(func() {
			d.declareAll(n.Field("parameter"), nil)
			d.bind(n.Field("parameter"), nil, n.Field("parameter"), true)
			d.Statement(n.Field("body"))
		})
	case "with_statement":
		d.withStatement(n)
	default:
		return d.expression(n)
	}
	return nil
}

// body emits the statements of a block, after declaring the names that all of them see.
func (d *dialect) body(statements []node) {
	d.hoistLexical(statements)
	d.Statements(statements...)
}

// labelsOf returns the labels that stand before a statement.
func labelsOf(n node) (labels []string) {
	for n = n.Parent(); n.Kind() == "labeled_statement"; n = n.Parent() {
		labels = append(labels, n.Field("label").Text())
	}
	return labels
}

func (d *dialect) loop(n node) {
	loop := lower.Loop{
		Labels:    labelsOf(n),
		Init:      lower.Fields(n, "initializer"),
		Test:      n.Field("condition"),
		Body:      n.Field("body"),
		BodyFirst: n.Kind() == "do_statement",
		Post:      lower.Fields(n, "increment"),
	}
	// One of the grammars has the test of a `for` as a statement.
	if loop.Test.IsStatement() {
		loop.Test = loop.Test.First()
	}
	d.hoistLexical(loop.Init)
	d.Loop(loop)
}

func (d *dialect) forEach(n node) {
	target, declares := n.Field("left"), n.Child("const").Exists() || n.Child("let").Exists()
	d.ForEach(labelsOf(n), n.Field("right"), func() {
		if declares {
			d.declareAll(target, func(b *lower.Binding) { b.Constant = n.Child("const").Exists() })
		}
		d.bind(target, nil, target, declares)
		d.Statement(n.Field("body"))
	}, nil)
}

func (d *dialect) switchStatement(n node) {
	var arms []lower.Arm
	var all []node
	for clause := range n.Field("body").Children() {
		statements := slices.DeleteFunc(lower.Children(clause), func(part node) bool { return part.Slot() == "value" })
		all = append(all, statements...)
		arms = append(arms, lower.Arm{
			Clause:       clause,
			Labels:       lower.Fields(clause, "value"),
			Default:      clause.Kind() != "switch_case",
			Body:         d.Run(statements),
			FallsThrough: true,
		})
	}
	// The subject lies outside the scope of the arms, so a name of both may mean either.
	d.Scoped(func() {
		d.hoistLexical(all)
		n.Field("value").Walk(func(name node) bool {
			if d.Names.Has(name) && d.DeclaredHere(name.Text()) != nil {
				d.DeclareShared(name, ir.Type{}).Volatile = true
			}
			return true
		})
		d.Switch(n, n.Field("value"), arms, func(subject, label *ir.Value) *ir.Value {
			return d.compare(subject, "===", label)
		})
	})
}

// withStatement minds that any name in the body may be a property of the object.
func (d *dialect) withStatement(n node) {
	d.Effect(n, n.Field("object"))
	d.EscapeEverything()
	d.Holding(n, func() {
		d.Scoped(func() {
			d.HideOuter()
			d.Statement(n.Field("body"))
		})
	})
}
