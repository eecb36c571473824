package review

import (
	"fmt"
	"go/constant"
	"go/token"
	"slices"
	"strings"
	"unicode"

	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A comparison is an atom taken apart, with its literal on the right if it has one.
type comparison struct {
	logic.Sides
	number constant.Value // of that literal, or nil
}

var plainNumber = text.Pattern(`^-?(0[xX][\da-fA-F]{1,7}|(0|[1-9]\d{0,8})(\.\d{1,6})?)$`)

// numberOf returns the value of a literal that means the same in every language, or nil.
func numberOf(written string) constant.Value {
	if !plainNumber().MatchString(written) {
		return nil
	}
	kind := token.INT
	if strings.Contains(written, ".") {
		kind = token.FLOAT
	}
	return constant.MakeFromLiteral(written, kind, 0)
}

// isLiteral reports whether an operand is a plain number, a quoted text, or a language's word for no value.
func isLiteral(operand string) bool {
	_, isQuoted := contentsOf(operand)
	return isQuoted || numberOf(operand) != nil ||
		slices.Contains([]string{"nil", "null", "NULL", "nullptr", "None", "undefined"}, operand)
}

// comparisonOf returns the parts of an atom, or nil if it is no comparison.
func comparisonOf(atom *logic.Atom) *comparison {
	if atom.Sides == nil || atom.Sides.Relation == 0 {
		return nil
	}
	c := &comparison{Sides: *atom.Sides}
	if isLiteral(c.Left) && !isLiteral(c.Right) {
		c.Left, c.Right, c.Relation = c.Right, c.Left, c.Relation.Mirror()
		c.ToConstant = true
		if c.Relation.Ordering() {
			c.Operator = c.Relation.Operator()
		}
	}
	c.Left, c.Right, c.number = text.OneLine(c.Left), text.OneLine(c.Right), numberOf(c.Right)
	return c
}

// subjectOf returns what is the same for two comparisons of one value.
func subjectOf(atom *logic.Atom, operand string) string {
	switch {
	case atom.Effect != "":
		return fmt.Sprint("result of ", atom.Var, operand)
	case atom.Pinned:
		return fmt.Sprint(atom.MemoryVersion, " ", squeezed(operand))
	}
	return squeezed(operand)
}

// squeezed returns code without the blanks and commas that mean nothing.
func squeezed(code string) string {
	out := []byte{' '} // so that it has a last byte
	var quote byte
	var lists []bool // for each open bracket, whether a comma may end it idly; in the tuple `(1,)` it may not
	last := func() byte { return out[len(out)-1] }
	for i := 0; i < len(code); i++ {
		switch c := code[i]; {
		case quote != 0 && c == '\\' && i+1 < len(code):
			out = append(out, c, code[i+1])
			i++
			continue
		case quote != 0:
			if c == quote {
				quote = 0
			}
		case c < unicode.MaxASCII && unicode.IsSpace(rune(c)):
			if text.InIdentifier(last()) && i+1 < len(code) && text.InIdentifier(code[i+1]) {
				out = append(out, ' ')
			}
			continue
		case strings.IndexByte("\"'`", c) >= 0:
			quote = c
		case c == '(' || c == '[' || c == '{':
			follows := i > 0 && (text.InIdentifier(code[i-1]) || strings.IndexByte(")]>", code[i-1]) >= 0)
			lists = append(lists, c == '{' || follows == (c == '('))
		case (c == ')' || c == ']' || c == '}') && len(lists) > 0:
			if lists[len(lists)-1] && last() == ',' {
				out = out[:len(out)-1]
			}
			lists = lists[:len(lists)-1]
		}
		out = append(out, code[i])
	}
	return string(out[1:])
}

// ordered returns the problem in which no operand is NaN, so that `n <= 3` is the opposite of `n > 3`. A fix may not
// take that for granted, but a reader does.
func (p *problem) ordered() *problem {
	groups := map[string][]*logic.Atom{}
	var keys []string
	for _, input := range p.Inputs {
		c := comparisonOf(input)
		if c == nil {
			continue
		}
		operands := []string{subjectOf(input, c.Left)}
		if c.number == nil {
			operands = append(operands, subjectOf(input, c.Right))
		}
		key := strings.Join(slices.Sorted(slices.Values(operands)), "\n")
		if groups[key] == nil {
			keys = append(keys, key)
		}
		groups[key] = append(groups[key], input)
	}
	w := p.walker()
	for _, key := range keys {
		added := slices.DeleteFunc(orderAmong(groups[key]),
			func(k logic.Constraint) bool { return !w.possible(k.Cube...) })
		if c := comparisonOf(groups[key][0]); len(added) > 0 && c.number != nil {
			p = p.with(added, text.Quote(c.Left)+" is not NaN")
		} else if len(added) > 0 {
			p = p.with(added, "neither "+text.Quote(c.Left)+" nor "+text.Quote(c.Right)+" is NaN")
		}
	}
	return p
}

// orderAmong returns what a total order says of some comparisons of the same operands.
func orderAmong(inputs []*logic.Atom) (constraints []logic.Constraint) {
	isOrder := func(input *logic.Atom) bool {
		return input.Sides.Relation.Ordering() && input.Sides.Domain < logic.Total
	}
	if len(inputs) < 2 || !slices.ContainsFunc(inputs, isOrder) {
		return nil
	}
	var predicates []logic.Predicate
	var originals []*logic.Atom
	first, equality := comparisonOf(inputs[0]), ""
	for _, input := range inputs {
		c := comparisonOf(input)
		// A language may have several kinds of equality, and those do not become one.
		if kind := strings.Replace(c.Operator, "!", "=", 1); !c.Relation.Ordering() {
			if equality != "" && kind != equality || kind[0] != '=' {
				continue
			}
			equality = kind
		}
		related := &logic.Comparison{Left: 1, Relation: c.Relation, Domain: logic.Total, Constant: c.number}
		if c.number == nil {
			related.Right = 2
		}
		if c.number == nil && squeezed(c.Left) != squeezed(first.Left) {
			related.Relation = c.Relation.Mirror()
		}
		predicates = append(predicates, logic.Predicate{Atom: &logic.Atom{}, Comparison: related})
		originals = append(originals, input)
	}
	alone := &logic.Condition{}
	logic.Relate(alone, predicates, logic.Path{})

	meaning := map[int]logic.Literal{} // of each new variable
	original := func(l logic.Literal) logic.Literal {
		return logic.Literal{Var: meaning[l.Var].Var, Value: meaning[l.Var].Value == l.Value}
	}
	for i, predicate := range predicates {
		own := originals[i].Literal
		if _, known := meaning[predicate.Atom.Var]; !known {
			meaning[predicate.Atom.Var] = own
			continue
		}
		twin := original(predicate.Atom.Literal)
		constraints = append(constraints,
			logic.Constraint{Cube: []logic.Literal{twin,
				own.Not()}}, logic.Constraint{Cube: []logic.Literal{twin.Not(), own}})
	}
	for _, constraint := range alone.Constraints {
		var cube []logic.Literal
		for _, l := range constraint.Cube {
			cube = append(cube, original(l))
		}
		constraints = append(constraints, logic.Constraint{Cube: cube})
	}
	return constraints
}
