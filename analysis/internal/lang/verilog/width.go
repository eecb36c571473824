package verilog

import (
	"slices"
	"strconv"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/lang/infix"
	"github.com/boolsp/boolsp/analysis/internal/logic"
)

// A width is the size of a value. It is zero if that is not known.
type width struct {
	bits   string // a number, or the text of a range that has parameters
	signed bool
}

var oneBit = width{bits: "1"}

func (w width) known() bool { return w.bits != "" }

// A signal is a declared name.
type signal struct {
	width width
	array bool
}

type signals map[string]signal

var (
	// bitTypes are the words that declare a signal of one bit, unless a range follows.
	bitTypes = []string{"input", "output", "inout", "wire", "reg", "logic", "bit", "tri", "wand", "wor", "var"}
	// keywords may stand before a name without being its type.
	keywords = []string{
		"assign", "begin", "end", "else", "endcase", "default", "posedge", "negedge", "or", "and",
		"return", "case", "casez", "casex", "initial", "always", "always_comb", "always_ff",
		"always_latch", "force", "release", "do", "inside", "iff", "generate", "endgenerate", "signed",
		"unsigned",
	}
	// The operators, beside comparisons and reductions, whose result is one bit.
	bitOperators = []string{"&&", "||", "!", "===", "!==", "inside"}
	// The prefix operators that are no reductions.
	widePrefixes = []string{"~", "-", "+"}
)

// declarations reads the signals of a unit.
func declarations(tokens []infix.Token, start, end int) signals {
	d := &declarationReader{tokens: tokens, at: start, end: end, signals: signals{}}
	for d.at < end {
		if slices.Contains(bitTypes, d.peek()) {
			d.readNames(d.readType())
			continue
		}
		// In `state_t next`, the name has a type whose width is not known.
		typ := tokens[d.at]
		d.at++
		if d.atName() && isName(typ) && !slices.Contains(keywords, typ.Text) {
			d.declare(d.peek(), signal{})
		}
	}
	return d.signals
}

// A declarationReader goes through the tokens of one unit.
type declarationReader struct {
	tokens  []infix.Token
	at, end int
	signals signals
}

// peek returns the text of the next token, or "" at the end of the unit.
func (d *declarationReader) peek() string {
	if d.at >= d.end {
		return ""
	}
	return d.tokens[d.at].Text
}

func (d *declarationReader) atName() bool {
	return d.at < d.end && isName(d.tokens[d.at]) && !slices.Contains(bitTypes, d.peek())
}

// declare notes a signal. A name that is declared in two ways has no width.
func (d *declarationReader) declare(name string, s signal) {
	if earlier, twice := d.signals[name]; twice && earlier != s {
		s = signal{}
	}
	d.signals[name] = s
}

// readType reads words and ranges such as `input wire signed [7:0]`. Several ranges give no width.
func (d *declarationReader) readType() width {
	w := oneBit
	for slices.Contains(bitTypes, d.peek()) || d.peek() == "signed" || d.peek() == "unsigned" {
		w.signed = w.signed || d.peek() == "signed"
		d.at++
	}
	for ranges := 0; d.peek() == "[" && d.tokens[d.at].Closer > 0; ranges++ {
		closer := d.tokens[d.at].Closer
		w.bits = rangeBits(d.tokens[d.at+1 : closer])
		if ranges > 0 {
			w.bits = ""
		}
		d.at = closer + 1
	}
	if !w.known() {
		return width{}
	}
	return w
}

// readNames declares the names after a type, as in `a, b = 0, c[4]`. It stops at a name that is followed by another,
// since that is the type of a further port.
func (d *declarationReader) readNames(w width) {
	for d.atName() && d.at+1 < d.end {
		next := d.tokens[d.at+1]
		if next.Word || next.Text == "::" {
			return
		}
		d.declare(d.peek(), signal{width: w, array: next.Text == "["})
		for d.at < d.end && !slices.Contains(afterExpression, d.peek()) {
			d.at = max(d.at, d.tokens[d.at].Closer) + 1
		}
		if d.peek() != "," {
			return
		}
		d.at++
	}
}

func isName(t infix.Token) bool { return t.Word && !strings.ContainsAny(t.Text[:1], "0123456789'`$.") }

// rangeBits returns the number of bits of what stands between square brackets, such as `7:0` or `i+:4`, or "".
func rangeBits(inner []infix.Token) string {
	var written strings.Builder
	for _, token := range inner {
		written.WriteString(token.Text)
	}
	first, last, isRange := strings.Cut(written.String(), ":")
	high, badHigh := strconv.Atoi(first)
	low, badLow := strconv.Atoi(last)
	switch {
	case !isRange || strings.Contains(first, "?"):
		return ""
	case strings.HasSuffix(first, "+") || strings.HasSuffix(first, "-"):
		return last
	case badHigh == nil && badLow == nil:
		return strconv.Itoa(max(high-low, low-high) + 1)
	}
	return written.String()
}

// widthOf returns the width of a name with its selects, or of a sized number.
func (s signals) widthOf(tokens []infix.Token) width {
	if len(tokens) == 0 {
		return width{}
	}
	size, digits, sized := strings.Cut(tokens[0].Text, "'")
	if sized && len(tokens) == 1 && !strings.ContainsAny(digits, "sS") {
		return width{bits: size}
	}
	of, rest := s[tokens[0].Text], tokens[1:]
	for len(rest) > 0 && of.width.known() {
		end := slices.IndexFunc(rest, func(t infix.Token) bool { return t.Text == "]" })
		if rest[0].Text != "[" || end < 0 {
			return width{}
		}
		of = of.selected(rest[1:end])
		rest = rest[end+1:]
	}
	if of.array {
		return width{}
	}
	return of.width
}

// selected returns what an index or a range picks out of a signal.
func (s signal) selected(inner []infix.Token) signal {
	nested := slices.ContainsFunc(inner, func(t infix.Token) bool { return t.Text == "[" })
	isRange := slices.ContainsFunc(inner, func(t infix.Token) bool { return strings.HasSuffix(t.Text, ":") })
	switch {
	case nested, isRange && s.array:
		return signal{}
	case isRange:
		return signal{width: width{bits: rangeBits(inner)}}
	case s.array:
		return signal{width: s.width}
	}
	return signal{width: oneBit}
}

// width returns that of an expression on its own, if its operands agree on it.
func (s signals) width(e *infix.Expr) width {
	reduction := len(e.Args) == 1 && !slices.Contains(widePrefixes, e.Op)
	switch {
	case e.Op == "":
		return s.widthOf(e.Tokens)
	case reduction, logic.RelationOf(e.Op) != 0, slices.Contains(bitOperators, e.Op):
		return oneBit
	case bitwise[e.Op] == logic.Leaf:
		return width{}
	}
	w := s.width(e.Args[0])
	for _, arg := range e.Args[1:] {
		if s.width(arg) != w {
			return width{}
		}
	}
	return w
}
