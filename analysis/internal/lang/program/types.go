package program

import (
	"go/constant"
	"go/token"
	"strconv"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A valueType is as much of a type as comparisons depend on. Of two numbers, arithmetic gives the later one.
type valueType uint8

const (
	anyType valueType = iota
	natural           // a length
	signed
	unsigned
	floating
	boolean
	characters // a string
	pointer
)

// typeNamed reads a type, which may have several words, as in `unsigned long`.
func (l *Language) typeNamed(written string) (t valueType) {
	for word := range strings.FieldsSeq(strings.TrimPrefix(written, ":")) {
		if l.byName[word] == anyType {
			return anyType
		}
		t = max(t, l.byName[word])
	}
	return t
}

// maxTyped is the most nodes of an expression whose type is worked out.
const maxTyped = 64

// typeOf returns the type of an expression, as far as the file's own declarations tell.
func (x *names) typeOf(n node) valueType {
	switch n = x.unbracket(n); x.role(n) {
	case name:
		if b := x.resolve(n); b != nil {
			return b.typ
		}
	case member:
		method := x.functionOf(n)
		if own := x.bindings[scoped{method.Parent(), n.Last().Text()}]; len(own) == 1 && x.role(method.Parent()) == class &&
			strings.TrimRight(x.source[n.Span().Start:n.Last().Span().Start], ".->") == "this" {
			return own[0].typ
		}
	case call:
		if _, called := x.callee(n); text.Listed(x.lengths, called.Text()) && x.pure(n) {
			return natural
		}
	case cast:
		if t := n.Field("type"); t.Exists() {
			return x.typeNamed(t.Text())
		}
	case binary:
		if text.Listed("+ - * % & | ^ << >> //", n.Operator().Kind()) && n.Size() <= maxTyped {
			if left, right := x.typeOf(n.First()), x.typeOf(n.Last()); min(left, right) != anyType && max(left, right) <= floating {
				return max(left, right, signed)
			}
		}
	case literal, unary:
		if value := x.constant(n); value != nil {
			return map[constant.Kind]valueType{constant.Int: signed, constant.Float: floating, constant.String: characters}[value.Kind()]
		}
	}
	return anyType
}

func (x *names) domainOf(n node) logic.Domain {
	switch x.typeOf(n) {
	case anyType:
		return x.domain
	case natural:
		return logic.Naturals
	case signed, unsigned:
		return logic.Integers
	case characters:
		return logic.Total
	}
	return logic.Partial
}

// plainNumber matches the numbers that mean the same in every language, and that no conversion rounds onto each other. That
// leaves out leading zeros, and the suffixes that make a number unsigned or a single float.
var plainNumber = lazily(`^(-?(?:0[xX][\da-fA-F_]+|0[bB][01_]+|0|[1-9][\d_]*))(?:[lL]{1,2}|[iu](?:8|16|32|64|128|size))?$|^(-?[\d.]{2,7})$`)

// The sizes of the integers that a float32 tells apart, and of those that have the same sign in every language.
const (
	exactBits  = 24
	signedBits = 31
)

// constant returns the value of a plain number, character or string, or nil.
func (l reader) constant(n node) constant.Value {
	written := n.Text()
	switch r := l.role(n); {
	case r == unary && n.Operator().Kind() == "-" && l.role(n.First()) == literal:
		written = "-" + n.First().Text()
	case r != literal || written == "":
		return nil
	case strings.HasPrefix(n.Kind(), "char"):
		inner, quoted := strings.CutPrefix(strings.TrimPrefix(written, "b"), "'")
		if inner == `\0'` {
			return constant.MakeInt64(0)
		}
		if c, _, rest, err := strconv.UnquoteChar(inner, '\''); quoted && err == nil && rest == "'" && c < 128 {
			return constant.MakeInt64(int64(c))
		}
		return nil
	case written[0] == '"' || written[0] == '\'':
		if inner := written[1:max(1, len(written)-1)]; l.has(textValues) && !strings.ContainsAny(inner, "\\\"'\r\n") {
			return constant.MakeString(inner)
		}
		return nil
	}
	parts := plainNumber().FindStringSubmatch(written)
	if parts == nil || parts[2] != "" && !strings.Contains(parts[2], ".") {
		return nil
	}
	digits, negative := strings.CutPrefix(parts[1]+parts[2], "-")
	value := constant.MakeFromLiteral(digits, token.FLOAT, 0)
	if parts[1] != "" {
		value = constant.MakeFromLiteral(strings.TrimRight(digits, "_"), token.INT, 0)
	}
	switch {
	case value.Kind() == constant.Unknown || value.Kind() == constant.Int && constant.BitLen(value) > signedBits:
		return nil
	case negative:
		return constant.UnaryOp(token.SUB, value, 0)
	}
	return value
}

// fixedValue reports whether an expression is made of literals alone.
func (l reader) fixedValue(n node) bool {
	fixed := true
	l.walk(n, func(_ node, r role) bool {
		fixed = fixed && (r == literal || r == unary || r == bracket || r == cast)
		return fixed
	})
	return fixed
}
