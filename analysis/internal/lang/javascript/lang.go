// Package javascript is the front end of JavaScript and TypeScript, with and without JSX.
//
// In both, `&&` and `||` give one of their operands. TypeScript adds types that a compiler checks, and that compiler
// narrows them along the branches of a condition: see narrowing.go.
package javascript

import (
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/lang"
	"github.com/boolsp/boolsp/analysis/internal/lang/lower"
	"github.com/boolsp/boolsp/analysis/internal/lang/treesitter"
	"github.com/boolsp/boolsp/analysis/internal/logic"
)

func init() {
	register := func(id string, language *lower.Language, extensions ...string) {
		lang.Register(lang.Language{
			ID: id, Extensions: extensions, LineComment: "//", Frontend: language,
			Phrasebook: phrasebook(language != javaScript),
		})
	}
	register("javascript", javaScript, ".js", ".mjs", ".cjs")
	register("javascriptreact", javaScript, ".jsx")
	register("typescript", newLanguage(SyntaxTypeScript, true), ".ts", ".mts", ".cts")
	register("typescriptreact", newLanguage(SyntaxTSX, true), ".tsx")
}

type node = lower.Node

var javaScript = newLanguage(Syntax, false)

var functions = lower.Kinds{
	"function_declaration", "function_expression", "generator_function", "generator_function_declaration",
	"arrow_function", "method_definition", "class_static_block",
}

func newLanguage(syntax *treesitter.Syntax, typed bool) *lower.Language {
	return &lower.Language{
		Syntax:   syntax,
		Names:    lower.Kinds{"identifier", "shorthand_property_identifier", "shorthand_property_identifier_pattern"},
		Brackets: lower.Kinds{"parenthesized_expression"},
		Primaries: lower.Kinds{
			"this", "super", "number", "string", "template_string", "true", "false", "null", "undefined",
			"member_expression", "subscript_expression", "call_expression", "unary_expression", "non_null_expression",
		},
		Binaries:  lower.Kinds{"binary_expression"},
		Casts:     lower.Kinds{"as_expression", "satisfies_expression", "await_expression", "new_expression"},
		Lists:     lower.Kinds{"program", "statement_block", "switch_body", "class_body"},
		Sequences: lower.Kinds{"arguments", "array", "object", "sequence_expression"},
		Functions: functions,
		Loops:     lower.Kinds{"while_statement", "do_statement", "for_statement", "for_in_statement"},
		Loose:     lower.Kinds{"??"},

		Connective: lower.Connectives("binary_expression", "unary_expression"),
		Truths:     map[string]bool{"true": true, "false": false},
		Comparators: lower.UsualComparators(lower.Comparators{
			"===": {Relation: logic.Equal},
			"!==": {Relation: logic.NotEqual},
			"==":  {Relation: logic.Equal, Family: "coerced"},
			"!=":  {Relation: logic.NotEqual, Family: "coerced"},
		}),
		Domain: logic.Loose,
		Style:  style,
		Use:    logic.Yielded,

		Literals: map[string]ir.Sorts{"null": ir.Null, "undefined": ir.Undefined},
		// The shifts wrap around at 32 bits, and `/` does not round.
		Outlined: statementKinds,
		Arithmetic: lower.UsualArithmetic(map[string]ir.Meaning{
			"<<": ir.Unexplained, ">>": ir.Unexplained, "/": ir.Unexplained,
		}),
		Numbers: lower.Dynamic,
		Idioms:  lower.Idioms{Shape: shapes.Of, Conversion: "Boolean"},

		PureFunctions: pureFunctions,
		PureMethods:   pureMethods,
		Open:          func(e *lower.Emitter) lower.Dialect { return open(e, typed) },
	}
}

// A dialect lowers one file.
type dialect struct {
	*lower.Emitter
	typed         bool // it is TypeScript
	hasDirectives bool // some comment may be one for the type checker
	// getters are the names of properties that run code when they are read.
	getters map[string]bool
	fields  map[node]map[string]ir.Type // the types of the fields of each class body

	mentions *lower.Mentions
	imports  lower.Uses
}

func open(e *lower.Emitter, typed bool) *dialect {
	d := &dialect{
		Emitter: e, typed: typed, hasDirectives: strings.Contains(e.Source.Text, "@ts-"),
		getters: map[string]bool{}, fields: map[node]map[string]ir.Type{}, imports: lower.Uses{},
	}
	d.mentions = &lower.Mentions{Root: e.Tree.Root(), Keys: d.mentionKeys}
	e.Tree.Root().Walk(func(n node) bool {
		d.survey(n)
		return true
	})
	return d
}

func (d *dialect) survey(n node) {
	switch n.Kind() {
	case "method_definition":
		if n.Child("get").Exists() || n.Child("static get").Exists() {
			d.getters[unquoted(n.Field("name"))] = true
		}
		fallthrough
	case "function_declaration", "generator_function_declaration", "function_expression":
		d.Defined[n.Field("name").Text()] = true
	case "enum_declaration":
		d.enumeration(n)
	case "public_field_definition":
		if d.fields[n.Parent()] == nil {
			d.fields[n.Parent()] = map[string]ir.Type{}
		}
		if !n.Child("static").Exists() {
			d.fields[n.Parent()][n.Field("name").Text()] = declaredType(n)
		}
	case "call_expression":
		switch arguments := n.Field("arguments"); n.First().Last().Text() {
		case "defineProperty":
			d.getters[unquoted(arguments.First().Next())] = true
		case "defineProperties":
			for property := range arguments.Last().Children() {
				d.getters[unquoted(property.First())] = true
			}
		}
	}
}

func unquoted(key node) string { return strings.Trim(key.Text(), `"'`) }

// Verbatim minds that `(o.f || o.f)()` does not pass o as `this`, and that `typeof` and `delete` take a reference.
func (d *dialect) Verbatim(condition node) bool {
	outer := d.Bracketed(condition)
	for erasedCasts.Has(outer.Parent()) {
		outer = d.Bracketed(outer.Parent())
	}
	holder := outer.Parent()
	return holder.Kind() == "call_expression" && holder.First() == outer ||
		holder.Kind() == "unary_expression" && lower.Is(holder.Operator(), "typeof", "delete")
}

// Complete adds what the grammar's pitfalls and the compiler of TypeScript need.
func (d *dialect) Complete(c *lower.Condition) {
	if followsOpenStatement(c.Expr) {
		c.Program.Separator = ";"
	}
	c.KeepAlone(func(a lower.Atom) string {
		// A function or a class takes the name of what it is assigned to.
		if functions.Has(a.Node) || a.Node.Kind() == "class" {
			return "may give " + a.Quoted() + " a name"
		}
		return ""
	})
	if d.typed {
		d.AvoidTypeArguments(c)
		d.keepNarrowing(c)
		d.keepImports(c)
		// The compiler takes `!f` for any function, but objects to some tests of f alone.
		c.KeepNegations()
	}
	// JavaScript files may be checked too.
	if d.underDirective(c.Expr) {
		c.Program.Fragile = "may drop or move the error that a `@ts-` comment expects"
	}
}
