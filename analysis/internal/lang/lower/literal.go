package lower

import (
	"go/constant"
	"go/token"
	"regexp"
	"strconv"
	"strings"
	"sync"

	"github.com/boolsp/boolsp/analysis/internal/ir"
)

// Literal emits a literal whose value is not known.
func (e *Emitter) Literal(n Node) *ir.Value { return e.Const(n.Text(), ir.Type{}, nil) }

// Pattern compiles a regular expression at its first use, so that a command that reads no program does not pay for it.
func Pattern(expression string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expression) })
}

// These match the numbers that mean the same in every language, and that no conversion rounds onto each other. That
// leaves out leading zeros, and the suffixes that make a number unsigned or a single float.
var (
	plainInteger  = Pattern(`^(0[xX][\da-fA-F_]+|0[bB][01_]+|0|[1-9][\d_]*)(?:[lL]{1,2}|[iu](?:8|16|32|64|128|size))?$`)
	plainFraction = Pattern(`^\d*\.\d*$`)
)

const (
	// signedBits is the size of the integers that have the same sign in every language.
	signedBits = 31
	// maxFraction is the length of the longest fractions that a 32-bit float tells apart.
	maxFraction = 7
)

// Number emits a numeric literal, which may have a sign.
func (e *Emitter) Number(n Node) *ir.Value {
	digits, negative := strings.CutPrefix(n.Text(), "-")
	value, typ := constant.MakeUnknown(), ir.Type{Kind: ir.Signed}
	if parts := plainInteger().FindStringSubmatch(digits); parts != nil {
		value = constant.MakeFromLiteral(strings.TrimRight(parts[1], "_"), token.INT, 0)
	} else if len(digits) <= maxFraction && plainFraction().MatchString(digits) {
		value, typ.Kind = constant.MakeFromLiteral(digits, token.FLOAT, 0), ir.Float
	}
	if value.Kind() == constant.Unknown || value.Kind() == constant.Int && constant.BitLen(value) > signedBits {
		return e.Literal(n)
	}
	if negative {
		value = constant.UnaryOp(token.SUB, value, 0)
	}
	return e.Const(n.Text(), typ, value)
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
	return e.Const(n.Text(), ir.Type{Kind: ir.Signed}, constant.MakeInt64(int64(c)))
}

// Text emits a string literal of a language in which == compares strings by their text.
func (e *Emitter) Text(n Node) *ir.Value {
	written := n.Text()
	if len(written) < 2 || written[0] != '"' && written[0] != '\'' {
		return e.Literal(n)
	}
	inner := written[1 : len(written)-1]
	if strings.ContainsAny(inner, "\\\"'\r\n") {
		return e.Literal(n)
	}
	return e.Const(written, ir.Type{Kind: ir.String}, constant.MakeString(inner))
}

// Types has the kind of each name of a primitive type.
type Types map[string]ir.Kind

// With adds names of one kind, and returns the table.
func (t Types) With(kind ir.Kind, names ...string) Types {
	for _, name := range names {
		t[name] = kind
	}
	return t
}

// Of reads a type, which may have several words, as `unsigned long` has.
func (t Types) Of(written string) (typ ir.Type) {
	for word := range strings.FieldsSeq(written) {
		if t[word] == ir.Object {
			return ir.Type{}
		}
		typ.Kind = max(typ.Kind, t[word])
	}
	return typ
}

// Destination returns the one for a value that goes to a variable or a result of a written type.
func (t Types) Destination(written string) Destination {
	return Destination{Kind: Stored, Written: written, Type: t.Of(written)}
}
