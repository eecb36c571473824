package php

import (
	"slices"
	"strconv"

	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/lang/lower"
)

// Lower emits a statement, or else an expression.
func (d *dialect) Lower(n node) *ir.Value {
	switch n.Kind() {
	case "program", "compound_statement", "colon_block", "else_clause":
		d.Statements(lower.Children(n)...)
	case "text", "php_tag", "empty_statement", "namespace_use_declaration", "interface_declaration":
	case "namespace_definition", "finally_clause":
		d.Statement(n.Field("body"))
	case "expression_statement":
		d.Discard(n.First())
	case "echo_statement":
		d.Effect(n, n.First())
	case "exit_statement":
		d.Throw(n)
	case "unset_statement":
		d.bind(n, n)
	case "function_definition":
		d.function(n)
	case "class_declaration", "trait_declaration", "enum_declaration":
		d.class(n)
	case "if_statement", "else_if_clause":
		d.If(n.Field("condition"), n.Field("body"), alternativeOf(n))
	case "while_statement", "do_statement", "for_statement":
		d.loop(n)
	case "foreach_statement":
		d.ForEach(labelsOf(n), n.First(), func() {
			d.bind(n.First().Next(), n.First().Next())
			d.Statement(n.Field("body"))
		}, nil)
	case "switch_statement":
		d.Breakable(labelsOf(n), func() { d.switchStatement(n) })
	case "break_statement", "continue_statement":
		d.jump(n)
	case "named_label_statement":
		d.Label(n.First().Text())
	case "goto_statement":
		d.Goto(n.First().Text())
	case "return_statement":
		d.Return(n.First())
	case "try_statement":
		handlers := slices.DeleteFunc(lower.Children(n), func(part node) bool { return part.Kind() != "catch_clause" })
		d.Try(func() { d.Statement(n.Field("body")) }, handlers, nil, n.Child("finally_clause"))
	case "catch_clause":
		d.write(n.Field("name"), nil, n.Field("type"))
		d.Statement(n.Field("body"))
	default:
		return d.expression(n)
	}
	return nil
}

// labelsOf names a loop or a switch by its place, for a jump that leaves several.
func labelsOf(n node) []string { return []string{strconv.Itoa(n.Span().Start)} }

// jump emits `break` or `continue`, which may count the loops to leave. A switch is one of those, and has no next turn.
func (d *dialect) jump(n node) {
	levels := 1
	if count := d.Unbracket(n.First()); count.Exists() {
		levels, _ = strconv.Atoi(count.Text())
	}
	target := n
	for target.Exists() && levels > 0 {
		target = target.Parent()
		if loops.Has(target) || target.Kind() == "switch_statement" {
			levels--
		}
	}
	if label := labelsOf(target)[0]; n.Kind() == "continue_statement" && loops.Has(target) {
		d.Continue(label)
	} else {
		d.Break(label)
	}
}

func (d *dialect) loop(n node) {
	loop := ir.Loop{
		Labels:    labelsOf(n),
		BodyFirst: n.Kind() == "do_statement",
		Body:      func() { d.Statements(lower.Fields(n, "body")...) },
		Post:      func() { d.Statement(n.Field("update")) },
	}
	if test := n.Field("condition"); test.Exists() {
		loop.Test = d.LoopTest(test, loop.BodyFirst)
	}
	d.Statement(n.Field("initialize"))
	d.Builder.Loop(loop)
}

func (d *dialect) switchStatement(n node) {
	var arms []lower.Arm
	for clause := range n.Field("body").Children() {
		statements := slices.DeleteFunc(lower.Children(clause), func(part node) bool { return part.Slot() == "value" })
		arms = append(arms, lower.Arm{
			Clause:       clause,
			Labels:       lower.Fields(clause, "value"),
			Default:      clause.Kind() != "case_statement",
			Body:         d.Run(statements),
			FallsThrough: true,
		})
	}
	d.Switch(n, n.Field("condition"), arms, func(subject, label *ir.Value) *ir.Value {
		return d.compare(subject, "==", label)
	})
}

// match emits an expression that compares strictly, and fails if no arm fits.
func (d *dialect) match(n node) {
	var arms []lower.Arm
	for clause := range n.Field("body").Children() {
		arms = append(arms, lower.Arm{
			Clause:  clause,
			Labels:  lower.Children(clause.Field("conditional_expressions")),
			Default: clause.Kind() == "match_default_expression",
			Body:    func() { d.Value(clause.Field("return_expression")) },
		})
	}
	if !slices.ContainsFunc(arms, func(arm lower.Arm) bool { return arm.Default }) {
		arms = append(arms, lower.Arm{Clause: n.None(), Guard: n.None(), Default: true, Body: d.Raise})
	}
	d.Switch(n, n.Field("condition"), arms, func(subject, label *ir.Value) *ir.Value {
		return d.compare(subject, "===", label)
	})
}
