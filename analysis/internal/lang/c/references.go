package c

import (
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/lang/lower"
	"github.com/boolsp/boolsp/analysis/internal/logic"
)

// A variable escapes unless each mention of it is known to be harmless. In C that fails for `&x`, for a member of a
// struct, and for the argument of what may be a macro. In C++ it also fails wherever a reference may be bound.

// lends reports whether other code may come to assign a variable through one mention of it.
func (d *dialect) lends(name node) bool {
	n := d.sameObject(name)
	switch holder := n.Parent(); holder.Kind() {
	case "unary_expression", "update_expression", "assignment_expression", "subscript_expression",
		"subscript_argument_list", "conditional_expression", "comma_expression", "expression_statement",
		"condition_clause", "if_statement", "while_statement", "do_statement", "for_statement", "switch_statement",
		"case_statement", "array_declarator", "delete_expression", "call_expression":
		return false
	case "pointer_expression":
		return holder.Operator().Kind() == "&"
	case "field_expression":
		// A pointer to a member, or an array among them, leads into the struct.
		return holder.Operator().Kind() != "->"
	case "binary_expression":
		return d.operatorLends(holder, n)
	case "argument_list":
		return holder.Parent().Kind() != "call_expression" || !d.copiesArguments(d.invocation(holder.Parent()))
	case "return_statement":
		return d.FunctionOf(holder).Kind() == "lambda_expression"
	case "init_declarator":
		return d.cpp && !d.copiesInitializer(holder)
	case "initializer_list", "initializer_pair", "declaration":
		return d.cpp
	}
	return true
}

// sameObject returns the outermost expression that may still stand for a variable itself, and not for its value.
func (d *dialect) sameObject(n node) node {
	for {
		holder := n.Parent()
		switch holder.Kind() {
		case "parenthesized_expression", "cast_expression":
		case "conditional_expression":
			if !d.cpp || n.Slot() == "condition" {
				return n
			}
		case "comma_expression":
			if !d.cpp || n.Slot() != "right" {
				return n
			}
		case "assignment_expression", "update_expression":
			if !d.cpp || n != holder.First() {
				return n
			}
		default:
			return n
		}
		n = holder
	}
}

// operatorLends reports whether an operator may get hold of one of its operands.
func (d *dialect) operatorLends(operation, operand node) bool {
	// `(T)&x` reads as an AND if T is the name of a type.
	for n := operand; n.Exists() && n.Span().Start == operand.Span().Start; n = n.Parent() {
		if holder := n.Parent(); holder.Kind() == "binary_expression" && holder.Last() == n && d.mayBeAddress(holder) {
			return true
		}
	}
	if !d.cpp || operation.Last() != operand || d.Connective(operation) != logic.Leaf {
		return false
	}
	// A stream or an archive takes a reference: `in >> x`, or `archive & x;`.
	feeds := lower.Is(operation.Operator(), "<<", ">>") || d.discarded(operation)
	first := operation
	for first.Kind() == "binary_expression" {
		first = first.First()
	}
	if b := d.Lookup(first.Text()); b != nil && b.Type.Kind != ir.Object || first.Kind() == "number_literal" {
		return false
	}
	return feeds && !slices.Contains(standardStreams, first.Text())
}

func (d *dialect) mayBeAddress(operation node) bool {
	last := operation.First()
	for last.Exists() && last.Kind() != "parenthesized_expression" && last.Span().End == operation.First().Span().End {
		last = last.Last()
	}
	if operation.Operator().Kind() != "&" || last.Kind() != "parenthesized_expression" {
		return false
	}
	inner := last.First()
	return lower.Is(inner, "identifier", "qualified_identifier") && d.Lookup(inner.Text()) == nil
}

// discarded reports whether a chain of operators is a statement.
func (d *dialect) discarded(operation node) bool {
	for operation.Parent().Kind() == "binary_expression" {
		operation = operation.Parent()
	}
	return operation.Parent().Kind() == "expression_statement"
}

// copiesArguments reports whether a call is sure to take its arguments by value.
func (d *dialect) copiesArguments(call lower.Invocation) bool {
	return d.Pure(call) || !d.cpp && !call.Receiver.Exists() && d.isFunction(call.Callee.Text())
}

// copiesInitializer reports whether a C++ declarator is that of a number, a pointer or a plain `auto`.
func (d *dialect) copiesInitializer(n node) bool {
	read := readDeclarator(n)
	if read.nearest.Kind() == "reference_declarator" || !d.Names.Has(read.name) {
		return false
	}
	return d.typeOf(n.Parent(), read).Kind != ir.Object || n.Parent().Field("type").Text() == "auto"
}
