// Package scan splits the text of a language of C's family into tokens, and pairs their brackets.
//
// Source patches use it to find syntax that a grammar lacks. The tree cannot show them that, since the parser skips and
// invents tokens where it meets an error.
package scan

import (
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A Lexicon has what sets the tokens of one language apart.
type Lexicon struct {
	// Literal returns the length of the string or character that a text starts with, or 0.
	Literal func(rest string) int
	// Directives is set if a line that starts with # is one token.
	Directives bool
	// NestedComments is set if /* may open a comment within a comment.
	NestedComments bool
}

// A Kind is a class of tokens.
type Kind uint8

// The kinds. None is that of the token beyond either end of a text.
const (
	None Kind = iota
	Word
	Literal // a number, string or character
	Symbol
	Directive // without the comments at its end
)

// A Token is a piece of a text that is neither white space nor a comment.
type Token struct {
	Text       string
	Start      int
	Kind       Kind
	StartsLine bool
	// partner is the distance to the other bracket of its pair, or 0.
	partner int32
}

// End returns the offset after the token.
func (t Token) End() int { return t.Start + len(t.Text) }

// Span returns the place of the token.
func (t Token) Span() text.Span { return text.Span{Start: t.Start, End: t.End()} }

// Is reports whether the token has one of the texts.
func (t Token) Is(texts ...string) bool { return slices.Contains(texts, t.Text) }

// Opens reports whether the token is an opening bracket of any shape.
func (t Token) Opens() bool { return t.Text == "(" || t.Text == "[" || t.Text == "{" }

// Closes reports whether the token is a closing bracket of any shape.
func (t Token) Closes() bool { return t.Text == ")" || t.Text == "]" || t.Text == "}" }

// Scan returns the tokens of a region.
func (l *Lexicon) Scan(source string, region text.Span) Tokens {
	source = source[:region.End]
	tokens := make(Tokens, 0, (region.End-region.Start)/8)
	startsLine := region.Start == 0
	for at := region.Start; at < len(source); {
		length, kind := l.measure(source[at:])
		if l.Directives && startsLine && source[at] == '#' {
			length, kind = l.directiveLength(source[at:]), Directive
		}
		if kind != None {
			tokens = append(tokens, Token{Text: source[at : at+length], Start: at, Kind: kind, StartsLine: startsLine})
		}
		startsLine = source[at] == '\n' || startsLine && kind == None
		at += length
	}
	tokens.Pair()
	return tokens
}

var symbols = []string{"...", "&&", "||", "->", "::", "=>", "==", "!=", "<=", ">=", "??", "++", "--"}

// measure returns the length of what a text starts with. The kind of white space and of a comment is None.
func (l *Lexicon) measure(rest string) (int, Kind) {
	c := rest[0]
	if c <= ' ' {
		return 1, None
	}
	if length := l.ignoredLength(rest); length > 0 {
		return length, None
	}
	if length := l.Literal(rest); length > 0 {
		return length, Literal
	}
	if isDigit(c) {
		return numberLength(rest), Literal
	}
	if inWord(c) {
		length := 1
		for length < len(rest) && inWord(rest[length]) {
			length++
		}
		return length, Word
	}
	for _, symbol := range symbols {
		if c == symbol[0] && strings.HasPrefix(rest, symbol) {
			return len(symbol), Symbol
		}
	}
	return 1, Symbol
}

// ignoredLength returns the length of a comment, a line continuation or a byte order mark, or 0.
func (l *Lexicon) ignoredLength(rest string) int {
	switch {
	case strings.HasPrefix(rest, "//"):
		return text.LineEnd(rest, 0)
	case strings.HasPrefix(rest, "/*"):
		return l.commentLength(rest)
	case strings.HasPrefix(rest, "\\\n"), strings.HasPrefix(rest, "\\\r"):
		return text.NextLine(rest, 0)
	case strings.HasPrefix(rest, text.BOM):
		return len(text.BOM)
	}
	return 0
}

func (l *Lexicon) commentLength(rest string) int {
	depth := 1
	for at := len("/*"); at+1 < len(rest); at++ {
		switch pair := rest[at : at+2]; {
		case pair == "*/":
			depth--
			at++
		case pair == "/*" && l.NestedComments:
			depth++
			at++
		}
		if depth == 0 {
			return at + 1
		}
	}
	return len(rest)
}

func (l *Lexicon) directiveLength(rest string) int {
	end := 0
	for at := 0; at < len(rest) && rest[at] != '\n'; {
		length, kind := l.measure(rest[at:])
		at += length
		if kind != None {
			end = at
		}
	}
	return end
}

// numberLength takes in suffixes, a fraction, and the separators of 1'000.
func numberLength(rest string) int {
	length := 1
	for length < len(rest) {
		joins := (rest[length] == '.' || rest[length] == '\'') && length+1 < len(rest) && inWord(rest[length+1])
		if !joins && !inWord(rest[length]) {
			break
		}
		length++
	}
	return length
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

func inWord(c byte) bool {
	return c == '_' || c >= 0x80 || isDigit(c) || 'a' <= c|0x20 && c|0x20 <= 'z'
}

// Quoted returns the length of a literal in single or double quotes with backslash escapes, or 0 if the text starts
// with none. One that is not closed ends with its line.
func Quoted(rest string) int {
	quote := rest[0]
	if quote != '"' && quote != '\'' {
		return 0
	}
	for at := 1; at < len(rest); at++ {
		switch rest[at] {
		case quote:
			return at + 1
		case '\n':
			return at
		case '\\':
			if strings.HasPrefix(rest[at:], "\\\r\n") {
				at++
			}
			at++
		}
	}
	return len(rest)
}

// Through returns the length of a text up to and including the first closer after an offset, or else all of it.
func Through(rest string, from int, closer string) int {
	i := strings.Index(rest[from:], closer)
	if i < 0 {
		return len(rest)
	}
	return from + i + len(closer)
}
