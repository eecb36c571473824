package program

import (
	csharplang "github.com/boolsp/boolsp/analysis/internal/lang/csharp"
	"github.com/boolsp/boolsp/analysis/internal/logic"
)

// CSharp is C#.
var CSharp = &Language{
	grammar: csharplang.Syntax,
	roles: map[role]string{
		ignored: "modifier attribute_list predefined_type nullable_type array_type type_argument_list type_parameter_list typeof_expression " +
			"sizeof_expression default_expression using_directive base_list type_pattern",
		name:    "identifier implicit_parameter",
		path:    "generic_name qualified_name",
		literal: "integer_literal real_literal character_literal string_literal verbatim_string_literal raw_string_literal boolean_literal null_literal",
		bracket: "parenthesized_expression",
		group:   "argument_list bracketed_argument_list argument tuple_expression",
		binary:  "binary_expression is_pattern_expression is_expression",
		unary:   "prefix_unary_expression",
		cast:    "cast_expression as_expression postfix_unary_expression constant_pattern negated_pattern",
		member:  "member_access_expression",
		index:   "element_access_expression",
		call:    "invocation_expression",
		assign:  "assignment_expression",
		effect: "await_expression object_creation_expression array_creation_expression implicit_object_creation_expression " +
			"interpolated_string_expression interpolation throw_expression yield_statement",
		expose:    "ref_expression makeref_expression",
		declare:   "local_declaration_statement field_declaration variable_declaration variable_declarator parameter_list parameter",
		pattern:   "tuple_pattern",
		statement: "expression_statement arrow_expression_clause empty_statement",
		block:     "block switch_body",
		choice:    "if_statement",
		ternary:   "conditional_expression",
		loop:      "while_statement for_statement do_statement",
		each:      "foreach_statement",
		match:     "switch_statement",
		arm:       "switch_section",
		guard:     "when_clause",
		exit:      "return_statement break_statement continue_statement goto_statement throw_statement",
		label:     "labeled_statement",
		function: "method_declaration constructor_declaration destructor_declaration operator_declaration conversion_operator_declaration " +
			"accessor_declaration property_declaration indexer_declaration local_function_statement lambda_expression anonymous_method_expression query_expression",
		class: "declaration_list",
	},
	labels: "constant_pattern or_pattern",
	traits: bareFields | gotos | gotoArms | fallsThrough | textValues | narrows | preprocessed |
		negatesObjects | foldsConstants,
	depth: compared,
	style: logic.Symbols, domain: logic.Loose,
	comparators: map[string]comparator{"is": {logic.Equal, identity}, "is not": {logic.NotEqual, identity}},
	types: map[valueType]string{
		signed: "sbyte byte short ushort char int uint long ulong nint nuint", floating: "float double decimal", boolean: "bool", characters: "string",
	},
	functions: library{}.
		taking(1, "string.IsNullOrEmpty", "string.IsNullOrWhiteSpace").
		taking(1, "String.IsNullOrEmpty", "String.IsNullOrWhiteSpace").
		taking(1, "char.IsDigit", "char.IsLetter", "char.IsWhiteSpace", "double.IsNaN", "float.IsNaN", "Math.Abs").
		taking(2, "char.IsDigit", "char.IsLetter", "char.IsWhiteSpace"),
	methods: library{}.
		taking(1, "Equals", "StartsWith", "EndsWith").
		taking(2, "Equals", "StartsWith", "EndsWith").
		taking(3, "Equals"),
	lands: landsInCSharp, alone: aloneIfBoxed,
	survey: func(x *names, n node) {
		switch n.Kind() {
		case "property_declaration":
			computed := n.Field("value").Kind() == "arrow_expression_clause"
			for accessor := range n.Field("accessors").Children() {
				computed = computed || accessor.Child("get").Exists() && accessor.Field("body").Exists()
			}
			if computed {
				x.unstable[n.Field("name").Text()] = true
			}
		case "goto_statement":
			x.notes[gotoCase] = x.notes[gotoCase] || n.Child("case").Exists() || n.Child("default").Exists()
		case "operator_declaration":
			x.notes[overloaded] = x.notes[overloaded] || n.Child("true").Exists()
		}
	},
}
