// Package php is the front end of PHP.
//
// Two things set it apart. Any call may take a variable by reference and keep that, which its text does not show: see
// scope.go. And `==` and `<` convert their operands, so that `true == 1` and `true == 2` both hold: see comparison.go.
package php

import (
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/lang"
	"github.com/boolsp/boolsp/analysis/internal/lang/lower"
	"github.com/boolsp/boolsp/analysis/internal/logic"
)

func init() {
	lang.Register(lang.Language{
		ID: "php", Extensions: []string{".php", ".phtml"}, LineComment: "//", Frontend: language,
		Phrasebook: phrasebook,
	})
}

type node = lower.Node

var (
	functions = lower.Kinds{
		"function_definition", "method_declaration", "anonymous_function", "arrow_function", "property_hook",
	}
	loops  = lower.Kinds{"while_statement", "do_statement", "for_statement", "foreach_statement"}
	blocks = lower.Kinds{"compound_statement", "colon_block"}
	calls  = lower.Kinds{
		"function_call_expression", "member_call_expression", "nullsafe_member_call_expression",
		"scoped_call_expression",
	}
	members = lower.Kinds{"member_access_expression", "nullsafe_member_access_expression"}
)

var (
	symbols = logic.Style{And: " && ", Or: " || ", NotBefore: "!", True: "true", False: "false", Strict: "="}
	truths  = map[string]bool{"true": true, "True": true, "TRUE": true, "false": false, "False": false, "FALSE": false}
)

var language = &lower.Language{
	Syntax:   Syntax,
	Names:    lower.Kinds{"variable_name"},
	Brackets: lower.Kinds{"parenthesized_expression"},
	Primaries: append(lower.Kinds{
		"integer", "float", "string", "encapsed_string", "boolean", "null", "name", "qualified_name",
		"member_access_expression", "nullsafe_member_access_expression", "subscript_expression",
		"scoped_property_access_expression", "class_constant_access_expression", "unary_op_expression",
		"error_suppression_expression", "cast_expression",
	}, calls...),
	Binaries:  lower.Kinds{"binary_expression"},
	Casts:     lower.Kinds{"clone_expression", "object_creation_expression"},
	Lists:     lower.Kinds{"program", "compound_statement", "colon_block", "declaration_list", "switch_block"},
	Sequences: lower.Kinds{"arguments", "array_creation_expression"},
	Functions: functions,
	Loops:     loops,
	Documents: lower.Kinds{"heredoc", "nowdoc", "shell_command_expression"},
	Loose:     lower.Kinds{"??", "xor"},

	Connective:  lower.Connectives("binary_expression", "unary_op_expression"),
	Truths:      truths,
	Comparators: comparators,
	Domain:      logic.Loose,
	Style:       symbols,

	Outlined: statementKinds,
	// `/` may give a fraction, and `<<` drops the bits that overflow.
	Arithmetic: lower.UsualArithmetic(map[string]ir.Meaning{"/": ir.Unexplained, "<<": ir.Unexplained}),
	Numbers:    lower.Dynamic,
	Overloads:  true,
	Idioms:     lower.Idioms{Shape: shapeOf, Conversion: "boolval"},

	PureFunctions: pureFunctions,
	Open:          open,
}

// A dialect lowers one file.
type dialect struct {
	*lower.Emitter
	// hooked are the properties that run code when they are read, and plain those that the file declares without.
	hooked, plain map[string]bool
	// magicMembers is set if the file lets code run for an undeclared property, and magicElements for an element.
	magicMembers, magicElements bool
	// renamesExtract is set if the file imports, perhaps under another name, a function that reaches into its caller.
	renamesExtract bool
}

func open(e *lower.Emitter) lower.Dialect {
	d := &dialect{Emitter: e, hooked: map[string]bool{}, plain: map[string]bool{}}
	e.Tree.Root().Walk(func(n node) bool {
		d.survey(n)
		return true
	})
	return d
}

func (d *dialect) survey(n node) {
	switch n.Kind() {
	case "function_definition":
		d.Defined[strings.ToLower(n.Field("name").Text())] = true
	case "method_declaration":
		name := strings.ToLower(n.Field("name").Text())
		d.magicMembers = d.magicMembers || name == "__get" || name == "__isset"
		d.magicElements = d.magicElements || name == "offsetget" || name == "offsetexists"
	case "namespace_use_clause":
		if n.Child("function").Exists() || n.Parent().Parent().Child("function").Exists() {
			d.Defined[functionName(lastName(n.Last()))] = true
			d.renamesExtract = d.renamesExtract || reachesVariables(functionName(n.First()))
		}
	case "property_element", "property_promotion_parameter":
		name := strings.TrimLeft(n.Field("name").Text(), "&$")
		if n.Child("property_hook_list").Exists() || n.Parent().Child("property_hook_list").Exists() {
			d.hooked[name] = true
		}
		d.plain[name] = true
	}
}

// functionName returns a name as PHP looks it up: whatever its case, and with or without the root namespace.
func functionName(name node) string { return strings.ToLower(strings.TrimPrefix(name.Text(), `\`)) }

// lastName returns the last part of a name that may have a namespace.
func lastName(name node) node {
	if name.Kind() == "qualified_name" {
		return name.Last()
	}
	return name
}

// Operands minds that a plain variable is read when its operator runs, and so after the operands to its right.
func (d *dialect) Operands(nodes ...node) []*ir.Value {
	return d.Unordered(len(nodes), func(i int) *ir.Value { return d.Value(nodes[i]) })
}

// Complete minds that AND and OR give a Boolean, and lets a condition that is written with words stay so.
func (d *dialect) Complete(c *lower.Condition) {
	c.KeepAlone(func(a lower.Atom) string {
		if a.Value.Type.Kind == ir.Boolean || c.To.Kind == lower.Discarded && !d.isEchoed(c.Expr) {
			return ""
		}
		return "assumes " + a.Quoted() + " is a Boolean"
	})
	hasSymbol := lower.Contains(c.Expr, func(n node) bool { return lower.Is(n, "&&", "||") })
	if isWord(c.Expr) && !hasSymbol {
		c.Style.And, c.Style.Or = " and ", " or "
	}
}

// isEchoed reports whether an expression follows `<?=`, which the grammar takes for the start of any statement.
func (d *dialect) isEchoed(expr node) bool {
	before := d.Source.Text[:expr.Span().Start]
	tag := strings.LastIndex(before, "<?")
	return tag >= 0 && strings.HasPrefix(before[tag:], "<?=")
}
