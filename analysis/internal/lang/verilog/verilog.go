// Package verilog is the front end of Verilog and SystemVerilog. It reads declarations, the right sides of assignments and the tests
// of `if` and `while`, and passes over the rest.
package verilog

import (
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/lang/infix"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

var syntax = &infix.Syntax{
	InWords: "$`'.",
	Symbols: "<<<= >>>= === !== ==? !=? <<< >>> <<= >>= <-> |-> |=> && || == != <= >= << >> ~& ~| ~^ ^~ ** :: -> ++ -- += -= &= |= ^= ## +: -:",
	Levels: []string{
		"||", "&&", "|", "^ ~^ ^~", "&", "== != === !== ==? !=?", "< <= > >= inside", "<< >> <<< >>>", "+ -", "* / %", "**",
	},
	Prefixes: "! ~ & | ^ ~& ~| ~^ ^~ - +", OnePrefix: true,
}

const closers = "endmodule endinterface endpackage endclass endprogram"

// Parse reads a file. Other languages have the extension .v too, so a text without one of Verilog's closing words has no conditions.
func Parse(source string) *infix.File {
	f := &infix.File{Source: source}
	if !slices.ContainsFunc(strings.Fields(closers+" endfunction endtask `endif"), func(word string) bool { return strings.Contains(source, word) }) {
		return f
	}
	var tokens []infix.Token
	tokens, f.Comments = syntax.Scan(source, text.Span{End: len(source)})
	for start := 0; start < len(tokens); {
		end := start + 1
		for end < len(tokens) && !text.Listed(closers, tokens[end-1].Text) {
			end++
		}
		u := &unit{file: f, Parser: infix.Parser{Syntax: syntax, Source: source, Tokens: tokens, At: start}}
		u.signals = declarations(tokens, start, end)
		u.read(end)
		start = end
	}
	return f
}

// A unit is a module, or something else with names of its own.
type unit struct {
	infix.Parser
	file    *infix.File
	signals signals
}

// read finds the expressions up to a token.
func (u *unit) read(end int) {
	target, bracketed := u.At, 0 // the first token of what may be assigned, and the end of the outermost brackets
	for u.At < end {
		at, token := u.At, u.Tokens[u.At]
		u.At++
		switch word := token.Text; {
		case word == "`define":
			for last := token; u.At < end && !endsDirective(u.Source[last.Span().End:u.Tokens[u.At].Start]); u.At++ {
				last = u.Tokens[u.At]
			}
		case word == "property" && u.Peek() != "(" || word == "sequence":
			// There <= compares.
			for u.At < end && u.Peek() != "end"+word {
				u.At++
			}
		case (word == "if" || word == "while") && u.Peek() == "(":
			u.At++
			u.expression(asTest)
		case word == "=" || word == "<=" && at > bracketed && target > 0 && text.Listed(beforeStatement, u.Tokens[target-1].Text):
			use := asValue
			if u.signals.widthOf(u.Tokens[target:at]) == oneBit {
				use = asBit
			}
			u.expression(use)
		case token.Closer > 0 && word != "(":
			if previous := u.Tokens[max(at, 1)-1]; word == "{" || !previous.Word && previous.Text != "]" {
				target = at
			}
			u.At = token.Closer + 1
		case token.Closer > 0:
			bracketed = max(bracketed, token.Closer)
		case word[0] != '.':
			target = at
		}
	}
}

const beforeStatement = "; ) : begin else end endcase default"

// endsDirective reports whether the space between two tokens has a line break without a backslash.
func endsDirective(space string) bool {
	return strings.ContainsAny(strings.NewReplacer("\\\r\n", "", "\\\n", "").Replace(space), "\r\n")
}

func (u *unit) expression(as use) {
	start := u.At
	if e := u.file.Parse(&u.Parser); e != nil && text.Listed("; , )", u.Peek()) {
		u.find(e, e, as)
	} else if u.Excess == "" {
		u.At = max(start, u.At-1)
	}
}
