package program

import (
	"strings"

	pythonlang "github.com/boolsp/boolsp/analysis/internal/lang/python"
	"github.com/boolsp/boolsp/analysis/internal/logic"
)

// Python is the Python language.
var Python = &Language{
	grammar: pythonlang.Syntax,
	roles: map[role]string{
		ignored:   "type pass_statement",
		name:      "identifier",
		literal:   "integer float string concatenated_string true false none ellipsis",
		bracket:   "parenthesized_expression",
		group:     "argument_list keyword_argument tuple list set dictionary pair expression_list slice",
		binary:    "boolean_operator binary_operator comparison_operator",
		unary:     "not_operator unary_operator",
		member:    "attribute",
		index:     "subscript",
		call:      "call",
		assign:    "assignment augmented_assignment named_expression",
		effect:    "await yield interpolation list_splat dictionary_splat decorator",
		expose:    "global_statement nonlocal_statement",
		declare:   "parameters lambda_parameters typed_parameter default_parameter typed_default_parameter",
		pattern:   "pattern_list tuple_pattern list_pattern list_splat_pattern dictionary_splat_pattern",
		statement: "expression_statement",
		block:     "module block",
		choice:    "if_statement",
		elif:      "elif_clause",
		otherwise: "else_clause",
		ternary:   "conditional_expression",
		loop:      "while_statement",
		each:      "for_statement for_in_clause",
		match:     "match_statement",
		arm:       "case_clause",
		guard:     "if_clause",
		exit:      "return_statement break_statement continue_statement raise_statement",
		assert:    "assert_statement",
		function:  "function_definition lambda list_comprehension set_comprehension dictionary_comprehension generator_expression",
		class:     "class_definition",
	},
	labels: "case_pattern union_pattern",
	traits: hoisted | namesFail | textValues | orderFails | linesEnd, depth: tested,
	use: logic.Yielded, domain: logic.Loose,
	style: logic.Style{And: " and ", Or: " or ", NotBefore: "not ", True: "True", False: "False"},
	comparators: map[string]comparator{
		"is": {logic.Equal, identity}, "is not": {logic.NotEqual, identity}, "in": {logic.Equal, membership}, "not in": {logic.NotEqual, membership},
	},
	types: map[valueType]string{signed: "int", floating: "float", boolean: "bool", characters: "str"},
	functions: library{}.
		taking(1, "len", "callable", "type", "abs", "ord").
		taking(2, "isinstance", "issubclass"),
	methods: library{}.
		taking(0, "isalnum", "isalpha", "isdigit", "islower", "isspace", "isupper").
		taking(1, "startswith", "endswith").
		taking(2, "startswith", "endswith").
		taking(3, "startswith", "endswith"),
	lengths: "len", exits: "sys.exit",
	survey: func(x *names, n node) {
		switch n.Kind() {
		case "decorator":
			if strings.Contains(strings.ToLower(n.Text()), "property") {
				x.unstable[n.Parent().Last().Field("name").Text()] = true
			}
		case "assignment":
			if value := n.Field("right"); value.Kind() == "call" && value.First().Text() == "property" {
				x.unstable[n.First().Text()] = true
			}
		case "identifier":
			if word := n.Text(); word == "defaultdict" || word == "__missing__" || word == "__getitem__" && n.Slot() == "name" {
				x.notes[activeIndex] = true
			}
		}
	},
	acts: func(f *File, n node) bool { return f.role(n) == index && f.names().notes[activeIndex] },
}

// activeIndex is the note that a file has containers in which looking something up may change them.
const activeIndex = "active index"
