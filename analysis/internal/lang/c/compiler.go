package c

import (
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/lang/lower"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// Complete adds what the compilers need.
func (d *dialect) Complete(c *lower.Condition) {
	d.presumeConstants(c)
	if name := d.macroAround(c.Expr); name != "" && !d.Defined[name] {
		c.Program.Presumption = "assumes " + text.Quote(name) + " puts brackets around its argument"
	}
	if !d.cpp {
		c.KeepAlone(func(a lower.Atom) string { return aloneInC(c, a) })
		return
	}
	switch {
	case lower.Is(d.Unnegated(c.Expr).Operator(), "and", "or"):
		c.Style = wordStyle
	case isHeader(d.Source.Path) && strings.Contains(d.Source.Text, "__cplusplus"):
		// A C compiler may read this header too.
		c.Style = numericStyle
	}
	if d.overloadsLogic {
		c.Caveat = "assumes the operators are not the overloaded ones"
	}
	for _, a := range c.Atoms {
		// A class may have == without !=.
		if a.Value.Op == ir.Compare && a.Value.Comparison.Inspects {
			a.Opposite = ""
		}
	}
	c.KeepAlone(func(a lower.Atom) string { return aloneInCpp(c, a) })
	c.KeepNegations()
}

// aloneInC minds that AND and OR give 0 or 1.
func aloneInC(c *lower.Condition, a lower.Atom) string {
	if a.Relational || c.To.Kind == lower.Discarded {
		return ""
	}
	return "assumes " + a.Quoted() + " is 0 or 1, or only its truth is used"
}

// aloneInCpp also minds references and `decltype(auto)`, for which a variable is not the same as its value.
func aloneInCpp(c *lower.Condition, a lower.Atom) string {
	from, to := a.Value.Type.Kind, c.To.Type.Kind
	copied := to != ir.Object && to != ir.Pointer || c.To.Written == "auto"
	switch {
	case a.Relational, from == ir.Boolean && copied, from != ir.Object && to == ir.Boolean:
		return ""
	case from == ir.Boolean:
		return "assumes no reference is bound to " + a.Quoted()
	}
	return "assumes " + a.Quoted() + " is a plain `bool`, and no reference is bound to it"
}

// Lands minds that a call may be a macro, which splits its arguments at every comma outside round brackets, even at
// that of `is_same<A, B>`. And GCC takes `!!c` for the variable c itself, and binds a reference to that.
func (d *dialect) Lands(at lower.Landing) bool {
	if d.Sequences.Has(lower.Opened(at.Old).Parent()) && looseCommas(at.Now) != looseCommas(at.Old) {
		return false
	}
	operand, negations := d.Unbracket(at.Now), 0
	for d.Connective(operand) == logic.Not {
		operand = d.Unbracket(operand.Last())
		negations++
	}
	isVariable := negations > 0 && negations%2 == 0 && !d.Binaries.Has(operand)
	return !d.cpp || !isVariable || at.To.Kind == lower.Tested
}

// looseCommas counts the commas of an expression outside round brackets and literals.
func looseCommas(expr node) (commas int) {
	depth, code := 0, []byte(expr.Text())
	expr.Walk(func(n node) bool {
		if strings.HasSuffix(n.Kind(), "string_literal") || n.Kind() == "char_literal" {
			clear(code[n.Span().Start-expr.Span().Start : n.Span().End-expr.Span().Start])
		}
		return true
	})
	for _, c := range code {
		switch {
		case c == '(':
			depth++
		case c == ')':
			depth--
		case c == ',' && depth == 0:
			commas++
		}
	}
	return commas
}
