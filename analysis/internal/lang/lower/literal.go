package lower

import (
	"go/constant"
	"go/token"
	"strconv"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// Literal emits a literal whose value is not known.
func (e *Emitter) Literal(n Node) *ir.Value {
	v := e.Const(n.Text(), ir.Type{}, nil).OfSorts(e.Literals[n.Text()])
	if truth, isTruth := e.Truths[n.Text()]; isTruth && len(n.Text()) > 1 {
		v.Sorts = ir.SortOf(truth)
	}
	return v
}

// These match the numbers that mean the same in every language, and that no conversion rounds onto each other. That
// leaves out leading zeros, and the suffixes that make a number unsigned or a single float.
var (
	plainInteger = text.Pattern(`^(0[xX][\da-fA-F_]+|0[bB][01_]+|0|[1-9][\d_]*)` +
		`(?:[lL]{1,2}|[iu](?:8|16|32|64|128|size))?$`)
	plainFraction = text.Pattern(`^\d*\.\d*$`)
)

const (
	// signedBits is the size of the integers that have the same sign in every language.
	signedBits = 31
	// maxFraction is the length of the longest fractions that a 32-bit float tells apart.
	maxFraction = 7
)

// Number emits a numeric literal, which may have a sign.
func (e *Emitter) Number(n Node) *ir.Value {
	value := plainNumber(n.Text())
	switch {
	case value == nil:
		return e.convertingNumber(n)
	case value.Kind() == constant.Float:
		return e.Const(n.Text(), ir.Type{Kind: ir.Float}, value)
	case strings.ContainsAny(n.Text(), "lLiu"):
		return e.Const(n.Text(), ir.Type{Kind: ir.Signed}, value)
	}
	return e.Const(n.Text(), ir.Type{Kind: ir.Signed, Width: ir.Int32}, value)
}

var (
	wideInteger      = text.Pattern(`^(0[xX][\da-fA-F_]+|0|[1-9][\d_]*)([uUlL]{0,3}|[iu](?:32|64|128|size))$`)
	suffixedFraction = text.Pattern(`^(\d*\.\d*)[fFlLdD]$`)
)

// convertingNumber emits a literal that may convert what it is compared with, as `8U` does. That keeps it out of the
// order of the plain numbers, so only the dataflow is told its value.
func (e *Emitter) convertingNumber(n Node) *ir.Value {
	v := e.Literal(n)
	if parts := wideInteger().FindStringSubmatch(n.Text()); parts != nil {
		value := constant.MakeFromLiteral(parts[1], token.INT, 0)
		// In Java 0xFFFFFFFF is -1, and so it is to the bit operators of JavaScript.
		mayWrap := e.Numbers == Dynamic || e.Numbers == Promoted && parts[2] == "" && parts[1][0] == '0'
		if value.Kind() == constant.Int && constant.BitLen(value) < 53 && !mayWrap {
			v.Type.Kind = ir.Unsigned
			v.Equals = e.Const(parts[1], v.Type, value)
		}
	} else if parts := suffixedFraction().FindStringSubmatch(n.Text()); parts != nil {
		value := constant.MakeFromLiteral(parts[1], token.FLOAT, 0)
		if _, exact := constant.Float32Val(value); exact {
			v.Equals = e.Const(parts[1], ir.Type{Kind: ir.Float}, value)
		}
	}
	return v
}

// plainNumber returns the value of a literal, or nil if languages may differ on it.
func plainNumber(written string) (value constant.Value) {
	digits, negative := strings.CutPrefix(strings.TrimPrefix(written, "+"), "-")
	if parts := plainInteger().FindStringSubmatch(digits); parts != nil {
		value = constant.MakeFromLiteral(strings.TrimRight(parts[1], "_"), token.INT, 0)
	} else if len(digits) <= maxFraction && plainFraction().MatchString(digits) {
		value = constant.MakeFromLiteral(digits, token.FLOAT, 0)
	}
	switch {
	case value == nil, value.Kind() == constant.Unknown:
		return nil
	case value.Kind() == constant.Int && constant.BitLen(value) > signedBits:
		return nil
	case negative:
		return constant.UnaryOp(token.SUB, value, 0)
	}
	return value
}

// Character emits a character literal. Only ASCII has the same numbers everywhere.
func (e *Emitter) Character(n Node) *ir.Value {
	inner, quoted := strings.CutPrefix(strings.TrimPrefix(n.Text(), "b"), "'")
	if inner == `\0'` {
		inner = `\x00'`
	}
	c, _, rest, err := strconv.UnquoteChar(inner, '\'')
	if !quoted || err != nil || rest != "'" || c > 127 {
		return e.Literal(n)
	}
	return e.Const(n.Text(), ir.Type{Kind: ir.Signed, Width: ir.Int32}, constant.MakeInt64(int64(c)))
}

// Text emits a string literal of a language in which == compares strings by their text.
func (e *Emitter) Text(n Node) *ir.Value {
	value := plainText(n.Text())
	if value == nil {
		return e.Literal(n)
	}
	return e.Const(n.Text(), ir.Type{Kind: ir.String}, value)
}

// Contents emits the text of a string literal, for [ir.Value.Equals]. It returns nil for any other value.
func (e *Emitter) Contents(v *ir.Value) *ir.Value {
	if value := plainText(v.Name); v.Op == ir.Const && value != nil && v.Name[0] == '"' {
		return e.Const(v.Name, ir.Type{Kind: ir.String}, value)
	}
	return nil
}

// plainText returns the value of a string literal without escapes, or nil.
func plainText(written string) constant.Value {
	if len(written) < 2 || written[0] != '"' && written[0] != '\'' {
		return nil
	}
	inner := written[1 : len(written)-1]
	if strings.ContainsAny(inner, "\\\"'\r\n") {
		return nil
	}
	return constant.MakeString(inner)
}

// Types has each name of a primitive type.
type Types map[string]ir.Type

// With adds names of one type, and returns the table.
func (t Types) With(kind ir.Kind, width ir.Width, names ...string) Types {
	for _, name := range names {
		t[name] = ir.Type{Kind: kind, Width: width}
	}
	return t
}

// Of reads a type. Of one with several words that is not listed, such as `long unsigned`, it finds only the kind.
func (t Types) Of(written string) (typ ir.Type) {
	if listed, found := t[written]; found {
		return listed
	}
	for word := range strings.FieldsSeq(written) {
		if t[word].Kind == ir.Object {
			return ir.Type{}
		}
		typ.Kind = max(typ.Kind, t[word].Kind)
	}
	return typ
}

// Destination returns the one for a value that goes to a variable or a result of a written type.
func (t Types) Destination(written string) Destination {
	return Destination{Kind: Stored, Written: written, Type: t.Of(written)}
}
