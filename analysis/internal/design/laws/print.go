package laws

import (
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/logic"
)

// A Printer writes formulas in some notation.
type Printer struct {
	Style  logic.Style
	Inputs []string
	// Dot is the AND for where writing side by side would mislead, as in a·0.
	Dot string
	// Mark sets off the place of a step.
	Mark func(string) string
}

// Print returns the text of f.
func (p Printer) Print(f *Formula) string { return p.print(f, nil) }

// Rule returns the identity of a rule, or "" if it has none.
func (p Printer) Rule(r Rule) string {
	if r.Left == nil {
		return ""
	}
	return p.Print(r.Left) + " = " + p.Print(r.Right)
}

// Marked returns the text of the formula before a step, with the place of the step set off.
func (p Printer) Marked(step Step) string {
	return p.print(step.Before, &place{step.path, step.operands})
}

// A place is that of a step, as seen from some part of its formula.
type place struct{ path, operands []int }

func (at *place) isWhole(f *Formula) bool {
	return at != nil && len(at.path) == 0 && (at.operands == nil || len(at.operands) == len(f.args))
}

func (at *place) has(operand int) bool {
	return at != nil && len(at.path) == 0 && slices.Contains(at.operands, operand)
}

// within returns the place as seen from an operand, or nil if it does not lie below that.
func (at *place) within(operand int) *place {
	if at == nil || len(at.path) == 0 || at.path[0] != operand {
		return nil
	}
	return &place{at.path[1:], at.operands}
}

func (p Printer) print(f *Formula, at *place) string {
	switch {
	case at.isWhole(f):
		return p.Mark(p.print(f, nil))
	case f.op == logic.Leaf:
		return p.Inputs[f.input]
	case f.op == logic.Const:
		return p.Style.Word(f.value)
	case f.op == logic.Unit:
		return f.text
	case f.op == logic.Not:
		return p.Style.NotBefore + p.operand(f, 0, at) + p.Style.NotAfter
	}
	// Marked operands that stand next to each other share one mark.
	operator := p.operator(f)
	var runs []string
	for i := 0; i < len(f.args); {
		first, run := i, p.operand(f, i, at)
		for i++; i < len(f.args) && at.has(first) && at.has(i); i++ {
			run += operator + p.operand(f, i, at)
		}
		if at.has(first) {
			run = p.Mark(run)
		}
		runs = append(runs, run)
	}
	return strings.Join(runs, operator)
}

func (p Printer) operator(f *Formula) string {
	switch {
	case f.op == logic.Or:
		return p.Style.Or
	case f.op != logic.And:
		return f.text
	case p.Dot != "" && p.fuses(f):
		return p.Dot
	}
	return p.Style.And
}

// fuses reports whether the factors of a product would be misread side by side: a constant as an index, a name as
// letters, or dc(…) as don't-cares.
func (p Printer) fuses(f *Formula) bool {
	before := ""
	for _, arg := range f.args {
		for arg.op == logic.Not {
			arg = arg.args[0]
		}
		switch {
		case arg.op == logic.Const || arg.op == logic.Unit:
			return true
		case arg.op == logic.Leaf:
			before += p.Inputs[arg.input]
		case strings.HasSuffix(before, "dc"):
			return true
		}
	}
	return false
}

func (p Printer) operand(parent *Formula, i int, at *place) string {
	f := parent.args[i]
	written := p.print(f, at.within(i))
	var brackets bool
	switch {
	case parent.op == logic.Not && strings.HasSuffix(p.Style.NotBefore, "{"):
		// A bar groups by itself.
	case f.op == logic.Unit:
		// The name may be a comparison of buses.
		brackets = strings.ContainsAny(f.text, " =<>")
	case f.op < logic.And:
	case parent.op == logic.Or && f.op == logic.And:
		brackets = p.Style.BracketTerms
	default:
		brackets = true
	}
	if brackets {
		return "(" + written + ")"
	}
	return written
}
