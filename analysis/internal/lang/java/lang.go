// Package java is the front end of Java.
//
// No call can change a local variable, and no operator looks into an object. What is left to mind is unboxing, which
// may throw, and the compiler's rules on constants and checked exceptions.
package java

import (
	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/lang"
	"github.com/boolsp/boolsp/analysis/internal/lang/lower"
	"github.com/boolsp/boolsp/analysis/internal/logic"
)

func init() {
	lang.Register(lang.Language{
		ID: "java", Extensions: []string{".java"}, LineComment: "//", Frontend: language, Phrasebook: phrasebook,
	})
}

type node = lower.Node

var integers = lower.Kinds{
	"decimal_integer_literal", "hex_integer_literal", "octal_integer_literal", "binary_integer_literal",
}

var language = &lower.Language{
	Syntax:   Syntax,
	Names:    lower.Kinds{"identifier"},
	Brackets: lower.Kinds{"parenthesized_expression"},
	Primaries: append(lower.Kinds{
		"decimal_floating_point_literal", "character_literal", "string_literal", "true", "false", "null_literal",
		"this", "field_access", "array_access", "method_invocation", "unary_expression",
	}, integers...),
	Binaries:  lower.Kinds{"binary_expression", "instanceof_expression"},
	Casts:     lower.Kinds{"cast_expression", "update_expression"},
	Lists:     lower.Kinds{"program", "block", "constructor_body", "switch_block", "class_body", "interface_body"},
	Sequences: lower.Kinds{"argument_list", "array_initializer"},
	Functions: lower.Kinds{
		"method_declaration", "constructor_declaration", "compact_constructor_declaration", "static_initializer",
		"lambda_expression",
	},

	Connective:  lower.Connectives("binary_expression", "unary_expression"),
	Truths:      map[string]bool{"true": true, "false": false},
	Comparators: lower.UsualComparators(nil),
	// Of two boxed numbers, `<=` and `>=` may hold while `==` does not.
	Domain: logic.Loose,
	Style:  logic.Symbols,

	Literals:   map[string]ir.Sorts{"null": ir.Null},
	Limits:     limits,
	Outlined:   statementKinds,
	Arithmetic: lower.UsualArithmetic(nil),
	Idioms:     lower.Idioms{Shape: shapes.Of, Lenient: true},

	PureFunctions: pureFunctions,
	PureMethods:   pureMethods,
	Open:          open,
}

// A dialect lowers one file.
type dialect struct {
	*lower.Emitter
	volatile map[string]bool // the names of such fields, in any class of the file
}

func open(e *lower.Emitter) lower.Dialect {
	d := &dialect{Emitter: e, volatile: map[string]bool{}}
	e.Tree.Root().Walk(func(n node) bool {
		switch {
		case n.Kind() == "method_declaration":
			d.Defined[n.Field("name").Text()] = true
		case n.Kind() == "enum_constant":
			d.Enumerators.Add(n.Parent().Parent().Field("name").Text()+"."+n.Field("name").Text(), nil)
		case n.Kind() == "field_declaration" && hasModifier(n, "volatile"):
			for _, declarator := range lower.Fields(n, "declarator") {
				d.volatile[declarator.Field("name").Text()] = true
			}
		}
		return true
	})
	return d
}

func hasModifier(declaration node, modifier string) bool {
	return declaration.Child("modifiers").Child(modifier).Exists()
}

// Inspects reports false: == compares references, and a boxed number never changes.
func (d *dialect) Inspects(*ir.Value) bool { return false }

// Truth minds that to unbox null throws.
func (d *dialect) Truth(v *ir.Value) *ir.Value {
	if v.Type.Kind != ir.Boolean {
		d.MayTrap("unbox", v)
	}
	return v
}

// Complete adds what the compiler needs.
func (d *dialect) Complete(c *lower.Condition) {
	c.KeepUnboxed()
	constants.Keep(c)
	// The compiler refuses to catch what nothing throws.
	caught := false
	for n := c.Expr; n.Exists() && !d.Functions.Has(n); n = n.Parent() {
		caught = caught || n.Slot() == "body" && n.Parent().Child("catch_clause").Exists()
	}
	for _, a := range c.Atoms {
		if caught && a.Effect != "" {
			a.AddUse(&logic.RequiredUse{Loss: "may leave a catch clause with nothing to catch"})
		}
	}
}

var constants = lower.Constants{
	Operators: lower.Kinds{"parenthesized_expression", "binary_expression", "unary_expression", "cast_expression"},
	Choices:   lower.Kinds{"ternary_expression"},
	Varying: lower.Kinds{
		"method_invocation", "array_access", "this", "assignment_expression", "update_expression",
		"object_creation_expression", "array_creation_expression",
	},
	Members: lower.Kinds{"field_access"},
	Harmless: func(holder node) bool {
		if holder.Kind() == "variable_declarator" {
			return !declaresConstant(holder.Parent())
		}
		return lower.Is(holder,
			"if_statement", "return_statement", "yield_statement", "argument_list", "array_initializer",
			"assignment_expression", "lambda_expression", "expression_statement", "assert_statement")
	},
}

func declaresConstant(declaration node) bool {
	return declaration.Kind() == "constant_declaration" || hasModifier(declaration, "final")
}
