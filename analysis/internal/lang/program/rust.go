package program

import (
	rustlang "github.com/boolsp/boolsp/analysis/internal/lang/rust"
	"github.com/boolsp/boolsp/analysis/internal/logic"
)

// Rust is the Rust language.
var Rust = &Language{
	grammar: rustlang.Syntax,
	roles: map[role]string{
		ignored: "mutable_specifier type_identifier type_arguments type_parameters where_clause visibility_modifier self_parameter " +
			"inner_attribute_item macro_definition struct_item enum_item empty_statement lifetime",
		name:    "identifier shorthand_field_identifier",
		field:   "field_identifier",
		self:    "self",
		path:    "scoped_identifier generic_function",
		literal: "integer_literal float_literal char_literal string_literal raw_string_literal boolean_literal negative_literal unit_expression",
		bracket: "parenthesized_expression",
		group:   "arguments tuple_expression array_expression range_expression struct_expression field_initializer_list field_initializer shorthand_field_initializer",
		binary:  "binary_expression",
		chain:   "let_chain",
		unary:   "unary_expression reference_expression",
		cast:    "type_cast_expression",
		member:  "field_expression",
		index:   "index_expression",
		call:    "call_expression",
		assign:  "assignment_expression compound_assignment_expr",
		effect:  "try_expression await_expression yield_expression unsafe_block",
		macro:   "macro_invocation token_tree",
		declare: "let_declaration let_condition parameters parameter closure_parameters match_pattern const_item",
		pattern: "tuple_pattern slice_pattern tuple_struct_pattern struct_pattern field_pattern mut_pattern ref_pattern captured_pattern " +
			"reference_pattern or_pattern",
		statement: "expression_statement",
		block:     "block match_block",
		choice:    "if_expression",
		otherwise: "else_clause",
		loop:      "while_expression",
		each:      "for_expression",
		match:     "match_expression",
		arm:       "match_arm",
		exit:      "return_expression break_expression continue_expression",
		label:     "label",
		function:  "function_item closure_expression async_block",
		class:     "declaration_list",
	},
	labels: "match_pattern or_pattern",
	traits: bareFields | textValues | attributed | negatesObjects | moves, depth: compared,
	style: logic.Symbols, domain: logic.Partial,
	types: map[valueType]string{
		signed: "i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize char", floating: "f32 f64", boolean: "bool", characters: "&str",
	},
	complements: map[string]string{"is_some": "is_none", "is_ok": "is_err"},
	methods: library{}.
		taking(0, "len", "is_empty", "is_null", "is_nan", "is_some", "is_none", "is_ok", "is_err").
		taking(0, "is_ascii", "is_ascii_digit", "is_ascii_alphabetic", "is_whitespace").
		taking(1, "starts_with", "ends_with", "contains_key"),
	lands: landsInRust, alone: aloneInRust,
	needs: func(b *builder, _ *logic.Condition) {
		keepInference(b)
		keepTemporaries(b)
	},
	lengths: "len", exits: "panic unreachable todo unimplemented",
	survey: func(x *names, n node) {
		if n.Kind() == "ref_pattern" {
			x.obscure(n)
		}
	},
	// A method borrows its receiver without a word.
	lends: func(f *File, holder, _ node) bool {
		r := f.role(holder)
		return r == index || r == member && (f.role(holder.Parent()) != call || !f.names().pure(holder.Parent()))
	},
}
