package python

import (
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/lang/lower"
)

// Lower emits a statement, or else an expression.
func (d *dialect) Lower(n node) *ir.Value {
	switch n.Kind() {
	case "module":
		d.declareAssigned(n)
		d.Statements(lower.Children(n)...)
	case "block", "else_clause", "finally_clause", "decorated_definition":
		d.Statements(lower.Children(n)...)
	case "pass_statement", "global_statement", "nonlocal_statement":
	case "expression_statement":
		for child := range n.Children() {
			d.Discard(child)
		}
	case "if_statement", "elif_clause":
		d.ifStatement(n)
	case "while_statement":
		d.Loop(lower.Loop{Test: n.Field("condition"), Body: n.Field("body"), Else: n.Field("alternative")})
	case "for_statement":
		d.ForEach(nil, n.Field("right"), func() {
			d.assign(n.Field("left"), nil, n.Field("left"))
			d.Statement(n.Field("body"))
		}, func() { d.Statement(n.Field("alternative")) })
	case "break_statement":
		d.Break("")
	case "continue_statement":
		d.Continue("")
	case "return_statement":
		d.Return(n.First())
	case "raise_statement":
		d.Throw(n)
	case "assert_statement":
		d.Assert(n)
	case "delete_statement":
		d.deleteStatement(n)
	case "try_statement":
		d.tryStatement(n)
	case "except_clause", "except_group_clause":
		for part := range n.Children() {
			d.Statement(part)
		}
	case "with_statement":
		d.withStatement(n)
	case "match_statement":
		d.matchStatement(n)
	case "function_definition":
		d.AssignName(n.Field("name"), d.function(n), n.Field("name"))
	case "class_definition":
		d.class(n)
	default:
		return d.expression(n)
	}
	return nil
}

// ifStatement emits an `if` or an `elif`. The clauses that follow are siblings of the latter.
func (d *dialect) ifStatement(n node) {
	rest := n.Field("alternative")
	if n.Kind() == "elif_clause" {
		rest = n.Next()
	}
	var otherwise func()
	if rest.Exists() {
		otherwise = func() { d.Statement(rest) }
	}
	d.Fork(n.Field("condition"), func() { d.Statement(n.Field("consequence")) }, otherwise)
}

func (d *dialect) deleteStatement(n node) {
	d.assign(n.First(), nil, n)
	n.Walk(func(part node) bool {
		if b := d.Lookup(part.Text()); b != nil && d.Names.Has(part) && d.InFunction() {
			b.Unset = b.Unset || b.Reach.End > 0
		}
		return !d.Primaries.Has(part)
	})
	// That may run a finalizer.
	d.Effect(n)
}

func (d *dialect) tryStatement(n node) {
	var handlers []node
	for clause := range n.Children() {
		if lower.Is(clause, "except_clause", "except_group_clause") {
			handlers = append(handlers, clause)
		}
	}
	body := func() { d.Statement(n.Field("body")) }
	otherwise := func() { d.Statement(n.Child("else_clause")) }
	d.Try(body, handlers, otherwise, n.Child("finally_clause"))
}

// withStatement minds that a context manager may swallow an exception, which makes it a `try`.
func (d *dialect) withStatement(n node) {
	d.Holding(n, func() {
		d.Catch(func() {
			for item := range n.Child("with_clause").Children() {
				d.Value(item.First())
				d.Effect(item)
			}
			d.Statement(n.Field("body"))
		}, nil, func() {})
	})
}

func (d *dialect) matchStatement(n node) {
	subjects := lower.Fields(n, "subject")
	if len(subjects) == 0 {
		d.Unknown(n)
		return
	}
	d.Operands(subjects[1:]...)
	// `match x,:` matches a tuple.
	single := len(subjects) == 1 && !followedByComma(d.Source.Text, subjects[0])
	var arms []lower.Arm
	for clause := range n.Field("body").Children() {
		arm := lower.Arm{Clause: clause, Written: clause.First(), Guard: clause.Field("guard").First()}
		arm.Body = func() { d.Statement(clause.Field("consequence")) }
		if single && !followedByComma(d.Source.Text, clause.First()) {
			arm.Labels = literalsOf(clause.First())
		}
		if arm.Labels == nil {
			arm.Pattern = func() { d.pattern(clause) }
		}
		arms = append(arms, arm)
	}
	d.Switch(n, subjects[0], arms, func(subject, label *ir.Value) *ir.Value {
		return d.Compare(subject, d.Comparators["=="], label)
	})
}

func followedByComma(source string, n node) bool {
	return strings.HasPrefix(strings.TrimLeft(source[n.Span().End:], " \t"), ",")
}

// literalsOf returns the numbers and strings of a pattern such as `1 | 2`, or nil if it has anything else.
func literalsOf(pattern node) (literals []node) {
	plain := !lower.Contains(pattern, func(n node) bool {
		if lower.Is(n, "integer", "string") {
			literals = append(literals, n)
			return false
		}
		return n.Parent().Kind() != "string" && !lower.Is(n, "case_pattern", "union_pattern", "|")
	})
	if !plain {
		return nil
	}
	return literals
}

// pattern emits the patterns of a case. To match one runs methods of the subject, and may bind any name in it.
func (d *dialect) pattern(clause node) {
	d.Effect(clause.First())
	for pattern := clause.First(); pattern.Kind() == "case_pattern"; pattern = pattern.Next() {
		pattern.Walk(func(n node) bool {
			if d.Names.Has(n) {
				d.Rebind(n)
			}
			return true
		})
	}
}
