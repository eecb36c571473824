package verilog

import (
	"go/constant"
	"maps"
	"math/big"
	"strconv"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/lang/infix"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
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
	bitwise = map[string]logic.Op{
		"&": logic.And, "|": logic.Or, "~": logic.Not, "^": logic.Xor, "~^": logic.Xnor, "^~": logic.Xnor,
	}
	mixed = func() map[string]logic.Op {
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
	r := &infix.Reading{
		Syntax: syntax, Gates: mixed, Constants: bits, Describe: u.describe,
		Style:  logic.Style{And: " && ", Or: " || ", NotBefore: "!", True: "1'b1", False: "1'b0"},
		Origin: logic.Circuit,
		Caveat: "assumes no signal is X or Z",
	}
	if r.Gate(e) == logic.Leaf {
		return nil
	}
	style := &r.Style
	// If one bit is seen and every atom is one bit wide, the logical and the bitwise operators are the same.
	single := as != asValue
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
		r.Gates = logical
		if as != asTest {
			r.Use = logic.Converted
		}
	case !u.signals.width(e).known():
		return nil
	default:
		// Each bit is the same function of the operands' bits. Comparisons say nothing of any but the lowest.
		r.Gates = bitwise
		r.Constants = nil
		r.Describe = describeCalls
		style.True, style.False = "all ones", "all zeros"
	}
	return r
}

// describeCalls takes a call of a function or a macro for an effect.
func describeCalls(e *infix.Expr, p *logic.Predicate, _ logic.Interner) {
	for i, token := range e.Tokens {
		if token.Word && (token.Text[0] == '$' || i+1 < len(e.Tokens) && e.Tokens[i+1].Text == "(") {
			p.Atom.Effect = e.Text
		}
	}
}

// describe relates the comparisons of a signal with a number or with another signal.
func (u *unit) describe(e *infix.Expr, p *logic.Predicate, operands logic.Interner) {
	describeCalls(e, p, operands)
	p.Atom.Raw = u.signals.width(e) != oneBit || len(e.Args) > 1 && bitwise[e.Op] != logic.Leaf || e.Op == "~"
	relation := logic.RelationOf(e.Op)
	if relation == 0 || len(e.Args) != 2 {
		return
	}
	left, right := e.Args[0], e.Args[1]
	x := &logic.Comparison{
		Left: operands.Operand(infix.Key(left)), Right: operands.Operand(infix.Key(right)), Relation: relation,
	}
	unsigned := func(e *infix.Expr) bool {
		w := u.signals.width(e)
		return e.Op == "" && w.known() && !w.signed
	}
	if value := number(right); value != nil && unsigned(left) {
		x.Right = 0
		x.Constant = value
		x.Domain = logic.Integers
	} else if unsigned(left) && unsigned(right) {
		x.Domain = logic.Total
	}
	if x.Left != x.Right {
		p.Comparison = x
		p.Atom.Opposite = infix.Opposite(e, x.Domain)
	}
}

var literal = text.Pattern(`^(?:(\d*)'([bodhBODH]))?([\da-fA-F_]+)$`)

// bases has the base of a literal by its letter.
var bases = map[string]int{"": 10, "b": 2, "o": 8, "d": 10, "h": 16}

// number returns the value of an unsigned literal that has no X or Z and fits its size, or nil.
func number(e *infix.Expr) constant.Value {
	parts := literal().FindStringSubmatch(e.Text)
	if parts == nil {
		return nil
	}
	base := bases[strings.ToLower(parts[2])]
	value, ok := new(big.Int).SetString(strings.ReplaceAll(parts[3], "_", ""), base)
	size, unsized := strconv.Atoi(parts[1])
	if unsized != nil {
		size = 31 // a number without a size has at least 32 bits, and may be signed
	}
	if !ok || value.BitLen() > size {
		return nil
	}
	return constant.Make(value)
}
