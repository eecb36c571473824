package csharp

import (
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/lang/lower"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// Complete adds what the compiler needs.
func (d *dialect) Complete(c *lower.Condition) {
	if d.overloadsLogic {
		c.Caveat = "assumes the operators are not the overloaded ones"
	}
	for _, a := range c.Atoms {
		d.oppositeOfIsNot(a)
	}
	for _, a := range slices.Concat(c.Atoms, c.PathAtoms) {
		d.describeNarrowing(c, a)
	}
	inferred := c.To.Kind == lower.Stored || c.To.Kind == lower.Returned
	c.Program.Typing = &logic.Typing{Observed: c.Observed(d.mentions, inferred)}
	d.AvoidTypeArguments(c)
	c.KeepUnboxed()
	c.KeepNegations()
	if c.To.Kind == lower.Tested {
		c.KeepReachable()
	}
	// The compiler folds a `?:` whose test is constant, and refuses a division by the 0 that it may give.
	if c.To.Kind != lower.Tested || d.Bracketed(c.Expr).Parent().Kind() == "conditional_expression" {
		constants.Keep(c)
	}
}

var notAfterIs = text.Pattern(`^is\s+not\b`)

// oppositeOfIsNot gives `x is not P` its opposite. The other way is not taken, since `is not` came late to C#.
func (d *dialect) oppositeOfIsNot(a lower.Atom) {
	if !a.Relational || a.Value.Op != ir.Compare || a.Text != a.Node.Text() {
		return
	}
	start := a.Node.Operator().Span().Start
	if written := notAfterIs().FindString(d.Source.Text[start:a.Node.Span().End]); written != "" {
		a.Opposite = d.WithOperator(a.Node, text.Span{Start: start, End: start + len(written)}, "is")
	}
}

// describeNarrowing notes the names of which the compiler may learn from an atom whether they are null, and those for
// which the atom relies on that.
func (d *dialect) describeNarrowing(c *lower.Condition, a lower.Atom) {
	// An order tells nothing of that, unless it shows that a `?.` did not stop.
	ordering := a.Value.Op == ir.Compare && a.Value.Comparison.Relation.Ordering() &&
		!strings.Contains(a.Node.Text(), "?.")
	a.Node.Walk(func(n node) bool {
		if kind := c.TypeOf(n).Kind; !d.isVariable(n) || kind != ir.Object && kind != ir.String {
			return n.Slot() != "type"
		}
		if !ordering && !slices.Contains(a.Compiler.Narrows, n.Text()) {
			a.Compiler.Narrows = append(a.Compiler.Narrows, n.Text())
		}
		if n != a.Node {
			a.Compiler.ReliesOn = append(a.Compiler.ReliesOn, n.Text())
		}
		return true
	})
}

// isVariable reports whether a node is a name, other than one after a dot.
func (d *dialect) isVariable(n node) bool {
	return d.Names.Has(n) && (n.Parent().Kind() != "member_access_expression" || n != n.Parent().Last())
}

var constants = lower.Constants{
	Operators: lower.Kinds{
		"parenthesized_expression", "binary_expression", "prefix_unary_expression", "cast_expression",
	},
	Choices: lower.Kinds{"conditional_expression"},
	Varying: lower.Kinds{
		"invocation_expression", "element_access_expression", "assignment_expression", "await_expression",
		"object_creation_expression",
	},
	Members: lower.Kinds{"member_access_expression"},
	Harmless: func(holder node) bool {
		return functions.Has(holder) || lower.Is(holder,
			"return_statement", "argument", "assignment_expression", "expression_statement", "variable_declarator",
			"arrow_expression_clause", "member_access_expression", "switch_statement")
	},
}

// Lands minds that two arguments may read as one generic call.
func (d *dialect) Lands(at lower.Landing) bool {
	item := at.Old
	if item.Parent().Kind() == "argument" {
		item = item.Parent()
	}
	return !d.FormsTypeArguments(at, item)
}
