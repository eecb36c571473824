// Package lower has what the front ends on tree-sitter share: scopes, conditions, the usual statements and operators,
// and the check that a rewrite parses as it should. It knows no kind of node.
//
// A language is a [Language] and a [Dialect]. The heart of a dialect is one switch over the kinds that it understands:
//
//	switch n.Kind() {
//	case "identifier":
//		return d.Name(n)
//	case "if_statement":
//		d.If(n.Field("condition"), n.Field("consequence"), n.Field("alternative"))
//	default:
//		return d.Unknown(n)
//	}
//
// To leave a kind out is always safe. [Emitter.Unknown] costs what is known of the variables that the node names, and
// still checks the conditions within it.
package lower

import (
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/lang/treesitter"
	"github.com/boolsp/boolsp/analysis/internal/logic"
)

// Node is a part of a syntax tree.
type Node = treesitter.Node

// Kinds is a list of kinds of node.
type Kinds []string

// Has reports whether a node is of one of the kinds.
func (k Kinds) Has(n Node) bool { return slices.Contains(k, n.Kind()) }

// Is reports whether a node is of one of the kinds.
func Is(n Node, kinds ...string) bool { return Kinds(kinds).Has(n) }

// A Language has the facts of one language that do not depend on a file.
type Language struct {
	Syntax *treesitter.Syntax

	Names     Kinds // of variables
	Brackets  Kinds // round ones around one expression, which is the last child
	Primaries Kinds // the other expressions that bind as tightly as NOT, such as literals and calls
	Binaries  Kinds // an operator between operands, AND, OR and the comparisons among them
	Casts     Kinds // the other expressions that bind more tightly than AND
	Lists     Kinds // of statements or members, any of which can be left out
	Sequences Kinds // of expressions with commas between them
	Functions Kinds
	Loops     Kinds
	Documents Kinds // the strings whose kinds are not named so, such as a here document
	// Loose are the operators between two operands that bind less tightly than AND, apart from OR.
	Loose Kinds

	// Connective returns And, Or or Not for such an operation, and Leaf for any other node.
	Connective func(Node) logic.Op
	// Truths are the spellings of the literals true and false.
	Truths      map[string]bool
	Comparators Comparators
	// Domain is how the values of an unknown type are ordered.
	Domain logic.Domain
	Style  logic.Style
	// Use is how much the program sees of a condition that is not only tested.
	Use logic.Use
	// Literals has the sorts of the literals that are words, apart from the truths.
	Literals map[string]ir.Sorts
	// Limits has the constants of the library that name an end of a type, such as `INT_MAX`. None is 0.
	Limits   map[string]int64
	Outlined StatementKinds
	// Arithmetic has the meanings of the operators between two numbers.
	Arithmetic map[string]ir.Meaning
	Numbers    Numbers
	// Overloads is set if an object may give an operator any result.
	Overloads bool
	// Indented is set if it is the indentation that makes a block.
	Indented bool

	Idioms Idioms

	// PureFunctions and PureMethods have no effects, unless the file defines one of that name.
	PureFunctions, PureMethods Library

	// Open returns the dialect for one file. It may look at all of the file first, as for the names of getters.
	Open func(*Emitter) Dialect
}

// A Dialect lowers the code of one file. It embeds the [Emitter], which has a default for every method but Lower.
type Dialect interface {
	// Lower emits a statement or an expression, and returns the value of an expression. It gets no condition and no
	// brackets: those are the business of [Emitter.Value].
	Lower(n Node) *ir.Value
	// Operands emits the operands of one operation.
	Operands(nodes ...Node) []*ir.Value
	// Truth emits the test of whether a value counts as true.
	Truth(v *ir.Value) *ir.Value
	// Inspects reports whether an operator may look into the state of a value, which calls can change.
	Inspects(v *ir.Value) bool
	// Assignment says what a variable of a type holds once it is given a value: a Copy, a Convert, or nothing known.
	Assignment(value *ir.Value, to ir.Type) ir.Meaning

	// Verbatim reports whether more than the value of a condition matters, as when its text is printed. Such a
	// condition is left alone.
	Verbatim(condition Node) bool
	// Obscure says why the compiler may read a condition otherwise than the grammar does, or returns "".
	Obscure(condition Node, atoms []Node) string
	// Complete adds what the language's compiler needs of a condition.
	Complete(c *Condition)
	// Lands reports whether the compiler reads a rewrite as the grammar does.
	Lands(at Landing) bool
}

// Operands emits them from left to right.
func (e *Emitter) Operands(nodes ...Node) []*ir.Value {
	values := make([]*ir.Value, len(nodes))
	for i, n := range nodes {
		values[i] = e.Value(n)
	}
	return values
}

// Truth returns the value itself.
func (e *Emitter) Truth(v *ir.Value) *ir.Value { return v }

// Inspects takes every value for an object unless it is known to be a primitive.
func (e *Emitter) Inspects(v *ir.Value) bool { return v.Op != ir.Const && !v.Type.Primitive() }

// Verbatim reports false.
func (e *Emitter) Verbatim(Node) bool { return false }

// Obscure returns "".
func (e *Emitter) Obscure(Node, []Node) string { return "" }

// Lands reports true.
func (e *Emitter) Lands(Landing) bool { return true }
