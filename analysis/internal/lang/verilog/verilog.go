// Package verilog is the front end of Verilog and SystemVerilog. It reads declarations, the right sides of assignments
// and the tests of `if` and `while`, and passes over the rest.
//
// Whether an operator is logic depends on widths. `a & b` is an AND if both are one bit wide, and an AND of each pair
// of bits if both have the same width. Otherwise it is an atom. So the declarations of a module are read first.
package verilog

import (
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/lang/infix"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

var syntax = &infix.Syntax{
	InWords: "$`'.",
	Symbols: []string{
		"<<<=", ">>>=", "===", "!==", "==?", "!=?", "<<<", ">>>", "<<=", ">>=", "<->", "|->", "|=>", "&&",
		"||", "==", "!=", "<=", ">=", "<<", ">>", "~&", "~|", "~^", "^~", "**", "::", "->", "++", "--",
		"+=", "-=", "&=", "|=", "^=", "##", "+:", "-:",
	},
	Levels: [][]string{
		{"||"},
		{"&&"},
		{"|"},
		{"^", "~^", "^~"},
		{"&"},
		{"==", "!=", "===", "!==", "==?", "!=?"},
		{"<", "<=", ">", ">=", "inside"},
		{"<<", ">>", "<<<", ">>>"},
		{"+", "-"},
		{"*", "/", "%"},
		{"**"},
	},
	Prefixes:  []string{"!", "~", "&", "|", "^", "~&", "~|", "~^", "^~", "-", "+"},
	OnePrefix: true,
}

var (
	// unitClosers end a scope of names.
	unitClosers = []string{"endmodule", "endinterface", "endpackage", "endclass", "endprogram"}
	// telltales are words of which every Verilog file with logic has one.
	telltales = slices.Concat(unitClosers, []string{"endfunction", "endtask", "`endif"})
	// beforeStatement has the tokens after which `a <= b` is an assignment.
	beforeStatement = []string{";", ")", ":", "begin", "else", "end", "endcase", "default"}
	// afterExpression has those that end a declared name's value, a right side or a test.
	afterExpression = []string{";", ",", ")"}
)

// Syntax returns that of Verilog's expressions.
func Syntax() infix.Syntax { return *syntax }

// parse reads a file. Other languages have the extension .v too, so a text without one of Verilog's closing words has
// no conditions.
func parse(source string) *infix.File {
	f := &infix.File{Source: source}
	if !slices.ContainsFunc(telltales, func(word string) bool { return strings.Contains(source, word) }) {
		return f
	}
	var tokens []infix.Token
	tokens, f.Comments = syntax.Scan(source, text.Span{End: len(source)})
	for start := 0; start < len(tokens); {
		end := start + 1
		for end < len(tokens) && !slices.Contains(unitClosers, tokens[end-1].Text) {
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
	target := u.At // the first token of what may be assigned
	bracketed := 0 // the end of the outermost round brackets
	for u.At < end {
		at, token := u.At, u.Tokens[u.At]
		u.At++
		switch word := token.Text; {
		case word == "`define":
			u.skipDirective(end)
		case word == "property" && u.Peek() != "(" || word == "sequence":
			// There <= compares.
			for u.At < end && u.Peek() != "end"+word {
				u.At++
			}
		case (word == "if" || word == "while") && u.Peek() == "(":
			u.At++
			u.expression(asTest)
		case word == "=" || word == "<=" && at > bracketed && u.startsStatement(target):
			use := asValue
			if u.signals.widthOf(u.Tokens[target:at]) == oneBit {
				use = asBit
			}
			u.expression(use)
		case token.Closer > 0 && word != "(":
			// A select belongs to the name before it, while a concatenation is a target of its own.
			previous := u.Tokens[max(at, 1)-1]
			if word == "{" || !previous.Word && previous.Text != "]" {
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

func (u *unit) startsStatement(token int) bool {
	return token > 0 && slices.Contains(beforeStatement, u.Tokens[token-1].Text)
}

// skipDirective passes over the rest of the directive that the last token has opened.
func (u *unit) skipDirective(end int) {
	for u.At < end && !endsDirective(u.Source[u.Tokens[u.At-1].Span().End:u.Tokens[u.At].Start]) {
		u.At++
	}
}

// endsDirective reports whether the space between two tokens has a line break without a backslash.
func endsDirective(space string) bool {
	return strings.ContainsAny(strings.NewReplacer("\\\r\n", "", "\\\n", "").Replace(space), "\r\n")
}

// expression reads the expression at the next token. After a mistake it goes on from the token that was at fault.
func (u *unit) expression(as use) {
	start := u.At
	e := u.file.Parse(&u.Parser)
	if e != nil && slices.Contains(afterExpression, u.Peek()) {
		u.find(e, e, as)
	} else if u.Excess == "" {
		u.At = max(start, u.At-1)
	}
}
