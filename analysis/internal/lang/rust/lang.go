// Package rust is the front end of Rust.
//
// A variable without `mut` never changes, whoever borrows it, though what it refers to may. A test can also be what
// gives a variable its type: see inference.go.
package rust

import (
	"context"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/lang"
	"github.com/boolsp/boolsp/analysis/internal/lang/buildcond"
	"github.com/boolsp/boolsp/analysis/internal/lang/lower"
	"github.com/boolsp/boolsp/analysis/internal/logic"
)

func init() {
	lang.Register(lang.Language{
		ID: "rust", Extensions: []string{".rs"}, LineComment: "//", Frontend: frontend{}, Phrasebook: phrasebook,
	})
}

type node = lower.Node

type frontend struct{}

func (frontend) Parse(ctx context.Context, source lang.Source) (lang.File, error) {
	file, err := language.Parse(ctx, source)
	if err != nil {
		return nil, err
	}
	return buildcond.Add(file, buildcond.Rust(source.Text)), nil
}

var literals = lower.Kinds{
	"integer_literal", "float_literal", "negative_literal", "char_literal", "string_literal", "raw_string_literal",
	"boolean_literal", "unit_expression",
}

var operators = lower.Connectives("binary_expression", "unary_expression")

var language = &lower.Language{
	Syntax:   Syntax,
	Names:    lower.Kinds{"identifier"},
	Brackets: lower.Kinds{"parenthesized_expression"},
	Primaries: append(lower.Kinds{
		"self", "scoped_identifier", "generic_function", "field_expression", "index_expression", "call_expression",
		"macro_invocation", "unary_expression", "try_expression", "await_expression",
	}, literals...),
	Binaries:  lower.Kinds{"binary_expression"},
	Casts:     lower.Kinds{"type_cast_expression"},
	Lists:     lower.Kinds{"source_file", "block", "declaration_list", "match_block"},
	Sequences: lower.Kinds{"arguments", "tuple_expression", "array_expression", "field_initializer_list"},
	Functions: lower.Kinds{"function_item", "closure_expression", "async_block"},

	Connective: func(n node) logic.Op {
		if n.Kind() == "let_chain" {
			return logic.And
		}
		return operators(n)
	},
	Truths:      map[string]bool{"true": true, "false": false},
	Comparators: lower.UsualComparators(nil),
	Domain:      logic.Partial,
	Style:       logic.Symbols,
	Limits:      limits,
	Outlined:    statementKinds,
	Arithmetic:  lower.UsualArithmetic(nil),
	Numbers:     lower.Uniform,
	Overloads:   true,
	Idioms: lower.Idioms{
		Shape: shapeOf, Lenient: true, Typed: true, IsResult: isResult, DefinesOperator: definesOperator,
	},

	PureMethods: pureMethods,
	Open:        open,
}

// A dialect lowers one file.
type dialect struct{ *lower.Emitter }

func open(e *lower.Emitter) lower.Dialect {
	e.Tree.Root().Walk(func(n node) bool {
		switch n.Kind() {
		case "function_item":
			e.Defined[n.Field("name").Text()] = true
		case "enum_variant":
			e.Enumerators.Add(n.Parent().Parent().Field("name").Text()+"::"+n.Field("name").Text(), nil)
		}
		return true
	})
	return dialect{e}
}

// Complete adds what the compiler needs.
func (d dialect) Complete(c *lower.Condition) {
	d.AvoidTypeArguments(c)
	c.KeepNegations()
	i := inferrer{d, c}
	c.KeepAlone(i.alone)
	i.keepInference()
	for _, a := range c.Atoms {
		if a.Effect == "" {
			continue
		}
		// A call may move a variable, which the compiler follows along the branches.
		a.Compiler.Binds = true
		// AND and OR drop the temporary values of an operand at once. Without them, those live to the end of the
		// statement.
		if c.To.Kind != lower.Tested && c.To.Kind != lower.Discarded {
			a.Compiler.Alone = "assumes " + a.Quoted() + " leaves no temporary value, such as a lock"
			a.Compiler.AloneNegated = a.Compiler.Alone
		}
	}
}

// openers are the kinds of expression that do not end a statement when they stand at its start, as a block does.
var openers = append(lower.Kinds{
	"identifier", "type_identifier", "self", "crate", "super", "bracketed_type", "scoped_identifier",
	"parenthesized_expression", "tuple_expression", "array_expression", "unary_expression", "reference_expression",
}, literals...)

// Lands checks the places where the language is stricter than its grammar.
func (d dialect) Lands(at lower.Landing) bool {
	isStruct := func(n node) bool { return n.Kind() == "struct_expression" }
	if d.InHeader(at.Old, standsBeforeBlock) && d.Exposes(at.Now, isStruct) {
		return false // its brace would open the block
	}
	start := lower.Opened(at.Old)
	if start.Kind() != "expression_statement" && !lower.Is(start.Parent(), "block", "match_arm") {
		return true
	}
	first := lower.Leftmost(at.Now)
	bracedMacro := first.Parent().Kind() == "macro_invocation" && strings.HasSuffix(first.Parent().Text(), "}")
	return openers.Has(first) && !bracedMacro
}

// standsBeforeBlock reports whether a node is the expression between a keyword such as `if` and its block.
func standsBeforeBlock(n node) bool {
	switch n.Parent().Kind() {
	case "if_expression", "while_expression":
		return n.Slot() == "condition"
	case "match_expression", "for_expression":
		return n.Slot() == "value"
	}
	return false
}
