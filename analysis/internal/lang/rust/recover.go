package rust

import (
	"strings"
	"unicode/utf8"

	"github.com/boolsp/boolsp/analysis/internal/lang/treesitter"
	"github.com/boolsp/boolsp/analysis/internal/lang/treesitter/scan"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

var lexicon = &scan.Lexicon{Literal: literalLength, NestedComments: true}

func literalLength(rest string) int {
	switch rest[0] {
	case '"':
		for at := 1; at < len(rest); at++ {
			switch rest[at] {
			case '\\':
				at++
			case '"':
				return at + 1
			}
		}
		return len(rest)
	case '\'':
		// Unless one character or an escape follows, it is a lifetime.
		_, size := utf8.DecodeRuneInString(rest[1:])
		if strings.HasPrefix(rest, `'\`) || strings.HasPrefix(rest[1+size:], "'") {
			return scan.Quoted(rest)
		}
	case 'b', 'c', 'r':
		afterR, raw := strings.CutPrefix(rest[strings.Count(rest[:1], "b")+strings.Count(rest[:1], "c"):], "r")
		body := strings.TrimLeft(afterR, "#")
		if raw && strings.HasPrefix(body, `"`) {
			return scan.Through(rest, len(rest)-len(body)+1, `"`+afterR[:len(afterR)-len(body)])
		}
	}
	return 0
}

// prepare patches the syntax that is newer than the grammar, and has the arguments of macros read as code.
func prepare(p *treesitter.Patcher) {
	source := p.Text()
	code := lexicon.Scan(source, text.Span{End: len(source)})
	for i, token := range code {
		next := code.At(i + 1)
		switch {
		case token.Is("async") && (next.Is("|", "||") || next.Is("move") && code.At(i+2).Is("|", "||")),
			token.Is("unsafe") && next.Is("extern") && code.At(i+3).Is("{"),
			token.Is("safe") && next.Is("fn", "static"):
			p.Blank(token.Span())
		case token.Is("raw") && code.At(i-1).Is("&") && next.Is("const", "mut"):
			// A raw pointer may be cast and written through, so it counts as `&mut`.
			p.Replace(text.To(token.Span(), next.Span()), "mut")
		}
	}
	newMacroPatcher(p, code).patchAll(code, 0)
}

// inspect reports the conditions in the macros that are not read as code.
func inspect(p *treesitter.Patcher, n treesitter.Node) {
	if kind := n.Kind(); kind != "macro_invocation" && kind != "macro_rule" {
		return
	}
	arguments := n.Last().Span()
	if hasCondition(lexicon.Scan(p.Source, arguments)) {
		p.Doubt(arguments, reasonMacro)
	}
}

// hasCondition reports whether tokens have an `if`, a `while`, or an && or || that follows an operand.
func hasCondition(tokens scan.Tokens) bool {
	for i, token := range tokens {
		before := tokens.At(i - 1)
		followsOperand := before.Kind == scan.Literal || before.Closes() || before.Is("?") ||
			before.Kind == scan.Word && !before.Is("move", "async", "return", "in", "mut")
		if token.Is("if", "while") && !tokens.At(i+1).Is("#") || token.Is("&&", "||") && followsOperand {
			return true
		}
	}
	return false
}
