package verilog

import (
	"go/constant"
	"maps"
	"math/big"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/lang/infix"
	"github.com/boolsp/boolsp/analysis/internal/logic"
)

// A use is how much of an expression's value is seen.
type use uint8

const (
	asValue use = iota // all, perhaps after it is widened; there `~a` and `!a` differ even if `a` is one bit
	asBit              // its lowest bit
	asTest             // whether it is 0, at its own width
)

var (
	logical = map[string]logic.Op{"&&": logic.And, "||": logic.Or, "!": logic.Not}
	bitwise = map[string]logic.Op{"&": logic.And, "|": logic.Or, "~": logic.Not, "^": logic.Xor, "~^": logic.Xnor, "^~": logic.Xnor}
	mixed   = func() map[string]logic.Op {
		both := maps.Clone(logical)
		maps.Copy(both, bitwise)
		return both
	}()
	bits = map[string]bool{"1'b0": false, "1'b1": true}
)

// find adds the conditions in an expression, the outer ones first.
func (u *unit) find(e, whole *infix.Expr, as use) {
	r := u.reading(e, as)
	if r == nil {
		for i, arg := range e.Args {
			switch {
			case e.Op == "?" && i == 0:
				u.find(arg, whole, asTest)
			case e.Op == "?" && as == asBit:
				u.find(arg, whole, asBit)
			default:
				u.find(arg, whole, asValue)
			}
		}
		return
	}
	u.file.Add(r, e, whole)
	inner := asValue
	if r.Gates["~"] == logic.Leaf {
		inner = asTest
	}
	r.Atoms(e, func(atom *infix.Expr) {
		if atom.Op != "" {
			u.find(atom, whole, inner)
		}
	})
}

// reading returns the way to take an expression as logic, or nil if there is none.
func (u *unit) reading(e *infix.Expr, as use) *infix.Reading {
	if mixed[e.Op] == logic.Leaf {
		return nil
	}
	r := &infix.Reading{Syntax: syntax, Gates: mixed, Constants: bits, Describe: u.describe, Template: logic.Condition{
		Program: &logic.Program{Origin: logic.Circuit}, Caveat: "assumes no signal is X or Z",
		Style: logic.Style{And: " && ", Or: " || ", NotBefore: "!", True: "1'b1", False: "1'b0"},
	}}
	if r.Gate(e) == logic.Leaf {
		return nil
	}
	single, style := as != asValue, &r.Template.Style
	r.Atoms(e, func(atom *infix.Expr) { single = single && u.signals.width(atom) == oneBit })
	top := e
	for single && r.Gate(top) == logic.Not {
		top = top.Args[0]
	}
	if bitwise[top.Op] != logic.Leaf {
		style.And, style.Or, style.NotBefore = " & ", " | ", "~"
	}
	switch {
	case single:
	case logical[e.Op] != logic.Leaf:
		if r.Gates = logical; as != asTest {
			r.Template.Program.Use = logic.Converted
		}
	case u.signals.width(e) == "":
		return nil
	default:
		// Each bit is the same function of the operands' bits. Comparisons say nothing of any but the lowest.
		r.Gates, r.Constants, r.Describe = bitwise, nil, describeCalls
		style.True, style.False = "all ones", "all zeros"
	}
	return r
}

// describeCalls takes a call of a function or a macro for an effect.
func describeCalls(e *infix.Expr, claim *logic.Predicate, _ logic.Interner) {
	for i, token := range e.Tokens {
		if token.Word && (token.Text[0] == '$' || i+1 < len(e.Tokens) && e.Tokens[i+1].Text == "(") {
			claim.Atom.Effect = e.Text
		}
	}
}

func (u *unit) describe(e *infix.Expr, claim *logic.Predicate, operands logic.Interner) {
	describeCalls(e, claim, operands)
	claim.Atom.Raw = u.signals.width(e) != oneBit || len(e.Args) > 1 && bitwise[e.Op] != logic.Leaf || e.Op == "~"
	relation := logic.RelationOf(e.Op)
	if relation == 0 || len(e.Args) != 2 {
		return
	}
	left, right := e.Args[0], e.Args[1]
	x := &logic.Comparison{Left: operands.Operand(infix.Key(left)), Right: operands.Operand(infix.Key(right)), Relation: relation}
	unsigned := func(e *infix.Expr) bool {
		w := u.signals.width(e)
		return e.Op == "" && w != "" && !strings.HasPrefix(string(w), "signed")
	}
	if value := number(right); value != nil && unsigned(left) {
		x.Right, x.Constant, x.Domain = 0, value, logic.Integers
	} else if unsigned(left) && unsigned(right) {
		x.Domain = logic.Total
	}
	if x.Left != x.Right {
		claim.Comparison, claim.Atom.Opposite = x, infix.Opposite(e, x.Domain)
	}
}

var literal = regexp.MustCompile(`^(?:(\d*)'([bodhBODH]))?([\da-fA-F_]+)$`)

// number returns the value of an unsigned literal that has no X or Z and fits its size, or nil.
func number(e *infix.Expr) constant.Value {
	parts := literal.FindStringSubmatch(e.Text)
	if parts == nil {
		return nil
	}
	base := []int{10, 2, 8, 10, 16}[slices.Index([]string{"", "b", "o", "d", "h"}, strings.ToLower(parts[2]))]
	value, ok := new(big.Int).SetString(strings.ReplaceAll(parts[3], "_", ""), base)
	size, unsized := strconv.Atoi(parts[1])
	if unsized != nil {
		size = 31
	}
	if !ok || value.BitLen() > size {
		return nil
	}
	return constant.Make(value)
}
