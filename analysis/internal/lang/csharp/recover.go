package csharp

import (
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/lang/treesitter"
	"github.com/boolsp/boolsp/analysis/internal/lang/treesitter/preproc"
	"github.com/boolsp/boolsp/analysis/internal/lang/treesitter/scan"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

var lexicon = &scan.Lexicon{Literal: literalLength, Directives: true}

// literalLength takes an interpolated string for one token, with the code in it.
func literalLength(rest string) int {
	const maxPrefix = 8
	head := rest[:min(len(rest), maxPrefix)]
	prefix := head[:len(head)-len(strings.TrimLeft(head, "$@"))]
	body := rest[len(prefix):]
	verbatim := strings.Contains(prefix, "@")
	switch {
	case !strings.HasPrefix(body, `"`):
		return scan.Quoted(rest)
	case !verbatim && strings.HasPrefix(body, `"""`):
		quotes := body[:len(body)-len(strings.TrimLeft(body, `"`))]
		return scan.Through(rest, len(prefix)+len(quotes), quotes)
	}
	holes := 0
	for at := len(prefix) + 1; at < len(rest); at++ {
		switch c := rest[at]; {
		case holes > 0 && (c == '"' || c == '\''):
			at += scan.Quoted(rest[at:]) - 1
		case c == '\\' && !verbatim, verbatim && strings.HasPrefix(rest[at:], `""`),
			holes == 0 && strings.HasPrefix(rest[at:], "{{"):
			at++
		case c == '{' && strings.Contains(prefix, "$"):
			holes++
		case c == '}' && holes > 0:
			holes--
		case c == '"':
			return at + 1
		case c == '\n' && !verbatim && holes == 0:
			return at
		}
	}
	return len(rest)
}

// prepare patches the syntax that the grammar lacks, and the operators that it binds more loosely than && and ||.
func prepare(p *treesitter.Patcher) {
	source := p.Text()
	p.BlankBeforeMember("?")
	code := preproc.Flatten(p, lexicon.Scan(source, text.Span{End: len(source)}))
	for i, token := range code {
		before, after := code.At(i-1), code.At(i+1)
		switch token.Text {
		case "is":
			patchPattern(p, code[i:])
		case "[":
			patchBracket(p, code, i)
		case "async":
			// It is a keyword only before a function.
			if after.Kind == scan.Symbol && !after.Is("(") || before.Is("&&", "||", "!") {
				p.Write(token.Start, "_")
			}
		}
	}
}

// patchBracket patches `a?[0]` as `a [0]`, and the empty collection `[]` as a literal.
func patchBracket(p *treesitter.Patcher, code scan.Tokens, i int) {
	before, after := code.At(i-1), code.At(i+1)
	attached := before.Is("?") && before.End() == code[i].Start && code.At(i-2).End() == before.Start
	startsOperand := before.Is("=", "=>", "(", ",", "?", "??", ":", "[", "{", "return")
	switch {
	case attached && !after.Is("]", ","):
		p.Blank(before.Span())
	case attached:
	case startsOperand && after.Is("]") && code[i].End() == after.Start:
		p.Write(code[i].Start, "__")
	case startsOperand && code.Partner(i) > i && code[code.Partner(i)-1].Is(","):
		p.Blank(code[code.Partner(i)-1].Span())
	}
}

// maxPattern is the most tokens of a pattern that is patched.
const maxPattern = 500

// patchPattern patches the `is` that tokens start with, if the grammar would take the operator after its pattern into
// that: `x is > 5 && a` would become `x is > (5 && a)`.
//
// A test for one constant or type is written as a comparison, `x == null`. Any other pattern gets brackets.
func patchPattern(p *treesitter.Patcher, tokens scan.Tokens) {
	tokens = tokens[:min(len(tokens), maxPattern)]
	end := tokens.Index("&&", "||", "?", "??", "|", "&", "^", "==", "!=", ")", "]", "}", ",", ";", ":", "=>")
	if end < 2 || !tokens.At(end).Is("&&", "||", "?", "??", "|", "&", "^", "==", "!=") {
		return
	}
	is, pattern := tokens[0], tokens[1:end]
	last := pattern[len(pattern)-1]
	negated := pattern[0].Is("not")
	switch {
	case tokens[end].Is("?") && tokens.At(end+1).Is("["):
		// `x is object?[] array`
	case isBuiltinType(last) && len(pattern) == 1:
		// The grammar binds this rightly.
	case !negated && isConstant(pattern):
		p.Write(is.Start, "==")
	case negated && isConstant(pattern[1:]) && !isBuiltinType(last):
		p.Write(is.Start, "!=")
		p.Blank(pattern[0].Span())
	case pattern[0].Is("<", ">", "<=", ">=", "not") || pattern.Index("and", "or") < len(pattern):
		if is.End() < pattern[0].Start && p.Insert(last.End(), ")") && !p.Insert(is.End(), "(") {
			p.Write(last.End(), p.Source[last.End():last.End()+1])
		}
	}
}

func isBuiltinType(t scan.Token) bool {
	return t.Is("bool", "char", "string", "object", "byte", "sbyte", "short", "ushort", "int", "uint", "long", "ulong",
		"nint", "nuint", "float", "double", "decimal")
}

// isConstant reports whether tokens are a literal, with or without a sign, or a name with dots.
func isConstant(tokens scan.Tokens) bool {
	if len(tokens) > 0 && tokens[0].Is("-") {
		tokens = tokens[1:]
	}
	for i, token := range tokens {
		if i%2 == 0 && token.Kind == scan.Symbol || i%2 == 1 && !token.Is(".") {
			return false
		}
	}
	return len(tokens)%2 == 1
}

// inspect finds what prepare has not seen, as in an interpolated string.
func inspect(p *treesitter.Patcher, n treesitter.Node) {
	switch n.Kind() {
	case "cast_expression":
		p.UnwrapFalseCast(n, n.Field("type"), "parenthesized_expression")
	case "constant_pattern", "relational_pattern":
		if value := n.Last(); value.IsJunction() || value.Kind() == "conditional_expression" {
			inspectPattern(p, n)
		}
	case "conditional_access_expression":
		if kind := n.First().Kind(); kind == "binary_expression" || kind == "prefix_unary_expression" {
			p.Blank(n.Operator().Span())
		}
	case "binary_expression":
		// An operator that binds more tightly has no AND or OR as its operand.
		holder := n.Parent()
		switch holder.Kind() {
		case "is_expression", "is_pattern_expression", "as_expression", "switch_expression", "with_expression",
			"range_expression", "postfix_unary_expression", "prefix_unary_expression", "await_expression":
			if n.IsJunction() {
				p.Misread(holder)
			}
		}
	case "identifier":
		if word := n.Text(); word == "if" || word == "else" || word == "while" {
			p.Misread(n)
		}
	}
}

func inspectPattern(p *treesitter.Patcher, pattern treesitter.Node) {
	test := pattern
	for strings.HasSuffix(test.Kind(), "_pattern") {
		test = test.Parent()
	}
	if is := test.Child("is"); is.Exists() {
		patchPattern(p, lexicon.Scan(p.Source, text.Span{Start: is.Span().Start, End: test.Span().End}))
	}
	p.Misread(pattern)
}
