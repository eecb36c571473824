package program

import (
	"path/filepath"
	"strings"

	clang "github.com/boolsp/boolsp/analysis/internal/lang/c"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

var cRoles = map[role]string{
	ignored: "sizeof_expression alignof_expression offsetof_expression type_qualifier storage_class_specifier statement_identifier " +
		"type_descriptor attribute_specifier attribute_declaration bitfield_clause preproc_params",
	name:      "identifier",
	field:     "field_identifier",
	literal:   "number_literal char_literal string_literal true false null",
	bracket:   "parenthesized_expression",
	group:     "argument_list initializer_list comma_expression",
	binary:    "binary_expression",
	unary:     "unary_expression pointer_expression",
	cast:      "cast_expression",
	member:    "field_expression",
	index:     "subscript_expression",
	call:      "call_expression",
	assign:    "assignment_expression update_expression",
	declare:   "declaration init_declarator pointer_declarator array_declarator function_declarator parenthesized_declarator parameter_list parameter_declaration field_declaration",
	expose:    "gnu_asm_output_operand",
	statement: "expression_statement",
	block:     "compound_statement",
	choice:    "if_statement",
	otherwise: "else_clause",
	ternary:   "conditional_expression",
	loop:      "while_statement for_statement do_statement",
	match:     "switch_statement",
	arm:       "case_statement",
	exit:      "return_statement break_statement continue_statement goto_statement",
	label:     "labeled_statement",
	function:  "function_definition",
	class:     "field_declaration_list",
}

var cTypes = map[valueType]string{
	signed:   "signed char short int long int8_t int16_t int32_t int64_t uint8_t uint16_t intptr_t ssize_t ptrdiff_t",
	unsigned: "unsigned uint32_t uint64_t uintptr_t size_t",
	floating: "float double",
}

var cFunctions = library{}.
	taking(1, "isalnum", "isalpha", "isdigit", "islower", "isprint", "ispunct", "isspace", "isupper", "isxdigit").
	taking(1, "strlen", "tolower", "toupper", "isnan", "isinf").
	taking(2, "strcmp", "strcasecmp").
	taking(3, "strncmp", "strncasecmp", "memcmp")

// C is the C language. Its `bool` counts as an integer, since a program may define it as one.
var C = &Language{
	grammar: clang.SyntaxC, roles: cRoles, types: extend(cTypes, map[valueType]string{signed: "bool _Bool"}),
	traits:    gotos | fallsThrough | namedLabels | numericTruth | preprocessed,
	domain:    logic.Partial,
	style:     logic.Style{And: " && ", Or: " || ", NotBefore: "!", True: "1", False: "0"},
	functions: cFunctions, exits: "abort exit _exit",
	survey: surveyC, acts: actsInC, lands: landsInC, alone: aloneInC,
	// What looks like a function may be a macro, which can assign its argument.
	lends: func(f *File, holder, _ node) bool {
		method := f.role(holder) == member && holder.Slot() == "function" && !holder.Child("->").Exists() // in a header that is C++ after all
		return method || holder.Kind() == "argument_list" && !f.names().pure(holder.Parent())
	},
}

// Cpp is C++.
var Cpp = &Language{
	grammar: clang.SyntaxCpp, types: extend(cTypes, map[valueType]string{boolean: "bool", unsigned: "std::size_t"}),
	roles: extend(cRoles, map[role]string{
		ignored:   "access_specifier virtual_specifier noexcept trailing_return_type template_parameter_list using_declaration alias_declaration",
		self:      "this",
		path:      "qualified_identifier template_function",
		literal:   "raw_string_literal",
		bracket:   "condition_clause",
		group:     "subscript_argument_list",
		effect:    "new_expression delete_expression co_await_expression",
		declare:   "reference_declarator optional_parameter_declaration abstract_function_declarator",
		pattern:   "structured_binding_declarator",
		statement: "init_statement",
		each:      "for_range_loop",
		exit:      "throw_statement co_return_statement",
		assert:    "static_assert_declaration",
		function:  "lambda_expression",
	}),
	traits: C.traits | bareFields | negatesObjects, depth: anyUse,
	domain: logic.Loose,
	style:  logic.Symbols, wordStyle: logic.Style{And: " and ", Or: " or ", NotBefore: "not ", True: "true", False: "false"},
	functions: cFunctions, methods: library{}.taking(0, "empty", "size", "length", "has_value"),
	exits:  C.exits + " std::abort std::exit",
	survey: surveyCpp, acts: actsInCpp, lends: lendsInCpp, lands: landsInCpp, alone: aloneInCpp,
}

var (
	upperCase = lazily(`^[A-Z_][A-Z\d_]+$`)
	// numeric matches the body of a macro that has no name in it.
	numeric = lazily(`^(?:\d\w*|[^\w"])*$`)
	comment = lazily(`//.*|/\*.*`)
)

func surveyC(x *names, n node) {
	switch kind := n.Kind(); kind {
	case "preproc_def", "preproc_function_def":
		macro, body := n.Field("name").Text(), strings.TrimSpace(comment().ReplaceAllString(n.Field("value").Text(), ""))
		x.unstable[macro] = x.unstable[macro] || kind == "preproc_function_def" || !numeric().MatchString(body)
		x.defined[macro] = true
		x.spilling[macro] = x.spilling[macro] || bare(strings.ReplaceAll(strings.TrimLeft(body, "-"), "->", "."), "|", "&", "^", "?", "=", "<", ">", ",")
	case "type_definition":
		if words := strings.Fields(n.Text()); len(words) > 1 && strings.Contains(n.Text(), "volatile") {
			x.notes["volatile "+strings.Trim(words[len(words)-1], "*;")] = true
		}
	case "identifier":
		// A macro may assign any variable, also one that it is not given.
		called := n.Slot() == "function" && upperCase().MatchString(n.Text())
		if called || x.unstable[n.Text()] && x.defined[n.Text()] || x.role(n.Parent()) == statement {
			x.obscure(n)
		}
	}
}

func actsInC(f *File, n node) bool {
	r := f.role(n)
	return r == name && f.role(n.Parent()) == statement || r == cast && strings.Contains(n.Field("type").Text(), "volatile")
}

func surveyCpp(x *names, n node) {
	surveyC(x, n)
	switch n.Kind() {
	case "operator_name":
		x.notes[overloaded] = x.notes[overloaded] || strings.HasSuffix(n.Text(), "&&") || strings.HasSuffix(n.Text(), "||")
	case "parameter_declaration":
		// `Guard g(count);` reads as the declaration of a function.
		if n.First() == n.Last() {
			x.expose(n, n.First())
		}
	}
}

// actsInCpp adds what constructors, destructors and the usual overloaded operators do.
func actsInCpp(f *File, n node) bool {
	switch x := f.names(); f.role(n) {
	case declare:
		return n.Field("type").Exists() && f.typeNamed(n.Field("type").Text()) == anyType
	case index:
		return x.typeOf(n.First()) != pointer
	case binary:
		return text.Listed("<< >>", n.Operator().Kind()) && x.typeOf(n.First()) == anyType
	}
	return actsInC(f, n)
}

// lendsInCpp reports whether a reference may be bound to a variable.
func lendsInCpp(f *File, holder, variable node) bool {
	switch f.role(holder) {
	case binary:
		return holder.Operator().Kind() == ">>" && holder.Last() == variable
	case ternary:
		return f.test(holder) != variable
	case group:
		return holder.Kind() != "subscript_argument_list" && (f.role(holder.Parent()) != call || !f.names().pure(holder.Parent()))
	case unary, member, index, assign, choice, loop, match, arm:
		return false
	}
	return f.role(holder) != exit || f.functionOf(holder).Kind() == "lambda_expression"
}

var cppLine = lazily(`^(?:namespace\b|template\s*<|class\s+\w+\s*(?:[:{;]|$)|(?:public|private|protected)\s*:|using\s+[\w:]+.*;)`)

// Of returns the language of a file that is said to be in l. Editors take a `.h` file for C or for C++ by its name
// alone, so its text decides.
func (l *Language) Of(path, source string) *Language {
	if l != C && l != Cpp || !isHeader(path) {
		return l
	}
	for line := range strings.Lines(strings.TrimPrefix(source, text.BOM)) {
		if line = strings.TrimSpace(line); line != "" && strings.IndexByte("ntcpu", line[0]) >= 0 && cppLine().MatchString(line) {
			return Cpp
		}
	}
	return C
}

func isHeader(path string) bool { return strings.EqualFold(filepath.Ext(path), ".h") }

// servesC reports whether the file is a header that a C compiler may read too, although it has some C++ in it.
func (f *File) servesC() bool {
	return f.Language == Cpp && isHeader(f.path) && strings.Contains(f.source, "__cplusplus")
}
