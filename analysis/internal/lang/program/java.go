package program

import (
	javalang "github.com/boolsp/boolsp/analysis/internal/lang/java"
	"github.com/boolsp/boolsp/analysis/internal/logic"
)

// Java is the Java language.
var Java = &Language{
	grammar: javalang.Syntax,
	roles: map[role]string{
		ignored: "modifiers type_identifier scoped_type_identifier generic_type array_type type_arguments type_parameters dimensions class_literal " +
			"import_declaration package_declaration throws catch_type",
		name: "identifier",
		self: "this super",
		literal: "decimal_integer_literal hex_integer_literal octal_integer_literal binary_integer_literal decimal_floating_point_literal " +
			"hex_floating_point_literal character_literal string_literal true false null_literal",
		bracket: "parenthesized_expression",
		group:   "argument_list array_initializer",
		binary:  "binary_expression instanceof_expression",
		unary:   "unary_expression",
		cast:    "cast_expression",
		member:  "field_access",
		index:   "array_access",
		call:    "method_invocation",
		assign:  "assignment_expression update_expression",
		effect:  "object_creation_expression array_creation_expression dimensions_expr method_reference explicit_constructor_invocation string_interpolation",
		declare: "local_variable_declaration field_declaration constant_declaration variable_declarator formal_parameters formal_parameter " +
			"inferred_parameters catch_formal_parameter",
		statement: "expression_statement switch_label",
		block:     "block constructor_body switch_block",
		choice:    "if_statement",
		ternary:   "ternary_expression",
		loop:      "while_statement for_statement do_statement",
		each:      "enhanced_for_statement",
		match:     "switch_expression",
		arm:       "switch_block_statement_group switch_rule",
		guard:     "guard",
		exit:      "return_statement break_statement continue_statement yield_statement throw_statement",
		label:     "labeled_statement",
		assert:    "assert_statement",
		function:  "method_declaration constructor_declaration compact_constructor_declaration static_initializer lambda_expression",
		class:     "class_body interface_body enum_body enum_body_declarations",
	},
	labels: "switch_label",
	traits: bareFields | fallsThrough | orderFails | unboxes | foldsConstants | checkedThrows,
	style:  logic.Symbols, domain: logic.Loose,
	types: map[valueType]string{signed: "byte short char int long", floating: "float double", boolean: "boolean"},
	functions: library{}.
		taking(1, "Objects.isNull", "Objects.nonNull", "Double.isNaN", "Float.isNaN", "Math.abs").
		taking(1, "Character.isDigit", "Character.isLetter", "Character.isWhitespace").
		taking(2, "Objects.equals", "Math.min", "Math.max"),
	methods: library{}.
		taking(0, "length", "isEmpty", "size").
		taking(1, "equals", "equalsIgnoreCase", "startsWith", "endsWith", "charAt").
		taking(2, "startsWith"),
	alone: aloneIfBoxed,
}
