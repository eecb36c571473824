package verilog

import (
	"slices"
	"strconv"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/lang/infix"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A width is a number of bits, or the text of a range that has parameters. It starts with "signed" if the value is. It is empty
// if it is not known.
type width string

const oneBit width = "1"

// A signal is a declared name.
type signal struct {
	width width
	array bool
}

type signals map[string]signal

const (
	bitTypes = "input output inout wire reg logic bit tri wand wor var"
	// keywords may stand before a name without being its type.
	keywords = "assign begin end else endcase default posedge negedge or and return case casez casex initial always always_comb always_ff " +
		"always_latch force release do inside iff generate endgenerate signed unsigned"
)

// declarations reads the signals of a unit. A name that is declared in two ways has no width.
func declarations(tokens []infix.Token, start, end int) signals {
	all := signals{}
	declare := func(name string, s signal) {
		if known, twice := all[name]; twice && known != s {
			s = signal{}
		}
		all[name] = s
	}
	for at := start; at < end; {
		if token := tokens[at]; !text.Listed(bitTypes, token.Text) {
			if at++; at < end && isName(token) && isName(tokens[at]) && !text.Listed(keywords, token.Text) && !text.Listed(bitTypes, tokens[at].Text) {
				declare(tokens[at].Text, signal{})
			}
			continue
		}
		w, sign := oneBit, width("")
		for ; at < end && text.Listed(bitTypes+" signed unsigned", tokens[at].Text); at++ {
			if tokens[at].Text == "signed" {
				sign = "signed "
			}
		}
		for packed := 0; at < end && tokens[at].Text == "[" && tokens[at].Closer > 0; at, packed = tokens[at].Closer+1, packed+1 {
			if w = rangeWidth(tokens[at+1 : tokens[at].Closer]); packed > 0 {
				w = ""
			}
		}
		if w != "" {
			w = sign + w
		}
		// A name before another is a type, and a name after a comma starts a new port if it is one.
		for at+1 < end && isName(tokens[at]) && !text.Listed(bitTypes, tokens[at].Text) && !tokens[at+1].Word && tokens[at+1].Text != "::" {
			declare(tokens[at].Text, signal{w, tokens[at+1].Text == "["})
			for at < end && !text.Listed(", ; )", tokens[at].Text) {
				at = max(at, tokens[at].Closer) + 1
			}
			if at >= end || tokens[at].Text != "," {
				break
			}
			at++
		}
	}
	return all
}

func isName(t infix.Token) bool { return t.Word && !strings.ContainsAny(t.Text[:1], "0123456789'`$.") }

// rangeWidth returns the width of what stands between square brackets.
func rangeWidth(inner []infix.Token) width {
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
		return width(last)
	case badHigh == nil && badLow == nil:
		return width(strconv.Itoa(max(high-low, low-high) + 1))
	}
	return width(written.String())
}

// widthOf returns the width of a name with its selects, or of a sized number.
func (s signals) widthOf(tokens []infix.Token) width {
	if len(tokens) == 0 {
		return ""
	}
	if size, rest, sized := strings.Cut(tokens[0].Text, "'"); sized && len(tokens) == 1 && !strings.ContainsAny(rest, "sS") {
		return width(size)
	}
	of, rest := s[tokens[0].Text], tokens[1:]
	for len(rest) > 0 && of.width != "" {
		end := slices.IndexFunc(rest, func(t infix.Token) bool { return t.Text == "]" })
		if rest[0].Text != "[" || end < 0 || slices.ContainsFunc(rest[1:end], func(t infix.Token) bool { return t.Text == "[" }) {
			return ""
		}
		switch isRange := slices.ContainsFunc(rest[:end], func(t infix.Token) bool { return strings.HasSuffix(t.Text, ":") }); {
		case isRange && !of.array:
			of.width = rangeWidth(rest[1:end])
		case isRange:
			return ""
		case of.array:
			of.array = false
		default:
			of.width = oneBit
		}
		rest = rest[end+1:]
	}
	if of.array {
		return ""
	}
	return of.width
}

// width returns that of an expression on its own, if its operands agree on it.
func (s signals) width(e *infix.Expr) width {
	switch {
	case e.Op == "":
		return s.widthOf(e.Tokens)
	case logic.RelationOf(e.Op) != 0 || text.Listed("&& || ! === !== inside", e.Op) || len(e.Args) == 1 && !text.Listed("~ - +", e.Op):
		return oneBit
	case !text.Listed("~ & | ^ ~^ ^~", e.Op):
		return ""
	}
	w := s.width(e.Args[0])
	for _, arg := range e.Args[1:] {
		if s.width(arg) != w {
			return ""
		}
	}
	return w
}
