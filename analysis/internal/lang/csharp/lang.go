// Package csharp is the front end of C#.
//
// A type may overload any operator, even `== null`, so only the built-in types compare the same after a call. The
// compiler follows null-ness and definite assignment along the branches of a condition: see compiler.go.
package csharp

import (
	"context"
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/lang"
	"github.com/boolsp/boolsp/analysis/internal/lang/buildcond"
	"github.com/boolsp/boolsp/analysis/internal/lang/lower"
	"github.com/boolsp/boolsp/analysis/internal/logic"
)

func init() {
	lang.Register(lang.Language{
		ID: "csharp", Extensions: []string{".cs"}, LineComment: "//", Frontend: frontend{}, Phrasebook: phrasebook,
	})
}

type node = lower.Node

type frontend struct{}

func (frontend) Parse(ctx context.Context, source lang.Source) (lang.File, error) {
	file, err := language.Parse(ctx, source)
	if err != nil {
		return nil, err
	}
	return buildcond.Add(file, buildcond.CSharp(source.Text)), nil
}

// directives are the kinds that hold code which a build may leave out.
var directives = lower.Kinds{"preproc_if", "preproc_elif", "preproc_else"}

var functions = lower.Kinds{
	"method_declaration", "constructor_declaration", "destructor_declaration", "operator_declaration",
	"conversion_operator_declaration", "property_declaration", "indexer_declaration", "event_declaration",
	"accessor_declaration", "local_function_statement", "lambda_expression", "anonymous_method_expression",
}

var language = &lower.Language{
	Syntax:   Syntax,
	Names:    lower.Kinds{"identifier", "implicit_parameter"},
	Brackets: lower.Kinds{"parenthesized_expression"},
	Primaries: lower.Kinds{
		"integer_literal", "real_literal", "character_literal", "string_literal", "verbatim_string_literal",
		"boolean_literal", "null_literal", "generic_name", "qualified_name", "member_access_expression",
		"element_access_expression", "invocation_expression", "prefix_unary_expression",
	},
	Binaries: lower.Kinds{"binary_expression", "is_pattern_expression", "is_expression"},
	Loose:    lower.Kinds{"??"},
	Casts: lower.Kinds{
		"cast_expression", "as_expression", "postfix_unary_expression", "await_expression", "relational_pattern",
		"constant_pattern",
	},
	Lists:     append(lower.Kinds{"compilation_unit", "block", "switch_body", "declaration_list"}, directives...),
	Sequences: lower.Kinds{"argument_list", "bracketed_argument_list", "tuple_expression", "initializer_expression"},
	Functions: functions,
	Loops:     lower.Kinds{"while_statement", "for_statement", "do_statement", "foreach_statement"},

	Connective:  lower.Connectives("binary_expression", "prefix_unary_expression"),
	Truths:      map[string]bool{"true": true, "false": false},
	Comparators: lower.UsualComparators(nil),
	Domain:      logic.Loose,
	Style:       logic.Symbols,
	Literals:    map[string]ir.Sorts{"null": ir.Null},
	Limits:      limits,
	Outlined:    statementKinds,
	Arithmetic:  lower.UsualArithmetic(nil),
	Overloads:   true,
	Idioms:      lower.Idioms{Shape: shapes.Of, DefinesOperator: definesOperator},

	PureFunctions: pureFunctions,
	PureMethods:   pureMethods,
	Open:          open,
}

// A dialect lowers one file.
type dialect struct {
	*lower.Emitter
	// unstable has the names of volatile fields, and of properties that run code when they are read.
	unstable map[string]bool
	// overloadsLogic is set if the file defines `operator true`, and with it its own && and ||.
	overloadsLogic bool
	mentions       *lower.Mentions
}

func open(e *lower.Emitter) lower.Dialect {
	d := &dialect{Emitter: e, unstable: map[string]bool{}}
	d.mentions = &lower.Mentions{Root: e.Tree.Root(), Keys: func(n node) []string {
		if !d.isVariable(n) {
			return nil
		}
		return []string{n.Text()}
	}}
	e.Tree.Root().Walk(func(n node) bool {
		d.survey(n)
		return true
	})
	return d
}

func (d *dialect) survey(n node) {
	switch n.Kind() {
	case "method_declaration", "local_function_statement":
		d.Defined[n.Field("name").Text()] = true
	case "field_declaration":
		for declarator := range n.Child("variable_declaration").Children() {
			if hasModifier(n, "volatile") && declarator.Kind() == "variable_declarator" {
				d.unstable[declarator.Field("name").Text()] = true
			}
		}
	case "property_declaration":
		computed := n.Field("value").Kind() == "arrow_expression_clause"
		for accessor := range n.Field("accessors").Children() {
			computed = computed || accessor.Child("get").Exists() && accessor.Field("body").Exists()
		}
		if computed {
			d.unstable[n.Field("name").Text()] = true
		}
	case "enum_declaration":
		d.enumeration(n)
	case "operator_declaration":
		d.overloadsLogic = d.overloadsLogic || n.Child("true").Exists()
	}
}

func hasModifier(declaration node, modifiers ...string) bool {
	for part := range declaration.Children() {
		if part.Kind() == "modifier" && slices.Contains(modifiers, part.Text()) {
			return true
		}
	}
	return false
}

// Truth asks an object, which may answer otherwise after a call.
func (d *dialect) Truth(v *ir.Value) *ir.Value {
	if !d.Inspects(v) {
		return v
	}
	return d.Holds(v, true, true)
}

// Verbatim leaves the test of an `#if` to the build conditions.
func (d *dialect) Verbatim(condition node) bool {
	outer := d.Bracketed(condition)
	for d.Binaries.Has(outer.Parent()) || d.Brackets.Has(outer.Parent()) ||
		outer.Parent().Kind() == "unary_expression" {
		outer = outer.Parent()
	}
	return outer.Slot() == "condition" && directives.Has(outer.Parent())
}
