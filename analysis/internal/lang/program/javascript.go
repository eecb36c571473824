package program

import (
	"strings"

	javascriptlang "github.com/boolsp/boolsp/analysis/internal/lang/javascript"
	"github.com/boolsp/boolsp/analysis/internal/lang/treesitter"
	"github.com/boolsp/boolsp/analysis/internal/logic"
)

var scriptRoles = map[role]string{
	ignored:   "optional_chain statement_identifier",
	name:      "identifier shorthand_property_identifier shorthand_property_identifier_pattern",
	field:     "property_identifier private_property_identifier",
	self:      "this super",
	literal:   "number string template_string true false null undefined",
	bracket:   "parenthesized_expression",
	group:     "arguments array object pair sequence_expression",
	binary:    "binary_expression",
	unary:     "unary_expression",
	member:    "member_expression",
	index:     "subscript_expression",
	call:      "call_expression",
	assign:    "assignment_expression augmented_assignment_expression update_expression",
	effect:    "new_expression await_expression yield_expression spread_element template_substitution regex computed_property_name",
	declare:   "lexical_declaration variable_declaration variable_declarator formal_parameters",
	pattern:   "object_pattern array_pattern pair_pattern rest_pattern assignment_pattern object_assignment_pattern",
	statement: "expression_statement export_statement empty_statement",
	block:     "program statement_block switch_body",
	choice:    "if_statement",
	otherwise: "else_clause",
	ternary:   "ternary_expression",
	loop:      "while_statement for_statement do_statement",
	each:      "for_in_statement",
	match:     "switch_statement",
	arm:       "switch_case switch_default",
	exit:      "return_statement break_statement continue_statement throw_statement",
	label:     "labeled_statement",
	// Within `with`, as within a function, a name may mean something else than around it.
	function: "function_declaration function_expression generator_function generator_function_declaration arrow_function method_definition " +
		"class_static_block with_statement",
	class: "class_body",
}

var typedRoles = extend(scriptRoles, map[role]string{
	ignored: "type_annotation type_arguments type_parameters type_identifier predefined_type generic_type nested_type_identifier array_type " +
		"union_type object_type literal_type accessibility_modifier override_modifier interface_declaration type_alias_declaration " +
		"function_signature method_signature ambient_declaration",
	cast:    "as_expression satisfies_expression non_null_expression",
	declare: "required_parameter optional_parameter public_field_definition",
})

const jsx = "jsx_element jsx_self_closing_element jsx_opening_element jsx_closing_element jsx_attribute jsx_expression"

// typeChecked is what TypeScript adds. Its compiler takes `!f` for any function, but objects to some tests of f alone.
const typeChecked = narrows | exactNarrowing | negatesObjects

// The languages of the JavaScript family. The grammar of the first has JSX.
var (
	JavaScript = script(javascriptlang.Syntax, extend(scriptRoles, map[role]string{effect: jsx}), 0)
	TypeScript = script(javascriptlang.SyntaxTypeScript, typedRoles, typeChecked)
	TSX        = script(javascriptlang.SyntaxTSX, extend(typedRoles, map[role]string{effect: jsx}), typeChecked)
)

func script(grammar *treesitter.Syntax, roles map[role]string, more traits) *Language {
	return &Language{
		grammar: grammar, roles: roles,
		traits: namesFail | fallsThrough | namedLabels | textValues | templated | semicolonsOptional | more,
		depth:  compared,
		use:    logic.Yielded, style: logic.Symbols, domain: logic.Loose, equals: "===",
		comparators: map[string]comparator{
			"===": {logic.Equal, ""}, "!==": {logic.NotEqual, ""}, "==": {logic.Equal, coercing}, "!=": {logic.NotEqual, coercing},
		},
		types: map[valueType]string{floating: "number", boolean: "boolean", characters: "string"},
		functions: library{}.
			taking(1, "Array.isArray", "Number.isNaN", "Number.isInteger", "Number.isFinite", "Math.abs").
			taking(2, "Math.min", "Math.max").
			taking(3, "Math.min", "Math.max"),
		methods: library{}.
			taking(1, "startsWith", "endsWith", "includes", "charAt", "charCodeAt").
			taking(2, "startsWith", "endsWith", "includes"),
		survey: surveyScript, lands: landsInScript, alone: aloneInScript, needs: keepExpectedErrors,
	}
}

func surveyScript(x *names, n node) {
	switch n.Kind() {
	case "method_definition":
		if n.Child("get").Exists() || n.Child("static get").Exists() {
			x.unstable[strings.Trim(n.Field("name").Text(), `"'`)] = true
		}
	case "call_expression":
		arguments := n.Field("arguments")
		switch _, called := x.callee(n); called.Text() {
		case "defineProperty":
			x.unstable[strings.Trim(arguments.First().Next().Text(), `"'`)] = true
		case "defineProperties":
			for property := range arguments.Last().Children() {
				x.unstable[strings.Trim(property.First().Text(), `"'`)] = true
			}
		case "eval":
			x.obscure(n)
		}
	case "subscript_expression":
		// Outside strict mode, assigning to `arguments[0]` assigns to the parameter.
		if n.First().Text() == "arguments" {
			x.obscure(n)
		}
	}
}
